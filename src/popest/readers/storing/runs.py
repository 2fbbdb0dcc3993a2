"""Finds the lines that are sums of the lines beside them, from their figures alone, and how likely each match is by chance."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate, pairwise

CERTAIN = 1e-4  # the most sheets, of one, in which a match so good may be expected by chance
TINY = 100  # a doubtful match of figures below this is passed over
_LIKELY = 0.01  # the most chance of a match that stands just where a sum would
_MOST_WAYS = 64
_MOST_STRANGERS = 10  # the lines of a run that have figures, but none in a cell that its sum has
_MOST_STEPS = 500_000  # of the search for runs that stand apart from their sums
_ROUNDING = 0.005  # the largest share of a sum that the rounding of its parts may explain

Figures = dict[str, float]  # by cell


@dataclass(eq=False)
class Node:
    name: str
    line: int
    figures: Figures = field(default_factory=dict)

    @cached_property
    def size(self) -> float:
        """Asked for only once the figures are in."""
        return max(self.figures.values(), default=0)


@dataclass(eq=False)
class Match:
    node: Node
    parts: list[Node]
    compared: list[tuple[str, float, float, bool]]  # cell, value, sum, and whether they agree but for rounding
    chance: float
    chance_if_exact: float  # were the figures not round ones
    inner: tuple[Node, ...] = ()  # the lines among the parts that must be sums too, for this to hold
    heads: bool | None = None  # whether it stands above its parts

    @property
    def agrees(self) -> bool:
        return all(row[3] for row in self.compared)

    @property
    def is_exact(self) -> bool:
        return all(abs(value - total) < 0.5 for _, value, total, _ in self.compared)

    @property
    def is_single(self) -> bool:
        return sum(part.size > 0 for part in self.parts) < 2


def _step(values: Iterable[float]) -> int:
    """The power of ten to which these are rounded."""
    digits = str(math.gcd(*map(round, values)) or 1)
    return int(10 ** (len(digits) - len(digits.rstrip("0"))))


def _chances(rows: list[list[float]]) -> tuple[float, float]:
    """Each row has a cell's sum and then its parts. One cell counts in full, and each other as far as the parts' shares changed."""
    count = max(sum(map(bool, row[1:])) for row in rows)
    widths = [(math.gcd(*map(round, row)) if count > 1 else _step(row)) + 2 * abs(row[0] - sum(row[1:])) for row in rows]
    chance = min(1, max(max(width, 1) * count / row[0] for width, row in zip(widths, rows, strict=True)))
    if_exact = min(1, count / min(row[0] for row in rows))
    seen = set()
    for before, after in pairwise(rows):
        changes = tuple(new - old for old, new in zip(before, after, strict=True))
        growth = after[0] / before[0] if count > 1 else 1
        spread = sum(abs(new - old * growth) for old, new in zip(before[1:], after[1:], strict=True))
        if changes not in seen and spread > count + 1:
            chance *= min(1, (_step(changes) + 2 * abs(after[0] - sum(after[1:]))) / spread)
            if_exact /= spread
        seen.add(changes)
    return chance, if_exact


def compare(node: Node, parts: list[Node]) -> Match:
    """In the cells where any part has a figure."""
    compared, agreeing = [], []
    for cell, value in sorted(node.figures.items()):
        if any(cell in part.figures for part in parts):
            row = [value, *(part.figures.get(cell, 0) for part in parts)]
            total = sum(row[1:])
            slack = min(_step(row) * math.sqrt(len(parts)), _ROUNDING * value) if parts[1:] else 0
            compared.append((cell, value, total, abs(value - total) < 0.5 or abs(value - total) <= slack))
            agreeing += [row] * (compared[-1][3] and value > 0)
    return Match(node, parts, compared, *(_chances(agreeing) if agreeing else (1, 1)))


def _rules_out(value: float | None, total: float) -> bool:
    """Whether a line's figure is further from a sum than any rounding explains."""
    return value is not None and total > 0 and abs(value - total) > max(0.5, _ROUNDING * value)


def _is_match(match: Match) -> bool:
    """A sum with a slip in a few of its figures is still a sum."""
    agreeing = sum(agrees for _, value, _, agrees in match.compared if value > 0)
    return agreeing > 0 and 3 * agreeing >= 2 * sum(value > 0 for _, value, _, _ in match.compared)


class Search:
    """`sums` are certain, and `doubts` are not. `twice` has those that are the sums of two sets of lines."""

    def __init__(self, nodes: list[Node], is_named: Callable[[Node], bool], may_head: Callable[[Node], bool]) -> None:
        """A line that `is_named` is known to be a sum. One that `may_head` is named like one, so an exact match is enough."""
        self.is_named, self.may_head, self.trials = is_named, may_head, 2 * len(nodes)
        self.sums: dict[Node, Match] = {}
        self.doubts: dict[Node, Match] = {}
        self.twice: dict[Node, Match] = {}
        self._halved: list[Match] = []
        self.parents: dict[Node, Node] = {}
        self._takes_singles = False
        self._filled = Counter(cell for node in nodes for cell in node.figures)
        self._fullest = max(self._filled, key=lambda cell: (self._filled[cell], cell), default="")
        self._steps = {cell: _step(node.figures.get(cell, 0) for node in nodes) for cell in self._filled}

    def roots(self, nodes: list[Node]) -> list[Node]:
        return [node for node in nodes if node not in self.parents]

    def run(self, lists: list[list[Node]]) -> None:
        """Each list is of lines that stand together. Sums of several are settled before a line that equals one other."""
        has_heads = any(self.may_head(node) for nodes in lists for node in nodes)
        for self._takes_singles in (False, True) if has_heads else (False,):
            found = None
            while found != (found := len(self.sums)):
                for nodes in lists:
                    self._sweep(self.roots(nodes)[::-1], heads=True)
                    self._sweep(self.roots(nodes), heads=False)
                    self._of_all(self.roots(nodes))
                if found == len(self.sums):
                    for nodes in lists:
                        self._afar(self.roots(nodes))
        self._halved = [match for nodes in lists if (match := self._halves(self.roots(nodes)))]

    def halves(self, total: Node | None = None) -> list[Match]:
        """Where a list's first lines together are the sum of the rest, for certain or by the sheet's one total."""
        return [match for match in self._halved if match.chance < CERTAIN or (total and _is_match(compare(total, match.parts)))]

    def witness(self, total: Node, nodes: list[Node]) -> None:
        """A stated total shows whether the doubtful lines among those that it is of are sums."""
        roots = self.roots(nodes)
        doubts = [self.doubts[node] for node in roots if node in self.doubts]
        sums = [match for match in doubts if not match.is_single or match.parts[0] not in self.doubts or match.heads]
        for without in ([], sums) if doubts else ():
            match = compare(total, [node for node in roots if all(node is not each.node for each in without)])
            if match.compared and match.agrees:
                for each in sorted(without, key=lambda each: len(each.parts) + len(each.inner)):
                    self._accept(each)
                for each in doubts:
                    self.doubts.pop(each.node, None)
                return

    def _is_certain(self, match: Match) -> bool:
        is_likely = match.is_exact and self.may_head(match.node) and not any(map(self.may_head, match.parts))
        if match.is_single:
            return self.is_named(match.node) or (self._takes_singles and is_likely)
        return self.is_named(match.node) or is_likely or (match.agrees and match.chance * self.trials < CERTAIN)

    def _accept(self, match: Match) -> None:
        for node in reversed(match.inner):
            if node in self.doubts:
                self._accept(self.doubts[node])
        self.sums[match.node] = match
        unsettled = self._reaching_out(match)
        for node in (*match.parts, *match.inner):
            self.parents.setdefault(node, match.node)
            if node not in unsettled:
                self.doubts.pop(node, None)
        self.doubts.pop(match.node, None)

    def _reaching_out(self, match: Match) -> list[Node]:
        """The doubtful parts whose own parts lie beyond the run. The sum holds whether or not they are sums."""
        run = {*match.parts, *match.inner, match.node}
        return [node for node in match.parts if node in self.doubts and not run >= set(self.doubts[node].parts)]

    def _is_cut_short(self, match: Match) -> bool:
        return any(self.doubts[node].chance < _LIKELY and not self.doubts[node].is_single for node in self._reaching_out(match))

    def _weigh(self, match: Match) -> bool:
        """Whether it is taken for a sum."""
        node = match.node
        if node in self.sums:
            if not match.is_single and match.agrees and match.chance * self.trials < 1:
                self.twice[node] = match
        elif self._is_certain(match):
            self._accept(match)
            return True
        elif node not in self.doubts or (match.is_single, match.chance) < (self.doubts[node].is_single, self.doubts[node].chance):
            self.doubts[node] = match
        return False

    def _sweep(self, nodes: list[Node], heads: bool) -> None:
        """Each line against the run that ends just before it."""
        before: list[Node] = []
        for node in nodes:
            matches = list(self._runs(node, before, heads))
            match = min(matches, key=lambda match: (not match.agrees, not match.is_exact, self._is_cut_short(match)), default=None)
            if match and self._weigh(match):
                del before[-len(match.parts) - len(match.inner) :]
            before.append(node)

    def _runs(self, node: Node, before: list[Node], heads: bool) -> Iterator[Match]:
        """The run is sought by the line's two best-filled cells. A doubtful line in it is tried both as a part and as a sum."""
        for cell in sorted((cell for cell, value in node.figures.items() if value > 0), key=lambda cell: (-self._filled[cell], cell))[:2]:
            target = node.figures[cell]
            ways: list[tuple[float, tuple[Node, ...]]] = [(0, ())]
            strangers = 0
            for count, other in enumerate(reversed(before), 1):
                strangers += bool(other.size) and node.figures.keys().isdisjoint(other.figures)
                slack = max(0.5, min(self._steps[cell] * math.sqrt(count), _ROUNDING * target))
                doubt, value = self.doubts.get(other), other.figures.get(cell, 0)
                is_optional = doubt is not None and (doubt.heads == heads or not doubt.is_single)
                added = [(total + value, inner) for total, inner in ways if total + value <= target + slack]
                ways = (added + [(total, (*inner, other)) for total, inner in ways if is_optional])[:_MOST_WAYS]
                if not ways or strangers > _MOST_STRANGERS:
                    break
                for total, inner in added if other.size else ():
                    run = before[-count:] if abs(total - target) <= slack else []
                    if run and all(set(self.doubts[each].parts) <= set(run) for each in inner):
                        match = compare(node, sorted((each for each in run if each not in inner), key=lambda each: each.line))
                        match.inner, match.heads, match.chance = inner, heads, min(1, match.chance * len(ways))
                        if _is_match(match):
                            yield match
                            if match.is_exact and not self._is_cut_short(match):
                                return

    def _of_all(self, nodes: list[Node]) -> None:
        """In a list that is sorted by name, the sum of all the others may stand anywhere."""
        largest = max(nodes, key=lambda node: sum(node.figures.values()), default=None)
        if largest and len(nodes) > 2 and largest not in self.sums:
            match = compare(largest, [node for node in nodes if node is not largest])
            if _is_match(match) and not match.is_single:
                self._weigh(match)

    def _afar(self, nodes: list[Node]) -> None:
        """A run that other lines part from its sum. There are many such runs, so only a close match that is unlikely counts."""
        waiting = sorted((node for node in nodes if node not in self.sums and node not in self.doubts), key=lambda node: -node.size)
        cell = self._fullest
        places: dict[int, list[int]] = defaultdict(list)  # where the running total has each value
        cells = {cell, *(other for other, _ in self._filled.most_common(4))}
        running = {other: list(accumulate((node.figures.get(other, 0) for node in nodes), initial=0)) for other in cells}
        for place, total in enumerate(running[cell]):
            places[round(total)].append(place)
        for node in waiting[: _MOST_STEPS // max(len(nodes), 1)]:
            if node in self.parents or not (target := round(node.figures.get(cell, 0))):
                continue
            for total in sorted(places.keys() & map(target.__add__, places)):
                start, end = places[total - target][-1], places[total][0]
                if any(_rules_out(node.figures.get(other), totals[end] - totals[start]) for other, totals in running.items()):
                    continue
                run = nodes[start:end]
                if run[1:] and node not in run and not any(each in self.parents for each in run):
                    match = compare(node, run)
                    match.chance, match.chance_if_exact = match.chance * len(nodes), match.chance_if_exact * len(nodes)
                    if match.agrees and not match.is_single and match.chance * self.trials < _LIKELY and self._weigh(match):
                        break

    def _halves(self, nodes: list[Node]) -> Match | None:
        """Regions and then their states, in any order, are the same people twice."""
        cell = self._fullest
        sums = list(accumulate(node.figures.get(cell, 0) for node in nodes))
        for count in (count for count in range(2, len(nodes) - 1) if abs(2 * sums[count - 1] - sums[-1]) < 0.5):
            first = Node(f"{nodes[0].name} to {nodes[count - 1].name}", nodes[0].line, defaultdict(float))
            for node in nodes[:count]:
                for name, value in node.figures.items():
                    first.figures[name] += value
            match = compare(first, nodes[count:])
            if match.agrees and not match.is_single:
                return match
        return None
