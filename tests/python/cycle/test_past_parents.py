"""A change moves the figures of the parents that its areas lay in on its day, or is asked about. Each figure is worked by hand."""

import pytest
from harness import C2010, C2020, Inputs, july
from small_studies import Places

EARLY = july(2011)
ANNEXED = [(2016, "a", "a", 0.9), (2016, "a", "c", 0.1)]  # c is in the county R
AFTER = {"a": 900, "c": 1100}
NEW, EXISTING = {"to_area_status": "new"}, {"to_area_status": "existing"}
ENLARGED = [(2018, "D", "D", 0.5), (2018, "D", "A", 0.5, EXISTING)]
TOWNS = {"a": "A", "b": "A", "d": "D"}
SLIVER = [(2018, "D", "D", 0.96), (2018, "D", "A", 0.04, EXISTING)]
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
            if people and (town.islower() or town in last or counted_on == C2010):
                places.add("census_counts", town, counted_on, population=people)
            if people and (town.islower() or town in last):
                places.add("postcensal_estimates", town, estimated_on, population=people)
    return places


def lying_in(county):
    return [ANNEXED[0], (*ANNEXED[1], {"from_parent_id": county})]


def lay(year, **counties):
    return [(year, town, town, 1, {"from_parent_id": county}) for town, county in counties.items()]


REGIONS = {"Q": "East", "R": "West", "a": "Q", "b": "Q"}
RETIRED = ({"a": 0, "c": 2000}, {"a": 1000})
LATER_SPLIT = [(2023, "Q", "A", 0.5, NEW), (2023, "Q", "B", 0.5, NEW)]
HAMLET = {"a": "A", "b": "A"}, {"a": 9700, "b": 300}
RIGHT = {
    # The parents, the changes and the controls; then the towns in 2011, on the boundaries of 2020. Nothing is asked.
    "a part crosses": (({"a": "Q", "b": "Q"}, ANNEXED, {"Q": 2100, "R": 1100}), {"a": 947, "b": 1053, "c": 1200}),
    "split before a move": (
        ({"a": "A", "b": "B"}, [(2013, "Q", "A", 0.5, NEW), (2013, "Q", "B", 0.5, NEW), *ANNEXED], {"Q": 2000, "R": 1000}),
        AFTER,
    ),
    "split by a share that its towns put right": (  # A has 1,760 - 600
        ({"a": "A", "b": "B"}, [(2013, "Q", "A", 0.8, NEW), (2013, "Q", "B", 0.2, NEW)], {"Q": 2200}, {}),
        {"a": 1160, "b": 1040},
    ),
    "split as in the manual": (
        ({"a": "Q", "b": "N"}, [(2018, "Q", "Q", 0.7), (2018, "Q", "N", 0.3, NEW)], {"Q": 10200}, {}, {"a": 6000, "b": 4000}),
        {"a": 6140, "b": 4060},
    ),
    "split twice after a move": (
        (
            {"a": "A", "b": "B", "d": "D"},
            [*ANNEXED, (2017, "Q", "P", 0.7, NEW), (2017, "Q", "D", 0.3, NEW), (2018, "P", "A", 0.5, NEW), (2018, "P", "B", 0.5, NEW)],
            {"Q": 3000, "R": 1000},
        ),
        AFTER | {"b": 1000, "d": 1000},
    ),
    "merged after a move": (
        ({"a": "A", "b": "A"}, [*ANNEXED, (2018, "Q", "A", 1, EXISTING)], {"Q": 1000, "A": 1000, "R": 1000}),
        AFTER | {"b": 1000},
    ),
    "renamed on the day of a move": (
        ({"a": "A", "b": "A"}, [*ANNEXED, (2016, "Q", "A", 1, NEW)], {"Q": 2000, "R": 1000}),
        AFTER | {"b": 1000},
    ),
    "renamed, with its figures under the new code": (
        ({"a": "A", "b": "A"}, [*ANNEXED, (2018, "Q", "A", 1, NEW)], {"A": 2000, "R": 1000}),
        AFTER | {"b": 1000},
    ),
    "renamed, without an earlier figure": (({"a": "A", "b": "A"}, [(2016, "Q", "A", 1)], {"S": 3300}, {}), {"a": 1100}),
    "renamed, with a count that is only compared": ((HAMLET[0], [(2016, "Q", "A", 1)], {}, {}, {"Q": 1000}), {"a": 1000}),
    "renamed, and lower than its towns": ((HAMLET[0], [(2016, "Q", "A", 1, NEW)], {"Q": 9700}, {}, HAMLET[1]), {"a": 9409, "b": 291}),
    "renamed after the study": ((HAMLET[0], [(2023, "Q", "A", 1, NEW)], {"Q": 9700}, {}, HAMLET[1]), {"a": 9409, "b": 291}),
    "split, with its figures under the new codes": (
        ({"a": "A", "b": "B"}, [(2013, "Q", "A", 0.8, NEW), (2013, "Q", "B", 0.2, NEW)], {"A": 1100, "B": 1050}, {}),
        {"a": 1100, "b": 1050},
    ),
    "enlarged by another town": (  # A has 1,190 - 100 + 1,000
        (TOWNS, [*lying_in("A"), *ENLARGED, *lay(2018, b="D")], {"A": 1190, "D": 2000, "R": 1000}),
        {"a": 990, "b": 1100, "d": 1000},
    ),
    "enlarged by the giver": (  # D has half of 2,190, less 1,000 for its half of two towns, and 1,000 for d
        (TOWNS, [*lying_in("D"), *ENLARGED, *lay(2018, b="A")], {"A": 1095, "D": 2190, "R": 1000}),
        {"a": 990, "b": 1100, "d": 1095},
    ),
    "enlarged, where a town was said to be before": (
        (
            TOWNS,
            [(2010, "a", "a", 1, {"to_parent_id": "A"}), (2010, "b", "b", 1, {"to_parent_id": "D"}), *ENLARGED],
            {"A": 1000, "D": 2200},
            {},
        ),
        {"a": 1050, "b": 1050, "d": 1100},
    ),
    "enlarged, with a control of the state alone": ((TOWNS, [*ANNEXED, *ENLARGED], {"S": 4400}), {"a": 990, "b": 1100, "c": 1210}),
    "a town goes whole, by its own row alone": ((TOWNS, lay(2018, b="D"), {"A": 1100, "D": 2100}, {}), {"a": 1050, "b": 1050, "d": 1100}),
    "to another region": ((REGIONS, ANNEXED, {"East": 2000, "West": 1000, "Q": 2000, "R": 1000}), AFTER | {"b": 1000}),
    "to another region, after it was renamed": (  # East has 3,300 - 2,000, and West 1,000 + 2,000
        (
            {"A": "East", "R": "West", "N": "West", "a": "N", "b": "N", "e": "A"},
            [(2013, "Q", "P", 1, NEW), (2016, "P", "N", 1, {"from_parent_id": "East"} | NEW)],
            {"East": 3300, "West": 1000, "Q": 2000},
            {},
        ),
        {"a": 1000, "b": 1000, "c": 1000, "e": 1300},
    ),
    "retired, and said to be of another county": (
        ({"b": "Q"}, [(2016, "a", "c", 1, {"from_parent_id": "Q"} | EXISTING)], {"Q": 2000, "R": 1000}, *RETIRED),
        {"b": 1000, "c": 2000},
    ),
    "the only town of a county, which takes it in": (
        ({"a": "Q", "b": "A"}, [(2016, "a", "Q", 1)], {"S": 3300}, {"a": 0, "Q": 1000}),
        {"b": 1100, "c": 1100},
    ),
    "retired within its county": (({"b": "Q"}, [(2016, "a", "c", 1, EXISTING)], {"Q": 1100, "R": 2200}, *RETIRED), {"b": 1100, "c": 2200}),
    "moved after the study, and said to be": (
        (TOWNS, [(2023, "D", "D", 0.5), (2023, "D", "A", 0.5), *lay(2023, a="D")], {"A": 1000, "D": 2200}, {}),
        {"a": 1100, "b": 1000, "d": 1100},
    ),
    "split after the study, and said to be": (
        ({"a": "A", "b": "B", "Q": "S"}, [*LATER_SPLIT, *lay(2023, a="Q", b="Q")], {"Q": 2200}, {}),
        {"a": 1100, "b": 1100},
    ),
}
ASKED = {
    # The same; then the question, what it must say, and the towns if it is accepted.
    "renamed or merged": (
        (HAMLET[0], [(2016, "Q", "A", 1)], {"Q": 10000}, {}, HAMLET[1]),
        ("unknown_receiver", "whether {A} had people", "to_area_status"),
        HAMLET[1],
    ),
    "renamed or merged after the study": (
        (HAMLET[0], [(2023, "Q", "A", 1)], {"Q": 9700}, {}, HAMLET[1]),
        ("unknown_receiver", "on 2023-07-01"),
        {"a": 9409},
    ),
    "restated, or without the county that it absorbed": (
        (HAMLET[0], [(2016, "Q", "A", 1)], {"A": 2200}, {}),
        ("unknown_receiver", "whether {A} had people"),
        {"a": 1100},
    ),
    "merged, with the control of one piece": (
        (HAMLET[0], [(2013, "Q", "P", 1, NEW), (2016, "P", "A", 1, EXISTING)], {"Q": 1100}, {}),
        ("unused_control", "only part of an area"),
        {"a": 1000, "b": 1000},
    ),
    "merged, with the control of the other": (
        (TOWNS, SLIVER, {"A": 2288}, {}, SLIVER_TOWNS),
        ("assumed_whole", "{D} has no row", "boundaries_date"),
        {"a": 2200, "b": 88},
    ),
    "enlarged by one town or another": (  # A has 1,200 and half of 2,000
        (TOWNS, ENLARGED, {"A": 1200, "D": 2000}, {}),
        ("unknown_parent", "{b} may have lain in {A} or in {D} before 2018-07-01", "shares of the parents alone", "area to itself"),
        {"a": 1100, "b": 1100, "d": 1000},
    ),
    "enlarged by one town, and perhaps by another": (
        (TOWNS, [*ANNEXED, *ENLARGED, *lay(2018, b="D")], {"A": 1190, "D": 2000, "R": 1000}),
        ("unknown_parent", "{a} may have lain in {A} or in {D} before 2016-07-01", "lain in the first", "on this row"),
        {"a": 990, "b": 1100, "d": 1000},
    ),
    "retired to two counties": (
        ({"b": "Q"}, [(2016, "a", "c", 0.6), (2016, "a", "b", 0.4)], {"Q": 1400, "R": 1600}, {"a": 0, "b": 1400, "c": 1600}, {"a": 1000}),
        ("unknown_parent", "{a} may have lain in {Q} or in {R}", "on this row"),
        {"b": 1400, "c": 1600},
    ),
    "to a county whose towns are not listed": (
        ({"a": "Q", "N": None}, [(2016, "Q", "Q", 0.5), (2016, "Q", "N", 0.5)], {"Q": 2200}, {}),
        ("no_areas", "no area lies in that one"),
        {"a": 1100},
    ),
    "moved after the study": (
        (TOWNS, [(2023, "D", "D", 0.5), (2023, "D", "A", 0.5)], {"A": 2200, "D": 1000}, {}),
        ("later_share", "from {D} to {A} on 2023-07-01, after the study"),
        {"a": 1100, "d": 1000},
    ),
    "split after the study": (({"a": "A", "b": "B"}, LATER_SPLIT, {"Q": 2200}, {}), ("later_share", "List {Q} in areas"), {"a": 1000}),
    "new, with a figure beside that of its giver": (
        ({"a": "Q", "b": "N"}, [(2016, "Q", "Q", 0.5), (2016, "Q", "N", 0.5, NEW)], {"Q": 1000, "N": 1000}, {}),
        ("counted_twice", "share of {Q} already"),
        {},
    ),
}
REFUSED = {
    "said to be where it cannot have been": ((TOWNS, lying_in("D"), {}), "{a} cannot have lain in {D}"),
    "said to be in a town": (({"b": "Q"}, [(2016, "a", "c", 1, {"from_parent_id": "b"})], {}, *RETIRED), "{a} cannot have lain in {b}"),
    "said to be in one that had ended": (({"a": "A"}, [(2013, "Q", "A", 1), *lay(2016, a="Q")], {}, {}), "{a} cannot have lain in {Q}"),
    "said to be in two": ((TOWNS, [(*ANNEXED[0], {"from_parent_id": "A"}), lying_in("D")[1], *ENLARGED], {}), "in both {A} and {D}"),
}


def add_built(inputs):
    for name, (arguments, *_) in (RIGHT | ASKED).items():
        study(inputs, name, *arguments)
    places = study(inputs, "school districts", {"a": "Q", "b": "Q"}, [(2016, "x", "x", 0.5), (2016, "x", "y", 0.5)], {"Q": 2000}, {})
    for district, county, people in (("x", "Q", 400), ("y", "R", 800)):
        places.add("areas", district, None, parent_id=places.id(county), geography="school district")
        places.add("census_counts", district, C2010, population=600)
        places.add("census_counts", district, C2020, population=people)
    study(inputs, "shrunk", {"a": "Q", "b": "N", "N": None}, [(2016, "Q", "Q", 0.6), (2016, "Q", "N", 0.4, NEW)], {"S": 3300}, {})
    for name, controls in (("restated", {}), ("half restated", {"D": 2000})):
        places = study(inputs, name, TOWNS, SLIVER, controls, {}, SLIVER_TOWNS)
        places.add("control_totals", "A", EARLY, population=2288, boundaries_date=july(2018))
    places = Places(inputs, "past: unsized", "bench", C2010, C2020, {"S": None, "Q": "S", "R": "S", "a": "Q", "c": "R"})
    places.move(july(2016), "a", "c", 0.1)
    places.add("control_totals", "Q", EARLY, population=1000)
    for town, people in AFTER.items():
        places.add("postcensal_estimates", town, EARLY, population=people, boundaries_date=C2020)


def add_refused(inputs):
    places = Places(inputs, "past: stock", "arizona_oeo", C2020, july(2022), housing_weight=1, housing_source="stock")
    places.add("area_changes", None, None, effective_date=july(2022), from_area_id=places.id("v"), to_area_id=places.id("a"))
    for town in "abv":
        places.add("census_counts", town, C2020, household_population=1000, group_quarters_population=0, housing_units=400)
        for year in {"a": (2019, 2021, 2022), "b": (2019, 2021, 2022), "v": (2021,)}[town]:
            places.add("postcensal_estimates", town, july(year), housing_units=400)
    for name, (arguments, _) in REFUSED.items():
        study(inputs, name, *arguments)


def early(built, name, towns):
    estimates = built.estimates(f"past: {name}")
    return {town: estimates[f"past: {name}:{town}", EARLY] for town in towns}


def named(phrase, name):
    return phrase.format(**{code: f"past: {name}:{code}" for code in "ADPQRab"})


@pytest.mark.parametrize("name", RIGHT)
def test_a_move_is_of_the_parents_that_stood_there_on_its_day(built, name):
    assert (early(built, name, RIGHT[name][1]), built.questions(f"past: {name}")) == (RIGHT[name][1], {})


@pytest.mark.parametrize("name", ASKED)
def test_what_is_not_said_is_asked_and_acceptance_gives_the_reading_that_is_named(built, name):
    _, (cause, *phrases), towns = ASKED[name]
    assert [phrase for phrase in phrases if named(phrase, name) not in built.questions(f"past: {name}")[cause]] == []
    assert early(built, name, towns) == towns


@pytest.mark.parametrize("name", REFUSED)
def test_a_statement_that_cannot_hold_is_an_error(refused, name):
    assert named(REFUSED[name][1], name) in refused.issues(f"past: {name}")["conflicting_values"]


def test_a_stock_from_before_the_census_needs_every_piece_too(refused):
    assert "past: stock:v has no row for 2019-07-01" in refused.issues("past: stock")["series_gap"]


def test_a_change_of_overlapping_areas_moves_no_countys_figure(built):
    assert early(built, "school districts", "ab") == {"a": 1000, "b": 1000}


def test_a_town_that_leaves_the_study_with_a_new_county_takes_its_people(built):
    assert early(built, "shrunk", "ac") == {"a": 1150, "c": 1150}


def test_a_control_on_the_later_boundaries_is_of_the_whole_county(built):
    assert (early(built, "restated", "abd"), built.questions("past: restated")) == ({"a": 2200, "b": 88, "d": 1920}, {})
    assert "already" in built.questions("past: half restated")["counted_twice"]


def test_a_part_whose_size_is_not_known_is_asked_about(built):
    assert "People of past: unsized:a" in built.questions("past: unsized")["unknown_size"]


@pytest.mark.slow
def test_the_command_moves_figures_in_a_folder_of_totals_alone(new_project, popest):
    project, inputs, name = new_project(), Inputs(asked=True), "enlarged by another town"
    study(inputs, name, *RIGHT[name][0])
    popest(project, "build", inputs.write(project.folder / "inputs"))
    assert early(project, name, "abd") == RIGHT[name][1]
