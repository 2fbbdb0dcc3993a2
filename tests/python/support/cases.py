"""The inputs of tests/cases and tests/cycle_cases, packed so that one build holds many."""

import csv

from harness import ROOT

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
