"""The Bureau's county files by age, sex, race and origin, whose YEAR codes differ by vintage.

The YEAR codes of vintages 2009, 2019, 2020 and 2023, and of co-est00int, were checked on real files. Those of cc-est2020int come
from public code that quotes the Bureau's layout.
"""

import re
from collections import Counter

from popest.readers.bureau.datasets import FIVE_YEAR_AGES, lines_by_area
from popest.readers.bureau.files import (
    CELLS,
    DOWNLOAD_AGAIN,
    INTERCENSAL,
    POSTCENSAL,
    BureauFile,
    Header,
    Labels,
    Loader,
    census_day,
    july,
)
from popest.readers.model import Refused, Sheet
from popest.readers.storing.reading import Reading

_RACES = {"WA": "white", "BA": "black", "IA": "american_indian", "AA": "asian", "NA": "pacific_islander", "TOM": "two_or_more"}
_ORIGINS = {"NH": "not_hispanic", "H": "hispanic"}
_SEXES = ("male", "female")
_AGES_OF_2000 = FIVE_YEAR_AGES | {"99": None, "0": "0", "1": "1"}


def _by_age(groups: dict[str, int]) -> dict[str, Labels]:
    endings = {"MALE": "male", "FEM": "female"}
    return {f"{group}_{ending}": {"sex": sex, "age": str(age)} for group, age in groups.items() for ending, sex in endings.items()}


# Each set of columns adds up to the line's total. The first that a file has in full is read, so a copy may be cut.
_COLUMN_SETS: list[dict[str, Labels]] = [
    {
        f"{prefix}{code}_{sex.upper()}": {"sex": sex, "race": race, "origin": origin}
        for prefix, origin in _ORIGINS.items()
        for code, race in _RACES.items()
        for sex in _SEXES
    },
    {f"{code}_{sex.upper()}": {"sex": sex, "race": race} for code, race in _RACES.items() for sex in _SEXES},
    {f"TOT_{sex.upper()}": {"sex": sex} for sex in _SEXES},
    _by_age({f"AGE{age}{age + 4}": age for age in range(0, 85, 5)} | {"AGE85PLUS": 85}),
    _by_age({"UNDER5": 0, "AGE513": 5, "AGE1417": 14, "AGE1824": 18, "AGE2544": 25, "AGE4564": 45, "AGE65PLUS": 65}),
]


def year_key(name: str, codes: int) -> tuple[str, int, list[str | None]] | None:
    """The kind and decade of a file, and the day of each YEAR from 1. None is the census before it was revised into the base."""
    found = re.findall(r"(?:cc|co|prm)[-_ ]?est[-_ ]?(00|20\d\d)[-_ ]?(int)?(?:[-_ ]?alldata(6))?", name, re.I)
    if not found:
        return None
    year, is_intercensal, has_april = found[-1]
    vintage = 2010 if year == "00" else int(year)
    decade = (vintage - 1) // 10 * 10
    julys, closing = [july(each) for each in range(decade, vintage + 1)], census_day(decade + 10)
    days: list[str | None] = [census_day(decade)]
    if is_intercensal:
        days += [*julys[:-1], closing] + julys[-1:] * (decade == 2000)
    else:
        days = [None, *days, *julys] if decade < 2020 else [*days, *julys]
        if vintage == decade + 10 and (has_april or codes > len(days)):  # a vintage that was made to be compared with the census
            days.insert(-1, closing)
    return (INTERCENSAL if is_intercensal else POSTCENSAL, decade, days) if len(days) == codes else None


def read_detail(sheet: Sheet, reading: Reading) -> BureauFile | None:
    header = Header(sheet)
    named = next((columns for columns in _COLUMN_SETS if columns.keys() <= header.keys()), None)
    if not named or header.keys() & {"SEX", "RACE", "ORIGIN"}:
        return None
    age_at, total_at = header.get("AGEGRP", header.get("AGE")), header.get("TOT_POP", header.get("POPESTIMATE"))
    days, ages, kind, decade = _keys(sheet, header, age_at)
    loader = Loader(sheet, reading, {header[name]: labels for name, labels in named.items()}, ["day"] + ["age"] * (age_at is not None))
    totals, lines = {}, Counter[tuple[str, str]]()
    for line, area, cells in lines_by_area(sheet, loader.unread_lines):
        if day := days[cells[header["YEAR"]]]:
            age = None if age_at is None else ages[cells[age_at]]
            if age is None and total_at is not None:
                totals[area.id, day] = cells[total_at]
            if age or age_at is None:
                loader.add(line, area, cells, (day, age) if age else (day,))
                lines[area.id, day] += 1
        else:
            loader.unread_lines["the census, which the estimates base replaces"] += 1
    file = loader.finish(CELLS, kind, decade, [day for day in days.values() if day])
    file.totals, most = totals, max(lines.values())
    file.columns |= set() if total_at is None else {total_at}
    if short := [(key, day) for key in file.areas for day in file.days if lines[key, day] != most]:
        key, day = short[0]
        raise Refused("ragged_line", f"{file.areas[key].name} lacks lines for {day}. The file may be cut short.", DOWNLOAD_AGAIN)
    return file


def _keys(sheet: Sheet, header: Header, age_at: int | None) -> tuple[dict[str, str | None], dict[str, str | None], str, int]:
    """Vintages share their codes, so the name says which it is. Only the 2000-2010 intercensal file is known by its ages."""
    years, codes = set(), set()
    for _, _, cells in lines_by_area(sheet, Counter()):
        years.add(cells[header["YEAR"]])
        codes.add("" if age_at is None else cells[age_at])
    ages: dict[str, str | None] = {"": None}
    if "AGEGRP" in header:
        ages = _AGES_OF_2000 if "99" in codes else FIVE_YEAR_AGES
    elif age_at is not None:
        ages = {str(age): str(age) for age in range(86)}
    key = year_key("co-est00int" if ages is _AGES_OF_2000 else sheet.source, len(years))
    if not key or codes != ages.keys() or years != {str(code) for code in range(1, len(years) + 1)}:
        raise Refused(
            "unknown_layout",
            f"{sheet.source} is a county detail file whose years and ages cannot be told for certain: their codes differ by vintage.",
            "Keep the Bureau's file name, such as cc-est2019-alldata-06.csv, and all its years and ages.",
        )
    return {str(code): day for code, day in enumerate(key[2], 1)}, ages, key[0], key[1]
