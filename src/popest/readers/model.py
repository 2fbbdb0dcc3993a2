"""What the readers pass to one another."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

MAX_COLUMNS = 16_384
HEAD_LINES = 200
ALSO = "\x1c"  # between a cell's own text and what a reader adds for staging

Row = dict[str, str | int | None]
Line = tuple[int, list[str]]


@dataclass
class Issue:
    """macros/checks/issue.sql explains `severity`, `kind` and `cause`. An error that gives no kind is of something unread."""

    severity: str
    check_name: str
    source_file: str
    problem: str
    remedy: str
    source_line: int | None = None
    value: str | None = None
    table_name: str | None = None
    kind: str = ""
    cause: str = ""

    def __post_init__(self) -> None:
        self.kind = self.kind or ("unread" if self.severity == "error" else "fault")


@dataclass
class Refused(Exception):
    """A file that cannot be read for certain. `source` is set where the fault lies in another file than the one being read."""

    check: str
    problem: str
    remedy: str
    line: int | None = None
    value: str | None = None
    source: str | None = None

    def issue(self, source: str) -> Issue:
        return Issue("error", self.check, self.source or source, self.problem, self.remedy, self.line, self.value)


class Cell(str):
    """A cell's text, where there is more to know about it. Any other cell is a plain str."""

    __slots__ = ("fault", "is_number", "is_struck", "merged", "raised")
    fault: str  # why it cannot be read, which matters only if it is read
    is_number: bool  # its point is a decimal point, whatever `decimal_mark` says of typed text
    is_struck: bool
    merged: str  # "down" or "across", if it repeats the first cell of a merged range
    raised: str  # the raised footnote mark that was left off

    def __new__(
        cls, text: str, fault: str = "", is_number: bool = False, is_struck: bool = False, merged: str = "", raised: str = ""
    ) -> "Cell":
        cell = super().__new__(cls, text)
        cell.fault, cell.is_number, cell.is_struck, cell.merged, cell.raised = fault, is_number, is_struck, merged, raised
        return cell


def merged(cell: str) -> str:
    return cell.merged if isinstance(cell, Cell) else ""


@dataclass
class Sheet:
    """A file, or one sheet of a workbook. Each call of `lines` starts anew, and gives those that are not blank, trimmed."""

    source: str
    lines: Callable[[], Iterator[Line]]
    delimiter: str = ""  # only a text file has one
    hidden_rows: set[int] = field(default_factory=set)
    filtered_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    is_1904: bool = False
    indents: Callable[[int], dict[int, int]] = lambda _: {}  # of a column's cells, by line
    notes: list[Issue] = field(default_factory=list)  # what to say if the sheet is read

    @cached_property
    def head(self) -> list[Line]:
        """The first lines, as far as they can be read. That is enough to tell what the sheet is."""
        found: list[Line] = []
        with suppress(Refused):
            for line in islice(self.lines(), HEAD_LINES):
                found.append(line)
        return found


@dataclass
class Tab:
    """A sheet that has not been opened, so that a fault in it stops nothing unless it is wanted."""

    name: str
    is_hidden: bool
    open: Callable[[], Sheet]


def letters(position: int) -> str:
    return (letters(position // 26 - 1) if position >= 26 else "") + chr(ord("A") + position % 26)


def position_of(column: str) -> int:
    return (position_of(column[:-1]) + 1) * 26 + ord(column[-1].upper()) - ord("A") if column else -1


def padded(cells: list[str], width: int) -> list[str]:
    return cells if len(cells) >= width else cells + [""] * (width - len(cells))


def normal(name: str) -> str:
    """A header or file name as an identifier: `Area ID`, `AreaId` and `area-id*` are all area_id."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name)
    return re.sub(r"[\W_]+", "_", spaced.lower()).strip("_")


def listing(texts: list[str], most: int = 12) -> str:
    return ", ".join(texts[:most]) + (f" and {len(texts) - most:,} more" if len(texts) > most else "")
