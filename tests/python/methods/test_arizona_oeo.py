"""Arizona's composite, worked by hand for two counties."""

from harness import assert_matches, close_to
from two_counties import GQ, HH, NOW, add_study


def add_built(inputs):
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


def rows_of(areas):
    return [(area, NOW) for area in areas]


def now(**figures):
    return {(area, NOW): value for area, value in figures.items()}


BUILT = 0.98 * (1 + 4 + 16) + 64 - 10
# B.6: last year, plus the year's units times persons per unit, plus annexed people. b's fiscal year counts wholly.
UNCONTROLLED = {"a": 10400 + BUILT * 10250 / 4100, "b": 6100 + 73 * 2 + 55, "c": 3050 - 55, "d": 910}
GROWTH = 0.1 * 1145 / 1090 + 0.2 * 3070 / 3040 + 0.5 * 1.02 + 0.2 * 1.05


def test_group_quarters_count_only_facilities_with_a_figure_at_the_census(built):
    assert built.step("oeo", "A.4 group quarters", GQ) == now(a=500 + 70 + 30, b=0, c=120, d=100)
    assert "new home in a has up to 77 people" in built.questions("oeo")["no_census_report"]
    assert built.one("select rule from marts.estimate_steps where (study_id, area_id, step) = ('oeo', 'd', 'A.4 group quarters')") == (
        "held at the base: its base is under review"
    )


def test_housing_stock_lags_permits_and_moves_annexed_units_across_counties(built):
    expected = now(a=4100 + BUILT + 0.98 * (256 + 1024), b=3000 + 73 + 49 + 20, c=1000 - 20 + 5, d=295)
    assert built.step("oeo", "B.3 stock with annexations", "housing_units") == close_to(expected)


def test_uncontrolled_households(built):
    assert built.step("oeo", "B.6 uncontrolled", HH) == close_to(now(**UNCONTROLLED))


def test_composite(built):
    assert_matches(built.step("oeo", "C.3 age group", "population_0_4"), now(C=1700 * 1145 / 1090), others=rows_of("D"))
    assert_matches(built.step("oeo", "C.3 age group", "population_5_17"), now(C=3400 * 3070 / 3040), others=rows_of("D"))
    assert built.step("oeo", "C.3 composite") == close_to(now(C=17000 * GROWTH, D=4260 * GROWTH))


def test_step_c4_adds_this_years_adjustments_to_c3_not_to_itself(built):
    assert built.step("oeo", "C.4 late adjustments") == close_to(now(C=17000 * GROWTH + 70, D=4260 * GROWTH))


def test_control_and_sums(built):
    by_housing = UNCONTROLLED["a"] + UNCONTROLLED["b"]
    control = (by_housing + 17000 * GROWTH + 70 - 600) / 2
    other = (2995 + 910 + 4260 * GROWTH - 220) / 2
    assert built.step("oeo", "D.2 control", HH) == close_to(now(C=control, D=other))
    assert_matches(built.step("oeo", "D.3 control factor", "control_factor"), now(C=control / by_housing), others=rows_of("D"))
    assert_matches(
        built.estimates("oeo", "population_unrounded"), now(a=UNCONTROLLED["a"] * control / by_housing + 600), others=rows_of("SCDbcd")
    )
    assert_matches(built.estimates("oeo"), now(C=round(control) + 600, S=round(control) + round(other) + 820), others=rows_of("Dabcd"))


def test_a_study_overrides_the_published_rates(built):
    change = 1 + 4 + 32 + 32 - 10
    assert_matches(built.step("custom", "B.4 change in the year", "household_change"), now(a=(change + 16) * 2.5), others=rows_of("bcd"))
    composite = 4260 * (GROWTH + 0.2 * (2950 / 3000 - 3070 / 3040))
    assert_matches(built.step("custom", "D.2 control", HH), now(D=0.75 * 3905 + 0.25 * (composite - 220)), others=rows_of("C"))
