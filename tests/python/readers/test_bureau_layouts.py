"""Each family of the Bureau's layouts, on invented figures, as far as the rows that SQL is given."""

import datetime as dt

import pytest
from bureau_folders import P12_AGES, cell, census_table, county_file, detail_file, intercensal_table, p12, place_file, rising, text
from folders import Page, Raised, Read, read, write_book

COUNTIES = {"99001": rising(100, 4), "99003": rising(200, 4)}
TITLE = "Annual Estimates of the Resident Population for Counties in Norland: April 1, 2020 to July 1, 2021"
SERIES = {"2020-04-01": "101", "2020-07-01": "102", "2021-07-01": "103"}


def series(found, area):
    return {day: people for own, day, people in found.rows("postcensal_estimates", "area_id, estimate_date, population") if own == area}


def julys(first, last):
    return [f"{year}-07-01" for year in range(first, last + 1)]


@pytest.mark.parametrize(
    ("name", "days"),
    [
        ("CC-EST2009-ALLDATA-99.csv", [None, "2000-04-01", *julys(2000, 2009)]),
        ("cc-est2010-alldata.csv", [None, "2000-04-01", *julys(2000, 2009), "2010-04-01", "2010-07-01"]),
        ("cc-est2011-alldata (1).csv", [None, "2010-04-01", *julys(2010, 2011)]),
        ("cc-est2019-agesex-99.csv", [None, "2010-04-01", *julys(2010, 2019)]),
        ("CC-EST2020-ALLDATA-99.csv", [None, "2010-04-01", *julys(2010, 2020)]),
        ("CC-EST2020-ALLDATA6-99.csv", [None, "2010-04-01", *julys(2010, 2019), "2020-04-01", "2020-07-01"]),
        ("cc-est2020int-alldata-99.csv", ["2010-04-01", *julys(2010, 2019), "2020-04-01"]),
        ("cc-est2020int-agesex-99.csv", ["2010-04-01", *julys(2010, 2019), "2020-04-01"]),
        ("cc-est2021-alldata-99.csv", ["2020-04-01", *julys(2020, 2021)]),
        ("cc-est2025-syasex-99.csv", ["2020-04-01", *julys(2020, 2025)]),
    ],
)
def test_the_name_of_a_detail_file_gives_each_year_code_its_day(tmp_path, name, days):
    layout = next(word for word in ("alldata", "agesex", "syasex") if word in name.lower())
    found = read(tmp_path, {name: detail_file(["99001"], len(days), layout)})
    age = 40
    women = found.rows("postcensal_characteristics", f"estimate_date, sum(population::int) filter (sex = 'female' and age = '{age}')", "1")
    group = age if layout == "syasex" else age // 5 + 1
    assert dict(women) == {day: cell("99001", code, group, is_male=False) for code, day in enumerate(days, 1) if day}
    assert set(found.said) <= {("finding", "not_closed")}


def without(content, line):
    lines = content.splitlines(keepends=True)
    return "".join(lines[: line - 1] + lines[line:])


DETAIL, DATASET = detail_file(["99001", "99003"], 3), county_file(COUNTIES, 2020, 2022)


@pytest.mark.parametrize(
    ("name", "content", "check", "said"),
    [
        ("detail.csv", DETAIL, "unknown_layout", "Keep the Bureau's file name"),
        ("cc-est2022-alldata.csv", DETAIL, "unknown_layout", "all its years and ages"),
        ("CC-EST2020-ALLDATA6.csv", detail_file(["99001"], 13), "unknown_layout", "all its years and ages"),
        ("cc-est2021-alldata.csv", without(DETAIL, 115), "ragged_line", "Peña County lacks lines for 2021-07-01"),
        ("cc-est2021-alldata.csv", DETAIL.replace(",6,3\n", ",6,4\n", 1), "total_row", "cells of Varrow County on 2020-04-01 add up to"),
        ("co-est.csv", DATASET + DATASET.splitlines()[-1], "duplicate_row", "repeats line 4"),
        ("co-est.csv", DATASET.replace("POPESTIMATE2021", "popestimate2020"), "repeated_column", "POPESTIMATE2020 appears twice"),
        ("cc-est2021-alldata.csv", DETAIL.replace("CTYNAME", "YEAR"), "repeated_column", "YEAR appears twice"),
        ("DECENNIALPL2020.P1-Data.csv", census_table({"99001": [5, 6]}, ["P1_001N"] * 2), "repeated_column", "P1_001N appears twice"),
        ("co-est.csv", DATASET[:-9], "ragged_line", "does not fit the header"),
        ("co-est.csv", DATASET.replace("050,99,001", "050,99,"), "missing_value", "code of its county"),
        ("cbsa.csv", DATASET.replace("050,", "310,"), "unknown_layout", "summary level 310"),
        ("sc-est.csv", DATASET.replace("COUNTY", "RACE"), "unknown_layout", "layouts.yml"),
        ("counts.csv", census_table({"99001": [5]}, ["P1_001N"]), "unknown_layout", "no date but the year in its name"),
        ("DECENNIALPL2010.P1-Data.csv", census_table({"99001": [5]}, ["P1_001N"]), "unknown_layout", "P12 of the 2010 census"),
        ("DECENNIALDHC2020.P12A-Data.csv", census_table({"99001": [5]}, ["P12A_001N"]), "unknown_layout", "P1, H1 or P12"),
        ("metros.csv", intercensal_table({"A": rising(1, 12)}, "Metropolitan Areas"), "unknown_layout", "table of Metropolitan Areas"),
        ("us.csv", intercensal_table({"A, Ohio": rising(1, 12), "B, Ohoi": rising(1, 12)}), "unknown_area", "Ohoi is not a state"),
        ("table.csv", f"{TITLE}\nGeographic Area,2020-01-04,2020,2021\n.Varrow County,1,2,3\n", "unknown_layout", "cannot be told"),
    ],
)
def test_a_file_that_cannot_be_read_for_certain_is_refused_by_name(tmp_path, name, content, check, said):
    [issue] = read(tmp_path, {name: content}).issues
    assert (issue.severity, issue.check_name, issue.source_file) == ("error", check, name)
    assert said in f"{issue.problem} {issue.remedy}"


@pytest.mark.parametrize(
    ("typed", "total"), [("1 200", "1207"), ('"1,200"', "1207"), ("1.200", "1.200 (to be added)"), ("NaN", "NaN (to be added)")]
)
def test_a_figure_that_cannot_be_added_for_certain_does_not_pass_for_the_sum(tmp_path, typed, total):
    table = intercensal_table({"United States": [1207] * 12, ".A County, Ohio": [7] * 12, ".B County, Ohio": [7] * 11 + ["typed"]})
    states = "SUMLEV,STATE,NAME,ESTIMATESBASE2010,POPESTIMATE2019\n40,39,Ohio,14,15\n"
    found = read(tmp_path, {"table.csv": table.replace("typed", typed), "nst.csv": states})
    assert ("39", "2020-04-01", total) in found.rows("census_counts", "area_id, census_date, population")
    assert "error" not in dict(found.said)


def test_a_dataset_that_lost_a_line_says_that_its_state_no_longer_adds_up(tmp_path):
    [issue] = read(tmp_path, {"co-est.csv": without(DATASET, 4)}).issues
    assert (issue.severity, issue.source_line) == ("question", 2)
    assert "Norland has 360 on 2022-07-01, but the lines in it add up to 130" in issue.problem


@pytest.mark.parametrize(
    "header",
    [
        'Geographic Area,"April 1, 2020",,Estimate\n,Census,Estimates Base,2020,2021',
        "Geographic Area,4/1/2020,,Estimate\n,Census,Estimates Base,2020,2021",
        "Geographic Area,1-Apr-20,,Estimate\n,Census,Estimates Base1,2020,2021",
        "Geographic Area,43922,,Estimate\n,Census,Estimates Base,2020,2021",
        'Geographic Area,"April 1, 20201",,"July 1, 20202","July 1, 2021"\n,Census,Base,,',
        "Geographic Area,Census,Estimates Base,2020,2021",
        'GEOGRAPHIC AREA,"APRIL 1, 2020",Unnamed: 2,ESTIMATE,,NOTES\n,CENSUS,BASE,2020.0,2021.0',
    ],
)
def test_a_printed_table_is_read_however_its_dates_were_retyped(tmp_path, header):
    body = "Norland,100,101,102,103\n.Varrow County4,100,101,102,103\n.Peña County,(X),-,-,-\n4 A footnote."
    found = read(tmp_path, {"table.csv": f"{TITLE}\n{header}\n{body}\n"})
    assert (found.issues, series(found, "Varrow County, Norland")) == ([], SERIES)
    assert set(series(found, "Peña County, Norland").values()) == {"0"}


def test_a_printed_table_may_run_backwards_and_be_known_by_its_citation(tmp_path):
    header = 'Geographic Area,Estimates,,"April 1, 2020",\n,"July 1, 2021","July 1, 2020",Estimates Base,Census'
    found = read(tmp_path, {"table.csv": f'{header}\n".Varrow County, Norland",103,102,101,100\n"{TITLE}"\n'})
    assert series(found, "Varrow County, Norland") == SERIES


def test_what_is_hidden_in_an_agencys_workbook_is_read_with_a_finding(tmp_path):
    header = [["Geographic Area", dt.date(2020, 4, 1), "Estimate"], ["", "Estimates Base", 2020, 2021]]
    rows = [[TITLE], *header, [Raised(".Varrow County", "2"), 101, 102, 103]]
    write_book(tmp_path / "table.xlsx", Table=Page(rows, hidden_rows=(3,), hidden_columns=(2,)))
    found = Read(tmp_path)
    assert (found.said, series(found, "Varrow County, Norland")) == ([("finding", "hidden_cells")], SERIES)
    assert "row 4, column C" in found.issues[0].problem


def test_a_heading_may_stand_twice_if_its_column_is_not_read(tmp_path):
    rows = [["SUMLEV", "MUNICIPIO", "NAME", "ESTIMATESBASE2020", "POPESTIMATE2020", "X", "X"], [50, 3, "Orilla Municipio", 7, 8, 1, 2]]
    assert series(read(tmp_path, {"prm.csv": text(rows)}), "72003") == {"2020-04-01": "7", "2020-07-01": "8"}


def test_puerto_ricos_files_have_no_state_code(tmp_path):
    rows = [["SUMLEV", "MUNICIPIO", "NAME", "ESTIMATESBASE2020", "POPESTIMATE2020"], [50, 3, "Orilla Municipio", 7, 8]]
    assert series(read(tmp_path, {"prm.csv": text(rows)}), "72003") == {"2020-04-01": "7", "2020-07-01": "8"}
    table = intercensal_table({"Puerto Rico": rising(7, 12), ".Orilla Municipio, Puerto Rico": rising(7, 12)}, "Puerto Rico Municipios")
    found = read(tmp_path, {"table.csv": table})
    assert series(found, "72003")["2019-07-01"] == "107"
    assert found.rows("studies", "study_id") == [("state_72_2010_2020",), ("state_72_2020_2020",)]


def test_county_parts_and_balances_are_the_hierarchy_of_a_place_file(tmp_path):
    parts = {code: rising(50, 2) for code in ("9900100010", "9900100020", "9900199990", "9900300020", "9900399990")}
    found = read(tmp_path, {"sub-est.csv": place_file(parts, 2020, 2020)})
    assert set(found.rows("areas", "area_id, parent_id, level, part_of")) == {
        ("99", None, "state", None),
        ("99001", "99", "county", None),
        ("99003", "99", "county", None),
        ("9900010", "99001", "place", "9900010"),
        ("9900020", None, "place", None),
        ("9900100020", "99001", "place part", "9900020"),
        ("9900300020", "99003", "place part", "9900020"),
        ("9900199990", "99001", "balance of county", None),
        ("9900399990", "99003", "balance of county", None),
    }
    assert (found.issues, len(found.rows("postcensal_estimates", "*"))) == ([], 10)


@pytest.mark.parametrize("year", [2010, 2020])
def test_census_tables_are_dated_by_their_names_and_serve_a_study_of_ones_own(tmp_path, year):
    people, homes = (["P1_001N", "P1_002N"], ["H1_001N", "H1_002N"]) if year == 2020 else (["P001001", "P001002"], ["H001001", "H001002"])
    files = {
        f"DECENNIALPL{year}.P1-Data.csv": census_table({"99": [9, 0], "99001": ["9(r123)", 0], "9900010": [4, 0]}, people),
        f"DECENNIALSF1{year}.H1_data_with_overlays_2030-01-02T1.csv": census_table({"99001": [5, 3]}, homes),
        f"DECENNIALDHC{year}.P12-Data.csv": p12(["99001"], year),
        f"DECENNIALPL{year}.P1-Column-Metadata.csv": "Column Name,Label\nGEO_ID,Geography\n",
        "studies.csv": f"study_id,method,area_id,start_date,end_date\nmine,arizona_oeo,99,{year}-04-01,{year + 1}-07-01\n",
    }
    found, day = read(tmp_path, files), f"{year}-04-01"
    assert found.issues == []
    assert set(found.rows("census_counts", "area_id, census_date, population, housing_units, occupied_units")) == {
        ("99001", day, "9", None, None),
        ("9900010", day, "4", None, None),
        ("99001", day, None, "5", None),
        ("99001", day, None, None, "3"),
    }
    assert set(found.rows("census_characteristics", "sex, age::int, population::int")) == {
        (sex, age, first + at) for sex, first in (("male", 100), ("female", 200)) for at, age in enumerate(P12_AGES)
    }
