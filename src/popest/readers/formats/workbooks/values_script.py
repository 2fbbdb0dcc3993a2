"""Run by values_only.py: prints the name, visibility and values of each sheet of a workbook, as JSON."""

import json
import sys
from contextlib import suppress

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

MAX_BYTES = 2 * 1024**3

if __name__ == "__main__":
    if sys.platform != "win32":
        import resource

        with suppress(ValueError):  # a lower limit is in force
            resource.setrlimit(resource.RLIMIT_AS, (MAX_BYTES, MAX_BYTES))
    with open(sys.argv[1], "rb") as file:
        book = CalamineWorkbook.from_filelike(file)
    sheets = [
        (sheet.name, sheet.visible != SheetVisibleEnum.Visible, book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False))
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    ]
    json.dump(sheets, sys.stdout, default=str)
