"""Reads a sheet as one of popest's input tables."""

from collections.abc import Iterator
from dataclasses import replace

from popest.project import InputTable
from popest.readers.across import settle_across
from popest.readers.cells import MISSING, NOT_CALCULATED, is_figure, without_sign
from popest.readers.choosing import Chooser
from popest.readers.descriptions import FILE, Description
from popest.readers.headers import find_header
from popest.readers.headings import figure_columns, is_serial, serial_date
from popest.readers.labels import Area, Labels
from popest.readers.layouts import Layout, check_complete, place_columns
from popest.readers.lines import Lines
from popest.readers.model import Cell, Refused, Sheet, letters, normal, padded
from popest.readers.reading import Reading, Rows
from popest.readers.text import BAD_QUOTES
from popest.readers.unread import note_unread, refuse_near_names, suspects, unread_figures

# Beside a table's columns: what totals.py needs of a line's Label.
LABEL_COLUMNS = ("within", "role", "alone")


def find_layout(sheet: Sheet, table: InputTable, entry: Description, has_year_date: bool, values: dict[str, str]) -> Layout:
    """`values` are those that the file's path gives."""
    layout = Layout(sheet, table, entry, find_header(sheet, table, entry), values=values | entry.values)
    settle_across(layout, place_columns(layout), has_year_date)
    layout.values = {column: value for column, value in layout.values.items() if column not in layout.columns}
    refuse_near_names(layout)
    check_complete(layout)
    note_unread(layout)
    for line, cells in layout.header.titles:
        figures = [cells[position] for position in layout.figures if position < len(cells) and is_figure(cells[position])]
        if len(figures) * 2 > len(layout.figures) and len(list(filter(None, cells))) > len(figures) and entry.header is None:
            problem = "The line has figures, but stands above the header and is not read."
            layout.notes.append(layout.issue("warning", "unread_figures", problem, f"Move it, or give the header's row in {FILE}.", line))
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
        self.has_strays = False

        self.direct = [(column, position) for column, position in layout.columns.items() if column != "measure"]
        self.facts = sorted({name for each in layout.across.values() for name in each.facts})
        self.values = {column: value for column, value in layout.values.items() if column not in self.facts}
        wanted = figure_columns(layout.table) if "measure" in layout.columns else {each.figure for each in layout.across.values()}
        self.measures = [name for name in figure_columns(layout.table) if name in wanted and name not in layout.columns]
        self.columns = [*dict(self.direct), *self.values, *self.facts, *self.measures]
        self.rows: Rows = reading.new_rows(["source_line", *(LABEL_COLUMNS if self.labels else []), *self.columns])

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
        for issue in [*self.chooser.finish(), *(replace(note, table_name=layout.table.name) for note in layout.sheet.notes)]:
            self.reading.say(issue)

    def _rows(self, line: int, cells: list[str], count: int) -> Iterator[list[str | int | None]]:
        layout, labels = self.layout, self.labels
        if count == 1 and isinstance(cells[0], Cell) and cells[0].fault == BAD_QUOTES:
            raise Refused("unreadable_file", f"The line {BAD_QUOTES}.", "Close or double its quotes.", line, cells[0])
        if labels:
            labels.fill(cells)
            if labels.is_section(cells):
                if not labels.has_sections:
                    self.reading.say(layout.inferred(f"{labels.current} is read as the parent of the lines below it.", line))
                return
        if not self.chooser.wants(line, cells):
            return
        if self.lines.is_note(cells, count):
            self.reading.say(layout.skipped(line, cells))
            return
        self.lines.check(line, cells, count)
        self.lines.refuse_second_header(line, cells)
        self._watch(cells, count)

        start: list[str | int | None] = [line]
        texts: dict[str, str | None] = {column: self._text(line, cells, position, column) or None for column, position in self.direct}
        figures = {position: self._figure(line, cells, position) for position in layout.across}
        if labels:
            given = [*figures.values(), *(text for column, text in texts.items() if text and layout.is_number(column))]
            is_spacer = layout.across and (not any(given) or (texts["area_id"] or "").lower() in MISSING)
            if (layout.entry.top or is_spacer) and all(text.lower() in MISSING for text in given):
                return
            label = labels.label(cells)
            texts["area_id"] = label.text
            start += [label.within, label.role, label.alone]
        start += [*texts.values(), *self.values.values()]
        if not layout.across:
            yield start
            return
        measure = self._measure(line, cells)
        for position, each in layout.across.items():
            figure = layout.entry.blank if layout.entry.blank and figures[position].lower() in MISSING else figures[position]
            if figure:
                own = measure or each.figure
                yield [
                    *start,
                    *(each.facts[name] or None for name in self.facts),
                    *(figure if name == own else None for name in self.measures),
                ]

    def _watch(self, cells: list[str], count: int) -> None:
        for position in [position for position in self.suspects if _holds_figure(cells[position])]:
            self.reading.say(self.suspects.pop(position))
        if count > self.lines.width and not self.has_strays:
            beyond = (
                at for at in range(self.lines.width, count) if _holds_figure(cells[at]) and at not in self.layout.sheet.hidden_columns
            )
            if (stray := next(beyond, None)) is not None:
                self.has_strays = True
                self.reading.say(unread_figures(self.layout, stray))

    def _measure(self, line: int, cells: list[str]) -> str:
        """What a `measure` column says that the figures across are."""
        position, known = self.layout.columns.get("measure"), figure_columns(self.layout.table)
        measure = "" if position is None else normal(self._text(line, cells, position, "measure"))
        if measure and measure not in self.measures:
            raise Refused("unknown_category", "The measure is not known.", f"Use one of {', '.join(known)}.", line, measure)
        return measure

    def _text(self, line: int, cells: list[str], position: int, column: str) -> str:
        layout, cell = self.layout, cells[position]
        if layout.is_number(column):
            figure = self._figure(line, cells, position)
            return layout.entry.blank if layout.entry.blank and figure.lower() in MISSING else figure
        if isinstance(cell, Cell):
            self._inspect(line, position, cell)
            if cell.merged == "across":
                return ""
        if layout.table.types.get(column) == "date":
            if layout.sheet.is_1904 and is_serial(cell):
                return serial_date(cell, is_1904=True)
            if layout.entry.year_date and len(cell) == 4 and cell.isdecimal():
                return f"{cell}-{layout.entry.year_date}"
        return cell

    def _figure(self, line: int, cells: list[str], position: int) -> str:
        cell = cells[position]
        if isinstance(cell, Cell):
            self._inspect(line, position, cell)
            if cell.merged and is_figure(cell):
                problem = f"Cell {letters(position)}{line} is merged with another, so its figure could be of either, or of both together."
                raise Refused("unreadable_value", problem, "Unmerge the cells, and give each its own figure.", line, cell)
            if cell.merged == "across":
                return ""
            if cell.is_number and "e" not in cell:
                return f"{cell}e0"  # an exponent marks the point as a decimal point
        if cell and not cell.isdecimal() and (figure := without_sign(cell)) != cell:
            self.reading.say(self.layout.mark_left_off(line, position, cell.removeprefix(figure).strip()))
            return figure
        return cell

    def _inspect(self, line: int, position: int, cell: Cell) -> None:
        layout, place = self.layout, f"Cell {letters(position)}{line}"
        if cell.fault:
            remedy = (
                "Open the workbook, let it calculate, and save it." if cell.fault == NOT_CALCULATED else "Correct it, or leave it blank."
            )
            raise Refused("unreadable_value", f"{place} {cell.fault}.", remedy, line, None if cell.fault == NOT_CALCULATED else cell)
        if cell.raised:
            self.reading.say(layout.mark_left_off(line, position, cell.raised))
        if cell.merged == "down":
            self.reading.say(layout.inferred(f'{place} is read as "{cell}", with which it is merged.', line))
        if cell.is_struck:
            self.reading.say(
                layout.issue(
                    "warning", "doubtful_cell", f"{place} is struck through, but is read.", "Delete what is not meant.", line, cell
                )
            )
        if cell == "#N/A":
            self.reading.say(
                layout.issue(
                    "warning", "doubtful_cell", f"{place} holds #N/A, and is read as blank.", "Mend its lookup, or clear it.", line, cell
                )
            )


def _holds_figure(cell: str) -> bool:
    """A formula may have one, and a raised number is a footnote mark."""
    return cell.fault == NOT_CALCULATED if isinstance(cell, Cell) and cell.fault else bool(cell) and is_figure(cell)
