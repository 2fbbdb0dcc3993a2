"""Drafts the description of a sheet that was not understood, for its user to correct."""

import json
import re

from popest.project import InputTable
from popest.readers.describing.entries import FILE, Description
from popest.readers.formats.cells import is_figure
from popest.readers.layout.header_rows import find_header
from popest.readers.layout.heading_words import MONTHS, date_column
from popest.readers.model import Sheet, letters

_MOST_COLUMNS = 8


def _quoted(text: str) -> str:
    return text if re.fullmatch(r"\w[\w .()/-]*(?<! )", text) else json.dumps(text, ensure_ascii=False)


def looks_like_data(sheet: Sheet) -> bool:
    """Whether any of its first lines has a label and a figure."""
    return any(any(map(is_figure, cells)) and any(cell and not is_figure(cell) for cell in cells) for _, cells in sheet.head)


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
    if any(meaning.year for meaning in meanings):
        months = [month for month, _ in header.title_days()]
        lines.append(f"  # year_date: {MONTHS.index(months[0]) + 1 if months else 7:02}-01")
    elif day and not any(meaning.column == day or day in dict(meaning.facts) for meaning in meanings):
        lines.append(f"  # values: {{{day}: 2010-04-01}}")
    if may_list_areas and day:
        lines.append("  # top: the state's name, to take the areas from this sheet")
    return f"To read it as it is, describe it in {FILE} in the input folder, starting from this:\n" + "\n".join(lines) + "\n"
