"""The inputs of tests/cases and tests/cycle_cases, packed so that one build holds many."""

import csv

from harness import ROOT

from popest.project import input_tables

CASES = {path.name: path for path in sorted((ROOT / "tests" / "cases").iterdir()) if path.is_dir()}
CYCLE_CASES = {path.name: path for path in sorted((ROOT / "tests" / "cycle_cases").iterdir()) if path.is_dir()}
REFUSED = {"margins_disagree_unchecked", "oeo_overlapping_ages"}


def add_cases(inputs, names):
    """Their ids get the case's name, and their rows stay without a study_id."""
    for name in sorted(names):
        for path in (CASES | CYCLE_CASES)[name].glob("*.csv"):
            with path.open(newline="") as file:
                for row in csv.DictReader(file):
                    named = {column: f"{name}/{value}" for column, value in row.items() if column.endswith("_id") and value}
                    inputs.tables[path.stem].append(row | named)
    return inputs


def add_read(inputs, case, found):
    """What the readers made of a case, under studies of its own, so that one build serves them all."""
    studies = [study for (study,) in found.rows("studies", "study_id")]
    for table in found.reading.queries:
        relation = found.connection.sql(f"from popest_inputs.{table}")
        for values in relation.fetchall():
            row = {name: value for name, value in zip(relation.columns, values, strict=True) if name in input_tables()[table].types}
            inputs.tables[table] += [row | {"study_id": f"{case}/{study}"} for study in studies if row.get("study_id") in (None, study)]
