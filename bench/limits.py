"""Tries each stated limit with an invented file just inside it, under a cap of 6 GB of address space. Needs Linux."""

import gzip
import os
import resource
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, count
from pathlib import Path

import xlsxwriter
import xlwt

from popest.readers import model
from popest.readers.finding import sources
from popest.readers.formats import text
from popest.readers.formats.workbooks import grid, ods, xls, xlsx

CAP = 6 * 1024**3
MB = 1024**2
CELLS = "area_id,estimate_date,sex,age,population\n"
YEARS = [f"{year}-07-01" for year in range(2001, 2021)]
READ = """
import sys
from popest import database, project
from popest.readers.finding.folder import store_folder
connection = database.connect("popest.duckdb", project.duckdb_target("popest.duckdb")["config_options"])
connection.execute("set enable_progress_bar = false")
rows = sum(connection.sql(f"select count(*) from popest_inputs.{name}").fetchall()[0][0] for name in store_folder("inputs", connection))
errors = connection.sql("select problem from popest_inputs.files where severity = 'error'").fetchall()
print(f"{rows:,} rows", *errors[:1])
sys.exit(bool(errors))
"""


def up_to(size: int, pieces: Iterable[str]) -> Iterator[bytes]:
    for piece in pieces:
        size -= len(piece)
        if size < 2000:
            return
        yield piece.encode()


def cell_lines(size: int) -> Iterator[bytes]:
    block = "".join(f"@,{2001 + at // 200}-07-01,{'MF'[at // 100 % 2]},{at % 100},{100 + at % 900}\n" for at in range(2000))
    return up_to(size, chain(["Estimates by age\n", CELLS], (block.replace("@", str(area)) for area in count(10000))))


def titled(folder: Path) -> None:
    with (folder / "postcensal_characteristics.csv").open("wb") as file:
        file.writelines(cell_lines(160 * MB))


def with_a_note(folder: Path) -> None:
    with (folder / "postcensal_characteristics.csv").open("wb") as file:
        file.writelines([*cell_lines(500 * MB), b"Source: invented\n"])


def compressed(folder: Path) -> None:
    with gzip.open(folder / "postcensal_characteristics.csv.gz", "wb", compresslevel=1) as file:
        file.writelines(cell_lines(sources.MAX_UNPACKED_BYTES))


def long_and_wide(folder: Path) -> None:
    extra = model.MAX_COLUMNS - 2
    lines = [
        "area_id,shape" + "".join(f",extra{at}x" for at in range(extra)),
        "a," + "x" * (text.MAX_LINE_CHARACTERS - extra - 3) + "," * extra,
    ]
    (folder / "areas.csv").write_text("\n".join(lines) + "\n")


def _xlsx(folder: Path, rows: Iterable[bytes], strings: Iterable[bytes]) -> None:
    """XlsxWriter makes the small parts. It would take many minutes over the large ones."""
    with xlsxwriter.Workbook(folder / "small") as book:
        book.add_worksheet().write(0, 0, "x")
    space = b' xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
    head = "".join(f'<c t="inlineStr"><is><t>{name}</t></is></c>' for name in ["Place", *YEARS])
    large = {
        "xl/worksheets/sheet1.xml": chain(
            [b"<worksheet", space, f"<sheetData><row>{head}</row>".encode()], rows, [b"</sheetData></worksheet>"]
        ),
        "xl/sharedStrings.xml": chain([b"<sst", space], strings, [b"</sst>"]),
    }
    with (
        zipfile.ZipFile(folder / "small") as small,
        zipfile.ZipFile(folder / "postcensal_estimates.xlsx", "w", 8, compresslevel=1) as archive,
    ):
        for name in small.namelist():
            with archive.open(name, "w") as part:
                part.writelines(large.get(name, [small.read(name)]))
    (folder / "small").unlink()


def large_xlsx(folder: Path) -> None:
    """At the limits of the sheet's size, of its cells and of its texts at once, and with the costliest cells: fractions."""
    figures = "".join(f"<c><v>{1000.5 + at:018.11f}</v></c>" for at in range(20))
    rows = (f'<row><c t="s"><v>{at}</v></c>{figures}</row>' for at in range(grid.MAX_CELLS // 21 - 1))
    strings = (f"<si><t>Invented place {at}</t></si>" for at in count())
    _xlsx(folder, up_to(xlsx.MAX_SHEET_MEGABYTES * MB, rows), up_to(xlsx.MAX_OTHER_MEGABYTES * MB, strings))


def large_xls(folder: Path) -> None:
    book = xlwt.Workbook()
    for page in range(4):
        sheet = book.add_sheet(f"Part {page}")
        for line in range(xls.MAX_MEGABYTES * MB // (4 * 404)):
            values: list[object] = [page * 10**5 + line, *[1000.123] * 20] if line else ["Place", *YEARS]
            for column, value in enumerate(values):
                sheet.write(line, column, value)
    book.save(folder / "postcensal_estimates.xls")


def large_ods(folder: Path) -> None:
    def row(cells: list[str], kind: str) -> str:
        typed = (
            f'<table:table-cell office:value-type="{kind}" office:value="{cell}"><text:p>{cell}</text:p></table:table-cell>'
            for cell in cells
        )
        return f"<table:table-row>{''.join(typed)}</table:table-row>"

    names = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text"))
    start = f'<office:document-content {names}><office:body><office:spreadsheet><table:table table:name="Data">'
    rows = chain([start, row(["Place", *YEARS], "string")], (row([str(at), *["1000.5"] * 20], "float") for at in count()))
    with zipfile.ZipFile(folder / "postcensal_estimates.ods", "w", 8) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("styles.xml", f"<office:document-styles {names}/>")
        with archive.open("content.xml", "w") as part:
            part.writelines(up_to(ods.MAX_MEGABYTES * MB, rows))
            part.write(b"</table:table></office:spreadsheet></office:body></office:document-content>")


def study(folder: Path) -> None:
    """32 levels, 100 years and two billion people, in a whole build."""
    (folder / "areas.csv").write_text("area_id,parent_id\nd0,\n" + "".join(f"d{level},d{level - 1}\n" for level in range(1, 32)))
    (folder / "studies.csv").write_text("study_id,method,area_id,start_date,end_date\ns,census_bureau,d0,1920-04-01,2020-04-01\n")
    (folder / "census_counts.csv").write_text("Place,1920-04-01,2020-04-01\nd31,1900000000,2000000000\n")
    days = [*(f"{year}-07-01" for year in range(1920, 2020)), "2020-04-01"]
    (folder / "postcensal_estimates.csv").write_text(
        "area_id,estimate_date,population\n" + "".join(f"d31,{day},1900000000\n" for day in days)
    )


TRIALS: list[Callable[[Path], None]] = [titled, with_a_note, compressed, long_and_wide, large_xlsx, large_xls, large_ods, study]


def trial(write: Callable[[Path], None]) -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch) / "inputs"
        folder.mkdir()
        if (writer := os.fork()) == 0:  # so that its memory is not counted in the reader's
            write(folder)
            os._exit(0)
        os.waitpid(writer, 0)
        size, start = sum(path.stat().st_size for path in folder.iterdir()), time.monotonic()
        command = [Path(sys.executable).with_name("popest"), "build", "inputs"] if write is study else [sys.executable, "-c", READ]
        with subprocess.Popen(
            list(map(str, command)),
            cwd=scratch,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP)),
        ) as process:
            assert process.stdout
            said = process.stdout.read().strip().rpartition("\n")[2]
            _, status, usage = os.wait4(process.pid, 0)
        seconds, peak = time.monotonic() - start, usage.ru_maxrss / 1024**2
        print(f"{write.__name__:14}{size / MB:7.0f} MB{seconds:6.0f} s{peak:6.2f} GB  {'FAILED ' * bool(status)}{said[:150]}", flush=True)
        return status == 0


if __name__ == "__main__":
    sys.exit(not all([trial(write) for write in TRIALS if write.__name__ in sys.argv[1:] or not sys.argv[1:]]))
