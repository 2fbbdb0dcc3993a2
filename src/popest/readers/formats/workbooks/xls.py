"""Reads .xls through xlrd."""

import io
from functools import partial
from pathlib import Path
from typing import Any

import xlrd

from popest.readers.formats.cells import NOT_CALCULATED, error_cell, from_runs, from_value, indent_of, styled
from popest.readers.formats.workbooks.grid import Grid, refuse_large
from popest.readers.model import Cell, Refused, Sheet, Tab

MAX_MEGABYTES = 100
_RAISED = 1


def open_xls(path: Path, source: str) -> list[Tab]:
    """Returns nothing if xlrd does not take the workbook."""
    refuse_large(path.stat().st_size, MAX_MEGABYTES)
    content = path.read_bytes()
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise Refused("unreadable_file", "The workbook has a password.", "Save it with none.")
    try:
        book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), formatting_info=True, ragged_rows=True)
    except (xlrd.XLRDError, xlrd.compdoc.CompDocError, AssertionError):
        return []
    return [Tab(sheet.name, sheet.visibility != 0, partial(_read, book, sheet, source)) for sheet in book.sheets()]


def _read(book: Any, sheet: Any, source: str) -> Sheet:
    grid = Grid(source, sheet.name, book.datemode == 1)
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                text = _text(book, cell, sheet.rich_text_runlist_map.get((row, column)))
                grid.put(row + 1, column, text, indent_of(cell.value), book.xf_list[cell.xf_index].alignment.indent_level)
    grid.sheet.hidden_rows = {row + 1 for row, shape in sheet.rowinfo_map.items() if shape.hidden or not shape.height}
    grid.sheet.hidden_columns = {column for column, shape in sheet.colinfo_map.items() if shape.hidden or not shape.width}
    grid.merges = [(top + 1, left, bottom, right - 1) for top, bottom, left, right in sheet.merged_cells]
    return grid.finish()


def _text(book: Any, cell: Any, runs: list[tuple[int, int]] | None) -> str:
    style, value = book.xf_list[cell.xf_index], cell.value
    font = book.font_list[style.font_index]
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code.get(value, "#ERROR!"))
    if value == "" and book.user_name in ("", "None"):
        # An empty text is what a script stores for a formula. Excel's own are results, and it signs its files.
        return Cell("=", fault=NOT_CALCULATED)
    if runs:
        fonts = {0: font} | {start: book.font_list[index] for start, index in runs}
        ends = [*list(fonts)[1:], len(value)]
        pieces = [(value[start:end], fonts[start].escapement == _RAISED) for start, end in zip(fonts, ends, strict=True)]
        return styled(from_runs(pieces), False, bool(font.struck_out))
    if cell.ctype == xlrd.XL_CELL_DATE and 1 <= value < 2_957_000:
        value = xlrd.xldate_as_datetime(value, book.datemode)
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    number_format = getattr(book.format_map.get(style.format_key), "format_str", None) or ""
    return styled(from_value(value, number_format), font.escapement == _RAISED, bool(font.struck_out))
