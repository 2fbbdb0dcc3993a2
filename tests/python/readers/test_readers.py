"""Files as people save them, up to the rows of text that SQL is given."""

import datetime as dt

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from folders import Read, write_book

from popest.readers.formats import text as text_reader
from popest.readers.formats.workbooks import ods, xls, xlsx
from popest.readers.storing import bulk, tables

GRID = [["area_id", "census_date", "population"], ["Doña", "2000-04-01", "1200"], ["007", "2010-04-01", "35"]]
ROWS = [tuple(row) for row in GRID[1:]]


def text(grid=GRID, delimiter=",", end="\n"):
    return "".join(delimiter.join(row) + end for row in grid)


def read(path, table="census_counts", columns="area_id, census_date, population"):
    """The table's rows, and the errors and warnings."""
    found = Read(path)
    return found.rows(table, columns), [issue for issue in found.issues if issue.check_name != "input_dir"]


NOTES = "Source: the census, revised\n1/ Partly estimated,,\n"
FORMS = {
    "utf-8 with a mark": text().encode("utf-8-sig"),
    "utf-16": text(delimiter="\t", end="\r\n").encode("utf-16"),
    "utf-16 big-endian with no mark": text().encode("utf-16-be"),
    "windows-1252": text().encode("cp1252"),
    "a long cell that is not read": text([[*GRID[0], "WKT"], [*GRID[1], '"POLYGON((' + "1 2, " * 40000 + '))"'], GRID[2]]).encode(),
    "decomposed accent": text().replace("ñ", "n\u0303").encode(),
    "semicolons": text(delimiter=";").encode(),
    "declared separator": ("sep=;\n" + text(delimiter=";")).encode(),
    "carriage returns": text(end="\r").encode(),
    "no last line end": text().strip().encode(),
    "padded": text(delimiter=" , ").encode(),
    "quoted": text([[f'"{cell}"' for cell in row] for row in GRID], ", ").encode(),
    "headers in any case": text([["Area ID", " CensusDate ", "POPULATION"], *GRID[1:]]).encode(),
    "other order and an extra column": text([[row[2], "remarks", row[0], row[1]] for row in GRID]).encode(),
    "trailing delimiters": text(end=",,\n").encode(),
    "title, blanks and notes": f"Counts, by area\n\nTable 1,,\n{text(end=chr(10) * 2)},,\n{NOTES}".encode(),
    "guarded code": text().replace("007", '="007"').encode(),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_of_text_gives_the_same_rows(tmp_path, form):
    (tmp_path / "Census Counts.CSV").write_bytes(FORMS[form])
    assert read(tmp_path) == (ROWS, [])


TYPED = [["A title"], [], GRID[0], ["Doña", dt.date(2000, 4, 1), 1200.0], ["007", dt.date(2010, 4, 1), 35]]


@pytest.mark.parametrize(("name", "sheet"), [("census_counts.xlsx", "Sheet1"), ("old.xls", "census_counts"), ("all.ods", "Census Counts")])
def test_a_workbook_holds_one_table_a_file_or_a_sheet(tmp_path, name, sheet):
    write_book(tmp_path / name, **{sheet: TYPED})
    assert read(tmp_path, columns="area_id, census_date, population, source_line") == (
        [(*ROWS[0], "4"), (*ROWS[1], "5")],
        [],
    )


def test_dates_across_the_columns(tmp_path):
    (tmp_path / "postcensal_estimates.txt").write_text("A draft\n\tApril 2000\tJuly 2000\nTarn (part)\t3,072\t3,092\nNew\t\t5\n")
    assert read(tmp_path, "postcensal_estimates", "area_id, estimate_date, population") == (
        [("Tarn (part)", "April 2000", "3,072"), ("Tarn (part)", "July 2000", "3,092"), ("New", "July 2000", "5")],
        [],
    )


def test_a_top_area_with_only_an_id_is_not_taken_for_a_note(tmp_path):
    (tmp_path / "areas.csv").write_text("area_id,parent_id\na,Far Tarn County\nFar Tarn County,\nNote: invented.\n")
    assert read(tmp_path, "areas", "area_id") == ([("a",), ("Far Tarn County",)], [])


@pytest.mark.parametrize(
    ("name", "content", "check", "line", "said"),
    [
        ("census_counts.csv", text().replace("Doña", '"Doña'), "unreadable_file", 2, "quotes"),
        ("census_count.csv", text(), "unknown_file", None, "census_counts"),
        ("census_counts (1).csv", text(), "unknown_file", None, "census_counts"),
        ("census_counts.json", "{}", "unknown_file", None, "CSV"),
        ("census_counts.csv", text().replace("population", "populaton"), "unknown_column", 1, "looks like population"),
        ("census_counts.csv", text().replace("census_date", "when"), "missing_column", 1, "census_date"),
        ("census_counts.csv", text([[*row, row[2]] for row in GRID]), "repeated_column", 1, "population"),
        ("census_counts.csv", text().replace("1200", "1,200"), "ragged_line", 2, "quotes"),
        ("census_counts.csv", text().replace("007", '"007'), "unreadable_file", 3, "quotes"),
        ("census_counts.csv", text([[*GRID[0], *["x"] * 16382]]), "limit", 1, "16,384 columns"),
        ("census_counts.xlsx", "not a workbook", "unreadable_file", None, "workbook"),
        ("census_counts.parquet", "not parquet", "unreadable_file", None, "Parquet"),
        ("control_totals.csv", "area_id,estimate_date,measure,population\n", "unknown_column", 1, "measure"),
        ("control_totals.csv", "area_id,July 2001,July 2002 (p)\na,1,2\n", "unknown_column", 1, "among dates"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_cannot_be_read_for_certain_is_refused(tmp_path, name, content, check, line, said):
    (tmp_path / name).write_text(content, encoding="utf-8")
    [issue] = read(tmp_path)[1]
    assert (issue.severity, issue.check_name, issue.source_file, issue.source_line) == ("error", check, name, line)
    assert said in issue.problem + issue.remedy


@pytest.mark.parametrize(
    ("suffix", "reader", "limit"),
    [
        ("xlsx", xlsx, "MAX_SHEET_MEGABYTES"),
        ("xlsx", xlsx, "MAX_OTHER_MEGABYTES"),
        ("xls", xls, "MAX_MEGABYTES"),
        ("ods", ods, "MAX_MEGABYTES"),
    ],
)
def test_an_oversized_workbook_is_refused_unread(tmp_path, monkeypatch, suffix, reader, limit):
    monkeypatch.setattr(reader, limit, 1e-4)
    assert Read(write_book(tmp_path / f"census_counts.{suffix}", Data=TYPED)).said == [("error", "limit")]


def test_an_endless_line_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(text_reader, "MAX_LINE_CHARACTERS", 100)
    (tmp_path / "census_counts.csv").write_text(text() + "x" * 200)
    assert Read(tmp_path).said == [("error", "limit")]


@pytest.mark.parametrize("name", ["absent", "."])
def test_a_missing_or_empty_folder_is_an_error(tmp_path, name):
    [issue] = Read(tmp_path / name).issues
    assert (issue.severity, issue.check_name) == ("error", "input_dir")


@pytest.mark.parametrize(
    ("title", "ending", "encoding", "is_direct"),
    [
        ("", "", "utf-8", True),
        ("", "\n\n", "utf-8-sig", True),
        ("Counts, by area\n\nTable 1\n", "", "utf-8", True),
        ('"A title\nof two lines"\n', "", "utf-8", None),
        ("", "", "cp1252", False),
        ("", "\nSource: invented\n", "utf-8", False),
        ("", "Source: invented, 2010, draft\n", "utf-8", False),
        ("", "Total,2000-04-01,30000\n", "utf-8", False),
    ],
)
def test_a_large_csv_reads_the_same_by_either_path_and_its_last_row_is_not_typed_by_its_first(
    tmp_path, monkeypatch, title, ending, encoding, is_direct
):
    streamed, stream = [], tables.TableReader.read
    monkeypatch.setattr(tables.TableReader, "read", lambda reader: streamed.append(stream(reader)))
    monkeypatch.setattr(bulk, "LARGE_CSV_BYTES", 5000)
    body = [[str(number), "2000-04-01", "1"] for number in range(30000)]
    content = title + text([GRID[0], *body, ["Doña", "4/1/2010", '"1,200"']]) + ending
    (tmp_path / "census_counts.csv").write_text(content, encoding=encoding)
    rows, issues = read(tmp_path, columns="area_id, population, source_line::int")
    assert (len(rows), rows[-1], issues) == (30001, ("Doña", "1,200", 30002 + title.count("\n")), [])
    assert is_direct in (None, not streamed)


def test_parquet_keeps_its_types_whatever_the_folder_is_called(tmp_path):
    odd = tmp_path / "it's [a] *folder*" / "population=3"
    odd.mkdir(parents=True)
    pq.write_table(
        pa.table({"Area ID": ["007"], "census_date": [dt.date(2000, 4, 1)], "population": [5]}),
        odd / "census_counts.parquet",
    )
    assert read(odd) == ([("007", dt.date(2000, 4, 1), 5)], [])
