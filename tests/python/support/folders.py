"""Writes files as people save them, and reads a folder as far as the rows of text that SQL is given."""

import datetime as dt
import json
import struct
import zipfile
from dataclasses import dataclass, field
from xml.sax.saxutils import escape

import duckdb
import xlsxwriter
import xlwt

from popest.readers.finding.folder import read_folder
from popest.readers.storing.schema import store_reading


class Read:
    """Its rows last until the next is made."""

    connection = duckdb.connect()

    def __init__(self, folder, **options):
        self.reading = read_folder(str(folder), self.connection, **options)
        store_reading(self.reading)
        self.issues = [issue for issue in self.reading.issues if issue.severity != "info"]
        self.notes = " ".join(issue.problem for issue in self.reading.issues if issue.severity == "info")

    def rows(self, table, columns, groups=None):
        if table not in self.reading.queries:
            return []
        return self.connection.sql(f"select {columns} from popest_inputs.{table} {f'group by {groups}' if groups else ''}").fetchall()

    @property
    def said(self):
        return [(issue.severity, issue.cause or issue.check_name) for issue in self.issues]


def read(folder, files, **options):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return Read(folder, **options)


def square(west, south, side=1):
    return [[west, south], [west + side, south], [west + side, south + side], [west, south + side], [west, south]]


def geojson(codes, key="area_id"):
    """Invented outlines: squares in rows of 60, from the south-west."""
    shapes = [{"type": "Polygon", "coordinates": [square(at % 60 - 125, at // 60)]} for at in range(len(codes))]
    features = [{"type": "Feature", "properties": {key: code}, "geometry": shape} for code, shape in zip(codes, shapes, strict=True)]
    return json.dumps({"type": "FeatureCollection", "features": features})


@dataclass
class Raised:
    text: str
    mark: str


@dataclass
class Shown:
    number: float
    number_format: str


@dataclass
class Struck:
    number: int


@dataclass
class Indented:
    text: str
    steps: int


ERROR, UNCALCULATED = object(), object()


@dataclass
class Page:
    """A sheet. Rows and columns count from 0."""

    rows: list
    merges: list = field(default_factory=list)  # top, left, bottom, right
    hidden_rows: tuple = ()
    hidden_columns: tuple = ()
    is_hidden: bool = False
    is_filtered: bool = False

    def cells(self):
        return [(i, j, value) for i, row in enumerate(self.rows) for j, value in enumerate(row) if value is not None and value != ""]


def write_book(path, is_1904=False, **pages):
    pages = {name: page if isinstance(page, Page) else Page(page) for name, page in pages.items()}
    {".xlsx": _xlsx, ".xls": _xls, ".ods": _ods}[path.suffix](path, pages, is_1904)
    return path.parent


def _xlsx(path, pages, is_1904):
    with xlsxwriter.Workbook(path, {"date_1904": is_1904, "default_date_format": "m/d/yy", "strings_to_formulas": False}) as book:
        for name, page in pages.items():
            sheet = book.add_worksheet(name)
            for area in page.merges:
                sheet.merge_range(*area, "")
            for i, j, value in page.cells():
                if isinstance(value, Raised):
                    sheet.write_rich_string(i, j, value.text, book.add_format({"font_script": 1}), value.mark)
                elif isinstance(value, Shown):
                    sheet.write(i, j, value.number, book.add_format({"num_format": value.number_format}))
                elif isinstance(value, Indented):
                    sheet.write(i, j, value.text, book.add_format({"indent": value.steps}))
                elif isinstance(value, Struck):
                    sheet.write(i, j, value.number, book.add_format({"font_strikeout": True}))
                elif value in (ERROR, UNCALCULATED):
                    sheet.write_formula(i, j, "=1/0", None, "#DIV/0!" if value is ERROR else 0)
                else:
                    sheet.write(i, j, value)
            for i in page.hidden_rows:
                sheet.set_row(i, options={"hidden": True})
            for j in page.hidden_columns:
                sheet.set_column(j, j, options={"hidden": True})
            if page.is_filtered:
                sheet.autofilter(0, 0, len(page.rows) - 1, 0)
                sheet.filter_column(0, "x == a")
            if page.is_hidden:
                sheet.hide()


def _xls(path, pages, is_1904):
    book = xlwt.Workbook()
    book.dates_1904 = is_1904
    for name, page in pages.items():
        sheet = book.add_sheet(name)
        for i, j, value in page.cells():
            if isinstance(value, Raised):
                sheet.write_rich_text(i, j, [value.text, (value.mark, xlwt.easyfont("escapement superscript"))])
            elif isinstance(value, Shown):
                sheet.write(i, j, value.number, xlwt.easyxf(num_format_str=value.number_format))
            elif isinstance(value, Struck):
                sheet.write(i, j, value.number, xlwt.easyxf("font: struck_out on"))
            elif isinstance(value, Indented):
                sheet.write(i, j, value.text, xlwt.easyxf(f"alignment: indent {value.steps}"))
            elif value is ERROR:
                sheet.row(i).set_cell_error(j, "#DIV/0!")
            elif isinstance(value, dt.date):
                sheet.write(i, j, value, xlwt.easyxf(num_format_str="m/d/yy"))
            else:
                sheet.write(i, j, xlwt.Formula("1+1") if value is UNCALCULATED else value)
        sheet.merged_ranges.extend((top, bottom, left, right) for top, left, bottom, right in page.merges)
        for hidden in [*map(sheet.row, page.hidden_rows), *map(sheet.col, page.hidden_columns)]:
            hidden.hidden = True
        sheet.visibility = int(page.is_hidden)
    book.save(path)


def _ods_cell(value, spans):
    """As LibreOffice writes it."""
    attributes, text = 'office:value-type="string"', escape(str(value))
    if value is None or value == "":
        return f"<table:table-cell {spans}/>"
    if value is UNCALCULATED:
        return '<table:table-cell table:formula="of:=1+1"/>'
    if value is ERROR:
        attributes, text = attributes + ' table:formula="of:=1/0" calcext:value-type="error"', "#DIV/0!"
    elif isinstance(value, Raised):
        text = f'{escape(value.text)}<text:span text:style-name="up">{value.mark}</text:span>'
    elif isinstance(value, Indented):
        attributes, text = f'{attributes} table:style-name="in{value.steps}"', escape(value.text)
    elif isinstance(value, str) and value.startswith(" "):
        text = f'<text:s text:c="{len(value) - len(value.lstrip())}"/>{text.lstrip()}'
    elif isinstance(value, dt.date):
        attributes, text = f'office:value-type="date" office:date-value="{value}"', f"{value:%m/%d/%y}"
    elif not isinstance(value, str):
        number, shape = getattr(value, "number", value), getattr(value, "number_format", "")
        attributes = f'office:value-type="float" office:value="{number}"' + ' table:style-name="out"' * isinstance(value, Struck)
        text = f"{number:0{len(shape)}.{len(shape.partition('.')[2])}f}" if shape else f"{number:.15g}"
    return f"<table:table-cell {attributes} {spans}><text:p>{text}</text:p></table:table-cell>"


def _ods(path, pages, is_1904):
    body = '<table:calculation-settings><table:null-date table:date-value="1904-01-01"/></table:calculation-settings>' * is_1904
    for name, page in pages.items():
        spans = {
            (t, left): f'table:number-rows-spanned="{b - t + 1}" table:number-columns-spanned="{r - left + 1}"'
            for t, left, b, r in page.merges
        }
        body += f'<table:table table:name="{name}" table:style-name="{"hidden" if page.is_hidden else "shown"}">'
        for j in range(max(map(len, page.rows))):
            body += f'<table:table-column table:visibility="{"collapse" if j in page.hidden_columns else "visible"}"/>'
        for i, row in enumerate(page.rows):
            seen = "visible" if i not in page.hidden_rows else "filter" if page.is_filtered else "collapse"
            cells = "".join(_ods_cell(value, spans.get((i, j), "")) for j, value in enumerate(row))
            cells += '<table:table-cell table:number-columns-repeated="16000"/>'
            body += f'<table:table-row table:visibility="{seen}">{cells}</table:table-row>'
        body += '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row></table:table>'
    styles = "".join(
        f'<style:style style:name="{name}" style:family="{family}"><style:{properties}/></style:style>'
        for name, family, properties in (
            ("up", "text", 'text-properties style:text-position="33% 58%"'),
            ("out", "table-cell", 'text-properties style:text-line-through-style="solid"'),
            *((f"in{steps}", "table-cell", f'paragraph-properties fo:margin-left="{0.353 * steps}cm"') for steps in range(4)),
            ("hidden", "table", 'table-properties table:display="false"'),
            ("shown", "table", 'table-properties table:display="true"'),
        )
    )
    names = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text", "style"))
    names += ' xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0"'
    names += ' xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("styles.xml", f"<office:document-styles {names}/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {names}><office:automatic-styles>{styles}</office:automatic-styles>"
            f"<office:body><office:spreadsheet>{body}</office:spreadsheet></office:body></office:document-content>",
        )


def write_xlsb(path, cells):
    """The fewest records that make a binary workbook. `cells` has a row, a column and a text for each."""

    def record(kind, data=b""):
        return (bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])) + bytes([len(data)]) + data

    def wide(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    rows = b"".join(record(0, struct.pack("<I", i) + bytes(21)) + record(6, struct.pack("<II", j, 0) + wide(text)) for i, j, text in cells)
    link = '<Relationship Id="rId1" Type="{0}/{1}" Target="{2}"/>'.format
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("[Content_Types].xml", "<Types/>")
        archive.writestr("_rels/.rels", f"<Relationships>{link(kinds, 'officeDocument', 'xl/workbook.bin')}</Relationships>")
        archive.writestr(
            "xl/_rels/workbook.bin.rels", f"<Relationships>{link(kinds, 'worksheet', 'worksheets/sheet1.bin')}</Relationships>"
        )
        archive.writestr("xl/workbook.bin", record(156, bytes(8) + wide("rId1") + wide("Data")) + record(144) + record(157) + record(132))
        archive.writestr("xl/worksheets/sheet1.bin", record(129) + record(148, bytes(16)) + record(145) + rows + record(146) + record(130))
    return path.parent
