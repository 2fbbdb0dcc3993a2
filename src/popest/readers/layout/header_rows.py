"""Finds a sheet's header, which may be up to three rows below any title, and joins its rows into one heading for each column."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

from popest.project import InputTable
from popest.readers.describing.entries import Description
from popest.readers.formats.cells import is_figure
from popest.readers.layout.dates import days_named, is_date
from popest.readers.layout.heading_words import Meaning, date_column, figure_columns, meaning_of
from popest.readers.model import HEAD_LINES, Line, Sheet, merged, padded

_LAST_START = 100
_TALLEST = 3
_TOTAL = Meaning(is_worded=True, is_total=True)  # as likely to begin a row as to head a column


@dataclass
class Header:
    rows: range
    headings: list[str]
    meanings: list[Meaning | None]
    passed_over: set[str]  # upper headings that were not understood, above ones that were
    score: float
    titles: list[Line]
    lines: list[Line]
    sample: list[Line]  # the first lines below it

    def below(self, position: int) -> list[str]:
        """The first cells of a column that are not blank."""
        return [cells[position] for _, cells in self.sample if position < len(cells) and cells[position]]

    def title_days(self) -> list[tuple[str, str]]:
        """The months and years that its titles name, the first title's first."""
        texts = [*(" ".join(cells) for _, cells in self.titles), *sorted(self.passed_over)]
        return [day for text in texts for day in sorted(days_named(text))]


def find_header(sheet: Sheet, table: InputTable, entry: Description) -> Header:
    if entry.header is not None:
        return _described(sheet, table, entry, entry.header)
    lines = [line for line in sheet.head if line[0] not in sheet.hidden_rows or entry.hidden == "read"] or sheet.head
    margin = _margin(lines)
    best = max(
        (_read(lines, start, end, margin, sheet, table, entry) for start, end in _candidates(lines, table, margin)),
        key=lambda header: (header.score / (10 if _is_title(header.lines[0][1], margin) else 1), -header.rows.stop, header.rows.start),
    )
    width = sum(map(bool, best.lines[-1][1]))
    worded = (at for at, (_, cells) in enumerate(best.titles) if _is_all_words(cells, width))
    above = next(worded, None) if _is_data(best, table) else None
    return best if above is None else _read(lines, above, above + 1, margin, sheet, table, entry)


def _is_all_words(cells: list[str], width: int) -> bool:
    filled = [cell for cell in cells if cell and not merged(cell)]
    return len(filled) >= max(width, 2) and not any(map(is_figure, filled))


def _is_data(header: Header, table: InputTable) -> bool:
    """A row of data may have a year, or a word such as Town. But it names no column, and has a bare figure or a column of such words."""
    if any(meaning and meaning.is_exact for meaning in header.meanings):
        return False
    for position, (heading, meaning) in enumerate(zip(header.headings, header.meanings, strict=True)):
        if is_figure(heading.rpartition(" ")[2]) and (meaning is None or meaning.is_doubtful) and not header.meanings[0]:
            return True
        below = [meaning_of(cell, table.name) for cell in header.below(position)[:5]]
        if meaning and meaning.label and below and all(each and each.label for each in below):
            return True
    return False


def _described(sheet: Sheet, table: InputTable, entry: Description, rows: range) -> Header:
    lines = list(islice((line for line in sheet.lines() if line[0] > rows.start - _LAST_START), HEAD_LINES))
    places = [at for at, (number, _) in enumerate(lines) if number in rows]
    if not rows:
        width = max(len(cells) for _, cells in lines)
        return replace(_read([(0, [""] * width), *lines], 0, 1, _margin(lines), sheet, table, entry), rows=range(0, 1))
    if not places:
        raise entry.fault(f"Row {rows.start} of {sheet.source} is empty.", "Correct header, counting rows from 1 as the sheet does.")
    return _read(lines, places[0], places[-1] + 1, _margin(lines), sheet, table, entry)


def _is_title(cells: list[str], margin: int) -> bool:
    return [position for position, cell in enumerate(cells) if cell and not merged(cell)] == [margin]


def _candidates(lines: list[Line], table: InputTable, margin: int) -> Iterator[tuple[int, int]]:
    """Runs of adjacent lines. A line that names every required column as it is documented need only be tried with its neighbours."""
    starts = range(min(len(lines), _LAST_START))
    exact = next((at for at in starts if _names_all(lines[at][1], table)), None)
    for start in starts:
        for end in range(start + 1, min(start + _TALLEST, len(lines)) + 1):
            run = lines[start:end]
            if len(run) > 1 and (run[-1][0] - run[0][0] >= len(run) or any(_is_title(cells, margin) for _, cells in run)):
                break
            if exact is None or start <= exact < end:
                yield start, end


def _names_all(cells: list[str], table: InputTable) -> bool:
    named = {found.column for cell in cells if cell and (found := meaning_of(cell, table.name)) and found.is_exact}
    return named >= set(table.required)


def _lone_unit(above: list[str], row: list[str]) -> int:
    """Where a row has nothing but a measure, beneath the first of the dates. It is then meant for them all."""
    filled = [position for position, cell in enumerate(row) if cell and not merged(cell)]
    if len(filled) != 1 or filled[0] != next((position for position, cell in enumerate(above) if is_date(cell)), None):
        return 0
    meaning = meaning_of(f"2000 {row[filled[0]]}", "postcensal_estimates")
    return filled[0] if meaning and meaning.measure else 0


def _stacked(rows: list[list[str]]) -> list[list[str]]:
    """Each column's headings from the top. In an upper row without merges, a heading also covers the blanks to its right."""
    width = max(map(len, rows))
    rows = [list(padded(row, width)) for row in rows]
    if len(rows) > 1 and (position := _lone_unit(rows[-2], rows[-1])):
        rows[-1][position:] = [rows[-1][position] if is_date(cell) else "" for cell in rows[-2][position:]]
    for at in reversed(range(len(rows) - 1)):
        row, below, group = rows[at], rows[at + 1], ""
        if "across" not in map(merged, row):
            for position, cell in enumerate(row):
                group = (cell or group) if below[position] and not merged(below[position]) else ""
                row[position] = cell or group
    return [list(dict.fromkeys(" ".join(cell.split()) for cell in column if cell)) for column in zip(*rows, strict=True)]


def _read(lines: list[Line], start: int, end: int, margin: int, sheet: Sheet, table: InputTable, entry: Description) -> Header:
    header = Header(range(lines[start][0], lines[end - 1][0] + 1), [], [], set(), 0, lines[:start], lines[start:end], lines[end:])
    for position, parts in enumerate(_stacked([cells for _, cells in lines[start:end]])):
        heading = " ".join(parts)
        meaning = meaning_of(heading, table.name, sheet.is_1904) if heading else None
        header.score += 0.001 * len(parts) if meaning else 0
        if meaning is None and len(parts) > 1:
            lower = meaning_of(" ".join(parts[1:]), table.name, sheet.is_1904)
            upper = meaning_of(parts[0], table.name, sheet.is_1904)
            if lower and (upper is None or (not lower.is_figure and not upper.is_across and not upper.column)):
                meaning = lower
                header.passed_over.update(parts[:1] if lower.is_figure else [])
        header.headings.append(heading)
        header.meanings.append(_as_described(position, heading, meaning, table, entry))
    header.score += _score(header, margin)
    return header


def _as_described(position: int, heading: str, meaning: Meaning | None, table: InputTable, entry: Description) -> Meaning | None:
    column = next((column for column in entry.columns if column.pattern.names(position, heading)), None)
    is_sent = column is not None and column.table is not None and column.table == table
    if column and column.is_ignored:
        return Meaning(left_out="described")
    if column and column.table and not is_sent:
        return Meaning(left_out="elsewhere")
    if column and column.heading:
        meaning = meaning_of(column.heading, table.name)
        meaning = meaning and replace(meaning, is_exact=bool(meaning.column), is_doubtful=False)
    elif column and column.facts:
        own, facts = meaning if meaning and meaning.is_figure else Meaning(), dict(column.facts)
        measure, year = facts.pop("measure", own.measure), "" if date_column(table) in facts else own.year
        meaning = Meaning(measure=measure, facts=tuple((dict(own.facts) | facts).items()), year=year, role=own.role)
    if is_sent:
        return meaning and replace(meaning, is_sent=True)
    shared = entry.sent_from.types.keys() - figure_columns(table) if entry.sent_from else ()
    if entry.sent_from and not (meaning and (meaning.label or meaning.left_out or meaning.column in shared)):
        return Meaning(left_out="elsewhere") if heading else None
    return meaning


def _score(header: Header, margin: int) -> float:
    """One for each different thing that is named, and a little for each fact, so that a second row counts if it adds one.

    A number that names nothing counts against, since a row of figures always has some that look like years or dates.
    """
    meanings = {meaning for meaning in header.meanings if meaning and meaning.left_out != "elsewhere"}
    has_area = any(meaning.label or meaning.column == "area_id" for meaning in meanings)
    has_corner = not any(header.headings[: margin + 1])
    trusted = {meaning for meaning in meanings if has_area or has_corner or not meaning.is_doubtful}
    weights = [1 + 0.5 * each.is_exact + 0.1 * (len(each.facts) + bool(each.measure)) for each in trusted if each != _TOTAL]
    figures = sum(
        is_figure(heading) and meaning not in trusted and not (meaning and meaning.left_out)
        for heading, meaning in zip(header.headings, header.meanings, strict=True)
    )
    return 0.5 * has_area + sum(weights) - figures * (0.1 if has_area else 1)


def _margin(lines: list[Line]) -> int:
    """The first column that any line uses."""
    return min(next((position for position, cell in enumerate(cells) if cell), len(cells)) for _, cells in lines)
