"""Runs dbt on the carried project, in this process."""

import os
from collections.abc import Callable
from pathlib import Path

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner, dbtRunnerResult
from dbt.contracts.graph.manifest import Manifest
from dbt_common.events.base_types import EventMsg

from popest.project import project_dir
from popest.running.compiled import keep_compiled_templates


def run_dbt(
    arguments: list[str],
    database: Path,
    work: Path,
    callback: Callable[[EventMsg], None] | None = None,
    parsed: Manifest | None = None,
    project: Path | None = None,
) -> dbtRunnerResult:
    """dbt keeps its own files in `work`, but no log, which it would hold open. Its connections are closed afterwards."""
    keep_compiled_templates()
    os.environ["POPEST_DB"] = str(database)
    os.environ.pop("DBT_TARGET", None)  # the profile chooses, by the database's name
    places = ["--project-dir", project or project_dir(), "--profiles-dir", project_dir(), "--target-path", work, "--log-path", work]
    try:
        outcome = dbtRunner(parsed, [callback] if callback else []).invoke([*arguments, "--log-level-file", "none", *map(str, places)])
    finally:
        DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
    if isinstance(outcome.exception, KeyboardInterrupt):
        raise outcome.exception
    return outcome
