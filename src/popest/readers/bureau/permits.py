"""Reads the Building Permits Survey's annual place and county files. SQL matches their offices to areas."""

import re
from itertools import islice

from popest.readers.model import Issue, Refused, Row, Sheet, normal
from popest.readers.storing.reading import Reading

_STRUCTURES = {"single_family": ["1_unit"], "two_to_four": ["2_units", "3_4_units"], "five_plus": ["5_units"]}
_OLDER_HEADINGS = {"2_unit_units": "2_units_units", "34unit_units": "3_4_units_units", "5_unit_units": "5_units_units"}


def is_permit_file(sheet: Sheet) -> bool:
    return [cells[0].lower() for _, cells in sheet.head[:2]] == ["survey", "date"]


def _year(survey_date: str) -> str | None:
    """Before 1999 an annual survey is dated as month 99 of a two-digit year."""
    if re.fullmatch(r"[89]\d99", survey_date):
        return f"19{survey_date[:2]}"
    return survey_date if re.fullmatch(r"19[89]\d|20\d\d", survey_date) else None


def read_permits(sheet: Sheet, reading: Reading) -> None:
    """Takes the first block of figures, which includes the Bureau's imputation for months not reported."""
    upper, lower = sheet.head[0][1], sheet.head[1][1]
    names = [normal(f"{above} {below}") for above, below in zip([*upper, ""], lower, strict=False)]
    names = [_OLDER_HEADINGS.get(name, name) for name in names]

    def position(*any_of: str) -> int | None:
        return next((names.index(name) for name in any_of if name in names), None)

    places = {
        "state_code": position("state_code", "fips_state"),
        "county_code": position("county_code", "fips_county"),
        "office_name": position("place_name", "county_name"),
    }
    units = {size: position(f"{size}_units") for sizes in _STRUCTURES.values() for size in sizes}
    if None in places.values() or None in units.values():
        raise Refused("unknown_layout", "This permit file is not by place or county.", "Download an annual place or county file.")
    places |= {"office_code": position("6_digit_id"), "place_code": position("fips_place_code")}
    places["subdivision_code"] = position("fips_mcd_code")

    lines = sheet.head[2:]
    if lines and not any(_year(cells[0]) for _, cells in islice(sheet.lines(), 2, None)):
        problem = "The survey date is not a year, and a month cannot be told from a year to date."
        raise Refused("unknown_layout", problem, "Download the annual file, whose name ends in a.txt.", lines[0][0], lines[0][1][0])

    for line, cells in islice(sheet.lines(), 2, None):
        codes = {column: cells[at] or None for column, at in places.items() if at is not None and at < len(cells)}
        for column, width in (("state_code", 2), ("county_code", 3), ("office_code", 6), ("place_code", 5), ("subdivision_code", 5)):
            if code := codes.get(column):
                codes[column] = code.zfill(width)
        row: Row = {**codes, "survey_year": _year(cells[0]), "source_file": sheet.source, "source_line": line}
        if len(cells) != len(lower) or not row["survey_year"]:
            # The row goes on without figures, for SQL to refuse if its state is in a study.
            problem = "The line does not fit the header, or is not of a year. The file may be cut short."
            reading.say(Issue("finding", "ragged_line", sheet.source, problem, "Download the file again.", line))
            reading.add("building_permits", row | {"structure": "single_family"})
            continue
        for structure, sizes in _STRUCTURES.items():
            figures = [cells[at] for size, at in units.items() if size in sizes and at is not None]
            unreadable = [figure for figure in figures if not figure.isdecimal()]
            reading.add(
                "building_permits", row | {"structure": structure, "units": unreadable[0] if unreadable else sum(map(int, figures))}
            )
