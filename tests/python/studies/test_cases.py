"""The inputs of tests/cases, each of which once gave a wrong figure or was refused, and their right outcomes."""

from datetime import date

import pytest
from cases import CASES, REFUSED, add_cases
from harness import C2010, C2020, july

HH, GQ = "household_population", "group_quarters_population"
NOW = july(2023)


def add_built(inputs):
    add_cases(inputs, CASES.keys() - REFUSED)


def add_refused(inputs):
    add_cases(inputs, REFUSED)


def figures(built, case, column="population", study="s"):
    return {(area.partition("/")[2], day): value for (area, day), value in built.estimates(f"{case}/{study}", column).items()}


RIGHT = [
    ("alaska_household_control", july(2021), "population", {"S": 21600}),
    ("already_met", july(2015), "population", {"N": 41000, "A": 20200, "B": 20800}),
    ("gq_mens_womens", july(2015), GQ, {"A": 1010, "B": 200}),
    ("gq_small_facility_opens", july(2010), GQ, {"A": 1, "B": 2}),
    ("july_gq_not_held", july(2020), GQ, {"N": 10000}),
    ("july_gq_not_held", july(2020), HH, {"N": 90500}),
    ("later_change_drops_area_bench", july(2022), "population", {"Alder": 1000, "Birch": 1000, "Cedar": 98000}),
    ("oeo_adjustment_midyear", NOW, "population", {"Town": 3100, "Rest": 48000, "C": 51100}),
    ("oeo_annexed_prison", NOW, "population", {"Town": 3600, "Rest": 48000}),
    ("oeo_county_without_places", NOW, "population", {"Solo": 10000, "C": 50100, "S": 60100}),
    ("oeo_cqr_households", NOW, "population", {"Town": 2600, "Rest": 47500}),
    ("oeo_first_july", july(2020), "population", {"C": 50100}),
    ("oeo_fiscal_year", NOW, "population", {"C": 51250}),
    ("oeo_housing_only", NOW, "population", {"C": 50100}),
    ("oeo_special_census_ignored", NOW, "population", {"Town": 3000, "Rest": 48000}),
    ("oeo_two_annexations", NOW, "population", {"Town": 2225, "Rest": 47875}),
    ("parent_adjustment_ignored", C2010, "population", {"C": 10300}),
    ("sdo_county_not_benched", july(2005), "population", {"Big": 90360, "Town": 60240, "Rest": 30120, "Small": 10040}),
    ("sdo_new_town", july(2017), "population", {"New": 0, "C": 50000}),
    ("special_total_only", C2010, "population", {"Town": 2800}),
    ("special_total_only", C2010, HH, {"Town": 2700}),
    ("split_facility", NOW, GQ, {"S": 1000, "West": 1000, "East": 0}),
    ("split_facility", NOW, "population", {"S": 11000}),
    ("split_facility", C2020, GQ, {"West": 1000, "East": 0}),
]
WARNED = [
    ("alaska_place_above_borough", "above_its_container", ["/City comes to 1,026", "/Bor, in which they lie, has 1,000"]),
    ("gq_mens_womens", "unmet_margin", ["correctional", "2015-07-01"]),
    ("mag_backward_bulge", "special_treatment", ["backward closed", "opening postcensal is under half the count"]),
]


def test_every_case_is_tested():
    below = {"two_decades_mixed_base", "two_decades_rename", "two_dissolutions_refused"}
    assert {case for case, *_ in RIGHT + WARNED} | REFUSED | below == CASES.keys()
    assert len(CASES) == 27


@pytest.mark.parametrize(("case", "day", "measure", "right"), RIGHT)
def test_the_right_figures(built, case, day, measure, right):
    actual = figures(built, case, measure)
    assert {area: actual[area, day] for area in right} == right


@pytest.mark.parametrize(("case", "check", "texts"), WARNED)
def test_the_right_warnings(built, case, check, texts):
    said = built.issues(f"{case}/s")[check]
    assert [text for text in texts if text not in said] == []


def test_sparse_group_quarters_keep_their_sexes(built):
    query = "select area_id, sex, sum(population) from marts.population_by_characteristic where study_id = ? and estimate_date = ? "
    query += "and residence != 'household' and is_leaf and population > 0 group by all"
    for case, day, men, women in (("gq_mens_womens", july(2015), 1010, 200), ("gq_small_facility_opens", july(2010), 1, 2)):
        assert built.lookup(query, f"{case}/s", day) == {(f"{case}/A", "male"): men, (f"{case}/B", "female"): women}


def test_mags_backward_series_takes_the_straight_line(built):
    f, completed = 1917 / 3652, 4990 * 1917 / 3652
    forward = (400 + completed) * 2.8 * (14000 / (5390 * 2.8)) ** f
    merged = forward * (1 - f) + (1120 + 12880 * f) * f
    assert figures(built, "mag_backward_bulge")["Boom", july(2005)] == round(merged) == pytest.approx(7900, rel=0.02)


def test_a_new_town_leaves_its_county_flat(built):
    assert {value for (area, _), value in figures(built, "sdo_new_town").items() if area == "C"} == {50000}


def test_each_decade_has_its_own_series(built):
    first, second = (figures(built, "two_decades_mixed_base", study=study) for study in ("d1", "d2"))
    assert first["Alder", july(2009)] == 10002
    assert max(day for _, day in first) == C2010
    assert set(second.values()) == {10000}


@pytest.mark.parametrize("study", ["d1", "d2"])
def test_a_renamed_county_is_in_both_decades(built, study):
    assert {(area, value) for (area, _), value in figures(built, "two_decades_rename", study=study).items()} == {
        ("S", 17000),
        ("Alder", 10000),
        ("Newname", 7000),
    }


def test_two_towns_dissolve_into_one_area(built):
    rest = {day: value for (area, day), value in figures(built, "two_dissolutions_refused").items() if area == "Rest"}
    assert set(rest.values()) == {10000}
    assert {date(2012, 7, 1), date(2016, 7, 1), date(2018, 7, 1)} < rest.keys()


def test_the_refusals_name_the_figures_once_and_change_no_mart(refused):
    query = "select study_id, check_name, problem from marts.input_issues where severity = 'error' and split_part(study_id, '/', 1) in ?"
    errors = refused.rows(f"{query} order by 1", list(CASES))
    assert [row[:2] for row in errors] == [
        ("margins_disagree_unchecked/z", "contradictory_controls"),
        ("oeo_overlapping_ages/s", "totals_among_cells"),
    ]
    assert all(text in errors[0][2] for text in ("2005-07-01", "controlled to 101 by control_characteristics", "add up to 100"))
    assert "begins at 16 includes the one at 18" in errors[1][2]
    assert refused.rows("select table_name from information_schema.tables where table_schema = 'marts'") == [("input_issues",)]
