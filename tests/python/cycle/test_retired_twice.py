"""A code that area_changes retires on two dates, and whose rows go on after both."""

from harness import C2020, july
from small_studies import GQ, HH, Places


def retired_twice(inputs, study, second_heir):
    """Each place has 1,000 people in 400 units. After it has gone to b, a is said to build 10 more."""
    places = Places(inputs, study, "arizona_oeo", C2020, july(2023), {"T": None, "b": "T", "c": "T"}, housing_weight=1)
    for day, heir in ((july(2021), "b"), (july(2022), second_heir)):
        places.add("area_changes", None, None, effective_date=day, from_area_id=places.id("a"), to_area_id=places.id(heir))
    for area in "abc":
        places.add("census_counts", area, C2020, housing_units=400, **{HH: 1000, GQ: 0})
        places.add("housing_changes", area, july(2023), kind="completion", units=10 * (area == "a"))


def add_built(inputs):
    retired_twice(inputs, "retired twice to one heir", "b")


def add_refused(inputs):
    retired_twice(inputs, "retired twice to two heirs", "c")


def test_its_later_rows_count_once(built):
    study = "retired twice to one heir"
    assert built.estimates(study)[f"{study}:b", july(2023)] == 2000 + 10 * 2.5


def test_two_heirs_are_refused(refused):
    study = "retired twice to two heirs"
    assert f"on 2021-07-01, yet it later goes to {study}:c" in refused.issues(study)["conflicting_values"]
