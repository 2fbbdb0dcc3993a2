"""Seven Julys in one build: against a plain loop, against one-year builds chained by hand, and against an earlier vintage."""

import random
import shutil
from datetime import date

import pytest
from harness import C2020, Inputs, july
from small_studies import change, housing_study

HH, GQ = "household_population", "group_quarters_population"
AREAS = {"S": None, "C": "S", "D": "S", "a": "C", "b": "C", "c": "D", "d": "D"}
YEARS = range(2020, 2027)
BASE = {"a": (52000, 1500, 21000), "b": (8000, 0, 3500), "c": (15000, 400, 6000), "d": (700, 0, 350)}
AGES = {0: 60, 5: 170, 18: 600, 65: 170}
AGES_2023 = {0: 50, 5: 160, 18: 580, 65: 210}  # given for C alone
INDICATORS = {5: "school_enrollment", 18: "driver_licenses", 65: "medicare_enrollment"}
STATE = {2021: 79000, 2022: 80500, 2024: 83000}
COUNTY_C = {2023: 65000}

rng = random.Random(13)
BUILT = {(place, year): rng.randrange(BASE[place][2] // 50) for place in BASE for year in YEARS}
PRISON = {year: 1000 + (year > 2020) * rng.randrange(-200, 200) for year in YEARS}
READINGS = {
    (county, name, year): rng.randrange(950, 1100)
    for county in "CD"
    for name in ("births", *INDICATORS.values())
    for year in range(2016, 2027)
}


def add_study(inputs, study, end=2026, built=BUILT, **settings):
    add = inputs.study(study, "arizona_oeo", AREAS, C2020, july(end), scholarship_share=0, **settings)
    for place, (households, quarters, units) in BASE.items():
        add("census_counts", place, C2020, housing_units=units, **{HH: households, GQ: quarters})
    for (place, year), units in built.items():
        add("housing_changes", place, date(year, 6, 1), kind="completion", units=units)
    for year, people in PRISON.items():
        add("facility_counts", "a", date(year, 5, 1), facility_id="prison", population=people)
    for (county, name, year), value in READINGS.items():
        add("indicators", county, july(year), indicator=name, value=value)
        if name == "births":
            add("indicators", county, july(year), indicator="deaths_to_births", value=20)
    for age in AGES:
        add("postcensal_characteristics", "C", july(2023), age=age, population=AGES_2023[age])
        for county in "CD":
            add("census_characteristics", county, C2020, age=age, population=AGES[age])
    add("annexations", effective_date=date(2022, 3, 1), from_area_id="c", to_area_id="b", housing_units=30, **{HH: 80, GQ: 150})
    add("census_adjustments", "b", C2020, reason="cqr", first_applied_date=july(2023), housing_units=100, **{HH: 400, GQ: 50})
    for area, controls in (("S", STATE), ("C", COUNTY_C)):
        for year, people in controls.items():
            add("control_totals", area, july(year), population=people)
    return add


def loop(built=BUILT, start=2019, households=None, quarters=None):
    """The publication's steps, a year at a time."""
    households = dict(households or {place: BASE[place][0] for place in BASE})
    ages = {county: AGES for county in "CD"}
    figures = {} if quarters else {(place, C2020): people + quartered for place, (people, quartered, _) in BASE.items()}
    for year in range(start + 1, 2027):
        totals = {county: sum(households[p] + quarters[p] for p in BASE if AREAS[p] == county) for county in "CD" if quarters}
        quarters = {"a": 500 + PRISON[year], "b": 150 * (year >= 2022) + 50 * (year >= 2023), "c": 400 - 150 * (year >= 2022), "d": 0}
        for place, (people, _, units) in BASE.items():
            households[place] += built[place, year] * (8400 / 3600 if place == "b" and year >= 2023 else people / units)
        households["b"] += {2022: 80, 2023: 400}.get(year, 0)
        households["c"] -= 80 * (year == 2022)
        for county, total in totals.items():
            children = [sum(READINGS[county, "births", end - back] for back in range(5)) - 20 for end in (year, year - 1)]
            ratios = {age: READINGS[county, name, year] / READINGS[county, name, year - 1] for age, name in INDICATORS.items()}
            ratios[0] = children[0] / children[1]
            before = AGES_2023 if (county, year) == ("C", 2024) else ages[county]
            ages[county] = {age: total * before[age] / sum(before.values()) * ratios[age] for age in AGES}
            places = [place for place in BASE if AREAS[place] == county]
            composite = sum(ages[county].values()) + 450 * ((county, year) == ("C", 2023)) - sum(map(quarters.get, places))
            factor = (1 + composite / sum(map(households.get, places))) / 2
            households |= {place: households[place] * factor for place in places}
        for places, controls in (("abcd", STATE), ("ab", COUNTY_C)):
            if year in controls:
                scale = (controls[year] - sum(map(quarters.get, places))) / sum(map(households.get, places))
                households |= {place: households[place] * scale for place in places}
        figures |= {(place, july(year)): households[place] + quarters[place] for place in BASE}
    return figures


GIVEN = {place: households + 100 for place, (households, _, _) in BASE.items()}
CORRECTED = BUILT | {("a", 2021): BUILT["a", 2021] + 500}


def add_annexations(inputs):
    """Each area has 500 in group quarters, and a takes some from b."""
    for study, people, reports in (
        ("untracked home", 80, {}),
        ("tracked prison", 310, {C2020: ("b", 300), date(2022, 7, 1): ("a", 310), july(2023): ("a", 340)}),
        ("prison and home", 380, {C2020: ("b", 300), july(2023): ("a", 300)}),
        ("prison goes the other way", 80, {C2020: ("a", 300), july(2023): ("b", 300)}),
        ("0 left behind", 300, {C2020: ("b", 300), date(2023, 1, 1): ("a", 340), july(2023): ("a", 340)}),
        ("prison closes", 80, {C2020: ("b", 80), july(2023): ("b", 0)}),
        ("held", 300, {C2020: ("b", 300), july(2023): ("a", 340)}),
    ):
        add = housing_study(inputs, study)
        add("annexations", effective_date=july(2021), from_area_id="b", to_area_id="a", **{GQ: people})
        for day, (area, inmates) in reports.items():
            add("facility_counts", area, day, facility_id="prison", population=inmates)
        if study == "0 left behind":
            add("facility_counts", "b", july(2023), facility_id="prison", population=0)
    add("area_overrides", "a", setting="hold_group_quarters", reason="under review")


def add_moved_boundary(inputs, study):
    add = housing_study(inputs, study, series_from=C2020)
    change(add, date(2022, 1, 1), "a", a=0.8, b=0.2)


@pytest.fixture(scope="module")
def built(new_project, popest):
    inputs, project = Inputs(), new_project()
    add_study(inputs, "series")
    for study, settings in (("from 2022", {}), ("made again", {"series_from": C2020})):
        add = add_study(inputs, study, **settings)
        for year in (2019, 2021, 2022):
            for place in BASE:
                add("postcensal_estimates", place, july(year), **{HH: GIVEN[place] + 2022 - year, GQ: 10})
    add = inputs.study("aprils", "arizona_oeo", {"a": None}, C2020, date(2023, 4, 1), housing_weight=1)
    add("census_counts", "a", C2020, housing_units=400, **{HH: 1000, GQ: 500})
    add("postcensal_estimates", "a", date(2021, 4, 1), **{HH: 1100})
    add("housing_changes", "a", date(2022, 5, 1), kind="completion", units=10)
    for year, people in ((2020, 100), (2022, 130), (2023, 170)):
        add("facility_counts", "a", date(year, 4, 1), facility_id="home", population=people)
    add = inputs.study("totals only", "arizona_oeo", {"a": None}, C2020, july(2020), housing_weight=1)
    add("census_counts", "a", C2020, population=1000, housing_units=400)
    add("housing_changes", "a", july(2020), kind="completion", units=12)
    for vintage in ("first", "second"):
        add("published_estimates", "a", july(2020), study_id=vintage, method="arizona_oeo", population=1500)
    add_annexations(inputs)
    add_moved_boundary(inputs, "moved")
    popest(project, "build", inputs.write(project.folder / "inputs"))
    popest(project, "export")
    return project


def leaves(project, study, column="population_unrounded"):
    return {key: value for key, value in project.estimates(study, column).items() if key[0] in BASE}


@pytest.mark.parametrize("study", ["series", "made again"])
def test_every_july_from_the_census_equals_the_loop(built, study):
    assert len(loop()) == 32
    assert leaves(built, study) == pytest.approx(loop(), rel=1e-9)
    controls = {("S", july(year)): people for year, people in STATE.items()} | {("C", july(2023)): 65000}
    assert built.estimates(study).items() >= controls.items()


def test_a_series_starts_from_the_latest_year_given_under_that_years_control(built):
    start = {place: people * (STATE[2022] - 40) / sum(GIVEN.values()) for place, people in GIVEN.items()}
    assert leaves(built, "from 2022") == pytest.approx(loop(BUILT, 2022, start, dict.fromkeys(BASE, 10)), rel=1e-9)


def test_the_steps_say_where_each_years_ages_came_from(built):
    rules = built.lookup(
        "select year(estimate_date), split_part(rule, ' share', 2) from marts.estimate_steps "
        "where (study_id, area_id, step, measure) = ('series', 'C', 'C.1 previous year', 'population_0_4')"
    )
    own = dict.fromkeys(range(2022, 2027), " in its own composite")
    assert rules == own | {2021: " at the census", 2024: ""}


def test_a_series_keeps_to_the_day_that_it_starts_and_ends_on(built):
    assert built.estimates("aprils") == {("a", date(2022, 4, 1)): 1100 + 530, ("a", date(2023, 4, 1)): 1125 + 570}


@pytest.mark.parametrize(
    ("study", "a", "b"),
    [
        ("untracked home", 580, 420),
        ("tracked prison", 840, 200),
        ("prison and home", 880, 120),
        ("prison goes the other way", 280, 720),
        ("0 left behind", 840, 200),
        ("prison closes", 580, 340),
        ("held", 800, 200),
    ],
)
def test_annexed_group_quarters_move_once(built, study, a, b):
    assert leaves(built, study, GQ) == {("a", july(2023)): a, ("b", july(2023)): b}
    assert ("facility_place" in built.questions(study)) == (study == "prison closes")


def test_a_census_without_group_quarters_is_taken_to_have_none_and_says_so(built):
    assert built.estimates("totals only", f"[population, {GQ}]") == {("a", C2020): [1000, 0], ("a", july(2020)): [1030, 0]}
    assert "taken to be in households" in built.issues("totals only")["no_group_quarters"]
    assert "no_group_quarters" not in built.issues("series")


def test_an_export_that_could_be_read_two_ways_is_not_compared_and_says_so(built):
    assert built.rows("from marts.published_comparison") == []
    assert "previous_study_id" in built.issues("totals only")["not_compared"]


@pytest.mark.slow
def test_one_year_builds_chained_by_hand_give_the_same_series(built, new_project, popest):
    project, ages = new_project(), []
    for year in YEARS:
        inputs = Inputs()
        add = add_study(inputs, f"vintage {year}", year)
        for county, age, people in ages:
            if (county, year) != ("C", 2024):
                add("postcensal_characteristics", county, july(year - 1), age=age, population=people)
        popest(project, "build", inputs.write(project.folder / "inputs"))
        popest(project, "export")
        shutil.copy(project.folder / "exports" / "population_estimates.csv", project.folder / "inputs" / "postcensal_estimates.csv")
        ages = project.rows("select area_id, split_part(measure, '_', 2), value from marts.estimate_steps where step = 'C.3 age group'")
        expected = {key: value for key, value in leaves(built, "series", "population").items() if key[1] == july(year)}
        # The chain rounds every year, and the series only once.
        actual = leaves(project, f"vintage {year}", "population")
        assert {key: value for key, value in actual.items() if key[1] != C2020} == pytest.approx(expected, abs=1)


@pytest.mark.slow
def test_a_correction_revises_every_later_year_and_the_last_export_shows_it(built, new_project, popest):
    inputs, project = Inputs(), new_project()
    add_study(inputs, "series", built=CORRECTED)
    add_study(inputs, "renamed", built=CORRECTED, previous_study_id="series")
    add_moved_boundary(inputs, "moved")
    folder = inputs.write(project.folder / "inputs")
    export = (built.folder / "exports" / "population_estimates.csv").read_text()
    (folder / "published_estimates.csv").write_text(export + export.splitlines()[-1].replace(",arizona_oeo,", ",arizona_oeo,gone ") + "\n")
    popest(project, "build", folder)
    assert leaves(project, "series") == pytest.approx(loop(CORRECTED), rel=1e-9)

    query = "select area_id, estimate_date, difference from marts.published_comparison where study_id = ? and measure = 'population'"
    before, after = built.estimates("series"), project.estimates("series")
    for study in ("series", "renamed"):
        revisions = project.lookup(query, study)
        assert revisions == {key: after[key] - before[key] for key in before}
        assert [revisions["a", july(year)] != 0 for year in YEARS] == [False] + [True] * 6
    assert project.lookup(query, "moved") == dict.fromkeys(built.estimates("moved"), 0)
    assert project.one("select rows_used from marts.input_usage where (study_id, table_name) = ('series', 'published_estimates')") == 56
