"""Opening the DuckDB file, and quoting for it."""

from pathlib import Path
from typing import Any

import duckdb

from popest.errors import PopestError

INPUTS = "popest_inputs"  # the schema in which a folder is stored

# A database takes its file's name, and one named like a schema would make marts.dim_areas ambiguous.
_SCHEMAS = ("marts", INPUTS, "information_schema")


def connect(path: Path | str, read_only: bool, config: dict[str, Any] | None = None) -> duckdb.DuckDBPyConnection:
    if read_only and not Path(path).is_file():
        raise PopestError(f"There is no database at {path}. Run a build first, or name the file with --database.")
    try:
        if Path(path).name.lstrip(".").partition(".")[0].lower() not in _SCHEMAS:
            return duckdb.connect(str(path), read_only=read_only, config=config or {})
        connection = duckdb.connect(config={"temp_directory": f"{path}.tmp", **(config or {})})
        connection.execute(f"attach {literal(str(path))} as popest {'(read_only)' * read_only}")
        use(connection, "popest")
        return connection
    except duckdb.IOException as error:
        if "lock" not in str(error) and "already open" not in str(error) and "another process" not in str(error):
            raise PopestError(f"Cannot open {path}: {error}") from None
        raise PopestError(
            f"{path} is open in another program, such as a BI tool or a running build. Nothing was changed. "
            "Close that connection and try again. BI tools can read the files from `popest export` instead."
        ) from None


def use(connection: duckdb.DuckDBPyConnection, name: str) -> None:
    connection.execute(f"use {identifier(name)}.main")


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
