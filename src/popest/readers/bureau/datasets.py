"""The Bureau's datasets with a line for each area and a column for each date; and the nation's months."""

import re
from collections.abc import Iterator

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
from popest.readers.bureau.geography import COUNTY, NATION, PART, PLACE, PUERTO_RICO, STATE, US, Area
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
# Regions, divisions, minor civil divisions, the parts of places in those, and consolidated cities cut across the hierarchy.
_OTHER_LEVELS = {20, 30, 61, 71, 170, 172}
_SEXES = {"0": None, "1": "male", "2": "female"}
FIVE_YEAR_AGES: dict[str, str | None] = {"0": None} | {str(code): str(5 * (code - 1)) for code in range(1, 19)}  # None is the total
UNITED_STATES = Area(US, "United States", NATION, "")


def lines_by_area(sheet: Sheet) -> Iterator[tuple[int, Area, list[str]]]:
    header, known = Header(sheet), dict[tuple[str, ...], Area | None]()
    codes = [header.get(name) for name in ("SUMLEV", "STATE", "MUNICIPIO" if "MUNICIPIO" in header else "COUNTY", "PLACE")]
    names = [next((header[name] for name in any_of if name in header), None) for any_of in (("CTYNAME", "NAME"), ("STNAME", "STATENAME"))]
    for line, cells in body(sheet):
        key = tuple("" if position is None else cells[position] for position in codes)
        if key not in known:
            known[key] = _area(line, key, ["" if at is None else cells[at] for at in names], "MUNICIPIO" in header)
        if area := known[key]:
            yield line, area, cells


def _area(line: int, codes: tuple[str, ...], names: list[str], has_municipios: bool) -> Area | None:
    if not codes[0].isdecimal():
        raise Refused("ragged_line", "The line does not fit the header.", DOWNLOAD_AGAIN, line)
    level, state, county, place = int(codes[0]), PUERTO_RICO if has_municipios else codes[1].zfill(2), codes[2].zfill(3), codes[3].zfill(5)
    if level in _OTHER_LEVELS:
        return None
    if level == 10:
        return UNITED_STATES
    layouts = {40: (STATE, [state]), 50: (COUNTY, [state, county]), 162: (PLACE, [state, place]), 157: (PART, [state, county, place])}
    if level not in layouts:
        problem = f"The file has areas of summary level {level}, which popest does not read."
        raise Refused("unknown_layout", problem, "Use a file of states, counties or places, or supply the figures as input tables.", line)
    kind, pieces = layouts[level]
    if not all(piece.isdecimal() and int(piece) for piece in pieces):
        raise Refused("missing_value", f"The line lacks the code of its {kind}.", DOWNLOAD_AGAIN, line, names[0])
    state_name = names[1] or names[0] * (kind == STATE)
    return Area("".join(pieces), state_name if kind == STATE else names[0], kind, state, state_name)


def read_dataset(sheet: Sheet, reading: Reading) -> BureauFile | None:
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
        return None
    [(measure, decade)] = bases
    # The opening census column is left out: the series starts from the estimates base.
    found = [(position, of, role, year, month) for position, of, role, year, month in found if role != "census" or year > decade]
    columns = {at: {"day": f"{year}-{month or ('07' if role == 'estimate' else '04')}-01"} for at, _, role, year, month in found}
    loader = Loader(sheet, reading, columns, ("sex", "age") if breakdown else ())
    totals: dict[tuple[str, str], str] = {}
    for line, area, cells in lines_by_area(sheet):
        if not breakdown:
            loader.add(line, area, cells)
            continue
        codes = cells[header["SEX"]], cells[header["AGEGRP"]]
        if codes[0] not in _SEXES or codes[1] not in FIVE_YEAR_AGES:
            raise Refused("unknown_layout", "These are not the codes of a sex and a five-year age group.", DOWNLOAD_AGAIN, line)
        sex, age = _SEXES[codes[0]], FIVE_YEAR_AGES[codes[1]]
        if sex and age:
            loader.add(line, area, cells, (sex, age))
        elif not sex and not age:
            totals |= {(area.id, labels["day"]): cells[position] for position, labels in columns.items()}
    kind = INTERCENSAL if any(role == "census" for _, _, role, _, _ in found) else POSTCENSAL
    file = loader.finish(CELLS if breakdown else measure, kind, decade, [labels["day"] for labels in columns.values()])
    file.totals = totals
    return file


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
