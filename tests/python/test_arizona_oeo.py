"""Arizona's composite, worked by hand for two counties."""

from datetime import date

import pytest
from harness import C2020, Inputs, assert_matches, close_to, july

NOW = july(2023)
AREAS = {"S": None, "C": "S", "D": "S", "a": "C", "b": "C", "c": "D", "d": "D"}
# Household population, group quarters and housing units at the census; household population a year ago.
PLACES = {
    "a": (10000, 500, 4000, 10400),
    "b": (6000, 0, 3000, 6100),
    "c": (3000, 200, 1000, 3050),
    "d": (900, 100, 300, 910),
}
HH, GQ = "household_population", "group_quarters_population"


def add_study(inputs, study, end=NOW, **settings):
    add = inputs.study(study, "arizona_oeo", AREAS, C2020, end, **settings)
    for area, (households, quarters, units, previous) in PLACES.items():
        add(
            "census_counts",
            area,
            C2020,
            household_population=households,
            group_quarters_population=quarters,
            housing_units=units,
        )
        if end == NOW:
            add(
                "postcensal_estimates",
                area,
                july(2022),
                household_population=previous,
                group_quarters_population=quarters,
            )
    add(
        "census_adjustments",
        "a",
        C2020,
        reason="cqr",
        first_applied_date=july(2022),
        household_population=250,
        housing_units=100,
    )
    add("census_adjustments", "a", C2020, reason="pcgqr", first_applied_date=NOW, group_quarters_population=70)
    add("census_adjustments", "b", C2020, reason="pcgqr", first_applied_date=july(2024), group_quarters_population=33)
    for facility, area, reports in (
        ("hall", "a", {C2020: 400, july(2022): 9999, date(2023, 5, 1): 430, july(2024): 440}),
        ("new home", "a", {NOW: 77}),
        ("closed home", "a", {C2020: 60, NOW: None}),
        ("jail", "c", {C2020: 200, NOW: 120}),
        ("camp", "d", {C2020: 900, NOW: 139}),
    ):
        for day, people in reports.items():
            add("facility_counts", area, day, facility_id=facility, population=people)
    add("area_overrides", "d", setting="hold_group_quarters", reason="its base is under review")

    # Powers of two, so that any permit on the wrong side of a boundary shows.
    for structure, day, units in (
        ("single_family", date(2023, 1, 1), 1), ("single_family", date(2023, 1, 2), 2),
        ("two_to_four", date(2023, 1, 1), 4), ("two_to_four", date(2023, 1, 2), 8),
        ("five_plus", july(2022), 16), ("five_plus", date(2022, 7, 2), 32),
        ("mobile_home", NOW, 64), ("mobile_home", date(2023, 7, 2), 128),
        ("single_family", date(2022, 1, 1), 256), ("single_family", date(2019, 10, 1), 512),
        ("single_family", date(2019, 10, 2), 1024),
    ):  # fmt: skip
        add("housing_changes", "a", day, kind="permit", structure=structure, units=units)
    add("housing_changes", "a", date(2022, 9, 1), kind="demolition", units=10)
    add("housing_changes", "b", date(2023, 6, 30), period_start=july(2022), kind="completion", units=73)
    add("housing_changes", "b", date(2022, 5, 1), kind="permit", structure="single_family", units=500)
    add("housing_changes", "b", date(2021, 5, 1), kind="permit", structure="single_family", units=50)
    add(
        "annexations",
        effective_date=date(2023, 2, 1),
        from_area_id="c",
        to_area_id="b",
        housing_units=20,
        household_population=55,
    )
    add(
        "annexations",
        effective_date=date(2021, 2, 1),
        from_area_id="d",
        to_area_id="c",
        housing_units=5,
        household_population=14,
    )

    for county in "CD":
        for age, people in ((0, 10), (5, 12), (12, 8), (18, 50), (65, 20)):
            add("postcensal_characteristics", county, july(end.year - 1), age=age, population=people)
        for year in range(2017, 2025):
            add("indicators", county, date(year, 6, 30), indicator="births", value=200 + 10 * (year - 2018))
        for indicator, month, values in (
            ("deaths_to_births", (2022, 7), (10, 5, 5)), ("school_enrollment", (2021, 10), (3000, 2950, 2950)),
            ("scholarship_students", (2021, 9), (100, 300, 300)), ("driver_licenses", (2022, 7), (9000, 9180, 9180)),
            ("medicare_enrollment", (2022, 6), (2000, 2100, 2100)),
        ):  # fmt: skip
            for later, value in enumerate(values):
                add("indicators", county, date(month[0] + later, month[1], 1), indicator=indicator, value=value)
        add("indicators", county, date(2023, 1, 1), indicator="driver_licenses", value=1)


@pytest.fixture(scope="module")
def built(new_project):
    inputs = Inputs()
    add_study(inputs, "oeo")
    add_study(
        inputs,
        "custom",
        five_plus_lag=6,
        built_share=1,
        mobile_home_share=0.5,
        scholarship_share=0,
        housing_weight=0.75,
    )
    return new_project().build(inputs)


def now(**figures):
    return {(area, NOW): value for area, value in figures.items()}


BUILT = 0.98 * (1 + 4 + 16) + 64 - 10
# B.6: last year, plus the year's units times persons per unit, plus annexed people. b's fiscal year counts wholly.
UNCONTROLLED = {"a": 10400 + BUILT * 10250 / 4100, "b": 6100 + 73 * 2 + 55, "c": 3050 - 55, "d": 910}
GROWTH = 0.1 * 1145 / 1090 + 0.2 * 3070 / 3040 + 0.5 * 1.02 + 0.2 * 1.05


def test_group_quarters_count_only_facilities_with_both_figures(built):
    assert built.step("oeo", "A.4 group quarters", GQ) == now(a=500 + 70 + 30, b=0, c=120, d=100)
    assert "only one of the two dates" in built.issues("oeo")["special_treatment"]
    assert built.one("select rule from marts.estimate_steps where (study_id, area_id, step) = ('oeo', 'd', 'A.4 group quarters')") == (
        "held at the base: its base is under review"
    )


def test_housing_stock_lags_permits_and_moves_annexed_units_across_counties(built):
    expected = now(a=4100 + BUILT + 0.98 * (256 + 1024), b=3000 + 73 + 49 + 20, c=1000 - 20 + 5, d=295)
    assert built.step("oeo", "B.3 stock with annexations", "housing_units") == close_to(expected)


def test_uncontrolled_households(built):
    assert built.step("oeo", "B.6 uncontrolled", HH) == close_to(now(**UNCONTROLLED))


def test_composite(built):
    assert_matches(built.step("oeo", "C.3 age group", "population_0_4"), now(C=1700 * 1145 / 1090))
    assert_matches(built.step("oeo", "C.3 age group", "population_5_17"), now(C=3400 * 3070 / 3040))
    assert built.step("oeo", "C.3 composite") == close_to(now(C=17000 * GROWTH, D=4260 * GROWTH))


def test_step_c4_adds_this_years_adjustments_to_c3_not_to_itself(built):
    assert built.step("oeo", "C.4 late adjustments") == close_to(now(C=17000 * GROWTH + 70, D=4260 * GROWTH))


def test_control_and_sums(built):
    by_housing = UNCONTROLLED["a"] + UNCONTROLLED["b"]
    control = (by_housing + 17000 * GROWTH + 70 - 600) / 2
    other = (2995 + 910 + 4260 * GROWTH - 220) / 2
    assert built.step("oeo", "D.2 control", HH) == close_to(now(C=control, D=other))
    assert_matches(built.step("oeo", "D.3 control factor", "control_factor"), now(C=control / by_housing))
    assert_matches(built.estimates("oeo", "population_unrounded"), now(a=UNCONTROLLED["a"] * control / by_housing + 600))
    assert_matches(built.estimates("oeo"), now(C=round(control) + 600, S=round(control) + round(other) + 820))


def test_a_study_overrides_the_published_rates(built):
    change = 1 + 4 + 32 + 32 - 10
    assert_matches(built.step("custom", "B.4 change in the year", "household_change"), now(a=(change + 16) * 2.5))
    composite = 4260 * (GROWTH + 0.2 * (2950 / 3000 - 3070 / 3040))
    assert_matches(built.step("custom", "D.2 control", HH), now(D=0.75 * 3905 + 0.25 * (composite - 220)))
