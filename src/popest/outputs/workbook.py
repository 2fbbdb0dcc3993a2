"""The release workbook, laid out as agencies publish: areas down, dates across, indented by level."""

import datetime as dt
from itertools import groupby
from pathlib import Path
from typing import Any

import xlsxwriter

from popest.errors import PopestError
from popest.outputs.marts import Marts, Record
from popest.project import definitions, methods

_HEADER_ROW = 3
_LAST_ROW = 1_048_575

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
select area_id, area_name, depth, estimate_date, {measure} as figure,
    concat_ws(', ', case when is_apart then 'in no sum' end, breaks) as remark
from marts.linked_estimates join tree using (area_id) join areas using (area_id)
where {measure} is not null order by is_apart, path, estimate_date
"""

_CHANGES = """
select area_id, areas.area_name, areas.depth, estimate_date, estimates.population, estimates.population_change,
    list(cause) filter (cause is not null) as causes, list(changes.population_change) filter (cause is not null) as amounts
from marts.population_estimates as estimates
join marts.dim_areas as areas using (study_id, area_id)
left join marts.components_of_change as changes using (study_id, area_id, estimate_date)
where study_id = ? and estimates.population_change is not null
group by area_id, areas.area_name, areas.depth, areas.sort_order, estimate_date, estimates.population, estimates.population_change
order by areas.sort_order, estimate_date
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


def write_workbook(marts: Marts, path: Path) -> None:
    options = {"strings_to_formulas": False, "strings_to_urls": False, "constant_memory": True}
    with xlsxwriter.Workbook(path, options) as book:
        notes = book.add_worksheet("Notes")
        contents: list[str] = []
        for study in marts.rows("select * from marts.dim_studies order by study_id"):
            for measure in definitions().measures():
                rows = marts.rows(
                    f"select area_id, areas.area_name, areas.depth, estimate_date, {measure} as figure, "
                    "case when areas.geography is not null then 'overlaps other areas' end as remark "
                    "from marts.population_estimates join marts.dim_areas as areas using (study_id, area_id) "
                    f"where study_id = ? and {measure} is not null order by sort_order, estimate_date",
                    [study["study_id"]],
                )
                if rows:
                    name = f"Table {len(contents) + 1}"
                    title = f"{name}. {measure.replace('_', ' ').capitalize()}: {study['study_id']}"
                    _write_table(book, name, title, _described(study), rows)
                    contents.append(title)
        for measure in definitions().measures() if marts.has("linked_estimates") else ():
            rows = marts.rows(_LINKED.format(measure=measure))
            if rows:
                words = measure.replace("_", " ")
                name = f"Linked {words.replace(' population', '')}"
                contents.append(f"{name}. One series of {words} for each area, on the latest geography")
                _write_table(book, name, contents[-1], _sources(marts), rows)
        for number, study in enumerate(marts.rows(f"select distinct study_id from {marts.changes()} order by 1"), 1):
            contents.append(f"Change {number}. Why the population changed: {study['study_id']}")
            _write_changes(book, f"Change {number}", contents[-1], marts.rows(_CHANGES, [study["study_id"]]))
        _write_notes(book, notes, marts, contents)


class _Sheet:
    """A table of areas down the side, under its title and note."""

    def __init__(self, book: Any, name: str, title: str, note: str, headings: list[str], rows: list[Record]) -> None:
        self.title, self.cells, self.line = title, book.add_worksheet(name), _HEADER_ROW
        self.text, self.whole = book.add_format({"num_format": "@"}), book.add_format({"num_format": "#,##0"})
        self.indents = {depth: book.add_format({"indent": min(depth, 15), "bold": depth == 0}) for depth in {row["depth"] for row in rows}}
        self.cells.set_column(0, 0, 42)
        self.cells.set_column(1, len(headings) + 1, 15)
        self.cells.freeze_panes(_HEADER_ROW + 1, 2)
        self.cells.write_string(0, 0, title, book.add_format({"bold": True, "font_size": 13}))
        self.cells.write_string(1, 0, note)
        self.cells.write_row(_HEADER_ROW, 0, ["Area", "Area ID"], book.add_format({"bold": True, "bottom": 1}))
        self.cells.write_row(_HEADER_ROW, 2, headings, book.add_format({"bold": True, "bottom": 1, "align": "right"}))

    def begin_line(self, area: Record) -> None:
        self.line += 1
        if self.line > _LAST_ROW:
            raise PopestError(f"{self.title} has more rows than a worksheet holds. Split the study.")
        label = (area["area_name"] or area["area_id"]) + (f" ({area['remark']})" if area.get("remark") else "")
        self.cells.write_string(self.line, 0, label, self.indents[area["depth"]])
        self.cells.write_string(self.line, 1, area["area_id"], self.text)

    def finish(self) -> None:
        """XlsxWriter streams each sheet to a file of its own, and would keep them all open. It reopens one that is closed."""
        self.cells._opt_close()


def _write_table(book: Any, name: str, title: str, note: str, rows: list[Record]) -> None:
    dates = {day: column for column, day in enumerate(sorted({row["estimate_date"] for row in rows}), 2)}
    sheet = _Sheet(book, name, title, note, [_printed(day) for day in dates], rows)
    for _, group in groupby(rows, lambda row: row["area_id"]):
        figures = list(group)
        sheet.begin_line(figures[0])
        for row in figures:
            sheet.cells.write_number(sheet.line, dates[row["estimate_date"]], row["figure"], sheet.whole)
    sheet.finish()


def _write_changes(book: Any, name: str, title: str, rows: list[Record]) -> None:
    """A line for each area and date, which runs from the figure before, through each cause, to the estimate."""
    found = {cause for row in rows for cause in row["causes"] or ()}
    causes = {cause: words for cause, words in definitions().causes().items() if cause in found}
    headings = [cause.replace("_", " ").capitalize() for cause in causes]
    note = " ".join(f"{heading}: {words}." for heading, words in zip(headings, causes.values(), strict=True))
    sheet = _Sheet(book, name, title, note, ["Date", "Before", *headings, "Population"], rows)
    signed = book.add_format({"num_format": "+#,##0.0;-#,##0.0;0"})
    for row in rows:
        amounts = dict(zip(row["causes"] or (), row["amounts"] or (), strict=True))
        sheet.begin_line(row)
        sheet.cells.write_string(sheet.line, 2, _printed(row["estimate_date"]))
        sheet.cells.write_number(sheet.line, 3, row["population"] - row["population_change"], sheet.whole)
        sheet.cells.write_row(sheet.line, 4, [amounts.get(cause, 0) for cause in causes], signed)
        sheet.cells.write_number(sheet.line, 4 + len(causes), row["population"], sheet.whole)
    sheet.finish()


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
