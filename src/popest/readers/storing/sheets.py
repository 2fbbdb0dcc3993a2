"""Loads the sheets that are input tables, and finishes what can be judged only when all are in: totals, and the areas."""

from dataclasses import asdict, replace

from popest.database import literal
from popest.project import InputTable
from popest.readers.describing.choosing import within
from popest.readers.describing.entries import FILE, Description
from popest.readers.finding.sources import Source
from popest.readers.layout.area_labels import Area, is_county
from popest.readers.model import Sheet, normal
from popest.readers.storing.bulk import read_large_csv, read_parquet
from popest.readers.storing.reading import Reading
from popest.readers.storing.tables import TableReader, find_layout
from popest.readers.storing.totals import Totals


class InputSheets:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.readers: list[TableReader] = []
        self.areas: dict[str | None, dict[str, Area]] = {}  # by study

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
        if read_directly and read_directly(source, layout, reading):
            return
        reader = TableReader(layout, reading, self.areas.setdefault(entry.values.get("study_id"), {}))
        reader.read()
        if reader.rows.exists:
            columns = ", ".join(reader.columns)
            reading.include(
                table.name, f"select {columns}, {literal(sheet.source)} as source_file, source_line from {reader.rows.relation}"
            )
            layout.sheet = Sheet(sheet.source, lambda: iter(()))  # its cells need not stay in memory
            self.readers.append(reader)

    def finish(self) -> None:
        for reader in sorted(self.readers, key=lambda reader: not reader.layout.entry.top):
            with self.reading.blaming(reader.layout.sheet.source):
                totals = Totals(reader.layout, reader.rows, self._listed())
                self.reading.say(*totals.of_characteristics(), *totals.of_areas())
                if reader.layout.entry.top:
                    self.reading.say(*totals.among_areas())
                    self._list_areas(reader)

    def _listed(self, study_id: str | None = None) -> str:
        """A query for the id and name of every area so far; with `study_id`, for the ids that serve that study."""
        areas = self.reading.union("areas", ("study_id", "area_id", "area_name", "parent_id"))
        if study_id is not None:
            return f"select area_id::varchar from ({areas}) where coalesce(study_id::varchar, '') in ('', {literal(study_id)})"
        return f"""
            with areas as (
                select lower(area_id::varchar) as id, lower(area_name::varchar) as name, lower(parent_id::varchar) as parent
                from ({areas})
            )
            select
                unnest([id, coalesce(name, id)]) as name,
                coalesce(id in (select parent from areas) or areas.name in (select parent from areas), false) as is_parent
            from areas where id is not null"""

    def _list_areas(self, reader: TableReader) -> None:
        """Those that the sheet has figures for, and their parents, unless they are listed already."""
        layout, cursor = reader.layout, self.reading.cursor
        study_id = layout.entry.values.get("study_id")
        areas = {area.area_id: area for area in self.areas[study_id].values()}
        listed = {area_id for (area_id,) in cursor.execute(self._listed(study_id or "")).fetchall()}
        first_lines = cursor.execute(f"select area_id, min(source_line::int) from {reader.rows.relation} group by 1 order by 2").fetchall()
        added = []
        for area_id, line in first_lines:
            while area_id in areas and area_id not in listed:
                listed.add(area_id)
                added.append(area := areas[area_id])
                self.reading.add("areas", {"study_id": study_id, **asdict(area), "source_file": layout.sheet.source, "source_line": line})
                area_id = area.parent_id
        self.reading.flush()
        if added:
            self.reading.say(layout.inferred(f"{len(added):,} areas are listed from this sheet, under {layout.entry.top}."))
        counties = [area.area_name for area in added if is_county(area.area_name)]
        if layout.parent is None and not layout.entry.parent and 0 < 2 * len(counties) < len(added) - 1:
            problem = f"{counties[0]} is listed beside areas that are not counties. If they lie in it, their people are counted twice."
            remedy = f"If each county's line heads its places, add parent: sections in {FILE}."
            self.reading.say(layout.as_read("warning", "assumed_area", problem, remedy))
