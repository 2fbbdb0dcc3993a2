"""Chooses what of a sheet is read: the ranges and rows that a description asks for, and not the rows that are hidden."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from popest.readers.describing.entries import FILE, Block, Pattern
from popest.readers.layout.columns import Layout
from popest.readers.layout.dates import bounds, is_serial, serial_date
from popest.readers.layout.heading_words import date_column
from popest.readers.model import Issue, Line, Sheet, letters, listing


def within(sheet: Sheet, block: Block) -> Sheet:
    """The sheet with all else blank, so that a cell keeps its address."""

    def lines() -> Iterator[Line]:
        for number, cells in sheet.lines():
            if block.top <= number <= block.bottom and any(kept := cells[block.left : block.right + 1]):
                yield number, [""] * block.left + kept

    return replace(sheet, lines=lines)


def read_whole(sheet: Sheet) -> list[Issue]:
    """What to say of an agency's table. Its figures add up only as a whole, so what is hidden in it is read."""
    width = max(len(cells) for _, cells in sheet.head)
    rows = [f"row {line}" for line in sorted(sheet.hidden_rows | sheet.filtered_rows)]
    hidden = rows + [f"column {letters(position)}" for position in sorted(sheet.hidden_columns) if position < width]
    problem = f"An agency's table is read whole, with what is hidden in it: {listing(hidden)}."
    finding = Issue("finding", "hidden_cells", sheet.source, problem, "Show them, or delete them.", kind="inferred")
    return sheet.notes + ([finding] if hidden else [])


class Chooser:
    def __init__(self, layout: Layout) -> None:
        self.layout, entry = layout, layout.entry
        self.keep = [(layout.position(heading), values) for heading, values in entry.keep.items()]
        self.skip = [(layout.position(heading), values) for heading, values in entry.skip.items()]
        self.unmet = {value for _, values in self.keep + self.skip for value in values}
        self.dated = layout.columns.get(date_column(layout.table)) if entry.years else None
        self.bounds = cache(bounds)
        self.unseen = layout.sheet.hidden_rows | layout.sheet.filtered_rows
        self.hidden: list[str] = []
        self.filtered: list[str] = []
        self.left_out = 0

    def wants(self, line: int, cells: list[str]) -> bool:
        if self.keep or self.skip:
            kept, skipped = ([self._fits(cells[position], values) for position, values in rules] for rules in (self.keep, self.skip))
            if not all(kept) or any(skipped):
                self.left_out += 1
                return False
        if self.dated is not None and (years := self.layout.entry.years):
            day = cells[self.dated]
            first, last = self.bounds(serial_date(day, self.layout.sheet.is_1904) if is_serial(day) else day)
            if last.year < years.start or first.year >= years.stop:
                self.left_out += 1
                return False
        if line not in self.unseen or self.layout.entry.hidden == "read" or not any(cells[position] for position in self.layout.read):
            return True
        # A filter is a way of looking at a table, and hiding a row a way of dropping it.
        is_read = line in self.layout.sheet.filtered_rows and not self.layout.entry.hidden
        (self.filtered if is_read else self.hidden).append(str(line))
        return is_read

    def _fits(self, cell: str, values: list[Pattern]) -> bool:
        found = {value for value in values if value.fits(cell)}
        self.unmet -= found
        return bool(found)

    def finish(self) -> Iterator[Issue]:
        layout, entry = self.layout, self.layout.entry
        for value in sorted(self.unmet, key=lambda value: (value.line, value.text)):
            yield entry.fault(f"No row of {layout.sheet.source} has this.", "Correct it, or remove it.", value).issue(entry.source)
        if self.left_out:
            keys = "keep and skip" if self.dated is None else "years, keep and skip"
            yield layout.as_read("info", "inferred", f"{self.left_out:,} lines are left out by {keys}.", f"See {entry.source}.")
        for lines, problem in ((self.hidden, "are hidden, and are not read"), (self.filtered, "are hidden by a filter, but are read")):
            if lines:
                remedy = f"Show or delete them, or set hidden to read or skip in {FILE}."
                severity = "info" if entry.hidden else "question"
                yield layout.as_read(severity, "hidden_cells", f"Rows {listing(lines)} {problem}.", remedy, int(lines[0]))
