"""Alaska's census ratio method, worked by hand."""

from datetime import date

import pytest
import reference as ref
from harness import C2010, assert_matches, close_to, july

NOW = july(2012)
# Parent and geography; census population, group quarters and military; eligible applicants in 2010 and 2012.
AREAS = {
    "a": ("S", None, 10000, 400, 600, 8000, 8400),
    "b": ("S", None, 5000, 0, 0, 4000, 3900),
    "c": ("S", None, 30, 0, 0, 0, 9),
    "t1": ("a", "tract", 6500, 400, 600, 5000, 5100),
    "t2": ("a", "tract", 3500, 0, 0, 3000, 3333),
    "big": ("b", "place", 990, 0, 0, 900, 990),
    "small": ("b", "place", 1010, 0, 0, 900, 800),
}
# Census count and the two years' applicants of each cell.
CELLS = {
    "a": {0: (3000, 2500, 2400), 18: (6900, 5500, 6000), 65: (100, 0, 12)},
    "b": {0: (1000, 900, 900), 18: (3000, 2300, 2100), 65: (1000, 800, 900)},
    "c": {0: (10, 0, 3), 18: (10, 0, 3), 65: (10, 0, 3)},
    "big": {0: (330, 300, 330), 18: (330, 300, 360), 65: (330, 300, 300)},
    "small": {0: (10, 9, 9), 18: (500, 400, 400), 65: (500, 400, 400)},
}
BUREAU = {
    "alone": {
        ("white", "hispanic"): 50,
        ("white", "not_hispanic"): 550,
        ("native", "not_hispanic"): 300,
        ("two_or_more", "not_hispanic"): 100,
    },
    "in_combination": {("white", None): 690, ("native", None): 385, ("asian", None): 25},
    "bridged": {("white", None): 652, ("native", None): 337, ("asian", None): 11},
}
BUREAU["alone"]["asian", "not_hispanic"] = 0


def add_built(inputs):
    for study, control in (("ak", {}), ("own_parts", {"group_quarters_population": 500, "military_population": 500})):
        add = inputs.study(study, "alaska_dolwd", {"S": None}, C2010, NOW)
        for area, (parent, geography, people, quarters, military, *eligible) in AREAS.items():
            add("areas", area, parent_id=parent, geography=geography)
            add(
                "census_counts",
                area,
                C2010,
                population=people,
                group_quarters_population=quarters,
                military_population=military,
            )
            for at, day in enumerate((date(2010, 3, 31), date(2012, 12, 31))):
                add(
                    "indicators",
                    area,
                    day,
                    indicator="pfd_applicants",
                    value=eligible[at] + (300 + at if quarters else 0),
                )
                if quarters:
                    add("indicators", area, day, indicator="pfd_excluded_applicants", value=300 + at)
                    add("facility_counts", area, day, facility_id="base", kind="military", population=(550, 500)[at])
                    add("facility_counts", area, day, facility_id="hall", population=(380, 410)[at])
                for age, figures in CELLS.get(area, {}).items():
                    add("indicators", area, day, indicator="pfd_applicants", sex="F", age=age, value=figures[at + 1])
            for age, figures in CELLS.get(area, {}).items():
                add("census_characteristics", area, C2010, sex="F", age=age, population=figures[0])
        add("facility_counts", "b", NOW, facility_id="opened since", population=44)
        add("control_totals", "S", NOW, population=15601, **control)
        add("areas", "school", parent_id="S", geography="school district")
        for area, people in (("t2", 700), ("big", 990), ("a", 100)):
            add("special_area_parts", area, special_area_id="school", population=people)

    for study, latest in (("equal", 500), ("grown", 617)):
        add = inputs.study(study, "alaska_dolwd", {"S": None, "a": "S"}, C2010, NOW, indicator="tax_returns")
        for age in (0, 18):
            add("census_characteristics", "a", C2010, sex="M", age=age, population=1000)
            add("indicators", "a", C2010, indicator="tax_returns", sex="M", age=age, value=500)
            add("indicators", "a", NOW, indicator="tax_returns", sex="M", age=age, value=latest)
            for tabulation, figures in BUREAU.items():
                for (race, origin), people in figures.items():
                    add(
                        "race_estimates",
                        "a",
                        NOW,
                        tabulation=tabulation,
                        sex="M",
                        age=age,
                        race=race,
                        origin=origin,
                        population=people,
                    )


def now(figures):
    return {(area, NOW): value for area, value in figures.items()}


INITIAL = {
    "a": 9000 * 1.05,
    "b": 5000 * 0.975,
    "c": 30,
    "t1": 5500 * 1.02,
    "t2": 3500 * 1.111,
    "big": 1089,
    "small": 1010 * 8 / 9,
}
FACTOR = (15601 - 430 - 550) / (9450 + 4875 + 30)
CONTROLLED = {area: INITIAL[area] * FACTOR for area in INITIAL} | ref.scaled({area: INITIAL[area] for area in ("t1", "t2")}, 9450 * FACTOR)
FINAL = {area: value + 980 * (area in ("a", "t1")) for area, value in CONTROLLED.items()}


def test_the_three_steps_for_totals(built):
    earlier = [(area, day) for area in INITIAL for day in (C2010, july(2010))]
    assert_matches(built.step("ak", "initial, less military and group quarters"), now(INITIAL), earlier)
    assert_matches(built.step("ak", "controlled, less military and group quarters"), now(CONTROLLED), earlier)
    assert_matches(built.step("ak", "final"), now(FINAL), earlier)
    assert built.estimates("ak", "[population, group_quarters_population, military_population]")["S", NOW] == [
        15601,
        430,
        550,
    ]


def test_the_control_rows_own_group_quarters_and_military_are_what_is_subtracted_and_they_hold(built):
    figures = built.estimates("own_parts", "[population, group_quarters_population, military_population]")
    assert figures["S", NOW] == [15601, 500, 500]
    assert figures["t1", NOW][1:] == [500, 500]
    assert built.step("own_parts", "controlled, less military and group quarters")["b", NOW] == close_to(4875 * 14601 / 14355)


def test_overlapping_geographies_are_in_no_sum_but_a_complete_one_adds_up(built):
    estimates = built.estimates("ak")
    assert estimates["t1", NOW] + estimates["t2", NOW] == estimates["a", NOW]
    assert (
        built.one(
            "select sum(population) from marts.population_estimates where study_id = 'ak' and is_leaf and estimate_date = ?",
            NOW,
        )
        == 15601
    )
    assert built.estimates("ak", "[parent_id, geography]")["t1", NOW] == [None, "tract"]


def test_a_special_area_is_the_sum_of_its_parts(built):
    assert built.estimates("ak", "population_unrounded")["school", NOW] == close_to(FINAL["t2"] / 5 + FINAL["big"] + FINAL["a"] / 100)


def test_age_and_sex_for_boroughs_the_state_and_places_now_at_1000(built):
    expected = {}
    for area in ("a", "b", "c", "big"):
        initial = {age: count * latest / first if first else count for age, (count, first, latest) in CELLS[area].items()}
        expected |= {(area, age): value for age, value in ref.scaled(initial, FINAL[area]).items()}
    expected |= {("S", age): sum(expected[area, age] for area in "abc") for age in (0, 18, 65)}
    assert built.lookup(
        "select area_id, age, population_unrounded from marts.population_by_characteristic where study_id = 'ak' and estimate_date = ?",
        NOW,
    ) == close_to(expected)


def test_what_has_no_applicants_is_held_and_reported(built):
    assert "female 65 of a" in built.issues("ak")["held_cell"]
    assert "no applicants in the census year" in built.issues("ak")["special_treatment"]


def races(built, study, tabulation, column):
    return built.lookup(
        f"select race, origin, {column} from marts.population_by_race where (study_id, area_id, tabulation, age) = (?, 'S', ?, 18)",
        study,
        tabulation,
    )


@pytest.mark.parametrize("tabulation", BUREAU)
def test_with_equal_totals_each_tabulation_returns_the_federal_figures(built, tabulation):
    assert races(built, "equal", tabulation, "population") == BUREAU[tabulation]


@pytest.mark.parametrize("tabulation", BUREAU)
def test_each_tabulation_moves_with_alaskas_estimate(built, tabulation):
    expected = {key: people * 1.234 for key, people in BUREAU[tabulation].items()}
    assert races(built, "grown", tabulation, "population_unrounded") == close_to(expected)


def test_the_bridged_ratios_are_not_upside_down_as_printed(built):
    printed = (600 / 652 * 600 + 690 / 652 * 690) / 2
    assert races(built, "equal", "bridged", "population_unrounded")["white", None] == close_to(652) != close_to(printed)
