"""The Bureau's datasets with a line for each area and a column for each date; and the nation's months."""

import re
from collections import Counter
from collections.abc import Iterator

from popest.readers.bureau.components import component_columns
from popest.readers.bureau.files import (
    CELLS,
    DOWNLOAD_AGAIN,
    HOUSING,
    INTERCENSAL,
    POPULATION,
    POSTCENSAL,
    BureauFile,
    Header,
    Loader,
    body,
    census_day,
)
from popest.readers.bureau.geography import BALANCE, COUNTY, NATION, PART, PLACE, PUERTO_RICO, STATE, TOWN, US, Area
from popest.readers.model import Refused, Sheet
from popest.readers.storing.reading import Reading

_COLUMNS = (
    (r"(?:ESTIMATESBASE|POPBASE_)(?P<year>\d{4})", POPULATION, "base"),
    (r"CENSUS(?P<year>\d{4})POP", POPULATION, "census"),
    (r"(?:POPESTIMATE|POP_)(?P<month>\d\d)?(?P<year>\d{4})", POPULATION, "estimate"),
    (r"HUEST(?:IMATES)?BASE(?P<year>\d{4})", HOUSING, "base"),
    (r"HUCENSUS(?P<year>\d{4})", HOUSING, "census"),
    (r"CENSUS(?P<year>\d{4})HU", HOUSING, "census"),
    (r"HUEST(?:_|IMATE)(?P<month>\d\d)?(?P<year>\d{4})", HOUSING, "estimate"),
)
# These cut across the hierarchy.
_OTHER_LEVELS = {
    20: "regions", 30: "divisions", 61: "towns without a code", 71: "places' parts in towns", 170: "consolidated cities",
    172: "places in consolidated cities",
}  # fmt: skip
_SEXES = {"0": None, "1": "male", "2": "female"}
FIVE_YEAR_AGES: dict[str, str | None] = {"0": None} | {str(code): str(5 * (code - 1)) for code in range(1, 19)}  # None is the total
UNITED_STATES = Area(US, "United States", NATION, "")


def lines_by_area(sheet: Sheet, unread: Counter[str]) -> Iterator[tuple[int, Area, list[str]]]:
    """The other lines are counted in `unread`."""
    header, known = Header(sheet), dict[tuple[str, ...], Area | None]()
    codes = [header.get(name) for name in ("SUMLEV", "STATE", "MUNICIPIO" if "MUNICIPIO" in header else "COUNTY", "PLACE", "COUSUB")]
    names = [next((header[name] for name in any_of if name in header), None) for any_of in (("CTYNAME", "NAME"), ("STNAME", "STATENAME"))]
    for line, cells in body(sheet):
        key = tuple("" if position is None else cells[position] for position in codes)
        if key not in known:
            known[key] = _area(line, key, ["" if at is None else cells[at] for at in names], "MUNICIPIO" in header)
        if area := known[key]:
            yield line, area, cells
        else:
            unread[_OTHER_LEVELS[int(key[0])]] += 1


def _area(line: int, codes: tuple[str, ...], names: list[str], has_municipios: bool) -> Area | None:
    if not codes[0].isdecimal():
        raise Refused("ragged_line", "The line does not fit the header.", DOWNLOAD_AGAIN, line)
    level, state, county, place = int(codes[0]), PUERTO_RICO if has_municipios else codes[1].zfill(2), codes[2].zfill(3), codes[3].zfill(5)
    town = codes[4].zfill(5)
    if level in _OTHER_LEVELS and not (level == 61 and town.isdecimal() and int(town)):
        return None
    if level == 10:
        return UNITED_STATES
    layouts = {40: (STATE, [state]), 50: (COUNTY, [state, county]), 162: (PLACE, [state, place]), 157: (PART, [state, county, place])}
    layouts[61] = TOWN, [state, county, town]
    if level not in layouts:
        problem = f"The file has areas of summary level {level}, which popest does not read."
        raise Refused("unknown_layout", problem, "Use a file of states, counties or places, or supply the figures as input tables.", line)
    kind, pieces = layouts[level]
    if not all(piece.isdecimal() and int(piece) for piece in pieces):
        raise Refused("missing_value", f"The line lacks the code of its {kind}.", DOWNLOAD_AGAIN, line, names[0])
    state_name = names[1] or names[0] * (kind == STATE)
    return Area("".join(pieces), state_name if kind == STATE else names[0], kind, state, state_name)


def read_dataset(sheet: Sheet, reading: Reading) -> list[BureauFile]:
    """A file of places gives a second, of its towns."""
    header = Header(sheet)
    found = [
        (header[heading], measure, role, int(match["year"]), match.groupdict().get("month"))
        for heading in header
        for pattern, measure, role in _COLUMNS
        if (match := re.fullmatch(pattern, heading))
    ]
    bases = [(measure, year) for _, measure, role, year, _ in found if role == "base"]
    breakdown = header.keys() & {"SEX", "AGEGRP", "AGE", "RACE", "ORIGIN"}
    if len(bases) != 1 or breakdown not in (set(), {"SEX", "AGEGRP"}):
        return []
    [(measure, decade)] = bases
    # The opening census column is left out: the series starts from the estimates base.
    found = [(position, of, role, year, month) for position, of, role, year, month in found if role != "census" or year > decade]
    columns = {at: {"day": f"{year}-{month or ('07' if role == 'estimate' else '04')}-01"} for at, _, role, year, month in found}
    loader = Loader(sheet, reading, columns, ("sex", "age") if breakdown else ())
    components = Loader(sheet, reading, component_columns(header))
    totals: dict[tuple[str, str], str] = {}
    around: list[tuple[int, Area, list[str]]] = []  # the towns, and what they lie in
    for line, area, cells in lines_by_area(sheet, loader.unread_lines):
        if not breakdown:
            if area.level in (STATE, COUNTY, TOWN) and "COUSUB" in header:
                around.append((line, area, cells))
            if area.level != TOWN:
                loader.add(line, area, cells)
                if components.columns:
                    components.add(line, area, cells)
            continue
        codes = cells[header["SEX"]], cells[header["AGEGRP"]]
        if codes[0] not in _SEXES or codes[1] not in FIVE_YEAR_AGES:
            raise Refused("unknown_layout", "These are not the codes of a sex and a five-year age group.", DOWNLOAD_AGAIN, line)
        sex, age = _SEXES[codes[0]], FIVE_YEAR_AGES[codes[1]]
        if sex and age:
            loader.add(line, area, cells, (sex, age))
        elif not sex and not age:
            totals |= {(area.id, labels["day"]): cells[position] for position, labels in columns.items()}
        else:
            loader.unread_lines["sums over sex or age"] += 1
    kind = INTERCENSAL if any(role == "census" for _, _, role, _, _ in found) else POSTCENSAL
    days, towns = [labels["day"] for labels in columns.values()], Loader(sheet, reading, columns)
    for line, area, cells in _with_balances(around, list(columns)):
        towns.add(line, area, cells)
    loaders = [each for each in (loader, towns) if each.areas] or [loader]
    files = [each.finish(CELLS if breakdown else measure, kind, decade, days) for each in loaders]
    files[0].totals = totals
    files[0].components = components.finish(measure, kind, decade, days) if components.areas else None
    return files


def _with_balances(lines: list[tuple[int, Area, list[str]]], positions: list[int]) -> Iterator[tuple[int, Area, list[str]]]:
    """Of the states that have towns. What a county has beyond its towns is its balance, which is most often 0."""
    towns: dict[str, list[list[str]]] = {}
    for _, area, cells in lines:
        if area.level == TOWN:
            towns.setdefault(area.id[:5], []).append(cells)
    states = {county[:2] for county in towns}
    for line, area, cells in (each for each in lines if each[1].state in states):
        yield line, area, cells
        parts = towns.get(area.id, [])
        if parts and all(row[at].isdecimal() for row in (cells, *parts) for at in positions):
            rest = {at: int(cells[at]) - sum(int(row[at]) for row in parts) for at in positions}
            if min(rest.values()) >= 0:
                balance = Area(area.id + BALANCE, f"Balance of {area.name}", TOWN, area.state, area.state_name)
                yield line, balance, [str(rest.get(at, "")) for at in range(len(cells))]


def read_months(sheet: Sheet, reading: Reading) -> BureauFile:
    """US-EST00INT-TOT, which runs from one census to the next."""
    header = Header(sheet)
    loader, days = Loader(sheet, reading, {header["TOT_POP"]: {}}, ("day",)), []
    for line, cells in body(sheet):
        days.append(f"{cells[header['YEAR']]}-{cells[header['MONTH']].zfill(2)}-01")
        if not re.fullmatch(r"(19|20)\d\d-(0[1-9]|1[0-2])-01", days[-1]):
            raise Refused("unreadable_value", "The line has no year and month.", DOWNLOAD_AGAIN, line)
        loader.add(line, UNITED_STATES, cells, days[-1:])
    decade = int(min(days, default="0000")[:3]) * 10
    if not {census_day(decade), census_day(decade + 10)} <= set(days):
        raise Refused("unknown_layout", f"{sheet.source} does not run from one census to the next.", DOWNLOAD_AGAIN)
    return loader.finish(POPULATION, INTERCENSAL, decade, days)
