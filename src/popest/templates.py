"""Blank input tables for each method."""

from pathlib import Path

from popest.errors import PopestError
from popest.project import input_tables, methods


def write_templates(folder: Path, names: list[str]) -> list[Path]:
    """Writes a header for each table that the methods declare. No file is ever overwritten."""
    optional: dict[str, set[str]] = {"areas": {"area_name", "parent_id", "level"}, "studies": set()}
    for name in names:
        for table, columns in methods()[name].tables.items():
            optional.setdefault(table, set()).update(columns.split())
    paths = {table: folder / f"{table}.csv" for table in optional}
    if taken := [path.name for path in paths.values() if path.exists()]:
        raise PopestError(f"{folder} already holds {', '.join(taken)}. Nothing was written; choose an empty folder.")
    folder.mkdir(parents=True, exist_ok=True)
    for name, path in paths.items():
        known = input_tables()[name]
        header = [column for column in known.types if column in known.required or column in optional[name]]
        path.write_text(",".join(header) + "\n", encoding="utf-8")
    return list(paths.values())
