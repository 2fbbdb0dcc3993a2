"""Controls on totals and components at several levels, worked by hand. All places are invented."""

from datetime import date

import pytest
from harness import C2000, C2010, C2020, july
from small_studies import GQ, HH, MID, NOW, TWO, flat, housing_study, on

STATE = {"S": None, "C": "S", "a": "C", "b": "C", "d": "S"}
PARTS = f"[{HH}, {GQ}]"


def controlled(inputs, study, **controls):
    """Three leaves, each with 900 people in households and 100 in group quarters."""
    add = inputs.study(study, "bench", STATE)
    for area in "abd":
        add("postcensal_estimates", area, MID, **{HH: 900, GQ: 100})
    for area, row in controls.items():
        add("control_totals", area, MID, **row if isinstance(row, dict) else {"population": row})


def sdo(inputs, study, **controls):
    add = inputs.study(study, "arizona_sdo", STATE)
    for area, people in (("a", 600), ("b", 300), ("C", 900), ("d", 100)):
        flat(add, area, people)
    for area, people in controls.items():
        add("control_totals", area, MID, population=people)
    return add


def alaska(inputs, study, **controls):
    add = inputs.study(study, "alaska_dolwd", TWO, C2020, july(2020), indicator="licenses")
    for area in "ab":
        add("census_counts", area, C2020, population=1100, **{GQ: 100})
        add("indicators", area, C2020, indicator="licenses", value=500)
    for area, row in controls.items():
        add("control_totals", area, july(2020), **row)


def with_cells(inputs, study):
    add = inputs.study(study, "census_bureau", TWO)
    for area in "ab":
        for residence, people in (("household", 900), ("prison", 100)):
            for table, day in (("census", C2000), ("census", C2010), ("postcensal", MID), ("postcensal", C2010)):
                add(f"{table}_characteristics", area, day, residence=residence, population=people)
    return add


def add_built(inputs):
    add = inputs.study("replaced adjustment", "census_bureau", {"Adjusted": None})
    flat(add, "Adjusted", 1000)
    add("census_adjustments", "Adjusted", C2010, reason="survey", population=5)
    add("census_adjustments", "Adjusted", C2010, reason="survey", housing_units=2, study_id=None)

    controlled(inputs, "components under a total", S=3300, C={HH: 1900, GQ: 200})
    controlled(inputs, "households under a total", S=3100, C={HH: 1800}, d={HH: 970})
    controlled(inputs, "a total under components", S={HH: 2900, GQ: 300}, C=2000, d=1200)
    controlled(inputs, "totals under households", S={HH: 2670}, C=2000, d=1000)
    controlled(inputs, "three deep", S=3100, C={HH: 1890}, a=1000, d=1000)
    sdo(inputs, "county kept", S=1100, C=950)
    sdo(inputs, "place kept", S=1100, a=700)
    sdo(inputs, "county adjusted")("census_adjustments", "C", C2010, reason="correction", population=90)
    alaska(inputs, "borough", T={"population": 2500}, a={"population": 1300})
    housing_study(inputs, "arizona", STATE, "abd")("control_totals", "S", NOW, population=4950)
    add = with_cells(inputs, "every leaf")
    for area, people in (("a", 1100), ("b", 1200)):
        add("control_totals", area, MID, population=people)

    add = with_cells(inputs, "type of the top alone")
    for table, day in (("census", C2000), ("census", C2010), ("postcensal", MID), ("postcensal", C2010)):
        for residence, people in (("household", 1800), ("prison", 200), ("ship", 30)):
            add(f"{table}_characteristics", "T", day, residence=residence, population=people)

    add = inputs.study("special total", "census_bureau", {"a": None})
    for table, day in (("census_counts", C2000), ("census_counts", C2010), ("postcensal_estimates", C2010)):
        add(table, "a", day, **{HH: 900, GQ: 100})
    add("census_counts", "a", C2010, kind="special", population=1050)

    add = inputs.study("special", "washington_ofm", {"a": None})
    for day in (C2000, C2010):
        add("census_counts", "a", day, occupied_units=400, **{HH: 1000, GQ: 100})
    for year in (2004, 2005, 2006, 2007, 2010):
        add("postcensal_estimates", "a", date(year, 4, 1), occupied_units=400, **{GQ: 100})
    add("census_counts", "a", date(2005, 4, 1), kind="special", population=1300)
    add("census_counts", "a", date(2005, 11, 1), kind="special", population=1400)
    add("census_counts", "a", date(2007, 9, 1), kind="special", occupied_units=440)
    add("census_counts", "a", C2010, kind="special", **{GQ: 100}, occupied_units=400)


@pytest.mark.parametrize(
    ("study", "expected"),
    [
        # d takes what C leaves, 1,200, in its own proportions.
        ("components under a total", {"C": [1900, 200], "d": [1080, 120]}),
        # Every household is fixed, so group quarters take the 330 that are left.
        ("households under a total", {"C": [1800, 220], "d": [970, 110]}),
        # Scaled alike, group quarters are 200 and 120, and return to 300 as 187.5 and 112.5.
        ("a total under components", {"S": [2900, 300], "C": [1812, 188], "d": [1088, 112]}),
        ("totals under households", {"C": [1780, 220], "d": [890, 110]}),
        # a keeps its 945 to 100 within 1,000. b has the rest of C's households, and so of its 2,100 people.
        ("three deep", {"a": [904, 96], "b": [986, 114], "C": [1890, 210]}),
    ],
)
def test_totals_and_components_hold_together(built, study, expected):
    figures = on(built, study, MID, PARTS)
    assert {area: figures[area] for area in expected} == expected


def test_the_users_county_control_is_kept_and_the_methods_is_scaled(built):
    assert on(built, "county kept", MID) == {"S": 1100, "C": 950, "a": 633, "b": 317, "d": 150}
    assert on(built, "place kept", MID) == {"S": 1100, "C": 990, "a": 700, "b": 290, "d": 110}


def test_a_countys_adjustment_reaches_its_places_and_its_state(built):
    assert on(built, "county adjusted", C2010) == {"S": 1090, "C": 990, "a": 660, "b": 330, "d": 100}
    assert built.step("county adjusted", "census")["S", C2010] == 1090


def test_postcensal_methods_take_controls_at_any_level(built):
    assert on(built, "borough", july(2020), f"[population, {GQ}]") == {"T": [2500, 200], "a": [1300, 100], "b": [1200, 100]}
    assert on(built, "arizona", NOW) == {"S": 4950, "C": 3300, "a": 1650, "b": 1650, "d": 1650}


def test_a_top_margin_that_popest_derived_gives_way_to_controls_on_every_leaf(built):
    assert on(built, "every leaf", MID, PARTS) == {"T": [2070, 230], "a": [990, 110], "b": [1080, 120]}


def test_a_type_that_no_leaf_has_leaves_their_totals_alone(built):
    assert on(built, "type of the top alone", MID, PARTS) == {"T": [1800, 200], "a": [900, 100], "b": [900, 100]}
    assert built.issues("type of the top alone")["unmet_margin"].startswith("ship From 2000-04-01, T has people")


def test_a_special_total_on_census_day_leaves_the_components_known(built):
    assert on(built, "special total", C2010, PARTS) == {"a": [950, 100]}


def test_a_special_census_replaces_its_own_year_and_one_that_cannot_is_reported(built):
    assert {day.year: people for (_, day), people in built.estimates("special").items()} == {
        **dict.fromkeys((2000, 2004, 2006, 2010), 1100),
        2005: 1300,
        2007: 440 * 2.5 + 100,
    }
    assert "a has 1 row(s) from 2005-11-01 not used" in built.issues("special")["unused_rows"]


def add_refused(inputs):
    controlled(inputs, "all given", C=2000, a=1000, b=1001, S=3000)
    controlled(inputs, "too many", S=1500, C={HH: 1800, GQ: 200})
    sdo(inputs, "counties", S=1100, C=900, d=100)
    sdo(inputs, "places", a=600, b=400)
    alaska(inputs, "boroughs", T={HH: 2000}, a={HH: 1000}, b={HH: 1500})
    add = with_cells(inputs, "cells")
    add("control_totals", "T", MID, **{GQ: 250})
    for residence, people in (("household", 1800), ("prison", 200)):
        add("control_characteristics", "T", MID, residence=residence, population=people)
    add = inputs.study("held", "census_bureau", {"a": None})
    for table, day in (
        ("census_counts", C2000),
        ("census_counts", C2010),
        ("postcensal_estimates", C2010),
        ("postcensal_estimates", july(2010)),
    ):
        add(table, "a", day, **{HH: 900, GQ: 1100})
    add("control_totals", "a", july(2010), population=1000)


@pytest.mark.parametrize(
    ("study", "check", "texts"),
    [
        ("all given", "contradictory_controls", ["population of C on 2005-07-01", "to 2,000 by control_totals", "add up to 2,001"]),
        ("too many", "contradictory_controls", ["of S", "to 1,500 by", "add up to 2,000"]),
        ("counties", "contradictory_controls", ["of S", "to 1,100 by", "add up to 1,000"]),
        ("places", "contradictory_controls", ["of C", "to 900 by the method", "add up to 1,000"]),
        ("boroughs", "contradictory_controls", ["T on 2020-07-01", "to 2,000,", "add up to 2,500"]),
        ("cells", "margins_disagree", ["T on 2005-07-01 (prison)", "add up to 200,", "make that 250"]),
        ("held", "contradictory_controls", ["of a on 2010-07-01", "to 1,000 by", "add up to 1,100"]),
    ],
)
def test_controls_that_cannot_all_hold_are_refused_once_with_both_figures(refused, study, check, texts):
    [(found, problem)] = refused.rows("select check_name, problem from marts.input_issues where severity = 'error' and study_id = ?", study)
    assert found == check
    assert [text for text in texts if text not in problem] == []
    assert refused.rows("select table_name from information_schema.tables where table_schema = 'marts'") == [("input_issues",)]


def test_a_studys_own_adjustment_replaces_the_whole_general_one_and_the_account_says_so(built):
    assert built.estimates("replaced adjustment")["Adjusted", C2010] == 1005
    query = "select rows_used, reasons from marts.input_usage where (study_id, table_name) = ('replaced adjustment', 'census_adjustments')"
    used, reasons = built.one(query)
    assert (used, "a more specific row replaces it (1)" in reasons) == (1, True)
