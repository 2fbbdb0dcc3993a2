"""A change moves the figures of the parents that its areas lay in on its day, or is refused. Each figure is worked by hand."""

import pytest
from county_histories import History
from harness import C2010, C2020, Inputs, july
from small_studies import Places

EARLY = july(2011)
SEEDS = [seed for seed in range(48) if seed % 6]  # in the others a county lacks its control
BARE_SEEDS = [*range(48), 2658, 4002, 5028]  # in the last three, that county also passes for a new one
ANNEXED = [(2016, "a", "a", 0.9), (2016, "a", "c", 0.1)]  # c is in the county R
AFTER = {"a": 900, "c": 1100}
ENLARGED = [(2018, "D", "D", 0.5), (2018, "D", "A", 0.5)]
TOWNS = {"a": "A", "b": "A", "d": "D"}
SLIVER = [(2018, "D", "D", 0.96), (2018, "D", "A", 0.04, {"to_area_status": "existing"})]
SLIVER_TOWNS = {"a": 2000, "b": 80, "d": 1920}


def study(inputs, name, parents, changes, controls, last=AFTER, counted=None):
    """Each town is counted as 1,000 unless `counted` says otherwise, and nobody is born, dies or moves house."""
    parents = {"c": "R"} | parents
    tree = {"S": None} | {area: "S" for area in parents.values() if area and area != "S"} | parents
    places = Places(inputs, f"past: {name}", "arizona_sdo", C2010, C2020, tree)
    for year, giver, taker, share, *stated in changes:
        row = {"from_area_id": giver, "to_area_id": taker} | dict(*stated)
        row = {column: places.id(text) if column.endswith("_id") else text for column, text in row.items()}
        places.add("area_changes", None, None, effective_date=july(year), share=share, **row)
    for area, people in controls.items():
        places.add("control_totals", area, EARLY, population=people)
    first = {town: 1000 for town in parents if town.islower()} | (counted or {})
    for counted_on, estimated_on, figures in ((C2010, EARLY, first), (C2020, C2020, first | last)):
        for town, people in figures.items():
            if people and (town.islower() or counted_on == C2010):
                places.add("census_counts", town, counted_on, population=people)
            if people and town.islower():
                places.add("postcensal_estimates", town, estimated_on, population=people)
    return places


def lying_in(county):
    return [ANNEXED[0], (*ANNEXED[1], {"from_parent_id": county})]


REGIONS = {"Q": "East", "R": "West", "a": "Q", "b": "Q"}
RETIRED = {"last": {"a": 0, "c": 2000}, "counted": {"a": 1000}}
BUILT = {
    # The parents, the changes and the controls; then the towns in 2011, on the boundaries of 2020.
    "split before a move": (
        ({"a": "A", "b": "B"}, [(2013, "Q", "A", 0.5), (2013, "Q", "B", 0.5), *ANNEXED], {"Q": 2000, "R": 1000}),
        AFTER,
    ),
    "split before a move and after": (
        (
            {"a": "A", "b": "B", "d": "D"},
            [(2013, "Q", "P", 2 / 3), (2013, "Q", "D", 1 / 3), *ANNEXED, (2018, "P", "A", 9 / 19), (2018, "P", "B", 10 / 19)],
            {"Q": 3000, "R": 1000},
        ),
        AFTER | {"b": 1000, "d": 1000},
    ),
    "split twice after a move": (
        (
            {"a": "A", "b": "B", "d": "D"},
            [*ANNEXED, (2017, "Q", "P", 19 / 29), (2017, "Q", "D", 10 / 29), (2018, "P", "A", 9 / 19), (2018, "P", "B", 10 / 19)],
            {"Q": 3000, "R": 1000},
        ),
        AFTER | {"b": 1000, "d": 1000},
    ),
    "merged after a move": (
        ({"a": "A", "b": "A"}, [*ANNEXED, (2018, "Q", "A", 1)], {"Q": 1000, "A": 1000, "R": 1000}),
        AFTER | {"b": 1000},
    ),
    "renamed on the day of a move": (({"a": "A", "b": "A"}, [*ANNEXED, (2016, "Q", "A", 1)], {"Q": 2000, "R": 1000}), AFTER | {"b": 1000}),
    "enlarged, as its controls bear out": (
        (TOWNS, [(2013, "Q", "A", 1), *ANNEXED, *ENLARGED], {"Q": 1000, "D": 2000, "R": 1000}),
        AFTER | {"b": 1000, "d": 1000},
    ),
    "enlarged by others": (  # A has 1,190 - 100 + 1,000
        (TOWNS, [*lying_in("A"), *ENLARGED], {"A": 1190, "D": 2000, "R": 1000}),
        {"a": 990, "b": 1100, "d": 1000},
    ),
    "enlarged by the giver": (  # D has 2,190 - 100, and A takes 9/19 of that
        (TOWNS, [*lying_in("D"), (2018, "D", "D", 10 / 19), (2018, "D", "A", 9 / 19)], {"A": 1100, "D": 2190, "R": 1000}),
        {"a": 990, "b": 1100, "d": 1100},
    ),
    "enlarged by a sliver": (  # A has 2,280 - 100 + 100, which is a fifth more than its towns
        (TOWNS, [*ANNEXED, (2018, "D", "D", 0.9), (2018, "D", "A", 0.1)], {"A": 2280, "D": 1000, "R": 1000}),
        {"a": 1080, "b": 1200, "d": 900},
    ),
    "enlarged by a part of a town": (  # A has 2,240 - 100 + 500
        (
            TOWNS,
            [*ANNEXED, *ENLARGED, (2018, "d", "d", 0.5), (2018, "d", "b", 0.5)],
            {"A": 2240, "D": 1000, "R": 1000},
            AFTER | {"b": 1500, "d": 500},
        ),
        {"a": 990, "b": 1650, "d": 500},
    ),
    "enlarged, with a control of the state alone": ((TOWNS, [*ANNEXED, *ENLARGED], {"S": 4400}), {"a": 990, "b": 1100, "c": 1210}),
    "to another region, with its towns' rows": (
        (
            REGIONS,
            [*ANNEXED, (2016, "Q", "Q", 0.95), (2016, "Q", "R", 0.05)],
            {"East": 2000, "West": 1000, "Q": 2000, "R": 1000},
        ),
        AFTER | {"b": 1000},
    ),
    "to another region, by its towns' rows alone": (
        (REGIONS, [*ANNEXED, (2016, "Q", "Q", 0.95), (2016, "Q", "R", 0.05)], {"East": 2000, "West": 1000}),
        AFTER | {"b": 1000},
    ),
    "to another region, after it was renamed": (  # East has 3,300 - 2,000, and West 1,000 + 2,000
        (
            {"A": "East", "R": "West", "N": "West", "a": "N", "b": "N", "e": "A"},
            [(2013, "Q", "P", 1, {"to_area_status": "new"}), (2016, "P", "N", 1, {"from_parent_id": "East", "to_area_status": "new"})],
            {"East": 3300, "West": 1000, "Q": 2000},
            {},
        ),
        {"a": 1000, "b": 1000, "c": 1000, "e": 1300},
    ),
    "retired, and said to be of another county": (
        ({"b": "Q"}, [(2016, "a", "c", 1, {"from_parent_id": "Q"})], {"Q": 2000, "R": 1000}, *RETIRED.values()),
        {"b": 1000, "c": 2000},
    ),
    "retired within its county": (({"b": "Q"}, [(2016, "a", "c", 1)], {"Q": 1100, "R": 2200}, *RETIRED.values()), {"b": 1100, "c": 2200}),
    "moved after the study, and said to be": (
        (
            TOWNS,
            [(2023, "D", "D", 0.5), (2023, "D", "A", 0.5), (2023, "a", "a", 1, {"from_parent_id": "D"})],
            {"A": 1000, "D": 2200},
            {},
        ),
        {"a": 1100, "b": 1000, "d": 1100},
    ),
    "older, with a neighbour that was renamed": (  # Q's control is only a part of A's, and is left unused
        ({"a": "A", "b": "A"}, [(2013, "Q", "P", 1), (2016, "P", "A", 1, {"to_area_status": "existing"})], {"Q": 1000}, {}),
        {"a": 1000, "b": 1000},
    ),
}
REFUSED = {
    # The same; then the check, and what it must say.
    "enlarged by one town or another": (
        (TOWNS, [*ANNEXED, *ENLARGED], {"A": 1190, "D": 2000, "R": 1000}),
        ("unknown_parent", ":a may have lain in {A} or in {D}", "by 50 more people", "from_parent_id"),
    ),
    "enlarged by a part of a town and a whole one": (
        (
            TOWNS,
            [*ANNEXED, (2018, "D", "D", 5 / 19), (2018, "D", "A", 14 / 19), (2018, "d", "d", 0.5), (2018, "d", "b", 0.5)],
            {"A": 1000, "D": 2000, "R": 1000},
            AFTER | {"b": 1500, "d": 500},
        ),
        ("unknown_parent", ":a may have lain in {A} or in {D}"),
    ),
    "retired from another county": (
        ({"b": "Q"}, [(2016, "a", "c", 1)], {"Q": 2100, "R": 1050}, *RETIRED.values()),
        ("unknown_parent", "lain in {R} with its heir", "{Q} has its people"),
    ),
    "retired to two counties": (
        ({"b": "Q"}, [(2016, "a", "c", 0.6), (2016, "a", "b", 0.4)], {"Q": 2000, "R": 1000}, {"a": 0, "b": 1400, "c": 1600}, {"a": 1000}),
        ("unknown_parent", ":a may have lain in {R} or in {Q}"),
    ),
    "moved after the study": (
        (TOWNS, [(2023, "D", "D", 0.5), (2023, "D", "A", 0.5)], {"A": 1000, "D": 2200}, {}),
        ("unknown_parent", "from {D} to {A} on 2023-07-01, after the study"),
    ),
    "whole to another region, from a county without a figure": (
        (REGIONS | {"b": "R"}, [(2016, "Q", "Q", 0.5), (2016, "Q", "R", 0.5)], {"East": 2000, "West": 1000}, {}),
        ("missing_census", "A share of {Q} crossed"),
    ),
    "to another region, from a county of which one piece has a figure": (
        (
            {"Q": "East", "A": "East", "R": "West", "N": "West", "a": "N", "b": "N", "d": "Q", "e": "A"},
            [
                (2013, "Q", "Q", 0.5),
                (2013, "Q", "P", 0.5, {"to_area_status": "existing"}),
                (2016, "P", "N", 1, {"from_parent_id": "East"}),
            ],
            {"East": 4000, "West": 1000, "Q": 2000},
            {},
        ),
        ("missing_census", "A share of {P} crossed"),
    ),
    "to another region, from a county that absorbed one without a figure": (
        (
            {"A": "East", "R": "West", "N": "West", "a": "N", "b": "N", "e": "A"},
            [(2013, "Q", "P", 1), (2016, "P", "N", 1, {"from_parent_id": "East", "to_area_status": "new"})],
            {"East": 3000, "West": 1000},
            {},
            {"P": 1000},
        ),
        ("missing_census", "A share of {P} crossed", "census_counts"),
    ),
    "to another region, from a split county without a figure, beside a town's row": (
        (
            {"A": "East", "R": "West", "N": "West", "a": "A", "b": "N"},
            [(2016, "a", "a", 0.9), (2016, "a", "b", 0.1), (2016, "Q", "A", 0.45), (2016, "Q", "N", 0.55, {"from_parent_id": "East"})],
            {"East": 2000, "West": 1000},
            {"a": 900, "b": 1100},
        ),
        ("missing_census", "A share of {Q} crossed"),
    ),
    "merged twice, the second time into a county without a figure": (
        (
            {"a": "A", "b": "A", "d": "A"},
            [(2013, "Q", "D", 1), (2014, "D", "P", 1), (2016, "P", "A", 1)],
            {"Q": 1000, "D": 1000},
            {},
        ),
        ("unknown_receiver", "whether {P} had people", "to_area_status"),
    ),
    "said to be where it cannot have been": ((TOWNS, lying_in("D"), {}), ("conflicting_values", ":a cannot have lain in {D}")),
    "said to be in a town": (
        ({"b": "Q"}, [(2016, "a", "c", 1, {"from_parent_id": "b"})], {}, *RETIRED.values()),
        ("conflicting_values", ":a cannot have lain in {b}"),
    ),
    "said to be in two": (
        (TOWNS, [(*ANNEXED[0], {"from_parent_id": "A"}), lying_in("D")[1], *ENLARGED], {}),
        ("conflicting_values", "in both {A} and {D}"),
    ),
    "controlled without what it received": (
        (TOWNS, ENLARGED, {"A": 1000}, {}),
        ("series_gap", "{D} has no row", "50% short"),
    ),
    "said to be older, and controlled without a sliver": (
        (TOWNS, SLIVER, {"A": 2000}, {}, SLIVER_TOWNS),
        ("series_gap", "{D} has no row", "on its earlier boundaries", "boundaries_date"),
    ),
    "controlled without the county that it absorbed": (
        ({"a": "A", "b": "A"}, [(2016, "Q", "A", 1)], {"A": 1000}, {}),
        ("unknown_receiver", "whether {A} had people", "to_area_status"),
    ),
    "renamed, and enlarged by a town of another county": (
        ({"a": "Q", "e": "Q", "b": "A"}, [(2013, "P", "A", 1), (2016, "a", "b", 1)], {"P": 1000, "Q": 2000}, {"a": 0, "b": 2000}),
        ("unknown_receiver", "whether {A} had people"),
    ),
}


def add_built(inputs):
    for name, (arguments, _) in BUILT.items():
        study(inputs, name, *arguments)
    places = study(inputs, "school districts", {"a": "Q", "b": "Q"}, [(2016, "x", "x", 0.5), (2016, "x", "y", 0.5)], {"Q": 2000}, {})
    for district, county, people in (("x", "Q", 400), ("y", "R", 800)):
        places.add("areas", district, None, parent_id=places.id(county), geography="school district")
        places.add("census_counts", district, C2010, population=600)
        places.add("census_counts", district, C2020, population=people)
    places = study(inputs, "restated", TOWNS, SLIVER, {}, {}, SLIVER_TOWNS)
    places.add("control_totals", "A", EARLY, population=2288, boundaries_date=july(2018))
    for seed in SEEDS:
        History(seed).add_to(inputs, f"stated history {seed}", is_stated=True)


def add_refused(inputs):
    for name, (arguments, _) in REFUSED.items():
        study(inputs, name, *arguments)
    for seed in BARE_SEEDS:
        History(seed).add_to(inputs, f"bare history {seed}", is_stated=False)


def early(built, name, towns):
    estimates = built.estimates(name)
    return {town: estimates[f"{name}:{town}", EARLY] for town in towns}


@pytest.mark.parametrize("name", BUILT)
def test_a_move_is_of_the_parents_that_stood_there_on_its_day(built, name):
    assert early(built, f"past: {name}", BUILT[name][1]) == BUILT[name][1]


def test_a_change_of_overlapping_areas_moves_no_countys_figure(built):
    assert early(built, "past: school districts", "ab") == {"a": 1000, "b": 1000}


def test_a_control_on_the_later_boundaries_is_of_the_whole_county(built):
    assert early(built, "past: restated", "abd") == {"a": 2200, "b": 88, "d": 1920}


@pytest.mark.slow
def test_the_command_moves_figures_in_a_folder_of_totals_alone(new_project, popest):
    project, inputs, name = new_project(), Inputs(), "enlarged by others"
    study(inputs, name, *BUILT[name][0])
    popest(project, "build", inputs.write(project.folder / "inputs"))
    assert early(project, f"past: {name}", "abd") == BUILT[name][1]


@pytest.mark.parametrize("name", REFUSED)
def test_a_figure_that_cannot_be_moved_rightly_is_refused_with_its_remedy(refused, name):
    check, *phrases = REFUSED[name][1]
    said = refused.issues(f"past: {name}")[check]
    assert [phrase for phrase in phrases if phrase.format(**{code: f"past: {name}:{code}" for code in "ADPQRb"}) not in said] == []
    query = "select bool_and(severity = 'error' and (source_line is not null or check_name = 'series_gap')) from marts.input_issues"
    assert refused.one(f"{query} where (study_id, check_name) = (?, ?)", f"past: {name}", check)


@pytest.mark.parametrize("seed", SEEDS)
def test_towns_whose_rows_name_their_counties_end_with_their_own_people(built, seed):
    people = History(seed).people
    assert early(built, f"stated history {seed}", people) == pytest.approx(people, abs=1.5)


def test_towns_whose_rows_do_not_are_right_or_refused(refused):
    """The marts of a refused build are not made, so this reads the figures that would have gone into them."""
    figures = refused.lookup("select area_id, rounded from intermediate.int_popest__totals where estimate_date = ?", EARLY)
    refusals = {"unknown_parent", "unknown_receiver", "missing_census", "series_gap"}
    asked = [seed for seed in BARE_SEEDS if refusals & set(refused.issues(f"bare history {seed}"))]
    for seed in set(BARE_SEEDS) - set(asked):
        people = History(seed).people
        assert {town: figures[f"bare history {seed}:{town}"] for town in people} == pytest.approx(people, abs=1.5), seed
    assert 0 < len(asked) < 2 * len(BARE_SEEDS) / 3
