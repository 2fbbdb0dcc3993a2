"""layouts.yml: what each key does, and that a fault in it is named with its line."""

import textwrap

import pytest
from described_sheet import ENTRY, SHEET
from folders import Read, read, write_book


def test_one_entry_gives_a_series_its_counts_and_its_areas(tmp_path):
    found = read(tmp_path, {"towns.csv": SHEET, "layouts.yml": ENTRY})
    assert found.said == []
    assert set(found.rows("areas", "area_id, area_name, parent_id")) == {
        ("Norland", "Norland", None), ("Varrow", "Varrow", "Norland"), ("Quill", "Quill", "Norland"), ("Solo", "Solo", "Norland"),
        ("Thorn, Varrow", "Thorn", "Varrow"), ("Ash, Varrow", "Ash", "Varrow"), ("Thorn, Quill", "Thorn", "Quill"),
    }  # fmt: skip
    leaves = ["Thorn, Varrow", "Ash, Varrow", "Thorn, Quill", "Solo"]
    assert set(found.rows("census_counts", "area_id, census_date, population")) == {
        (area, "2000-04-01", count) for area, count in zip(leaves, ["10", "20", "40", "50"], strict=True)
    }
    assert set(found.rows("postcensal_estimates", "area_id, estimate_date, population")) == {
        (area, day, figure)
        for day, figures in (("2001-04-01", ["11", "0", "41", "51"]), ("July 1, 2002", ["12", "22", "42", "52"]))
        for area, figure in zip(leaves, figures, strict=True)
    }


def test_a_total_that_its_areas_miss_is_an_error(tmp_path):
    found = read(tmp_path, {"towns.csv": SHEET.replace(",22,", ",56,"), "layouts.yml": ENTRY})
    assert set(found.said) == {("error", "total_row")}
    assert 'The row "Varrow County" has 34 for population, July 1, 2002, but its parts add up to 68.' in found.issues[0].problem


def listed(tmp_path, text, keys):
    found = read(tmp_path, {"towns.csv": text, "layouts.yml": f"{{file: towns.csv, table: postcensal_estimates, {keys}}}"})
    return dict(found.rows("areas", "area_id, parent_id")), found.issues


def test_a_total_that_nothing_marks_as_one_is_not_listed_as_an_area(tmp_path):
    [issue] = listed(tmp_path, "Place,2007-07-01\nState of Norland,700\nAsh,300\nElm,400", "top: Norland")[1]
    assert (issue.severity, issue.source_line, "is the sum of Ash, Elm (lines 3 to 4)" in issue.problem) == ("question", 2, True)


def test_counties_that_head_their_places_with_figures(tmp_path):
    text = "Place,2007-07-01\nVarrow County,7\nAsh,3\nRest of Varrow County,4\nQuill County,5\nAsh,5"
    assert listed(tmp_path, text, "top: N, parent: sections") == (
        {
            "N": None, "Varrow County": "N", "Quill County": "N", "Ash, Varrow County": "Varrow County",
            "Rest of Varrow County, Varrow County": "Varrow County", "Ash, Quill County": "Quill County",
        },
        [],
    )  # fmt: skip
    [issue] = listed(tmp_path, text.replace("Ash,5", "Elm,4"), "top: N")[1]
    assert (issue.severity, "parent: sections" in issue.remedy) == ("question", True)


def test_a_county_named_like_its_state(tmp_path):
    text = "County,Place,2007-07-01\nNorland,Norland County,7\nNorland,Ash,7\nQuill,Elm,5\nState,Norland,12"
    assert listed(tmp_path, text, "top: Norland") == (
        {"Norland": None, "Norland County": "Norland", "Quill": "Norland", "Ash, Norland County": "Norland County", "Elm, Quill": "Quill"},
        [],
    )  # fmt: skip


def test_an_area_that_is_listed_already_is_not_listed_again(tmp_path):
    found = read(tmp_path, {"towns.csv": SHEET, "layouts.yml": ENTRY, "areas.csv": "area_id,area_name\nNorland,The State\n"})
    assert [name for area, name in found.rows("areas", "area_id, area_name") if area == "Norland"] == ["The State"]


def test_tables_side_by_side_and_what_the_sheet_does_not_say(tmp_path):
    rows = [[], [None, "Town", "White", "Black", "Town", "White", "Black"], [None, "a", 1, 2, "b", 3, 4], [None, "Printed", 2011]]
    write_book(tmp_path / "book.xlsx", Races=rows, Other=[["Place", 2010], ["a", 1]])
    entry = """
        file: BOOK.xlsx
        sheet: races
        table: census_characteristics
        range: [B2:D3, E:G]
        columns: {White: {race: white}, Black: {race: black}}
        values: {census_date: 2010-04-01, study_id: 007}
    """
    found = read(tmp_path, {"layouts.yml": textwrap.dedent(entry)})
    assert (found.said, "describes other sheets" in found.notes) == ([], True)
    assert found.rows("census_characteristics", "study_id, census_date, area_id, race, population") == [
        ("007", "2010-04-01", *row) for row in (("a", "white", "1"), ("a", "black", "2"), ("b", "white", "3"), ("b", "black", "4"))
    ]


def test_a_file_with_no_header_and_one_that_is_left_out(tmp_path):
    entries = "- {file: x.dat, table: control_totals, header: 0, year_date: 07-01, columns: "
    entries += "{column A: area_id, column B: estimate_date, column C: population}}\n- {file: census_counts old.xlsx, table: none}"
    found = read(tmp_path, {"x.dat": "a,2007,5\nb,2007,6\n", "census_counts old.xlsx": "PK broken", "layouts.yml": entries})
    assert (found.rows("control_totals", "area_id, estimate_date, population"), found.said) == (
        [("a", "2007-07-01", "5"), ("b", "2007-07-01", "6")], [],
    )  # fmt: skip


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("towns.csv", "town.csv", 1, "The nearest is towns.csv"),
        ("postcensal_estimates", "postcensal", 2, "The nearest is postcensal_estimates"),
        ("  table: postcensal_estimates\n", "", 1, "has no table"),
        ("header: 2", "heder: 2", 3, "The nearest is header"),
        ("header: 2", "header: two", 3, "a row's number"),
        ("header: 2", "header: 99", 1, "Row 99 of towns.csv is empty"),
        ("header: 2", "sheet: Towns\n  header: 2", 3, "no such sheet"),
        ("header: 2", "range: B2", 3, "such as B2:G52"),
        ("  header: 2\n", "", 4, "Add header"),
        ("Borough: area_id", "Burgh: area_id", 5, 'The nearest is "Borough"'),
        ("Borough: area_id", "Borough: areaa", 5, "The nearest is area_id"),
        ("census_date:", "estimate_date:", 6, "no such column in census_counts"),
        ('"*(p)"', "*(p)", 7, "put quotes round"),
        ("parent: Shire", "parent: County", 9, "no such heading"),
        ("top: Norland", "top: [a, b]", 10, "one text"),
        ("top: Norland", "parent: Kind", 10, "appears twice"),
        ("Kind: sum", "Kind: [sum, sums]", 11, "No row of towns.csv has this"),
        ("2000-2009", "2009-2000", 12, "the first and the last"),
        ("2000-2009", "1980", 1, "within the years"),
        ("year_date: 04-01", "year_date: 02-30", 13, "no such day"),
        ("blank: 0", "scale: 500", 14, "a power of ten"),
        ("blank: 0", "measure: homes", 14, "no such measure"),
        ("blank: 0", "subtotals: Cities", 14, "No row of towns.csv has this name"),
        ("blank: 0", "levels: indent", 14, "in place of parent"),
        ("blank: 0", "blank: 5", 14, "must be 0"),
        ("blank: 0", "values: {area_id: a}", 1, "values gives it too"),
    ],
)
def test_a_fault_in_a_description_is_an_error_with_its_line(tmp_path, old, new, line, said):
    assert old in ENTRY
    found = read(tmp_path, {"towns.csv": SHEET, "layouts.yml": ENTRY.replace(old, new)})
    [issue] = [issue for issue in found.issues if issue.severity == "error"]
    assert (issue.check_name, issue.source_file, issue.source_line) == ("invalid_description", "layouts.yml", line)
    assert said in issue.problem + issue.remedy


def test_the_description_that_a_refusal_prints_works_as_it_is(tmp_path):
    rows = [["Estimates"], ["Rank", "Zone", "Sector", "July 1, 2007"], [1, "a", "north", 5]]
    [issue, _] = Read(write_book(tmp_path / "My: book #1.xlsx", **{"Table 1": rows})).issues
    found = read(tmp_path, {"layouts.yml": issue.remedy.partition("starting from this:")[2]})
    assert (found.rows("postcensal_estimates", "area_id, estimate_date, population"), found.said) == ([("a", "July 1, 2007", "5")], [])
