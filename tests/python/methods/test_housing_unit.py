"""The housing unit method, worked by hand. Each place has 1,000 units, 900 of them occupied by 2,250 people."""

from datetime import date

import pytest
from harness import C2020, Inputs, close_to, july

HH, GQ, NOW = "household_population", "group_quarters_population", july(2023)
PARENTS = {"T": None, "C": "T", "a": "C", "b": "C"}
COUNT = {HH: 2250, GQ: 40, "housing_units": 1000, "occupied_units": 900}


def towns(inputs, study, *rates, count=COUNT, method="housing_unit", parents=PARENTS, end=NOW, **settings):
    """a builds 100 units in the spring of 2021."""
    add = inputs.study(study, method, parents, C2020, end, **settings)
    for area in "ab":
        add("census_counts", area, C2020, **count)
        add("housing_changes", area, date(2020, 12, 31), period_start=C2020, kind="completion", units=0)
        add("housing_changes", area, date(2021, 6, 1), period_start=date(2021, 1, 1), kind="completion", units=100 * (area == "a"))
        add("housing_changes", area, NOW, period_start=date(2021, 6, 2), kind="completion", units=0)
    for area, day, row in rates:
        add("housing_rates", area, day, **row)
    return add


def both(occupancy, size):
    return {"occupancy_rate": occupancy, "persons_per_household": size}


def add_built(inputs):
    towns(inputs, "own rates", ("a", july(2021), both(0.92, 2.4)))
    towns(inputs, "rates as typed", ("a", july(2021), {"vacancy_rate": "8%", "persons_per_household": "2.400"}))
    towns(inputs, "a later rate", ("a", july(2021), both(0.9, 2.5)), ("a", july(2025), both(0.9, 2.1)))
    towns(inputs, "a parent's rates", ("T", july(2021), both(0.5, 2.5)), ("C", july(2021), both(0.99, 2.5)), ("a", july(2021), both("", 2)))
    towns(inputs, "no rates")
    towns(inputs, "no rates in Arizona", method="arizona_oeo", housing_weight=1)
    unoccupied = {name: value for name, value in COUNT.items() if name != "occupied_units"}
    towns(inputs, "a rate on census day", ("a", C2020, {"vacancy_rate": 0.1}), ("a", july(2021), both(0.92, 2.4)), count=unoccupied)
    add = towns(
        inputs, "annexed under rates", ("a", july(2021), both(0.92, 2.4)), ("a", july(2022), both(0.92, 2.4)), ("a", NOW, both(1, 2.4))
    )
    add("annexations", effective_date=date(2022, 3, 1), from_area_id="b", to_area_id="a", housing_units=50, **{HH: 200})
    towns(inputs, "controlled rates", ("a", july(2021), both(0.92, 2.4)))("control_totals", "a", july(2021), population=2540)
    add = towns(inputs, "counted under rates", ("a", july(2021), both(0.92, 2.4)), ("C", NOW, both(0.9, 2.5)))
    add("census_counts", "a", date(2022, 1, 9), kind="special", housing_units=1200, occupied_units=1000, **{HH: 3000, GQ: 40})
    towns(inputs, "counted, then rated", ("a", NOW, both(0.9, 2.6)))(
        "census_counts", "a", date(2022, 1, 9), kind="special", housing_units=1200, **{HH: 3000, GQ: 40}
    )
    towns(inputs, "people counted, then rated", ("a", NOW, both(0.9, 2.6)))(
        "census_counts", "a", date(2022, 1, 9), kind="special", population=2700
    )
    towns(inputs, "a dormitory's rates", ("a", july(2021), both(0.9, 9)), count=COUNT | {HH: 8100})
    towns(inputs, "another level", ("a", C2020, both(0.84, 2.5)))
    towns(inputs, "a size that leaps", ("a", NOW, both(0.9, 25)))


def households(built, study, area="a"):
    return [built.step(study, "unrounded", HH)[area, july(year)] for year in (2021, 2022, 2023)]


def causes(built, study, day):
    query = "select cause, population_change from marts.components_of_change where (study_id, area_id, estimate_date) = (?, 'a', ?)"
    return {cause: round(value, 3) for cause, value in built.lookup(query + " and cause != 'rounding'", study, day).items()}


@pytest.mark.parametrize("study", ["own rates", "rates as typed", "a rate on census day"])
def test_households_are_units_times_occupancy_times_size_and_the_last_rates_are_held(built, study):
    assert households(built, study) == close_to([1100 * 0.92 * 2.4] * 3)
    assert households(built, study, "b") == close_to([2250] * 3)
    assert built.questions(study) == {}


def test_the_mart_has_occupied_units_where_every_place_does_and_each_cause(built):
    assert {area: built.estimates("own rates", "occupied_units")[area, NOW] for area in "abT"} == {"a": 1012, "b": 900, "T": 1912}
    assert set(built.estimates("a rate on census day", "occupied_units").values()) == {None}
    share = 91 / 456  # of the days from the census to July 2021
    occupancy, size = 0.9 + 0.02 * share, 2.5 - 0.1 * share
    expected = {"housing": 100 * occupancy * size, "occupancy": 1100 * (0.92 - occupancy) * size, "household_size": 1012 * (2.4 - size)}
    assert causes(built, "own rates", july(2021)) == pytest.approx(expected, abs=1e-3)
    assert causes(built, "own rates", NOW) == {}


def test_a_rate_after_the_study_is_interpolated_towards(built):
    assert households(built, "a later rate") == close_to([990 * (2.5 - 0.4 * days / 1461) for days in (0, 365, 730)])


def test_each_rate_follows_the_nearest_area_that_has_it(built):
    assert households(built, "a parent's rates") == close_to([1100 * 0.99 * 2] * 3)
    assert households(built, "a parent's rates", "b") == close_to([1000 * 0.99 * 2.5] * 3)


def test_without_rates_it_is_arizonas_method_at_weight_one(built):
    for measure in ("population", HH, GQ, "housing_units", "population_unrounded"):
        assert built.estimates("no rates", measure) == built.estimates("no rates in Arizona", measure)
    assert households(built, "no rates") == [2475] * 3


def test_annexed_people_keep_their_number_and_their_units_follow_later_rates(built):
    first = 1100 * 0.92 * 2.4
    assert households(built, "annexed under rates") == close_to([first, first + 200, first + 200 + 1150 * 0.08 * 2.4])
    assert households(built, "annexed under rates", "b") == [2250, 2050, 2050]


def test_a_control_is_carried_forward(built):
    assert households(built, "controlled rates") == close_to([2500] * 3)


def test_the_rates_go_on_from_a_special_census(built):
    assert households(built, "counted under rates")[1:] == close_to([3000] * 2)
    assert built.estimates("counted under rates", "occupied_units")["a", NOW] == 1000
    assert households(built, "counted, then rated")[2] == close_to(1200 * 0.9 * 2.6)
    assert "rates_after_count" in built.questions("people counted, then rated")


def test_a_place_with_its_own_size_keeps_it_above_the_most_persons_per_unit(built):
    assert households(built, "a dormitory's rates") == close_to([1100 * 0.9 * 9] * 3)


def test_rates_that_are_far_from_the_census_are_asked_about(built):
    assert "2,100 people in households, but the count is 2,250" in built.questions("another level")["rates_at_census"]
    assert "25 persons per household, where it had 2.5" in built.questions("a size that leaps")["doubtful_size"]


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ("vacancy_rate\na,2021-07-01,8.1\nb,2021-07-01,-0.1", ["a percentage with its % sign", "is negative"]),
        ("persons_per_household\na,2021-07-01,250", ["Write a number from 1 to 30"]),
        ("vacancy_rate\na,2021-07-01,0.9\nb,2021-07-01,90%", ["taken to be 10% occupied, where it was 90%"]),
        ("vacancy_rate,occupancy_rate\na,2021-07-01,0.1,0.8", ["do not add up to 1"]),
    ],
)
def test_a_rate_that_is_out_of_range_or_could_be_a_percentage_stops_the_build(new_project, popest, rows, said):
    project, inputs = new_project(), Inputs(asked=True)
    towns(inputs, "s")
    (inputs.write(project.folder / "inputs") / "housing_rates.csv").write_text(f"area_id,rate_date,{rows}\n")
    done = popest(project, "check", "inputs", check=False)
    assert done.returncode == 1 and [text for text in said if text not in done.stdout] == []


def test_an_export_goes_into_the_next_year_and_takes_in_rates_that_came_later(new_project, popest):
    """Last year held the rates of 2021. This year's row changes the line behind the start."""
    project, last, this = new_project(), Inputs(asked=True), Inputs(asked=True)
    towns(last, "last", ("a", july(2021), both(0.92, 2.4)), end=july(2022))
    towns(last, "old", method="arizona_oeo", housing_weight=1, end=july(2022))
    popest(project, "build", last.write(project.folder / "last"))
    popest(project, "export")
    for study, previous in (("this", "last"), ("switched", "old")):
        towns(this, study, ("a", july(2021), both(0.92, 2.4)), ("a", NOW, both(0.96, 2.3)), previous_study_id=previous)
    this.tables["reviewed_warnings"] = [{"study_id": "switched", "check_name": "assumed_start", "reason": "to see what is said"}]
    folder = this.write(project.folder / "this")
    (folder / "postcensal_estimates.csv").write_bytes((project.folder / "exports" / "population_estimates.csv").read_bytes())
    popest(project, "build", folder)
    assert project.estimates("this", HH).keys() == {(area, NOW) for area in PARENTS}
    assert project.step("this", "unrounded", HH)["a", NOW] == pytest.approx(1100 * 0.96 * 2.3, abs=0.5)
    assert causes(project, "this", NOW)["revision"] == pytest.approx(1100 * (0.94 * 2.35 - 0.92 * 2.4), abs=1e-3)
    assert "made with no housing_rates" in project.questions("switched")["changed_behind_start"]
