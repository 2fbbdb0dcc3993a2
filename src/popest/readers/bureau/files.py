"""A Bureau file of any layout, as its areas and a query of its figures."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from popest.database import literal
from popest.readers.bureau.geography import LEVELS, Area
from popest.readers.model import Cell, Refused, Sheet, padded
from popest.readers.storing.reading import Reading

POSTCENSAL, INTERCENSAL, COUNT = "postcensal", "intercensal", "count"
POPULATION, HOUSING, OCCUPIED, CELLS = "population", "housing_units", "occupied_units", "characteristics"
DOWNLOAD_AGAIN = "Download the file again."

Labels = dict[str, str]  # any of day, sex, age, race and origin


def measures_from(measure: str) -> set[str]:
    """Cells also give the population."""
    return {measure, POPULATION} if measure == CELLS else {measure}


def census_day(year: int) -> str:
    return f"{year}-04-01"


def july(year: int) -> str:
    return f"{year}-07-01"


@dataclass(eq=False)
class BureauFile:
    source: str
    measure: str
    kind: str
    decade: int  # a count belongs to the decade that it closes
    days: tuple[str, ...]
    areas: dict[str, Area]  # by the key that `figures` has for each
    figures: str  # a query of key, day, value, source_line and the characteristics
    characteristics: tuple[str, ...] = ()
    has_codes: bool = True
    sizes: dict[str, int] = field(default_factory=dict)  # each key's first figure, which tells namesakes apart
    totals: dict[tuple[str, str], str] = field(default_factory=dict)  # what the file says that a key's cells of a day add up to
    empty: set[str] = field(default_factory=set)  # the keys whose first line has only zeros
    unread_lines: Counter[str] = field(default_factory=Counter)  # by what they are of
    columns: set[int] = field(default_factory=set)  # the positions of those whose figures are read
    components: "BureauFile | None" = None  # its births, deaths and migration

    @property
    def vintage(self) -> int:
        return int(self.days[-1][:4])

    def state_name(self, state: str) -> str:
        return next(area.state_name for area in self.areas.values() if area.state == state)

    @cached_property
    def keys(self) -> dict[tuple[str, str], list[str]]:
        """By state and level."""
        found: dict[tuple[str, str], list[str]] = {}
        for key, area in self.areas.items():
            found.setdefault((area.state, area.level), []).append(key)
        return found

    @cached_property
    def finest(self) -> str:
        return max((level for _, level in self.keys), key=LEVELS.index)


class Loader:
    """Stores a file's lines, each with the figures of `columns`. A figure has its column's labels and its line's."""

    def __init__(self, sheet: Sheet, reading: Reading, columns: dict[int, Labels], line_labels: Sequence[str] = ()) -> None:
        self.sheet, self.columns, self.line_labels = sheet, columns, line_labels
        self.rows = reading.new_rows(["key", "source_line", *line_labels, *(f"c{position}" for position in columns)])
        self.areas: dict[str, Area] = {}
        self.sizes: dict[str, int] = {}
        self.unread_lines, self.empty = Counter[str](), set[str]()
        self.lines: dict[tuple[str, ...], int] = {}

    def add(self, line: int, area: Area, cells: list[str], labels: Sequence[str] = ()) -> None:
        values = [cells[position] for position in self.columns]
        if not self.sheet.delimiter and (bad := next((cell for cell in values if isinstance(cell, Cell) and cell.fault), None)) is not None:
            raise Refused("unreadable_value", f"A cell {bad.fault}.", DOWNLOAD_AGAIN, line)
        if (first := self.lines.setdefault((area.id, *labels), line)) != line:
            raise Refused("duplicate_row", f"The line repeats line {first}.", DOWNLOAD_AGAIN, line, area.name)
        if area.id not in self.areas:
            self.areas[area.id] = area
            self.sizes[area.id] = next((int(digits) for value in values if (digits := value.replace(",", "")).isdecimal()), 0)
            self.empty |= {area.id} if set(values) == {"0"} else set()
        self.rows.append([area.id, line, *labels, *values])

    def finish(self, measure: str, kind: str, decade: int, days: Sequence[str], has_codes: bool = True) -> BureauFile:
        self.rows.flush()
        if not self.areas:
            problem = f"{self.sheet.source} has no line of the nation, a state, a county or a place."
            raise Refused("unknown_layout", problem, "Download the table for one of those, or supply the figures as input tables.")
        names = list(next(iter(self.columns.values())))
        spread = [f"unnest([{', '.join(literal(labels[name]) for labels in self.columns.values())}]) as {name}" for name in names]
        values = f"unnest([{', '.join(f'c{position}' for position in self.columns)}]) as value"
        figures = f"select {', '.join(['key', 'source_line', *self.line_labels, *spread, values])} from {self.rows.relation}"
        characteristics = tuple(name for name in (*self.line_labels, *names) if name != "day")
        file = BureauFile(self.sheet.source, measure, kind, decade, tuple(sorted(days)), self.areas, figures, characteristics, has_codes)
        file.sizes, file.empty, file.columns, file.unread_lines = self.sizes, self.empty, set(self.columns), self.unread_lines
        return file


class Header(Mapping[str, int]):
    """The position of each heading of a dataset. One that stands twice is refused as soon as its column is wanted."""

    def __init__(self, sheet: Sheet) -> None:
        self.line, cells = sheet.head[0]
        self.positions: dict[str, list[int]] = {}
        for position, cell in enumerate(cells):
            if cell:
                self.positions.setdefault(cell.upper(), []).append(position)

    def __getitem__(self, heading: str) -> int:
        first, *others = self.positions[heading]
        if others:
            problem = f"The column {heading} appears twice: as columns {first + 1} and {others[0] + 1}."
            raise Refused("repeated_column", problem, "Keep one of them, or download the file again.", self.line, heading)
        return first

    def __contains__(self, heading: object) -> bool:
        return heading in self.positions

    def __iter__(self) -> Iterator[str]:
        return iter(self.positions)

    def __len__(self) -> int:
        return len(self.positions)


def body(sheet: Sheet) -> Iterator[tuple[int, list[str]]]:
    """The lines of a dataset, each as wide as its header."""
    header = sheet.head[0][1]
    width = max(position for position, cell in enumerate(header) if cell) + 1
    for line, cells in islice(sheet.lines(), 1, None):
        if (sheet.delimiter and len(cells) < width) or any(cells[len(header) :]):
            raise Refused("ragged_line", "The line does not fit the header.", DOWNLOAD_AGAIN, line)
        yield line, padded(cells, width)
