"""Hands Parquet files, and large plain CSV files, straight to DuckDB."""

import re
from pathlib import Path

import duckdb

from popest.database import identifier, literal
from popest.project import InputTable
from popest.readers.headers import find_header
from popest.readers.model import MAX_COLUMNS, Reading, Refused, Sheet
from popest.readers.sheets import cell_text, decode, delimiter_of, text_sheet
from popest.readers.tables import is_note, read_table, report_ignored

LARGE_CSV_BYTES = 4 * 1024**2
# UTF-16, spaces that are not plain ones, quotes after a space, and cells guarded against spreadsheets.
_NEEDS_CLEANING = re.compile(rb"\x00|\xc2\xa0|\xe2\x80[\x89\x8b\xaf]|[= ]\"|(?:^|[,;\t\n])'")


def _path_literal(path: Path) -> str:
    """DuckDB takes a path as a pattern, so its wildcards are bracketed."""
    return literal(re.sub(r"([*?\[])", r"[\1]", str(path.resolve())))


def read_parquet(path: Path, table: InputTable, reading: Reading) -> None:
    import pyarrow as pa  # slow to import, and only Parquet needs it
    import pyarrow.parquet as pq

    try:
        names = pq.read_schema(path).names
    except pa.ArrowException as error:
        raise Refused("unreadable_file", f"The file is not Parquet: {error}", "Write it again.") from None
    if len(names) > MAX_COLUMNS:
        raise Refused("limit", f"The file has more than {MAX_COLUMNS:,} columns.", "Put the dates down the rows.")
    header = find_header(Sheet(path.name, [], [(0, names)]), table)
    if header.dates:
        rows = [[cell_text(value) for value in row.values()] for row in pq.read_table(path).to_pylist()]
        read_table(Sheet(path.name, [], list(enumerate([names, *rows]))), table, reading)
        return
    report_ignored(header, path.name, table, reading)
    columns = ", ".join(f"{identifier(names[position])} as {column}" for column, position in header.columns.items())
    reading.queries.setdefault(table.name, []).append(
        f"select {columns}, {literal(path.name)} as source_file, file_row_number + 1 as source_line "
        f"from read_parquet({_path_literal(path)}, file_row_number = true, hive_partitioning = false)"
    )


def _count_lines(path: Path) -> int:
    count, last = 0, b"\n"
    with path.open("rb") as file:
        while block := file.read(1 << 22):
            count, last = count + block.count(b"\n"), block[-1:]
    return count + (last != b"\n")


def read_large_csv(path: Path, table: InputTable, reading: Reading, cursor: duckdb.DuckDBPyConnection) -> bool:
    """True if the file is UTF-8 with one header line and one row a line. Any other is left to the general reader."""
    if path.stat().st_size < LARGE_CSV_BYTES:
        return False
    with path.open("rb") as file:
        head = file.read(65536).rpartition(b"\n")[0]
        file.seek(-4096, 2)
        last = file.read().rstrip().rpartition(b"\n")[2]
    if not head or _NEEDS_CLEANING.search(head):
        return False
    try:
        sample = text_sheet(path.name, decode(head + b"\n" + last))
        header = find_header(sample, table)
    except Refused:
        return False
    is_plain = sample.lines[header.index][0] == 1 and not header.dates and all(sample.lines[0][1])
    if not is_plain or is_note(sample.lines[-1][1], table, header):
        return False

    loaded = f"{reading.schema}.file_{sum(map(len, reading.queries.values()))}"
    types = ", ".join(f"'c{position}': 'varchar'" for position in range(header.width))
    columns = ", ".join(f"c{position} as {column}" for column, position in header.columns.items())
    try:
        [(rows,)] = cursor.execute(
            f"create or replace table {loaded} as select {columns} from read_csv({_path_literal(path)}, "
            f"delim = {literal(delimiter_of(decode(head)))}, quote = '\"', escape = '\"', header = true, "
            f"auto_detect = false, hive_partitioning = false, columns = {{{types}}})"
        ).fetchall()
    except duckdb.InvalidInputException:
        return False
    if rows + 1 != _count_lines(path):
        cursor.execute(f"drop table {loaded}")
        return False
    report_ignored(header, path.name, table, reading)
    reading.queries.setdefault(table.name, []).append(
        f"select *, {literal(path.name)} as source_file, rowid + 2 as source_line from {loaded} "
        f"where coalesce({', '.join(header.columns)}) is not null"
    )
    return True
