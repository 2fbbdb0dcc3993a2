"""Walks an input folder, and sends each file and sheet to its reader or says why it is not read."""

import re
import tempfile
from pathlib import Path

import duckdb

from popest.project import InputTable, input_tables
from popest.readers.bulk import open_parquet
from popest.readers.bureau import BureauFiles
from popest.readers.description_file import read_descriptions
from popest.readers.descriptions import FILE, Description
from popest.readers.headers import find_header
from popest.readers.inputs import InputSheets
from popest.readers.model import SCHEMA, Issue, Refused, Sheet, Tab, listing
from popest.readers.names import nearest, table_named, table_near
from popest.readers.permits import is_permit_file, read_permits
from popest.readers.reading import Reading, refusal
from popest.readers.sources import Source, Walk
from popest.readers.starter import looks_like_data, starter
from popest.readers.text import open_text
from popest.readers.workbooks import open_workbook

_LAYOUT_CHECKS = ("missing_column", "unknown_column", "repeated_column", "unknown_layout")
_DATA_SUFFIXES = (
    r"\.(7z|rar|tar|tgz|zip|gz|bz2|xz|zst|json|jsonl|ndjson|feather|arrow|orc|avro|dta|sav|sas7bdat|rds|dbf|mdb|accdb|numbers)$"
)


def read_folder(input_dir: str, cursor: duckdb.DuckDBPyConnection, schema: str = SCHEMA, has_year_date: bool = False) -> Reading:
    """Never raises for a bad file: each becomes an issue, so that one run reports them all. The rows go into `schema`."""
    cursor.execute(f"drop schema if exists {schema} cascade; create schema {schema}")
    reading, folder = Reading(cursor, schema, has_year_date), Path(input_dir).expanduser()
    if not input_dir or not folder.is_dir():
        remedy = f"Set input_dir to a folder of input tables. A relative path starts from {Path.cwd()}."
        reading.say(Issue("error", "input_dir", input_dir, "There is no such folder.", remedy))
        return reading

    with tempfile.TemporaryDirectory(prefix="popest-", ignore_cleanup_errors=True) as scratch, reading.blaming(input_dir):
        _Folder(folder, reading).read(Path(scratch))
    if not reading.queries and not any(issue.severity == "error" for issue in reading.issues):
        remedy = "Add input tables or Census Bureau files. `popest init` writes blank templates."
        reading.say(Issue("error", "input_dir", input_dir, "The folder holds no input rows.", remedy))
    return reading


class _Folder:
    def __init__(self, folder: Path, reading: Reading) -> None:
        self.folder, self.reading = folder, reading
        self.paths = sorted(folder.iterdir())
        self.entries: list[Description] = []
        self.found: set[int] = set()  # the entries that name a file
        self.sheets, self.bureau = InputSheets(reading), BureauFiles()
        self.others: list[Source] = []

    def read(self, scratch: Path) -> None:
        descriptions = [path for path in self.paths if re.fullmatch(r"layouts?\.ya?ml", path.name, re.I)]
        for path in descriptions:
            with self.reading.blaming(path.name):
                entries, faults = read_descriptions(path)
                self.entries += entries
                self.reading.issues += [fault.issue(path.name) for fault in faults]
        if self.reading.issues:  # a file read without its description would only add false messages
            return

        walk = Walk(self.folder, scratch, lambda name: any(entry.table for entry in self._entries(name)))
        for path in self.paths:
            entries = self._entries(path.name)
            if any(entry.table is None and entry.sheet is None for entry in entries):
                self._not_read("info", path.name, f"{FILE} leaves it out")
            elif path not in descriptions:
                with self.reading.blaming(path.name):
                    for source in walk.sources(path):
                        with self.reading.blaming(source.name):
                            self._read_source(source)
        for entry in self.entries:
            if id(entry) not in self.found:
                near = nearest(entry.file.text, [path.name for path in self.paths if path not in descriptions])
                self.reading.say(entry.fault(f"There is no such file. The nearest is {near}.", "Correct it.", entry.file).issue(FILE))
        self.bureau.add_to(self.reading)
        self.reading.flush()
        self.sheets.finish()
        for source in self.others:
            self._judge_other(source)

    def _entries(self, name: str) -> list[Description]:
        """Those that name a file, or the archive or folder that holds it."""
        parts = name.split("/")
        entries = [entry for entry in self.entries if any(map(entry.file.fits, (name, parts[0], parts[-1])))]
        self.found.update(map(id, entries))
        return entries

    def _not_read(self, severity: str, source: str, reason: str, remedy: str = "") -> None:
        remedy = remedy or f"To read it, give it an entry in {FILE}."
        self.reading.say(Issue(severity, "not_read", source, f"This is not read, since {reason}.", remedy, value=reason))

    def _read_source(self, source: Source) -> None:
        entries = self._entries(source.name)
        if any(entry.table is None and entry.sheet is None for entry in entries):
            self._not_read("info", source.name, f"{FILE} leaves it out")
            return
        if source.kind not in ("text", "parquet", "workbook"):
            self.others.append(source)
            return
        if source.kind == "workbook":
            tabs = open_workbook(source.path, source.name)
        else:
            tabs = [Tab("", False, lambda: open_parquet(source) if source.kind == "parquet" else _open_text(source))]
        chosen = {id(entry): self._tabs_of(entry, source, tabs) for entry in entries}

        table, asides, opened = table_named(*source.stems), [], []
        for tab in tabs:
            name = f"{source.name} [{tab.name}]" if tab.name else source.name
            own = [entry for entry in entries if tab in chosen[id(entry)]]
            with self.reading.blaming(name):
                if any(entry.table is None for entry in own):
                    self._not_read("info", name, f"{FILE} leaves it out")
                elif own:
                    sheet = tab.open()
                    opened.append(tab)
                    for entry in own:
                        with self.reading.blaming(name):
                            self.sheets.read_described(source, sheet, entry)
                elif tab.is_hidden:
                    is_input = table or table_near(tab.name)
                    self._not_read("warning" if is_input else "info", name, "it is hidden", f"Unhide it, or give it an entry in {FILE}.")
                elif any(entry.table for entry in entries) and not table and not table_near(tab.name):
                    self._not_read("info", name, f"{FILE} describes other sheets of its workbook")
                else:
                    opened.append(tab)
                    asides += self._read_tab(source, tab, name, len(tabs) == 1)
        # A workbook named after a table may keep notes on other sheets, but one sheet must be that table.
        for issue in asides:
            self.reading.say(issue if len(asides) == len(opened) else self._unknown(source, issue.source_file, [], "warning"))

    def _tabs_of(self, entry: Description, source: Source, tabs: list[Tab]) -> list[Tab]:
        names = listing([tab.name for tab in tabs if tab.name]) or "none"
        if entry.sheet is None:
            found = [tab for tab in tabs if not tab.is_hidden]
            if len(found) > 1:
                raise entry.fault(f"{source.name} has several sheets: {names}.", 'Add sheet, or sheet: "*" for all of them.')
            return found
        # A hidden sheet must be named in full.
        found = [tab for tab in tabs if tab.name and entry.sheet.fits(tab.name) and not (tab.is_hidden and "*" in entry.sheet.text)]
        if not found:
            raise entry.fault(f"{source.name} has no such sheet. Its sheets are: {names}.", "Correct it.", entry.sheet)
        return found

    def _read_tab(self, source: Source, tab: Tab, name: str, is_alone: bool) -> list[Issue]:
        """Returns why the sheet is not its workbook's table, if it may be no more than notes."""
        own, of_file = table_named(tab.name), table_named(*source.stems)
        table, names = own or of_file, [tab.name, *source.stems]
        try:
            sheet = tab.open()
        except Exception as error:
            if table or table_near(*names):
                raise
            self._not_read("warning", name, "it cannot be opened", refusal(error).problem)
            return []
        if not sheet.head:
            if table:
                next(sheet.lines(), None)  # raises if it is not empty but unreadable
            return [] if is_alone or not table or own else [Issue("info", "not_read", name, "The sheet is empty.", "", value="it is empty")]
        if is_permit_file(sheet):
            read_permits(sheet, self.reading)
        elif self.bureau.read(sheet):
            return []
        elif is_alone and own and of_file and own != of_file:
            raise Refused("unknown_file", "The file and its sheet are named after different tables.", "Rename one of them.")
        elif table:
            return self._read_table(source, tab, sheet, table, may_be_aside=not (own or is_alone))
        else:
            is_table = any(len(cells) > 1 for _, cells in sheet.head) and looks_like_data(sheet)
            is_prose = source.name.lower().endswith(".txt") and not is_table
            issue = self._unknown(source, name, names, "error" if table_near(*names) and not is_prose else "warning")
            if is_table:
                guess = input_tables()[table_near(*names) or "postcensal_estimates"]
                issue.remedy += " " + starter(sheet, source.name, tab.name, guess, self._has_no_areas())
            self.reading.say(issue)
        return []

    def _read_table(self, source: Source, tab: Tab, sheet: Sheet, table: InputTable, may_be_aside: bool) -> list[Issue]:
        first = len(self.reading.issues)
        try:
            self.sheets.read(source, sheet, table, Description())
        except Refused as refused:
            self.reading.say(refused.issue(sheet.source))
        faults = [issue for issue in self.reading.issues[first:] if issue.severity == "error" and issue.check_name in _LAYOUT_CHECKS]
        if faults:
            faults[0].remedy += " " + starter(sheet, source.name, tab.name, table, self._has_no_areas())
            if may_be_aside and faults[0].check_name == "missing_column" and not _has_figures(sheet, table):
                return [self.reading.issues.pop()]
        return []

    def _has_no_areas(self) -> bool:
        return not any(table_named(path.name.partition(".")[0]) == input_tables()["areas"] for path in self.paths)

    def _unknown(self, source: Source, name: str, names: list[str], severity: str) -> Issue:
        near = table_near(*names)
        problem = "This is neither an input table nor a known agency layout, and is not read."
        remedy = "Rename it after its table, or move it out of the folder."
        return Issue(severity, "unknown_file", name, problem + (f" The nearest name is {near}." if near else ""), remedy)

    def _judge_other(self, source: Source) -> None:
        """What is of no kind that is read. It stops the build only if it seems to be a table that nothing else gives."""
        near = table_near(*source.stems, source.name.partition(".")[0])
        is_data = re.search(_DATA_SUFFIXES, source.name, re.I) is not None
        is_named = table_named(source.name.partition(".")[0]) is not None or is_data
        if source.kind == "copy":
            self._not_read("warning", source.name, "the folder has what it packs", "Keep the archive or the files, not both.")
        elif source.kind == "folder":
            has_files = any(path.is_file() for path in source.path.rglob("*"))
            remedy = "Name a folder of parts after its table, or move its files up."
            self._not_read("warning" if near and has_files else "info", source.name, "it is a folder", remedy)
        elif source.name.lower().endswith((".yml", ".yaml")) and source.path.is_file() and not source.is_unpacked:
            with source.path.open("rb") as file:
                start = file.read(4096)
            if re.search(rb"\bfile:", start) and re.search(rb"\btable:", start):
                self.reading.say(Refused("unknown_file", "This looks like a description.", f"Rename it to {FILE}.").issue(source.name))
        elif near and is_named and near not in self.reading.queries:
            self.reading.say(
                Refused("unknown_file", "This kind of file is not read.", "Save it as CSV, Excel or Parquet.").issue(source.name)
            )
        elif is_named:
            self._not_read(
                "warning", source.name, "popest does not read this kind of file", "If it is input, save it as CSV, Excel or Parquet."
            )


def _open_text(source: Source) -> Sheet:
    """Portals give text, and even web pages, a workbook's name."""
    sheet = open_text(source.path, source.name)
    if sheet.head and re.match(r"<(\?xml|!doctype|html|table|head|meta|style|div)|mime-version", sheet.head[0][1][0], re.I):
        raise Refused("unreadable_file", "The file is a web page or XML, whatever its name.", "Open it in Excel, and save it as .xlsx.")
    if re.search(r"\.(xls[xmb]?|ods)$", source.name, re.I) and not any(len(cells) > 1 for _, cells in sheet.head):
        raise Refused("unreadable_file", "The file is neither a workbook nor a table in text.", "Save it again.")
    return sheet


def _has_figures(sheet: Sheet, table: InputTable) -> bool:
    """Whether its header has a column of this table's figures."""
    header = find_header(sheet, table, Description())
    is_figures = [meaning.is_across or meaning.column in table.types.keys() - {"area_id"} for meaning in header.meanings if meaning]
    return any(is_figures) and any(any(cells[1:]) for _, cells in header.sample)
