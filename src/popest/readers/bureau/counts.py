"""Census tables P1, H1 and P12, as data.census.gov gives them."""

import re

from popest.readers.bureau.datasets import UNITED_STATES
from popest.readers.bureau.files import (
    CELLS,
    COUNT,
    HOUSING,
    OCCUPIED,
    POPULATION,
    BureauFile,
    Header,
    Labels,
    Loader,
    body,
    census_day,
)
from popest.readers.bureau.geography import COUNTY, PLACE, STATE, Area
from popest.readers.model import Issue, Refused, Sheet
from popest.readers.storing.reading import Reading

_AGES = (0, 5, 10, 15, 18, 20, 21, 22, 25, 30, 35, 40, 45, 50, 55, 60, 62, 65, 67, 70, 75, 80, 85)
_P12 = {first + step: {"sex": sex, "age": str(age)} for first, sex in ((3, "male"), (27, "female")) for step, age in enumerate(_AGES)}
# Each measure's table, and the labels of its lines.
_TABLES: dict[str, tuple[str, int, dict[int, Labels]]] = {
    POPULATION: ("P", 1, {1: {}}),
    HOUSING: ("H", 1, {1: {}}),
    OCCUPIED: ("H", 1, {2: {}}),
    CELLS: ("P", 12, _P12),
}
_LEVELS = {"040": STATE, "050": COUNTY, "160": PLACE}


def is_companion(name: str) -> bool:
    """The files that come in one download with a table."""
    return re.search(r"DECENNIAL[^/]*(Column-Metadata|Table-Notes|_metadata_|_table_title_)[^/]*$", name, re.I) is not None


def is_count_table(sheet: Sheet) -> bool:
    header = Header(sheet)
    return "GEO_ID" in header and any(re.fullmatch(r"[PH]\w*(_\d{3}N|\d{6}|\d{3}[A-Z]\d{3})", heading) for heading in header)


def _heading(letter: str, table: int, line: int, year: int) -> str:
    return f"{letter}{table}_{line:03}N" if year >= 2020 else f"{letter}{table:03}{line:03}"


def _year(source: str) -> int:
    name = source.rpartition("/")[2]
    years = set(re.findall(r"20\d0(?=\.[PH]\d)", name, re.I) or re.findall(r"(?<!\d)20\d0(?!\d|-\d\d-)", name))
    if len(years) != 1:
        problem = f"{source} is a census table, which has no date but the year in its name."
        raise Refused("unknown_layout", problem, "Keep the name that data.census.gov gave it, such as DECENNIALPL2020.P1-Data.csv.")
    return int(years.pop())


def read_counts(sheet: Sheet, reading: Reading) -> list[BureauFile]:
    """A file for each measure that the table has."""
    header, year, loaders = Header(sheet), _year(sheet.source), {}
    for measure, (letter, table, lines) in _TABLES.items():
        named = {_heading(letter, table, line, year): labels | {"day": census_day(year)} for line, labels in lines.items()}
        if named.keys() <= header.keys():
            loaders[measure] = Loader(sheet, reading, {header[heading]: labels for heading, labels in named.items()})
    if not loaders:
        problem = f"{sheet.source} does not have the columns of table P1, H1 or P12 of the {year} census."
        raise Refused("unknown_layout", problem, "Download one of those and keep its name, or supply the figures as census_counts.")
    others = []
    for line, cells in body(sheet):
        code, name = cells[header["GEO_ID"]], cells[header["NAME"]] if "NAME" in header else ""
        found = re.fullmatch(r"(010|040|050|160)0000US(\d*)", code)
        if not found:
            others += [line] * (code not in ("Geography", "id"))
            continue
        area = Area(found[2], name.rpartition(", ")[0] or name, _LEVELS[found[1]], found[2][:2]) if found[1] != "010" else UNITED_STATES
        counts = [re.sub(r"\(r\d+\)$", "", cell) for cell in cells]  # the mark of a count that was later revised
        for loader in loaders.values():
            loader.add(line, area, counts)
    files = [loader.finish(measure, COUNT, year - 10, [census_day(year)]) for measure, loader in loaders.items()]
    if others:
        files[0].unread_lines["other kinds of area"] += len(others)
        problem = f"{len(others):,} lines are not of the nation, a state, a county or a place, and are not read."
        remedy = "Supply those as census_counts if they are needed."
        reading.say(Issue("finding", "not_used", sheet.source, problem, remedy, others[0], cause="partly_used"))
    return files
