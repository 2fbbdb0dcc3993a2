"""Reads a sheet as one of popest's input tables."""

from collections.abc import Iterator
from dataclasses import replace

from popest.project import InputTable
from popest.readers.describing.choosing import Chooser
from popest.readers.describing.entries import FILE, Description
from popest.readers.formats.cells import MISSING, is_figure
from popest.readers.formats.text import BAD_QUOTES
from popest.readers.layout.across import settle_across
from popest.readers.layout.area_labels import Area, Labels
from popest.readers.layout.columns import Layout, check_complete, place_columns
from popest.readers.layout.dates import joined
from popest.readers.layout.header_rows import find_header
from popest.readers.layout.heading_words import date_column, figure_columns
from popest.readers.layout.levels import Ranks
from popest.readers.layout.lines import Lines
from popest.readers.layout.units import Units, scaled
from popest.readers.layout.unread_columns import judge_near_names, note_unread, suspects, unread_figures
from popest.readers.model import Cell, Refused, Sheet, normal, padded
from popest.readers.storing.reading import Reading, Rows
from popest.readers.storing.values import Values, holds_figure

# Beside a table's columns: what is needed of a line's Label, and of its place among mixed levels.
LABEL_COLUMNS, RANK_COLUMNS = ("within", "role", "alone"), ("rank", "called")


def find_layout(sheet: Sheet, table: InputTable, entry: Description, has_year_date: bool, values: dict[str, str]) -> Layout:
    """`values` are those that the file's path gives."""
    layout = Layout(sheet, table, entry, find_header(sheet, table, entry), values=values | entry.values)
    settle_across(layout, place_columns(layout), has_year_date)
    layout.values = {column: value for column, value in layout.values.items() if column not in layout.columns}
    if "record_id" in table.types and "record_id" not in layout.given:
        layout.record = [position for position in range(len(layout.header.headings)) if position not in layout.read]
    judge_near_names(layout)
    check_complete(layout)
    note_unread(layout)
    for line, cells in layout.header.titles:
        figures = [cells[position] for position in layout.figures if position < len(cells) and is_figure(cells[position])]
        if len(figures) * 2 > len(layout.figures) and len(list(filter(None, cells))) > len(figures) and entry.header is None:
            problem = "The line has figures, but stands above the header and is not read."
            layout.notes.append(layout.not_used(problem, f"Move it, or give the header's row in {FILE}.", line))
        else:
            layout.notes.append(layout.skipped(line, cells))
    return layout


class TableReader:
    """Streams the lines below the header into `rows`. `areas` gathers those that a description with `top` lists."""

    def __init__(self, layout: Layout, reading: Reading, areas: dict[str, Area]) -> None:
        self.layout, self.reading = layout, reading
        self.lines, self.chooser, self.suspects = Lines(layout), Chooser(layout), suspects(layout)
        has_labels = "area_id" in layout.columns and bool(layout.figures) and layout.table.name != "studies"
        self.labels = Labels(layout, areas) if has_labels else None
        self.ranks = Ranks(layout) if layout.entry.levels else None
        self.cells, self.units, self.has_strays = Values(layout, reading), Units(layout), False

        self.direct = [(column, at, self.cells.getter(column)) for column, at in layout.columns.items() if column != "measure"]
        self.numbers = [column for column in layout.columns if layout.is_number(column)]
        self.facts = sorted({name for each in layout.across.values() for name in each.facts})
        self.values = {column: value for column, value in layout.values.items() if column not in self.facts}
        wanted = figure_columns(layout.table) if "measure" in layout.columns else {each.figure for each in layout.across.values()}
        self.measures = [name for name in figure_columns(layout.table) if name in wanted and name not in layout.columns]
        direct = [*(column for column, *_ in self.direct), *["record_id"] * bool(layout.record)]
        self.columns = [*direct, *self.values, *self.facts, *self.measures]
        beside = [*(LABEL_COLUMNS if self.labels else ()), *(RANK_COLUMNS if self.ranks else ())]
        self.rows: Rows = reading.new_rows(["source_line", *beside, *self.columns])

    def read(self) -> None:
        layout = self.layout
        width = max(len(layout.header.headings), 1)
        for line, given in layout.sheet.lines():
            if line < layout.header.rows.stop:
                continue
            cells = list(padded(given, width)) if self.labels and self.labels.fills_down else padded(given, width)
            try:
                for row in self._rows(line, cells, len(given)):
                    self.rows.append(row)
            except Refused as refused:
                self.reading.say(replace(refused.issue(layout.sheet.source), table_name=layout.table.name))
        self.rows.flush()
        notes = (replace(note, table_name=layout.table.name) for note in layout.sheet.notes)
        self.reading.say(*self.chooser.finish(), *self.units.finish(), *notes)
        if self.ranks:
            self.ranks.check()

    def _rows(self, line: int, cells: list[str], count: int) -> Iterator[list[str | int | None]]:
        layout, labels = self.layout, self.labels
        if count == 1 and isinstance(cells[0], Cell) and cells[0].fault == BAD_QUOTES:
            raise Refused("unreadable_file", f"The line {BAD_QUOTES}.", "Close or double its quotes.", line, cells[0])
        if self.units.is_line_of_units(line, cells):
            return
        if labels:
            labels.fill(cells)
            if labels.is_section(cells):
                if not labels.has_sections:
                    self.reading.say(layout.inferred(f"{labels.current} is read as the parent of the lines below it.", line))
                return
        if not self.chooser.wants(line, cells):
            return
        if self.lines.is_note(cells, count):
            self.reading.say(note := layout.skipped(line, cells))
            self.units.notes += [note.value or ""] * (len(self.units.notes) < 1000)
            if labels and self.ranks and [cell for cell in cells if cell] == [cells[labels.name]]:
                yield self._heading(line, cells, labels, self.ranks)
            return
        self.lines.check(line, cells, count)
        self.lines.refuse_second_header(line, cells)
        if self.suspects or count > self.lines.width:
            self._watch(cells, count)

        start: list[str | int | None] = [line]
        texts = {column: get(line, position, cells[position]) for column, position, get in self.direct}
        if parts := {name: self.cells.text(line, position, cells[position]) for name, position in layout.date_parts.items()}:
            day = date_column(layout.table)
            texts[day] = joined(cells[layout.columns[day]], **parts) if any(parts.values()) else texts[day]
        if layout.record:
            texts["record_id"] = ", ".join(filter(None, (cells[position] for position in layout.record)))
        figures = {position: self.cells.figure(line, position, cells[position]) for position in layout.across}
        if power := self.units.power(line, cells):
            figures = {position: scaled(figure, power) for position, figure in figures.items()}
            texts |= {column: scaled(texts[column], power) for column in self.numbers}
        if labels:
            given = [*figures.values(), *(texts[column] for column in self.numbers)]
            is_spacer = layout.across and (not any(given) or texts["area_id"].lower() in MISSING)
            if (layout.entry.top or is_spacer) and all(text.lower() in MISSING for text in given):
                if self.ranks and texts["area_id"]:
                    yield self._heading(line, cells, labels, self.ranks)
                return
            for position in labels.others:
                self.cells.text(line, position, cells[position])
            label = labels.label(cells)
            texts["area_id"] = label.text
            start += [label.within, label.role, label.alone, *(self.ranks.of(line, cells) if self.ranks else ())]
        if layout.entry.blank:
            texts |= {column: self.cells.or_blank(texts[column]) for column in self.numbers}
        start += [text or None for text in texts.values()]
        start += self.values.values()
        if not layout.across:
            yield start
            return
        measure = self._measure(line, cells)
        for position, each in layout.across.items():
            if figure := self.cells.or_blank(figures[position]):
                own = measure or each.figure
                yield [
                    *start,
                    *(each.facts[name] or None for name in self.facts),
                    *(figure if name == own else None for name in self.measures),
                ]

    def _heading(self, line: int, cells: list[str], labels: Labels, ranks: Ranks) -> list[str | int | None]:
        """Among mixed levels, a name without figures may still head the lines below it."""
        label = labels.label(cells)
        rest = [label.text if column == "area_id" else None for column in self.columns]
        return [line, label.within, label.role or "heading", label.alone, *ranks.of(line, cells), *rest]

    def _watch(self, cells: list[str], count: int) -> None:
        for position in [position for position in self.suspects if holds_figure(cells[position])]:
            self.reading.say(self.suspects.pop(position))
        if count > self.lines.width and not self.has_strays:
            beyond = (at for at in range(self.lines.width, count) if holds_figure(cells[at]) and at not in self.layout.sheet.hidden_columns)
            if (stray := next(beyond, None)) is not None:
                self.has_strays = True
                self.reading.say(unread_figures(self.layout, stray))

    def _measure(self, line: int, cells: list[str]) -> str:
        """What a `measure` column says that the figures across are."""
        position, known = self.layout.columns.get("measure"), figure_columns(self.layout.table)
        measure = "" if position is None else normal(self.cells.text(line, position, cells[position]))
        if measure and measure not in self.measures:
            raise Refused("unknown_category", "The measure is not known.", f"Use one of {', '.join(known)}.", line, measure)
        return measure
