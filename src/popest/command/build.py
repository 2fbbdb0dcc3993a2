"""Reads a folder, then runs `dbt build` on the part of the carried project that it needs."""

import json
import sys
from pathlib import Path
from typing import Any

import duckdb

from popest import database
from popest.database import INPUTS
from popest.outputs.marts import Marts
from popest.project import duckdb_target, input_tables, methods
from popest.readers.finding.folder import store_folder
from popest.readers.model import normal
from popest.running.progress import Progress
from popest.running.runner import run_dbt


def _hold(path: Path) -> duckdb.DuckDBPyConnection:
    """Opens the file as dbt will. No other build can then come between the reading of the folder and the last mart."""
    target = duckdb_target(path)
    return database.connect(target["path"], target["config_options"], attach=str(path) if "attach" in target else None)


def _read(input_dir: Path, connection: duckdb.DuckDBPyConnection, variables: dict[str, str]) -> dict[str, list[str]]:
    """Stores the folder. Returns the variables that tell dbt which tables it has, and which methods its studies name."""
    elsewhere = [table for table in input_tables() if f"popest_{table}" in variables]
    needed = {"popest_stored_tables": store_folder(str(input_dir), connection, variables=variables, elsewhere=elsewhere)}
    if "studies" not in elsewhere:
        studies = connection.sql(f"from {INPUTS}.studies")
        texts = studies.select("method").distinct().fetchall() if "method" in studies.columns else []
        named = {normal(str(text).lower()) for (text,) in texts}
        needed["popest_methods"] = [name for name in methods() if name in named]
    return needed


def _run_dbt(path: Path, work: Path, variables: dict[str, Any], progress: Progress) -> int:
    arguments = [
        *("build", "--log-level", "none"),
        # Unit tests try popest's code, not the folder; and nothing reads dbt's JSON artifacts here.
        *("--exclude-resource-type", "unit_test", "--no-write-json", "--no-use-colors"),
        *("--vars", json.dumps(variables, ensure_ascii=False)),
    ]
    try:
        outcome = run_dbt(arguments, path, work, progress)
    finally:
        progress.close()
    return 0 if outcome.success else 1 if outcome.exception is None else 2


def _describe(marts: Marts) -> None:
    for study in marts.rows("""
        select * from (
            select study_id, method, count(distinct area_id) as areas, count(distinct estimate_date) as dates
            from marts.population_estimates group by all
        )
        join (select study_id, sum(rows_used) as used, sum(rows_for_study) as meant from marts.input_usage group by all) using (study_id)
        order by study_id"""):
        print("{study_id} ({method}): {areas:,} areas, {dates:,} dates, from {used:,} of its {meant:,} input rows".format(**study))
    print("The mart input_usage says how each file was read, and what was left out.")


def build(input_dir: Path, path: Path, variables: dict[str, str]) -> int:
    """Returns dbt's exit code: 1 if an input was refused or a test failed, 2 if it could not start."""
    input_dir, path = input_dir.absolute(), path.absolute()
    work = path.parent / ".popest" / path.stem
    work.mkdir(parents=True, exist_ok=True)
    progress = Progress(work / "dbt.log")
    with _hold(path) as connection:
        needed = _read(input_dir, connection, variables)
        if code := _run_dbt(path, work, {**needed, **variables, "input_dir": str(input_dir)}, progress):
            print(f"The build failed. {progress.whereabouts()}", file=sys.stderr)
            return code
        _describe(Marts(path, connection))
    print("", *progress.summary, f"The marts are in {path}.", sep="\n")
    return 0
