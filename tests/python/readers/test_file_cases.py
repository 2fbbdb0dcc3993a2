"""The folders of tests/file_cases, each of which was once misread or refused, and areas' names as people write them."""

import shutil
from datetime import date

import pytest
from cases import BUILT_FILES, FILE_CASES, add_file_cases, add_read, read_file_case
from folders import write_book
from harness import BIN, C2000, C2010, Inputs, july, run

CONTROLLED = {("V", july(2007)): 75500, ("V", july(2008)): 76400, ("V", july(2009)): 77300}

# The case, its study, and the figures in which it differs from the clean one.
RIGHT = [
    ("csv_named_xls", "v", CONTROLLED),
    ("data_sheet_demoted", "v", CONTROLLED),
    ("parquet_folder_ignored", "v", CONTROLLED),
    ("study_column_ignored", "high", CONTROLLED),
    ("decimal_ids_in_excel", "v", {("101.02", C2010): 4400, ("101.03", C2000): 3000}),
    ("hidden_sheet_read", "v", {("V1", C2010): 46200, ("V2", C2010): 9900}),
    ("merged_cells_down", "high", {("V1", C2010): 46200, ("V2", C2010): 10200}),
    ("superscript_on_figure", "v", {("V1", C2010): 46120}),
]
AS_CLEAN = [("study_column_ignored", "low"), ("merged_cells_down", "low")] + [
    (case, "v")
    for case in (
        "error_in_unread_cell", "headings_with_words", "mixed_encoding", "notes_txt_stops_build", "serials_1904", "stray_far_cell",
        "title_and_city_heading", "title_population", "total_row",
    )
]  # fmt: skip
SAID = {
    "error_in_unread_cell": ("finding", "postcensal_estimates.xlsx [Scratch]", "is not read"),
    "hidden_sheet_read": ("question", "census_adjustments.xlsx [Dropped]", "it is hidden"),
    "notes_txt_stops_build": ("finding", "notes.txt", "is not read"),
    "formula_never_calculated_zero": ("error", "census_adjustments.xlsx [Sheet1]", "Cell E3 holds a formula that was never calculated"),
    "heading_two_digit_year_note": ("error", "postcensal_estimates.csv", '"7/1/09 (p)" holds figures'),
    "printed_table_dates_retyped": ("finding", "county table.csv", "state_norland_2010_2011 carries this series as it is"),
    "unquoted_comma_before_notes": ("error", "census_adjustments.csv", "1,250 looks like one figure"),
}


@pytest.mark.parametrize("case", FILE_CASES)
def test_what_the_readers_say(case):
    severity, source, said = SAID.get(case, (None, None, ""))
    found = read_file_case(case).issues
    assert [(issue.severity, issue.source_file, said in issue.problem) for issue in found] == [(severity, source, True)] * (case in SAID)
    assert (case in BUILT_FILES) == (case in {"clean", *(name for name, *_ in RIGHT + AS_CLEAN)})


NAMES = {
    "Y": ("Yarrow County", "S"), "Q": ("Quill", "S"), "y": ("Yarrow", "Y"), "t1": ("Thorn", "Y"), "t2": ("Thorn", "Q"),
    "a1": ("Ash village", "Q"), "a2": ("Ash town", "Q"), "e": ("Elm borough*", "Q"), "u": ("Utqiaġvik", "Q"), "0101.10": (None, "Q"),
    "k": ("Kirk City", "Q"), "f": ("Fenn", "Y"), "g": ("Gorse", "Q"), "h": ("Holt", "Q"),
}  # fmt: skip
WRITTEN = {
    "y": ["Yarrow", "Yarrow city"], "t1": ["Yarrow", "..Thorn"], "t2": ["Quill County", "THORN town 1/"], "a1": ["Quill", "Ash  village†"],
    "a2": ["Quill", "Ash town [a]"], "e": ["Quill", "Elm"], "u": ["Quill", "Utqiaġvik²"], "0101.10": ["Quill", 101.1],
    "k": ["Quill", "Kirk City city"], "f": ["Quill", "Fenn"], "g": ["Quill", "Old Gorse", "g"], "h": ["Quill", "Holt", "g"],
}  # fmt: skip


@pytest.fixture(scope="module")
def built(new_project):
    """On a Windows-1252 console, into a file named like the schema of the marts."""
    project, inputs = new_project(), Inputs()
    inputs.tables["reviewed_warnings"] = [row for row in inputs.tables["reviewed_warnings"] if row["check_name"] != "yearly_jump"]
    add_file_cases(inputs)
    add_read(inputs, "brackets", read_file_case("clean"))
    inputs.tables["census_adjustments"].append(
        {"study_id": "brackets/v", "area_id": "V1", "census_date": C2010, "reason": "recount", "population": "(1,120)"}
    )
    add = inputs.study("names", "bench", {"S": None}, C2000, july(2001))
    for area, (name, parent) in NAMES.items():
        add("areas", area, area_name=name, parent_id=parent)
    folder = inputs.write(project.folder / "inputs")
    rows = [["names", *[*cells, ""][:3], at, 500 if area == "u" else at] for at, (area, cells) in enumerate(WRITTEN.items(), 1)]
    write_book(
        folder / "names.xlsx",
        postcensal_estimates=[["Study", "County", "City", "Code", "POP2000", "July 1, 2001"], *rows],
        control_totals=[["Study", "County", "POP2000"], ["names", "Yarrow", 26]],
    )
    done = run(BIN / "popest", "build", folder, "--database", "marts.duckdb", cwd=project.folder, env={"PYTHONIOENCODING": "cp1252"})
    project.output = done.stdout
    shutil.copy(project.folder / "marts.duckdb", project.database)
    return project


@pytest.mark.parametrize(("case", "study", "right"), [*RIGHT, ("brackets", "v", {("V1", C2010): 44880})])
def test_the_right_figures(built, case, study, right):
    assert built.estimates(f"{case}/{study}").items() >= right.items()


@pytest.mark.parametrize(("case", "study"), AS_CLEAN)
def test_the_same_as_the_clean_folder(built, case, study):
    clean = built.estimates("clean/v")
    assert built.estimates(f"{case}/{study}") == clean
    assert clean["V2", C2010] == 9900 and {day for _, day in clean} == {C2000, july(2007), july(2008), july(2009), C2010}


def test_each_line_is_decoded_by_itself(built):
    names = built.lookup("select area_id, area_name from marts.dim_areas where study_id = 'mixed_encoding/v'")
    assert (names["V1"], names["V2"]) == ("DoÃ±a Ulla", "Peña Alta")  # all of it is read as Windows-1252


def test_a_name_is_matched_through_marks_and_suffixes_and_within_its_county(built):
    given = built.step("names", "existing series")
    assert {area: given[area, july(2000)] for area in WRITTEN} == {area: at for at, area in enumerate(WRITTEN, 1)}
    assert built.estimates("names").items() >= {("Y", july(2000)): 26, ("y", july(2000)): 2, ("S", date(2001, 7, 1)): 571}.items()


def test_a_name_that_its_county_or_its_code_speaks_against_is_warned_of(built):
    assert built.rows("select value, source_line from marts.input_issues where check_name = 'assumed_area' order by 2") == [
        ("Fenn", 11), ("Holt", 13),
    ]  # fmt: skip


def test_every_inferred_reading_is_in_input_usage(built):
    inferred = built.lookup("select source, inferred from marts.input_usage where study_id = 'names'")
    readings = ['"Study" is read as study_id', '"City" is read as area_id', "2000-07-01", '"Elm" is read as the area e.']
    readings.append('"Old Gorse" is read as the area g.')
    assert [text for text in readings if text not in inferred["names.xlsx [postcensal_estimates]"]] == []
    assert inferred["census_adjustments.csv"] == "(1,120) is read as negative."
    assert inferred["studies.csv"] is None


def test_a_letter_that_the_console_lacks_is_printed_without_its_accent(built):
    assert "The population of Utqiagvik (u) goes from 7 to 500" in built.output


def test_a_database_named_like_a_schema_opens_in_the_commands(built, popest):
    assert "46,120" in popest(built, "explain", "V1", C2010, "--study", "superscript_on_figure/v", "--database", "marts.duckdb").stdout
