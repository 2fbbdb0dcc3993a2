"""Runs `dbt build` on the carried project, and shows its progress."""

import json
import os
import subprocess
import sys
from pathlib import Path

from popest.marts import Marts
from popest.project import project_dir


def _show(event: dict[str, dict[str, object]], progress: list[int]) -> None:
    """Passes on errors and popest's own messages, and turns dbt's line for each node into a count."""
    info, data = event["info"], event.get("data", {})
    message = str(info["msg"])
    if info["name"] == "LogStartLine":
        tenth = int(str(data["index"])) * 10 // int(str(data["total"]))
        if tenth not in progress:
            progress.append(tenth)
            print(f"step {data['index']} of {data['total']}", file=sys.stderr, flush=True)
    elif info["name"] == "JinjaLogInfo":
        print(message, file=sys.stderr)
    elif info["name"] in ("RunResultError", "RunResultFailure", "MainEncounteredError"):
        print("\n".join(line for line in message.splitlines() if not line.startswith("  > ")).rstrip(), file=sys.stderr)


def build(input_dir: Path, database: Path, variables: dict[str, str]) -> int:
    """Returns dbt's exit code: 1 if an input was refused or a test failed, 2 if it could not start."""
    database = database.absolute()
    work = database.parent / ".popest" / database.stem
    work.mkdir(parents=True, exist_ok=True)
    command = [
        *(sys.executable, "-P", "-c", "from dbt.cli.main import cli; cli()", "build"),
        *("--project-dir", str(project_dir()), "--profiles-dir", str(project_dir()), "--target", "duckdb"),
        *("--target-path", str(work), "--log-path", str(work), "--log-format", "json", "--no-use-colors"),
        *("--vars", json.dumps(variables | {"input_dir": str(input_dir.absolute())}, ensure_ascii=False)),
    ]
    environment = os.environ | {"POPEST_DB": str(database), "PYTHONUTF8": "1"}
    progress: list[int] = []
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", env=environment) as dbt:
        for line in dbt.stdout or ():
            if line.startswith("{"):
                _show(json.loads(line), progress)
            else:
                print(line, end="", file=sys.stderr)
    if dbt.returncode:
        print(f"The build failed. Its log is {work / 'dbt.log'}.", file=sys.stderr)
        return dbt.returncode if dbt.returncode > 0 else 1

    with Marts(database) as marts:
        for study in marts.rows(
            "select study_id, method, count(distinct area_id) as areas, count(distinct estimate_date) as dates "
            "from marts.population_estimates group by all order by study_id"
        ):
            print("{study_id} ({method}): {areas} areas, {dates} dates".format(**study))
        unreviewed = sum(not warning["is_reviewed"] for warning in marts.warnings() or [])
    print(f"{unreviewed} warnings to review. The marts are in {database}.")
    return 0
