"""The release workbook, laid out as agencies publish: areas down, dates across, indented by level."""

import datetime as dt
import io
import zipfile
from pathlib import Path
from typing import Any

import xlsxwriter

from popest.database import literal
from popest.outputs.marts import Marts, Record
from popest.outputs.sheet_lines import DEPTHS, FIRST_LINE, Lines, fill
from popest.project import definitions, methods

_HEADER_ROW = FIRST_LINE - 2
_STYLES = {"text": {"num_format": "@"}, "whole": {"num_format": "#,##0"}, "signed": {"num_format": "+#,##0.0;-#,##0.0;0"}}

_STUDY = """
select area_id, areas.area_name, areas.depth, sort_order, estimate_date, {measure} as figure,
    case when areas.geography is not null then 'overlaps other areas' end as remark
from marts.population_estimates join marts.dim_areas as areas using (study_id, area_id)
where study_id = {study} and {measure} is not null
"""

# Each area stands under the parent that it has last.
_LINKED = """
with recursive areas as (
    select area_id, arg_max_null(parent_id, estimate_date) as parent_id, arg_max(is_leaf, estimate_date) as is_leaf,
        string_agg('series ' || series_break, ', ' order by estimate_date) as breaks
    from marts.linked_estimates group by area_id
),
tree as (
    select area_id, 0 as depth, [area_id] as path, not is_leaf and area_id not in (select coalesce(parent_id, '') from areas) as is_apart
    from areas where coalesce(parent_id not in (select area_id from areas), true)
    union all
    select areas.area_id, depth + 1, list_append(path, areas.area_id), false from tree join areas on areas.parent_id = tree.area_id
)
select area_id, area_name, depth, sort_order, estimate_date, {measure} as figure,
    concat_ws(', ', case when is_apart then 'in no sum' end, breaks) as remark
from marts.linked_estimates
join (select *, row_number() over (order by is_apart, path) as sort_order from tree) using (area_id)
join areas using (area_id)
where {measure} is not null
"""

_TABLE = """
select row_number() over (order by sort_order) as line, area_id, depth, {figures},
    concat(coalesce(nullif(arg_min_null(area_name, estimate_date), ''), area_id), ' (' || nullif(remark, '') || ')') as label
from ({rows}) group by area_id, depth, sort_order, remark
"""

_CHANGES = """
select row_number() over (order by sort_order, estimate_date) as line, area_id, depth, {amounts},
    coalesce(nullif(areas.area_name, ''), area_id) as label, strftime(estimate_date, '%B %-d, %Y') as day,
    estimates.population - estimates.population_change as earlier, estimates.population
from marts.population_estimates as estimates
join marts.dim_areas as areas using (study_id, area_id)
left join marts.components_of_change as changes using (study_id, area_id, estimate_date)
where study_id = {study} and estimates.population_change is not null
group by area_id, areas.area_name, depth, sort_order, estimate_date, estimates.population, estimates.population_change
"""


def _printed(day: dt.date) -> str:
    return f"{day:%B} {day.day}, {day.year}"


def _described(study: Record) -> str:
    method = methods().get(study["method"])
    return method.description if method else ""


def _sources(marts: Marts) -> str:
    spans = marts.rows(
        "select study_id, min(estimate_date) as first, max(estimate_date) as last from marts.linked_estimates group by 1 order by 2, 1"
    )
    studies = "; ".join(f"{span['study_id']}, {_printed(span['first'])} to {_printed(span['last'])}" for span in spans)
    return f"From {studies}. Areas stand under their latest parent. A step at a census is not smoothed: see base_change."


class _Book:
    """The sheets' titles, headings and styles, and the queries of their lines."""

    def __init__(self, marts: Marts, book: Any) -> None:
        self.marts, self.book = marts, book
        self.sheets: dict[int, Lines] = {}

    def add(self, name: str, title: str, note: str, query: str, columns: dict[str, tuple[str, str]]) -> None:
        """`columns` gives each its heading and its style."""
        sheet, style = self.book.add_worksheet(name), self.book.add_format
        sheet.set_column(0, 0, 42)
        sheet.set_column(1, len(columns) + 1, 15)
        sheet.freeze_panes(_HEADER_ROW + 1, 2)
        sheet.write_string(0, 0, f"{name}. {title}", style({"bold": True, "font_size": 13}))
        sheet.write_string(1, 0, note)
        sheet.write_row(_HEADER_ROW, 0, ["Area", "Area ID"], style({"bold": True, "bottom": 1}))
        sheet.write_row(_HEADER_ROW, 2, [heading for heading, _ in columns.values()], style({"bold": True, "bottom": 1, "align": "right"}))
        samples = [{"indent": depth, "bold": depth == 0} for depth in range(DEPTHS)]
        for at, sample in enumerate([*samples, _STYLES["text"], *(_STYLES[kind] for _, kind in columns.values())]):
            sheet.write_blank(_HEADER_ROW + 1, at, None, style(sample))
        lines = Lines(f"{name}. {title}", query, {column: kind == "text" for column, (_, kind) in columns.items()})
        self.sheets[len(self.book.worksheets())] = lines

    def add_table(self, name: str, title: str, note: str, rows: str) -> None:
        """Unless it would be empty."""
        dates = [row["estimate_date"] for row in self.marts.rows(f"select distinct estimate_date from ({rows}) order by 1")]
        figures = ", ".join(f"max(figure) filter (estimate_date = '{day}') as on_{at}" for at, day in enumerate(dates))
        if dates:
            columns = {f"on_{at}": (_printed(day), "whole") for at, day in enumerate(dates)}
            self.add(name, title, note, _TABLE.format(figures=figures, rows=rows), columns)

    def add_changes(self, name: str, study: str) -> None:
        """A line for each area and date, which runs from the figure before, through each cause, to the estimate."""
        found = self.marts.rows("select distinct cause from marts.components_of_change where study_id = ?", [study])
        causes = {cause: words for cause, words in definitions().causes().items() if {"cause": cause} in found}
        headings = {cause: cause.replace("_", " ").capitalize() for cause in causes}
        amounts = ", ".join(f"coalesce(max(changes.population_change) filter (cause = '{cause}'), 0) as by_{cause}" for cause in causes)
        columns = {"day": ("Date", "text"), "earlier": ("Before", "whole")}
        columns |= {f"by_{cause}": (heading, "signed") for cause, heading in headings.items()} | {"population": ("Population", "whole")}
        note = " ".join(f"{headings[cause]}: {words}." for cause, words in causes.items())
        self.add(name, f"Why the population changed: {study}", note, _CHANGES.format(amounts=amounts, study=literal(study)), columns)


def write_workbook(marts: Marts, path: Path) -> None:
    blank = io.BytesIO()
    with xlsxwriter.Workbook(blank, {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}) as workbook:
        notes, book = workbook.add_worksheet("Notes"), _Book(marts, workbook)
        for study in marts.rows("select * from marts.dim_studies order by study_id"):
            for measure in definitions().measures():
                title = f"{measure.replace('_', ' ').capitalize()}: {study['study_id']}"
                rows = _STUDY.format(measure=measure, study=literal(study["study_id"]))
                book.add_table(f"Table {len(book.sheets) + 1}", title, _described(study), rows)
        for measure in definitions().measures() if marts.has("linked_estimates") else ():
            words = measure.replace("_", " ")
            title = f"One series of {words} for each area, on the latest geography"
            book.add_table(f"Linked {words.replace(' population', '')}", title, _sources(marts), _LINKED.format(measure=measure))
        for number, study in enumerate(marts.rows(f"select distinct study_id from {marts.changes()} order by 1"), 1):
            book.add_changes(f"Change {number}", study["study_id"])
        _write_notes(workbook, notes, marts, [lines.title for lines in book.sheets.values()])
    fill(marts.connection, zipfile.ZipFile(blank), book.sheets, path)


def _write_notes(book: Any, sheet: Any, marts: Marts, contents: list[str]) -> None:
    warnings = marts.warnings()
    sections = {
        "Population estimates": [
            f"Made with popest on {marts.build['started_at']:%Y-%m-%d}, build {marts.build['build_id']}.",
            "Indented areas add up exactly to the area above them, except those marked as overlapping.",
            "The warnings of this build were replaced by those of a later, refused input."
            if warnings is None
            else f"Warnings: {len(warnings)}, of which {sum(row['is_reviewed'] for row in warnings)} reviewed. See input_issues.",
        ],
        "Tables": contents,
        "Methods and inputs": [
            f"{study['study_id']}: {_printed(study['start_date'])} to {_printed(study['end_date'])}. "
            + _described(study)
            + (f" Closure: {study['closure']}." if study["closure"] else "")
            + f" Inputs: {study['inputs']}."
            for study in marts.rows("select * from marts.dim_studies order by study_id")
        ],
    }
    sheet.set_column(0, 0, 130)
    bold, wrapped = book.add_format({"bold": True}), book.add_format({"text_wrap": True, "valign": "top"})
    line = 0
    for title, texts in sections.items():
        sheet.write_string(line, 0, title, bold)
        for offset, text in enumerate(texts, 1):
            sheet.write_string(line + offset, 0, text, wrapped)
        line += len(texts) + 2
