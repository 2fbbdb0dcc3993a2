"""The inputs of tests/cycle_cases, each of which once gave a wrong figure or was refused, and their right outcomes."""

import shutil
from datetime import date

import pytest
from cases import BUILT_CYCLES, CYCLE_CASES, add_cases, add_refused_cycles
from harness import C2010, C2020, july

GQ = "group_quarters_population"


def add_built(inputs):
    add_cases(inputs, BUILT_CYCLES)


def add_refused(inputs):
    add_refused_cycles(inputs)


def figures(built, study, column="population"):
    return {(area.partition("/")[2], day): value for (area, day), value in built.estimates(study, column).items()}


def linked(built, case, column="population"):
    query = f"select split_part(area_id, '/', 2), estimate_date, {column} from marts.linked_estimates where area_id like ?"
    return built.lookup(query, f"{case}/%")


DECADE = [C2010, *map(july, range(2010, 2020)), C2020]
RIGHT = [
    ("additive_type_lost/s", [july(2015)], "population", {"Q": 10900}),
    ("additive_type_lost/s", [july(2015)], GQ, {"Q": 900}),
    ("challenge_taken_from_neighbours/s", [july(2021), july(2022)], "population", {"A": 10200, "Z": 5000, "Q": 15200}),
    ("correction_with_cells_refused/s", [C2020], "population", {"Q": 9460}),
    ("county_control_not_restated/s", [july(2020), july(2021)], "population", {"A": 10000, "D": 4000, "Q": 14500, "R": 12500}),
    ("dormitory_tract/s", [july(2021)], "population", {"T1": 3120}),
    ("facility_annexed_twice/s", [july(2022)], GQ, {"A": 500, "B": 0, "Z": 1000}),
    ("facility_annexed_twice/s", [july(2022)], "population", {"A": 10500}),
    ("facility_moves_into_held_place/s", [july(2021)], "population", {"A": 10500, "Z": 4500, "Q": 15000}),
    ("held_group_quarters_scaled/s", [july(2020)], "population", {"A": 10267, "Z": 10533}),
    ("held_group_quarters_scaled/s", [july(2020)], GQ, {"A": 5000}),
    ("late_correction_counted_twice/s", DECADE, "population", {"A": 10900}),
    ("own_export_moved_twice/closed", DECADE, "population", {"A": 10500, "Z": 4500}),
    ("retired_top_area_refused/s", [C2020], "population", {"Q2": 16000}),
    ("special_census_not_a_base/s", [july(2021), july(2022)], "population", {"A": 11000, "Z": 5000, "Q": 16000}),
    ("tracts_beneath_places_refused/s", [july(2021)], "population", {"Q": 15010}),
]
WARNED = [
    ("annexation_before_census_day/s", "annexed_before_census", ["/A) annexed from", "2020-02-15", "census_adjustments"]),
    ("county_control_not_restated/s", "restated", ["by -500 people", "by 500 people", "boundaries_date"]),
    ("dormitory_tract/s", "special_treatment", ["College tract", "those of its county are used"]),
    ("ranges_from_other_method/new", "rough_range", ["ranges_from_other_method/closed", "another method", "as few as 1 area"]),
    ("year_two_correction_ignored/s", "assumed_correction", ["500 to Ashwick", "taken to be in the figures of 2021-07-01"]),
]


def test_every_case_is_tested():
    below = {"april_series_made_for_july", "back_test_linked_as_census", "export_interpolated_across_census"}
    below |= {"linked_share_lost_between_studies"}
    assert {study.partition("/")[0] for study, *_ in RIGHT + WARNED} | below == BUILT_CYCLES
    assert len(CYCLE_CASES) == 23


@pytest.mark.parametrize(("study", "days", "measure", "right"), RIGHT)
def test_the_right_figures(built, study, days, measure, right):
    actual = figures(built, study, measure)
    assert [{area: actual[area, day] for area in right} for day in days] == [right] * len(days)


@pytest.mark.parametrize(("study", "check", "texts"), WARNED)
def test_the_right_warnings(built, study, check, texts):
    said = built.issues(study)[check]
    assert [text for text in texts if text not in said] == []


def test_an_april_series_keeps_to_april(built):
    assert {day for _, day in figures(built, "april_series_made_for_july/s")} == {date(year, 4, 1) for year in range(2020, 2024)}


def test_a_census_day_is_linked_from_the_new_decade(built):
    case = "back_test_linked_as_census"
    assert linked(built, case, "[population, base_change]")["A", C2020] == [11000, 1000]


def test_nothing_is_interpolated_between_two_studies_of_an_export(built):
    study = "export_interpolated_across_census/closed"
    area = study.replace("closed", "A")
    assert built.step(study, "postcensal")[area, C2020] == 10000
    assert built.step(study, "closed", "household_population")[area, july(2019)] == pytest.approx(10000 * 1.1 ** (3378 / 3653))
    assert max(day for _, day in figures(built, study)) == C2020


def test_a_share_that_leaves_one_study_is_linked_in_the_other(built):
    series = linked(built, "linked_share_lost_between_studies")
    for day in (C2010, july(2019), C2020):
        assert {area: series[area, day] for area in "BCQR"} == {"B": 4000, "C": 9000, "Q": 14000, "R": 13000}


def test_a_correction_scales_the_cells_of_its_own_area_alone(built):
    query = "select split_part(area_id, '/', 2), sex, age, population from marts.population_by_characteristic "
    cells = {day: built.lookup(query + "where study_id = 'correction_with_cells_refused/s' and estimate_date = ?", day) for day in DECADE}
    for (area, *cell), people in cells[C2010].items():
        if area != "S":
            assert cells[C2020][area, *cell] == pytest.approx(people * (9460 / 9060 if area == "Q" else 1), abs=0.999)
    assert len(cells[C2010]) == 18


def test_a_rough_range_is_flagged_in_the_mart(built):
    query = "select from_areas, has_few_errors, is_of_other_method, round(low), round(high) from marts.estimate_ranges "
    row = built.one(query + "where area_id = 'ranges_from_other_method/A' and estimate_date = ?", july(2021))
    assert row == (2, True, True, 10999, 11001)


def test_an_unread_adjustment_does_not_hide_a_missing_count(refused):
    assert {"unreadable_value", "missing_census"} <= refused.issues("missing_count_hidden/s").keys()
    assert "has no count on 2020-04-01" in refused.issues("missing_count_hidden/s")["missing_census"]


def test_closing_ones_own_result_is_refused_with_the_steps(refused):
    said = refused.issues("close_own_result_same_build/closed")["missing_series"]
    assert "run popest export, and copy exports/population_estimates.csv into the folder as postcensal_estimates.csv" in said


@pytest.mark.slow
def test_those_steps_close_it(new_project, popest):
    project = new_project()
    folder = shutil.copytree(CYCLE_CASES["close_own_result_same_build"], project.folder / "inputs")
    both = (folder / "studies.csv").read_text()
    (folder / "studies.csv").write_text("".join(both.splitlines(keepends=True)[:2]))
    popest(project, "build", folder)
    popest(project, "export")
    shutil.copy(project.folder / "exports" / "population_estimates.csv", folder / "postcensal_estimates.csv")
    (folder / "studies.csv").write_text(both)
    popest(project, "build", folder)
    assert project.step("closed", "closed", "household_population")["A", july(2015)] == pytest.approx(10000 * 1.1 ** (1917 / 3653))


@pytest.mark.slow
def test_a_vintage_is_moved_only_by_the_changes_after_it(new_project, popest):
    project = new_project()
    popest(project, "build", CYCLE_CASES["bureau_rows_moved_again"])
    query = "select area_id, list(distinct population), count(*) from marts.linked_estimates where is_leaf group by 1 order by 1"
    assert project.rows(query) == [("99001", [9000], 17), ("99003", [6000], 17)]
