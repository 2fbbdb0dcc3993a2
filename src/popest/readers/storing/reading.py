"""Collects what a folder holds. Rows go into the database as they come, so that no file need fit in memory."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace

import duckdb

from popest.database import identifier
from popest.readers.model import Issue, Refused, Row

_CELLS_AT_ONCE = 300_000
_MOST_ALIKE = 200


class Rows:
    """A table of text that is filled in batches. Unless it is created first, it is not made until it has a row."""

    def __init__(self, cursor: duckdb.DuckDBPyConnection, relation: str, columns: Sequence[str]) -> None:
        self.cursor, self.relation, self.columns = cursor, relation, list(columns)
        self.exists = False
        self._waiting: list[Sequence[str | int | None]] = []
        self._batch = _CELLS_AT_ONCE // len(self.columns)

    def append(self, row: Sequence[str | int | None]) -> None:
        self._waiting.append(row)
        if len(self._waiting) >= self._batch:
            self.flush()

    def create(self) -> None:
        self.cursor.execute(f"create table {self.relation} ({', '.join(f'{identifier(name)} varchar' for name in self.columns)})")
        self.exists = True

    def flush(self) -> None:
        """The rows travel as JSON. Arrow would do too, but takes longer to import than a small folder takes to read."""
        if not self._waiting:
            return
        cells = ", ".join(f"cells[{place}] as {identifier(name)}" for place, name in enumerate(self.columns, 1))
        if not self.exists:
            self.create()
        text = json.dumps(self._waiting, ensure_ascii=False).encode(errors="replace").decode()
        self._waiting = []
        self.cursor.execute(
            f"""insert into {self.relation} select {cells} from (select unnest(from_json(?, '[["varchar"]]')) as cells)""", [text]
        )


class Reading:
    """For each input table, the queries that give its rows; and what the readers have to say."""

    def __init__(self, cursor: duckdb.DuckDBPyConnection, schema: str, variables: Mapping[str, str | None]) -> None:
        self.cursor, self.schema = cursor, schema
        self.has_year_date, self.decimal_mark = bool(variables.get("year_date")), variables.get("decimal_mark")
        self.queries: dict[str, list[str]] = {}
        self.issues: list[Issue] = []
        self.file_names: set[str] = set()  # the stems of the folder's files, in lower case
        self.checksums: dict[str, str] = {}  # by each file's path from the folder
        self._relations = 0
        self._added: dict[tuple[str, ...], Rows] = {}
        self._alike: dict[tuple[str, str, str, str | None], list[Issue]] = {}
        self.shapes = self.new_rows(["source_file", "area_id", "rings"])  # each ring is one JSON list, x and y by turns

    def new_relation(self) -> str:
        """Its name marks it as popest's: see macros/ownership/marks.sql."""
        self._relations += 1
        return f"{self.schema}.file_{self._relations}__popest"

    def new_rows(self, columns: Sequence[str]) -> Rows:
        return Rows(self.cursor, self.new_relation(), columns)

    def include(self, table: str, query: str) -> None:
        self.queries.setdefault(table, []).append(query)

    def union(self, table: str, columns: Iterable[str] = ("source_file",)) -> str:
        """A query of the table's rows so far. It has at least those columns."""
        queries = [f"({query})" for query in self.queries.get(table, [])]
        blank = f"(select {', '.join(f'null::varchar as {name}' for name in columns)} where false)"
        return " union all by name ".join([*queries, blank])

    def add(self, table: str, row: Row) -> None:
        key = (table, *row)
        if key not in self._added:
            self._added[key] = self.new_rows(list(row))
        self._added[key].append(list(row.values()))

    def flush(self) -> None:
        """Makes the rows of `add` part of their tables."""
        added, self._added = self._added, {}
        for (table, *_), rows in added.items():
            rows.flush()
            if rows.exists:
                self.include(table, f"select * from {rows.relation}")

    def say(self, *issues: Issue) -> None:
        """A file can have a fault on every line, so only so many of a kind are kept, and each of those once."""
        for issue in issues:
            alike = self._like(issue)
            if len(alike) > _MOST_ALIKE or issue in alike:
                continue
            if len(alike) == _MOST_ALIKE:
                issue = replace(issue, problem=f"More than {_MOST_ALIKE} lines are alike, and the rest are not listed.", value=None)
            alike.append(issue)
            self.issues.append(issue)

    def take_back(self) -> Issue:
        """The last issue, which may be said again later."""
        issue = self.issues.pop()
        self._like(issue).pop()
        return issue

    def _like(self, issue: Issue) -> list[Issue]:
        return self._alike.setdefault((issue.severity, issue.check_name, issue.source_file, issue.table_name), [])

    @contextmanager
    def blaming(self, source: str) -> Iterator[None]:
        """Whatever goes wrong in the block becomes an error that names `source`, so that one run reports every file."""
        try:
            yield
        except Exception as error:
            self.say(refusal(error).issue(source))


def refusal(error: Exception) -> Refused:
    if isinstance(error.__cause__ or error.__context__, KeyboardInterrupt):  # DuckDB wraps a Ctrl-C
        raise KeyboardInterrupt from None
    if isinstance(error, Refused):
        return error
    if isinstance(error, MemoryError | duckdb.OutOfMemoryException):
        return Refused("limit", "There is not enough memory to read the file.", "Save it as CSV or Parquet, or split it.")
    if isinstance(error, OSError) and error.strerror:
        return Refused("unreadable_file", f"The file cannot be read: {error.strerror}.", "Close it, or grant access.")
    cause = " ".join(f"{type(error).__name__}: {error}".split())[:200]
    return Refused("unreadable_file", f"The file cannot be read ({cause}).", "Open it and save it again, as CSV or .xlsx.")
