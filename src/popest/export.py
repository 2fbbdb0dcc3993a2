"""Writes every mart as Parquet and CSV, with a release workbook and a manifest."""

import hashlib
import json
from pathlib import Path

from popest.database import identifier, literal
from popest.files import MANIFEST, replacing
from popest.marts import Marts
from popest.workbook import write_workbook


def _csv_column(name: str, kind: str) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe, which popest's reader removes."""
    column = identifier(name)
    if kind != "VARCHAR":
        return column
    return rf"case when regexp_matches({column}, '^[=+\-@\t\r]') then '''' || {column} else {column} end as {column}"


def export(marts: Marts, folder: Path) -> None:
    tables = marts.rows("select table_name from information_schema.tables where table_schema = 'marts' order by 1")
    with replacing(folder) as scratch:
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

        checksums = {}
        for path in sorted(scratch.iterdir()):
            with path.open("rb") as file:
                checksums[path.name] = hashlib.file_digest(file, "sha256").hexdigest()
        manifest = {"format": 1, "build_id": marts.build["build_id"], "sha256": checksums}
        (scratch / MANIFEST).write_text(json.dumps(manifest, indent=2) + "\n", encoding="utf-8")
