"""Loads the sheets that are input tables, and finishes what can be judged only when all are in: totals, and the areas."""

from dataclasses import replace

from popest.database import literal
from popest.project import InputTable
from popest.readers.describing.choosing import within
from popest.readers.describing.entries import Description
from popest.readers.finding.sources import Source
from popest.readers.layout.units import Units
from popest.readers.model import Sheet, normal
from popest.readers.storing.bulk import read_large_csv, read_parquet
from popest.readers.storing.categories import leave_out_totals
from popest.readers.storing.comparing import Stored
from popest.readers.storing.direct import Direct
from popest.readers.storing.headed_areas import by_heading
from popest.readers.storing.listing import Listed, Listing
from popest.readers.storing.namesakes import tell_apart
from popest.readers.storing.reading import Reading
from popest.readers.storing.subtotals import Hierarchy, among_listed
from popest.readers.storing.tables import TableReader, find_layout
from popest.readers.storing.totals import Totals


class InputSheets:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.listings: dict[tuple[str | None, str], Listing] = {}  # by study and top
        self.others: list[Stored] = []  # the sheets whose areas are listed elsewhere
        self.direct: list[Direct] = []

    def read_described(self, source: Source, sheet: Sheet, entry: Description) -> None:
        for part in [within(sheet, block) for block in entry.blocks] or [sheet]:
            if not part.head:
                raise entry.fault(f"{sheet.source} is empty{' in that range' if entry.blocks else ''}.", "Correct the entry.")
            for each in entry.by_table():
                assert each.table
                self.read(source, part, each.table, each)

    def read(self, source: Source, sheet: Sheet, table: InputTable, entry: Description) -> None:
        reading = self.reading
        values = {normal(column): value for column, value in source.values.items() if normal(column) in table.types}
        entry = replace(entry, header=range(1)) if source.kind == "parquet" else entry
        layout = find_layout(sheet, table, entry, reading.has_year_date, values)
        if entry.top and not ("area_id" in layout.columns and layout.figures):
            raise entry.fault(f"{sheet.source} has no figures by area for top to list.", "Remove top.")
        reading.say(*layout.notes)
        read_directly = {"parquet": read_parquet, "text": read_large_csv}.get(source.kind)
        if read_directly and (query := read_directly(source, layout, reading)):
            self.direct.append(Direct(layout, query, reading))
            reading.say(*Units(layout).finish())
            return
        key = entry.values.get("study_id"), entry.top
        listing = self.listings.setdefault(key, Listing(*key)) if entry.top else None
        reader = TableReader(layout, reading, listing.spelt if listing else {})
        reader.read()
        if reader.rows.exists:
            columns = ", ".join(reader.columns)
            reading.include(
                table.name, f"select {columns}, {literal(sheet.source)} as source_file, source_line from {reader.rows.relation}"
            )
            layout.sheet = Sheet(sheet.source, lambda: iter(()))  # its cells need not stay in memory
            (listing.sheets if listing else self.others).append(Stored(layout, reader.rows, reading))

    def finish(self) -> None:
        reading, listed = self.reading, Listed(self.reading)
        listings = [each for each in self.listings.values() if each.sheets]
        for listing in listings:
            # A census has the fewest dates to know a sum by, so it goes by what the others showed.
            for sheet in sorted(listing.sheets, key=lambda sheet: sheet.layout.table.name.startswith("census")):
                self._leave_out_sums(sheet, listed, listing)
        reading.say(*tell_apart(listings, listed))
        # One sheet's top may be an area of another's, which must then be listed first.
        listings.sort(key=lambda own: sum(own.top in other.by_id for other in listings if other.top != own.top))
        of_sheets: set[str] = set()
        for listing in listings:
            for sheet in listing.sheets:
                with reading.blaming(sheet.layout.sheet.source):
                    reading.say(*listing.add_areas(sheet, of_sheets))
        listed = Listed(reading)
        for sheet in self.others:
            with reading.blaming(sheet.layout.sheet.source):
                reading.say(*by_heading(sheet, listed))
            self._leave_out_sums(sheet, listed)
        for file in self.direct:
            with reading.blaming(file.layout.sheet.source):
                file.leave_out_sums(listed)

    def _leave_out_sums(self, sheet: Stored, listed: Listed, listing: Listing | None = None) -> None:
        with self.reading.blaming(sheet.layout.sheet.source):
            totals = Totals(sheet, listed)
            self.reading.say(*leave_out_totals(sheet), *totals.keep_lone())
            if "role" in sheet.columns and sheet.figures:
                self.reading.say(*(Hierarchy(sheet, listing).settle() if listing else among_listed(sheet, listed)))
            self.reading.say(*totals.leave_out())
