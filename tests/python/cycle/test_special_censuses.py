"""A special census of an area that has others beneath it, or that later changes. Each is worked by hand."""

from datetime import date

import pytest
from harness import C2020, july
from small_studies import GQ, HH, NOW, Places

DAY, LATER, UNITS = date(2021, 10, 1), date(2022, 2, 1), "housing_units"
PARENTS = {"T": None, "P": "T", "O": "T", "a": "P", "b": "P", "c": "O", "d": "O"}
# Households, group quarters and units: 2 persons to a unit in a, and 4 in b.
COUNTS = {"a": (1000, 100, 500), "b": (2000, 300, 500), "c": (900, 0, 300), "d": (600, 0, 200)}


def town(inputs, name, specials, parents=PARENTS, **settings):
    """a builds 500 units before the special census, so that its households then equal b's. Each builds 10 in the last year."""
    places = Places(inputs, f"special: {name}", "arizona_oeo", C2020, NOW, parents, **{"housing_weight": 1} | settings)
    for area, (households, quarters, units) in COUNTS.items():
        places.add("census_counts", area, C2020, **{HH: households, GQ: quarters, UNITS: units})
    for area, day, units in (("a", date(2021, 9, 1), 500), ("a", date(2022, 9, 1), 10), ("b", date(2022, 9, 1), 10)):
        places.add("housing_changes", area, day, kind="completion", units=units)
    for area, day, count in specials:
        places.add("census_counts", area, day, kind="special", **count)
    return places


WHOLE = {HH: 4500, GQ: 800, UNITS: 1800}
SHARED = {
    # The special censuses; then the households, group quarters and units of some areas in July 2022.
    "a total": ([("P", DAY, {"population": 5400})], {"a": (2500, 100, 1000), "b": (2500, 300, 500), "c": COUNTS["c"]}),
    "everything": ([("P", DAY, WHOLE)], {"a": (2250, 200, 1200), "b": (2250, 600, 600), "P": (4500, 800, 1800)}),
    "housing alone": ([("P", DAY, {UNITS: 1800})], {"a": (2000, 100, 1200), "b": (2000, 300, 600)}),
    "the county": ([("T", DAY, {HH: 11000})], {"a": (4000, 100, 1000), "c": (1800, 0, 300), "T": (11000, 400, 2000)}),
    "group quarters where there were none": ([("O", DAY, {GQ: 50})], {"c": (900, 30, 300), "d": (600, 20, 200)}),
    "and a tract that day": (
        [("P", DAY, WHOLE), ("a", DAY, {"population": 3200})],
        {"a": (3000, 200, 1200), "b": (1500, 600, 600)},
    ),
    "and the county that day": (
        [("T", DAY, {"population": 8300}), ("P", DAY, WHOLE), ("a", DAY, {HH: 3000})],
        {"a": (3000, 200, 1200), "b": (1500, 600, 600), "c": (1800, 0, 300), "d": (1200, 0, 200)},
    ),
    "and a tract before": (
        [("P", LATER, {HH: 10000, GQ: 1200}), ("a", DAY, {HH: 3000, GQ: 300})],
        {"a": (6000, 600, 1000), "b": (4000, 600, 500)},
    ),
    "and a tract after": (
        [("P", DAY, WHOLE), ("a", LATER, {HH: 3000, GQ: 0})],
        {"a": (3000, 0, 1200), "b": (2250, 600, 600)},
    ),
    "and all its tracts": (
        [("P", DAY, {HH: 5000}), ("a", DAY, {HH: 3000}), ("b", DAY, {HH: 1900})],
        {"a": (3000, 100, 1000), "b": (1900, 300, 500)},
    ),
}
MOVED = {
    # Who counted 5,000 in households, on the boundaries of what day; who then gives whom a half; the households
    # of P and O in July 2022; and whether the count fails to re-base an area.
    "a town then annexes": ("P", None, "c", "b", (5000 + 450, 450 + 600), False),
    "a tract then annexes": ("b", None, "c", "b", (4000 + 450, 450 + 600), True),
    "a tract that has annexed": ("b", LATER, "c", "b", (2000 + 5000, 450 + 600), False),
    "a tract then gives": ("b", None, "b", "c", (2000 + 2500, 1500 + 1000), True),
}
ONE_TOWN = {"T": None, "P": "T"} | dict.fromkeys("abcd", "P")
MERGED = {
    # The counts, before O goes to P; P's status; its households, which are 5,500 without a count; and what is asked.
    "merges": ({"P": 5000}, "existing", 5500, "partial_special_census"),
    "is absorbed": ({"O": 2000}, "existing", 5500, "partial_special_census"),
    "merges, both counted": ({"P": 8000, "O": 3000}, None, 11000, None),
    "renamed": ({"O": 11000}, "new", 11000, None),
    "renamed or absorbed": ({"O": 11000}, None, 11000, "unknown_receiver"),
}


def add_built(inputs):
    for name, (specials, _) in SHARED.items():
        town(inputs, name, specials)
    town(inputs, "after a challenge", [("P", DAY, {HH: 6000})]).add("control_totals", "b", july(2021), population=1300)
    town(inputs, "left out", [("P", DAY, WHOLE)], special_censuses="unused")
    for name, day in {"lacked by an export": None, "in an export": DAY}.items():
        places = town(inputs, name, [("P", DAY, {HH: 5000})])
        for area, (households, quarters, units) in COUNTS.items():
            stated = {"rests_on_census": C2020, "rests_on_population": households + quarters, "rests_on_group_quarters": quarters}
            stated |= {"rests_on_housing_units": units, "rests_on_special_census": day if area in "ab" else None}
            places.export(area, july(2022), **{HH: {"a": 3000, "b": 1000}.get(area, households), GQ: quarters}, **stated)
    for name, (area, restated, giver, taker, _, _) in MOVED.items():
        town(inputs, name, [(area, DAY, {HH: 5000, "boundaries_date": restated})]).move(LATER, giver, taker, 0.5)
    for name, (counts, status, _, _) in MERGED.items():
        places = town(inputs, name, [(area, DAY, {HH: people}) for area, people in counts.items()], ONE_TOWN)
        ends = {"from_area_id": places.id("O"), "to_area_id": places.id("P"), "to_area_status": status}
        places.add("area_changes", None, None, effective_date=LATER, share=1, **ends)


def add_refused(inputs):
    town(inputs, "below a tract's", [("P", DAY, WHOLE), ("a", DAY, {GQ: 900})])
    town(inputs, "below a tract's people", [("P", DAY, {HH: 2900}), ("a", DAY, {"population": 3100})])


def figures(built, name, area, day=None):
    study = f"special: {name}"
    return tuple(built.estimates(study, measure)[f"{study}:{area}", day or july(2022)] for measure in (HH, GQ, UNITS))


@pytest.mark.parametrize("name", SHARED)
def test_the_leaves_share_a_count_by_their_figures_of_its_day(built, name):
    _, expected = SHARED[name]
    assert {area: figures(built, name, area) for area in expected} == expected
    said = built.issues(f"special: {name}")
    assert "unused_rows" not in said
    assert ("add up to 4,900" in said.get("parent_count_differs", "")) == (name == "and all its tracts")


def test_a_place_goes_on_from_its_counted_persons_per_unit_or_else_from_its_tracts(built):
    assert figures(built, "everything", "P", NOW)[0] == 4500 + 20 * 4500 / 1800
    assert figures(built, "a total", "P", NOW)[0] == 5000 + 10 * 2 + 10 * 4


def test_a_tracts_challenge_counts_in_its_share(built):
    assert [figures(built, "after a challenge", area)[0] for area in "ab"] == [4000, 2000]


def test_a_study_may_leave_it_out(built):
    assert figures(built, "left out", "P") == (4000, 400, 1500)


def test_an_export_gains_it_once(built):
    assert [figures(built, "lacked by an export", area, NOW)[0] for area in "ab"] == [3750 + 20, 1250 + 40]
    assert [figures(built, "in an export", area, NOW)[0] for area in "ab"] == [3000 + 20, 1000 + 40]


def test_the_ledger_and_the_estimates_name_it(built):
    study = "special: everything"
    query = "select area_id, population_change from marts.components_of_change where study_id = ? and cause = 'special_census'"
    assert built.lookup(query, study) == {f"{study}:{area}": people for area, people in {"T": 900, "P": 900, "a": 350, "b": 550}.items()}
    dates = built.estimates(study, "rests_on_special_census")
    assert [dates[f"{study}:{area}", NOW] for area in "PaTc"] == [DAY, DAY, None, None]


@pytest.mark.parametrize("name", MOVED)
def test_a_count_from_before_a_move_does_not_take_the_place_of_people_it_lacks(built, name):
    *_, households, is_partial = MOVED[name]
    assert tuple(figures(built, name, area)[0] for area in "PO") == households
    assert ("partial_special_census" in built.issues(f"special: {name}")) == is_partial


@pytest.mark.parametrize("name", MERGED)
def test_a_merged_town_is_rebased_only_on_a_count_of_the_whole(built, name):
    *_, households, question = MERGED[name]
    assert figures(built, name, "P")[0] == households
    assert built.questions(f"special: {name}").keys() & {"partial_special_census", "unknown_receiver"} == {question} - {None}


def test_a_count_below_that_of_an_area_in_it_is_refused(refused):
    assert "add up to 900" in refused.issues("special: below a tract's")["conflicting_values"]
    assert "add up to 3,000" in refused.issues("special: below a tract's people")["conflicting_values"]
