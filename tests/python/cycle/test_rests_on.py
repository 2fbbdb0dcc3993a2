"""A figure that is taken up again gains only the corrections and boundary changes that it lacks. Each is worked by hand."""

from datetime import date

import pytest
from harness import C2000, C2010, C2020, july
from small_studies import Places

HH, GQ = "household_population", "group_quarters_population"
MID, F = july(2015), 1917 / 3653


def next_year(inputs, study, **settings):
    """Two places of 1,000 people in 400 units, which build nothing."""
    places = Places(inputs, study, "arizona_oeo", C2020, july(2022), housing_weight=1, **settings)
    for area in "ab":
        places.add("census_counts", area, C2020, housing_units=400, **{HH: 1000, GQ: 0})
        places.add("housing_changes", area, july(2021), kind="completion", units=0)
    return places


def stated(base, **more):
    return {"rests_on_census": C2020, "rests_on_population": base, "rests_on_group_quarters": 0, "rests_on_housing_units": 400} | more


def add_next_years(inputs):
    for study, applied, people, columns in (
        ("lacks an undated one", None, 1000, stated(1000)),
        ("has an undated one", None, 1050, stated(1050)),
        ("lacks a backdated one", july(2020), 1000, stated(1000)),
        ("old export has a dated one", july(2020), 1050, {}),
        ("old export lacks a dated one", july(2022), 1000, {}),
        ("typed table lacks an undated one", None, 1000, {"study_id": None, "method": None}),
    ):
        places = next_year(inputs, study)
        places.add("census_adjustments", "a", C2020, reason="review", first_applied_date=applied, population=50)
        places.export("a", july(2021), **{HH: people, GQ: 0} | columns)
        places.export("b", july(2021), **{HH: 1000, GQ: 0} | columns | (stated(1000) if "rests_on_census" in columns else {}))
    for study, people, columns in (
        ("count was edited", 950, stated(950)),
        ("lacks a special census", 1000, stated(1000)),
        ("has a special census", 1210, stated(1000, rests_on_special_census=date(2021, 2, 1))),
    ):
        places = next_year(inputs, study)
        if "special" in study:
            places.add("census_counts", "a", date(2021, 2, 1), kind="special", population=1200)
        places.export("a", july(2021), **{HH: people, GQ: 0} | columns)
        places.export("b", july(2021), **{HH: 1000, GQ: 0} | stated(1000))
    for study, days in (("after the old decade", [july(2019), july(2020)]), ("after its last day alone", [C2020])):
        places = next_year(inputs, study, previous_study_id=f"{study} before")
        for area in "ab":
            for day in days:
                places.export(area, day, **{HH: 700, GQ: 0})


def add_census_days(inputs):
    """The census day has the old decade's control. A closure's July after it has a correction that is dated later."""
    next_year(inputs, "controlled on census day").add("control_totals", "T", C2020, population=1900)
    places = Places(inputs, "a july after", "census_bureau", C2010, C2020, {"a": None})
    places.add("census_adjustments", "a", C2020, reason="review", first_applied_date=july(2022), population=50)
    for day in (C2010, C2020):
        places.add("census_counts", "a", day, population=1000)
    for day in (C2020, july(2020)):
        places.add("postcensal_estimates", "a", day, population=1000)


def closure(inputs, study, closing=1100, **settings):
    places = Places(inputs, study, "census_bureau", C2010, C2020, {"a": None}, **settings)
    places.add("census_counts", "a", C2010, population=1000)
    places.add("census_counts", "a", C2020, population=closing)
    return places


def add_closures(inputs):
    for study, applied, series, is_exported in (
        ("starts from the corrected count", july(2018), {C2010: 1100, MID: 1100, C2020: 1100}, False),
        ("starts from the first count", july(2018), {C2010: 1000, MID: 1000, C2020: 1100}, False),
        ("ends before the correction", july(2021), {MID: 1000, C2020: 1000}, False),
        ("export and an undated one", None, {MID: 1100, C2020: 1100}, True),
    ):
        places = closure(inputs, study)
        places.add("census_adjustments", "a", C2010, reason="review", first_applied_date=applied, population=100)
        for day, people in series.items():
            places.export("a", day, population=people, **({} if is_exported else {"study_id": study, "method": None}))

    places = closure(inputs, "export corrected in every year")
    places.add("census_adjustments", "a", C2010, reason="review", first_applied_date=july(2018), population=100)
    for day in (MID, C2020):
        places.export("a", day, population=1100, method="alaska_dolwd")

    places = closure(inputs, "own row of the decade before", closing=1000)
    for day, people in ((MID, 1200), (C2020, 1000)):
        places.add("postcensal_estimates", "a", day, population=people, study_id="")
    places.add("postcensal_estimates", "a", MID, population=700, rests_on_census=C2000)

    # Two of format 2's exports, one under the other, between which a tenth of a went to b.
    places = Places(inputs, "two builds", "census_bureau", C2010, C2020)
    places.move(july(2016), "a", "b", 0.1)
    for day, build, (a, b) in ((MID, "1", (1000, 1000)), (july(2019), "2", (900, 1100)), (C2020, "2", (900, 1100))):
        for area, people in (("a", a), ("b", b)):
            places.export(area, day, population=people, build_id=build)
    for area, people in (("a", 900), ("b", 1100)):
        places.add("census_counts", area, C2010, population=1000)
        places.add("census_counts", area, C2020, population=people)

    places = Places(inputs, "moved after the study", "census_bureau", C2010, C2020)
    places.move(july(2021), "a", "b", 0.1)
    for area in "ab":
        for day in (C2010, C2020):
            places.add("census_counts", area, day, population=1000, boundaries_date=july(2022) if day == C2020 else None)
        places.add("postcensal_estimates", area, C2020, population=1000)


def add_cells(inputs):
    """a's count gains 100 in households and 20 in a prison. Its series takes them in before 2020, or never."""
    for study, applied, had in (("cells lack it", None, 0), ("cells take it in", july(2018), 1)):
        places = Places(inputs, study, "census_bureau", C2010, C2020)
        places.add("census_adjustments", "a", C2010, reason="review", first_applied_date=applied, **{HH: 100, GQ: 20})
        for table, day, gained in (("census", C2010, 0), ("postcensal", MID, 0), ("postcensal", C2020, had), ("census", C2020, had)):
            for area in "ab":
                for sex, residence, people, gain in (
                    ("male", "household", 600, 60),
                    ("female", "household", 400, 40),
                    ("male", "prison", 200, 20),
                ):
                    people += gain * gained * (area == "a")
                    places.add(f"{table}_characteristics", area, day, sex=sex, residence=residence, population=people)


def add_exported_cells(inputs):
    """A tenth of a's 1,000 goes to b in 2016. An export has that on every date, and one of format 2 does not say so."""
    for study, (a, b), columns in (
        ("typed cells", (1000, 1000), {}),
        ("cells of another tool", (1000, 1000), {"build_id": "load 7"}),
        ("old export of cells", (900, 1100), {"build_id": "1", "is_leaf": "true"}),
        ("export of cells", (900, 1100), {"build_id": "2", "is_leaf": "true", "boundaries_date": C2020, "rests_on_census": C2010}),
        ("restated cells", (900, 1100), {"boundaries_date": july(2016)}),
    ):
        places = Places(inputs, study, "census_bureau", C2010, C2020)
        places.move(july(2016), "a", "b", 0.1)
        for area, earlier, later in (("a", a, 900), ("b", b, 1100)):
            for sex, share in (("male", 0.6), ("female", 0.4)):
                for day, people in ((C2010, 1000), (C2020, later)):
                    places.add("census_characteristics", area, day, sex=sex, population=round(people * share))
                for table in ("postcensal_characteristics", "published_characteristics"):
                    for day, people in ((MID, earlier), (C2020, later)):
                        places.add(table, area, day, sex=sex, population=round(people * share), **columns)


def add_parents(inputs):
    """A fifth of a goes to c, in the other county. a has 1,000 at the census and 2,000 in 2015."""
    parents = {"S": None, "Q": "S", "R": "S", "a": "Q", "b": "Q", "c": "R"}
    for study, controls in (("controls as published", {"Q": 3000, "R": 1000}), ("controls restated", {"Q": 2600, "R": 1400})):
        places = Places(inputs, study, "bench", C2010, C2020, parents)
        places.move(july(2016), "a", "c", 0.2)
        for area in "abc":
            places.add("census_counts", area, C2010, population=1000)
            places.add("postcensal_estimates", area, MID, population=2000 if area == "a" else 1000)
        for area, people in controls.items():
            places.add("control_totals", area, MID, population=people, boundaries_date=july(2016) if "restated" in study else None)


def add_siblings(inputs):
    """Two counties are carried apart on different dates, and then a fifth of one's place goes to the other's."""
    later = Places(inputs, "siblings", "bench", C2020, july(2023), {"S": None, "Q": "S", "R": "S", "a": "Q", "c": "R"})
    for study, top, area, days in (("giver", "Q", "a", [MID]), ("taker", "R", "c", [MID, july(2016)])):
        add = inputs.study(study, "bench", {later.id(top): None, later.id(area): later.id(top)}, C2010, july(2019))
        for day in days:
            add("postcensal_estimates", later.id(area), day, population=1000)
        later.add("postcensal_estimates", area, july(2023), population=1000)
    later.move(july(2022), "a", "c", 0.2)


def add_built(inputs):
    for add in (add_next_years, add_census_days, add_closures, add_cells, add_exported_cells, add_parents, add_siblings):
        add(inputs)


def add_refused(inputs):
    places = closure(inputs, "export of another decade")
    for day in (july(2009), MID, C2020):
        places.export("a", day, population=1000)
    places = Places(inputs, "type in no census", "census_bureau", C2010, C2020, {"a": None}, closure="additive")
    for table, day in (("census", C2010), ("postcensal", MID), ("postcensal", C2020), ("census", C2020)):
        places.add(f"{table}_characteristics", "a", day, sex="male", residence="household", population=1000)
    places.add("census_characteristics", "a", C2010, sex="male", residence="prison", population=0)
    places.add("postcensal_characteristics", "a", MID, residence="prison", population=800)


def figure(built, study, day, area="a", column="population"):
    return built.estimates(study, column)[f"{study}:{area}", day]


@pytest.mark.parametrize(
    ("study", "people", "cause", "said"),
    [
        ("lacks an undated one", 1050, ("correction", 50), None),
        ("has an undated one", 1050, None, None),
        ("lacks a backdated one", 1050, ("correction", 50), None),
        ("old export has a dated one", 1050, None, None),
        ("old export lacks a dated one", 1050, ("correction", 50), None),
        ("typed table lacks an undated one", 1050, ("correction", 50), "is added to the figures of 2021-07-01"),
        ("count was edited", 1000, ("correction", 50), "differs from this one by -50"),
        ("lacks a special census", 1200, ("special_census", 200), None),
        ("has a special census", 1210, None, None),
    ],
)
def test_next_year_adds_only_what_its_start_lacks(built, study, people, cause, said):
    assert figure(built, study, july(2022), column="[population, population_change]") == [people, cause[1] if cause else 0]
    query = "select cause, population_change from marts.components_of_change where area_id = ? and population_change != 0"
    assert built.rows(query, f"{study}:a") == [cause] * bool(cause)
    warning = built.issues(study).get("assumed_correction")
    assert said in warning if said else warning is None


def test_a_control_on_the_census_day_is_not_carried_into_the_decade(built):
    assert [figure(built, "controlled on census day", day) for day in (C2020, july(2020), july(2022))] == [950, 1000, 1000]


def test_the_july_after_a_closure_rests_on_the_closing_census(built):
    assert figure(built, "a july after", july(2020), column="(population, rests_on_census, rests_on_population)") == (1050, C2020, 1050)


def test_an_estimate_states_what_it_rests_on(built):
    columns = "(boundaries_date, rests_on_census, rests_on_special_census, rests_on_population, rests_on_housing_units)"
    assert figure(built, "lacks an undated one", july(2022), "T", columns) == (july(2022), C2020, None, 2050, 800)
    assert figure(built, "lacks a special census", july(2022), "a", columns) == (july(2022), C2020, date(2021, 2, 1), 1000, 400)
    assert figure(built, "two builds", MID, "a", columns) == (C2020, C2010, None, 900, None)


@pytest.mark.parametrize("study", ["after the old decade", "after its last day alone"])
def test_a_new_decade_does_not_start_from_the_old_ones_export(built, study):
    assert [figure(built, study, day) for day in (C2020, july(2020), july(2021), july(2022))] == [1000] * 4


@pytest.mark.parametrize(
    ("study", "people"),
    [
        ("starts from the corrected count", 1100),
        ("starts from the first count", 1100),
        ("ends before the correction", 1000 * 1.1 ** (1 - F) * 1.1**F),
        ("export and an undated one", 1100),
        ("export corrected in every year", 1100),
        ("own row of the decade before", 1200),
        ("two builds", 900),
    ],
)
def test_a_closure_counts_each_correction_and_move_once(built, study, people):
    assert figure(built, study, MID, column="population_unrounded") == pytest.approx(people)
    assert ("assumed_correction" in built.issues(study)) == (study == "export and an undated one")


def test_figures_on_boundaries_after_the_study_are_reported(built):
    assert "2021-07-01, which comes after the study" in built.issues("moved after the study")["later_boundaries"]


@pytest.mark.parametrize(("study", "factor"), [("cells lack it", 1.1 ** (1 - F)), ("cells take it in", 1.1)])
def test_cells_have_a_correction_as_their_totals_do(built, study, factor):
    query = "select area_id[-1], sex, residence, population_unrounded from marts.population_by_characteristic "
    for day, grown in ((C2010, 1.1), (MID, factor)):
        cells = built.lookup(query + "where study_id = ? and is_leaf and estimate_date = ?", study, day)
        counted = {("male", "household"): 600, ("female", "household"): 400, ("male", "prison"): 200}
        expected = {(area, *cell): people * (grown if area == "a" else 1) for area in "ab" for cell, people in counted.items()}
        assert cells == pytest.approx(expected, abs=1)


@pytest.mark.parametrize("study", ["typed cells", "cells of another tool", "old export of cells", "export of cells", "restated cells"])
def test_cells_are_moved_once_in_a_closure_and_in_a_comparison(built, study):
    where = " where study_id = ? and estimate_date = ? and area_id[-1] != 'T'"
    expected = {("a", "male"): 540, ("a", "female"): 360, ("b", "male"): 660, ("b", "female"): 440}
    for mart, column in (("population_by_characteristic", "population"), ("published_cell_comparison", "published")):
        assert built.lookup(f"select area_id[-1], sex, {column} from marts.{mart}{where}", study, MID) == pytest.approx(expected)
    query = f"select distinct boundaries_date, rests_on_census from marts.population_by_characteristic{where}"
    assert built.rows(query, study, MID) == [(C2020, C2010)]


@pytest.mark.parametrize("study", ["controls as published", "controls restated"])
def test_a_parents_control_moves_by_the_same_people_once(built, study):
    assert [figure(built, study, MID, area) for area in "abcQR"] == [1600, 1000, 1400, 2600, 1400]
    assert ("restated" in built.issues(study)) == (study == "controls as published")


def test_a_share_is_handed_over_on_the_dates_that_both_studies_have_and_the_others_are_reported(built):
    series = built.lookup("select area_id[-1], estimate_date, population from marts.linked_estimates where area_id like 'siblings:%'")
    assert [series["a", MID], series["c", MID], series["R", MID], series["c", july(2016)]] == [800, 1200, 1200, 1000]
    assert "giver has no figure of it for 2016-07-01" in built.issues("taker")["not_linked"]


def test_a_type_of_group_quarters_that_no_cell_can_carry_is_refused(refused):
    assert "800 people in this type" in refused.issues("type in no census")["uncarried_control"]


def test_an_export_of_another_census_is_refused_as_such(refused):
    assert "rests on another census" in refused.issues("export of another decade")["missing_series"]
