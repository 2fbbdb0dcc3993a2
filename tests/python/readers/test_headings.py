"""What a heading settles, what it leaves to be asked, and that a file's kind or size changes neither. All places are invented."""

from datetime import datetime

import duckdb
import pytest
from folders import read

from popest.readers.formats.cells import from_value
from popest.readers.storing import bulk

AREAS = "area_id,area_name,parent_id,level\nVarrow,Varrow,,county\nv,{},Varrow,place\nz,Rest,Varrow,place\n"
CODES = "area_id,parent_id\n01,\n01001,01\n01003,01\n"


@pytest.mark.parametrize("heading", ["Persons in households", "People in Households", "Residents in occupied housing units", "HH persons"])
def test_people_in_homes_are_not_homes(tmp_path, heading):
    found = read(tmp_path, {"census_counts.csv": f"Place,Date,Population,{heading}\na,2020-04-01,10,9"})
    assert (found.said, found.rows("census_counts", "household_population")) == ([], [("9",)])


@pytest.mark.parametrize(
    ("table", "header", "is_asked"),
    [
        ("housing_changes", "area_id,change_date,kind,units,Demolished", True),
        ("housing_changes", "area_id,change_date,kind,units,Mobile homes", True),
        ("housing_changes", "area_id,change_date,kind,units,Permit number", False),
        ("housing_changes", "area_id,change_date,kind,units,Valuation", False),
        ("control_totals", "area_id,estimate_date,Notes,population,Revised population", True),
        ("control_totals", "area_id,estimate_date,Notes,Estimate,Adjusted pop figure", True),
        ("control_totals", "area_id,estimate_date,Notes,Estimate,Latitude", False),
        ("control_totals", "area_id,estimate_date,Notes,population,Population change", False),
    ],
)
def test_a_second_column_that_could_be_the_figure_is_asked_about(tmp_path, table, header, is_asked):
    found = read(tmp_path, {f"{table}.csv": f"{header}\na,2021-07-01,completion,10,20"})
    assert found.said == [("question", "unread_figures")] * is_asked


@pytest.mark.parametrize(
    ("city", "heading", "area", "said"),
    [
        ("Varrow", "City", "v", []),
        ("Varrow city", "Town", "v", []),
        ("Varrow city", "Name", "Varrow", []),
        ("Varrow", "Name", "Varrow", [("error", "ambiguous_area")]),
    ],
)
def test_a_name_of_a_county_and_a_place_goes_by_its_heading(tmp_path, city, heading, area, said):
    found = read(tmp_path, {"areas.csv": AREAS.format(city), "control_totals.csv": f"{heading},Date,Population\nVarrow,2021-07-01,5"})
    assert (found.said, found.rows("control_totals", "area_id")) == (said, [(area,)])


@pytest.mark.parametrize(
    ("text", "is_refused"),
    [
        ("County,Date,POP\n001,2021-07-01,5", True),
        ("State,County,Date,POP\n1,1,2021-07-01,5", False),
        ("County,Date,POP\n1001,2021-07-01,5", False),
    ],
)
def test_a_countys_code_is_not_a_states(tmp_path, text, is_refused):
    assert read(tmp_path, {"areas.csv": CODES, "control_totals.csv": text}).said == [("error", "unknown_area")] * is_refused


@pytest.mark.parametrize(
    ("name", "text", "severity"),
    [
        ("permits.csv", "area_id,change_date,units\na,2021-07-01,5", "question"),
        ("prisons.csv", "facility_id,area_id,report_date,population\np,a,2021-07-01,5", "question"),
        ("latest.csv", "Town,July 2021,July 2022\na,5,6", "question"),
        ("phones.csv", "Who,Extension\nDesk,12", "finding"),
    ],
)
def test_a_file_with_a_tables_headings_is_asked_about(tmp_path, name, text, severity):
    assert read(tmp_path, {"areas.csv": CODES, name: text}).said == [(severity, "unknown_file")]


@pytest.mark.parametrize("kind", ["small", "large", "parquet"])
@pytest.mark.parametrize("is_listed", [False, True])
def test_a_subtotal_is_found_in_a_file_of_any_kind_or_size(tmp_path, monkeypatch, kind, is_listed):
    people = {"Ash": (40113, 40927), "Elm": (9108, 9351), "Towns": (49221, 50278), "Fir": (22046, 22119)}
    rows = [f"{area},{2021 + at}-07-01,{figure}" for area, figures in people.items() for at, figure in enumerate(figures)]
    path = tmp_path / "postcensal_estimates.csv"
    path.write_text("\n".join(["area_id,estimate_date,population", *rows]))
    if kind == "parquet":
        duckdb.read_csv(str(path)).to_parquet(str(path.with_suffix(".parquet")))
        path.unlink()
    monkeypatch.setattr(bulk, "LARGE_CSV_BYTES", 0 if kind == "large" else 10**6)
    found = read(tmp_path, {"areas.csv": "area_id,parent_id\nT,\nAsh,T\nElm,T\nFir,T\n" + "Towns,T" * is_listed})
    assert found.said == [("error", "total_row")] * is_listed
    assert (("Towns",) in found.rows("postcensal_estimates", "area_id")) == is_listed


@pytest.mark.parametrize("kind", ["csv", "large csv", "parquet"])
def test_the_other_columns_of_a_list_tell_its_rows_apart(tmp_path, monkeypatch, kind):
    monkeypatch.setattr(bulk, "LARGE_CSV_BYTES", 0 if kind == "large csv" else 10**9)
    rows = "from (values ('B-1', 'a', '2021-03-15', 'completion', 1), ('B-2', 'a', '2021-03-15', 'completion', 1))"
    duckdb.sql(f"copy ({rows} t(permit_no, area_id, change_date, kind, units)) to '{tmp_path}/housing_changes.{kind.split()[-1]}'")
    found = read(tmp_path, {})
    assert (found.said, found.rows("housing_changes", "record_id")) == ([], [("B-1",), ("B-2",)])


@pytest.mark.parametrize(("shown_as", "text"), [("mmm-yy", "April 2020"), ("yyyy\\-mm", "April 2020"), ("d-mmm-yy", "2020-04-01")])
def test_a_date_that_a_workbook_shows_as_a_month_is_that_month(shown_as, text):
    assert from_value(datetime(2020, 4, 1), shown_as) == text
