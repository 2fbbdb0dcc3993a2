"""Walks an input folder and sends each file to its reader."""

from pathlib import Path

import duckdb

from popest.project import input_tables
from popest.readers.bulk import read_large_csv, read_parquet
from popest.readers.bureau import BureauFiles
from popest.readers.headers import nearest, table_named
from popest.readers.model import MAX_FILE_BYTES, SCHEMA, Issue, Reading, Refused, Sheet, normal
from popest.readers.permits import is_permit_file, read_permits
from popest.readers.sheets import TEXT_SUFFIXES, WORKBOOK_SUFFIXES, open_sheets
from popest.readers.tables import read_table


def read_folder(input_dir: str, cursor: duckdb.DuckDBPyConnection, schema: str = SCHEMA) -> Reading:
    """Never raises for a bad file: each becomes an issue, so that one run reports them all. Large files go straight into `schema`."""
    cursor.execute(f"drop schema if exists {schema} cascade; create schema {schema}")
    reading, bureau = Reading(schema=schema), BureauFiles()
    folder = Path(input_dir).expanduser()
    if not input_dir or not folder.is_dir():
        remedy = f"Set input_dir to a folder of input tables. A relative path starts from {Path.cwd()}."
        reading.issues.append(Issue("error", "input_dir", input_dir, "There is no such folder.", remedy))
        return reading

    for path in sorted(folder.iterdir()):
        if path.name.startswith((".", "~$")) or path.is_dir():
            continue
        try:
            _read_file(path, reading, bureau, cursor)
        except Refused as refused:
            reading.issues.append(refused.issue(path.name))
        except OSError as error:
            problem = f"The file cannot be read: {error.strerror}."
            reading.issues.append(Refused("unreadable_file", problem, "Close it, or grant access.").issue(path.name))
    bureau.add_to(reading)

    if not reading.rows and not reading.queries:
        remedy = "Add input tables or Census Bureau files. `popest init` writes blank templates."
        reading.issues.append(Issue("error", "input_dir", input_dir, "The folder holds no input rows.", remedy))
    return reading


def _read_file(path: Path, reading: Reading, bureau: BureauFiles, cursor: duckdb.DuckDBPyConnection) -> None:
    suffix, table = path.suffix.lower(), table_named(path.stem)
    if suffix not in TEXT_SUFFIXES | WORKBOOK_SUFFIXES | {".parquet"}:
        if table_named(path.name.partition(".")[0]):
            raise Refused("unknown_file", "This kind of file is not read.", "Save it as CSV, Excel or Parquet.")
        return
    if path.stat().st_size > MAX_FILE_BYTES:
        raise Refused("limit", f"The file is over {MAX_FILE_BYTES // 1024**3} GB.", "Use warehouse tables for it.")
    if suffix == ".parquet":
        if table:
            read_parquet(path, table, reading)
        else:
            reading.issues.append(_unknown(Sheet(path.name, [path.stem], [])))
    elif not (table and suffix in TEXT_SUFFIXES and read_large_csv(path, table, reading, cursor)):
        sheets = [sheet for sheet in open_sheets(path) if sheet.lines]
        for sheet in sheets:
            try:
                _read_sheet(sheet, len(sheets) == 1, reading, bureau)
            except Refused as refused:
                # A workbook named after a table may keep notes on other sheets, but one sheet must be that table.
                is_aside = refused.check == "missing_column" and len(sheets) > 1 and not table_named(sheet.names[0])
                reading.issues.append(_unknown(sheet, "warning") if is_aside else refused.issue(sheet.source))
        if table and len(sheets) > 1 and table.name not in reading.rows and not any(map(_own_table, sheets)):
            raise Refused("missing_column", f"No sheet holds the table {table.name}.", "Name that sheet after it.")


def _own_table(sheet: Sheet) -> bool:
    return table_named(sheet.names[0]) is not None


def _read_sheet(sheet: Sheet, is_alone: bool, reading: Reading, bureau: BureauFiles) -> None:
    named = [table for table in map(table_named, sheet.names) if table]
    if is_permit_file(sheet):
        read_permits(sheet, reading)
    elif bureau.read(sheet):
        return
    elif is_alone and len({table.name for table in named}) > 1:
        raise Refused("unknown_file", "The file and its sheet are named after different tables.", "Rename one of them.")
    elif named:
        read_table(sheet, named[0], reading)
    else:
        reading.issues.append(_unknown(sheet))


def _unknown(sheet: Sheet, severity: str | None = None) -> Issue:
    """An error if the name is close to a table's, since leaving that table out could change the figures."""
    table, similarity = max((nearest(name, input_tables()) for name in sheet.names), key=lambda match: match[1])
    is_close = similarity >= 0.8 or any(table in normal(name) for name in sheet.names)
    return Issue(
        severity or ("error" if is_close else "warning"),
        "unknown_file",
        sheet.source,
        f"This is neither an input table nor a known agency layout, and is not read. The nearest name is {table}.",
        "Rename it after its table, or move it out of the folder.",
    )
