"""The Census Bureau's county layouts, each read into the same flat figures."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import islice, zip_longest

from popest.readers.model import Refused, Sheet, merged, padded

BASE, CLOSING, ESTIMATE = "base", "closing", "estimate"
NO_FIGURE = ("", "X", "(X)", "A")


@dataclass
class Figure:
    area: str  # a code, or the printed name where the layout has no codes
    role: str
    date: str
    value: str
    line: int
    cell: dict[str, str] = field(default_factory=dict)


@dataclass
class BureauFile:
    source: str
    measure: str  # population, housing_units or characteristics
    decade: int
    is_intercensal: bool
    figures: Callable[[], Iterator[Figure]] = lambda: iter(())  # reads the file again, since they may not fit in memory
    names: dict[str, str] = field(default_factory=dict)


_COLUMNS = (
    (r"ESTIMATESBASE(?P<year>\d{4})", "population", BASE),
    (r"CENSUS(?P<year>\d{4})POP", "population", CLOSING),
    (r"POPESTIMATE(?P<month>\d\d)?(?P<year>\d{4})", "population", ESTIMATE),
    (r"HUEST(?:IMATES)?BASE(?P<year>\d{4})", "housing_units", BASE),
    (r"HUCENSUS(?P<year>\d{4})", "housing_units", CLOSING),
    (r"CENSUS(?P<year>\d{4})HU", "housing_units", CLOSING),
    (r"HUEST(?:_|IMATE)(?P<month>\d\d)?(?P<year>\d{4})", "housing_units", ESTIMATE),
)


def records(sheet: Sheet, file: BureauFile) -> Iterator[tuple[int, str, dict[str, str]]]:
    """The line, area code and cells of each state and county row, noting their names in `file`."""
    header = [cell.upper() for cell in sheet.head[0][1]]
    for line, cells in islice(sheet.lines(), 1, None):
        cells = cells if sheet.delimiter else padded(cells, len(header))
        if len(cells) != len(header) or not cells[header.index("SUMLEV")].isdigit():
            raise Refused("ragged_line", "The line does not fit the header.", "Download the file again.", line)
        record = dict(zip(header, cells, strict=True))
        level, state = int(record["SUMLEV"]), record["STATE"].zfill(2)
        if level not in (10, 20, 30, 40, 50):
            raise Refused("unknown_layout", "The file holds areas below counties.", "Use the county file.", line)
        if level in (40, 50):
            area = state if level == 40 else state + record["COUNTY"].zfill(3)
            file.names[area] = record.get("CTYNAME") or record.get("NAME") or ""
            if record.get("STNAME"):
                file.names[state] = record["STNAME"]
            yield line, area, record


def read_totals(sheet: Sheet) -> BureauFile | None:
    """co-est and hu-est files: a row for each area and a column for each date."""
    found = [
        (match[0], measure, role, int(match["year"]), match.groupdict().get("month"))
        for cell in sheet.head[0][1]
        for pattern, measure, role in _COLUMNS
        if (match := re.fullmatch(pattern, cell.upper()))
    ]
    bases = [(measure, year) for _, measure, role, year, _ in found if role == BASE]
    if len(bases) != 1:
        return None
    measure, decade = bases[0]
    # The opening census column is left out: the series starts from the estimates base.
    columns = [
        (name, role, f"{year}-{month or ('07' if role == ESTIMATE else '04')}-01")
        for name, _, role, year, month in found
        if role != CLOSING or year > decade
    ]
    file = BureauFile(sheet.source, measure, decade, any(role == CLOSING for _, role, _ in columns))
    for _ in records(sheet, file):  # checks every line, and notes the names
        pass
    file.figures = lambda: (
        Figure(area, role, date, record[name], line)
        for line, area, record in records(sheet, file)
        for name, role, date in columns
        if record[name] not in NO_FIGURE
    )
    return file


def read_printed_table(sheet: Sheet) -> BureauFile | None:
    """The formatted tables, with a two-line header and `.County, State` for codes."""
    top = next((at for at, (_, cells) in enumerate(sheet.head[:6]) if cells[0] == "Geographic Area"), 0)
    title = sheet.head[top - 1][1][0] if top else ""
    if not re.search(r"Estimates of (the Resident Population|Housing Units) for Counties", title):
        return None
    columns = []
    upper, lower = sheet.head[top][1], next((cells for _, cells in sheet.head[top + 1 :]), [])
    for position, (above, below) in enumerate(zip_longest(upper, lower, fillvalue="")):
        above = "" if merged(above) else above
        if printed := re.match(r"(April|July) 1, (\d{4})", above):
            columns.append((position, int(printed[2]), "04" if printed[1] == "April" else "07"))
        elif re.fullmatch(r"\d{4}", below):
            columns.append((position, int(below), "07"))
        elif "Base" in below and columns and not merged(below):  # under one April heading, the base follows the census and replaces it
            columns[-1:] = [(position, columns[-1][1], "04")]
    if not columns or columns[0][2] != "04":
        problem = f"The dates of {sheet.source} cannot be told for certain. A spreadsheet may have retyped its headings."
        raise Refused("unknown_layout", problem, "Download it again, or use the CSV dataset.", sheet.head[top][0])
    decade, is_intercensal = columns[0][1], "Intercensal" in title
    measure = "housing_units" if "Housing Units" in title else "population"
    file = BureauFile(sheet.source, measure, decade, is_intercensal)
    state = re.search(r"Counties (?:of|in) (?!the United States)([^:]+):", title)

    def figures() -> Iterator[Figure]:
        for line, cells in islice(sheet.lines(), top + 2, None):
            if not any(cell and not merged(cell) for cell in cells[1:]):
                continue
            name, cells = cells[0].lstrip("."), padded(cells, columns[-1][0] + 1)
            if state and cells[0].startswith(".") and not name.endswith(f", {state[1]}"):
                name = f"{name}, {state[1]}"
            for position, year, month in columns:
                is_closing = is_intercensal and month == "04"
                role = BASE if (year, month) == (decade, "04") else CLOSING if is_closing else ESTIMATE
                if cells[position] not in NO_FIGURE:
                    yield Figure(name, role, f"{year}-{month}-01", cells[position], line)

    file.figures = figures
    return file
