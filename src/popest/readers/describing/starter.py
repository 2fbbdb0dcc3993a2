"""Drafts the description of a sheet that was not understood, for its user to correct."""

import json
import re
from collections import deque
from contextlib import suppress
from itertools import islice

from popest.project import InputTable
from popest.readers.describing.entries import FILE, Description
from popest.readers.formats.cells import is_figure
from popest.readers.layout.dates import MONTHS, needs_day
from popest.readers.layout.header_rows import Header, find_header
from popest.readers.layout.heading_words import date_column, figure_columns
from popest.readers.layout.units import measures_named, scale_key, scale_named
from popest.readers.model import Refused, Sheet, letters

_MOST_COLUMNS = 8
_MOST_LINES = 50_000


def _quoted(text: str) -> str:
    return text if re.fullmatch(r"\w[\w .()/-]*(?<! )", text) else json.dumps(text, ensure_ascii=False)


def looks_like_data(sheet: Sheet) -> bool:
    """Whether any of its first lines has a label and a figure."""
    return any(any(map(is_figure, cells)) and any(cell and not is_figure(cell) for cell in cells) for _, cells in sheet.head)


def _units(sheet: Sheet, header: Header, table: InputTable) -> list[str]:
    """The keys for what the sheet's name, titles and last lines say of its figures."""
    titles = [cell for _, cells in header.titles for cell in cells]
    notes: list[str] = []
    with suppress(Refused):
        notes = [cell for _, cells in deque(islice(sheet.lines(), _MOST_LINES), 12) for cell in cells[:3]]
    measure = next(iter(measures_named(sheet.source, titles, notes).values()), "")
    is_named = any(meaning and (meaning.measure or meaning.column in figure_columns(table)) for meaning in header.meanings)
    words = scale_named([*titles, *header.headings, *notes, sheet.source])
    return [f"  measure: {measure}"] * (measure in table.types and not is_named) + [f"  {scale_key(words)}"] * bool(words)


def starter(sheet: Sheet, file: str, tab: str, table: InputTable, may_list_areas: bool) -> str:
    header = find_header(sheet, table, Description())
    rows = header.rows
    lines = [f"- file: {_quoted(file)}", *([f"  sheet: {_quoted(tab)}"] if tab else [])]
    lines += [f"  table: {table.name}  # or none, to leave it out"]
    lines += [f"  header: {rows.start}{f'-{rows[-1]}' if len(rows) > 1 else ''}"] if rows.start else []

    has_area = any(meaning and (meaning.label or meaning.column == "area_id") for meaning in header.meanings)
    columns, seen = [], set()
    for position, (heading, meaning) in enumerate(zip(header.headings, header.meanings, strict=True)):
        below = header.below(position)
        is_repeat, is_text = meaning in seen, bool(below) and not is_figure(below[0])
        seen.add(meaning)
        if not below or (meaning and not is_repeat) or position in sheet.hidden_columns or (is_text and has_area and not heading):
            continue
        name = heading if heading and header.headings.count(heading) == 1 else f"column {letters(position)}"
        if is_text and not has_area and "area_id" in table.required:
            has_area = True
            columns.append(f"    {_quoted(name)}: area_id")
        else:
            columns.append(f"    # {_quoted(name)}: the column's name or date, or ignore")
    if columns:
        columns.sort(key=lambda line: line.startswith("    #"))
        lines += ["  # columns:" if columns[0].startswith("    #") else "  columns:", *columns[:_MOST_COLUMNS]]

    day, meanings = date_column(table), [meaning for meaning in header.meanings if meaning]
    dates = [dict(meaning.facts).get(day, "") for meaning in meanings]
    dates += [text for at, meaning in enumerate(header.meanings) if meaning and meaning.column == day for text in header.below(at)[:1]]
    if any(meaning.year for meaning in meanings) or any(map(needs_day, dates)):
        months = [month for month, _ in header.title_days()]
        lines.append(f"  # year_date: {MONTHS.index(months[0]) + 1 if months else 7:02}-01")
    elif day and not any(meaning.column == day or day in dict(meaning.facts) for meaning in meanings):
        lines.append(f"  # values: {{{day}: 2010-04-01}}")
    lines += _units(sheet, header, table)
    if may_list_areas and day:
        lines.append("  # top: the state's name, to take the areas from this sheet")
    return f"To read it as it is, describe it in {FILE} in the input folder, starting from this:\n" + "\n".join(lines) + "\n"
