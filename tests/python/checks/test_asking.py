"""The folders of tests/asking_cases. Each gives its right figures, or stops the build and names its cause."""

import csv
import re
import shutil

import pytest
from cases import add_read
from folders import Read
from harness import C2020, NAME, ROOT, Inputs, july

CASES = ROOT / "tests" / "asking_cases"

# The issue's severity and name, and words of its message.
STOPPED_BY_A_READER = {
    "controls_file_not_read": ("question", "unknown_file", "control_totals"),
    "data_row_taken_for_header": ("error", "missing_column", "row 1, where GEONAME, TYPE, POPTOTAL_EST is not read"),
    "demolitions_column_dropped": ("question", "unread_figures", '"demolitions" holds figures'),
    "hidden_rows_dropped": ("question", "hidden_cells", "are hidden"),
    "hispanic_among_races": ("error", "total_row", "The total over race"),
    "permit_number_read_as_units": ("question", "unread_figures", 'is not read. The figures are taken from "Number"'),
    "scenario_controls_mixed": ("question", "unknown_column", "looks like study_id"),
    "small_subtotal_counted_twice": ("question", "total_row", '"Villages" is the sum of Fennick, Gorse'),
}  # fmt: skip
STOPPED_BY_A_CHECK = {
    "alaska_end_date_dropped": ("assumed_day", "the study ends on 2023-06-30"),
    "alaska_zero_empties_place": ("indicator_falls_to_0", "from 4,400 to 0"),
    "annexed_and_shared": ("counted_twice", "on 2022-01-15, and area_changes"),
    "balance_forgotten": ("parent_count_differs", "16,000"),
    "barracks_left_out": ("unused_rows", "facility_counts"),
    "births_half_year": ("uneven_reports", "births"),
    "closure_control_gap": ("partly_controlled", "2015-07-01"),
    "closure_undated_correction": ("assumed_correction", "1,000"),
    "control_a_day_off": ("unused_control", "3 row.* from 2021-06-30 not used"),
    "county_correction_lost": ("unplaced_correction", "500 people"),
    "june_30_drops_composite": ("assumed_day", "estimate_day"),
    "mag_annexation_unused": ("unused_rows", "annexations"),
    "new_city_counted_twice": ("counted_twice", "from_area_id"),
    "other_methods_word": ("unknown_category", "special_censuses"),
    "place_without_parent": ("area_in_no_study", "Brindle"),
    "race_relabelled": ("relabelled", "black or african american"),
    "rename_counted_twice": ("counted_twice", "Old"),
    "stock_digit_lost": ("yearly_jump", "from 11,000 to 2,000"),
    "two_published_sources": ("conflicting_values", r"two_published_sources\.published_estimates.*two_published_sources\.agency"),
    "undated_correction_twice": ("assumed_correction", "500"),
    "unflagged_results": ("yearly_jump", "housing_changes.csv 4 .*Ashwick.* from 11,200 to 21,200 on 2023-07-01"),
}
BUILT_AS_THEY_ARE = ["alaska_export_refused", "cells_export_not_closed", "next_decade_rows_hide_error"]
BUILT_AS_READ = ["city_named_like_county", "county_code_read_as_state", "named_subtotal_refused", "persons_in_households"]


def pack(folder, names):
    """Each file becomes a part of its table, with the case's name before its ids. Its rows keep their lines, and name no study."""
    for name in names:
        for path in (CASES / name).glob("*.csv"):
            with path.open(newline="") as file:
                rows = list(csv.DictReader(file))
            table = folder / {"agency": "published_estimates"}.get(path.stem, path.stem)
            table.mkdir(parents=True, exist_ok=True)
            with (table / f"{name}.{path.name}").open("w", newline="") as file:
                writer = csv.DictWriter(file, list(rows[0]))
                writer.writeheader()
                writer.writerows(
                    {key: f"{name}/{cell}" if cell and key.endswith("_id") else cell for key, cell in row.items()} for row in rows
                )
    return folder


@pytest.fixture(scope="module")
def stopped(new_project):
    """By dbt, since the command would stop at one case's inputs, before another's results."""
    project = new_project()
    assert project.build(pack(project.folder / "cases", STOPPED_BY_A_CHECK), check=False).returncode == 1
    return project


@pytest.fixture(scope="module")
def right(new_project, popest):
    project, inputs = new_project(), Inputs(asked=True)
    for case in BUILT_AS_READ:
        found = Read(CASES / case)
        assert found.said == [], case
        add_read(inputs, case, found)
    inputs.tables["reviewed_warnings"] = [{"check_name": "shared_id", "area_id": "Marl", "reason": "two cases have a Marl"}]
    folder = pack(project.folder / "inputs", BUILT_AS_THEY_ARE)
    for path in list(inputs.write(project.folder / "read").iterdir()):
        (folder / path.stem).mkdir(exist_ok=True)
        path.rename(folder / path.stem / "read.csv")
    popest(project, "build", folder)
    return project


def test_every_case_has_its_outcome():
    listed = [*STOPPED_BY_A_READER, *STOPPED_BY_A_CHECK, *BUILT_AS_THEY_ARE, *BUILT_AS_READ, "yearly_counts_places_twice"]
    assert sorted(listed) == sorted(path.name for path in CASES.iterdir() if path.is_dir())


@pytest.mark.parametrize("case", STOPPED_BY_A_READER)
def test_a_reader_stops_the_build(case):
    severity, name, words = STOPPED_BY_A_READER[case]
    found = Read(CASES / case)
    assert set(found.said) == {(severity, name)}
    assert words in found.issues[0].problem


@pytest.mark.parametrize("case", STOPPED_BY_A_CHECK)
def test_a_check_stops_the_build(stopped, case):
    name, words = STOPPED_BY_A_CHECK[case]
    said = stopped.lookup(
        f"select {NAME}, string_agg(concat_ws(' ', coalesce(source_file, table_name), source_line, value, problem, remedy), ' ') "
        "from marts.input_issues where (is_question or severity = 'error') and starts_with(coalesce(study_id, area_id), ?) group by 1",
        f"{case}/",
    )
    assert re.search(words, said.get(name, "")), said


def test_the_terminal_has_every_question_with_the_most_people_first(stopped):
    rows = stopped.rows("select acceptance, problem from marts.input_issues where is_question")
    assert f"{len(rows)} open questions" in stopped.output
    assert [row for row in rows if f"    {row[0]}\n" not in stopped.output or row[1] not in stopped.output] == []
    # A county of 26,000, a town of 11,000 and a place of 5,500
    places = [stopped.output.index(f"    {case}/s,") for case in ("balance_forgotten", "stock_digit_lost", "alaska_zero_empties_place")]
    assert places == sorted(places)


def test_the_rows_that_are_printed_accept_their_questions_and_no_others(new_project, popest):
    project = new_project()
    folder = shutil.copytree(CASES / "unflagged_results", project.folder / "inputs")
    (folder / 'old, "final".csv').write_text("area_id,estimate_date,population\nQ,2021-07-01,5\n")
    accepted = []
    for _ in ("of the inputs", "of the results"):
        asked = popest(project, "build", folder, check=False)
        header, row = re.findall(r"(?m)^ {4,}(\S*,\S*,.*)$", asked.stdout)
        assert (asked.returncode, "population_estimates" in project.names()) == (1, False)
        accepted.append(f"{row}it is so")
        (folder / "reviewed_warnings.csv").write_text("\n".join([header, *accepted]))
    assert "No open question." in popest(project, "build", folder).stdout
    assert project.estimates("yearly")["A", july(2023)] == 21_200

    changes = folder / "housing_changes.csv"
    changes.write_text(changes.read_text().replace(",4000", ",5000"))
    assert "1 open question," in popest(project, "build", folder, check=False).stdout
    assert project.estimates("yearly")["A", july(2023)] == 21_200


def figures(project, study, area, column="population"):
    return {day: value for (name, day), value in project.estimates(study, column).items() if name == area}


def test_an_export_of_no_military_is_closed_without_a_count_of_them(right):
    assert set(figures(right, "alaska_export_refused/closed", "alaska_export_refused/A").values()) == {4000}


def test_exported_cells_are_closed_as_exported_totals_are(right):
    query = "select population from marts.population_by_characteristic where (study_id, area_id, estimate_date, sex, age) = (?, ?, ?, ?, ?)"
    assert right.one(query, "cells_export_not_closed/closed", "cells_export_not_closed/A", july(2015), "female", 65) == 1300


def test_rows_that_run_on_for_years_are_of_the_next_series(right):
    closed = figures(right, "next_decade_rows_hide_error/s", "next_decade_rows_hide_error/A")
    assert (closed[july(2019)], closed[C2020]) == (round(10_000 * 1.1 ** (3378 / 3653)), 11_000)


def test_a_name_goes_by_its_heading(right):
    assert figures(right, "city_named_like_county/yearly", "Varrow, Varrow")[july(2021)] == 20_500


def test_a_state_and_a_county_make_one_code(right):
    assert figures(right, "county_code_read_as_state/q", "01001") == {july(2021): 41_000, july(2022): 41_500}


def test_a_named_total_of_some_lines_is_left_out(right):
    assert figures(right, "named_subtotal_refused/q", "Quillon")[july(2022)] == 40_927 + 9_351 + 22_119 + 2_628


def test_persons_in_households_are_people(right):
    assert figures(right, "persons_in_households/q", "Q1", "household_population")[C2020] == 44_900
    assert set(figures(right, "persons_in_households/q", "Q1", "occupied_units").values()) == {None}


def test_the_bureaus_places_are_not_added_to_their_state(new_project, popest):
    project = new_project()
    popest(project, "build", CASES / "yearly_counts_places_twice")
    sums = project.lookup("select estimate_year, sum(population) from marts.yearly_estimates group by 1")
    assert sums == dict.fromkeys(range(2020, 2025), 30_000)
