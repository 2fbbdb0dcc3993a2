"""Says why a file or sheet is not read. That stops the build if it may be input."""

import re
from collections.abc import Container

from popest.project import input_tables
from popest.readers.describing.entries import FILE, Description
from popest.readers.finding.sources import Source
from popest.readers.layout.header_rows import find_header
from popest.readers.layout.heading_words import date_column, figure_columns
from popest.readers.model import Issue, Sheet, listing
from popest.readers.names import table_named, table_near

_DATA = r"\.(7z|rar|tar|tgz|zip|gz|bz2|xz|zst|json|jsonl|ndjson|feather|arrow|orc|avro|dta|sav|sas7bdat|rds|dbf|mdb|accdb|numbers)$"
_OF_MAPS = r"\.(json|dbf)$"


def not_read(severity: str, source: str, reason: str, remedy: str = f"To read it, give it an entry in {FILE}.") -> Issue:
    return Issue(severity, "not_read", source, f"This is not read, since {reason}.", remedy, kind="not_read")


def unknown(severity: str, source: str, near: str | None = None) -> Issue:
    problem = "This is neither an input table nor a known agency layout, and is not read."
    remedy = "Rename it after its table, or move it out of the folder."
    problem += f" The nearest name is {near}." if near else ""
    return Issue(severity, "unknown_file", source, problem, remedy, kind="unread" if severity == "error" else "not_read")


def table_like(sheet: Sheet) -> str | None:
    """The input table whose headings it has: all that are required, or all but one."""
    fits = []
    for table in input_tables().values():
        given = set()
        for meaning in filter(None, find_header(sheet, table, Description()).meanings):
            given |= {"area_id" if meaning.label else meaning.column, date_column(table) if meaning.year else "", *dict(meaning.facts)}
            given |= {meaning.measure or figure_columns(table)[0]} if meaning.is_figure and not meaning.is_doubtful else set()
        given &= table.types.keys()
        lacking = len(set(table.required) - given) + ("occupied_units" in table.types and not given & set(figure_columns(table)))
        fits += [(lacking, -len(given), table.name)] if lacking <= 1 < len(given) else []
    best = [name for *score, name in fits if tuple(score) == min(fits)[:2]]
    return listing(best, 4).replace(", ", " or ") or None


def unnamed(source: str, sheet: Sheet) -> Issue:
    """Of a sheet that is named after no table."""
    like = table_like(sheet) if any(len(cells) > 1 for _, cells in sheet.head) else None
    issue = unknown("question" if like else "finding", source)
    issue.problem += f" It has the headings of {like}." * bool(like)
    return issue


def of_other_kind(source: Source, given: Container[str], has_description: bool) -> Issue | None:
    """What is no kind of table that is read. `given` has the tables that other files fill."""
    name, first_word = source.name, source.name.partition(".")[0]
    near = table_near(*source.stems, first_word)
    if source.kind in ("copy", "overlap"):
        severity, some = ("finding", "") if source.kind == "copy" else ("question", "some of ")
        return not_read(severity, name, f"the folder has {some}what it packs", "Keep the archive or the files, not both.")
    if source.kind == "folder":
        severity = "question" if near and any(path.is_file() for path in source.path.rglob("*")) else "info"
        return not_read(severity, name, "it is a folder", "Name a folder of parts after its table, or move its files up.")
    if name.lower().endswith((".yml", ".yaml")) and source.path.is_file() and not source.is_unpacked:
        with source.path.open("rb") as file:
            start = file.read(4096)
        is_description = re.search(rb"\bfile:", start) and re.search(rb"\btable:", start)
        remedy = "Move its entries into the folder's other description." if has_description else f"Rename it to {FILE}."
        return Issue("error", "unknown_file", name, "This looks like a description.", remedy) if is_description else None
    if ".geojson" in name.lower():
        return not_read("finding", name, "it is packed", "Unpack it into the folder, for the report's map.")
    if not (table_named(first_word) or re.search(_DATA, name, re.I)):
        return None
    if near and near not in given:
        return Issue("error", "unknown_file", name, "This kind of file is not read.", "Save it as CSV, Excel or Parquet.")
    severity = "question" if re.search(_DATA, name, re.I) and (near or not re.search(_OF_MAPS, name, re.I)) else "finding"
    return not_read(severity, name, "popest does not read this kind of file", "If it is input, save it as CSV, Excel or Parquet.")
