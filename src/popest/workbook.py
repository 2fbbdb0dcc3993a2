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


def _printed(day: dt.date) -> str:
    return f"{day:%B} {day.day}, {day.year}"


def _described(study: Record) -> str:
    method = methods().get(study["method"])
    return method.description if method else ""


def write_workbook(marts: Marts, path: Path) -> None:
    options = {"strings_to_formulas": False, "strings_to_urls": False, "constant_memory": True}
    with xlsxwriter.Workbook(path, options) as book:
        notes = book.add_worksheet("Notes")
        contents: list[str] = []
        for study in marts.rows("select * from marts.dim_studies order by study_id"):
            for measure in definitions().measures():
                rows = marts.rows(
                    f"select area_id, areas.area_name, areas.depth, areas.geography, estimate_date, {measure} as figure "
                    "from marts.population_estimates join marts.dim_areas as areas using (study_id, area_id) "
                    f"where study_id = ? and {measure} is not null order by sort_order, estimate_date",
                    [study["study_id"]],
                )
                if rows:
                    name = f"Table {len(contents) + 1}"
                    title = f"{name}. {measure.replace('_', ' ').capitalize()}: {study['study_id']}"
                    _write_table(book, name, title, study, rows)
                    contents.append(title)
        _write_notes(book, notes, marts, contents)


def _write_table(book: Any, name: str, title: str, study: Record, rows: list[Record]) -> None:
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
    sheet.write_string(1, 0, _described(study))
    sheet.write_row(_HEADER_ROW, 0, ["Area", "Area ID"], heading)
    sheet.write_row(_HEADER_ROW, 2, [_printed(day) for day in dates], date_heading)
    for line, (area_id, group) in enumerate(groupby(rows, lambda row: row["area_id"]), _HEADER_ROW + 1):
        if line > _LAST_ROW:
            raise PopestError(f"{study['study_id']} has more areas than a worksheet holds. Split the study.")
        figures = list(group)
        area = figures[0]
        label = (area["area_name"] or area_id) + (" (overlaps other areas)" if area["geography"] else "")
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
