"""The schema in which a folder is stored: a view for each input table, over tables of the files' rows."""

from dataclasses import astuple, fields

import duckdb

from popest.database import identifier, literal
from popest.errors import PopestError
from popest.project import definitions, input_tables
from popest.readers.model import Issue
from popest.readers.storing.reading import Reading


def clear_schema(cursor: duckdb.DuckDBPyConnection, schema: str) -> None:
    """Drops what was stored of the last folder, and nothing else."""
    found = cursor.execute(definitions().stored_relations("current_database()", schema)).fetchall()
    needed = {*input_tables(), "files", "shapes", "checksums"}
    if taken := [f"{schema}.{name}" for name, _, is_popests in found if not is_popests and name.lower() in needed]:
        raise PopestError(
            f"popest would replace {', '.join(sorted(taken))}, which it did not make. Nothing was changed. "
            "Move each to another schema, or build into another database."
        )
    drops = [f"drop {kind} {identifier(schema)}.{identifier(name)};" for name, kind, is_popests in found if is_popests]
    cursor.execute(f"begin; create schema if not exists {identifier(schema)}; {' '.join(drops)} commit")


def store_reading(reading: Reading) -> None:
    """Beside the tables are stored what the readers have to say, as `files`; the files' `checksums`; and any outlines, as `shapes`."""
    names = [field.name for field in fields(Issue)]
    issues = reading.new_rows(names)
    issues.create()
    for issue in reading.issues:
        issues.append(astuple(issue))
    issues.flush()
    views = {name: reading.union(name) for name in input_tables()}
    views["files"] = f"select * exclude (kind) replace (source_line::bigint as source_line), kind as issue_kind from {issues.relation}"
    pairs = ", ".join(f"({literal(name)}, {literal(checksum)})" for name, checksum in {"": "", **reading.checksums}.items())
    views["checksums"] = f"select * from (values {pairs}) as files (source_file, sha256) where source_file != ''"
    views |= {"shapes": f"select * from {reading.shapes.relation}"} if reading.shapes.exists else {}
    reading.cursor.begin()
    for name, query in views.items():
        view = f"{reading.schema}.{name}"
        reading.cursor.execute(f"create view {view} as {query}; {definitions().mark(view, 'view', name=name)}")
    reading.cursor.commit()
