"""Facilities, holds, special censuses and estimate days, with the ledger's account of them. Each is worked by hand."""

from datetime import date

import openpyxl
import pytest
from harness import C2000, C2010, C2020, july
from small_studies import GQ, HH, MID, NOW, flat

THREE = {"T": None, "a": "T", "b": "T", "c": "T"}


def places(inputs, study, end=NOW, **settings):
    """Each has 1,000 people in 400 units, and 500 in group quarters."""
    add = inputs.study(study, "arizona_oeo", THREE, C2020, end, housing_weight=1, **settings)
    for area in "abc":
        add("census_counts", area, C2020, housing_units=400, **{HH: 1000, GQ: 500})
        add("housing_changes", area, july(2020), kind="completion", units=0)
    return add


def jail(add, *reports):
    for area, day, people in reports:
        add("facility_counts", area, day, facility_id="jail", population=people)


def annex(add, day, source, target, **moved):
    add("annexations", effective_date=day, from_area_id=source, to_area_id=target, **moved)


def add_facilities(inputs):
    jail(places(inputs, "moves, then is silent"), ("a", C2020, 300), ("b", july(2021), 340))
    jail(places(inputs, "comes back"), ("a", C2020, 300), ("b", july(2021), 310), ("a", july(2022), 320), ("a", NOW, 330))
    add = places(inputs, "two of one name")
    jail(add, *((area, date(year, 4, 1), 100 + year % 10) for year in range(2020, 2024) for area in "ab"))
    add = places(inputs, "annexed long before")
    jail(add, ("a", C2020, 300), ("a", july(2022), 300), ("b", NOW, 300))
    annex(add, july(2020), "a", "b", **{GQ: 80})
    add = places(inputs, "annexed out of the study")
    add("areas", "elsewhere")
    jail(add, ("a", C2020, 300), ("elsewhere", july(2022), 300), ("elsewhere", NOW, 400))
    annex(add, date(2022, 1, 1), "a", "elsewhere", housing_units=4, **{HH: 10, GQ: 300})
    for study, count in (("hold ends", None), ("counted during a hold", 700)):
        add = places(inputs, study)
        jail(add, *(("a", july(year), 300 + 10 * (year % 10)) for year in range(2020, 2024)))
        add("area_overrides", "a", setting="hold_group_quarters", reason="review", until_date=july(2022))
        if count:
            add("census_counts", "a", july(2021), kind="special", **{HH: 1000, GQ: count})


def add_special_censuses(inputs):
    for study, day, count, settings in (
        ("special with housing", date(2021, 10, 1), {"population": 2000, "housing_units": 500}, {}),
        ("special total alone", date(2021, 10, 1), {"population": 2000}, {}),
        ("special on the last day", NOW, {"population": 2000}, {}),
        ("special left out", date(2021, 10, 1), {"population": 2000}, {"special_censuses": "unused"}),
    ):
        add = places(inputs, study, **settings)
        add("census_counts", "a", day, kind="special", **count)
        add("census_adjustments", "a", C2020, reason="review", first_applied_date=july(2022), population=100, housing_units=40)
        for built, units in ((date(2021, 9, 1), 10), (date(2022, 9, 1), 20)):
            add("housing_changes", "a", built, kind="completion", units=units)
    add = inputs.study("closure leaves it out", "arizona_sdo", {"a": None}, special_censuses="unused")
    flat(add, "a", 1000)
    add("census_counts", "a", MID, kind="special", population=1500)


DAYS = {"January 1": 1, "01-01": 1, "1-Jan": 1, "2021-10-01": 10, "Oct": 10}
CROWDS = {"a": (3000, 2), "b": (300, 100), "c": (2000, 1000)}
DORMITORIES = {
    # The areas; then the persons for each of a's new units, and whose figure that is.
    "a dormitory alone": ({"a": None}, 6, "max_persons_per_unit"),
    "a dormitory and a hamlet": ({"S": None, "Q": "S", "R": "S", "a": "Q", "b": "Q", "c": "R"}, 3, "the ordinary places of the county"),
    "a dormitory as a county": ({"S": None, "Q": "S", "R": "S", "a": "Q", "c": "R"}, 2, "the ordinary places of the study"),
}


def add_built(inputs):
    add_facilities(inputs)
    add_special_censuses(inputs)
    for text, month in DAYS.items():
        add = places(inputs, f"keeps to {text}", date(2023, month, 1), estimate_day=text)
        add("housing_changes", "a", date(2022, month, 1), period_start=date(2021, month, 2), kind="completion", units=40)
    add = places(inputs, "allows 2 to a unit", max_persons_per_unit=2)
    add("census_adjustments", "b", C2020, reason="review", housing_units=300)
    add("housing_changes", "a", NOW, kind="completion", units=10)
    for study, (parents, _, _) in DORMITORIES.items():
        add = inputs.study(study, "arizona_oeo", parents, C2020, NOW, housing_weight=1)
        for area in set(parents) & set(CROWDS):
            add("census_counts", area, C2020, population=CROWDS[area][0], housing_units=CROWDS[area][1])
            add("housing_changes", area, NOW, kind="completion", units=10 * (area == "a"))
    add = inputs.study("ratio ledger", "alaska_dolwd", {"T": None, "a": "T", "b": "T"}, C2020, july(2021), indicator="licenses")
    for area, now in (("a", 110), ("b", 100)):
        add("census_counts", area, C2020, population=1500, **{GQ: 500})
        add("indicators", area, C2020, indicator="licenses", value=100)
        add("indicators", area, july(2021), indicator="licenses", value=now)
    jail(add, ("a", C2020, 300), ("b", july(2021), 340))
    add("control_totals", "T", july(2021), population=2100 * 1.1 + 1040)


def add_refused(inputs):
    add = places(inputs, "annexed twice between reports")
    jail(add, ("a", C2020, 300), ("c", NOW, 320))
    annex(add, july(2021), "a", "b", **{GQ: 300})
    annex(add, july(2022), "b", "c", **{GQ: 350})
    for text in ("02-29", "summer"):
        places(inputs, f"keeps to {text}", estimate_day=text)


def series(built, study, area, column="population"):
    return [built.estimates(study, column)[area, july(year)] for year in (2021, 2022, 2023)]


def ledger(built, study, area, column="population_change"):
    query = f"select year(estimate_date), cause, {column} from marts.components_of_change where (study_id, area_id) = (?, ?)"
    return built.lookup(query + f" and {column} != 0", study, area)


@pytest.mark.parametrize(
    ("study", "a", "b", "c"),
    [
        ("moves, then is silent", [200, 200, 200], [840, 840, 840], [500] * 3),
        ("comes back", [200, 520, 530], [810, 500, 500], [500] * 3),
        ("two of one name", [501, 502, 503], [501, 502, 503], [500] * 3),
        ("annexed long before", [420, 420, 120], [580, 580, 880], [500] * 3),
        ("annexed out of the study", [500, 200, 200], [500] * 3, [500] * 3),
        ("hold ends", [500, 500, 530], [500] * 3, [500] * 3),
        ("counted during a hold", [700, 700, 720], [500] * 3, [500] * 3),
    ],
)
def test_a_facility_is_in_one_place(built, study, a, b, c):
    assert [series(built, study, area, GQ) for area in "abc"] == [a, b, c]
    assert ("left and come back" in built.questions(study).get("facility_place", "")) == (study == "comes back")


def test_a_facility_that_was_annexed_twice_between_its_reports_is_asked_about(refused):
    assert "report it under each area that took it" in refused.questions("annexed twice between reports")["facility_place"]


def test_a_move_within_the_study_cancels_and_one_across_its_edge_does_not(built):
    moved = {(2021, "facility_move"): 300, (2021, "facilities"): 10, (2022, "facility_move"): -310}
    assert ledger(built, "comes back", "b") == moved
    assert ledger(built, "comes back", "T") == {(year, "facilities"): 10 for year in (2021, 2022, 2023)}
    assert ledger(built, "annexed out of the study", "T") == {(2022, "outside_move"): -310}
    assert ledger(built, "annexed out of the study", "T", "housing_units_change") == {(2022, "outside_move"): -4}


@pytest.mark.parametrize(
    ("study", "people", "units", "found"),
    [
        ("special with housing", [1500, 2000, 2000 + 20 * 3], [400, 500, 520], {(2022, "special_census"): 475}),
        ("special total alone", [1500, 2000, 2000 + 20 * 2.5], [400, 410, 430], {(2022, "special_census"): 475}),
        ("special on the last day", [1500, 1625, 2000], [400, 450, 470], {(2023, "special_census"): 325}),
        ("special left out", [1500, 1625, 1675], [400, 450, 470], {}),
    ],
)
def test_a_special_census_rebases_its_place_alone(built, study, people, units, found):
    assert [series(built, study, "a", column) for column in ("population", "housing_units")] == [people, units]
    assert series(built, study, "b") == [1500] * 3
    assert {key: value for key, value in ledger(built, study, "a").items() if "special_census" in key} == found
    assert "unused_rows" not in built.issues(study)  # not even where the study says to leave it out
    assert built.estimates(study, "date_kind")["a", NOW] == "estimate"


def test_a_closure_may_leave_its_special_censuses_out(built):
    assert built.estimates("closure leaves it out") == {("a", day): 1000 for day in (C2000, MID, C2010)}


@pytest.mark.parametrize(("text", "month"), DAYS.items())
def test_a_series_keeps_to_the_day_that_it_names(built, text, month):
    days = [day for day in (date(year, month, 1) for year in range(2020, 2024)) if day > C2020]
    expected = {C2020: 1500} | {day: 1500 + 100 * (day.year >= 2022) for day in days}
    assert {day: people for (area, day), people in built.estimates(f"keeps to {text}").items() if area == "a"} == expected


@pytest.mark.parametrize("text", ["02-29", "summer"])
def test_a_day_that_not_every_year_has_is_refused(refused, text):
    assert "estimate_day is not a day" in refused.issues(f"keeps to {text}")["unreadable_value"]


def test_a_study_may_set_the_most_persons_per_unit(built):
    assert built.estimates("allows 2 to a unit")["a", NOW] == 1500 + 10 * 3000 / 1500


@pytest.mark.parametrize("study", DORMITORIES)
def test_a_dormitory_does_not_take_the_figure_of_a_county_that_it_crowds(built, study):
    _, persons, source = DORMITORIES[study]
    assert built.estimates(study)["a", NOW] == 3000 + 10 * persons
    assert f"the figure of {source} is used" in built.issues(study)["special_treatment"]


def test_the_ratio_methods_ledger(built):
    assert ledger(built, "ratio ledger", "a") == {(2021, "indicator"): 100, (2021, "facility_move"): -300, (2021, "control"): 110}
    assert ledger(built, "ratio ledger", "b", f"{GQ}_change") == {(2021, "facility_move"): 300, (2021, "facilities"): 40}


def test_explain_says_why_a_figure_changed(built, popest):
    lines = popest(built, "explain", "b", "2021-07-01", "--study", "comes back").stdout.splitlines()
    at = lines.index("  Since 2020-07-01 the population changed by +310:")
    assert [line.split()[:2] for line in lines[at + 1 : at + 3]] == [["facilities", "+10.00"], ["facility_move", "+300.00"]]


def test_each_line_of_the_workbooks_changes_adds_up(example, popest, tmp_path):
    popest(example, "export", "--out", tmp_path)
    book = openpyxl.load_workbook(tmp_path / "release.xlsx")
    [sheet] = [sheet for sheet in book if sheet.title.startswith("Change") and "example_oeo" in sheet["A1"].value]
    headings, *lines = sheet.iter_rows(min_row=4, values_only=True)
    assert headings[2:5] == ("Date", "Before", "Housing")
    assert {line[1]: sum(line[3:-1]) for line in lines} == {area: people for (area, _), people in example.estimates("example_oeo").items()}
    assert {line[1]: line[headings.index("Correction")] for line in lines}["EX11"] == 150
