"""Walks an input folder, and sends each file and sheet to its reader or says why it is not read."""

import os
import re
import tempfile
from collections.abc import Collection, Mapping
from pathlib import Path

import duckdb

from popest.checksums import checksum
from popest.database import INPUTS, identifier
from popest.project import InputTable, input_tables
from popest.readers.bureau import BureauFiles
from popest.readers.bureau.counts import is_companion
from popest.readers.bureau.permits import is_permit_file, read_permits
from popest.readers.describing.choosing import read_whole
from popest.readers.describing.entries import FILE, Description
from popest.readers.describing.starter import looks_like_data, starter
from popest.readers.describing.yaml_file import read_descriptions
from popest.readers.finding.leftovers import not_read, of_other_kind, unknown, unnamed
from popest.readers.finding.sources import Source, Walk, stem_of
from popest.readers.formats.geojson import is_geojson, read_shapes
from popest.readers.formats.parquet import open_parquet
from popest.readers.formats.text import open_text
from popest.readers.formats.workbooks import open_workbook
from popest.readers.irs import IrsFiles
from popest.readers.layout.header_rows import find_header
from popest.readers.model import Issue, Refused, Sheet, Tab, listing
from popest.readers.names import nearest, table_named, table_near
from popest.readers.storing.reading import Reading, refusal
from popest.readers.storing.schema import clear_schema, store_reading
from popest.readers.storing.sheets import InputSheets

_LAYOUT_CHECKS = ("missing_column", "unknown_column", "repeated_column", "unknown_layout")


def store_folder(
    input_dir: str,
    cursor: duckdb.DuckDBPyConnection,
    schema: str = INPUTS,
    variables: Mapping[str, str | None] | None = None,
    elsewhere: Collection[str] = (),
) -> list[str]:
    """Returns the tables that the folder has rows or files for."""
    reading = read_folder(input_dir, cursor, schema, variables, elsewhere)
    store_reading(reading)
    return [name for name in input_tables() if name in reading.queries]


def read_folder(
    input_dir: str,
    cursor: duckdb.DuckDBPyConnection,
    schema: str = INPUTS,
    variables: Mapping[str, str | None] | None = None,
    elsewhere: Collection[str] = (),
) -> Reading:
    """Never raises for a bad file: each becomes an issue, so that one run reports them all.

    The rows go into `schema`. `variables` are the build's, and `elsewhere` has the input tables that they point at.
    """
    clear_schema(cursor, schema)
    reading, folder = Reading(cursor, identifier(schema), variables or {}), Path(input_dir).expanduser()
    if not input_dir or not folder.is_dir():
        remedy = f"Set input_dir to a folder of input tables. A relative path starts from {Path.cwd()}."
        reading.say(Issue("error", "input_dir", input_dir, "There is no such folder.", remedy))
        return reading

    with tempfile.TemporaryDirectory(prefix="popest-", ignore_cleanup_errors=True) as scratch, reading.blaming(input_dir):
        _Folder(folder, reading).read(Path(scratch), elsewhere)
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
        self.sheets, self.bureau, self.irs = InputSheets(reading), BureauFiles(reading), IrsFiles(reading)
        self.others: list[Source] = []

    def read(self, scratch: Path, elsewhere: Collection[str]) -> None:
        descriptions = [path for path in self.paths if re.fullmatch(r"layouts?\.ya?ml", path.name, re.I)]
        for path in descriptions:
            with self.reading.blaming(path.name):
                entries, faults = read_descriptions(path)
                self.entries += entries
                self.reading.say(*(fault.issue(path.name) for fault in faults))
        if self.reading.issues:  # a file read without its description would only add false messages
            return

        walk = Walk(self.folder, scratch, lambda name: any(entry.table for entry in self._entries(name)))
        self.reading.file_names.update(stem_of(path.name).lower() for path in self.paths)
        for path in self.paths:
            entries = self._entries(path.name)
            if any(entry.table is None and entry.sheet is None for entry in entries):
                self.reading.say(not_read("info", path.name, f"{FILE} leaves it out"))
            elif path not in descriptions:
                with self.reading.blaming(path.name):
                    for source in walk.sources(path):
                        with self.reading.blaming(source.name):
                            self._read_source(source)
        for path in descriptions + walk.opened:
            name = os.fsencode(path.relative_to(self.folder).as_posix()).decode(errors="replace")
            self.reading.checksums[name] = checksum(path)
        for entry in self.entries:
            if id(entry) not in self.found:
                near = nearest(entry.file.text, [path.name for path in self.paths if path not in descriptions])
                self.reading.say(entry.fault(f"There is no such file. The nearest is {near}.", "Correct it.", entry.file).issue(FILE))
        self.irs.finish()
        self.bureau.finish(elsewhere)
        self.reading.flush()
        self.sheets.finish()
        for source in self.others:
            if issue := of_other_kind(source, self.reading.queries, has_description=bool(descriptions)):
                self.reading.say(issue)

    def _entries(self, name: str) -> list[Description]:
        """Those that name a file, or the archive or folder that holds it."""
        parts = name.split("/")
        entries = [entry for entry in self.entries if any(map(entry.file.fits, (name, parts[0], parts[-1])))]
        self.found.update(map(id, entries))
        return entries

    def _read_source(self, source: Source) -> None:
        entries = self._entries(source.name)
        self.reading.file_names.add(stem_of(source.name.rpartition("/")[2]).lower())
        if any(entry.table is None and entry.sheet is None for entry in entries):
            self.reading.say(not_read("info", source.name, f"{FILE} leaves it out"))
            return
        if is_geojson(source):
            read_shapes(source, self.reading)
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
                    self.reading.say(not_read("info", name, f"{FILE} leaves it out"))
                elif own:
                    sheet = tab.open()
                    opened.append(tab)
                    for entry in own:
                        with self.reading.blaming(name):
                            self.sheets.read_described(source, sheet, entry)
                elif tab.is_hidden:
                    is_input = table or table_near(tab.name)
                    self.reading.say(
                        not_read("question" if is_input else "info", name, "it is hidden", f"Unhide it, or give it an entry in {FILE}.")
                    )
                elif any(entry.table for entry in entries) and not table and not table_near(tab.name):
                    self.reading.say(not_read("info", name, f"{FILE} describes other sheets of its workbook"))
                else:
                    opened.append(tab)
                    if (sheet_with_lines := self._open_tab(source, tab, name)) is None:
                        opened.pop()
                    elif aside := self._read_tab(source, tab, sheet_with_lines, name, len(tabs) == 1):
                        asides.append((aside, sheet_with_lines))
        # A workbook named after a table may keep notes on other sheets, but one sheet must be that table.
        for issue, sheet in asides:
            self.reading.say(issue if len(asides) == len(opened) else unnamed(issue.source_file, sheet))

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

    def _open_tab(self, source: Source, tab: Tab, name: str) -> Sheet | None:
        """None if it is empty; or if it cannot be opened, and nothing suggests that it is a table."""
        try:
            sheet = tab.open()
            is_empty = not sheet.head and next(sheet.lines(), None) is None  # raises if the first line is unreadable
        except Exception as error:
            if table_named(tab.name) or table_named(*source.stems) or table_near(tab.name, *source.stems):
                raise
            self.reading.say(not_read("question", name, "it cannot be opened", refusal(error).problem))
            return None
        return None if is_empty else sheet

    def _read_tab(self, source: Source, tab: Tab, sheet: Sheet, name: str, is_alone: bool) -> Issue | None:
        """Returns why the sheet is not its workbook's table, if it may be no more than notes."""
        own, of_file = table_named(tab.name), table_named(*source.stems)
        table, names = own or of_file, [tab.name, *source.stems]
        if is_permit_file(sheet):
            read_permits(sheet, self.reading)
            self.reading.say(*read_whole(sheet))
        elif self.irs.read(sheet) or self.bureau.read(sheet, is_named_as_input=bool(table)):
            self.reading.say(*read_whole(sheet))
        elif is_companion(name):
            self.reading.say(not_read("info", name, "it only describes a census table", "Nothing need be done."))
        elif is_alone and own and of_file and own != of_file:
            raise Refused("unknown_file", "The file and its sheet are named after different tables.", "Rename one of them.")
        elif table:
            return self._read_table(source, tab, sheet, table, may_be_aside=not (own or is_alone))
        else:
            is_table = any(len(cells) > 1 for _, cells in sheet.head) and looks_like_data(sheet)
            is_prose = source.name.lower().endswith(".txt") and not is_table
            issue = unknown("error", name, table_near(*names)) if table_near(*names) and not is_prose else unnamed(name, sheet)
            if is_table:
                guess = input_tables()[table_near(*names) or "postcensal_estimates"]
                issue.remedy += " " + starter(sheet, source.name, tab.name, guess, self._has_no_areas())
            self.reading.say(issue)
        return None

    def _read_table(self, source: Source, tab: Tab, sheet: Sheet, table: InputTable, may_be_aside: bool) -> Issue | None:
        first = len(self.reading.issues)
        try:
            self.sheets.read(source, sheet, table, Description())
        except Refused as refused:
            self.reading.say(refused.issue(sheet.source))
        faults = [issue for issue in self.reading.issues[first:] if issue.severity == "error" and issue.check_name in _LAYOUT_CHECKS]
        if faults:
            faults[0].remedy += " " + starter(sheet, source.name, tab.name, table, self._has_no_areas())
            if may_be_aside and faults[0].check_name == "missing_column" and not _has_figures(sheet, table):
                return self.reading.take_back()
        return None

    def _has_no_areas(self) -> bool:
        return not any(table_named(path.name.partition(".")[0]) == input_tables()["areas"] for path in self.paths)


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
