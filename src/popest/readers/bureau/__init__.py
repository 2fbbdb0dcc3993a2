"""The Census Bureau's downloads. Each is recognised by its header; the studies follow once all are read."""

from collections.abc import Collection

from popest.readers.bureau.agreement import check_sums
from popest.readers.bureau.counts import is_count_table, read_counts
from popest.readers.bureau.datasets import read_dataset, read_months
from popest.readers.bureau.detail import read_detail
from popest.readers.bureau.files import BureauFile, Header
from popest.readers.bureau.naming import name_areas, name_states
from popest.readers.bureau.own import OwnInputs
from popest.readers.bureau.printed import read_printed_table
from popest.readers.bureau.studies import add_studies
from popest.readers.bureau.unread import count_unread, unread_columns
from popest.readers.model import Refused, Sheet
from popest.readers.storing.reading import Reading


class BureauFiles:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.files: list[BureauFile] = []
        self.unread_columns: dict[str, dict[int, str]] = {}  # by source

    def read(self, sheet: Sheet, is_named_as_input: bool) -> bool:
        """True if the sheet is a Bureau file."""
        files = read_counts(sheet, self.reading) if is_count_table(sheet) else self._read_estimates(sheet, is_named_as_input)
        self.files += files
        if files:
            self.unread_columns[sheet.source] = unread_columns(sheet, files)
        return bool(files)

    def _read_estimates(self, sheet: Sheet, is_named_as_input: bool) -> list[BureauFile]:
        header, file = Header(sheet).keys(), None
        if header == {"YEAR", "MONTH", "TOT_POP"}:
            file = read_months(sheet, self.reading)
        elif "SUMLEV" not in header:
            file = read_printed_table(sheet, self.reading, is_named_as_input)
        elif header & {"STATE", "MUNICIPIO", "NAME"} and "YEAR" in header:
            file = read_detail(sheet, self.reading)
        elif header & {"STATE", "MUNICIPIO", "NAME"} and (files := read_dataset(sheet, self.reading)):
            return files
        if file is None and header & {"SUMLEV", "TOT_POP"}:
            raise Refused(
                "unknown_layout",
                f"{sheet.source} is a Census Bureau file in a layout that popest does not know.",
                "Use a file of totals, or a county ALLDATA, AGESEX or SYASEX file; or describe this one in layouts.yml.",
            )
        return [file] if file else []

    def finish(self, elsewhere: Collection[str]) -> None:
        """`elsewhere` has the input tables that variables point at."""
        if not self.files:
            return
        own = OwnInputs(self.reading, elsewhere)
        self.reading.say(*name_states(self.files))
        self.reading.say(*name_areas(self.files, own))
        for file in self.files:
            with self.reading.blaming(file.source):
                self.reading.say(*check_sums(file, self.reading))
        used = add_studies(self.files, self.reading, own)
        self.reading.say(*count_unread(self.files, used, self.unread_columns))
