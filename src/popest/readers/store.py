"""Places what a folder holds in the database, one relation for each input table."""

from dataclasses import asdict

import duckdb
import pyarrow as pa

from popest.database import identifier
from popest.project import input_tables
from popest.readers.folder import read_folder
from popest.readers.model import ISSUE_SCHEMA, SCHEMA, Reading, Row


def store_folder(input_dir: str, cursor: duckdb.DuckDBPyConnection, schema: str = SCHEMA) -> list[str]:
    """Returns the tables that the folder has rows or files for."""
    reading = read_folder(input_dir, cursor, identifier(schema))
    store_reading(reading, cursor)
    return [name for name in input_tables() if name in reading.rows or name in reading.queries]


def store_reading(reading: Reading, cursor: duckdb.DuckDBPyConnection) -> None:
    """What the readers have to say is stored beside the tables, as `files`."""
    cursor.begin()
    for name, table in input_tables().items():
        queries = list(reading.queries.get(name, []))
        if rows := reading.rows.get(name):
            _create(cursor, f"{reading.schema}.{name}_rows", _as_text(rows, list(table.types)))
            queries.append(f"select * from {reading.schema}.{name}_rows")
        union = " union all by name ".join(queries) or "select null::varchar as source_file where false"
        cursor.execute(f"create view {reading.schema}.{name} as {union}")
    _create(cursor, f"{reading.schema}.files", pa.Table.from_pylist([asdict(issue) for issue in reading.issues], schema=ISSUE_SCHEMA))
    cursor.commit()


def _as_text(rows: list[Row], known: list[str]) -> pa.Table:
    used = {column for row in rows for column in row}
    columns = [column for column in (*known, "source_file", "source_line", "source_decade") if column in used]
    return pa.table(
        {column: pa.array([None if row.get(column) is None else str(row[column]) for row in rows], pa.string()) for column in columns}
    )


def _create(cursor: duckdb.DuckDBPyConnection, relation: str, rows: pa.Table) -> None:
    cursor.register("read_rows", rows)
    cursor.execute(f"create table {relation} as select * from read_rows")
    cursor.unregister("read_rows")
