"""Settles which lines of a sheet are sums of others, so that nobody is counted twice."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

from popest.readers.describing.entries import FILE
from popest.readers.layout.area_labels import is_county
from popest.readers.layout.columns import Layout
from popest.readers.model import Issue, listing
from popest.readers.storing.comparing import Stored, settled_sum, verdict
from popest.readers.storing.listing import Listed, Listing
from popest.readers.storing.outline import Item, read_items, rewrite
from popest.readers.storing.runs import TINY, Match, Node, Search, compare

_SUM_WORDS = re.compile(r"incorporated( (areas?|places|cities))?|cities( and towns)?|towns|municipalities", re.I)


def _lists(items: list[Item]) -> list[list[Node]]:
    """Each parent's lines, and then each study's."""
    families: dict[tuple[str, ...], list[Node]] = defaultdict(list)
    for item in items:
        families[item.study_id, item.within].append(item)
    for item in items if any(item.within for item in items) else ():
        families[item.study_id,].append(item)
    return list(families.values())


def _sum_of(match: Match) -> str:
    names, lines = [part.name for part in match.parts], [part.line for part in match.parts]
    where = f"lines {min(lines)} to {max(lines)}" if lines[1:] else f"line {lines[0]}"
    return f'"{match.node.name}" is the sum of {listing(names, 4)} ({where})'


def _differences(match: Match) -> list[tuple[str, float, float, bool]]:
    return sorted(match.compared, key=lambda row: (row[3], -abs(row[1] - row[2])))


def _is_named(layout: Layout, node: Node) -> bool:
    return any(pattern.fits(node.name) for pattern in layout.entry.subtotals or ())


class Hierarchy:
    """Of a sheet that lists its own areas. A sum becomes its parts' parent, or is left out where they have one."""

    def __init__(self, stored: Stored, areas: Listing) -> None:
        self.stored, self.layout, self.areas = stored, stored.layout, areas
        self.items = read_items(stored, by_study=False)
        self.names = {item: area.area_name for item in self.items if (area := areas.by_id.get(item.area_id)) and item.role != "total"}
        self.keys: dict[Item, tuple[str, int]] = {}  # what another table of the same list knows each by
        turns = Counter[str]()
        for item, name in self.names.items():
            turns[item.area_id] += 1
            item.name, self.keys[item] = name, (item.area_id, turns[item.area_id])
        self.parents: dict[Item, Item] = {}
        self.left_out: set[Item] = set()

    def settle(self) -> Iterator[Issue]:
        yield from self._by_levels() if self.layout.entry.levels else ()
        heads = set(self.parents.values())
        leaves = [item for item in self.items if item not in heads and item not in self.left_out and item.role != "total"]
        self.left_out |= {item for item in leaves if item.role == "heading"}
        if early := [item for item in leaves if item.is_early and item not in self.left_out]:
            self.left_out.update(early)
            yield self.layout.inferred(f"{listing([item.name for item in early], 4)}: no figure is as late as any study, so left out.")
        if self.layout.entry.subtotals != []:
            yield from self._by_figures([item for item in self.items if item in self.names and item not in self.left_out], heads)
        self._store()

    def _by_levels(self) -> Iterator[Issue]:
        above: list[Item] = []
        beneath: dict[Item, list[Item]] = defaultdict(list)
        for item in self.items:
            above = [each for each in above if each.rank < item.rank]
            if above and item.role != "total":
                self.parents[item] = above[-1]
            for each in above:
                beneath[each].append(item)
            above.append(item)
        top = next((item for item in beneath if item.role == "total" and item.name.lower() == self.areas.top.lower()), None)
        if top and (outside := set(self.items) - {top, *beneath[top]}):
            self.left_out |= outside
            yield self.layout.inferred(f"{len(outside):,} areas do not stand beneath {top.name}, and are left out.")
        heads = set(self.parents.values())
        for head in (item for item in self.items if item in heads and item.role == "" and item not in self.left_out):
            match = compare(head, [item for item in beneath[head] if item not in heads and item.role != "total"])
            yield verdict(self.layout, f'The row "{head.name}"', head.line, _differences(match), is_strict=True)

    def _by_figures(self, items: list[Item], heads: set[Item]) -> Iterator[Issue]:
        """Lines that have a parent by the description are sought among their own siblings."""
        layout, roots = self.layout, [item for item in items if item not in self.parents or self.parents[item].role == "total"]
        families: dict[Item, list[Node]] = defaultdict(list)
        for item in (item for item in items if item in self.parents and self.parents[item].role != "total"):
            families[self.parents[item]].append(item)
        by_node: dict[Node, Item] = {item: item for item in items}

        def is_named(node: Node) -> bool:
            return by_node[node] not in heads and (_is_named(layout, node) or self.keys[by_node[node]] in self.areas.sums)

        def may_head(node: Node) -> bool:
            return is_county(node.name) or node.name.lower() == by_node[node].within or _SUM_WORDS.fullmatch(node.name) is not None

        search = Search(list(items), is_named, may_head)
        search.run([*families.values(), *_lists(roots)])
        for total in (item for item in self.items if item.role == "total" and item not in self.left_out):
            if search.doubts:
                search.witness(total, [item for item in roots if total.within in ("", item.within)])

        is_whole = len(search.roots(list(roots))) == 1
        for node, match in search.sums.items():
            item = by_node[node]
            is_parent = not (item.within or item in heads or (is_whole and node in search.roots(list(roots))))
            if item in heads:
                search.twice[node] = match
            elif is_parent:
                self.parents |= {by_node[part]: item for part in (*match.parts, *match.inner) if search.parents[part] is node}
            else:
                self.left_out.add(item)
            fate = "is made their parent" if is_parent else "is left out"
            yield settled_sum(layout, f"{_sum_of(match)}, and {fate}.", node.line)
            if not match.agrees:
                yield verdict(layout, f'The row "{node.name}"', node.line, _differences(match), is_strict=False)
        for item in (item for item in items if is_named(item) and item not in search.sums):
            self.left_out.add(item)
            problem = f'"{item.name}" is known as a subtotal and is left out, though no run of lines beside it adds up to it.'
            severity = "finding" if _is_named(layout, item) else "question"
            yield layout.as_read(severity, "total_row", problem, "Look for a part that is missing.", item.line, item.name)
        for pattern in layout.entry.subtotals or ():
            if not any(pattern.fits(item.name) for item in self.items):
                raise layout.entry.fault(f"No row of {layout.sheet.source} has this name.", "Correct it, or remove it.", pattern)
        self.areas.sums |= {self.keys[by_node[node]] for node in search.sums}
        doubts = [match for node, match in search.doubts.items() if node not in heads and self.keys[by_node[node]] not in self.areas.parts]
        yield from self._report(search, [] if layout.entry.subtotals else doubts, search.roots(list(roots)))
        self.areas.parts |= {self.keys[item] for item in items if item not in search.sums}

    def _report(self, search: Search, doubts: list[Match], roots: list[Node]) -> Iterator[Issue]:
        layout = self.layout
        totals = [item for item in self.items if item.role == "total" and item not in self.left_out]
        halves = search.halves(totals[0] if len(totals) == 1 else None)
        for match in (*search.twice.values(), *halves):
            problem = f"{_sum_of(match)}{', and again of other lines' * (match not in halves)}, so all would be counted twice."
            yield layout.as_read("error", "total_row", problem, f"Leave out one of the two lists, with skip in {FILE}.", match.node.line)
        several = [match for match in doubts if match.is_exact and not match.is_single]
        are_many = 5 * sum(match.node.size for match in several) > sum(node.size for node in roots)
        # Of two equal lines, that one is asked about which stands where the sheet's other sums do.
        sides = {match.heads for match in search.sums.values() if not match.is_single}
        names = Counter(match.node.name.lower() for match in (*search.sums.values(), *several))
        remedy = f"In {FILE}, name the lines that are sums under subtotals, or add subtotals: none."
        for match in sorted(doubts, key=lambda match: match.node.line):
            is_plain, is_unlikely = match in several, match.chance * search.trials < 0.05
            if is_plain:
                is_asked = are_many or match.chance_if_exact * search.trials < 0.5
            elif match.is_single:
                is_asked = match.is_exact and (match.heads in sides or (is_unlikely and not sides and not match.heads))
            else:
                is_asked = is_unlikely
            is_asked = is_asked or names[match.node.name.lower()] > is_plain
            if (is_asked or is_plain) and match.node.size >= TINY:
                how = "" if match.is_exact else ", or nearly"
                problem = f"{_sum_of(match)}{how}. It is read as an area, so if that is no chance its people are counted twice."
                yield layout.as_read("question" if is_asked else "finding", "total_row", problem, remedy, match.node.line, match.node.name)

    def _store(self) -> None:
        """Namesakes under different parents take their parents' ids after their own."""
        areas, heads = self.areas, set(self.parents.values())
        kept = [item for item in self.names if item not in self.left_out]
        namesakes: dict[str, list[Item]] = defaultdict(list)
        for item in kept:
            namesakes[item.area_id].append(item)
        given, ids = dict(areas.by_id), dict[Item, str]()

        def id_of(item: Item) -> str:
            if item.role == "total":
                return item.alone or areas.top
            if item not in ids:
                parent = self.parents.get(item)
                while parent in self.left_out:
                    parent = self.parents.get(parent)
                area, alike = given[item.area_id], namesakes[item.area_id]
                parent_id = id_of(parent) if parent else area.parent_id
                # Which row is whose can be told only if each stands on every date.
                is_apart = alike[1:] and len({len(each.lines) for each in alike if each.role == ""}) < 2 and parent_id != areas.top
                is_apart = is_apart or area.parent_id not in (parent_id, areas.top)  # in an earlier sheet
                ids[item] = f"{item.area_id}, {parent_id}" if is_apart and parent else item.area_id
                level = item.kind.lower() or (("county" if is_county(item.name) else None) if item in heads else area.level)
                areas.place(replace(area, area_id=ids[item], parent_id=parent_id, level=level))
            return ids[item]

        changed: dict[Item, str | None] = {item: id_of(item) for item in kept if id_of(item) != item.area_id}
        rewrite(self.stored, changed | dict.fromkeys(self.left_out | {item for item in heads if item.role != "total"}))


def among_listed(stored: Stored, listed: Listed) -> Iterator[Issue]:
    """Of a sheet whose areas are listed elsewhere. That hierarchy stands, so only a certain sum is heeded."""
    layout = stored.layout
    if layout.entry.subtotals == [] or "build_id" in layout.header.headings:
        return
    items = [item for item in read_items(stored, by_study=True) if item.role == "" and not listed.is_parent(item.study_id, item.name)]
    search = Search(list(items), lambda node: _is_named(layout, node), may_head=lambda _: False)
    search.run(_lists(items))
    left_out: dict[Item, str | None] = {}
    for item in (item for item in items if item in search.sums):
        match = search.sums[item]
        family, families = listed.family(item.study_id, item.name), {listed.family(item.study_id, part.name) for part in match.parts}
        words = set(re.findall(r"\w+", item.name.lower().lstrip("0")))
        if _is_named(layout, item) or (family is None and any(families) and not words & listed.words_of_parents):
            left_out[item] = None
            yield settled_sum(layout, f"{_sum_of(match)}, and is left out.", item.line)
        elif family and families == {family} and not match.is_single:
            problem = f"{_sum_of(match)}, but is listed beside them, so its people would be counted twice."
            remedy = f"Make it their parent in areas. If it is no sum, add subtotals: none for this sheet in {FILE}."
            yield layout.as_read("error", "total_row", problem, remedy, item.line)
    rewrite(stored, left_out)
