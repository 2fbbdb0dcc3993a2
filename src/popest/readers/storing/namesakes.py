"""Tells apart the areas that would share an id though they lie under different top areas."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations

from popest.readers.model import Issue
from popest.readers.storing.comparing import own_text
from popest.readers.storing.listing import Listed, Listing

_ALIKE = 1.25  # how far apart two sheets' figures of one area may be

Sizes = dict[str, dict[str, tuple[float, float]]]  # by area and measure, its least and greatest


def _sizes(areas: Listing) -> Sizes:
    sizes: Sizes = defaultdict(dict)
    for sheet in areas.sheets:
        day = next((own_text(key) for key in sheet.keys if key.endswith("_date")), "''")
        rows = sheet.values(f"area_id, concat_ws(' ', {'indicator, ' * ('indicator' in sheet.keys)}measure) as named, {day} as day")
        sums: dict[tuple[str, str], list[float]] = defaultdict(lambda: [0, 0])
        for area_id, measure, least, most in sheet.ask(f"""
            select area_id, named, coalesce(min(total), 0), coalesce(max(total), 0)
            from (select area_id, named, day, sum(value) as total from ({rows}) group by all) group by all"""):
            for area in areas.chain(area_id):
                sums[area.area_id, measure][0] += least
                sums[area.area_id, measure][1] += most
        for (area_id, measure), (least, most) in sums.items():
            low, high = sizes[area_id].get(measure, (least, most))
            sizes[area_id][measure] = min(low, least), max(high, most)
    return sizes


def _of_sheets(own: Listing, other: Listing, sizes: dict[Listing, Sizes]) -> set[str]:
    """Two lists are of the same areas if most of the shorter's are alike in name and size, or one's top is like an area of the other."""
    ours, theirs = sizes[own], sizes[other]
    shared = ours.keys() & theirs.keys()
    alike = {
        area_id
        for area_id in shared
        if own.by_id[area_id].area_name.lower() == other.by_id[area_id].area_name.lower()
        and all(
            ours[area_id][name][0] <= _ALIKE * high and low <= _ALIKE * ours[area_id][name][1]
            for name, (low, high) in theirs[area_id].items()
            if name in ours[area_id]
        )
    }
    is_same = alike & {own.top, other.top} or 2 * len(alike) > min(len(ours), len(theirs)) - 1
    return set() if is_same else shared - {own.top}


def _of_the_table(own: Listing, used: set[str], listed: Listed) -> set[str]:
    """A listed area is the sheet's unless it lies elsewhere, and most of those beside it in the sheet are not listed."""
    ids, families = listed.ids(), defaultdict(set)
    for area_id in used - {own.top}:
        families[own.by_id[area_id].parent_id].add(area_id)
    few = (area_id for family in families.values() if 2 * len(family & ids) <= len(family) for area_id in family & ids)
    return {area_id for area_id in few if (above := listed.above(area_id)) and own.top.lower() not in above}


def tell_apart(listings: list[Listing], listed: Listed) -> Iterator[Issue]:
    """Each takes its top's name after its own."""
    if not listings[1:] and not listed.ids():
        return
    sizes = {each: _sizes(each) for each in listings}
    clashes = {each: _of_the_table(each, set(sizes[each]), listed) for each in listings}
    for own, other in permutations(listings, 2):
        if own.top.lower() != other.top.lower():
            clashes[own] |= {area_id for area_id in _of_sheets(own, other, sizes) if own.top.lower() not in listed.above(area_id)}
    for own, other in permutations(listings, 2):
        if own.top.lower() == other.top.lower():
            clashes[own] |= clashes[other] & sizes[own].keys()
    for own, found in clashes.items():
        if found:
            ids = {area_id: f"{area_id}, {own.top}" for area_id in sorted(found)}
            _rename(own, ids)
            problem = f"Areas elsewhere have the same ids, so these are named with their top: {'; '.join(list(ids.values())[:4])}."
            yield own.sheets[0].layout.inferred(problem)


def _rename(own: Listing, ids: dict[str, str]) -> None:
    areas = [
        replace(area, area_id=ids.get(area.area_id, area.area_id), parent_id=ids.get(area.parent_id or "", area.parent_id))
        for area in own.by_id.values()
    ]
    own.by_id.clear()
    own.by_id.update({area.area_id: area for area in areas})
    changes = own.sheets[0].reading.new_rows(["old", "new"])
    for pair in ids.items():
        changes.append(pair)
    changes.flush()
    for sheet in own.sheets:
        sheet.ask(f'update {sheet.relation} set area_id = changes."new" from {changes.relation} as changes where area_id = changes."old"')
