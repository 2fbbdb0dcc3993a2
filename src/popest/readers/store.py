"""Places what was read in the database, one relation for each input table."""

import duckdb
import pyarrow as pa

from popest.project import input_tables
from popest.readers.model import SCHEMA, Reading


def clear(cursor: duckdb.DuckDBPyConnection) -> None:
    """Leaves nothing of the folder that was read before."""
    cursor.execute(f"drop schema if exists {SCHEMA} cascade; create schema {SCHEMA}")


def store(reading: Reading, cursor: duckdb.DuckDBPyConnection) -> None:
    cursor.begin()
    for name, table in input_tables().items():
        queries = list(reading.queries.get(name, []))
        rows = reading.rows.get(name, [])
        if rows:
            used = {column for row in rows for column in row}
            columns = [column for column in (*table.types, "source_file", "source_line", "source_decade") if column in used]
            cursor.register(
                "read_rows",
                pa.table(
                    {
                        column: pa.array([None if row.get(column) is None else str(row[column]) for row in rows], pa.string())
                        for column in columns
                    }
                ),
            )
            cursor.execute(f"create table {SCHEMA}.{name}_rows as select * from read_rows")
            cursor.unregister("read_rows")
            queries.append(f"select * from {SCHEMA}.{name}_rows")
        union = " union all by name ".join(queries) or "select null::varchar as source_file where false"
        cursor.execute(f"create view {SCHEMA}.{name} as {union}")
    cursor.commit()
