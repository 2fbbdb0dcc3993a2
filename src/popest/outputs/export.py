"""Writes every mart as Parquet and CSV, with a release workbook and a manifest."""

from functools import partial
from pathlib import Path

from popest.database import identifier, literal
from popest.outputs.files import alone_in, replacing
from popest.outputs.manifest import make_room, write_manifest, written_files
from popest.outputs.marts import Marts
from popest.outputs.workbook import write_workbook

_RUNNABLE = b"=+-@\t\r"


def _csv_column(name: str, kind: str) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe, which popest's reader removes."""
    column = identifier(name)
    if kind != "VARCHAR":
        return column
    return f"case when ascii({column}) in {tuple(_RUNNABLE)} then '''' || {column} else {column} end as {column}"


def export(marts: Marts, folder: Path) -> None:
    tables = marts.rows("select table_name from information_schema.tables where table_schema = 'marts' order by 1")
    with alone_in(folder), replacing(folder, partial(make_room, written=written_files(folder))) as scratch:
        for table in tables:
            name = table["table_name"]
            relation = f"marts.{identifier(name)}"
            columns = marts.rows(f"describe {relation}")
            as_text = ", ".join(_csv_column(column["column_name"], column["column_type"]) for column in columns)
            marts.connection.execute(f"copy {relation} to {literal(str(scratch / f'{name}.parquet'))} (format parquet)")
            marts.connection.execute(
                f"copy (select {as_text} from {relation}) to {literal(str(scratch / f'{name}.csv'))} (format csv, header)"
            )
        write_workbook(marts, scratch / "release.xlsx")
        write_manifest(scratch, marts.build["build_id"])
