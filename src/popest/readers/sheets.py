"""Opens text files and workbooks as sheets of text, whatever their encoding and delimiter."""

import codecs
import csv
import datetime as dt
import io
import re
import unicodedata
import zipfile
from collections.abc import Iterable
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook

from popest.readers.model import MAX_COLUMNS, MAX_IN_MEMORY_BYTES, Refused, Sheet

TEXT_SUFFIXES = {".csv", ".tsv", ".txt", ".tab"}
WORKBOOK_SUFFIXES = {".xlsx", ".xlsm", ".xls", ".xlsb", ".ods"}

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LOOKALIKES = str.maketrans({"\xa0": " ", "\u202f": " ", "\u2009": " ", "\u2212": "-"} | dict.fromkeys("\ufeff\u200b\x1a"))


def decode(data: bytes) -> str:
    """By the byte-order mark if there is one; else UTF-16 if half the bytes are zero, UTF-8, or Windows-1252."""
    encodings = [name for mark, name in _MARKS if data.startswith(mark)][:1]
    if not encodings and data[:400].count(0) > len(data[:400]) // 4:
        encodings = ["utf-16-le" if data[1:400:2].count(0) > data[0:400:2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1252", "latin-1"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text
    raise Refused("unreadable_file", "The file is not text in an encoding that it declares.", "Save it as CSV UTF-8.")


def delimiter_of(text: str) -> str:
    """The delimiter that yields the most header-like cells on any of the first lines."""
    head = text[:65536].splitlines()[:40]
    if head and (declared := re.fullmatch(r'"?sep=(.)"?', head[0].strip(" "))):
        return declared[1]

    def score(delimiter: str) -> int:
        lines = [next(csv.reader([line], delimiter=delimiter), []) for line in head]
        widths = [len(cells) for cells in lines if len(cells) > 1]
        commonest = max(set(widths), key=widths.count, default=1)
        return widths.count(commonest) * 1000 + commonest if widths else 0

    return max("\t;,|", key=score)


def clean(text: str) -> str:
    if not text.isascii() or "\x1a" in text:
        text = unicodedata.normalize("NFC", text.translate(_LOOKALIKES))
    text = text.strip()
    if text[:1] in ("=", "'"):
        # The two ways in which a CSV keeps a spreadsheet from changing a code or running a name.
        text = re.sub(r"""^="(.*)"$|^'([=+\-@0-9].*)$""", lambda kept: kept[1] or kept[2] or "", text, flags=re.S)
    return text


def _numbered(rows: Iterable[tuple[int, list[str]]]) -> list[tuple[int, list[str]]]:
    lines = []
    for number, row in rows:
        if len(row) > MAX_COLUMNS and any(row[MAX_COLUMNS:]):
            raise Refused("limit", f"The line has more than {MAX_COLUMNS:,} columns.", "Put the dates down the rows.", number)
        cells = [clean(cell) for cell in row[:MAX_COLUMNS]]
        if any(cells):
            lines.append((number, cells))
    return lines


def text_sheet(name: str, text: str) -> Sheet:
    delimiter = delimiter_of(text)
    # Space after a closing quote would otherwise fail strict parsing.
    text = re.sub(rf'(?<!")" +(?={re.escape(delimiter)}|\r|\n|$)', '"', text) if '" ' in text else text
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True)
    start = 1

    def rows() -> Iterable[tuple[int, list[str]]]:
        nonlocal start
        for row in reader:
            yield start, row
            start = reader.line_num + 1

    try:
        return Sheet(name, [Path(name).stem], _numbered(rows()))
    except csv.Error as error:
        raise Refused("unreadable_file", f"The line cannot be split into cells: {error}.", "Close or double its quotes.", start) from None


def cell_text(value: object) -> str:
    if isinstance(value, float):
        if value.is_integer():
            return str(int(value))
        # An exponent marks the point as a decimal point, whatever `decimal_mark` says of typed text.
        return repr(value) if "e" in repr(value) else f"{value!r}e0"
    if isinstance(value, dt.date):
        return value.isoformat()
    return "" if value is None else str(value)


def _refuse_large(size: int) -> None:
    if size > MAX_IN_MEMORY_BYTES:
        raise Refused(
            "limit",
            f"The file holds over {MAX_IN_MEMORY_BYTES // 1024**2} MB and is not a plain table.",
            "Save it as Parquet, or as UTF-8 CSV with one header line and no blank lines or notes.",
        )


def _refuse_error_cells(path: Path) -> None:
    """The workbook reader shows #REF! and a formula that was never calculated as blanks, which would pass as absent."""
    with zipfile.ZipFile(path) as archive:
        _refuse_large(sum(part.file_size for part in archive.infolist()))
        for part in archive.namelist():
            if part.startswith("xl/worksheets/") and part.endswith(".xml"):
                found = re.search(
                    rb'<c r="([A-Z]+)(\d+)"(?:[^>]* t="e"[^>]*>(?:<f[^>]*?(?:/>|>[^<]*</f>))?<v>(#(?!N/A)[^<]*)'
                    rb'|(?![^>]* t="str")[^>]*(?<!/)><f[^>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>)',
                    archive.read(part),
                )
                if found:
                    raise Refused(
                        "unreadable_value",
                        f"Cell {found[1].decode()}{found[2].decode()} of {Path(part).stem} holds a formula with no result.",
                        "Correct the formula, let the spreadsheet calculate it, and save.",
                        int(found[2]),
                        (found[3] or b"").decode(),
                    )


def open_sheets(path: Path) -> list[Sheet]:
    _refuse_large(path.stat().st_size)
    if path.suffix.lower() in TEXT_SUFFIXES:
        return [text_sheet(path.name, decode(path.read_bytes()))]
    try:
        if zipfile.is_zipfile(path):
            _refuse_error_cells(path)
        workbook = CalamineWorkbook.from_path(path)
        grids = {name: workbook.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in workbook.sheet_names}
    except (CalamineError, zipfile.BadZipFile) as error:
        raise Refused("unreadable_file", f"The workbook cannot be opened: {error}.", "Save it again, with no password.") from None
    return [
        Sheet(
            f"{path.name} [{name}]",
            [name, path.stem],
            _numbered((number, [cell_text(value) for value in row]) for number, row in enumerate(grid, 1)),
        )
        for name, grid in grids.items()
    ]
