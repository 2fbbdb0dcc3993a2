"""Gives the names of a printed table the ids that the folder's other files have for them."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from popest.readers.bureau.files import BureauFile
from popest.readers.bureau.geography import COUNTY, PLACE, STATE, STATES, Area, county_changes
from popest.readers.bureau.own import OwnInputs
from popest.readers.model import Issue, listing

Sized = tuple[Area, int]


def _plain(name: str) -> str:
    return re.sub("[^a-z0-9]", "", unicodedata.normalize("NFKD", name).lower())


def _stem(name: str) -> str:
    """A place without the words that say what kind it is, which change when a village becomes a city."""
    return _plain(re.sub(r"( [a-z(][a-z)]*)+$", "", name))


def _grouped(areas: Iterable[Sized], spelling: Callable[[str], str]) -> dict[tuple[str, str, str], list[Sized]]:
    groups: dict[tuple[str, str, str], list[Sized]] = {}
    for area, size in areas:
        groups.setdefault((area.state, area.level, spelling(area.name)), []).append((area, size))
    return groups


def _pairs(own: list[Sized], known: list[Sized], needs_like_size: bool) -> list[tuple[Area, Area]]:
    """Namesakes are told apart by size: two are one area only if each is the nearest to the other."""

    def nearest(size: int, among: list[Sized]) -> Sized:
        return min(among, key=lambda other: abs(other[1] - size))

    pairs = []
    for area, size in own if known else []:
        other, other_size = nearest(size, known)
        is_alike = max(size, other_size) <= 2 * min(size, other_size) + 50
        if nearest(other_size, own)[0] is area and (is_alike or (len(own) == len(known) == 1 and not needs_like_size)):
            pairs.append((area, other))
    return pairs


def name_states(files: list[BureauFile]) -> Iterator[Issue]:
    """Gives every area its state's code and name: those that the folder's files have, or else the usual ones."""
    names = STATES | {area.state: area.state_name for file in files if file.has_codes for area in file.areas.values() if area.state_name}
    codes = {name: code for listed in (STATES, names) for code, name in listed.items()}
    for file in files:
        strays = [area for area in file.areas.values() if area.state and area.state not in codes]
        if not file.has_codes and strays and any(area.state in codes for area in file.areas.values()):
            problem = f"{strays[0].state} is not a state, though the table's other lines name one."
            yield Issue("error", "unknown_area", file.source, problem, "Correct the name, or download the table again.", value=strays[0].id)
        for key, area in file.areas.items():
            state = area.state if file.has_codes else codes.get(area.state, area.state)
            own = replace(area, state=state, state_name=names.get(state, state))
            file.areas[key] = replace(own, id=state, name=own.state_name) if area.level == STATE else own


def _listed_ids(own: OwnInputs, states: dict[str, str]) -> dict[str, str]:
    """The ids of the user's own areas, by their plain names with their state's. Namesakes are left out."""
    found: dict[str, set[str]] = {}
    for area_id, name, parent in own.areas():
        by_code = states.get(area_id.zfill(5)[:2], "") if area_id.isdecimal() else ""
        for state in {"", states.get(parent.zfill(2), parent), by_code}:
            found.setdefault(_plain(name + state), set()).add(area_id)
    return {name: ids.pop() for name, ids in found.items() if len(ids) == 1}


def name_areas(files: list[BureauFile], own: OwnInputs) -> list[Issue]:
    """An area that neither a file nor the user's `areas` has a code for keeps its name in the latest table as its id."""
    done, issues = [file for file in files if file.has_codes], []
    changed = list({area: 0 for change in county_changes() for area in (change.old, *change.new)}.items())
    for file in sorted((file for file in files if not file.has_codes), key=lambda file: (-file.vintage, file.source)):
        others = sorted(done, key=lambda other: (not other.has_codes, abs(other.decade - file.decade), other.measure != file.measure))
        lists = [[(area, other.sizes[key]) for key, area in other.areas.items()] for other in others]
        waiting = {key: area for key, area in file.areas.items() if area.level in (COUNTY, PLACE)}
        ids: dict[str, str] = {}
        retyped = []
        if not any(other.has_codes and other.keys.keys() & {(area.state, area.level) for area in waiting.values()} for other in done):
            listed = _listed_ids(own, {area.state: area.state_name for area in waiting.values()})
            ids = {key: listed[_plain(key)] for key in waiting if _plain(key) in listed}
            waiting = {key: area for key, area in waiting.items() if key not in ids}
        for spelling, known in [(_plain, each) for each in (changed, *lists)] + [(_stem, each) for each in lists]:
            taken = set(ids.values())
            groups = _grouped(((area, size) for area, size in known if area.id not in taken), spelling) if waiting else {}
            for name, alike in _grouped(((area, file.sizes[key]) for key, area in waiting.items()), spelling).items():
                for area, other in _pairs(alike, groups.get(name, []), spelling is _stem) if spelling is _plain or name[1] == PLACE else []:
                    ids[area.id] = other.id
                    retyped += [f"{area.name} as {other.name}"] * (spelling is _stem)
                    del waiting[area.id]
        # A namesake that matched none must not pass for the one that has its id in another table.
        in_use = {area.id for known in lists for area, _ in known}
        ids |= {key: f"{key} #{file.vintage}" for key in waiting if key in in_use}
        file.areas = {key: replace(area, id=ids.get(key, area.id)) for key, area in file.areas.items()}
        done.append(file)
        if retyped:
            problem = f"Places that changed their kind are matched by the rest of their names and their size: {listing(retyped)}."
            issues.append(Issue("info", "assumed_area", file.source, problem, "Check that each is one place.", kind="inferred"))
    return issues
