"""census_bureau, puerto_rico and bench on invented cases, each worked by hand or by the reference."""

import random
from datetime import date
from itertools import product

import pytest
import reference as ref
from harness import C2000, C2010, C2020, assert_matches, close_to, july

# Half of the 3,652 days have gone by, so Das Gupta's factor is a square root.
MID, JULY = date(2005, 4, 1), july(2010)
TWO = {"T": None, "a": "T", "b": "T"}
NATION = {"N": None, "S1": "N", "S2": "N", "a": "S1", "b": "S1", "c": "S2", "d": "S2"}
CELLS = [(sex, age) for sex in ("female", "male") for age in (0, 20, 65)]
DAYS = [july(2000), date(2004, 2, 29), july(2007), july(2009), JULY]


def totals(add, area, p0, p1, series, measure="population"):
    add("census_counts", area, C2000, **{measure: p0})
    add("census_counts", area, C2010, **{measure: p1})
    for day, value in series.items():
        add("postcensal_estimates", area, day, **{measure: value})


def cell(add, area, p0, p1, series, **labels):
    if p0 is not None:
        add("census_characteristics", area, C2000, population=p0, **labels)
        add("census_characteristics", area, C2010, population=p1, **labels)
    for day, value in series.items():
        add("postcensal_characteristics", area, day, population=value, **labels)


def random_cells():
    rng = random.Random(3)
    figures = {}
    for area in "abcd":
        for key in CELLS:
            size = rng.choice([0.6, 3, 40, 900, 900])
            draw = lambda size=size: round(size * rng.uniform(0.45, 1.5))  # noqa: E731
            figures[area, key] = (draw(), draw(), {day: draw() for day in DAYS})
    return figures


RANDOM = random_cells()


def add_built(inputs):
    for closure in ("das_gupta", "linear_ratio", "additive", "straight_line"):
        add = inputs.study(closure, "census_bureau", {"a": None}, closure=closure)
        totals(add, "a", 1000, 1440, {MID: 1100, C2010: 1000, JULY: 1010})

    add = inputs.study("adjusted", "census_bureau", {"a": None})
    totals(add, "a", 1000, 1440, {MID: 1100, C2010: 1000})
    add("census_adjustments", "a", C2000, reason="correction", population=210)

    add = inputs.study("ends_early", "census_bureau", {"a": None}, C2010, C2020, closure="additive")
    add("census_counts", "a", C2010, population=500)
    add("census_counts", "a", C2020, population=900)
    add("postcensal_estimates", "a", july(2018), population=600)
    add("postcensal_estimates", "a", july(2019), population=965)

    for study in ("components", "total_control", "component_control"):
        add = inputs.study(study, "census_bureau", TWO)
        for area in "ab":
            totals(add, area, 1000, 1440, {MID: 1100, C2010: 1000, JULY: 1010}, "household_population")
            totals(add, area, 100, 81, {MID: 100, C2010: 100, JULY: 500}, "group_quarters_population")
        if study != "components":
            quarters = {"group_quarters_population": 101} if study == "component_control" else {}
            add("control_totals", "T", MID, population=2961, **quarters)
        if study == "total_control":
            add("control_totals", "T", JULY, population=3162)

    add = inputs.study("top_series", "census_bureau", TWO)
    totals(add, "a", 100, 121, {MID: 100, C2010: 100})
    totals(add, "b", 100, 81, {MID: 100, C2010: 100})
    totals(add, "T", 200, 202, {MID: 300, C2010: 202})

    add = inputs.study("top_total", "census_bureau", TWO)
    for area in "ab":
        totals(add, area, 90, 90, {MID: 90, C2010: 90}, "household_population")
        totals(add, area, 10, 10, {MID: 10, C2010: 10}, "group_quarters_population")
    totals(add, "T", 200, 200, {MID: 300, C2010: 200})

    # A rare group is a third of a person in each county of two states, and nearly two thirds in the third's.
    counties = {f"c{number}": f"S{number % 3}" for number in range(150)}
    add = inputs.study("rare", "census_bureau", {"N": None, "S0": "N", "S1": "N", "S2": "N"} | counties)
    for number, (county, state) in enumerate(counties.items()):
        cell(add, county, int(state == "S2"), int(state != "S2"), {july(2003): 0, C2010: 0}, race="rare")
        for race in "xyz":
            cell(add, county, 50 + number, 70 + ord(race), {july(2003): 80 + number, C2010: 150}, race=race)

    add = inputs.study("quarters", "census_bureau", TWO)
    for area in "ab":
        for sex in ("female", "male"):
            cell(add, area, 500, 500, {MID: 500, C2010: 500, JULY: 510}, sex=sex, residence="household")
    cell(add, "a", 100, 44, {}, sex="female", residence="college")
    cell(add, "a", 0, 100, {}, sex="male", residence="college")
    cell(add, "a", None, None, {MID: 150, C2010: 100, JULY: 300}, residence="college")
    cell(add, "b", 70, 81, {}, sex="male", residence="prison")
    cell(add, "b", None, None, {MID: 50, C2010: 100, JULY: 5}, residence="prison")

    add = inputs.study("monthly", "census_bureau", TWO)
    months = {date(2005, month, 1): 1000 + month for month in range(1, 13)}
    for sex in ("female", "male"):
        cell(add, "T", 1000, 1440, months | {C2010: 1000}, sex=sex)
        for area in "ab":
            cell(add, area, 500, 720, {july(2005): 500, C2010: 500}, sex=sex)

    add = inputs.study("cell_control", "census_bureau", TWO)
    for sex, control in (("female", 901), ("male", 1099)):
        add("control_characteristics", "T", MID, sex=sex, population=control)
        for area in "ab":
            cell(add, area, 500, 500, {MID: 500, C2010: 500}, sex=sex)

    add = inputs.study("ages", "census_bureau", {"a": None})
    for age in (0, 1, 5, 10):
        cell(add, "a", 10, 10, {}, age=age)
    for age, value in ((0, 20), (5, 12), (7, 3), (10, 10)):
        cell(add, "a", None, None, {MID: value, C2010: 20 if age == 0 else 10 if age == 10 else 5}, age=age)

    add = inputs.study("random", "census_bureau", NATION)
    for (area, (sex, age)), figures in RANDOM.items():
        cell(add, area, *figures, sex=sex, age=age)

    add = inputs.study("island", "puerto_rico", TWO)
    cell(add, "T", 1000, 1440, {MID: 1100, C2010: 1000, JULY: 1060}, sex="female", age=0)
    cell(add, "a", 800, 400, {}, sex="female", age=0)
    cell(add, "b", 200, 1040, {}, sex="female", age=0)
    cell(add, "T", 100, 100, {MID: 90, C2010: 100, JULY: 90}, sex="male", age=0)
    cell(add, "a", 50, 80, {}, sex="male", age=0)
    cell(add, "b", 50, 20, {}, sex="male", age=0)

    add = inputs.study("nested", "bench", NATION)
    for area in "abcd":
        add("postcensal_estimates", area, MID, population=100)
        add("postcensal_estimates", area, july(2006), population=100.5)
    add("control_totals", "N", MID, population=501)
    add("control_totals", "S1", MID, population=201)


def cells(built, study, day, labels="sex", column="population_unrounded"):
    return built.lookup(
        f"select area_id, {labels}, {column} from marts.population_by_characteristic where study_id = ? and estimate_date = ?",
        study,
        day,
    )


@pytest.mark.parametrize(
    ("closure", "expected"),
    [("das_gupta", 1100 * 1.2), ("linear_ratio", 1100 * 1.22), ("additive", 1100 + 220), ("straight_line", 1220)],
)
def test_each_closure_at_mid_decade(built, closure, expected):
    assert built.estimates(closure, "population_unrounded") == close_to(
        {("a", C2000): 1000, ("a", MID): expected, ("a", C2010): 1440, ("a", JULY): 1440 * 1.01}
    )


def test_an_adjusted_opening_count_fades_over_the_decade(built):
    assert built.estimates("adjusted") == {("a", C2000): 1210, ("a", MID): 1452, ("a", C2010): 1440}  # 1100 x 1.1 x 1.2


def test_a_series_that_ends_early_carries_on_its_last_change(built):
    # One person a day for the 275 days to the census, in a decade of 3,653 days.
    assert built.one("select postcensal from marts.closure_errors where study_id = 'ends_early'") == close_to(1240)
    assert built.estimates("ends_early", "population_unrounded")["a", july(2019)] == close_to(965 - 340 * 3378 / 3653)
    assert "extrapolated" in built.issues("ends_early")["closing_estimate_inferred"]


def components(built, study, area, day):
    return built.estimates(study, "[household_population, group_quarters_population, population]")[area, day]


def test_households_and_group_quarters_are_closed_separately_and_the_latter_held_in_july(built):
    assert components(built, "components", "a", MID) == [1320, 90, 1410]
    assert components(built, "components", "a", JULY) == [1454, 81, 1535]


def test_a_control_on_the_total_scales_both_components_until_the_census_and_households_after(built):
    assert built.step("total_control", "benched", "group_quarters_population")["a", MID] == close_to(90 * 1.05)
    assert components(built, "total_control", "T", MID)[2] == 2961
    assert components(built, "total_control", "T", JULY) == [3000, 162, 3162]


def test_a_control_with_components_holds_for_each(built):
    assert components(built, "component_control", "T", MID) == [2860, 101, 2961]


def test_the_top_areas_own_closed_series_controls_the_leaves(built):
    assert [built.estimates("top_series")[area, MID] for area in "Tab"] == [300, 165, 135]


def test_a_top_series_without_components_controls_their_total(built):
    assert components(built, "top_total", "a", MID) == [135, 15, 150]


def test_rounding_leaves_a_states_small_group_within_two_people(built):
    drift = built.lookup(
        "select area_id, population - population_unrounded from marts.population_by_characteristic "
        "where study_id = 'rare' and race = 'rare' and estimate_date = '2003-07-01' and area_id like 'S%'"
    )
    assert len(drift) == 3
    assert max(map(abs, drift.values())) < 2


def test_group_quarters_close_by_type_and_their_cells_follow_the_straight_line(built):
    # College: 150 x sqrt(1.44) = 180, shared as the lines' 72 women and 50 men. Prison: 50 x sqrt(0.81) = 45.
    expected = {
        ("a", "female", "college"): 180 * 72 / 122,
        ("a", "male", "college"): 180 * 50 / 122,
        ("b", "male", "prison"): 45,
    }
    assert_matches(
        cells(built, "quarters", MID, "sex, residence", "population"),
        {key: round(value) for key, value in expected.items()},
        others=[*(("T", *key[1:]) for key in expected), *product("Tab", SEXES, ["household"])],
    )
    assert components(built, "quarters", "T", MID) == [2000, 225, 2225]
    assert components(built, "quarters", "T", JULY) == [2040, 144 + 81, 2265]


def test_the_top_area_has_every_month_and_the_leaves_their_own_dates(built):
    estimates = built.estimates("monthly", "population_unrounded")
    for month in set(range(1, 13)) - {7}:
        day = date(2005, month, 1)
        assert estimates["T", day] == close_to(2 * (1000 + month) * 1.44 ** ref.share(day, C2000, C2010))
        assert cells(built, "monthly", day).keys() == {("T", "female"), ("T", "male")}
    assert {day for area, day in estimates if area == "a"} == {C2000, july(2005), C2010}
    assert estimates["a", july(2005)] == close_to(1007 * 1.44 ** (1917 / 3652))


def test_control_characteristics_replace_the_top_areas_cells(built):
    assert_matches(
        cells(built, "cell_control", MID, column="population"), {("T", "female"): 901, ("T", "male"): 1099}, product("ab", SEXES)
    )


def test_ages_take_the_finest_common_grouping_and_say_so(built):
    assert cells(built, "ages", MID, "age") == close_to({("a", 0): 20, ("a", 5): 15, ("a", 10): 10})
    assert "begins at 7 joins the one at 5" in built.issues("ages")["ages_regrouped"]


SEXES = ("female", "male")
EVERY_ROW = list(product(["N", "S1", "S2", *"abcd"], {C2000, C2010, *DAYS}))


def summed(keys):
    p0, p1 = (sum(RANDOM[key][at] for key in keys) for at in (0, 1))
    return p0, p1, {day: sum(RANDOM[key][2][day] for key in keys) for day in DAYS}


def closed(keys):
    p0, p1, series = summed(keys)
    return ref.closed(series, p0, p1, C2000, C2010)


def raked_cells(built, day, seeds, above):
    areas = list(seeds)
    whole = cells(built, "random", day, "sex, age", "population")
    rows = [built.estimates("random")[area, day] for area in areas]
    fitted = ref.raked([seeds[area] for area in areas], rows, [whole[above, *key] for key in CELLS])
    return {(area, *key): fitted[i][j] for i, area in enumerate(areas) for j, key in enumerate(CELLS)}


@pytest.mark.parametrize("day", DAYS[:-1])
def test_the_five_steps_match_the_reference(built, day):
    nation = {key: closed([(area, key) for area in "abcd"])[day] for key in CELLS}
    counties = ref.scaled({area: closed([(area, key) for key in CELLS])[day] for area in "abcd"}, sum(nation.values()))
    assert_matches(built.estimates("random", "population_unrounded"), {(area, day): value for area, value in counties.items()}, EVERY_ROW)
    whole = cells(built, "random", day, "sex, age", "population")
    assert all(abs(whole["N", *key] - value) < 1 for key, value in nation.items())
    expected = raked_cells(built, day, {area: [closed([(area, key)])[day] for key in CELLS] for area in "abcd"}, "N")
    actual = cells(built, "random", day, "sex, age")
    assert {key: actual[key] for key in expected} == pytest.approx(expected, rel=1e-6)


def test_july_after_the_census_follows_its_own_section(built):
    def change(keys):
        _, p1, series = summed(keys)
        return p1, series[JULY], ref.read_at(series, C2010)

    nation = {key: p + q - q1 for key in CELLS for p, q, q1 in [change([(area, key) for area in "abcd"])]}
    counties = {area: p + p * (q - q1) / q1 for area in "abcd" for p, q, q1 in [change([(area, key) for key in CELLS])]}
    expected = {(area, JULY): value for area, value in ref.scaled(counties, sum(nation.values())).items()}
    assert_matches(built.estimates("random", "population_unrounded"), expected, EVERY_ROW)

    actual = cells(built, "random", JULY, "sex, age")
    states = {"S1": "ab", "S2": "cd"}
    seeds = {state: [sum(RANDOM[area, key][1] for area in areas) for key in CELLS] for state, areas in states.items()}
    assert all(abs(actual[key] - value) < 1 for key, value in raked_cells(built, JULY, seeds, "N").items())
    for state, areas in states.items():
        expected = raked_cells(built, JULY, {area: [RANDOM[area, key][1] for key in CELLS] for area in areas}, state)
        assert {key: actual[key] for key in expected} == pytest.approx(expected, rel=1e-6)


def test_each_cell_records_its_rule_and_each_table_its_fit(built):
    rules = {rule for (rule,) in built.rows("select distinct rule from marts.population_by_characteristic where study_id = 'random'")}
    assert {"das_gupta", "straight_line: postcensal is 0", "straight_line: closing count is 0 or 1"} <= rules
    assert built.one("select max(rounds) > 1, max(gap) <= 1e-9 from marts.raking_log") == (True, True)


def test_puerto_rico(built):
    # The Commonwealth's women are 1100 x 1.2 = 1320, and the municipios' straight lines 600 and 620.
    assert_matches(
        cells(built, "island", MID),
        {
            ("a", "female"): 1320 * 600 / 1220,
            ("b", "female"): 1320 * 620 / 1220,
            ("a", "male"): 90 * 0.65,
            ("b", "male"): 90 * 0.35,
        },
        others=product("T", SEXES),
    )
    # In July they are 1440 + 60, shared as at the census.
    assert_matches(cells(built, "island", JULY), {("a", "female"): 1500 * 400 / 1440, ("b", "male"): 18}, others=product("Tab", SEXES))
    assert [built.estimates("island")[area, MID] for area in "Tab"] == [1410, 649 + 59, 671 + 31]


def test_bench_keeps_a_lower_control_and_rounds_half_up_without_one(built):
    estimates = built.estimates("nested")
    assert [estimates[area, MID] for area in NATION] == [501, 201, 300, 101, 100, 150, 150]
    assert [estimates[area, july(2006)] for area in NATION] == [404, 202, 202, 101, 101, 101, 101]
    assert "2006-07-01" in built.issues("nested")["partly_controlled"]
