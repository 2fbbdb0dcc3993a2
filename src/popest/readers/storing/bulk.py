"""Hands Parquet files, and large CSV files whose rows need no attention, straight to DuckDB."""

import re
from pathlib import Path

import duckdb

from popest.database import identifier, literal
from popest.project import definitions
from popest.readers.finding.sources import Source
from popest.readers.formats.cells import OPENING, UNCLEAN, is_figure
from popest.readers.layout.area_labels import TOTAL
from popest.readers.layout.columns import Layout
from popest.readers.layout.lines import Lines
from popest.readers.layout.units import unit_columns
from popest.readers.layout.unread_columns import suspects
from popest.readers.storing.reading import Reading

LARGE_CSV_BYTES = 4 * 1024**2
_MOST_ROWS_COPIED = 1_000_000

# What cells.py would change, what could begin a note, and the name of a total.
_NEEDS_ATTENTION = rf"""{UNCLEAN}|^\s*["*]|^(?:notes?|sources?) ?:"""


def _path_literal(path: Path) -> str:
    """DuckDB takes a path as a pattern, so its wildcards are bracketed."""
    return literal(re.sub(r"([*?\[])", r"[\1]", str(path.resolve())))


def _is_plain(layout: Layout) -> bool:
    """Whether each line is one row, as it stands."""
    entry = layout.entry
    is_chosen = entry.keep or entry.skip or entry.blocks or entry.top or entry.parent or entry.blank or entry.year_date
    is_changed = (
        entry.years or entry.period_anchor or entry.scale is not None or entry.subtotals or unit_columns(layout) or layout.date_parts
    )
    return not (layout.across or is_chosen or is_changed or layout.label or layout.parent is not None or len(layout.header.rows) > 1)


def _selected(layout: Layout, names: list[str]) -> str:
    """The table's columns, from those of the file."""
    record = [f"concat_ws(', ', {', '.join(names[position] for position in layout.record)}) as record_id"] if layout.record else []
    return ", ".join([*(f"{names[position]} as {column}" for column, position in layout.columns.items()), *record])


def _constants(layout: Layout) -> str:
    values = layout.values | {"source_file": layout.sheet.source}
    return ", ".join(f"nullif({literal(value)}, '') as {column}" for column, value in values.items())


def read_parquet(source: Source, layout: Layout, reading: Reading) -> str | None:
    """The query of its rows. A large file is left where it is. A small one is copied, so that a fault within it is found now, and named."""
    if not _is_plain(layout):
        return None
    path = _path_literal(source.path)
    file = f"read_parquet({path}, file_row_number = true, hive_partitioning = false)"
    columns = _selected(layout, list(map(identifier, reading.cursor.sql(f"from {file}").columns)))
    query = f"select {columns}, {_constants(layout)}, file_row_number + 1 as source_line from {file}"
    [(rows,)] = reading.cursor.execute(f"select sum(num_rows) from parquet_file_metadata({path})").fetchall()
    if source.is_unpacked or rows <= _MOST_ROWS_COPIED:
        copy = reading.new_relation()
        reading.cursor.execute(f"create table {copy} as {query}")
        query = f"select * from {copy}"
    for position, issue in suspects(layout).items():
        if any(map(is_figure, layout.header.below(position))):
            reading.say(issue)
    return query


def _count_lines(path: Path) -> int:
    """Up to the last that is not empty."""
    count = trailing = 0
    with path.open("rb") as file:
        while block := file.read(1 << 22):
            text = block.rstrip(b"\r\n")
            count, trailing = count + block.count(b"\n"), block.count(b"\n", len(text)) + (0 if text else trailing)
    return count - trailing + 1


def read_large_csv(source: Source, layout: Layout, reading: Reading) -> str | None:
    """The query of its rows, if it is UTF-8 with one row a line below its header. Any other is left to the slower, general reader."""
    if source.path.stat().st_size < LARGE_CSV_BYTES or not _is_plain(layout) or not all(layout.header.headings):
        return None
    if suspects(layout) or (Lines(layout).remarks and layout.sheet.delimiter == ","):
        return None
    loaded, cursor = reading.new_relation(), reading.cursor
    types = ", ".join(f"'c{position}': 'varchar'" for position in range(len(layout.header.headings)))
    columns = _selected(layout, [f"c{position}" for position in range(len(layout.header.headings))])
    try:
        [(rows,)] = cursor.execute(
            f"create table {loaded} as select {columns} from read_csv({_path_literal(source.path)}, skip = {layout.line}, "
            f"delim = {literal(layout.sheet.delimiter)}, quote = '\"', escape = '\"', header = false, "
            f"auto_detect = false, hive_partitioning = false, columns = {{{types}}})"
        ).fetchall()
    except duckdb.InvalidInputException:
        return None
    if layout.line + rows != _count_lines(source.path) or _needs_attention(layout, loaded, cursor):
        cursor.execute(f"drop table {loaded}")
        return None
    return (
        f"select *, {_constants(layout)}, rowid + {layout.line + 1} as source_line from {loaded} "
        f"where coalesce({', '.join(layout.columns)}) is not null"
    )


def _needs_attention(layout: Layout, loaded: str, cursor: duckdb.DuckDBPyConnection) -> bool:
    totals = {"area_id": TOTAL} | dict.fromkeys(definitions().characteristics(), "|".join(definitions().total_words()))
    tests = [f"from {loaded} where {column} is null" for column in layout.columns if column in layout.table.required]
    for column in layout.columns:
        if layout.is_number(column):
            tests.append(f"from {loaded} where regexp_matches({column}, {literal(f'[^ -~]|[*#=]|^{OPENING}')})")
        else:
            pattern = f"(?i){_NEEDS_ATTENTION}" + (rf"|^\W*(?:{totals[column]})\W*$" if column in totals else "")
            tests.append(f"from (select distinct {column} from {loaded}) where regexp_matches({column}, {literal(pattern)})")
    return any(cursor.execute(f"select 1 {test} limit 1").fetchall() for test in tests)
