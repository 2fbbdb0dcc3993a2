"""A workbook's sheets: their titles, headings and styles, and the queries of their lines."""

import io
import zipfile
from pathlib import Path

import xlsxwriter

from popest.database import literal
from popest.outputs.marts import Marts, Record, printed
from popest.outputs.workbooks.lines import DEPTHS, FIRST_LINE, Lines, fill
from popest.project import definitions, methods

Columns = dict[str, tuple[str, str]]  # each with its heading and its style

_HEADER_ROW = FIRST_LINE - 2
_STYLES = {"text": "@", "whole": "#,##0", "signed": "+#,##0.0;-#,##0.0;0", "change": "+#,##0;-#,##0;0", "percent": "+0.00%;-0.00%;0.00%"}

STUDY = """
select area_id, areas.area_name, areas.depth, sort_order, estimate_date, {measure} as figure,
    case when areas.geography is not null then 'overlaps other areas' end as remark
from marts.population_estimates join marts.dim_areas as areas using (study_id, area_id)
where study_id = {study} and {measure} is not null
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


def described(study: Record) -> str:
    """A database before format 4 does not say what was done, but only by which method."""
    method = methods().get(study["method"])
    return str(study.get("description") or (method.description if method else ""))


def across(marts: Marts, rows: str) -> tuple[str, Columns]:
    """A line for each area of `rows`, with its figure of each date. There are no columns if there are no rows."""
    dates = [row["estimate_date"] for row in marts.rows(f"select distinct estimate_date from ({rows}) order by 1")]
    figures = ", ".join(f"max(figure) filter (estimate_date = '{day}') as on_{at}" for at, day in enumerate(dates))
    return _TABLE.format(figures=figures, rows=rows), {f"on_{at}": (printed(day), "whole") for at, day in enumerate(dates)}


def changes(marts: Marts, study: str) -> tuple[str, str, Columns]:
    """A note, and a line for each area and date, which runs from the figure before, through each cause, to the estimate."""
    found = marts.rows("select distinct cause from marts.components_of_change where study_id = ?", [study])
    causes = {cause: words for cause, words in definitions().causes().items() if {"cause": cause} in found}
    headings = {cause: cause.replace("_", " ").capitalize() for cause in causes}
    amounts = ", ".join(f"coalesce(max(changes.population_change) filter (cause = '{cause}'), 0) as by_{cause}" for cause in causes)
    columns = {"day": ("Date", "text"), "earlier": ("Before", "whole")}
    columns |= {f"by_{cause}": (heading, "signed") for cause, heading in headings.items()} | {"population": ("Population", "whole")}
    note = " ".join(f"{headings[cause]}: {words}." for cause, words in causes.items())
    return note, _CHANGES.format(amounts=amounts, study=literal(study)), columns


class Book:
    """Its first sheet is of notes."""

    def __init__(self, marts: Marts) -> None:
        self.marts, self.blank = marts, io.BytesIO()
        self.book = xlsxwriter.Workbook(self.blank, {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True})
        self.notes = self.book.add_worksheet("Notes")
        self.sheets: dict[int, Lines] = {}

    def add(self, name: str, title: str, note: str, query: str, columns: Columns) -> None:
        sheet, style = self.book.add_worksheet(name), self.book.add_format
        sheet.set_column(0, 0, 42)
        sheet.set_column(1, len(columns) + 1, 16)
        sheet.freeze_panes(_HEADER_ROW + 1, 2)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(_HEADER_ROW)
        sheet.write_string(0, 0, title, style({"bold": True, "font_size": 13}))
        sheet.write_string(1, 0, note)
        sheet.write_row(_HEADER_ROW, 0, ["Area", "Area ID"], style({"bold": True, "bottom": 1}))
        heading = style({"bold": True, "bottom": 1, "align": "right", "text_wrap": True})
        sheet.write_row(_HEADER_ROW, 2, [text for text, _ in columns.values()], heading)
        samples: list[dict[str, object]] = [{"indent": depth, "bold": depth == 0} for depth in range(DEPTHS)]
        samples += [{"num_format": _STYLES[kind]} for kind in ("text", *(kind for _, kind in columns.values()))]
        for at, sample in enumerate(samples):
            sheet.write_blank(_HEADER_ROW + 1, at, None, style(sample))
        self.sheets[len(self.book.worksheets())] = Lines(title, query, {column: kind == "text" for column, (_, kind) in columns.items()})

    def write(self, path: Path, notes: dict[str, list[str]]) -> None:
        self.notes.set_column(0, 0, 130)
        bold, wrapped = self.book.add_format({"bold": True}), self.book.add_format({"text_wrap": True, "valign": "top"})
        line = 0
        for title, texts in notes.items():
            self.notes.write_string(line, 0, title, bold)
            for offset, text in enumerate(texts, 1):
                self.notes.write_string(line + offset, 0, text, wrapped)
            line += len(texts) + 2
        self.book.close()
        fill(self.marts.connection, zipfile.ZipFile(self.blank), self.sheets, path)
