"""Checks a sheet's total rows and columns against the figures that they sum, and then leaves them out."""

from itertools import groupby
from typing import Any

import duckdb

from popest.database import literal
from popest.project import definitions
from popest.readers.describing.entries import FILE
from popest.readers.layout.area_labels import ALSO
from popest.readers.layout.columns import Layout
from popest.readers.layout.heading_words import figure_columns
from popest.readers.model import Issue
from popest.readers.storing.reading import Rows

# Where a sheet also gives the hierarchy, its totals are the only sign of a subtotal that was taken for an area.
_MOST_SHARE_OUT = 0.01
_CELL_TEXT = f"split_part(area_id, chr({ord(ALSO)}), 1)"

# Each total beside the sums that it could be of. `rows` has every figure, and `listed` the areas' ids and names.
_AREA_SUMS = """
with numbered as (
    select *, count(distinct case when role = 'total' then line end) over (order by line) as run
    from (select distinct line, role from rows)
),
parts as (
    select rows.*, numbered.run, lower(name) in (select name from listed where is_parent) as is_parent
    from rows join numbered using (line, role)
    where role = '' or role = 'parent' and within not in (select within from rows where role = '')
),
whole as (select cell, sum(value) as sum, sum(value) filter (is_parent) as parents from parts group by all),
groups as (select cell, within, sum(value) as sum from parts where within != '' group by all),
runs as (select cell, run, sum(value) as sum from parts group by all)
select
    line, name, rows.cell, value, coalesce(groups.sum, whole.sum, 0) as sum,
    coalesce(list_min([
        abs(value - part) for part in [groups.sum, whole.sum, whole.parents, whole.sum - whole.parents, above.sum, below.sum]
    ]), abs(value)) < 0.5 as agrees
from rows
join numbered using (line, role)
left join whole on rows.cell = whole.cell
left join groups on rows.cell = groups.cell and rows.within = groups.within
left join runs as above on rows.cell = above.cell and numbered.run - 1 = above.run
left join runs as below on rows.cell = below.cell and numbered.run = below.run
where role = 'total' and value is not null
order by line, agrees, abs(value - coalesce(groups.sum, whole.sum, 0)) desc, rows.cell
"""


# The areas that are, in every figure, the sum of the others with their parent, or of all the others.
_SUMS_AMONG_AREAS = """
select min(line), name
from (
    select
        *,
        count(*) over siblings > 2 and abs(2 * value - sum(value) over siblings) < 0.5
        or count(*) over everyone > 2 and abs(2 * value - sum(value) over everyone) < 0.5 as is_sum
    from rows
    window siblings as (partition by cell, within), everyone as (partition by cell)
)
group by name
having bool_and(is_sum) and max(value) >= 100
"""


def _number(column: str, is_comma_decimal: bool) -> str:
    """A rough reading, good for a comparison. Staging makes the strict one."""
    plain = f"translate({column}, ',(). ', '.-')" if is_comma_decimal else f"translate({column}, '(), ', '-')"
    return f"try_cast(case when {column} ilike '%e%' then {column} else {plain} end as double)"


class Totals:
    """`listed` is a query for every area's id and name in lower case, as name, and whether it is_parent."""

    def __init__(self, layout: Layout, rows: Rows, listed: str) -> None:
        self.layout, self.relation, self.listed = layout, rows.relation, listed
        self.cursor: duckdb.DuckDBPyConnection = rows.cursor
        self.figures = [column for column in rows.columns if column in figure_columns(layout.table)]
        self.keys = [
            column for column in rows.columns if column in layout.table.types and column not in {*self.figures, *layout.table.stated}
        ]
        self.has_labels = "role" in rows.columns

    def _values(self, query: str) -> list[Any]:
        return self.cursor.execute(query).fetchall()

    def _with_rows(self, query: str, figures: str, is_comma_decimal: bool) -> str:
        each = " union all ".join(figures.format(name=name, value=_number(name, is_comma_decimal)) for name in self.figures)
        return f"with rows as ({each}), listed as ({self.listed}) from ({query})"

    def _closest(self, query: str, figures: str) -> list[Any]:
        """The comparison, whose last column is `agrees`, with whichever decimal mark leaves fewer differences."""
        results = []
        for is_comma_decimal in (False, True):
            results.append(self._values(self._with_rows(query, figures, is_comma_decimal)))
            if all(row[-1] for row in results[-1]):
                break
        return min(results, key=lambda rows: sum(not row[-1] for row in rows))

    def _by_area(self) -> str:
        """A total is compared within the columns that it fills."""
        blank = f"from {self.relation} where role = 'total' and {{}} is null limit 1"
        keys = [key for key in self.keys if key != "area_id" and not self._values(blank.format(key))]
        cell = f"concat_ws(', ', '{{name}}', {', '.join([*keys, 'null'])})"
        return (
            f"select source_line::int as line, {_CELL_TEXT} as name, role, within, {cell} as cell, {{value}} as value from {self.relation}"
        )

    def among_areas(self) -> list[Issue]:
        """A total that nothing marks as one would be listed as an area, and its people counted twice."""
        remedy = f"Leave it out with skip in {FILE}; or if it is the top area, give top its name."
        problem = '"{}" is the sum of the areas beside it, but would be listed as one of them.'
        found = self._values(self._with_rows(_SUMS_AMONG_AREAS, self._by_area(), is_comma_decimal=False))
        return [self.layout.as_read("error", "total_row", problem.format(name), remedy, line) for line, name in found]

    def of_areas(self) -> list[Issue]:
        relation, is_listing = self.relation, bool(self.layout.entry.top)
        if not self.has_labels or not self.figures or not self._values(f"from {relation} where role = 'total' limit 1"):
            return []
        if not is_listing:  # a listed area may be called anything
            self.cursor.execute(
                f"update {relation} set role = '' where role = 'total' and lower({_CELL_TEXT}) in (select name from ({self.listed}))"
            )
        # A total with nothing beneath it is its area's own figure.
        issues = []
        for alone in (
            f"within != '' and within not in (select within from {relation} where role != 'total')",
            f"within = '' and not exists (from {relation} where role != 'total')",
        ):
            own = f"role = 'total' and {alone}"
            for line, name, area in self._values(
                f"select distinct source_line::int, area_id, alone from {relation} where {own} and alone != ''"
            ):
                issues.append(self.layout.inferred(f'"{name}" has nothing beneath it, and is read as {area.split(ALSO)[0]}.', line))
            self.cursor.execute(f"update {relation} set role = '', area_id = coalesce(nullif(alone, ''), area_id) where {own}")

        for (line, name), group in groupby(self._closest(_AREA_SUMS, self._by_area()), key=lambda row: row[:2]):
            issues.append(self._verdict(f'The row "{name}"', line, [row[2:] for row in group], is_strict=is_listing))
        self.cursor.execute(f"delete from {relation} where role = 'total'")
        return issues

    def of_characteristics(self) -> list[Issue]:
        """Figures for both sexes or all ages, beside those that they sum. An indicator's total is a row in its own right."""
        names = [name for name in definitions().characteristics() if name in self.keys]
        if not names or "population" not in self.figures:
            return []
        words = ", ".join(map(literal, definitions().total_words()))
        is_total = {name: f"coalesce(lower({name}) in ({words}), false)" for name in names}
        patterns = {
            tuple(name for name, flag in zip(names, flags, strict=True) if flag)
            for flags in self._values(f"select distinct {', '.join(is_total.values())} from {self.relation}")
        }
        finest = min(patterns, key=len, default=())
        issues = []
        for pattern in sorted(pattern for pattern in patterns if set(pattern) > set(finest)):
            own, parts = (" and ".join(f"{test} = {name in each}" for name, test in is_total.items()) for each in (pattern, finest))
            cell = f"concat_ws(', ', {', '.join(key if key != 'area_id' else _CELL_TEXT for key in self.keys if key not in pattern)})"
            key = f"concat_ws(chr(31), {', '.join(key for key in self.keys if key not in pattern)})"
            figures = f"select source_line::int as line, {own} as is_total, {key} as key, {cell} as cell, {{value}} as value "
            figures += f"from {self.relation} where {own} or {parts}"
            compared = self._closest(
                "select line, cell, value, sum, abs(value - sum) < 0.5 as agrees from rows "
                "join (select key, coalesce(sum(value), 0) as sum from rows where not is_total group by key) using (key) "
                "where is_total and value is not null qualify row_number() over (order by agrees, line) <= 1000 order by agrees, line",
                figures,
            )
            if compared:
                what = f"The total over {' and '.join(name for name in pattern if name not in finest)}"
                issues.append(self._verdict(what, compared[0][0], [row[1:] for row in compared], is_strict=False))
            self.cursor.execute(f"delete from {self.relation} where {own} and {key} in (select {key} from {self.relation} where {parts})")
        return issues

    def _verdict(self, what: str, line: int, compared: list[Any], is_strict: bool) -> Issue:
        """`compared` has cell, value, sum and agrees, the worst first."""
        wrong = [row for row in compared if not row[-1]]
        if not wrong:
            problem = f"{what} equals the sum of its parts, and is left out."
            return self.layout.as_read("info", "total_row", problem, "Nothing need be done: popest makes its own sums.", line)
        cell, value, total, _ = wrong[0]
        others = f" It differs in {len(wrong) - 1:,} more." if wrong[1:] else ""
        problem = f"{what} has {value:,.0f} for {cell}, but its parts add up to {total:,.0f}.{others} It is left out."
        remedy = f"Look for a part that is missing, or a subtotal taken for an area; skip in {FILE} leaves a row out."
        remedy += " If it is an area that shares the top's name, give top another." * (
            what.lower() == f'the row "{self.layout.entry.top}"'.lower()
        )
        is_error = is_strict and any(abs(value - total) > _MOST_SHARE_OUT * abs(value) for _, value, total, _ in wrong)
        return self.layout.as_read("error" if is_error else "warning", "total_row", problem, remedy, line)
