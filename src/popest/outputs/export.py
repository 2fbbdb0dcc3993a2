"""Writes every mart as Parquet and CSV, with a workbook and a manifest."""

from functools import partial
from pathlib import Path

import duckdb

from popest.database import identifier, literal
from popest.outputs.files import alone_in, replacing
from popest.outputs.manifest import make_room, write_manifest, written_files
from popest.outputs.marts import Marts
from popest.outputs.workbooks.of_export import write_workbook

_RUNNABLE = b"=+-@\t\r"


def _csv_column(name: str, kind: str) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe, which popest's reader removes."""
    column = identifier(name)
    if kind != "VARCHAR":
        return column
    return f"case when ascii({column}) in {tuple(_RUNNABLE)} then '''' || {column} else {column} end as {column}"


def write_csv(connection: duckdb.DuckDBPyConnection, query: str, path: Path) -> None:
    columns = ", ".join(_csv_column(name, kind) for name, kind, *_ in connection.execute(f"describe {query}").fetchall())
    connection.execute(f"copy (select {columns} from ({query})) to {literal(str(path))} (format csv, header)")


def write_table(marts: Marts, query: str, folder: Path, name: str) -> None:
    marts.connection.execute(f"copy ({query}) to {literal(str(folder / f'{name}.parquet'))} (format parquet)")
    write_csv(marts.connection, query, folder / f"{name}.csv")


def export(marts: Marts, folder: Path) -> None:
    with alone_in(folder), replacing(folder, partial(make_room, written=written_files(folder))) as scratch:
        for name in marts.tables():
            write_table(marts, f"from marts.{identifier(name)}", scratch, name)
        write_workbook(marts, scratch / "release.xlsx")
        write_manifest(scratch, marts.build["build_id"])
