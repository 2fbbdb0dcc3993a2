"""Reads the IRS's county files of migration and of income as indicators, dated by the year in which the returns were filed."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from popest.project import definitions
from popest.readers.bureau.files import DOWNLOAD_AGAIN, Header, body
from popest.readers.model import Issue, Refused, Sheet
from popest.readers.storing.reading import Reading

_DAY = "04-15"  # when returns are due. The files are of a whole filing year
_SUPPRESSED = ("-1", "d", "**", "")
_ALL_MOVERS = ("96", "000")  # the other end of a county's whole flow
_OLD_CODES = {("12", "025"): ("12", "086")}  # Dade became Miami-Dade in 1997, and the files kept its code for some years
_MIGRATION, _INCOME = "migration", "income"

# The first filing year that differs from the one before.
_BREAKS = (
    (_MIGRATION, 2012, "they take returns to December and not September, and match them on spouses and dependents too"),
    (_MIGRATION, 2014, "addresses are coded to counties anew, and flows under 20 returns are suppressed"),
    (_MIGRATION, 2019, "they count individuals, since exemptions were suspended"),
    (_MIGRATION, 2021, "non-migrants fall by about 4% in every state, though returns rise, for no published reason"),
    (_INCOME, 2019, "they count individuals, since exemptions were suspended"),
)

Line = tuple[str, str, int, list[str]]  # an area, the kind of its filers, the line's number, and its returns and exemptions


@dataclass(frozen=True)
class _Flows:
    """The headings of a layout of migration: the state and county of each end, and the returns and exemptions."""

    destination: tuple[str, str]
    origin: tuple[str, str]
    figures: tuple[str, str]


_LAYOUTS = (
    _Flows(("Y2_STATEFIPS", "Y2_COUNTYFIPS"), ("Y1_STATEFIPS", "Y1_COUNTYFIPS"), ("N1", "N2")),
    _Flows(("STATE_CODE_DEST", "COUNTY_CODE_DEST"), ("STATE_CODE_ORIGIN", "COUNTY_CODE_ORIGIN"), ("RETURN_NUM", "EXMPT_NUM")),
)
_INCOME_HEADINGS = ("STATEFIPS", "COUNTYFIPS", "N1", "N2")


def _code(line: int, state: str, county: str) -> tuple[str, str]:
    if not (state.isdecimal() and county.isdecimal()):
        raise Refused("unreadable_value", "The line lacks the code of a state or county.", DOWNLOAD_AGAIN, line)
    code = state.zfill(2), county.zfill(3)
    return _OLD_CODES.get(code, code)


def _filing_year(sheet: Sheet, pattern: str, example: str) -> int:
    """A name begins its digits with the year before: the tax year, or the first of the two that are matched."""
    found = re.search(pattern, sheet.source.rpartition("/")[2], re.I)
    if not found or (found.lastindex == 2 and (int(found[1]) + 1) % 100 != int(found[2])):
        raise Refused("unknown_layout", "An IRS file is dated by its name, which gives no year.", f"Name it as the IRS does: {example}.")
    return int(found[1]) + (1901 if int(found[1]) >= 90 else 2001)


def _flows(sheet: Sheet, header: Header, layout: _Flows) -> Iterator[Line]:
    """The county that a file is of stands first."""
    is_inflow = header[layout.destination[0]] < header[layout.origin[0]]
    ends = (layout.destination, layout.origin) if is_inflow else (layout.origin, layout.destination)
    for line, cells in body(sheet):
        own, other = (_code(line, cells[header[state]], cells[header[county]]) for state, county in ends)
        if own[1] != "000" and other in (own, _ALL_MOVERS):
            kind = "nonmigrant_" if other == own else "inflow_" if is_inflow else "outflow_"
            yield "".join(own), kind, line, [cells[header[name]] for name in layout.figures]


def _incomes(sheet: Sheet, header: Header) -> Iterator[Line]:
    """A county that is left out is written as 0."""
    for line, cells in body(sheet):
        if "AGI_STUB" in header and cells[header["AGI_STUB"]].strip("0."):
            remedy = "Download the file without classes of income, such as 11incyallnoagi.csv."
            raise Refused("unknown_layout", "This IRS file divides each county by income.", remedy, line)
        state, county, *figures = (cells[header[name]] for name in _INCOME_HEADINGS)
        state, county = _code(line, state, county)
        is_left_out = not any(figure.strip("0.") for figure in figures)
        yield state + county * (county != "000"), "", line, ["" if is_left_out else figure for figure in figures]


class IrsFiles:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.years: dict[str, dict[int, str]] = defaultdict(dict)  # each kind's files, by filing year
        self.nonmigrants: set[tuple[int, str]] = set()  # which a year's inflows and outflows both give

    def read(self, sheet: Sheet) -> bool:
        """True if the sheet is an IRS file."""
        header = Header(sheet)
        if layout := next((each for each in _LAYOUTS if header.keys() >= {*each.destination, *each.origin, *each.figures}), None):
            kind, lines = _MIGRATION, _flows(sheet, header, layout)
            year = _filing_year(sheet, r"(?<!\d)(?:19|20)?(\d\d)[-_]?(?:19|20)?(\d\d)(?!\d)", "countyinflow1415.csv")
        elif header.keys() >= set(_INCOME_HEADINGS):
            kind, lines = _INCOME, _incomes(sheet, header)
            year = _filing_year(sheet, r"(?<!\d)(?:20)?(\d\d)[-_ ]?incy", "11incyallnoagi.csv")
        else:
            return False
        self.years[kind][year] = sheet.source
        self._store(sheet, year, list(lines))
        return True

    def _store(self, sheet: Sheet, year: int, lines: list[Line]) -> None:
        """A suppressed figure is a blank, so that no sum is taken to be whole without it."""
        origin = {"indicator_date": f"{year}-{_DAY}", "source_file": sheet.source, "source_series": definitions().any_series()}
        names, suppressed = dict[str, None](), 0
        for area_id, kind, line, figures in lines:
            if kind == "nonmigrant_" and (year, area_id) in self.nonmigrants:
                continue
            for counted, figure in zip(("returns", "exemptions"), figures, strict=True):
                if (value := re.sub(r"\.0*$", "", figure)) in _SUPPRESSED:
                    suppressed, value = suppressed + 1, ""
                names[name := f"irs_{kind}{counted}"] = None
                self.reading.add(
                    "indicators", {"area_id": area_id, "indicator": name, "value": value or None, "source_line": line, **origin}
                )
        self.nonmigrants |= {(year, area_id) for area_id, kind, _, _ in lines if kind == "nonmigrant_"}
        problem = f"It gives {', '.join(sorted(names)) or 'nothing new'} for {year}-{_DAY}; {suppressed:,} of those figures are suppressed."
        remedy = "Name one as the indicator of a study."
        self.reading.say(Issue("info", "inferred", sheet.source, problem, remedy, table_name="indicators", kind="inferred"))
        others = sum(1 for _ in sheet.lines()) - 1 - len(lines)
        problem = f"Not read: {f'{others:,} line(s) of states, and of flows between counties; ' * bool(others)}amounts of income."
        self.reading.say(Issue("info", "partly_read", sheet.source, problem, "Nothing need be done.", value=str(others), kind="not_read"))

    def finish(self) -> None:
        self.reading.flush()
        for kind, year, change in _BREAKS:
            years = self.years[kind]
            if years and min(years) < year <= max(years):
                problem = f"The IRS's figures of {kind} have a break: from the filing year {year}, {change}."
                remedy = "Control the study to state totals, which takes out what the break does to all counties alike."
                source = years[min(each for each in years if each >= year)]
                self.reading.say(
                    Issue("finding", "series_break", source, problem, remedy, None, None, "indicators", cause="indicator_break")
                )
