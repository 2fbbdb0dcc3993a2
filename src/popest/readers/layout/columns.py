"""Decides from a sheet's header which column is what, and notes all that it infers."""

from dataclasses import dataclass, field, replace

from popest.project import InputTable
from popest.readers.describing.entries import FILE, SECTIONS, Description, Pattern
from popest.readers.formats.cells import NOT_CALCULATED, bare, is_figure
from popest.readers.layout.dates import is_date, is_serial
from popest.readers.layout.header_rows import Header
from popest.readers.layout.heading_words import Meaning, date_column, figure_columns
from popest.readers.model import Cell, Issue, Refused, Sheet, letters, listing, merged
from popest.readers.names import nearest, squeezed

_FIRST_NAMES = ("name", "town", "county", "state")
_DATE_PARTS = {"year": "year", "month": "month", "quarter": "quarter", "qtr": "quarter", "day": "day"}


@dataclass
class Across:
    """A column of figures, and what holds for each of them."""

    figure: str
    facts: dict[str, str]


@dataclass
class Layout:
    sheet: Sheet
    table: InputTable
    entry: Description
    header: Header
    columns: dict[str, int] = field(default_factory=dict)
    across: dict[int, Across] = field(default_factory=dict)
    values: dict[str, str] = field(default_factory=dict)  # the same on every row
    parent: int | None = None
    code: int | None = None  # a column of codes beside the names
    kind: int | None = None  # a column that says of which level each area is
    date_parts: dict[str, int] = field(default_factory=dict)  # the month or quarter, and the day, where the date's column has the year
    record: list[int] = field(default_factory=list)  # the columns that are read only to tell rows apart
    assumes_measure: bool = False  # whether no heading says what the figures count
    label: str = ""  # what the heading of the areas calls them
    accounted: set[int] = field(default_factory=set)  # left out for a reason that has been given
    notes: list[Issue] = field(default_factory=list)

    @property
    def line(self) -> int:
        return self.header.rows.start

    @property
    def read(self) -> set[int]:
        beside = (position for position in (self.parent, self.code, self.kind) if position is not None)
        return {*self.columns.values(), *self.across, *self.date_parts.values(), *beside}

    @property
    def measures(self) -> set[str]:
        """The figures that the sheet is read as. With a `measure` column they may be any."""
        figures = set(figure_columns(self.table))
        return figures if "measure" in self.columns else figures & self.given

    @property
    def given(self) -> set[str]:
        """The table's columns that the sheet fills."""
        across = (name for each in self.across.values() for name in (each.figure, *each.facts))
        return {*self.columns, *self.values, *across, *["record_id"] * bool(self.record)}

    @property
    def figures(self) -> list[int]:
        return [*self.across, *(position for column, position in self.columns.items() if self.is_number(column))]

    def is_number(self, column: str) -> bool:
        return self.table.types.get(column) in ("count", "amount", "change", "signed", "share", "size")

    def called(self, position: int) -> str:
        heading = self.header.headings[position] if position < len(self.header.headings) else ""
        return f'"{heading[:80]}"' if heading else f"{letters(position)}, with no heading,"

    def issue(self, severity: str, check: str, problem: str, remedy: str, line: int | None = None, value: str | None = None) -> Issue:
        return Issue(severity, check, self.sheet.source, problem, remedy, line or self.line, value, self.table.name)

    def as_read(self, severity: str, check: str, problem: str, remedy: str, line: int | None = None, value: str | None = None) -> Issue:
        """An issue that says how the sheet was read, which input_usage repeats."""
        return replace(self.issue(severity, check, problem, remedy, line, value), kind="inferred")

    def not_used(self, problem: str, remedy: str, line: int | None = None, value: str | None = None) -> Issue:
        """The question about figures that are left out."""
        return replace(self.issue("question", "not_used", problem, remedy, line, value), cause="unread_figures")

    def inferred(self, problem: str, line: int | None = None) -> Issue:
        return self.as_read("info", "inferred", problem, f"If that is wrong, describe the sheet in {FILE}.", line)

    def infer(self, problem: str) -> None:
        self.notes.append(self.inferred(problem))

    def skipped(self, line: int, cells: list[str]) -> Issue:
        text = " ".join(cell for cell in cells if cell and not merged(cell))[:1000]
        remedy = "If it is data, put it below the header and fill in its other cells."
        return self.issue("info", "skipped_line", "The line is read as a title or note.", remedy, line, text)

    def mark_left_off(self, line: int, position: int, mark: str) -> Issue:
        problem = f"Cell {letters(position)}{line} has the footnote mark {mark}, which is left off."
        return self.as_read("info", "inferred", problem, "If it is part of the value, write it like the rest.", line)

    def unreadable(self, line: int, position: int, cell: Cell, remedy: str = "Correct it, or leave it blank.") -> Refused:
        is_formula = cell.fault == NOT_CALCULATED
        remedy = "Open the workbook, let it calculate, and save it." if is_formula else remedy
        return Refused("unreadable_value", f"Cell {letters(position)}{line} {cell.fault}.", remedy, line, None if is_formula else cell)

    def refuse(self, check: str, problem: str, remedy: str, position: int | None = None) -> Refused:
        return Refused(check, problem, remedy, self.line, None if position is None else self.header.headings[position] or None)

    def position(self, pattern: Pattern) -> int:
        """That of the one column that a description names."""
        found = [at for at, heading in enumerate(self.header.headings) if pattern.names(at, heading)]
        if len(found) != 1:
            raise self.no_column(pattern) if not found else self.entry.fault("Several columns fit.", "Name one, as in column C.", pattern)
        return found[0]

    def no_column(self, pattern: Pattern) -> Refused:
        headings = [heading for heading in self.header.headings if heading]
        problem = f'Row {self.line} of {self.sheet.source} has no such heading. The nearest is "{nearest(pattern.text, headings)}".'
        return self.entry.fault(problem, "Correct it, or give the header's row.", pattern)


def place_columns(layout: Layout) -> dict[int, Meaning]:
    """Fills in the columns that are one column of the table each. Returns those whose figures run across."""
    header, entry = layout.header, layout.entry
    for column in entry.columns:
        if not any(column.pattern.names(position, heading) for position, heading in enumerate(header.headings)):
            raise layout.no_column(column.pattern)
    meanings = _visible(layout, {position: meaning for position, meaning in enumerate(header.meanings) if meaning})
    if entry.levels and entry.levels.column:
        layout.kind = layout.position(entry.levels.column)
        meanings.pop(layout.kind, None)
    if isinstance(entry.scale, Pattern):
        layout.accounted.add(layout.position(entry.scale))
    layout.accounted |= {position for position, meaning in meanings.items() if meaning.left_out}
    across = {position: meaning for position, meaning in meanings.items() if meaning.is_across}
    day = date_column(layout.table)

    named = sorted(meanings.items(), key=lambda item: (not item[1].is_exact, squeezed(header.headings[item[0]]) in _DATE_PARTS))
    for position, meaning in named:
        is_dated_across = meaning.column == day and across and all(each.year or day in dict(each.facts) for each in across.values())
        if meaning.column and (
            meaning.is_exact or not (meaning.column in layout.columns or meaning.column in layout.values or is_dated_across)
        ):
            _take(layout, meaning.column, position, meaning.is_exact)
    _find_date_parts(layout, day)
    # A fact that has a column of its own does not also run across.
    across = {at: meaning for at, meaning in across.items() if not {*dict(meaning.facts), meaning.year and day} & layout.columns.keys()}

    if "area_id" in layout.table.required:
        _find_areas(layout, meanings, across)
    if "area_id" in layout.columns and not layout.label and header.headings[0] and not meanings.get(layout.columns["area_id"]):
        # Under a heading that is not known, the line may be no header at all, and its numbers figures.
        across = {at: meaning for at, meaning in across.items() if not (meaning.is_doubtful or is_serial(header.headings[at]))}
    if not across:
        _find_figures(layout, meanings)
    for line, cells in header.lines:
        for position, cell in enumerate(cells):
            if isinstance(cell, Cell) and cell.raised and (position in across or position in layout.read):
                layout.notes.append(layout.mark_left_off(line, position, cell.raised))
            is_unknown = header.meanings[position] is None and position not in layout.sheet.hidden_columns
            if isinstance(cell, Cell) and cell.fault and is_unknown and any(map(is_figure, layout.header.below(position))):
                raise layout.unreadable(line, position, cell)
    return across


def _visible(layout: Layout, meanings: dict[int, Meaning]) -> dict[int, Meaning]:
    """Hidden figures are left out. A hidden column that only says whose the figures are is read, unless a visible one does."""
    hidden = layout.sheet.hidden_columns if layout.entry.hidden != "read" else set()
    shown = {meaning.column or meaning.label for position, meaning in meanings.items() if position not in hidden}
    kept = {}
    for position, meaning in meanings.items():
        is_key = bool(meaning.column or meaning.label) and not layout.is_number(meaning.column)
        if position not in hidden or meaning.left_out:
            kept[position] = meaning
        elif is_key and (meaning.column or meaning.label) not in shown:
            kept[position] = meaning
            layout.infer(f"The hidden column {layout.called(position)} is read, since it says what the visible figures are.")
        else:
            layout.accounted.add(position)
            severity = "info" if layout.entry.hidden or is_key else "question"
            problem = f"The column {layout.called(position)} is hidden, and is not read."
            layout.notes.append(layout.as_read(severity, "hidden_cells", problem, f"Unhide it, or set hidden to read or skip in {FILE}."))
    return kept


def _find_date_parts(layout: Layout, day: str) -> None:
    """A year's column may have its month or quarter beside it, and a month its day."""
    headings = enumerate(map(squeezed, layout.header.headings))
    parts = {_DATE_PARTS[name]: at for at, name in headings if name in _DATE_PARTS and at not in layout.accounted}
    if "year" in parts and layout.columns.get(day) in parts.values():
        layout.columns[day] = parts["year"]
        layout.date_parts = {name: parts[name] for name in (("month", "day") if "month" in parts else ("quarter",)) if name in parts}
        if layout.date_parts:
            layout.infer(f"The date is made of its year and its {' and '.join(layout.date_parts)}.")


def _take(layout: Layout, column: str, position: int, is_exact: bool = False) -> None:
    if column in layout.columns:
        problem = f"The column {column} appears twice: as {layout.called(layout.columns[column])} and {layout.called(position)}."
        raise layout.refuse("repeated_column", problem, "Keep one of them.", position)
    layout.columns[column] = position
    if not is_exact:
        layout.infer(f"The column {layout.called(position)} is read as {column}.")


def _find_areas(layout: Layout, meanings: dict[int, Meaning], across: dict[int, Meaning]) -> None:
    entry, is_list = layout.entry, layout.table.name == "areas"
    if entry.parent and entry.parent.text != SECTIONS:
        layout.parent = layout.position(entry.parent)
    labels = {meaning.label: at for at, meaning in reversed(meanings.items()) if meaning.label and at != layout.parent}
    names = [labels[kind] for kind in _FIRST_NAMES if kind in labels]

    if "area_id" not in layout.columns and "area_id" not in layout.values:
        unnamed = None if "name" in labels or "town" in labels else _unnamed_areas(layout, meanings, across, bool(labels))
        names = ([] if unnamed is None else [unnamed]) + names
        if not names and "code" not in labels:
            return
        is_coded = "code" in labels and (is_list or not names)
        position = labels["code"] if is_coded else names.pop(0)
        _take(layout, "area_id", position)
        layout.label = meanings[position].label if position in meanings else ""
        if "code" in labels and not is_coded:
            layout.code = labels["code"]
            layout.infer(f"The column {layout.called(layout.code)} is read as the area's code.")
        wider = [position for position in names if meanings[position].label in ("county", "state")]
        if wider and not (is_coded or entry.parent or entry.levels or is_list):
            layout.parent = wider[0]
            layout.infer(f"The column {layout.called(layout.parent)} is read as the area's parent.")
    if is_list and names and "area_name" not in layout.columns and meanings[names[0]].label in ("name", "town"):
        _take(layout, "area_name", names[0])
    if is_list and layout.parent is not None:
        position, layout.parent = layout.parent, None
        _take(layout, "parent_id", position, is_exact=True)


def _unnamed_areas(layout: Layout, meanings: dict[int, Meaning], across: dict[int, Meaning], has_others: bool) -> int | None:
    """Left of figures that run across: the last full column with no heading, or else the only one whose heading is unknown."""
    filled = len(layout.header.below(min(across))) if across else 0
    left = [
        position
        for position in range(min(across, default=0))
        if position not in meanings and position not in (layout.parent, layout.kind) and 2 * len(layout.header.below(position)) > filled
    ]
    blank = [position for position in left if not layout.header.headings[position]]
    if has_others:
        below = {at: layout.header.below(at) for at in reversed(blank)}
        return next((at for at, cells in below.items() if not any(map(is_figure, cells)) and len(bare(cells[0])) > 1), None)
    if blank or not layout.header.sample:
        return blank[-1] if blank else 0 if across and not layout.header.headings[0] else None
    return left[0] if len(left) == 1 and not any(map(is_date, layout.header.below(min(across))[:1])) else None


def _find_figures(layout: Layout, meanings: dict[int, Meaning]) -> None:
    """Headings such as Housing, or Estimate where no other column has the figures."""
    figures = figure_columns(layout.table)
    plain = {at: meaning for at, meaning in meanings.items() if meaning.is_figure and not meaning.is_across}
    exact = set(layout.columns)
    for position, meaning in plain.items():
        if meaning.measure and meaning.measure not in exact:
            _take(layout, meaning.measure, position)
    if not exact & set(figures) and figures and figures[0] not in layout.columns:
        for position in [position for position, meaning in plain.items() if not meaning.measure]:
            _take(layout, layout.entry.measure or figures[0], position)
            layout.assumes_measure = True


def check_complete(layout: Layout) -> None:
    table, figures = layout.table, figure_columns(layout.table)
    if clash := next((column for column in layout.entry.values if column in layout.columns), None):
        raise layout.entry.fault(
            f"{layout.sheet.source} has a column {clash}, and values gives it too.", "Remove it, or ignore the column."
        )
    if layout.entry.measure and layout.entry.measure not in layout.measures:
        raise layout.entry.fault(f"The headings of {layout.sheet.source} name other measures.", "Remove measure, or correct columns.")
    if "measure" in layout.columns and not layout.across:
        remedy = "Give each measure a column of its own, or put the dates across the columns."
        raise layout.refuse("unknown_column", "A measure column is read only beside columns of dates.", remedy, layout.columns["measure"])
    needed = [[column] for column in table.required] + ([figures] if "occupied_units" in table.types else [])
    for any_of in needed:
        if not layout.given & set(any_of):
            unread = [heading for position, heading in enumerate(layout.header.headings) if heading and position not in layout.read]
            near = f" Its header seems to be row {layout.line}, where {listing(unread, 5)} is not read." if unread else ""
            problem = f"The table {table.name} has no column {' or '.join(any_of)}.{near}"
            raise layout.refuse("missing_column", problem, f"Add or rename the column. The required ones are {', '.join(table.required)}.")
