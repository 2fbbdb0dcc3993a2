"""Holds each area of a sheet to what its column's heading calls it, where a wider area answers to the same name or code."""

import re
from collections import defaultdict
from collections.abc import Iterator

from popest.database import literal
from popest.project import definitions
from popest.readers.model import ALSO, Issue
from popest.readers.storing.comparing import Stored
from popest.readers.storing.listing import Listed, ListedArea

_LAST_WORD = re.compile(rf" ({'|'.join(['city', 'town', 'village', 'township', 'cdp', *definitions().county_words()])})$")


def by_heading(stored: Stored, listed: Listed) -> Iterator[Issue]:
    layout = stored.layout
    if not layout.label or "area_id" not in stored.columns:
        return
    cells = (
        f"select {stored.study}, area_id, min(source_line::int) from {stored.relation} where area_id is not null group by all order by 3"
    )
    yield from (_counties if layout.label == "county" else _places)(stored, listed, stored.ask(cells))


def _counties(stored: Stored, listed: Listed, cells: list[tuple[str, str, int]]) -> Iterator[Issue]:
    """Without its zeros, the code of a county within its state is that of a state."""
    codes = {area.area_id.lstrip("0"): area for area in listed.areas if area.area_id.isdecimal()}
    with_counties = {area.area_id[:2] for area in codes.values() if len(area.area_id) == 5}
    for _, text, line in cells:
        own, _, others = text.partition(ALSO)
        area = codes.get(own.lstrip("0")) if own.isdecimal() else None
        is_state = area and (area.level == "state" or (not area.level and area.area_id in with_counties))
        if area and is_state and not any(other.lstrip("0") in codes for other in others.split(ALSO)[:2] if other):
            problem = f"{own} is a county's code by its heading, but the only area with that code is {area.area_name or area.area_id}."
            yield stored.layout.issue("error", "unknown_area", problem, "Give the state's digits too, as in 01001.", line, own)


def _places(stored: Stored, listed: Listed, cells: list[tuple[str, str, int]]) -> Iterator[Issue]:
    """Under City, Varrow is not the county. Under a heading that fits both, the county's id does not win over the place's name."""
    layout, is_town = stored.layout, stored.layout.label == "town"
    named = {text.partition(ALSO)[0].lower() for _, text, _ in cells}
    fitting: dict[str, list[ListedArea]] = defaultdict(list)
    for area in listed.areas:
        name = (area.area_name or area.area_id).lower()
        spellings = {name, area.area_id.lower()} | ({_LAST_WORD.sub("", name)} if is_town and name not in named else set())
        for spelling in spellings:
            fitting[spelling].append(area)
    for study_id, text, line in cells if layout.label != "state" else ():
        areas = [area for area in fitting[text.lower()] if not study_id or area.study_id in ("", study_id)]
        wide, places = ({area.area_id for area in areas if listed.is_wide(area) == is_wide} for is_wide in (True, False))
        if not (wide and places) or text in places:
            continue
        if is_town and len(places) == 1:
            own = f"{stored.study} = {literal(study_id)} and area_id = {literal(text)}"
            stored.ask(f"update {stored.relation} set area_id = {literal(min(places))} where {own}")
            yield layout.inferred(f'By its heading, "{text}" is read as the place {min(places)}, and not as {min(wide)}.', line)
        elif text in wide:  # names that merely agree are judged in staging
            problem = f'"{text}" is the name of {min(places)}, and the id of a wider area.'
            remedy = "Head the column City or County; or head it area_id, and give each area's id."
            yield layout.issue("error", "ambiguous_area", problem, remedy, line, text)
