"""What the readers pass to one another."""

import re
from dataclasses import dataclass, field

SCHEMA = "popest_inputs"

MAX_FILE_BYTES = 50 * 1024**3
MAX_IN_MEMORY_BYTES = 500 * 1024**2
MAX_COLUMNS = 2000

Row = dict[str, str | int | None]


@dataclass
class Issue:
    severity: str
    check_name: str
    source_file: str
    problem: str
    remedy: str
    source_line: int | None = None
    value: str | None = None
    table_name: str | None = None


class Refused(Exception):
    """A file that cannot be read for certain."""

    def __init__(self, check: str, problem: str, remedy: str, line: int | None = None, value: str | None = None) -> None:
        super().__init__(problem)
        self.check, self.problem, self.remedy, self.line, self.value = check, problem, remedy, line, value

    def issue(self, source: str) -> Issue:
        return Issue("error", self.check, source, self.problem, self.remedy, self.line, self.value)


@dataclass
class Sheet:
    """A file, or one sheet of a workbook, as numbered lines of trimmed text. Blank lines are left out."""

    source: str
    names: list[str]
    lines: list[tuple[int, list[str]]]


@dataclass
class Reading:
    """All that a folder holds: rows for small tables, and queries for files that DuckDB reads itself."""

    rows: dict[str, list[Row]] = field(default_factory=dict)
    queries: dict[str, list[str]] = field(default_factory=dict)
    issues: list[Issue] = field(default_factory=list)
    schema: str = SCHEMA

    def add(self, table: str, row: Row) -> None:
        self.rows.setdefault(table, []).append(row)


def normal(name: str) -> str:
    """A header or file name as an identifier: `Area ID`, `AreaId` and `area-id*` are all area_id."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name)
    return re.sub(r"[\W_]+", "_", spaced.lower()).strip("_")
