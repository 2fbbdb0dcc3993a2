"""Whether an earlier figure of a merged county is of all of it, by how near other figures come to their towns. Each is worked by hand."""

import pytest
from county_mergers import CONTROLLED, PARTIAL, WHOLE, Merger
from harness import C2010, C2020, july
from small_studies import Places

EARLY = july(2011)
SEEDS = range(4)
RENAMED, SPLIT = [(2016, "Q", "R", 1)], [(2016, "Q", "Q", 0.67), (2016, "Q", "R", 0.33)]
HAMLETS = {"b": ("R", 9700), "c": ("R", 100), "d": ("R", 200)}
THIRD = {"a": ("Q", 2000), "b": ("R", 990), "c": ("R", 10)}


def study(inputs, name, towns, changes, controls, later=None):
    """`towns` has each town's county and people, and `later` those who differ in 2020. The county W has 1,000, and never changes."""
    towns = towns | {"w": ("W", 1000)}
    parents = {"S": None} | {county: "S" for county, _ in towns.values()} | {town: county for town, (county, _) in towns.items()}
    places = Places(inputs, f"short: {name}", "arizona_sdo", C2010, C2020, parents)
    for year, giver, taker, share, *status in changes:
        ends = {"from_area_id": places.id(giver), "to_area_id": places.id(taker)}
        places.add("area_changes", None, None, effective_date=july(year), share=share, **ends, to_area_status="".join(status))
    for county, people in controls.items():
        places.add("control_totals", county, EARLY, population=people)
    for town, (_, people) in towns.items():
        for counted, estimated, figure in ((C2010, EARLY, people), (C2020, C2020, (later or {}).get(town, people))):
            places.add("census_counts", town, counted, population=figure)
            places.add("postcensal_estimates", town, estimated, population=figure)


BUILT = {
    # The towns, the changes and the controls; then R's people, and whether a warning says that R was taken for new.
    "renamed, and as low as others": ((HAMLETS, RENAMED, {"Q": 9700, "W": 1010}), 9700, True),
    "renamed, and high by less than others may be": ((HAMLETS, RENAMED, {"Q": 10100, "W": 1010}), 10100, True),
    "renamed, and higher than others may be": ((HAMLETS, RENAMED, {"Q": 10600, "W": 1010}), 10600, True),
    "renamed, and high by less than a town": ((HAMLETS, RENAMED, {"Q": 10040, "W": 1000}), 10040, False),
    "renamed, and exact": ((HAMLETS, RENAMED, {"Q": 10000, "W": 1010}), 10000, False),
    "renamed, and low by less than a town": ((HAMLETS, RENAMED, {"Q": 9960, "W": 1000}), 9960, False),
    "renamed, and said to be": ((HAMLETS, [(*RENAMED[0], "new")], {"Q": 9700, "W": 1000}), 9700, False),
    "merged, and said to be": ((HAMLETS, [(*RENAMED[0], "existing")], {"Q": 9700, "W": 1000}), 10000, False),
    "restated, and as low as others": ((HAMLETS, RENAMED, {"R": 9700, "W": 990}), 9700, True),
    "restated, and higher than others may be": ((HAMLETS, RENAMED, {"R": 10600, "W": 990}), 10600, True),
    "split by a rounded share": ((THIRD, SPLIT, {"Q": 3000, "W": 1000}), 990, True),
    "split by a share of its own day": (  # R has 1,000 of 3,000 in 2010, and 1,000 of 3,500 in 2020
        (THIRD, [(2016, "Q", "Q", 0.7), (2016, "Q", "R", 0.3)], {"Q": 3000, "W": 1000}, {"a": 2500}),
        900,
        True,
    ),
}
REFUSED = {
    # The same; then the check, and what it must say.
    "merged into two hamlets": ((HAMLETS, RENAMED, {"Q": 9700, "W": 1000}), "unknown_receiver", "whether {R} had"),
    "merged into a hamlet, with no other control": ((HAMLETS, RENAMED, {"Q": 9900}), "unknown_receiver", "whether {R} had"),
    "renamed, and low as others are far": ((HAMLETS, RENAMED, {"Q": 9300, "W": 980}), "unknown_receiver", "whether {R} had"),
    "renamed, and low, with no other control": ((HAMLETS, RENAMED, {"Q": 9300}), "unknown_receiver", "whether {R} had"),
    "enlarged, and outgrown by its giver": (  # R has 300 more than its share in 2010, and none in 2020
        (HAMLETS | {"a": ("Q", 9700)}, [(2016, "Q", "Q", 0.5), (2016, "Q", "R", 0.5)], {"Q": 21000, "W": 1000}, {"a": 10000}),
        "unknown_receiver",
        "whether {R} had",
    ),
    "without two hamlets that it absorbed": ((HAMLETS, RENAMED, {"R": 9700, "W": 1000}), "unknown_receiver", "whether {R} had"),
    "without a county that came by way of another": (
        (
            {"a": ("R", 1000), "b": ("R", 1000), "c": ("R", 1000)},
            [(2012, "R", "R", 0.5), (2012, "R", "N", 0.5, "new"), (2015, "N", "P", 1), (2019, "P", "R", 1, "new")],
            {"R": 2000},
        ),
        "unknown_receiver",
        "whether {P} had",
    ),
    "without a sliver": (
        (HAMLETS | {"a": ("Q", 2700)}, [(2016, "Q", "Q", 0.9), (2016, "Q", "R", 0.1)], {"R": 9700, "W": 1000}),
        "series_gap",
        "300 people or 3% short",
    ),
    "without a sliver, and as low as others": (
        (HAMLETS | {"a": ("Q", 2700)}, [(2016, "Q", "Q", 0.9), (2016, "Q", "R", 0.1)], {"R": 9700, "W": 990}),
        "series_gap",
        "on its earlier boundaries",
    ),
    "without a sliver, and higher than others may be": (
        (HAMLETS | {"a": ("Q", 2700)}, [(2016, "Q", "Q", 0.9), (2016, "Q", "R", 0.1)], {"R": 10600, "W": 990}),
        "series_gap",
        "on its earlier boundaries",
    ),
}
ORDINARY = [(seed, kind, drift) for seed in SEEDS for kind in WHOLE for drift in (0, 0.01)]
LACKING = [(seed, kind, drift) for seed in SEEDS for kind in PARTIAL for drift in (0, 0.01)]


def add_built(inputs):
    for name, (arguments, _, _) in BUILT.items():
        study(inputs, name, *arguments)
    for drawn in ORDINARY:
        Merger(*drawn).add_to(inputs, name_of(*drawn))


def add_refused(inputs):
    for name, (arguments, _, _) in REFUSED.items():
        study(inputs, name, *arguments)
    for drawn in LACKING:
        Merger(*drawn).add_to(inputs, name_of(*drawn))


def name_of(seed, kind, drift):
    return f"merger {seed} {kind} {drift}"


@pytest.mark.parametrize("name", BUILT)
def test_a_figure_is_whole_unless_it_is_unusually_short(built, name):
    _, people, is_warned = BUILT[name]
    assert built.estimates(f"short: {name}")[f"short: {name}:R", EARLY] == people
    assert ("taken for new" in built.issues(f"short: {name}").get("assumed_receiver", "")) == is_warned


@pytest.mark.parametrize("name", REFUSED)
def test_one_that_may_be_of_a_part_is_refused_with_its_remedy(refused, name):
    _, check, phrase = REFUSED[name]
    said = refused.issues(f"short: {name}")[check]
    assert phrase.format(P=f"short: {name}:P", R=f"short: {name}:R") in said
    assert ("to_area_status" if check == "unknown_receiver" else "boundaries_date") in said


@pytest.mark.parametrize(("seed", "kind", "drift"), ORDINARY)
def test_a_new_county_keeps_its_share_of_a_control_that_drifts(built, seed, kind, drift):
    name, day = name_of(seed, kind, drift), CONTROLLED[0]
    assert built.estimates(name)[f"{name}:R", day] == pytest.approx(Merger(seed, kind, drift).right(day), abs=1)


@pytest.mark.parametrize(("seed", "kind", "drift"), LACKING)
def test_an_older_county_is_right_or_refused_or_else_hidden_by_the_drift_and_warned_of(refused, seed, kind, drift):
    name, day = name_of(seed, kind, drift), CONTROLLED[0]
    query = "select sum(rounded) from intermediate.int_popest__totals where starts_with(area_id, ?) and estimate_date = ?"
    is_right = refused.one(query, f"{name}:R-", day) == Merger(seed, kind, drift).right(day)
    told = {"unknown_receiver", "series_gap"} | ({"assumed_receiver"} if drift else set())
    assert is_right or told & set(refused.issues(name))
