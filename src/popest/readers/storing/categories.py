"""Leaves out the totals over sex, age, race, origin or residence that stand beside their parts, known by their words or figures."""

from collections.abc import Iterator

from popest.database import literal
from popest.project import definitions, is_miss
from popest.readers.describing.entries import FILE
from popest.readers.model import Issue, listing
from popest.readers.storing.comparing import Stored, own_text, settled_sum, verdict
from popest.readers.storing.runs import Node, Search

_CELLS_COMPARED = 100


def _is_total(name: str) -> str:
    words = definitions().total_words(name != "residence")
    return f"coalesce(lower({name}) in ({', '.join(map(literal, words))}), false)"


def leave_out_totals(stored: Stored) -> Iterator[Issue]:
    """An indicator's total is a row in its own right."""
    names = [name for name in definitions().characteristics() if name in stored.keys]
    if names and "population" in stored.figures and "build_id" not in stored.layout.header.headings:
        for name in names:
            yield from _by_figures(stored, name)
        yield from _by_words(stored, names)


def _by_figures(stored: Stored, name: str) -> Iterator[Issue]:
    """Only what is certain is acted on. chk_popest__cell_sums reports the rest, from whichever door it came."""
    key = f"concat_ws(chr(31), {', '.join(key for key in stored.keys if key != name)})"
    rows = stored.values(f"{name} as label, source_line::int as line, {key} as cell", f"{name} is not null and not {_is_total(name)}")
    nodes: dict[str, Node] = {}
    for label, line, cell, value in stored.ask(f"""
        with rows as ({rows})
        select label, min(min(line)) over (partition by label), cell, sum(value) from rows
        where value is not null and cell in (select cell from rows group by cell order by sum(value) desc, cell limit {_CELLS_COMPARED})
        group by label, cell order by all"""):
        nodes.setdefault(label, Node(label, line)).figures[cell] = value
    across = [each.facts.get(name) for each in stored.layout.across.values()]
    ordered = sorted(nodes.values(), key=lambda node: (across.index(node.name) if node.name in across else 0, node.line))
    search = Search(ordered, is_named=lambda _: False, may_head=lambda _: False)
    search.run([ordered] if stored.layout.entry.subtotals != [] else [])
    for match in (*search.halves(), *search.twice.values()):
        problem = f"The {name} labels {listing([part.name for part in match.parts], 5)} divide anew people whom other labels have."
        yield stored.layout.as_read("error", "total_row", problem, f"Leave out one of the two sets, with skip in {FILE}.", match.node.line)
    for node, match in search.sums.items():
        if match.is_single:
            continue
        own = f"{name} = {literal(node.name)}"
        if search.roots(ordered) == [node] and not stored.ask(f"from {stored.relation} where {_is_total(name)} limit 1"):
            stored.ask(f"update {stored.relation} set {name} = 'Total' where {own}")
        else:
            stored.ask(f"delete from {stored.relation} where {own} and {key} in (select {key} from {stored.relation} where not {own})")
        problem = f'The {name} "{node.name}" is the sum of {listing([part.name for part in match.parts], 5)}, and is left out.'
        yield settled_sum(stored.layout, problem, node.line)


def _by_words(stored: Stored, names: list[str]) -> Iterator[Issue]:
    is_total = {name: _is_total(name) for name in names}
    patterns = {
        tuple(name for name, flag in zip(names, flags, strict=True) if flag)
        for flags in stored.ask(f"select distinct {', '.join(is_total.values())} from {stored.relation}")
    }
    finest = min(patterns, key=len, default=())
    for pattern in sorted(pattern for pattern in patterns if set(pattern) > set(finest)):
        own, parts = (" and ".join(f"{test} = {name in each}" for name, test in is_total.items()) for each in (pattern, finest))
        keys = [key for key in stored.keys if key not in pattern]
        cell, key = f"concat_ws(', ', {', '.join(map(own_text, keys))})", f"concat_ws(chr(31), {', '.join(keys)})"
        rows = stored.values(f"source_line::int as line, {own} as is_total, {key} as key, {cell} as cell", f"{own} or {parts}")
        compared = stored.ask(f"""
            with rows as ({rows})
            select line, cell, value, sum, abs(value - sum) < 0.5 as agrees from rows
            join (select key, coalesce(sum(value), 0) as sum from rows where not is_total group by key) using (key)
            where is_total and value is not null order by agrees, sum - value desc, line limit 1000""")
        if compared:
            what = f"The total over {' and '.join(name for name in pattern if name not in finest)}"
            overlap = any(parts > total and is_miss(total, parts) for _, _, total, parts, _ in compared)
            yield verdict(stored.layout, what, compared[0][0], [row[1:] for row in compared], is_strict=overlap)
        stored.ask(f"delete from {stored.relation} where {own} and {key} in (select {key} from {stored.relation} where {parts})")
