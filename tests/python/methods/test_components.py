"""Births, deaths and migration, worked by hand: as a method, and as the causes of a series that is carried."""

from datetime import date

import pytest
from harness import C2020, Inputs, july

PARENTS, NOW = {"T": None, "a": "T", "b": "T"}, july(2022)
YEARS = {2020: (30, 25, 4, 1), 2021: (120, 100, 30, 10), 2022: (110, 105, -35, 10)}
NAMES = ("births", "deaths", "domestic_migration", "international_migration")


def flows(add, years=YEARS, names=NAMES, areas="ab"):
    for year, values in years.items():
        for area in areas:
            for name, value in zip(names, values, strict=True):
                add("indicators", area, date(year, 6, 30), indicator=name, value=value)
    return add


def counties(inputs, study, years=YEARS, names=NAMES, end=NOW, **settings):
    add = inputs.study(study, "components", PARENTS, C2020, end, **settings)
    for area in "ab":
        add("census_counts", area, C2020, population=10000)
    return flows(add, years, names)


def monthly(add, day, months=range(12)):
    for area, month in ((area, month) for area in "ab" for month in months):
        first = date(2021 + (month + 6) // 12, (month + 6) % 12 + 1, day)
        add("indicators", area, first, indicator="births", value=10)
    return add


def add_built(inputs):
    counties(inputs, "by components")
    counties(inputs, "net", {year: (b, d, one + other) for year, (b, d, one, other) in YEARS.items()}, (*NAMES[:2], "net_migration"))
    counties(inputs, "components under a control")("control_totals", "T", july(2021), population=20200)
    add = counties(inputs, "components from a start", {2022: YEARS[2022]})
    for area in "ab":
        add("postcensal_estimates", area, july(2021), population=11000)
    add("census_adjustments", "a", C2020, reason="review", first_applied_date=NOW, population=50)
    for study, setting in (("a residual", ""), ("no residual", "unused")):
        counties(inputs, study, residuals=setting)("indicators", "a", july(2021), indicator="residual", value=-7)
    flows(counties(inputs, "the state's own rows"), {2021: (400, 200, 60, 20)}, areas="T")
    counties(inputs, "a year twice")("indicators", "a", july(2021), indicator="births", value=120)
    counties(inputs, "a year in three months", YEARS | {2020: YEARS[2021]})
    for study, day, months in (("months", 28, range(12)), ("firsts", 1, range(1, 13)), ("nine months", 28, range(9))):
        add = monthly(counties(inputs, study, {year: YEARS[year] for year in (2020, 2021)}), day, months)
        flows(add, {2022: YEARS[2022][1:]}, NAMES[1:])
    add = monthly(counties(inputs, "a month short of July", {2021: YEARS[2021]}), 28)
    flows(add, {year: YEARS[year][1:] for year in (2020, 2022)}, NAMES[1:])
    for area, day in ((area, date(2020, month, 28)) for area in "ab" for month in (4, 6)):
        add("indicators", area, day, indicator="births", value=10)
    add = flows(inputs.study("carried with components", "bench", PARENTS, C2020, NOW), {2021: YEARS[2021]})
    for area, (day, people) in ((area, row) for area in "ab" for row in ((july(2020), 10010), (july(2021), 10075), (NOW, 10100))):
        add("postcensal_estimates", area, day, population=people)


def add_refused(inputs):
    counties(inputs, "no deaths", {year: (row[0], row[2]) for year, row in YEARS.items()}, ("births", "net_migration"))
    counties(inputs, "no international migration", {year: row[:3] for year, row in YEARS.items()}, NAMES[:3])
    counties(inputs, "net and its parts")("indicators", "a", july(2021), indicator="net_migration", value=90)
    counties(inputs, "more leave than there are", YEARS | {2022: (0, 0, -20000, 0)})


def series(built, study):
    return [built.estimates(study).get(("a", day)) for day in (C2020, *map(july, YEARS))]


def causes(built, study, day):
    query = "select cause, population_change from marts.components_of_change where (study_id, area_id, estimate_date) = (?, 'a', ?)"
    return built.lookup(query, study, day)


@pytest.mark.parametrize("study", ["by components", "net", "no residual"])
def test_each_july_is_the_one_before_plus_its_components(built, study):
    assert series(built, study) == [10000, 10010, 10070, 10050]
    assert built.questions(study) == {}


def test_each_component_is_a_cause(built):
    assert causes(built, "by components", NOW) == dict(zip(NAMES, (110, -105, -35, 10), strict=True))
    assert causes(built, "net", NOW) == {"births": 110, "deaths": -105, "net_migration": -25}
    assert causes(built, "a residual", july(2021))["residual"] == -7
    assert series(built, "a residual")[-1] == 10043


def test_a_control_holds_and_is_carried_forward(built):
    assert series(built, "components under a control") == [10000, 10010, 10100, 10080]
    assert "control" not in causes(built, "components under a control", NOW)


def test_a_start_takes_only_this_years_rows_and_the_corrections_that_it_lacks(built):
    assert series(built, "components from a start") == [None, None, None, 11000 - 20 + 50]
    assert causes(built, "components from a start", NOW)["correction"] == 50


def test_months_are_added_up_and_rows_that_may_be_of_other_days_are_asked_about(built):
    assert series(built, "months")[-1] == 10060 and built.questions("months") == {}
    asked = {"firsts": "first_of_period", "nine months": "few_reports", "a year in three months": "year_in_months"}
    asked["a month short of July"] = "few_reports"
    for study, cause in (asked | {"the state's own rows": "parent_differs", "a year twice": "year_given_twice"}).items():
        assert list(built.questions(study)) == [cause]


def test_a_carried_series_has_its_components_and_the_rest_as_residual(built):
    study = "carried with components"
    assert causes(built, study, july(2021)) == dict(zip(NAMES, (120, -100, 30, 10), strict=True)) | {"residual": 5}
    assert causes(built, study, NOW) == {"residual": 25}
    assert set(built.estimates(study, "rests_on_population").values()) == {None}


def test_what_is_missing_or_at_odds_is_refused(refused):
    assert "a has no deaths after" in refused.issues("no deaths")["missing_indicator"]
    assert "no whole migration" in refused.issues("no international migration")["missing_indicator"]
    assert "is 50 off" in refused.issues("net and its parts")["conflicting_values"]
    assert "on 2022-07-01 is -9,930" in " ".join(refused.issues("more leave than there are").values())


def test_components_side_by_side_are_read_and_go_through_an_export_into_the_next_year(new_project, popest):
    project, folder = new_project(), None
    for study, end, years in (("last", july(2021), YEARS), ("this", NOW, YEARS), ("this", NOW, YEARS | {2021: (125, 100, 30, 10)})):
        inputs = Inputs(asked=True)
        counties(inputs, study, {}, end=end)("control_totals", "T", july(2020), population=20030)
        folder = inputs.write(project.folder / "inputs")
        lines = [f"{area},{year}-06-30,{','.join(map(str, row))}\n" for year, row in years.items() for area in "ab"]
        (folder / "indicators.csv").write_text("County,Date,Births,Deaths,Domestic migration,International migration\n" + "".join(lines))
        done = popest(project, "build", folder, check=years is YEARS)
        if study == "last":
            popest(project, "export")
            (folder / "postcensal_estimates.csv").write_bytes((project.folder / "exports" / "population_estimates.csv").read_bytes())
    assert series(project, "this") == [None, None, None, 10055]
    assert "starts from the 10,075 people of a on 2021-07-01, but the inputs up to that day now give 10,080" in done.stdout
    (folder / "indicators.csv").write_text((folder / "indicators.csv").read_text().replace(",105,", ",-105,"))
    assert "Give deaths without a minus sign" in popest(project, "check", folder, check=False).stdout
