"""Reads .ods through odfdo. A run of like rows or cells is one element, and an empty run is stepped over."""

import datetime as dt
import io
import re
import zipfile
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any

from odfdo import Document

from popest.readers.formats.cells import NOT_CALCULATED, error_cell, from_runs, from_value, indent_of, styled
from popest.readers.formats.workbooks.grid import Grid, refuse_large
from popest.readers.model import MAX_COLUMNS, Cell, Sheet, Tab

MAX_MEGABYTES = 100
_LAST_ROW = 2**24

Fonts = Callable[[str, str | None], tuple[bool, bool]]


def open_ods(path: Path, source: str) -> list[Tab]:
    with zipfile.ZipFile(path) as archive:
        refuse_large(sum(part.file_size for part in archive.infolist()), MAX_MEGABYTES)
    document = Document(io.BytesIO(path.read_bytes()))
    first_day = document.body.get_element("table:calculation-settings/table:null-date")
    is_1904 = first_day is not None and str(first_day.get_attribute("table:date-value")).startswith("1904")

    @cache
    def fonts(family: str, name: str | None) -> tuple[bool, bool]:
        """Whether a style is raised, and whether it is struck through."""
        found = (name and document.get_style_properties(family, name, "text")) or {}
        is_raised = re.match("super|[1-9]", str(found.get("style:text-position", ""))) is not None
        return is_raised, found.get("style:text-line-through-style", "none") != "none"

    @cache
    def steps(name: str | None) -> float:
        """How far a cell's style indents it. One step is ten points."""
        found = (name and document.get_style_properties("table-cell", name, "paragraph")) or {}
        margin = re.fullmatch(r"(\d+(?:\.\d+)?)(pt|mm|cm|in)", str(found.get("fo:margin-left", "")))
        return float(margin[1]) * {"pt": 1, "mm": 2.835, "cm": 28.35, "in": 72}[margin[2]] / 10 if margin else 0

    return [
        Tab(str(table.name), not document.get_table_displayed(index), partial(_read, table, source, is_1904, fonts, steps))
        for index, table in enumerate(document.body.tables)
    ]


def _spans(elements: list[Any], repeats: str, first: int, end: int) -> Iterator[tuple[Any, range]]:
    for element in elements:
        count = int(element.get_attribute(f"table:number-{repeats}-repeated") or 1)
        yield element, range(first, min(first + count, end))
        first += count


def _read(table: Any, source: str, is_1904: bool, fonts: Fonts, steps: Callable[[str | None], float]) -> Sheet:
    grid = Grid(source, table.name, is_1904)
    for element, columns in _spans(table.get_elements("descendant::table:table-column"), "columns", 0, MAX_COLUMNS):
        if element.get_attribute("table:visibility") == "collapse":
            grid.sheet.hidden_columns.update(columns)
    for row, numbers in _spans(table.get_elements("descendant::table:table-row"), "rows", 1, _LAST_ROW):
        cells = []
        for cell, columns in _spans(row.children, "columns", 0, MAX_COLUMNS):
            height, width = (int(cell.get_attribute(f"table:number-{way}-spanned") or 1) for way in ("rows", "columns"))
            if height * width > 1:
                grid.merges.append((numbers.start, columns.start, numbers.start + height - 1, columns.start + width - 1))
            if text := _text(cell, fonts):
                indent = _spaces(cell), steps(cell.get_attribute("table:style-name"))
                cells += [(column, text, indent) for column in columns]
        unseen = {"collapse": grid.sheet.hidden_rows, "filter": grid.sheet.filtered_rows}.get(row.get_attribute("table:visibility"))
        for number in numbers if cells else []:
            for column, text, indent in cells:
                grid.put(number, column, text, *indent)
            if unseen is not None:
                unseen.add(number)
    return grid.finish()


def _runs(element: Any, fonts: Fonts, is_raised: bool = False) -> Iterator[tuple[str, bool]]:
    if element.tag in ("text:s", "text:tab", "text:line-break"):
        yield " ", False
        return
    is_raised = is_raised or (element.tag == "text:span" and fonts("text", element.get_attribute("text:style-name"))[0])
    yield element.text or "", is_raised
    for child in element.children:
        yield from _runs(child, fonts, is_raised)
        yield child.tail or "", is_raised


def _spaces(cell: Any) -> int:
    """Those before a cell's text. A run of them is an element."""
    line = next((child for child in cell.children if child.tag == "text:p"), None)
    if line is None or (line.text or "").strip():
        return 0 if line is None else indent_of(str(line.text))
    first = next(iter(line.children), None)
    return len(line.text or "") + (int(first.get_attribute("text:c") or 1) if first is not None and first.tag == "text:s" else 0)


def _text(cell: Any, fonts: Fonts) -> str:
    kind, lines = cell.get_attribute("office:value-type"), [child for child in cell.children if child.tag == "text:p"]
    text = from_runs([run for line in lines for run in (*_runs(line, fonts), ("\n", False))])
    if cell.get_attribute("calcext:value-type") == "error":
        return error_cell(text)
    if cell.get_attribute("table:formula") and not kind and not lines:
        return Cell("=", fault=NOT_CALCULATED)
    if kind in ("float", "percentage", "currency"):
        zeros = re.sub(r"\d", "0", text) if re.fullmatch(r"\d+(\.\d+)?", text) else ""
        text = from_value(float(cell.get_attribute("office:value")), zeros)
    elif kind == "date":
        text = from_value(dt.datetime.fromisoformat(cell.get_attribute("office:date-value")))
    elif not lines:
        text = from_value(cell.get_attribute("office:string-value"))
    return styled(text, *fonts("table-cell", cell.get_attribute("table:style-name")))
