"""Reads .xlsx through openpyxl's own sheet parser.

load_workbook would not do. Read-only, it hides merges and hidden rows and pads a sheet out to its farthest cell;
otherwise it makes an object of every cell in a merged range. Neither way shows a formula beside its result.
"""

import io
import re
import warnings
from functools import partial
from pathlib import Path
from typing import Any

from openpyxl.cell.rich_text import TextBlock
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils.datetime import MAC_EPOCH
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from popest.readers.formats.cells import NOT_CALCULATED, error_cell, from_runs, from_value, indent_of, styled
from popest.readers.formats.workbooks.grid import Grid, refuse_large
from popest.readers.formats.workbooks.values_only import open_values
from popest.readers.model import MAX_COLUMNS, Cell, Sheet, Tab

MAX_SHEET_MEGABYTES = 500
MAX_OTHER_MEGABYTES = 100

# What openpyxl raises for a style or a setting that Excel allows and it does not.
_TOO_STRICT = (TypeError, ValueError, LookupError)


class _Parser(WorkSheetParser):  # type: ignore[misc]
    def parse_cell(self, element: Any) -> Any:
        cell = super().parse_cell(element)
        cell["is_formula"] = element.find(FORMULA_TAG) is not None
        return cell


def open_xlsx(path: Path, source: str) -> list[Tab]:
    """Returns nothing if openpyxl does not take the workbook."""
    refuse_large(path.stat().st_size, 4 * MAX_SHEET_MEGABYTES)
    reader = ExcelReader(io.BytesIO(path.read_bytes()), read_only=True, data_only=True, keep_links=False, rich_text=True)
    for part in reader.archive.infolist():
        if re.search(r"(sharedStrings|styles|workbook|Types\])\.xml(\.rels)?$", part.filename, re.I):
            refuse_large(part.file_size, MAX_OTHER_MEGABYTES)
    try:
        with warnings.catch_warnings(action="ignore"):
            reader.read_manifest()
            reader.read_strings()
            reader.read_workbook()
            apply_stylesheet(reader.archive, reader.wb)
            sheets = [(sheet, link.target) for sheet, link in reader.parser.find_sheets() if link.Type.endswith("worksheet")]
    except _TOO_STRICT:
        return []
    # A program that writes formulas without working them out stores 0 for each, and asks Excel to calculate. openpyxl's
    # own fullCalcOnLoad is true wherever the file does not mention it.
    settings = reader.archive.read(reader.parser.workbook_part_name)
    has_placeholders = re.search(rb'fullCalcOnLoad="(1|true)"|calcOnSave="(0|false)"', settings) is not None

    def opened(name: str, part: str) -> Sheet:
        refuse_large(reader.archive.getinfo(part).file_size, MAX_SHEET_MEGABYTES)
        try:
            with warnings.catch_warnings(action="ignore"):
                return _read(reader, part, Grid(source, name, reader.wb.epoch == MAC_EPOCH), has_placeholders)
        except _TOO_STRICT:
            return next(tab for tab in open_values(path, source) if tab.name == name).open()

    return [Tab(sheet.name, sheet.state != "visible", partial(opened, sheet.name, part)) for sheet, part in sheets]


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in ("1", "true") or float(attributes.get(size, 1)) == 0


def _read(reader: Any, part: str, grid: Grid, has_placeholders: bool) -> Sheet:
    book, styles, steps = reader.wb, [], []
    formats = BUILTIN_FORMATS | dict(enumerate(book._number_formats, BUILTIN_FORMATS_MAX_SIZE))
    for style in book._cell_styles:
        font = book._fonts[style.fontId]
        styles.append((formats.get(style.numFmtId, ""), font.vertAlign == "superscript", bool(font.strike)))
        steps.append(book._alignments[style.alignmentId].indent)

    sheet = grid.sheet
    with reader.archive.open(part) as xml:
        parser = _Parser(xml, reader.shared_strings, True, book.epoch, book._date_formats, book._timedelta_formats, rich_text=True)
        for number, cells in parser.parse():
            if _is_hidden(parser.row_dimensions.pop(str(number), {}), "ht"):
                sheet.hidden_rows.add(number)
            for cell in cells:
                if cell["value"] is not None or cell["is_formula"]:
                    style, value = cell["style_id"] or 0, cell["value"]
                    spaces = indent_of(str(value) if isinstance(value, list) else value)
                    grid.put(cell["row"], cell["column"] - 1, _text(cell, styles[style], has_placeholders), spaces, steps[style])

    for columns in parser.column_dimensions.values():
        if _is_hidden(columns, "width"):
            sheet.hidden_columns.update(range(int(columns["min"]) - 1, min(int(columns["max"]), MAX_COLUMNS)))
    if getattr(getattr(parser, "auto_filter", None), "filterColumn", None):
        sheet.filtered_rows, sheet.hidden_rows = sheet.hidden_rows, set()
    merges = parser.merged_cells.mergeCell if parser.merged_cells else []
    grid.merges = [(area.min_row, area.min_col - 1, area.max_row, area.max_col - 1) for area in merges]
    return grid.finish()


def _text(cell: dict[str, Any], style: tuple[str, bool, bool], has_placeholders: bool) -> str:
    value, (number_format, is_raised, is_struck) = cell["value"], style
    if cell["is_formula"]:
        is_zero = value in (0, "0") or (cell["data_type"] == "d" and str(value).startswith("00:00"))
        if (value is None and (cell["data_type"] != "str" or has_placeholders)) or (is_zero and has_placeholders):
            return Cell("=", fault=NOT_CALCULATED)
    if cell["data_type"] == "e":
        return error_cell(str(value))
    if isinstance(value, list):
        runs = [(run.text, run.font.vertAlign == "superscript") if isinstance(run, TextBlock) else (run, is_raised) for run in value]
        return styled(from_runs(runs), False, is_struck)
    return styled(from_value(value, number_format), is_raised, is_struck)
