"""The IRS's layouts, with invented counties and figures; and its real files, against the csv module."""

import csv

import pytest
from bureau_folders import county_file, rising
from folders import Read, read
from harness import july, real_data, real_folder

HEADINGS = "{0}_statefips,{0}_countyfips,{1}_statefips,{1}_countyfips,{1}_state,{1}_countyname,n1,n2,agi\n"
OLDER = "State_Code_Dest,County_Code_Dest,State_Code_Origin,County_Code_Origin,State_Abbrv,County_Name,Return_Num,Exmpt_Num,Aggr_AGI\n"
LINES = """99,000,96,000,NL,Total,900,1900,5
99,1,96,0,NL,Varrow County Total,40,90,5
99,1,97,0,NL,Varrow County Total US,35,80,5
99,1,99,1,NL,Varrow County Non-migrants,700,1500,5
99,1,99,3,NL,Lowmoor County,25,50,5
99,3,96,0,NL,Lowmoor County Total,-1,-1,-1
99,3,99,3,NL,Lowmoor County Non-migrants,100,250,5
"""
INFLOW, OUTFLOW = HEADINGS.format("y2", "y1") + LINES, HEADINGS.format("y1", "y2") + LINES
INCOME = "STATEFIPS,STATE,COUNTYFIPS,COUNTYNAME,AGI_STUB,N1,N2\n99,NL,000,Norland,0,950.0000,2000.0000\n99,NL,1,Varrow County,0,800,1700\n"


def exemptions(found):
    rows = found.rows("indicators", "indicator, area_id, indicator_date, value")
    return sorted((name[4:-11], *rest) for name, *rest in rows if name.endswith("exemptions"))


@pytest.mark.parametrize(
    ("name", "text", "day"), [("countyinflow1415.csv", INFLOW, "2015-04-15"), ("countyinflow9900.csv", OLDER + LINES, "2000-04-15")]
)
def test_migration_is_dated_by_its_second_year_and_a_suppressed_figure_is_blank(tmp_path, name, text, day):
    found = read(tmp_path, {name: text})
    assert exemptions(found) == [
        ("inflow", "99001", day, "90"),
        ("inflow", "99003", day, None),
        ("nonmigrant", "99001", day, "1500"),
        ("nonmigrant", "99003", day, "250"),
    ]
    assert found.said == [] and "2 of those figures are suppressed" in found.notes and "3 line(s) of states" in found.notes


def test_a_years_inflows_and_outflows_give_its_nonmigrants_once(tmp_path):
    found = read(tmp_path, {"countyinflow1415.csv": INFLOW, "countyoutflow1415.csv": OUTFLOW})
    assert [row[0] for row in exemptions(found)] == ["inflow", "inflow", "nonmigrant", "nonmigrant", "outflow", "outflow"]


def test_income_is_dated_by_the_year_after_its_tax_year(tmp_path):
    assert exemptions(read(tmp_path, {"11incyallnoagi.csv": INCOME})) == [
        ("", "99", "2012-04-15", "2000"),
        ("", "99001", "2012-04-15", "1700"),
    ]


def test_a_county_that_is_left_out_is_blank_and_dade_has_its_present_code(tmp_path):
    found = read(tmp_path, {"11incyallnoagi.csv": "STATEFIPS,COUNTYFIPS,N1,N2\n12,025,400,800\n99,3,0.0000,0\n"})
    assert exemptions(found) == [("", "12086", "2012-04-15", "800"), ("", "99003", "2012-04-15", None)]


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("inflow.csv", INFLOW, "countyinflow1415.csv"),
        ("countyinflow2015.csv", INFLOW, "countyinflow1415.csv"),
        ("income.csv", INCOME, "11incyallnoagi.csv"),
        ("11incyallagi.csv", INCOME.replace("Norland,0", "Norland,1"), "without classes of income"),
        ("countyinflow1415.csv", INFLOW + "99,5,99\n", "Download the file again"),
    ],
)
def test_a_file_that_cannot_be_dated_or_is_not_of_whole_counties_is_refused(tmp_path, name, text, said):
    [issue] = read(tmp_path, {name: text}).issues
    assert (issue.severity, issue.source_file, said in issue.remedy) == ("error", name, True)


@pytest.mark.parametrize(
    ("years", "breaks"), [(("0910", "1011"), []), (("1011", "1112"), ["2012"]), (("1213", "2021"), ["2014", "2019", "2021"])]
)
def test_a_break_between_the_folders_years_is_told(tmp_path, years, breaks):
    found = read(tmp_path, {f"countyinflow{each}.csv": INFLOW for each in years})
    assert [(issue.severity, issue.problem.partition("filing year ")[2][:4]) for issue in found.issues] == [
        ("finding", year) for year in breaks
    ]


def test_its_retired_counties_are_carried_onto_the_bureaus(tmp_path):
    bedford = HEADINGS.format("y2", "y1") + "51,515,51,515,VA,City,10,20,5\n51,019,51,019,VA,County,100,200,5\n"
    found = read(tmp_path, {"countyinflow1011.csv": bedford, "co-est2019.csv": county_file({"51019": rising(900, 11)}, 2010, 2019)})
    assert found.rows("area_changes", "from_area_id, to_area_id, to_area_status") == [("51515", "51019", "existing")]


@pytest.mark.slow
def test_a_county_has_no_figure_while_that_of_a_city_that_joined_it_is_unknown(new_project, popest):
    """Bedford city's exemptions are suppressed, and the income file leaves it out. The other county's rise by a tenth.

    The Bureau's counties have 1,000 people each. One suppressed figure is filled in by the user, on a day of their own.
    """
    project, flows = new_project(), HEADINGS.format("y2", "y1")
    files = {
        "co-est2019.csv": county_file({"51019": rising(1000, 11), "51021": rising(1000, 11)}, 2010, 2019),
        "countyinflow0910.csv": flows + "51,515,51,515,VA,,-1,-1,5\n51,19,51,19,VA,,400,800,5\n51,21,51,21,VA,,-1,1000,5\n",
        "countyinflow1415.csv": flows + "51,19,51,19,VA,,500,1000,5\n51,21,51,21,VA,,550,1100,5\n",
        "09incyallnoagi.csv": "STATEFIPS,COUNTYFIPS,N1,N2\n51,19,400,800\n51,21,500,1000\n",
        "14incyallnoagi.csv": "STATEFIPS,COUNTYFIPS,N1,N2\n51,19,500,1000\n51,21,550,1100\n",
        "indicators.csv": "area_id,indicator_date,indicator,value\n51021,2010-06-30,irs_nonmigrant_returns,500\n",
    }
    indicators = ["irs_nonmigrant_exemptions", "irs_nonmigrant_returns", "irs_exemptions"]
    studies = "study_id,method,area_id,start_date,end_date,indicator,missing_indicator\n"
    studies += "".join(f"{name},alaska_dolwd,51,2010-04-01,2015-07-01,{name},parent\n" for name in indicators)
    (folder := project.folder / "inputs").mkdir()
    for name, text in (files | {"studies.csv": studies}).items():
        (folder / name).write_text(text)
    popest(project, "build", folder)
    assert [[project.estimates(name)[county, july(2015)] for county in ("51019", "51021")] for name in indicators] == [[1100, 1100]] * 3

    (folder / "studies.csv").write_text(studies.replace(",parent", ","))
    assert project.build(input_dir="inputs", check=False).returncode == 1
    errors = project.rows("select distinct study_id, check_name from marts.input_issues where severity = 'error'")
    assert set(errors) == {(name, "missing_indicator") for name in indicators}


def test_the_real_files_give_their_own_figures(tmp_path):
    found = Read(real_folder(tmp_path, "irs/countyinflow1415.csv", "irs/11incyallnoagi.csv"))
    with real_data("irs/countyinflow1415.csv").open(encoding="latin-1") as file:
        kinds = {"Non-migrants": "nonmigrant", "Total Migration-US and": "inflow"}
        expected = [
            (kind, row["y2_statefips"] + row["y2_countyfips"], "2015-04-15", None if row["n2"] == "-1" else row["n2"])
            for row in csv.DictReader(file)
            for ending, kind in kinds.items()
            if f" {ending}" in row["y1_countyname"]
        ]
    with real_data("irs/11incyallnoagi.csv").open(encoding="latin-1") as file:
        for row in csv.DictReader(file):
            area = row["STATEFIPS"] + row["COUNTYFIPS"].replace("000", "")
            expected.append(("", area, "2012-04-15", str(round(float(row["N2"])))))
    assert len(expected) > 9000 and (exemptions(found), found.said) == (sorted(expected), [])
