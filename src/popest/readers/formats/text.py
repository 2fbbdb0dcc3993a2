"""Streams a text file as a sheet, whatever its encoding and delimiter."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

import charset_normalizer

from popest.readers.formats.cells import clean_all, indent_of
from popest.readers.layout.heading_words import is_familiar
from popest.readers.model import MAX_COLUMNS, Cell, Line, Refused, Sheet

MAX_LINE_CHARACTERS = 50_000_000
BAD_QUOTES = "has a quote that is not closed or doubled"

_ENCODINGS = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "cp1252"]


class _Text:
    def __init__(self, path: Path) -> None:
        self.path = path
        match = charset_normalizer.from_path(path, cp_isolation=_ENCODINGS, preemptive_behaviour=False).best()
        self.encoding = match.encoding if match else None
        csv.field_size_limit(MAX_LINE_CHARACTERS)
        head: list[str] = []
        with suppress(Refused):
            head.extend(line[:65536].rstrip("\r\n") for line in islice(self.decoded(), 150))
        self.delimiter = _delimiter_of(head)

    def decoded(self) -> Iterator[str]:
        if not self.encoding:
            raise Refused("unreadable_file", "The file is not text in UTF-8, UTF-16 or Windows-1252.", "Save it as CSV UTF-8.")
        with self.path.open(encoding=self.encoding, newline="") as file:
            for number, line in enumerate(iter(lambda: file.readline(MAX_LINE_CHARACTERS + 1), ""), 1):
                if len(line) > MAX_LINE_CHARACTERS:
                    problem = f"The line is over {MAX_LINE_CHARACTERS:,} characters long."
                    raise Refused("limit", problem, "Leave out its longest column.", number)
                if "\0" in line:
                    raise Refused("unreadable_file", "The file is not text.", "Save it as CSV UTF-8.", number)
                yield line.removeprefix("\ufeff")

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
    text = _Text(path)
    return Sheet(source, text.lines, text.delimiter, indents=text.indents)


def open_lines(path: Path) -> Iterator[str]:
    return _Text(path).decoded()
