"""Reads a folder, then runs dbt on the part of the carried project that it needs."""

import json
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import duckdb
from dbt.contracts.graph.manifest import Manifest

from popest import database
from popest.database import INPUTS
from popest.outputs.files import refuse_in_release
from popest.outputs.marts import Marts
from popest.project import duckdb_target, input_tables, methods
from popest.readers.finding.folder import store_folder
from popest.readers.model import normal
from popest.running.needed import narrowed
from popest.running.parsed import parsed_project
from popest.running.progress import GATE, Progress
from popest.running.runner import run_dbt

_ISSUES = [f"chk_popest__found_issues+,+{GATE}"]


def _hold(path: Path) -> duckdb.DuckDBPyConnection:
    """Opens the file as dbt will. No other build can then come between the reading of the folder and the last mart."""
    target = duckdb_target(path)
    return database.connect(target["path"], target["config_options"], attach=str(path) if "attach" in target else None)


def _read(input_dir: Path, connection: duckdb.DuckDBPyConnection, variables: dict[str, str]) -> dict[str, Any]:
    """Stores the folder. Returns the variables, with those that tell dbt which tables it has, and which methods its studies name."""
    elsewhere = [table for table in input_tables() if f"popest_{table}" in variables]
    needed = {"popest_stored_tables": store_folder(str(input_dir), connection, variables=variables, elsewhere=elsewhere)}
    if "studies" not in elsewhere:
        studies = connection.sql(f"from {INPUTS}.studies")
        texts = studies.select("method").distinct().fetchall() if "method" in studies.columns else []
        named = {normal(str(text).lower()) for (text,) in texts}
        needed["popest_methods"] = [name for name in methods() if name in named]
    return {**needed, **variables, "input_dir": str(input_dir)}


def _run_nodes(whole: Manifest, path: Path, variables: dict[str, Any], progress: Progress, selection: Sequence[str]) -> int:
    has_cells = any("characteristics" in name for name in (*variables, *variables["popest_stored_tables"]))
    arguments = [
        *(("run", "--select", *selection) if selection else ("build",) if has_cells else ("build", "--exclude", "tag:popest_cells")),
        *("--log-level", "none", "--no-write-json", "--no-use-colors", "--vars", json.dumps(variables, ensure_ascii=False)),
    ]
    try:
        outcome = run_dbt(
            arguments, path, progress.log.parent, progress, narrowed(whole, variables, duckdb_target(path).get("database", path.stem))
        )
    finally:
        progress.close()
    return 0 if outcome.success else 1 if outcome.exception is None else 2


def _run(path: Path, variables: dict[str, Any], progress: Progress, selection: Sequence[str] = ()) -> int:
    """Where the inputs alone stop the run, no method is tried, and only the models that word the issues follow."""
    whole = parsed_project(variables, progress)
    code = _run_nodes(whole, path, variables | {"popest_stops_early": True}, progress, selection)
    if progress.has_stopped_early and not _run_nodes(whole, path, variables | {"popest_inputs_only": True}, progress, _ISSUES):
        # What stopped it only follows from a question that is accepted.
        progress.summary.clear()
        return _run_nodes(whole, path, variables, progress, selection)
    return code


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
    refuse_in_release(path.parent)
    work = path.parent / ".popest" / path.stem
    work.mkdir(parents=True, exist_ok=True)
    progress = Progress(work / "dbt.log")
    with _hold(path) as connection:
        if code := _run(path, _read(input_dir, connection, variables), progress):
            print(f"The build failed. {progress.whereabouts()}", file=sys.stderr)
            return code
        _describe(Marts(path, connection, "marts"))
    print("", *progress.summary, f"The marts are in {path}.", sep="\n")
    return 0


def check(input_dir: Path, variables: dict[str, str]) -> int:
    """Runs a build as far as its gate, in a database that is thrown away."""
    with tempfile.TemporaryDirectory() as scratch:
        path, progress = Path(scratch) / "popest.duckdb", Progress(Path(scratch) / "dbt.log")
        with _hold(path) as connection:
            code = _run(path, _read(input_dir.absolute(), connection, variables) | {"popest_checks_only": True}, progress, [f"+{GATE}"])
    for line in progress.summary:
        print(line)
    return code
