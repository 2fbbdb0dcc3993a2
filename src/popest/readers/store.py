"""Places what a folder holds in the database, one relation for each input table."""

import json
from dataclasses import asdict, fields

import duckdb

from popest.database import identifier
from popest.project import input_tables
from popest.readers.folder import read_folder
from popest.readers.model import SCHEMA, Issue, Reading, Row

_ROWS_AT_ONCE = 50_000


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
            used = {column for row in rows for column in row}
            columns = [column for column in (*table.types, "source_file", "source_line", "source_decade") if column in used]
            _create(cursor, f"{reading.schema}.{name}_rows", dict.fromkeys(columns, "varchar"), rows)
            queries.append(f"select * from {reading.schema}.{name}_rows")
        union = " union all by name ".join(queries) or "select null::varchar as source_file where false"
        cursor.execute(f"create view {reading.schema}.{name} as {union}")
    issue_types = {field.name: "varchar" for field in fields(Issue)} | {"source_line": "bigint"}
    _create(cursor, f"{reading.schema}.files", issue_types, [asdict(issue) for issue in reading.issues])
    cursor.commit()


def _create(cursor: duckdb.DuckDBPyConnection, relation: str, types: dict[str, str], rows: list[Row]) -> None:
    """The rows travel as JSON texts. Arrow would do too, but takes longer to import than a small folder takes to read."""
    cursor.execute(f"create table {relation} ({', '.join(f'{identifier(name)} {kind}' for name, kind in types.items())})")
    cells = ", ".join(f"cells[{place + 1}]" for place in range(len(types)))
    insert = f"""insert into {relation} select {cells} from (select unnest(from_json(?, '[["varchar"]]')) as cells)"""
    for first in range(0, len(rows), _ROWS_AT_ONCE):
        texts = [[None if row.get(name) is None else str(row[name]) for name in types] for row in rows[first : first + _ROWS_AT_ONCE]]
        cursor.execute(insert, [json.dumps(texts)])
