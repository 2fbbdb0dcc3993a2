"""Streams a text file as a sheet, whatever its encoding and delimiter."""

import codecs
import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from popest.readers.formats.cells import clean_all, indent_of
from popest.readers.layout.heading_words import is_familiar
from popest.readers.model import MAX_COLUMNS, Cell, Issue, Line, Refused, Sheet

MAX_LINE_CHARACTERS = 50_000_000
BAD_QUOTES = "has a quote that is not closed or doubled"

_WIDE_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# A byte that is not UTF-8 decodes to a surrogate. This gives each the character that it is in Windows-1252.
_WINDOWS = {0xDC00 + code: bytes([code]).decode("cp1252", "ignore") or chr(code) for code in range(0x80, 0x100)}


class _Text:
    def __init__(self, path: Path, source: str) -> None:
        self.path, self.source = path, source
        self.notes: list[Issue] = []
        self.encodings: set[bool] = set()  # whether each letter so far was Windows-1252
        with path.open("rb") as file:
            start = file.read(400)
        self.wide = next((name for mark, name in _WIDE_MARKS if start.startswith(mark)), None)
        if not self.wide and start.count(0) > len(start) // 4:
            self.wide = "utf-16-le" if start[1::2].count(0) > start[0::2].count(0) else "utf-16-be"
        csv.field_size_limit(MAX_LINE_CHARACTERS)
        head: list[str] = []
        with suppress(Refused):
            head.extend(line[:65536].rstrip("\r\n") for line in islice(self.decoded(), 150))
        self.delimiter = _delimiter_of(head)

    def decoded(self) -> Iterator[str]:
        """UTF-8 wherever the bytes are that, and elsewhere Windows-1252, since files get pasted together."""
        with self.path.open(encoding=self.wide or "utf-8-sig", errors="strict" if self.wide else "surrogateescape", newline="") as file:
            try:
                for number, line in enumerate(iter(lambda: file.readline(MAX_LINE_CHARACTERS + 1), ""), 1):
                    if len(line) > MAX_LINE_CHARACTERS:
                        problem = f"The line is over {MAX_LINE_CHARACTERS:,} characters long."
                        raise Refused("limit", problem, "Leave out its longest column.", number)
                    if "\0" in line:
                        raise Refused("unreadable_file", "The file is not text.", "Save it as CSV UTF-8.", number)
                    yield line if self.wide or line.isascii() else self._narrow(line, number)
            except UnicodeError:
                raise Refused(
                    "unreadable_file", "The file is not text in the encoding that it begins in.", "Save it as CSV UTF-8."
                ) from None

    def _narrow(self, line: str, number: int) -> str:
        self.encodings.update(ord(letter) in _WINDOWS for letter in set(line) if not letter.isascii())
        if len(self.encodings) > 1 and not self.notes:
            problem = "Some letters are read as UTF-8, and others as Windows-1252."
            remedy = "If a name looks wrong, save the file as CSV UTF-8."
            self.notes.append(Issue("info", "inferred", self.source, problem, remedy, number, kind="inferred"))
        return line.translate(_WINDOWS)

    def lines(self) -> Iterator[Line]:
        # Space after a closing quote would otherwise fail strict parsing.
        loose_quote = re.compile(rf'(?<!")" +(?={re.escape(self.delimiter)}|\r|\n|$)')
        last = ""

        def tidied() -> Iterator[str]:
            nonlocal last
            for last in self.decoded():
                yield loose_quote.sub('"', last) if '" ' in last else last

        reader = csv.reader(tidied(), delimiter=self.delimiter, skipinitialspace=True, strict=True)
        while True:
            number = reader.line_num + 1
            try:
                row = next(reader)
            except StopIteration:
                return
            except csv.Error as error:
                if reader.line_num > number:
                    problem = f"The line cannot be split into cells: {error}."
                    raise Refused("unreadable_file", problem, "Close or double its quotes.", number) from None
                # A title may have any quotes, so this is a fault only if the line turns out to be a row.
                yield number, [Cell(last.strip()[:200], fault=BAD_QUOTES if self.delimiter in last else "")]
                continue
            if len(row) > MAX_COLUMNS and any(row[MAX_COLUMNS:]):
                raise Refused("limit", f"The line has more than {MAX_COLUMNS:,} columns.", "Put the dates down the rows.", number)
            cells = clean_all(row[:MAX_COLUMNS])
            if any(cells):
                yield number, cells

    def indents(self, column: int) -> dict[int, int]:
        reader, found, number = csv.reader(self.decoded(), delimiter=self.delimiter), {}, 1
        for row in reader:
            if column < len(row):
                found[number] = indent_of(row[column])
            number = reader.line_num + 1
        return found


def _delimiter_of(head: list[str]) -> str:
    """The one that yields the most headings on any of the first lines; failing that, the most lines of one width."""
    if head and (declared := re.fullmatch(r'"?sep=([^"])"?', head[0].strip(" "))):
        return declared[1]

    def score(delimiter: str) -> tuple[int, int, int]:
        # A cell may run over several lines, but a title's stray quote must not swallow the rest.
        each = [next(csv.reader([line], delimiter=delimiter), []) for line in head]
        return max(_fit(each), _fit(list(csv.reader(head, delimiter=delimiter))))

    found = [delimiter for delimiter in "\t;,|" if any(delimiter in line for line in head)] or [","]
    return found[0] if len(found) == 1 else max(found, key=score)


def _fit(lines: list[list[str]]) -> tuple[int, int, int]:
    lines = [cells for cells in lines if len(cells) > 1 and not any('"' in cell for cell in cells)]
    widths = [len(cells) for cells in lines]
    commonest = max(set(widths), key=widths.count, default=1)
    headings = max((sum(map(is_familiar, cells[:50])) for cells in lines), default=0)
    return headings if headings > 1 else 0, widths.count(commonest), commonest


def open_text(path: Path, source: str) -> Sheet:
    text = _Text(path, source)
    return Sheet(source, text.lines, text.delimiter, indents=text.indents, notes=text.notes)


def open_lines(path: Path) -> Iterator[str]:
    return _Text(path, path.name).decoded()
