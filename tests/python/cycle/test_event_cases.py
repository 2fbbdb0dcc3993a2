"""The folders of tests/event_cases. Each gives its right figures, or stops the build and names its cause."""

from datetime import date

import pytest
from cases import EVENT_CASES, add_apart
from folders import Read
from harness import july

# The area, and its population by date. Then any question that the bare input rightly draws beside its point.
RIGHT = {
    "calendar_year_completions": ("Q1", {july(2020): 51_249, july(2022): 53_247}, None),
    "challenge_after_export_lost": ("A", {july(2023): 13_250}, None),
    "city_in_two_counties_permits": ("T2", {july(2021): 10_000 + round((91 / 366 + 1) * 400 * 0.98 / 4 * 2.5)}, None),
    "closed_prison_reopens": ("A", {july(2021): 10_000, july(2022): 10_000, july(2023): 10_000}, None),
    "facility_total_row": ("Q1", {july(2021): 51_104, july(2022): 51_231}, None),
    "facility_year_end_reports": ("A", {date(year, 1, 1): 11_000 + 100 * (year - 2020) for year in (2021, 2022, 2023)}, None),
    "housing_challenge": ("A", {july(2021): 11_400, july(2022): 11_400}, None),
    "late_completions_house_nobody": ("A", {july(2023): 13_250}, None),
    "mobile_homes_cancelled": ("A", {july(2023): 11_350}, None),
    "month_of_completions": ("Q1", {july(2020): 51_250, july(2021): 51_300, july(2022): 51_400}, "skipped_year"),
    "new_town": ("Z", {july(2021): 5_000, july(2022): 3_800}, None),
    "own_permits_beside_survey": ("A", {july(2023): 11_000 + round((400 * 274 / 365 + 100) * 0.98 * 2.5)}, None),
    "permit_list_same_day": ("Q1", {july(2021): 51_100}, "skipped_year"),
    "stock_dorm_carried_on": ("A", {july(2023): 13_000}, None),
    "stock_of_addresses": ("A", {july(2020): 11_000, july(2023): 11_000}, None),
}
ASKED = {
    "cumulative_completions": ("overlapping_periods", "cumulative"),
    "last_year_housing_missing": ("skipped_year", "from 2022-07 to 2023-06"),
    "new_prison_left_out": ("no_census_report", "new in Balance of county"),
    "only_this_years_rows": ("changed_behind_start", "1,000 in group quarters, not 1,500"),
    "permits_before_census_missing": ("skipped_year", "from 2019-04 to 2019-12"),
    "year_beside_its_quarters": ("overlapping_periods", "may be a total"),
}
REFUSED = {"net_loss_of_units": ("negative_value", "the kind demolition"), "quarters_stock_on_totals": ("missing_census", "group quarters")}


def add_built(inputs):
    for case in (*RIGHT, *ASKED):
        add_apart(inputs, case, Read(EVENT_CASES[case]))


def add_refused(inputs):
    for case in REFUSED:
        add_apart(inputs, case, Read(EVENT_CASES[case]))


def test_every_case_has_its_outcome_and_is_read_without_a_word():
    assert sorted([*RIGHT, *ASKED, *REFUSED]) == sorted(EVENT_CASES)
    assert [case for case, folder in EVENT_CASES.items() if Read(folder).said] == []


@pytest.mark.parametrize("case", RIGHT)
def test_the_right_figures(built, case):
    area, right, beside = RIGHT[case]
    assert {day: built.estimates(case)[f"{case}/{area}", day] for day in right} == right
    assert built.questions(case).keys() == {beside} - {None}


@pytest.mark.parametrize("case", ASKED)
def test_the_right_question(built, case):
    cause, words = ASKED[case]
    assert words in built.questions(case)[cause]


@pytest.mark.parametrize("case", REFUSED)
def test_the_right_error(refused, case):
    check, words = REFUSED[case]
    assert words in refused.issues(case)[check]


def test_the_units_go_with_their_people_and_the_ledger_says_why(built):
    query = (
        "select cause, [population_change, housing_units_change] from marts.components_of_change where (area_id, estimate_date) = (?, ?)"
    )
    assert built.lookup(query, "new_town/N", july(2022)) == {"annexation": [1200, 400]}
    assert built.lookup(query, "housing_challenge/A", july(2021)) == {"control": [400, 160]}
    assert built.lookup(query, "housing_challenge/A", july(2022)) == {}
    assert built.lookup(query, "late_completions_house_nobody/A", july(2023)) == {"housing": [250, 100], "revision": [1000, 400]}
    assert built.lookup(query, "challenge_after_export_lost/A", july(2023)) == {"housing": [250, 100], "control": [1000, 0]}
