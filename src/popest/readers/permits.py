"""Reads the Building Permits Survey's annual place and county files. SQL matches their offices to areas."""

from popest.readers.model import Reading, Refused, Sheet, normal

_STRUCTURES = {"single_family": ["1_unit"], "two_to_four": ["2_units", "3_4_units"], "five_plus": ["5_units"]}


def is_permit_file(sheet: Sheet) -> bool:
    return len(sheet.lines) > 1 and [cells[0].lower() for _, cells in sheet.lines[:2]] == ["survey", "date"]


def read_permits(sheet: Sheet, reading: Reading) -> None:
    """Takes the first block of figures, which includes the Bureau's imputation for months not reported."""
    upper, lower = sheet.lines[0][1], sheet.lines[1][1]
    names = [normal(f"{above} {below}") for above, below in zip([*upper, ""], lower, strict=False)]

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

    for line, cells in sheet.lines[2:]:
        if not (cells[0].isdigit() and 1980 <= int(cells[0]) <= 2100):
            problem = "The survey date is not a year, and a month cannot be told from a year to date."
            raise Refused("unknown_layout", problem, "Download the annual file, whose name ends in a.txt.", line, cells[0])
        if len(cells) != len(lower):
            raise Refused("ragged_line", "The line does not fit the header.", "Download the file again.", line)
        codes = {column: cells[at] or None for column, at in places.items() if at is not None}
        for column, width in (("state_code", 2), ("county_code", 3), ("office_code", 6), ("place_code", 5)):
            if code := codes.get(column):
                codes[column] = code.zfill(width)
        for structure, sizes in _STRUCTURES.items():
            figures = [cells[at] for size, at in units.items() if size in sizes and at is not None]
            unreadable = [figure for figure in figures if not figure.isdigit()]
            reading.add(
                "building_permits",
                {
                    **codes,
                    "survey_year": cells[0],
                    "structure": structure,
                    "units": unreadable[0] if unreadable else sum(map(int, figures)),
                    "source_file": sheet.source,
                    "source_line": line,
                },
            )
