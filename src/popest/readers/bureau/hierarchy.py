"""The areas of an implied study, and the one that each line of its files counts towards."""

from collections import Counter
from dataclasses import dataclass, field

from popest.readers.bureau.files import COUNT, BureauFile, census_day
from popest.readers.bureau.geography import (
    BALANCE,
    COUNTY,
    NATION,
    PART,
    PLACE,
    STATE,
    THE_NATION,
    TOWN,
    US,
    Area,
    Change,
    county_changes,
)
from popest.readers.bureau.own import is_among
from popest.readers.bureau.plan import Run
from popest.readers.model import Row


def leaves_of(file: BureauFile, level: str, state: str) -> dict[str, Area]:
    """By key. A county without places or towns is a leaf among them; a state without a line of its own is the sum of its counties."""
    found = {key: file.areas[key] for key in file.keys.get((state, level), ())}
    counties = file.keys.get((state, COUNTY), ())
    if level in (PART, TOWN):
        divided = {key[:5] for key in found}
        return found | {key: file.areas[key] for key in counties if key not in divided}
    return found or {key: Area(state, file.areas[key].state_name, STATE, state) for key in counties if level == STATE}


def changes_between(older: set[str], newer: set[str], until: str) -> list[Change]:
    """The county changes up to a day that lead from one list of codes to another."""
    lost = older - newer
    return [
        change for change in county_changes() if change.day <= until and change.old.id in lost and {area.id for area in change.new} <= newer
    ]


@dataclass
class Hierarchy:
    top: str
    rows: dict[str, Row] = field(default_factory=dict)  # of `areas`, by id
    ids: dict[str, str] = field(default_factory=dict)  # the area that a leaf of the files counts towards; none if it is left out
    changes: list[Change] = field(default_factory=list)
    unmatched: list[Area] = field(default_factory=list)

    def add(self, area_id: str, name: str | None, level: str, parent: str | None = None, part_of: str | None = None) -> None:
        row: Row = {"area_id": area_id, "area_name": name, "parent_id": parent, "level": level, "part_of": part_of}
        self.rows.setdefault(area_id, row)


def _leaves(runs: list[Run], state: str, own_codes: set[str], hierarchy: Hierarchy) -> tuple[dict[str, Area], list[set[str]]]:
    """The state's leaves on the closing geography, and the ids that each of its files has of them."""
    files = list(dict.fromkeys(file for run in runs for file in run.sources[state].files))
    lists = [{area.id: area for area in leaves_of(file, runs[0].level, state).values()} for file in files]
    leaves: dict[str, Area] = {}
    # An area has the name that its first dataset gives it.
    for _, areas in sorted(zip(files, lists, strict=True), key=lambda pair: (not pair[0].has_codes, pair[0].kind == COUNT)):
        leaves |= {area_id: area for area_id, area in areas.items() if not (area_id in leaves and leaves[area_id].name)}
    hierarchy.ids |= {area_id: area_id for area_id in leaves}
    codes = [set(areas) for areas in lists]
    if runs[0].level == COUNTY:
        # A user's rows may be of any few counties, so they show the later geography only if they are the closing counts.
        own = [{code for code in own_codes if code.startswith(state)}]
        newer = codes + own * any(run.first.is_closed and not run.sources[state].count for run in runs)
        found = (change for old in codes + own for new in newer for change in changes_between(old, new, census_day(files[0].decade + 10)))
        for change in dict.fromkeys(found):
            hierarchy.changes.append(change)
            leaves.pop(change.old.id, None)
            leaves = {area.id: area for area in change.new} | leaves
            codes = [ids - {change.old.id} | {area.id for area in change.new} if change.old.id in ids else ids for ids in codes]
    return leaves, codes


def arrange(runs: list[Run], own_codes: set[str], given: set[str]) -> Hierarchy:
    """`given` spells the areas for which the user supplies a series or a closing count."""
    level, states = runs[0].level, list(runs[0].sources)
    # Places without their counties' balances do not add up to a state, so their sums must not pass for one.
    suffix, prefix = ("-places", "Incorporated places of ") if level == PLACE else ("", "")
    hierarchy = Hierarchy((US if len(states) > 1 or level == NATION else states[0]) + suffix)
    if level == NATION or len(states) > 1:
        is_whole = level == NATION or set(states) >= THE_NATION
        name = f"{prefix}{len(states)} states" if level == PLACE else "United States" if is_whole else f"Total of {len(states)} states"
        hierarchy.add(hierarchy.top, name, "all places" if level == PLACE else NATION)
    for state in states:
        leaves, codes = _leaves(runs, state, own_codes, hierarchy)
        common = set.intersection(*codes)
        state_id, name = state + suffix, prefix + runs[0].sources[state].files[0].state_name(state)
        kind = "places of a state" if level == PLACE else STATE
        # Where counties differ in any other way, the input checks say what is missing.
        is_subset = level == COUNTY and len(states) == 1 and common in codes
        if runs[0].family or is_subset:
            unmatched = [area for area in leaves.values() if area.id not in common and not is_among(area, given)]
            hierarchy.unmatched += unmatched
            for area in unmatched:
                del hierarchy.ids[area.id], leaves[area.id]
            if is_subset and unmatched:
                hierarchy.top, name, kind = f"{state}-part", f"{len(leaves)} counties of {name}", "part of a state"
                state_id = hierarchy.top
        if level != NATION:
            hierarchy.add(state_id, name, kind, hierarchy.top if state_id != hierarchy.top else None)
        if level == TOWN:
            _drop_empty_balances(hierarchy, leaves, runs[0].sources[state].files)
        if level in (PART, TOWN):
            _add_parts(hierarchy, leaves, runs[0].sources[state].files, state)
        elif level in (COUNTY, PLACE):
            for area in leaves.values():
                hierarchy.add(area.id, area.name, level, state_id)
    return hierarchy


def _drop_empty_balances(hierarchy: Hierarchy, leaves: dict[str, Area], files: list[BureauFile]) -> None:
    """Where the towns are the whole county, and every file has them all."""
    needed = {area.id[:5] + BALANCE for area in hierarchy.unmatched}
    for area_id in [area_id for area_id in leaves if area_id.endswith(BALANCE) and area_id not in needed]:
        if all(area_id in file.empty for file in files):
            del leaves[area_id], hierarchy.ids[area_id]


def _add_parts(hierarchy: Hierarchy, leaves: dict[str, Area], files: list[BureauFile], state: str) -> None:
    """The counties and what divides them. A place in one county goes by its own code; one in several is listed apart from its parts."""
    named = {area.id: area.name for file in reversed(files) for area in file.areas.values()}
    parts = Counter(area_id[5:] for area_id in leaves)
    for area in hierarchy.unmatched:
        if area.state == state:
            leaves.setdefault(area.id[:5] + BALANCE, Area(area.id[:5] + BALANCE, f"Balance of {named.get(area.id[:5])}", PART, state))
            hierarchy.ids[area.id] = area.id[:5] + BALANCE
    for area in leaves.values():
        county, place = area.id[:5], state + area.id[5:]
        hierarchy.add(county, named.get(county), COUNTY, state)
        if area.id.endswith(BALANCE) and area.level != COUNTY:
            hierarchy.add(area.id, area.name, "balance of county", county)
        elif area.level == TOWN:
            hierarchy.add(area.id, area.name, TOWN, county)
        elif area.level == PART:
            is_split = parts[area.id[5:]] > 1
            hierarchy.add(place, named.get(place, area.name.removesuffix(" (pt.)")), PLACE, *((None,) if is_split else (county, place)))
            if is_split:
                hierarchy.add(area.id, area.name, PART, county, place)
            else:
                hierarchy.ids[area.id] = place
