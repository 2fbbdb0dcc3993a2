"""Places what a folder holds in the database, one relation for each input table."""

from collections.abc import Collection
from dataclasses import astuple, fields

import duckdb

from popest.database import identifier
from popest.project import input_tables
from popest.readers.folder import read_folder
from popest.readers.model import SCHEMA, Issue
from popest.readers.reading import Reading


def store_folder(
    input_dir: str, cursor: duckdb.DuckDBPyConnection, schema: str = SCHEMA, has_year_date: bool = False, elsewhere: Collection[str] = ()
) -> list[str]:
    """Returns the tables that the folder has rows or files for."""
    reading = read_folder(input_dir, cursor, identifier(schema), has_year_date, elsewhere)
    store_reading(reading)
    return [name for name in input_tables() if name in reading.queries]


def store_reading(reading: Reading) -> None:
    """What the readers have to say is stored beside the tables, as `files`."""
    cursor, names = reading.cursor, [field.name for field in fields(Issue)]
    cursor.begin()
    for name in input_tables():
        union = " union all by name ".join(reading.queries.get(name, [])) or "select null::varchar as source_file where false"
        cursor.execute(f"create view {reading.schema}.{name} as {union}")
    issues = reading.new_rows(names)
    issues.append([None] * len(names))  # so that the table exists
    for issue in reading.issues:
        issues.append(astuple(issue))
    issues.flush()
    cursor.execute(
        f"create view {reading.schema}.files as select * replace (source_line::bigint as source_line) "
        f"from {issues.relation} where severity is not null"
    )
    cursor.commit()
