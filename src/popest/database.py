"""Opening the DuckDB file, and quoting for it."""

from pathlib import Path
from typing import Any

import duckdb

from popest.errors import PopestError

INPUTS = "popest_inputs"  # the schema in which a folder is stored


def open_to_read(path: Path) -> duckdb.DuckDBPyConnection:
    """Attached under a fixed name, since a file that is called marts.duckdb would make marts.dim_areas ambiguous."""
    if not path.is_file():
        raise PopestError(f"There is no database at {path}. Run a build first, or name the file with --database.")
    return connect(":memory:", {"temp_directory": f"{path}.tmp"}, attach=str(path), read_only=True)


def connect(
    path: str, config: dict[str, Any], attach: str | None = None, alias: str = "popest", read_only: bool = False
) -> duckdb.DuckDBPyConnection:
    """Opens a database, and then any file that is to be attached and used, as dbt-duckdb does with a profile.

    Connections of one process with the same `path` and `config` share the file, and keep every other process out of it.
    """
    try:
        connection = duckdb.connect(path, config=config)
        if attach:
            connection.execute(f"attach if not exists {literal(attach)} as {identifier(alias)} {'(read_only)' * read_only}")
            use(connection, alias)
        return connection
    except duckdb.IOException as error:
        if "lock" not in str(error) and "already open" not in str(error) and "another process" not in str(error):
            raise PopestError(f"Cannot open {attach or path}: {error}") from None
        raise PopestError(
            f"{attach or path} is open in another program, such as a BI tool or a running build. Nothing was changed. "
            "Close that connection and try again. BI tools can read the files from `popest export` instead."
        ) from None


def use(connection: duckdb.DuckDBPyConnection, name: str) -> None:
    connection.execute(f"use {identifier(name)}.main")


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
