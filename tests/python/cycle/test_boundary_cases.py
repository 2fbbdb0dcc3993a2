"""The folders of tests/boundary_cases. Each asks, and gives the right figure once it is answered."""

import pytest
from cases import BOUNDARY_CASES, add_apart
from folders import Read
from harness import july

MERGED = "2023-01-01"
# The question; then an area, a year and its people, once these cells of a table's last row, or this new row, answer it.
CASES = {
    "small_county_taken_for_new": ("unknown_receiver", ("B", 2015, 41_350), "area_changes", {"to_area_status": "existing"}),
    "special_census_before_merger": (
        "partial_special_census",
        ("A", 2023, 14_050),
        "census_counts",
        {"population": 14_050, "housing_units": 5220, "boundaries_date": MERGED},
    ),
    "start_lacks_dissolved_village": (
        "assumed_whole",
        ("Q", 2023, 18_000),
        "postcensal_estimates",
        {"area_id": "V", "estimate_date": july(2022), "household_population": 2000, "group_quarters_population": 0},
    ),
}


def add_built(inputs):
    for case, (_, _, table, cells) in CASES.items():
        study = f"{case} answered"
        for name in (case, study):
            add_apart(inputs, name, Read(BOUNDARY_CASES[case]))
        if "area_id" in cells:
            inputs.tables[table].append(cells | {"study_id": study, "area_id": f"{study}/{cells['area_id']}"})
        else:
            inputs.tables[table][-1] |= cells
        if table == "area_changes":  # the county that was there has a control too
            inputs.tables["control_totals"].append(
                {"study_id": study, "area_id": f"{study}/B", "estimate_date": july(2015), "population": 1200}
            )


@pytest.mark.parametrize("case", BOUNDARY_CASES)
def test_it_asks_and_is_right_once_answered(built, case):
    cause, (area, year, people), *_ = CASES[case]
    study = f"{case} answered"
    assert cause in built.questions(case)
    assert (built.estimates(study)[f"{study}/{area}", july(year)], built.questions(study)) == (people, {})
