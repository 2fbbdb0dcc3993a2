"""Fills a workbook's sheets with the lines of queries. DuckDB writes their XML, since a state's places have millions of cells.

XlsxWriter makes everything else, and in each such sheet one line of samples, from which the lines take their styles.
"""

import re
import zipfile
from dataclasses import dataclass
from pathlib import Path

import duckdb
from xlsxwriter.utility import xl_col_to_name

from popest.errors import PopestError

FIRST_LINE, DEPTHS = 5, 16
_LAST_LINE = 1_048_576
_SAMPLES = re.compile(rf'<row r="{FIRST_LINE}".*</row>', re.DOTALL)


@dataclass
class Lines:
    """`query` has line, label, depth and area_id, and then the `columns`. The samples are those of each depth, and of the later cells."""

    title: str
    query: str
    columns: dict[str, bool]  # whether each is text


def _text(value: str) -> str:
    """As XML that a spreadsheet shows as it is. It has no place for most control characters."""
    value = rf"regexp_replace(left({value}, 32767), '[\x00-\x08\x0b-\x1f\x{{fffe}}\x{{ffff}}]', chr(65533), 'g')"
    value = rf"regexp_replace({value}, '(_x[0-9a-fA-F]{{4}}_)', '_x005F\1', 'g')"
    value = f"replace(replace(replace({value}, '&', '&amp;'), '<', '&lt;'), '>', '&gt;')"
    return f"""'" t="inlineStr"><is><t xml:space="preserve">' || {value} || '</t></is></c>'"""


def _number(value: str) -> str:
    digits = f"case when {value} = trunc({value}) then {value}::bigint::varchar else printf('%.16g', {value}::double) end"
    return f"""'"><v>' || {digits} || '</v></c>'"""


def _xml_query(lines: Lines, styles: list[str]) -> str:
    chosen = [f"{styles[:DEPTHS]}[least(depth, {DEPTHS - 1}) + 1]", *(f"'{style}'" for style in styles[DEPTHS:])]
    columns = {"label": True, "area_id": True} | lines.columns
    cells = [
        f"""'<c r="{xl_col_to_name(at)}' || number || '" s="' || {style} || {(_text if is_text else _number)(name)}"""
        for at, ((name, is_text), style) in enumerate(zip(columns.items(), chosen, strict=True))
    ]
    return f"""select concat('<row r="', number, '">', {", ".join(cells)}, '</row>')
        from (select *, (line + {FIRST_LINE - 1})::varchar as number from lines) order by line"""


def fill(connection: duckdb.DuckDBPyConnection, blank: zipfile.ZipFile, sheets: dict[int, Lines], path: Path) -> None:
    """Copies the workbook to `path`. `sheets` are by their places in it, from 1."""
    parts = {f"xl/worksheets/sheet{place}.xml": lines for place, lines in sheets.items()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        for name in blank.namelist():
            if name not in parts:
                book.writestr(name, blank.read(name))
                continue
            connection.execute(f"create or replace temporary table lines as {parts[name].query}")
            [(last,)] = connection.execute(f"select count(*) + {FIRST_LINE - 1} from lines").fetchall()
            if last > _LAST_LINE:
                raise PopestError(f"{parts[name].title} has more rows than a worksheet holds. Split the study.")
            extent = f'<dimension ref="A1:{xl_col_to_name(len(parts[name].columns) + 1)}{last}"/>'
            xml = re.sub(r"<dimension [^>]*>", extent, blank.read(name).decode(), count=1)
            [samples] = _SAMPLES.findall(xml)
            before, _, after = xml.partition(samples)
            found = connection.execute(_xml_query(parts[name], re.findall(r' s="(\d+)"', samples)))
            with book.open(name, "w") as part:
                part.write(before.encode())
                while rows := found.fetchmany(10_000):
                    part.write("".join(row for (row,) in rows).encode())
                part.write(after.encode())
