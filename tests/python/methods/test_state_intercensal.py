"""SDO, MAG and OFM step by step against the reference, on uneven growth, decline, a special census and a leap day."""

import random
from datetime import date

import pytest
import reference as ref
from harness import C2000, C2010, assert_matches, close_to, july

JULYS = [july(year) for year in range(2000, 2011)]
APRILS = [date(year, 4, 1) for year in range(2001, 2011)]
LEAP, SPECIAL, FOUNDED = date(2004, 2, 29), date(2005, 9, 1), date(2003, 3, 31)
COUNTY = {"C": None, "grows": "C", "falls": "C", "rest": "C"}
rng = random.Random(11)


def walk(first, low, high, days):
    return {day: (first := round(first * rng.uniform(low, high))) for day in days}


PEOPLE = {"grows": (5000, 9100), "falls": (8000, 6900), "rest": (20000, 23000), "far": (3000, 3300)}
SERIES = {
    area: walk(PEOPLE[area][0], *pace, sorted([*JULYS, LEAP]))
    for area, pace in {"grows": (1, 1.1), "falls": (0.97, 1), "rest": (0.99, 1.03), "far": (1, 1.02)}.items()
}
COUNTY_SERIES = walk(33000, 1, 1.03, sorted([*JULYS, LEAP]))
STATE_CONTROL = walk(36000, 1.005, 1.02, sorted([*JULYS[:-1], LEAP]))
HOUSING = {"grows": (2000, 3800), "falls": (3500, 3400), "rest": (8000, 9500)}
COMPLETED = {
    area: {day: rng.randrange(most) for day in [C2000, LEAP, *JULYS, C2010]} for area, most in (("grows", 250), ("falls", 9), ("rest", 200))
}
# Housing units, occupied units, group quarters and household population at each count.
COUNTS = {
    "grows": {C2000: (2000, 1900, 50, 4950), SPECIAL: (2900, 2700, 60, 6800), C2010: (3800, 3500, 80, 9020)},
    "falls": {C2000: (3500, 3200, 300, 7700), C2010: (3400, 2900, 200, 6700)},
    "rest": {C2000: (8000, 7500, 0, 20000), C2010: (8300, 7700, 0, 20100)},
    "new": {FOUNDED: (1000, 950, 20, 2500), C2010: (1200, 1120, 25, 2875)},
}
OFM = ["housing_units", "occupied_units", "group_quarters_population", "household_population"]
YEARLY = {
    area: {
        measure: walk(first, *((0.98, 1) if area == "falls" else (1, 1.04)), [day for day in APRILS if day > min(counts)])
        for measure, first in zip(OFM[:3], counts[min(counts)], strict=False)
    }
    for area, counts in COUNTS.items()
}


def add_built(inputs):
    add = inputs.study("sdo", "arizona_sdo", {"S": None} | COUNTY | {"C": "S", "D": "S", "far": "D"}, nested_controls="scaled")
    for row in inputs.tables["areas"]:
        row["part_of"] = "Twin" if row["area_id"] in ("falls", "far") else None
    for area, series in (SERIES | {"C": COUNTY_SERIES}).items():
        for day, value in zip((C2000, C2010), PEOPLE.get(area, ()), strict=False):
            add("census_counts", area, day, population=value)
        for day, value in series.items():
            add("postcensal_estimates", area, day, population=value)
    add("census_counts", "grows", SPECIAL, kind="special", population=7400)
    for day, value in STATE_CONTROL.items():
        add("control_totals", "D", day, population=3000)
        add("control_totals", "S", day, population=value)

    add = inputs.study("mag", "maricopa_mag", COUNTY)
    for area, housing in HOUSING.items():
        for day, people, units in zip((C2000, C2010), PEOPLE[area], housing, strict=True):
            add("census_counts", area, day, population=people, housing_units=units)
        for day, units in COMPLETED[area].items():
            add("housing_changes", area, day, kind="completion", units=units)
    add("control_totals", "C", july(2005), population=36001)

    add = inputs.study("mag_edges", "maricopa_mag", {"C": None, "bare": "C", "razed": "C", "spread": "C"})
    for area, counts in {
        "bare": (0, 0, 300, 100),
        "razed": (300, 100, 120, 40),
        "spread": (200, 100, 400, 200),
    }.items():
        add("census_counts", area, C2000, population=counts[0], housing_units=counts[1])
        add("census_counts", area, C2010, population=counts[2], housing_units=counts[3])
    add("housing_changes", "bare", july(2003), kind="completion", units=80)
    add("housing_changes", "razed", july(2008), kind="completion", units=60)
    add("housing_changes", "spread", date(2004, 12, 31), period_start=date(2004, 1, 1), kind="completion", units=61)

    add = inputs.study("ofm", "washington_ofm", COUNTY | {"new": "C"}, special_censuses="anchors")
    for area, counts in COUNTS.items():
        for day, figures in counts.items():
            kind = {SPECIAL: {"kind": "special"}, FOUNDED: {"kind": "incorporation", "from_area_id": "rest"}}.get(day, {})
            add("census_counts", area, day, **kind, **dict(zip(OFM, figures, strict=True)))
        for day in YEARLY[area]["housing_units"]:
            row = {measure: series[day] for measure, series in YEARLY[area].items()}
            if area == "rest" and day > FOUNDED:
                row = {measure: value + YEARLY["new"][measure][day] for measure, value in row.items()}
            add("postcensal_estimates", area, day, **row)

    add = inputs.study("ofm_adjusted", "washington_ofm", {"a": None})
    add("census_counts", "a", C2000, occupied_units=100, household_population=250, group_quarters_population=40)
    add("census_counts", "a", C2010, occupied_units=100, household_population=250, group_quarters_population=40)
    add(
        "census_counts",
        "a",
        C2010,
        kind="special",
        occupied_units=110,
        household_population=270,
        group_quarters_population=40,
    )
    add("census_adjustments", "a", C2000, reason="annexation", occupied_units=10, household_population=25)
    add("census_adjustments", "a", C2010, reason="correction", population=15)
    add(
        "census_adjustments",
        "a",
        C2010,
        reason="reclassified",
        occupied_units=10,
        household_population=15,
        group_quarters_population=-15,
    )
    for day in (APRILS[4], C2010):
        add("postcensal_estimates", "a", day, occupied_units=100, group_quarters_population=40)


def test_sdo_steps(built):
    special = ref.closed(SERIES["grows"], 5000, 7400, C2000, SPECIAL)
    assert built.step("sdo", "closed to the special census") == close_to(ref.by_area_and_date({"grows": special}))
    spliced = SERIES | {"grows": SERIES["grows"] | {day: value for day, value in special.items() if day != SPECIAL}}
    decade = {area: ref.closed(series, *PEOPLE[area], C2000, C2010) for area, series in spliced.items()}
    decade["C"] = ref.closed(COUNTY_SERIES, 33000, 39000, C2000, C2010)
    assert_matches(built.step("sdo", "closed over the decade"), ref.by_area_and_date(decade), others=[("grows", SPECIAL)])
    benched = {}
    for day, state in STATE_CONTROL.items():
        counties = ref.scaled({"C": decade["C"][day], "D": 3000}, state)
        places = ref.scaled({area: decade[area][day] for area in HOUSING}, counties["C"]) | {"far": counties["D"]}
        benched |= {(area, day): value for area, value in places.items()}
        assert built.estimates("sdo")["S", day] == state
    assert_matches(built.step("sdo", "benched"), benched, others=[(area, day) for area in HOUSING for day in (C2000, C2010)])


def test_sdo_step_2_runs_to_the_special_census_not_to_the_printed_3652_days(built):
    day, ratio = july(2005), 7400 / ref.read_at(SERIES["grows"], SPECIAL)
    actual = built.step("sdo", "closed to the special census")["grows", day]
    assert actual == close_to(SERIES["grows"][day] * ratio ** (1917 / 1979))
    assert abs(actual - SERIES["grows"][day] * ratio ** (1917 / 3652)) > 10


def test_sdo_ratio_is_count_over_estimate_not_as_its_text_says(built):
    day, q1 = july(2009), ref.read_at(SERIES["falls"], C2010)
    actual = built.step("sdo", "closed over the decade")["falls", day]
    assert actual == close_to(SERIES["falls"][day] * (6900 / q1) ** (3378 / 3652))
    assert abs(actual - SERIES["falls"][day] * (q1 / 6900) ** (3378 / 3652)) > 10


def test_a_place_split_between_counties_is_also_given_whole(built):
    assert built.one(
        "select population, parts, has_every_part from marts.whole_place_estimates where place = 'Twin' and estimate_date = ?",
        C2000,
    ) == (11000, 2, True)


def mag_steps(area):
    (p0, p1), (h0, h1) = PEOPLE[area], HOUSING[area]
    days = [C2000, *JULYS[:-1], C2010]

    def completed(after, until):
        return sum(units for day, units in COMPLETED[area].items() if after < day <= until)

    forward = {day: p0 / h0 * (h0 + completed(C2000, day)) for day in days}
    backward = {day: p1 / h1 * (h1 - completed(day, C2010)) for day in days}
    f = {day: (day - C2000).days / 3652 for day in days}
    forward_closed = {day: forward[day] * (p1 / forward[C2010]) ** f[day] for day in days}
    backward_closed = {day: backward[day] * (p0 / backward[C2000]) ** (1 - f[day]) for day in days}
    return {
        "forward postcensal": forward,
        "backward postcensal": backward,
        "forward closed": forward_closed,
        "backward closed": backward_closed,
        "merged": {day: forward_closed[day] * (1 - f[day]) + backward_closed[day] * f[day] for day in days},
    }


@pytest.mark.parametrize("step", ["forward postcensal", "backward postcensal", "forward closed", "backward closed", "merged"])
def test_mag_steps(built, step):
    assert built.step("mag", step) == close_to(ref.by_area_and_date({area: mag_steps(area)[step] for area in HOUSING}))


def test_mag_benches_to_the_county(built):
    expected = ref.scaled({(area, july(2005)): mag_steps(area)["merged"][july(2005)] for area in HOUSING}, 36001)
    assert built.step("mag", "benched") == close_to(expected)


def test_mag_step_4_closes_on_the_opening_census_where_the_printed_ratio_would_change_nothing(built):
    assert abs(built.step("mag", "backward postcensal")["grows", C2000] - 5000) > 10
    assert built.step("mag", "backward closed")["grows", C2000] == 5000


def test_mag_step_5_lies_between_its_two_series_where_the_printed_weight_would_not(built):
    forward, backward, merged = (built.step("mag", step)["grows", july(2001)] for step in ("forward closed", "backward closed", "merged"))
    assert min(forward, backward) < merged < max(forward, backward) < forward * (3652 - 456) / 456 + backward * 456 / 3652


def test_mag_replaces_a_series_that_cannot_be_made_with_the_straight_line_and_says_so(built):
    f = 1917 / 3652
    assert built.step("mag_edges", "forward closed")["bare", july(2005)] == close_to(300 * f)
    assert built.step("mag_edges", "backward closed")["razed", july(2005)] == close_to(300 - 180 * f)
    reported = built.issues("mag_edges")["special_treatment"]
    assert "no housing at the opening census" in reported
    assert "the stock would be negative" in reported


def test_completions_for_a_period_are_spread_over_its_days(built):
    assert built.step("mag_edges", "forward stock", "housing_units")["spread", july(2004)] == close_to(100 + 61 * 183 / 366)


def years(day):
    year = day.year - (day < date(day.year, 4, 1))
    return year + ref.share(day, date(year, 4, 1), date(year + 1, 4, 1))


def ofm_steps(area):
    counts, anchors = COUNTS[area], sorted(COUNTS[area])
    steps = {name: {} for name in [*OFM, "persons_per_household", "population", "occupancy_rate"]}
    for day in YEARLY[area]["housing_units"]:
        a, b = max(d for d in anchors if d < day), min(d for d in anchors if d >= day)
        f = (years(day) - years(a)) / (years(b) - years(a))
        for at, measure in enumerate(OFM[:3]):
            series = {anchors[0]: counts[anchors[0]][at]} | YEARLY[area][measure]
            ratios = [counts[d][at] / (ref.read_at(series, d) or 1) for d in (a, b)]
            steps[measure][day] = series[day] * ref.line(*ratios, f)
        steps["persons_per_household"][day] = size = ref.line(*(counts[d][3] / counts[d][1] for d in (a, b)), f)
        steps["household_population"][day] = households = size * steps["occupied_units"][day]
        steps["population"][day] = households + steps["group_quarters_population"][day]
        steps["occupancy_rate"][day] = steps["occupied_units"][day] / steps["housing_units"][day]
    return steps


@pytest.mark.parametrize(
    ("step", "measure"),
    [
        *(("closed", measure) for measure in OFM[:3]),
        ("household size", "persons_per_household"),
        ("household population", "household_population"),
        ("total population", "population"),
        ("occupancy rate", "occupancy_rate"),
    ],
)
def test_ofm_steps(built, step, measure):
    anchors = [("falls", C2000), ("grows", C2000), ("rest", C2000), ("new", date(2003, 3, 31)), ("grows", SPECIAL)]
    assert_matches(built.step("ofm", step, measure), ref.by_area_and_date({area: ofm_steps(area)[measure] for area in COUNTS}), anchors)


def test_ofm_is_siegel_and_swansons_printed_equation_in_whole_years(built):
    q = YEARLY["falls"]["occupied_units"]
    expected = {("falls", day): q[day] * ((10 - t) * q[C2010] + t * 2900) / (10 * q[C2010]) for t, day in enumerate(APRILS, 1)}
    closed = {key: value for key, value in built.step("ofm", "closed", "occupied_units").items() if key[0] == "falls"}
    assert_matches(closed, expected, others=[("falls", C2000)])


def test_ofm_with_anchors_passes_through_a_special_census_and_a_new_city_has_no_earlier_rows(built):
    assert built.step("ofm", "total population")["grows", SPECIAL] == close_to(6860)
    assert min(day for area, day in built.estimates("ofm") if area == "new") == APRILS[2]
    assert "counted_twice" not in built.issues("ofm")


def test_ofm_adjusts_both_censuses(built):
    # Occupied units: 100 x (1.1 + 1.2) / 2. Size: 2.5 at both counts. Group quarters: 40 x (1 + 25 / 40) / 2 = 32.5.
    assert built.estimates("ofm_adjusted", "population_unrounded") == close_to(
        {("a", C2000): 315, ("a", APRILS[4]): 320, ("a", C2010): 325}
    )
