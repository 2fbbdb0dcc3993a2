"""Prints the folder in which `make` may build the example: the first whose database, exports and report hold nothing else."""

import os
import sys
from itertools import chain, count
from pathlib import Path

import duckdb

from popest import database
from popest.errors import PopestError
from popest.outputs.files import LOCK
from popest.outputs.manifest import read_manifest
from popest.outputs.report.page import build_of
from popest.project import definitions, project_dir


def _example_build(connection: duckdb.DuckDBPyConnection, dim_studies: str) -> str | None:
    """The id of the build that made `dim_studies`, if that was of the example."""
    seed = f"read_csv({database.literal(str(project_dir() / 'seeds' / 'studies.csv'))}, all_varchar = true)"
    others = connection.sql(definitions().studies_beyond_example(dim_studies, seed)).fetchall()
    [(build_id,)] = connection.sql(f"select coalesce(max(build_id), '') from {dim_studies}").fetchall()
    return None if others else str(build_id)


def _in_database(path: Path) -> str | None:
    """As `_example_build`; or no id, if there are no marts to lose. A folder that was read and refused is the user's too."""
    if not path.exists():
        return ""
    with database.open_to_read(path) as connection:
        tables = connection.sql("select table_schema, table_name from information_schema.tables").fetchall()
        if (database.INPUTS, "files") in tables:
            return None
        return _example_build(connection, "marts.dim_studies") if ("marts", "dim_studies") in tables else ""


def _in_exports(folder: Path) -> str | None:
    if not folder.exists() or all(path.name == LOCK for path in folder.iterdir()):
        return ""
    studies = f"read_parquet({database.literal(str(folder / 'dim_studies.parquet'))})"
    return _example_build(duckdb.connect(), studies) if read_manifest(folder) else None


def is_free(folder: Path, path: Path) -> bool:
    """`path` is the folder's database. What cannot be opened is taken to be the user's."""
    try:
        builds = {_in_database(path), _in_exports(folder / "exports")}
    except (PopestError, OSError, duckdb.Error):
        return False
    report = folder / "report.html"
    return None not in builds and (not report.exists() or build_of(report) in builds)


def main() -> None:
    if is_free(Path(), Path(os.environ.get("POPEST_DB", "popest.duckdb"))):
        print(".")
        return
    folders = map(Path, chain(["example"], (f"example_{number}" for number in count(2))))
    free = next(folder for folder in folders if is_free(folder, folder / "popest.duckdb"))
    print(f"The database, exports or report here are your own, so they stay as they are. The example goes into {free}/.", file=sys.stderr)
    print(free)


if __name__ == "__main__":
    main()
