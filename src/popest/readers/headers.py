"""Matches file names to input tables, and header cells to their columns."""

import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from popest.project import InputTable, definitions, input_tables
from popest.readers.model import Refused, Sheet, normal

_DATE = re.compile(
    r"(\d{4}[-/.]\d\d?[-/.]\d\d?([ T]00:00:00)?|\d\d?[-/.]\d\d?[-/.]\d{2,4}|(19|20)\d\d|[1-7]\d{4}"
    r"|(\d\d?[ -])?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?([ -]\d\d?(st|nd|rd|th)?)?,?[ -]\d{2,4})",
    re.IGNORECASE,
)
_AREA_HEADERS = ("", "area", "area_name", "place", "name", "jurisdiction", "geographic_area")


@dataclass
class Header:
    """Where each column of a table stands. `dates` is filled when the dates run across the columns."""

    index: int
    width: int
    columns: dict[str, int]
    dates: dict[int, str] = field(default_factory=dict)
    ignored: list[str] = field(default_factory=list)


def _squeezed(name: str) -> str:
    return normal(name).replace("_", "")


def table_named(name: str) -> InputTable | None:
    return next((table for table in input_tables().values() if _squeezed(table.name) == _squeezed(name)), None)


def nearest(name: str, known: Iterable[str]) -> tuple[str, float]:
    """The most similar known name, and how similar it is from 0 to 1."""
    scores = {other: difflib.SequenceMatcher(None, normal(name), other).ratio() for other in known}
    best = max(scores, key=lambda other: scores[other], default="")
    return best, scores.get(best, 0.0)


def date_column(table: InputTable) -> str | None:
    """The date that may run across the columns, in a table of figures by area and date."""
    dates = [column for column in table.required if table.types[column] == "date"]
    return dates[0] if len(dates) == 1 and "area_id" in table.required else None


def figure_columns(table: InputTable) -> list[str]:
    return [column for column in (*definitions().measures(), "units", "value") if column in table.types]


def find_header(sheet: Sheet, table: InputTable) -> Header:
    """The header is the line, among the first fifty, that names the most of the table's columns."""
    known = {_squeezed(column): column for column in (*table.types, "measure")}

    def score(index: int) -> tuple[int, int]:
        cells = sheet.lines[index][1]
        named = sum(_squeezed(cell) in known for cell in cells)
        is_wide = _squeezed(cells[0]) in map(_squeezed, _AREA_HEADERS) and any(map(_DATE.fullmatch, cells))
        return named + (is_wide and date_column(table) is not None), -index

    index = max(range(min(len(sheet.lines), 50)), key=score)
    line, cells = sheet.lines[index]
    header = Header(index, len(cells), {})
    for position, cell in enumerate(cells):
        column = known.get(_squeezed(cell))
        if column in header.columns:
            raise Refused("repeated_column", f"The column {column} appears twice.", "Keep one of them.", line, cell)
        if column:
            header.columns[column] = position
        elif date_column(table) and _DATE.fullmatch(cell):
            header.dates[position] = cell
        elif cell:
            header.ignored.append(cell)

    if date_column(table) in header.columns:
        header.ignored += header.dates.values()
        header.dates = {}
    if header.dates:
        _complete_wide(header, cells, line)
    elif "measure" in header.columns:
        remedy = "Give each measure a column of its own, or put the dates across the columns."
        raise Refused("unknown_column", "A measure column is read only beside columns of dates.", remedy, line, "measure")
    _check_names(header, table, line)
    return header


def _complete_wide(header: Header, cells: list[str], line: int) -> None:
    if "area_id" not in header.columns:
        for position, cell in enumerate(cells[: min(header.dates)]):
            if normal(cell) in _AREA_HEADERS and (cell or position == min(header.dates) - 1):
                header.columns["area_id"] = position
                header.ignored = [name for name in header.ignored if name != cell]
                break
    for cell in header.ignored:
        if re.search(r"(19|20)\d\d", cell):
            raise Refused(
                "unknown_column",
                f'The heading "{cell}" stands among dates but is not one.',
                "Write the date alone, as in July 1, 2005, or remove the column.",
                line,
                cell,
            )


def _check_names(header: Header, table: InputTable, line: int) -> None:
    absent = [column for column in table.types if column not in header.columns]
    for cell in header.ignored:
        likely, similarity = nearest(cell, absent)
        if similarity >= 0.8 and normal(cell) not in ("area_name", "parent_id"):
            raise Refused(
                "unknown_column",
                f'The column "{cell}" is not known, and looks like {likely}.',
                f"Rename it to {likely}, or to something unlike it if it is not meant to be read.",
                line,
                cell,
            )
    supplied = [date_column(table), *figure_columns(table)] if header.dates else []
    needed = [[column] for column in table.required if column not in supplied]
    if not header.dates and "occupied_units" in table.types:
        needed.append(figure_columns(table))
    for any_of in needed:
        if not any(column in header.columns for column in any_of):
            near = f' The nearest heading is "{nearest(any_of[0], header.ignored)[0]}".' if header.ignored else ""
            raise Refused(
                "missing_column",
                f"The table {table.name} has no column {' or '.join(any_of)}.{near}",
                f"Add or rename the column. The required ones are {', '.join(table.required)}.",
                line,
            )
