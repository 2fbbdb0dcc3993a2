"""The Bureau's formatted tables, which have names in place of codes."""

import datetime as dt
import re
from collections import Counter, deque
from itertools import zip_longest

from popest.readers.bureau.datasets import UNITED_STATES
from popest.readers.bureau.files import HOUSING, INTERCENSAL, POPULATION, POSTCENSAL, BureauFile, Loader, census_day, july
from popest.readers.bureau.geography import COUNTY, PLACE, STATE, STATES, Area
from popest.readers.formats.cells import bare
from popest.readers.layout.dates import serial_date
from popest.readers.model import Line, Refused, Sheet, merged, padded
from popest.readers.storing.reading import Reading

_TITLE = re.compile(r"(Intercensal )?Estimates of (the Resident Population|Housing Units) for ([^:]+)")
_SUBJECTS = (("Counties|Municipios", COUNTY), ("^Incorporated Places", PLACE), ("^the United States, (Regions|States)", STATE))
_STATE = re.compile(r"(Puerto Rico)|^(?:Counties|Incorporated Places) (?:of|in) (?!the United States)(?:the )?(.+)")
_REGIONS = ("Northeast", "Midwest", "South", "West")
_USE_THE_DATASET = "Download it again, or use the CSV dataset."


def read_printed_table(sheet: Sheet, reading: Reading, is_named_as_input: bool) -> BureauFile | None:
    top = next((at for at, (_, cells) in enumerate(sheet.head[:6]) if bare(cells[0]).lower() == "geographic area"), None)
    title = None if top is None else _title(sheet, top)
    if top is None or not title or (is_named_as_input and not title[3].startswith("Counties")):
        return None
    level = next((level for pattern, level in _SUBJECTS if re.search(pattern, title[3])), None)
    if not level:
        problem = f"{sheet.source} is a Census Bureau table of {title[3]}, which popest does not know."
        raise Refused("unknown_layout", problem, "Use a table of states, counties or incorporated places, or describe it in layouts.yml.")
    header = [sheet.head[top], *(line for line in sheet.head[top + 1 : top + 2] if not line[1][0] or merged(line[1][0]))]
    days = _days(sheet, header)
    state = found[1] or found[2] if level != STATE and (found := _STATE.search(title[3])) else None
    loader, seen = Loader(sheet, reading, {position: {"day": day} for position, day in days.items()}), Counter[str]()
    for line, cells in sheet.lines():
        is_figures = line > header[-1][0] and any(cell and not merged(cell) for cell in cells[1:])
        if is_figures and (area := _area(line, cells[0], level, state, seen)):
            loader.add(line, area, ["0" if cell == "-" else cell for cell in padded(cells, max(days) + 1)])
        elif is_figures:
            loader.unread_lines["regions"] += 1
    measure, kind = HOUSING if title[2] == "Housing Units" else POPULATION, INTERCENSAL if title[1] else POSTCENSAL
    return loader.finish(measure, kind, int(min(days.values())[:4]), list(days.values()), has_codes=False)


def _title(sheet: Sheet, top: int) -> re.Match[str] | None:
    """A copy that has lost its title may still have the citation at its foot."""
    above = " ".join(" ".join(cells[0].split()) for _, cells in sheet.head[:top])
    if (found := _TITLE.search(above)) or not any("base" in cell.lower() for _, cells in sheet.head[top : top + 2] for cell in cells):
        return found
    return _TITLE.search(" ".join(" ".join(cells[0].split()) for _, cells in deque(sheet.lines(), 8)))


def _day(heading: str) -> str | None:
    """Of a heading in lower case: as it is printed, with any footnote digit, or as a spreadsheet has retyped it."""
    if found := re.search(r"(april|july) 1, ((?:19|20)\d\d)", heading):
        return (census_day if found[1] == "april" else july)(int(found[2]))
    if re.fullmatch(r"(19|20)\d\d(\d|[.]0)?", heading):
        return july(int(heading[:4]))
    if re.fullmatch(r"[34]\d{4}", heading):
        heading = serial_date(heading, is_1904=False)
    for form in ("%Y-%m-%d", "%m/%d/%Y", "%d/%m/%Y", "%d.%m.%Y", "%m/%d/%y", "%d-%b-%y", "%d-%b-%Y", "%B %d, %Y"):
        try:
            day = dt.datetime.strptime(heading, form).date()
        except ValueError:
            continue
        if day.day == 1 and day.month in (4, 7):
            return str(day)
    return None


def _days(sheet: Sheet, header: list[Line]) -> dict[int, str]:
    """The day of each column that is read. The series starts from the base, so the census column beside it is not, nor one of notes."""
    days, unknown, base, census = {}, [], None, None
    for position, cells in list(enumerate(zip_longest(*(cells for _, cells in header), fillvalue="")))[1:]:
        texts = [" ".join(cell.lower().split()) for cell in cells if cell and not merged(cell) and not cell.startswith("Unnamed: ")]
        if texts and re.fullmatch(r"census\d?", texts[-1]) and census is None:
            census = position
        if day := next(filter(None, map(_day, reversed(texts))), None):
            days[position] = day
        elif "base" in "".join(texts):
            base = position
        elif position != census and re.search(r"\d", "".join(texts)):
            unknown.append(texts[-1])
    opening = census_day(int(min(days.values(), default="0000")[:3]) * 10)
    if base is not None:
        days[base] = opening
    if census is not None and days.get(census) == opening and list(days.values()).count(opening) > 1:
        del days[census]
    if unknown or len(days) < 2 or min(days.values()) != opening or len(set(days.values())) < len(days):
        problem = f"The dates of {sheet.source} cannot be told for certain."
        raise Refused("unknown_layout", problem, _USE_THE_DATASET, header[0][0], unknown[0] if unknown else None)
    return days


def _area(line: int, text: str, level: str, title_state: str | None, seen: Counter[str]) -> Area | None:
    """Until they are matched to codes, a state is known by its name, and an area by both names and a number for a namesake."""
    name = re.sub(r"(?<=[a-z)])\d+(?=,|$)", "", bare(text))
    if name == UNITED_STATES.name:
        return UNITED_STATES
    if name.removesuffix(" Region") in _REGIONS:
        return None
    own, _, state = name.rpartition(", ")
    if level == STATE or (name == title_state and not text.startswith(".")) or (not title_state and name in STATES.values()):
        own, state, level = name, name, STATE
    elif title_state:
        own, state = name.removesuffix(f", {title_state}"), title_state
    if not own:
        raise Refused("unknown_layout", "The line does not name a state, or an area and its state.", _USE_THE_DATASET, line, text)
    full = name if level == STATE else f"{own}, {state}"
    seen[full] += 1
    return Area(f"{full} #{seen[full]}" if level == PLACE and seen[full] > 1 else full, own, level, state, state)
