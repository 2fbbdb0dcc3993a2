"""Whether a county that receives a share of another is new, or had people of its own. Each figure is worked by hand."""

import random
from datetime import date

import pytest
from harness import C2010, C2020, july
from small_studies import GQ, HH, Places

EARLY, CHANGED = july(2011), july(2016)
SEEDS = range(24)


def counties(inputs, study, towns, shares, control, to_area_status=None, table="census_counts"):
    """Q is shared out in 2016, and only Q has a control. `towns` has each town's county and people, who never change."""
    parents = {"S": None} | {county: "S" for county, _ in towns.values()} | {town: county for town, (county, _) in towns.items()}
    method = "arizona_sdo" if table == "census_counts" else "census_bureau"
    places = Places(inputs, f"receiver {study}", method, C2010, C2020, parents)
    for county, share in shares.items():
        ends = {"from_area_id": places.id("Q"), "to_area_id": places.id(county)}
        stated = {"to_area_status": to_area_status} if to_area_status and county == "R" else {}
        places.add("area_changes", None, None, effective_date=CHANGED, share=share, **ends, **stated)
    places.add("control_totals", "Q", EARLY, population=control)
    cell = {} if table == "census_counts" else {"sex": "female"}
    for town, (_, people) in towns.items():
        for counted, estimated in ((C2010, EARLY), (C2020, C2020)):
            places.add(table, town, counted, population=people, **cell)
            places.add("postcensal_characteristics" if cell else "postcensal_estimates", town, estimated, population=people, **cell)
    return places


QUARTER = {"Q": 0.75, "R": 0.25}
NEW = {"a": ("Q", 1500), "b": ("R", 500)}
OLDER = NEW | {"c": ("R", 100)}
HAMLET = {"a": ("Q", 1500), "b": ("R", 520), "c": ("R", 10)}
CASES = {
    # The towns, the shares of Q, its control and what is stated of R; then the counties' people, and what R is warned to be taken for.
    "that is small": ((OLDER, QUARTER, 2200), {"Q": 1650, "R": 600}, "existing"),
    "that is small, by sex": ((OLDER, QUARTER, 2000, None, "census_characteristics"), {"Q": 1500, "R": 600}, "existing"),
    "that is small and says so": ((OLDER, QUARTER, 2200, "existing"), {"Q": 1650, "R": 600}, None),
    "that is large": ((NEW | {"c": ("R", 900)}, QUARTER, 2200), {"Q": 1650, "R": 1400}, None),
    "that is small and takes all": (({"b": ("R", 1000), "c": ("R", 100)}, {"R": 1}, 1000), {"R": 1100}, "existing"),
    "that is new": ((NEW, QUARTER, 2200), {"Q": 1650, "R": 550}, None),
    "that is new, with a rough share": ((NEW, {"Q": 0.8, "R": 0.2}, 2200), {"Q": 1760, "R": 440}, None),
    "that is new, with a hamlet": ((HAMLET, QUARTER, 2200, "new"), {"Q": 1650, "R": 550}, None),
    "that is renamed": (({"b": ("R", 1000), "c": ("R", 10)}, {"R": 1}, 1010), {"R": 1010}, None),
    "that is renamed and controlled high": (({"b": ("R", 1000), "c": ("R", 10)}, {"R": 1}, 1100), {"R": 1100}, "new"),
    "that is renamed and controlled low": (({"b": ("R", 1000), "c": ("R", 10)}, {"R": 1}, 990), {"R": 990}, "new"),
    "of a split with rough shares": (
        ({"a": ("P", 690), "b": ("P", 10), "c": ("R", 300)}, {"P": 0.6, "R": 0.4}, 1000),
        {"P": 600, "R": 400},
        None,
    ),
}


def drawn(seed):
    """R receives some of Q's towns, and in half the seeds has others. Q's control is up to a tenth from its towns."""
    rng = random.Random(seed)
    kept, moved, own = ([20 * rng.randint(1, 10 ** rng.randint(1, 3)) for _ in range(rng.randint(1, 4))] for _ in range(3))
    own, factor = own * (seed % 2), rng.choice([0.9, 0.95, 1.05, 1.1])
    towns = {f"t{at}": town for at, town in enumerate([*(("Q", each) for each in kept), *(("R", each) for each in moved + own)])}
    whole = sum(kept + moved)
    people = {"Q": round(sum(kept) * factor), "R": sum(moved + own) if own else round(sum(moved) * factor)}
    return (towns, {"Q": sum(kept) / whole, "R": sum(moved) / whole}, round(whole * factor)), people


def indicated(inputs, study, towns, share):
    """Only Q has indicators, and no totals. All are over 65, and Medicare grows by a tenth in the year before Q is shared out."""
    parents = {"S": None, "Q": "S", "R": "S"} | {town: county for town, (county, _) in towns.items()}
    places = Places(inputs, f"receiver {study}", "arizona_oeo", C2020, july(2022), parents, housing_weight=0)
    places.move(july(2022), "Q", "R", share)
    for town, (_, people) in towns.items():
        places.add("census_counts", town, C2020, housing_units=people // 2, **{HH: people, GQ: 0})
        places.add("postcensal_estimates", town, july(2021), **{HH: people, GQ: 0})
        places.add("housing_changes", town, july(2021), kind="completion", units=0)
        for age in (0, 5, 18, 65):
            places.add("census_characteristics", town, C2020, age=age, population=people * (age == 65))
    for year in range(2016, 2023):
        steady = {"births": 10, "school_enrollment": 10, "driver_licenses": 10, "deaths_to_births": 0, "scholarship_students": 0}
        for indicator, value in (steady | {"medicare_enrollment": 110 if year == 2022 else 100}).items():
            places.add("indicators", "Q", date(year, 6, 30), indicator=indicator, value=value)
    return places


def add_built(inputs):
    for study, (arguments, _, _) in CASES.items():
        counties(inputs, study, *arguments)
    for seed in SEEDS:
        counties(inputs, seed, *drawn(seed)[0])
    places = indicated(inputs, "beside a special census", {"a": ("Q", 1480), "h": ("Q", 20), "b": ("R", 500)}, 0.25)
    places.add("census_counts", "h", july(2021), kind="special", **{HH: 20, GQ: 0})


def add_refused(inputs):
    indicated(inputs, "that is small and not indicated", OLDER, 0.25)
    places = Places(inputs, "receiver that is a town", "arizona_sdo", C2010, C2020)
    for town, share, stated in (("a", 0.9, {}), ("b", 0.1, {"to_area_status": "existing"})):
        ends = {"from_area_id": places.id("a"), "to_area_id": places.id(town)}
        places.add("area_changes", None, None, effective_date=CHANGED, share=share, **ends, **stated)
        for table in ("census_counts", "postcensal_estimates"):
            places.add(table, town, C2020, population=900)
    places.add("census_counts", "a", C2010, population=1000)


def early(built, study, areas):
    estimates = built.estimates(f"receiver {study}")
    return {area: estimates[f"receiver {study}:{area}", EARLY] for area in areas}


@pytest.mark.parametrize("study", CASES)
def test_a_share_of_a_control_is_the_whole_of_a_new_county_alone(built, study):
    assert early(built, study, CASES[study][1]) == CASES[study][1]


@pytest.mark.parametrize("study", CASES)
def test_a_doubt_is_told_with_the_column_that_settles_it(built, study):
    said, taken_for = built.issues(f"receiver {study}").get("assumed_receiver"), CASES[study][2]
    assert f"is taken for {taken_for}" in said and "to_area_status" in said if taken_for else said is None


@pytest.mark.parametrize("seed", SEEDS)
def test_counties_of_any_size_are_told_apart(built, seed):
    assert early(built, seed, "QR") == drawn(seed)[1]


def test_a_hamlets_special_census_is_not_the_size_of_its_county(built):
    study = "receiver beside a special census"
    assert [built.estimates(study)[f"{study}:{area}", july(2022)] for area in "QR"] == [1650, 550]


@pytest.mark.parametrize(
    ("study", "check"), [("that is small and not indicated", "missing_indicator"), ("that is a town", "missing_census")]
)
def test_an_area_that_was_there_before_needs_rows_of_its_own(refused, study, check):
    said = refused.issues(f"receiver {study}")[check]
    assert "has no row" in said and "to_area_status" in said
