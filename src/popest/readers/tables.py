"""Reads a sheet that is laid out as one of popest's own input tables."""

import re

from popest.project import InputTable
from popest.readers.headers import Header, date_column, figure_columns, find_header
from popest.readers.model import Issue, Reading, Refused, Row, Sheet, normal

_NOTE = re.compile(
    r"(notes?|sources?|footnotes?)\b.* |[*#\u2020\u2021\u00b9\u00b2\u00b3]|[(\[]?\d\d?[/)\]] |.*\w \w+ \w+ \w+ \w.*|.* .*[.:]$",
    re.I | re.S,
)


def is_note(cells: list[str], table: InputTable, header: Header) -> bool:
    """Prose in a line's first cell. In `areas` an id alone is a whole row, so more is asked of a note there."""
    position, text = next((position, cell) for position, cell in enumerate(cells) if cell)
    if position > min(header.columns.values()):
        return False
    if len(cells) < min(header.width, 4) and re.match(r"(notes?|sources?):|[*#]", text, re.I):
        return True  # a note whose commas split it
    if any(cells[position + 1 :]):
        return False
    return bool(_NOTE.match(text)) or (" " in text and header.columns.get("area_id") != position)


def report_ignored(header: Header, source: str, table: InputTable, reading: Reading) -> None:
    if header.ignored:
        reading.issues.append(
            Issue(
                "info",
                "ignored_column",
                source,
                f"These columns are not read: {', '.join(header.ignored)}.",
                "If one holds figures that you need, give it its documented name.",
                value=", ".join(header.ignored),
                table_name=table.name,
            )
        )


def read_table(sheet: Sheet, table: InputTable, reading: Reading) -> None:
    if not sheet.lines:
        return
    header = find_header(sheet, table)
    report_ignored(header, sheet.source, table, reading)
    heading = sheet.lines[header.index][1]
    named_width = max(position for position, cell in enumerate(heading) if cell) + 1

    def skipped(line: int, cells: list[str]) -> None:
        text = " ".join(cell for cell in cells if cell)
        remedy = "If it is data, put it below the header and fill in its other cells."
        problem = "The line is read as a title or note."
        reading.issues.append(Issue("info", "skipped_line", sheet.source, problem, remedy, line, text, table.name))

    for line, cells in sheet.lines[: header.index]:
        skipped(line, cells)
    for line, cells in sheet.lines[header.index + 1 :]:
        if cells == heading or is_note(cells, table, header):
            skipped(line, cells)
            continue
        try:
            if any(cells[max(named_width, header.width) :]) or any(cells[named_width:][:1]):
                raise Refused(
                    "ragged_line",
                    "The line has more cells than the header.",
                    "Put quotes round a value that holds the delimiter, such as 1,234, or name the extra column.",
                    line,
                    ", ".join(cells),
                )
            cells = cells + [""] * (header.width - len(cells))
            row: Row = {column: cells[position] or None for column, position in header.columns.items()}
            row |= {"source_file": sheet.source, "source_line": line}
            for each in _down_the_rows(row, cells, header, table, line) if header.dates else [row]:
                reading.add(table.name, each)
        except Refused as refused:
            reading.issues.append(refused.issue(sheet.source))


def _down_the_rows(row: Row, cells: list[str], header: Header, table: InputTable, line: int) -> list[Row]:
    """One row for each date of a line whose dates run across. A `measure` column says what the figures are."""
    figures = figure_columns(table)
    measure = normal(str(row.pop("measure", None) or figures[0]))
    if measure not in figures:
        raise Refused("unknown_category", "The measure is not known.", f"Use one of {', '.join(figures)}.", line, measure)
    return [row | {str(date_column(table)): date, measure: cells[position]} for position, date in header.dates.items() if cells[position]]
