"""Gives the text of a cell that is read, refusing one that cannot be and noting what is left off or doubtful."""

from collections.abc import Callable

from popest.readers.formats.cells import MISSING, NOT_CALCULATED, is_figure, without_sign
from popest.readers.layout.columns import Layout
from popest.readers.layout.dates import is_serial, serial_date, settled
from popest.readers.model import Cell, letters
from popest.readers.storing.reading import Reading

Getter = Callable[[int, int, str], str]  # of a line's number, a position and the cell there


class Values:
    def __init__(self, layout: Layout, reading: Reading) -> None:
        self.layout, self.say = layout, reading.say

    def getter(self, column: str) -> Getter:
        if self.layout.is_number(column):
            return self.figure
        return self.date if self.layout.table.types.get(column) == "date" else self.text

    def text(self, line: int, position: int, cell: str) -> str:
        if isinstance(cell, Cell):
            self._inspect(line, position, cell)
            return "" if cell.merged == "across" else cell
        return cell

    def date(self, line: int, position: int, cell: str) -> str:
        text, entry = self.text(line, position, cell), self.layout.entry
        if self.layout.sheet.is_1904 and is_serial(text):
            return serial_date(text, is_1904=True)
        return settled(text, entry.year_date, entry.period_anchor, self.layout.table.has_periods)

    def figure(self, line: int, position: int, cell: str) -> str:
        if isinstance(cell, Cell):
            if cell.merged and is_figure(cell):
                fault = "is merged with another, so its figure could be of either, or of both together"
                raise self.layout.unreadable(line, position, Cell(cell, fault), "Unmerge the cells, and give each its own figure.")
            is_number, cell = cell.is_number, self.text(line, position, cell)
            if is_number and cell and "e" not in cell:
                return f"{cell}e0"  # an exponent marks the point as a decimal point
        if not cell or cell.isdecimal():
            return cell
        figure = without_sign(cell)
        if figure != cell:
            self.say(self.layout.mark_left_off(line, position, cell.removeprefix(figure).strip()))
        return figure

    def or_blank(self, figure: str) -> str:
        blank = self.layout.entry.blank
        return blank if blank and figure.lower() in MISSING else figure

    def _inspect(self, line: int, position: int, cell: Cell) -> None:
        layout = self.layout
        if cell.fault:
            raise layout.unreadable(line, position, cell)
        if cell.raised:
            self.say(layout.mark_left_off(line, position, cell.raised))
        if cell.merged == "down":
            self.say(layout.inferred(f'Cell {letters(position)}{line} is read as "{cell}", with which it is merged.', line))
        if cell.is_struck or cell == "#N/A":
            doubt = "is struck through, but is read" if cell.is_struck else "holds #N/A, and is read as blank"
            problem = f"Cell {letters(position)}{line} {doubt}."
            self.say(layout.issue("question", "doubtful_cell", problem, "Correct it, or clear it.", line, f"{letters(position)}{line}"))


def holds_figure(cell: str) -> bool:
    """A formula may have one, and a raised number is a footnote mark."""
    return cell.fault == NOT_CALCULATED if isinstance(cell, Cell) and cell.fault else bool(cell) and is_figure(cell)
