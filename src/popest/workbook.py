"""The release workbook, laid out as agencies publish: areas down, dates across, indented by level."""

import datetime as dt
from itertools import groupby
from pathlib import Path
from typing import Any

import xlsxwriter

from popest.errors import PopestError
from popest.marts import Marts, Record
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
        _write_notes(book, notes, marts, contents)


def _write_table(book: Any, name: str, title: str, note: str, rows: list[Record]) -> None:
    sheet = book.add_worksheet(name)
    dates = {day: column for column, day in enumerate(sorted({row["estimate_date"] for row in rows}), 2)}
    heading = book.add_format({"bold": True, "bottom": 1})
    date_heading = book.add_format({"bold": True, "bottom": 1, "align": "right"})
    figure, text = book.add_format({"num_format": "#,##0"}), book.add_format({"num_format": "@"})
    indents = {depth: book.add_format({"indent": min(depth, 15), "bold": depth == 0}) for depth in {row["depth"] for row in rows}}
    sheet.set_column(0, 0, 42)
    sheet.set_column(1, len(dates) + 1, 15)
    sheet.freeze_panes(_HEADER_ROW + 1, 2)
    sheet.write_string(0, 0, title, book.add_format({"bold": True, "font_size": 13}))
    sheet.write_string(1, 0, note)
    sheet.write_row(_HEADER_ROW, 0, ["Area", "Area ID"], heading)
    sheet.write_row(_HEADER_ROW, 2, [_printed(day) for day in dates], date_heading)
    for line, (area_id, group) in enumerate(groupby(rows, lambda row: row["area_id"]), _HEADER_ROW + 1):
        if line > _LAST_ROW:
            raise PopestError(f"{title} has more areas than a worksheet holds. Split the study.")
        figures = list(group)
        area = figures[0]
        label = (area["area_name"] or area_id) + (f" ({area['remark']})" if area["remark"] else "")
        sheet.write_string(line, 0, label, indents[area["depth"]])
        sheet.write_string(line, 1, area_id, text)
        for row in figures:
            sheet.write_number(line, dates[row["estimate_date"]], row["figure"], figure)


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
