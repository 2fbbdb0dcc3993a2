"""Blank input tables for each method."""

from pathlib import Path

from popest.errors import PopestError
from popest.outputs.files import refuse_in_release
from popest.project import Template, input_tables, methods, templates


def write_templates(folder: Path, names: list[str], template_name: str | None = None) -> list[Path]:
    """Writes a header for each table that is asked for, and the start of any study. No file is ever overwritten."""
    chosen = [Template(methods()[name].tables, {}) for name in names] + ([templates()[template_name]] if template_name else [])
    optional: dict[str, set[str]] = {"areas": {"area_name", "parent_id", "level"}, "studies": set()}
    for template in chosen:
        optional["studies"].update(template.study)
        for table, columns in template.tables.items():
            optional.setdefault(table, set()).update(columns.split())
    paths = {table: folder / f"{table}.csv" for table in optional}
    if taken := [path.name for path in paths.values() if path.exists()]:
        raise PopestError(f"{folder} already holds {', '.join(taken)}. Nothing was written; choose an empty folder.")
    refuse_in_release(folder)
    folder.mkdir(parents=True, exist_ok=True)
    for name, path in paths.items():
        known = input_tables()[name]
        lines = [[column for column in known.types if column in known.required or column in optional[name]]]
        if name == "studies":
            lines += [[template.study.get(column, "") for column in lines[0]] for template in chosen if template.study]
        path.write_text("".join(",".join(cells) + "\n" for cells in lines), encoding="utf-8")
    return list(paths.values())
