"""A sheet's stored figures, read so that they can be compared, and what is said of a sum that was compared."""

from functools import cached_property
from typing import Any

from popest.database import literal
from popest.project import definitions, figure_in, is_miss
from popest.readers.describing.entries import FILE
from popest.readers.layout.columns import Layout
from popest.readers.layout.dates import bounds
from popest.readers.layout.heading_words import date_column, figure_columns
from popest.readers.model import ALSO, Issue
from popest.readers.storing.reading import Reading, Rows


def own_text(column: str) -> str:
    return f"split_part({column}, chr({ord(ALSO)}), 1)"


class Stored:
    def __init__(self, layout: Layout, rows: Rows, reading: Reading) -> None:
        self.layout, self.relation, self.reading, self.columns = layout, rows.relation, reading, rows.columns
        self.figures = [column for column in rows.columns if column in figure_columns(layout.table)]
        others = {*self.figures, *layout.table.stated, "record_id"}
        self.keys = [column for column in rows.columns if column in layout.table.types and column not in others]
        self.study = "coalesce(study_id, '')" if "study_id" in rows.columns else "''"

    def ask(self, query: str) -> list[Any]:
        return self.reading.cursor.execute(query).fetchall()

    def values(self, columns: str, where: str = "true") -> str:
        """A query with a row for each figure: `columns`, which may name its `measure`, and its `value`. Staging reports the unreadable."""
        mark = self.reading.decimal_mark
        each = (f"select *, '{name}' as measure, {figure_in(name, mark)} as parsed from {self.relation}" for name in self.figures)
        figures = f"select *, case when abs(parsed) < 1e15 then parsed end as figure from ({' union all '.join(each)})"
        return f"select {columns}, figure as value from ({figures}) where {where}"

    @cached_property
    def is_early(self) -> str:
        """A condition for the figures from before every study, which nothing is made of. It holds for none if it would for all."""
        day = date_column(self.layout.table)
        if day not in ("estimate_date", "census_date") or day not in self.columns:
            return "false"
        starts = self.ask(f"select distinct coalesce(start_date::varchar, '') from ({self.reading.union('studies', ['start_date'])})")
        first = min((bounds(text)[0] for (text,) in starts), default=None)
        days = [text for (text,) in self.ask(f"select distinct {day} from {self.relation} where {day} is not null limit 10000")]
        early = [text for text in days if first and bounds(text)[1] < first]
        return f"coalesce({day} in ({', '.join(map(literal, early))}), false)" if 0 < len(early) < len(days) else "false"


def settled_sum(layout: Layout, problem: str, line: int) -> Issue:
    return layout.as_read("info", "total_row", problem, "Nothing need be done: popest makes its own sums.", line)


def verdict(layout: Layout, what: str, line: int, compared: list[Any], is_strict: bool) -> Issue:
    """`compared` has cell, value, sum and agrees, the worst first. `is_strict` where a miss must be people lost or counted twice."""
    wrong = [row for row in compared if not row[-1]]
    if not wrong:
        return settled_sum(layout, f"{what} equals the sum of its parts, and is left out.", line)
    cell, value, total, _ = wrong[0]
    others = f" It differs in {len(wrong) - 1:,} more." if wrong[1:] else ""
    problem = f"{what} has {value:,.0f} for {cell}, but its parts add up to {total:,.0f}.{others} It is left out."
    remedy = f"Look for a part that is missing, or a subtotal taken for an area; skip in {FILE} leaves a row out."
    remedy += " If it is an area that shares the top's name, give top another." * (what.lower() == f'the row "{layout.entry.top}"'.lower())
    share = definitions().miss_bounds()["share"]
    is_error = is_strict and any(abs(value - total) > share * abs(value) for _, value, total, _ in wrong)
    is_asked = any(is_miss(value, total) for _, value, total, _ in wrong)
    return layout.as_read("error" if is_error else "question" if is_asked else "finding", "total_row", problem, remedy, line, cell)
