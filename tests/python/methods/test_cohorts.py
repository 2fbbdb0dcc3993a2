"""Ages by cohort, under each method that can have them, against the reference."""

import random
from datetime import date

import pytest
from harness import C2010, C2020, Inputs, july
from reference_cohorts import ages_on

PARENTS, NOW, SEXES = {"T": None, "a": "T", "b": "T"}, july(2023), ("female", "male")
FIVES, SINGLES, SHARE = range(0, 90, 5), range(86), 1186 / 3652


def drawn(ages):
    rng = random.Random(len(ages))
    return {area: [{(sex, age): rng.randint(20, 90) for sex in SEXES for age in ages} for _ in "12"] for area in "ab"}


def with_top(cells, area):
    return [cells[area], [{cell: cells["a"][at][cell] + cells["b"][at][cell] for cell in cells["a"][at]} for at in (0, 1)]]


def aged(inputs, study, cells=None, method="bench", days=(C2010, C2020), quarters=0, start=C2020, **row):
    """A carried study has 4,000 people in each area in the end."""
    add, cells = inputs.study(study, method, PARENTS, start, NOW, ages="cohorts"), cells or drawn(FIVES)
    for area, censuses in cells.items():
        for day, census in zip(days, censuses, strict=False):
            for (sex, age), people in census.items():
                add("census_characteristics", area, day, sex=sex, age=age, population=people, **row)
            if quarters:
                add("census_characteristics", area, day, sex="male", age=20, population=quarters, residence="dormitory")
    for area in "ab":
        total = sum(cells.get(area, drawn(FIVES)[area])[1].values()) + quarters
        if method == "bench":
            add("postcensal_estimates", area, NOW, population=4000)
        elif method == "alaska_dolwd":
            add("census_counts", area, C2020, population=total)
            for day, applicants in ((C2020, 100), (NOW, 110)):
                add("indicators", area, day, indicator="pfd_applicants", value=applicants)
        else:
            add("census_counts", area, C2020, population=total, group_quarters_population=quarters, housing_units=1000)
            add("housing_changes", area, NOW, period_start=C2020, kind="completion", units=100)
    return add


def emptied():
    cells = drawn(FIVES)
    cells["a"][0]["male", 20] = 0
    return cells


def add_built(inputs):
    aged(inputs, "five-year cohorts")
    aged(inputs, "cohorts of a later series", start=july(2021))
    aged(inputs, "single-year cohorts", drawn(SINGLES))
    aged(inputs, "an empty cohort", emptied())
    aged(inputs, "the state's cohorts", {"T": with_top(drawn(FIVES), "a")[1]})
    aged(inputs, "a place without ages", {"a": drawn(FIVES)["a"]})
    aged(inputs, "cohorts of homes", method="housing_unit", quarters=300, residence="household")
    aged(inputs, "cohorts of a ratio", method="alaska_dolwd")
    add = aged(inputs, "controlled cohorts")
    for sex, age in drawn(FIVES)["a"][0]:
        add("control_characteristics", "T", NOW, sex=sex, age=age, population=200 + age)
    add = inputs.study("ages that nothing moves", "bench", PARENTS, C2020, NOW)
    for area in "ab":
        add("postcensal_estimates", area, NOW, population=10)
        add("census_characteristics", area, C2020, age=0, population=10)


def add_refused(inputs):
    aged(inputs, "one census", {area: censuses[1:] * 2 for area, censuses in drawn(FIVES).items()}, days=[C2020])
    aged(inputs, "censuses five years apart", days=(date(2015, 4, 1), C2020))
    aged(inputs, "ten-year groups", drawn(range(0, 90, 10)))


def cells_of(built, study, area, column="population_unrounded", where="true"):
    query = f"select sex, age, {column} from marts.population_by_characteristic where (study_id, area_id, estimate_date) = (?, ?, ?)"
    return built.lookup(f"{query} and {where}", study, area, NOW)


@pytest.mark.parametrize(
    ("study", "cells"),
    [
        *(("five-year cohorts", drawn(FIVES)), ("cohorts of a later series", drawn(FIVES)), ("single-year cohorts", drawn(SINGLES))),
        *(("an empty cohort", emptied()), ("cohorts of a ratio", drawn(FIVES))),
    ],
)
def test_the_shares_are_hamilton_and_perrys_and_add_up_to_each_total(built, study, cells):
    for area in "ab":
        total = built.estimates(study, "population_unrounded")[area, NOW]
        assert cells_of(built, study, area) == pytest.approx(ages_on(with_top(cells, area), SHARE, total))
    for area in PARENTS:
        assert sum(cells_of(built, study, area, "population").values()) == built.estimates(study)[area, NOW]
    assert {"no_cohorts", "unused_rows"} & built.questions(study).keys() == set()


def test_a_cohort_is_worked_as_the_page_says(built):
    """Men of 30 to 34 are those who were 20 to 24, and the open group is all who were 75 or over."""
    earlier, opening = drawn(FIVES)["a"]
    ratios = built.lookup(
        "select measure, value from marts.estimate_steps where (study_id, area_id, step) = ('five-year cohorts', 'a', 'cohort ratio')"
    )
    assert ratios["male 30"] == opening["male", 30] / earlier["male", 20]
    assert ratios["female 85"] == opening["female", 85] / sum(earlier["female", age] for age in (75, 80, 85))
    assert ratios["male 5"] == opening["male", 5] / sum(opening["female", age] for age in range(20, 50, 5))


def test_ages_are_made_for_the_lowest_areas_that_have_them(built):
    assert cells_of(built, "the state's cohorts", "T") == pytest.approx(ages_on(with_top(drawn(FIVES), "a")[1:], SHARE, 8000))
    assert cells_of(built, "the state's cohorts", "a") == {}
    assert cells_of(built, "a place without ages", "b") == pytest.approx(cells_of(built, "a place without ages", "a"))
    assert "b has no ages at the census of 2020-04-01" in built.questions("a place without ages")["no_cohorts"]


def test_group_quarters_do_not_grow_older(built):
    study = "cohorts of homes"
    assert cells_of(built, study, "a", "population", "residence = 'dormitory'") == {("male", 20): 300}
    households = built.step(study, "unrounded", "household_population")["a", NOW]
    assert cells_of(built, study, "a", where="residence = 'household'") == pytest.approx(ages_on([drawn(FIVES)["a"]], SHARE, households))


def test_controlled_cells_hold_and_control_the_total(built):
    wanted = {(sex, age): 200 + age for sex in SEXES for age in FIVES}
    assert cells_of(built, "controlled cohorts", "T", "population") == wanted
    assert sum(cells_of(built, "controlled cohorts", "a", "population").values()) == sum(wanted.values()) / 2


def test_a_folder_with_ages_and_no_way_to_move_them_is_told_of_the_setting(built):
    assert "set ages to cohorts" in built.questions("ages that nothing moves")["unused_rows"]


def test_what_cannot_be_followed_for_ten_years_is_refused(refused):
    for study in ("one census", "censuses five years apart"):
        assert "no ages for the one ten years before" in refused.issues(study)["missing_census"]
    assert "cannot be followed for ten years" in refused.issues("ten-year groups")["missing_age_group"]


def test_the_command_explains_them_and_the_next_year_has_the_ages_of_one_pass(new_project, popest):
    project, inputs = new_project(), Inputs(asked=True)
    aged(inputs, "s", method="housing_unit")
    folder = inputs.write(project.folder / "inputs")
    popest(project, "build", folder)
    one_pass = cells_of(project, "s", "a")
    line = next(line for line in popest(project, "explain", "a", NOW).stdout.splitlines() if line.startswith("  male 30"))
    earlier, opening = drawn(FIVES)["a"]
    assert f"{opening['male', 30] / earlier['male', 20]:.4f}" in line and line.endswith("cohort ratio")
    popest(project, "export")
    for table, mart in (("estimates", "estimates"), ("characteristics", "by_characteristic")):
        (folder / f"postcensal_{table}.csv").write_bytes((project.folder / "exports" / f"population_{mart}.csv").read_bytes())
    popest(project, "build", folder)
    assert project.rows("select distinct estimate_date from marts.population_by_characteristic") == [(NOW,)]
    assert cells_of(project, "s", "a") == pytest.approx(one_pass, rel=1e-3)
    (folder / "census_characteristics.csv").unlink()
    (folder / "postcensal_characteristics.csv").unlink()
    assert "no ages for either" in popest(project, "check", folder, check=False).stdout
