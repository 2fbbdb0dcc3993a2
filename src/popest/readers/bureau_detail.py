"""The Bureau's county files by age, sex, race and origin, whose YEAR and AGEGRP codes differ by vintage."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from popest.readers.bureau_layouts import BASE, CLOSING, ESTIMATE, NO_FIGURE, BureauFile, Figure, records
from popest.readers.model import Refused, Sheet

_RACES = {
    "WA": "white",
    "BA": "black",
    "IA": "american_indian",
    "AA": "asian",
    "NA": "pacific_islander",
    "TOM": "two_or_more",
}
CELL_COLUMNS = {
    f"{prefix}{code}_{sex.upper()}": {"sex": sex, "race": race, "origin": origin}
    for prefix, origin in (("NH", "not_hispanic"), ("H", "hispanic"))
    for code, race in _RACES.items()
    for sex in ("male", "female")
}


@dataclass(frozen=True)
class Vintage:
    name: str  # a pattern for the Bureau's file name; empty where the codes alone identify the layout
    decade: int
    years: dict[int, tuple[str, str] | None]  # None is the census before it was revised into the base
    ages: dict[int, int | None]  # None is the total


def _julys(first_code: int, first_year: int, last_year: int) -> dict[int, tuple[str, str] | None]:
    return {first_code + year - first_year: (ESTIMATE, f"{year}-07-01") for year in range(first_year, last_year + 1)}


_FIVE_YEAR: dict[int, int | None] = {0: None} | {code: 5 * (code - 1) for code in range(1, 19)}
VINTAGES = (
    Vintage(
        "",
        2000,
        {1: (BASE, "2000-04-01"), **_julys(2, 2000, 2009), 12: (CLOSING, "2010-04-01"), 13: (ESTIMATE, "2010-07-01")},
        _FIVE_YEAR | {99: None, 0: 0, 1: 1},
    ),
    Vintage("cc.est2009", 2000, {1: None, 2: (BASE, "2000-04-01"), **_julys(3, 2000, 2009)}, _FIVE_YEAR),
    Vintage("cc.est2019", 2010, {1: None, 2: (BASE, "2010-04-01"), **_julys(3, 2010, 2019)}, _FIVE_YEAR),
)


def _vintage(sheet: Sheet, years: set[str], ages: set[str]) -> Vintage:
    """Vintages 2009 and 2019 have the same codes, so only the file's name tells them apart."""
    for vintage in VINTAGES:
        fits = years == set(map(str, vintage.years)) and ages == set(map(str, vintage.ages))
        if fits and re.search(f"{vintage.name}(?!int)", sheet.source, re.IGNORECASE):
            return vintage
    raise Refused(
        "unknown_layout",
        f"{sheet.source} is a county detail file whose YEAR and AGEGRP codes cannot be told for certain. "
        "The known ones are CC-EST2009-ALLDATA, CC-EST2019-ALLDATA and CO-EST00INT-ALLDATA, with every year and age.",
        "Keep the Bureau's file name, or supply the figures as postcensal_characteristics and census_characteristics.",
    )


def read_detail(sheet: Sheet) -> BureauFile:
    file = BureauFile(sheet.source, "characteristics", 0, False)
    first = next(records(sheet, file), None)
    if not first or not {"YEAR", "AGEGRP", *CELL_COLUMNS} <= first[2].keys():
        raise Refused(
            "unknown_layout",
            f"{sheet.source} is a Bureau file by characteristic, in a layout that popest does not know.",
            "Use the county ALLDATA file, or supply the figures as the characteristics tables.",
        )
    codes = {(row["YEAR"], row["AGEGRP"]) for _, _, row in records(sheet, file)}
    vintage = _vintage(sheet, {year for year, _ in codes}, {age for _, age in codes})
    file.decade = vintage.decade
    file.is_intercensal = any(year and year[0] == CLOSING for year in vintage.years.values())

    def figures() -> Iterator[Figure]:
        for line, area, record in records(sheet, file):
            year, age = vintage.years[int(record["YEAR"])], vintage.ages[int(record["AGEGRP"])]
            if year and age is not None:
                for column, cell in CELL_COLUMNS.items():
                    if record[column] not in NO_FIGURE:
                        yield Figure(area, *year, record[column], line, cell | {"age": str(age)})

    file.figures = figures
    return file
