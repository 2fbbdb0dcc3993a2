"""Checks the rows that a sheet calls totals against the areas that they sum, and then leaves them out."""

from collections.abc import Callable
from itertools import groupby

from popest.database import literal
from popest.readers.model import ALSO, Issue, listing
from popest.readers.storing.comparing import Stored, own_text, verdict
from popest.readers.storing.listing import Listed

_NAME = own_text("area_id")

# Each total beside the sums that it could be of. `rows` has every figure.
_AREA_SUMS = """
with numbered as (
    select *, count(distinct case when role = 'total' then line end) over (order by line) as run
    from (select distinct line, role from rows)
),
parts as (
    select rows.*, numbered.run
    from rows join numbered using (line, role)
    where role = '' or role = 'parent' and within not in (select within from rows where role = '')
),
whole as (select cell, sum(value) as sum, sum(value) filter (is_parent) as parents from parts group by all),
groups as (select cell, within, sum(value) as sum from parts where within != '' group by all),
runs as (select cell, run, sum(value) as sum from parts group by all),
-- A total that has a name of its own may be of any run of lines that ends or begins beside it.
running as (
    select cell, line, is_named, value, sum(value * (role != 'total')::int) over (partition by cell order by line) as so_far
    from (from rows where role = 'total' union all by name from parts)
),
ends as (select distinct cell, round(so_far) as so_far from running),
beside as (
    select line, cell from running, (values (-1), (1)) as ways (way)
    where is_named and (cell, round(so_far + way * value)) in (from ends)
)
select
    line, name, rows.cell, value, coalesce(groups.sum, whole.sum) as sum,
    list_min([
        abs(value - part) for part in [groups.sum, whole.sum, whole.parents, whole.sum - whole.parents]
            || case when not is_top then [above.sum, below.sum] else [] end
    ]) < 0.5 or (line, rows.cell) in (from beside) as agrees
from rows
join numbered using (line, role)
left join whole on rows.cell = whole.cell
left join groups on rows.cell = groups.cell and rows.within = groups.within
left join runs as above on rows.cell = above.cell and numbered.run - 1 = above.run
left join runs as below on rows.cell = below.cell and numbered.run = below.run
where role = 'total' and value is not null
order by line, agrees, abs(value - coalesce(groups.sum, whole.sum)) desc, rows.cell
"""


class Totals:
    def __init__(self, stored: Stored, listed: Listed) -> None:
        self.stored, self.layout, self.listed = stored, stored.layout, listed

    def _has_any(self) -> bool:
        stored = self.stored
        return "role" in stored.columns and bool(stored.figures and stored.ask(f"from {stored.relation} where role = 'total' limit 1"))

    def _lines_where(self, test: Callable[[str, str], bool], role: str) -> str:
        """A condition for the lines of that role whose study and name pass the test."""
        stored = self.stored
        area = f"[{stored.study}, {_NAME}]"
        found = stored.ask(f"select distinct {area} from {stored.relation} where role = '{role}' and area_id is not null")
        passed = [f"[{literal(study_id)}, {literal(name)}]" for ((study_id, name),) in found if test(study_id, name)]
        return f"role = '{role}' and {area} in ({', '.join(passed)})" if passed else "false"

    def keep_lone(self) -> list[Issue]:
        """A total with nothing beneath it is its area's own figure."""
        if not self._has_any():
            return []
        relation, ask, issues = self.stored.relation, self.stored.ask, []
        if not self.layout.entry.top:  # a listed area may be called anything
            ask(f"update {relation} set role = '' where {self._lines_where(self.listed.has, 'total')}")
        for alone in (
            f"within != '' and within not in (select within from {relation} where role != 'total')",
            f"within = '' and not exists (from {relation} where role != 'total')",
        ):
            own = f"role = 'total' and {alone}"
            for line, name, area in ask(f"select distinct source_line::int, area_id, alone from {relation} where {own} and alone != ''"):
                issues.append(self.layout.inferred(f'"{name}" has nothing beneath it, and is read as {area.split(ALSO)[0]}.', line))
            ask(f"update {relation} set role = '', area_id = coalesce(nullif(alone, ''), area_id) where {own}")
        return issues

    def leave_out(self) -> list[Issue]:
        if not self._has_any():
            return []
        layout, issues = self.layout, []
        found = self.stored.ask(f"with rows as ({self._rows()}) from ({_AREA_SUMS})")
        for (line, name), group in groupby(found, key=lambda row: row[:2]):
            rows = list(group)
            if lone := [row[2] for row in rows if row[4] is None]:
                problem = f'The row "{name}" is a total and is left out, but the sheet has no part of it for {listing(lone, 2)}.'
                issues.append(layout.as_read("question", "total_row", problem, "Give the figures of its areas.", line, name))
            if compared := [row[2:] for row in rows if row[4] is not None]:
                issues.append(verdict(layout, f'The row "{name}"', line, compared, is_strict=bool(layout.entry.top)))
        self.stored.ask(f"delete from {self.stored.relation} where role = 'total'")
        agreeing = {issue.problem: issue for issue in reversed(issues) if issue.severity == "info"}  # a long table has a row a date
        return [issue for issue in issues if issue.severity != "info" or agreeing[issue.problem] is issue]

    def _rows(self) -> str:
        """A total is compared within the columns that it fills."""
        stored, top = self.stored, self.layout.entry.top
        blank = f"from {stored.relation} where role = 'total' and {{}} is null limit 1"
        keys = [own_text(key) for key in stored.keys if key != "area_id" and not stored.ask(blank.format(key))]
        is_top = f"within = '' and lower({_NAME}) = lower({literal(top)})" if top else "false"
        cell = f"concat_ws(', ', {', '.join(['measure', *keys])})"
        is_parent = " or ".join(self._lines_where(self.listed.is_parent, role) for role in ("", "parent"))
        columns = f"source_line::int as line, {_NAME} as name, role, within, {is_top} as is_top, {is_parent} as is_parent, {cell} as cell"
        columns += f", role = 'total' and alone not in ('', {literal(top)}) as is_named"
        return stored.values(columns, f"not {stored.is_early}")
