"""A workbook's cell is what the person sees, in each format."""

import random
import re
import zipfile
from datetime import date

import openpyxl
import pytest
from folders import ERROR, UNCALCULATED, Page, Raised, Read, Shown, Struck, write_book, write_xlsb

from popest.readers.formats.cells import clean, clean_all
from popest.readers.formats.workbooks import grid

HEADER = ["area_id", "census_date", "reason", "population"]
DAY = date(2010, 4, 1)
JULYS = [date(2007, 7, 1), date(2008, 7, 1)]


@pytest.fixture(params=["xlsx", "xls", "ods"])
def book(request, tmp_path):
    def written(table, is_1904=False, **pages):
        return Read(write_book(tmp_path / f"{table}.{request.param}", is_1904, **pages))

    written.format, written.folder = request.param, tmp_path
    return written


def adjustments(found):
    return found.rows("census_adjustments", "area_id, population")


def series(found):
    return found.rows("postcensal_estimates", "area_id, estimate_date, population")


def test_a_raised_mark_is_left_off_a_figure_a_name_and_a_heading(book):
    rows = [["area_id", Raised("July 1, 2007", "1")], [Raised("Ward 1", "3"), Raised("120", "2")], [Raised("5", "th"), 7]]
    found = book("postcensal_estimates", Data=rows)
    assert (series(found), found.said) == ([("Ward 1", "July 1, 2007", "120"), ("5th", "July 1, 2007", "7")], [])
    assert re.findall(r"Cell (\w+) has the footnote mark (\d)", found.notes) == [("B1", "1"), ("A2", "3"), ("B2", "2")]


@pytest.mark.parametrize(("value", "said"), [(ERROR, "Cell D3 holds the error #DIV/0!."), (UNCALCULATED, "Cell D3 holds a formula that")])
def test_an_error_or_a_formula_without_a_result_is_refused_with_its_sheet_and_cell(book, value, said):
    [issue] = book("census_adjustments", Late=[HEADER, ["a", DAY, "recount", 5], ["b", DAY, "recount", value]]).issues
    assert (issue.severity, issue.source_file, issue.source_line) == ("error", f"census_adjustments.{book.format} [Late]", 3)
    assert issue.problem.startswith(said)


@pytest.mark.parametrize("value", [ERROR, UNCALCULATED])
def test_so_is_one_that_heads_figures_or_names_a_parent(book, value):
    for rows, cell in (([["Place", JULYS[0], value], ["a", 5, 6]], "C1"), ([["County", "Place", JULYS[0]], [value, "a", 5]], "A2")):
        issue = book("postcensal_estimates", Data=rows).issues[0]
        assert (issue.severity, issue.problem.startswith(f"Cell {cell} holds")) == ("error", True)


@pytest.mark.parametrize("value", [ERROR, UNCALCULATED])
def test_a_fault_that_is_not_read_stops_nothing(book, value):
    data = Page([["A title", value], [], [*HEADER, "check"], ["a", DAY, "recount", 5, value], ["b", DAY, "old", value]], hidden_rows=[4])
    found = book("census_adjustments", Data=data, Scratch=[["growth"], [None, value]])
    assert (adjustments(found), sorted(found.said)) == ([("a", "5")], [("finding", "unknown_file"), ("question", "hidden_cells")])


def test_a_merged_label_holds_for_each_row_but_a_merged_figure_is_refused(book):
    rows = [["study_id", *HEADER], ["high", "a", DAY, "recount", 5], ["stale", "b", None, "recount", 6], [None, "c", DAY, "recount", 7]]
    found = book("census_adjustments", Data=Page(rows, merges=[(1, 0, 2, 0), (1, 2, 2, 2)]))
    assert found.rows("census_adjustments", "study_id, area_id, census_date") == [
        ("high", "a", "2010-04-01"), ("high", "b", "2010-04-01"), (None, "c", "2010-04-01"),
    ]  # fmt: skip
    for merge, cell in (((1, 1, 2, 1), "B3"), ((1, 1, 1, 2), "C2")):
        [issue] = book("postcensal_estimates", Data=Page([["Place", *JULYS], ["a", 5, 6], ["b", 7, 8]], merges=[merge])).issues[-1:]
        assert (issue.severity, issue.problem.startswith(f"Cell {cell} is merged")) == ("error", True)


def test_merged_titles_headings_and_notes(book):
    rows = [["Population"], ["Place", "Housing units"], [None, *JULYS], ["a", 5, 6], ["Source: invented, 2008"]]
    found = book("postcensal_estimates", Data=Page(rows, merges=[(0, 0, 0, 2), (1, 0, 2, 0), (1, 1, 1, 2), (4, 0, 4, 2)]))
    assert (found.rows("postcensal_estimates", "area_id, housing_units"), found.said) == ([("a", "5"), ("a", "6")], [])


def test_hidden_sheets_rows_and_figures_are_left_out_with_a_question_unless_a_description_says(book):
    data = Page([["Place", *JULYS], ["a", 5, 6], ["b", 7, 8]], hidden_rows=[2], hidden_columns=[1])
    found = book("postcensal_estimates", Data=data, Dropped=Page([["Place", *JULYS], ["c", 1, 2]], is_hidden=True))
    assert series(found) == [("a", "2008-07-01", "6")]
    assert [(issue.severity, issue.problem, issue.source_file[-6:]) for issue in found.issues] == [
        ("question", 'The column "2007-07-01" is hidden, and is not read.', "[Data]"),
        ("question", "Rows 3 are hidden, and are not read.", "[Data]"),
        ("question", "This is not read, since it is hidden.", "opped]"),
    ]
    for hidden, count in (("read", 6), ("skip", 3)):
        entry = f"- {{file: '*.{book.format}', table: postcensal_estimates, sheet: "
        (book.folder / "layouts.yml").write_text(f"{entry}Data, hidden: {hidden}}}\n{entry}Dropped}}\n")
        found = Read(book.folder)
        assert (len(series(found)), found.said) == (count, [])


def test_a_hidden_study_id_still_says_whose_the_figures_are(book):
    found = book("census_adjustments", Data=Page([["study_id", *HEADER], ["high", "a", DAY, "recount", 5]], hidden_columns=[0]))
    assert (found.rows("census_adjustments", "study_id"), "The hidden column" in found.notes) == ([("high",)], True)


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_rows_that_a_filter_hides_are_read_with_a_question(tmp_path, suffix):
    page = Page([HEADER, ["a", DAY, "recount", 5], ["b", DAY, "recount", 6]], hidden_rows=[2], is_filtered=True)
    found = Read(write_book(tmp_path / f"census_adjustments.{suffix}", Data=page))
    assert (adjustments(found), found.said) == ([("a", "5"), ("b", "6")], [("question", "hidden_cells")])


def test_1904_dates_with_and_without_their_format(book):
    assert series(book("postcensal_estimates", True, Data=[["Place", 37802, JULYS[1]], ["a", 37802, 6]])) == [
        ("a", "2007-07-01", "37802"), ("a", "2008-07-01", "6"),
    ]  # fmt: skip
    found = book("census_adjustments", True, Data=[HEADER, ["a", 38807, "recount", 38807]])
    assert found.rows("census_adjustments", "census_date, population") == [("2010-04-01", "38807")]


def test_an_id_is_as_it_is_shown_and_a_figure_as_it_is_stored(book):
    ids = [101.02, Shown(101.1, "0.00"), Shown(4013, "00000"), Shown(101.02, "0")]
    figures = [1.234, Shown(2837.78, "0"), 3 * 0.1 * 1000, 5]
    found = book("postcensal_estimates", Data=[["area_id", JULYS[0]], *map(list, zip(ids, figures, strict=True))])
    assert [row[::2] for row in series(found)] == [("101.02", "1.234e0"), ("101.10", "2837.78e0"), ("04013", "300"), ("101.02", "5")]


def test_what_is_struck_through_or_not_available_is_warned_of(book):
    found = book("census_adjustments", Data=[HEADER, ["a", DAY, "recount", Struck(5)], ["b", DAY, "recount", "#N/A"]])
    assert [(issue.severity, issue.problem[:19]) for issue in found.issues] == [
        ("question", "Cell D2 is struck t"),
        ("question", "Cell D3 holds #N/A,"),
    ]


def edited(path, part, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    assert change(parts[part]) != parts[part]
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in (parts | {part: change(parts[part])}).items():
            archive.writestr(name, text)
    return path.parent


def test_a_formula_that_excel_worked_out_as_zero_is_zero_but_one_that_openpyxl_wrote_is_not(tmp_path):
    path = tmp_path / "census_adjustments.xlsx"
    write_book(path, Data=[HEADER, ["a", DAY, "recount", UNCALCULATED]])
    assert adjustments(Read(edited(path, "xl/workbook.xml", lambda text: text.replace('fullCalcOnLoad="1"', "")))) == [("a", "0")]
    openpyxl.load_workbook(path).save(path)
    assert Read(tmp_path).issues[0].problem == "Cell D2 holds a formula that was never calculated."


def test_a_far_cell_or_a_vast_merge_takes_no_room(tmp_path, monkeypatch):
    monkeypatch.setattr(grid, "MAX_CELLS", 100_000)
    path = tmp_path / "census_adjustments.xlsx"
    write_book(path, Data=[HEADER, ["a", DAY, "recount", 5]])
    far = '<row r="1048576"><c r="XFD1048576" t="inlineStr"><is><t>x</t></is></c></row></sheetData>'
    far += '<mergeCells><mergeCell ref="A4:XFD1048575"/></mergeCells>'
    found = Read(edited(path, "xl/worksheets/sheet1.xml", lambda text: text.replace("</sheetData>", far)))
    assert (adjustments(found), found.said) == ([("a", "5")], [])
    monkeypatch.setattr(grid, "MAX_CELLS", 10_000)
    assert Read(tmp_path).said == [("error", "limit")]


def test_a_workbook_that_only_calamine_takes_is_read_with_a_question(tmp_path):
    cells = [(i, j, text) for i, row in enumerate([HEADER, ["a", "2010-04-01", "recount", "5"]]) for j, text in enumerate(row)]
    found = Read(write_xlsb(tmp_path / "census_adjustments.xlsb", cells))
    assert (adjustments(found), found.said) == ([("a", "5")], [("question", "values_only")])
    assert Read(write_xlsb(tmp_path / "census_adjustments.xlsb", [*cells, (1048575, 16383, "x")])).said == [("error", "unreadable_file")]

    (tmp_path / "census_adjustments.xlsb").unlink()
    path = tmp_path / "census_adjustments.xlsx"
    write_book(path, Data=[HEADER, ["a", DAY, "recount", 5]])
    found = Read(edited(path, "xl/styles.xml", lambda text: text.replace('<family val="2"/>', '<family val="34"/>')))
    assert (adjustments(found), found.said) == ([("a", "5")], [("question", "values_only")])


def test_a_line_is_cleaned_as_its_cells_would_be():
    assert clean_all([" a ", '="007"', "'-5"]) == ["a", "007", "-5"]
    assert [clean_all([text])[0].fault for text in (" Err:502", "#REF!")] == ["holds the error Err:502", "holds the error #REF!"]
    rng, pieces = random.Random(7), ["", " ", "\t", "12", "East", "=", '="07"', "'", "#N/A", "#REF!", "Err:502", "\x1a", "\xa0", "e\u0301"]
    for _ in range(2000):
        line = ["".join(rng.choices(pieces, k=2)) for _ in range(rng.randint(1, 2))]
        assert [(cell, type(cell)) for cell in clean_all(line)] == [(cell, type(cell)) for cell in map(clean, line)]
