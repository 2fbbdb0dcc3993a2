"""Opens a workbook as the person who made it sees it. Each format's library is imported only when it is met."""

import zipfile
from pathlib import Path

from popest.readers.model import Tab


def open_workbook(path: Path, source: str) -> list[Tab]:
    from popest.readers.formats.workbooks.values_only import open_values

    with path.open("rb") as file:
        is_zip = file.read(2) == b"PK"
    if not is_zip:
        from popest.readers.formats.workbooks.xls import open_xls

        return open_xls(path, source) or open_values(path, source)
    with zipfile.ZipFile(path) as archive:
        parts = archive.namelist()
    if "content.xml" in parts:
        from popest.readers.formats.workbooks.ods import open_ods

        return open_ods(path, source)
    if "xl/workbook.bin" in parts:
        return open_values(path, source)
    from popest.readers.formats.workbooks.xlsx import open_xlsx

    return open_xlsx(path, source) or open_values(path, source)
