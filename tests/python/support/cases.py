"""The folders of cases in tests/, packed so that one build holds many."""

import csv
import shutil
import tempfile
from pathlib import Path

from folders import Read
from harness import ROOT

from popest.project import input_tables


def _folders(name):
    return {path.name: path for path in sorted((ROOT / "tests" / name).iterdir()) if path.is_dir()}


CASES, CYCLE_CASES, EVENT_CASES, BOUNDARY_CASES = map(_folders, ("cases", "cycle_cases", "event_cases", "boundary_cases"))
FILE_CASES, SHEET_CASES = map(_folders, ("file_cases", "sheet_cases"))
REFUSED = {"margins_disagree_unchecked", "oeo_overlapping_ages"}
REFUSED_CYCLES = {"close_own_result_same_build", "missing_count_hidden"}
BUILT_CYCLES = CYCLE_CASES.keys() - REFUSED_CYCLES - {"bureau_rows_moved_again"}
BUILT_FILES = FILE_CASES.keys() - {
    "formula_never_calculated_zero", "heading_two_digit_year_note", "printed_table_dates_retyped", "unquoted_comma_before_notes",
}  # fmt: skip


def add_cases(inputs, names):
    """Their ids get the case's name, and their rows stay without a study_id."""
    for name in sorted(names):
        for path in sorted((CASES | CYCLE_CASES)[name].glob("*.csv")):
            with path.open(newline="") as file:
                for row in csv.DictReader(file):
                    named = {column: f"{name}/{value}" for column, value in row.items() if column.endswith("_id") and value}
                    inputs.tables[path.stem].append(row | named)
    return inputs


def add_refused_cycles(inputs):
    """An unread row that names no study would hold back all that share the build."""
    for row in add_cases(inputs, REFUSED_CYCLES).tables["census_adjustments"]:
        row["study_id"] = "missing_count_hidden/s"
    return inputs


def add_read(inputs, case, found):
    """What the readers made of a case, under studies of its own, so that one build serves them all."""
    studies = [study for (study,) in found.rows("studies", "study_id")]
    for table in found.reading.queries:
        relation = found.connection.sql(f"from popest_inputs.{table}")
        for values in relation.fetchall():
            row = {name: value for name, value in zip(relation.columns, values, strict=True) if name in input_tables()[table].types}
            inputs.tables[table] += [row | {"study_id": f"{case}/{study}"} for study in studies if row.get("study_id") in (None, study)]


def add_apart(inputs, study, found):
    """What the readers made of a folder of one study, under that name. Its areas get the name too, since an export serves any study."""
    for table in found.reading.queries:
        relation = found.connection.sql(f"from popest_inputs.{table}")
        for values in relation.fetchall():
            row = {name: value for name, value in zip(relation.columns, values, strict=True) if name in input_tables()[table].types}
            areas = {name: f"{study}/{value}" for name, value in row.items() if value and name.endswith(("area_id", "parent_id"))}
            inputs.tables[table].append(row | areas | {"study_id": study})


def read_file_case(case):
    """A case has only the files in which it differs from the clean one."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(FILE_CASES[case], Path(scratch) / case)
        given = {path.name.partition(".")[0] for path in folder.iterdir()}
        for path in FILE_CASES["clean"].iterdir():
            if path.stem not in given:
                shutil.copy(path, folder)
        return Read(folder)


def add_file_cases(inputs):
    for case in sorted(BUILT_FILES):
        add_read(inputs, case, read_file_case(case))


def add_sheet_cases(inputs):
    """The one that is refused is built as its refusal advises."""
    for case in sorted(SHEET_CASES.keys() - {"advice_names_present_file"}):
        with tempfile.TemporaryDirectory() as scratch:
            folder = shutil.copytree(SHEET_CASES[case], Path(scratch) / case)
            if case == "scale_column_ignored":
                (folder / "layouts.yml").write_text((folder / "layouts.yml").read_text() + "  scale: SCALAR_FACTOR\n")
            found = Read(folder)
            assert found.said == [], case
            add_read(inputs, case, found)
    for row in inputs.tables["studies"]:
        row["link_priority"] = 1 if row["study_id"].startswith("namesakes_linked") else 0
