"""A file that DuckDB reads by itself. It is searched for subtotals as any other is, by a few cells of each area."""

from popest.readers.layout.columns import Layout
from popest.readers.layout.heading_words import figure_columns
from popest.readers.storing.comparing import Stored
from popest.readers.storing.listing import Listed
from popest.readers.storing.reading import Reading
from popest.readers.storing.subtotals import among_listed
from popest.readers.storing.tables import LABEL_COLUMNS

_CELLS = 12  # the best filled of those in the first rows
_FIRST_ROWS = 200_000


class Direct:
    def __init__(self, layout: Layout, query: str, reading: Reading) -> None:
        self.layout, self.query, self.reading = layout, query, reading
        reading.include(layout.table.name, query)

    def leave_out_sums(self, listed: Listed) -> None:
        layout, reading = self.layout, self.reading
        figures = [name for name in figure_columns(layout.table) if name in layout.columns]
        if "area_id" not in layout.columns or not figures or "build_id" in layout.header.headings:
            return
        names = ["source_line", *layout.columns, *layout.values]
        sample = Stored(layout, reading.new_rows([*names, *LABEL_COLUMNS]), reading)
        cell = f"hash({', '.join(key for key in sample.keys if key not in ('area_id', 'study_id')) or 'null'})"
        sample.ask(f"""
            create table {sample.relation} as
            select {", ".join(f"{name}::varchar as {name}" for name in names)}, {", ".join(f"'' as {name}" for name in LABEL_COLUMNS)}
            from ({self.query})
            where {cell} in (
                select {cell} from ({self.query} limit {_FIRST_ROWS})
                group by all order by count(*) desc, sum(try_cast({figures[0]} as double)) desc, 1 limit {_CELLS}
            )""")
        areas = f"select distinct {sample.study} as study, area_id as area from {sample.relation}"
        sums = reading.new_relation()
        sample.ask(f"create table {sums} as {areas}")
        reading.say(*among_listed(sample, listed))
        sample.ask(f"delete from {sums} where (study, area) in ({areas}) or area is null; drop table {sample.relation}")
        if sample.ask(f"from {sums} limit 1"):
            queries = reading.queries[layout.table.name]
            own = f"study = {sample.study.replace('study_id', 'study_id::varchar')} and area = area_id::varchar"
            queries[queries.index(self.query)] = f"select * from ({self.query}) anti join {sums} on {own}"
