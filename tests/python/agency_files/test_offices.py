"""Connecticut's towns from one described file, Puerto Rico's step 2, and the survey's offices in Washington and New York."""

import csv
import shutil
from collections import Counter

import pytest
from harness import C2000, C2010, C2020, ROOT, Inputs, july, real_data, real_folder

pytestmark = pytest.mark.slow

STUDY = "study_id,method,area_id,start_date,end_date,housing_weight,built_share\n"


def test_connecticuts_towns_from_their_permits(new_project, popest):
    project = new_project()
    folder = real_folder(project.folder / "inputs", "offices/popestimates_tableau_09-2024.csv")
    shutil.copy(ROOT / "docs" / "layouts" / "connecticut.yml", folder / "layouts.yml")
    (folder / "studies.csv").write_text(STUDY + "towns,arizona_oeo,Connecticut,2020-04-01,2023-07-01,1,\n")
    (folder / "reviewed_warnings.csv").write_text(
        "check_name,issue_value,reason\nno_group_quarters,,the file has none\nmissing_rows,2019-10,its permits begin with 2020\n"
    )
    popest(project, "build", folder)
    query = (
        "select count(*), avg(abs(percent_difference)) from marts.published_comparison where estimate_date = ? and measure = 'population'"
    )
    assert project.one(query, july(2023)) == (169, pytest.approx(0.78, abs=0.005))


def test_puerto_ricos_municipios_by_age_and_sex(new_project, popest):
    """The Commonwealth's series is the sum of the published municipios, so this tries step 2 alone."""
    with real_data("layouts/PRM-EST00INT-AGESEX-5YR.csv").open(encoding="latin-1") as file:
        rows = [row for row in csv.DictReader(file) if int(row["SUMLEV"]) == 50 and int(row["SEX"]) and int(row["AGEGRP"])]
    inputs, project, series, published = Inputs(asked=True), new_project(), Counter(), {}
    add = inputs.study("pr", "puerto_rico", {"PR": None} | dict.fromkeys((row["NAME"] for row in rows), "PR"))
    columns = {C2000: "ESTIMATESBASE2000", C2010: "CENSUS2010POP"} | {july(year): f"POPESTIMATE{year}" for year in range(2000, 2010)}
    for row in rows:
        sex, age = ("male", "female")[int(row["SEX"]) - 1], 5 * int(row["AGEGRP"]) - 5
        for day, column in columns.items():
            series[day, sex, age] += int(row[column])
            if day.month == 4:
                add("census_characteristics", row["NAME"], day, sex=sex, age=age, population=row[column])
            else:
                published[row["NAME"], day, sex, age] = int(row[column])
    for (day, sex, age), people in series.items():
        add("postcensal_characteristics", "PR", day, sex=sex, age=age, population=people)
    popest(project, "build", inputs.write(project.folder / "inputs"))
    cells = project.lookup("select area_id, estimate_date, sex, age, population from marts.population_by_characteristic")
    wape = 100 * sum(abs(cells[key] - people) for key, people in published.items()) / sum(published.values())
    assert (len(published), wape) == (28_080, pytest.approx(0.080, abs=0.0005))


def surveyed(name, state):
    """The imputed units of each of a state's offices, with its codes and name."""
    lines = [[cell.strip() for cell in line.split(",")] for line in real_data(name).read_text().splitlines()[3:]]
    return [(cells[3], cells[6], cells[16], sum(map(int, cells[-23:-12:3]))) for cells in lines if cells[1:2] == [state]]


def added(project):
    query = "select area_id, arg_max(value, estimate_date) - arg_min(value, estimate_date) from marts.estimate_steps where step like 'B.3%'"
    return project.lookup(query + " group by 1")


def test_washingtons_offices_find_the_states_own_areas_by_name(new_project, popest):
    project = new_project()
    folder = real_folder(project.folder / "inputs", "washington/ofm_april1_intercensal_estimates_2000-2010.xlsx", "arizona/we2022a.txt")
    entry = (
        "- {{file: 'ofm*', sheet: {}, table: census_counts, parent: 'County Name', top: Washington, keep: {{Filter: [2, 4]}},"
        " skip: {{County Name: State}}, columns: {{Jurisdiction: area_id, '2010 *': {}, '*': ignore}},"
        " values: {{census_date: 2020-04-01}}}}\n"
    )
    (folder / "layouts.yml").write_text(entry.format("Total Population", "population") + entry.format("Total Housing", "housing_units"))
    (folder / "census_counts.csv").write_text('area_id,census_date,housing_units\n"Enumclaw city (part), Pierce",2020-04-01,0\n')
    (folder / "studies.csv").write_text(STUDY + "wa,arizona_oeo,Washington,2020-04-01,2024-07-01,1,1\n")
    (folder / "reviewed_warnings.csv").write_text("check_name,reason\nmissing_rows,one year's permits\nyearly_jump,the counts are 2010's\n")
    popest(project, "build", folder, "--set", "permit_state=53")
    assert project.rows("select value from marts.input_issues where cause = 'unmatched_permits'") == []
    assert sum(added(project).values()) == pytest.approx(sum(office[-1] for office in surveyed("arizona/we2022a.txt", "53")))


def test_new_yorks_towns_have_their_villages_permits(new_project, popest):
    expected = Counter()
    for county, town, _, units in surveyed("permits/ne2015a.txt", "36"):
        if int(town):
            expected[f"36{county}{town}"] += units
    inputs, project = Inputs(), new_project()
    parents = {"36": None} | {town[:5]: "36" for town in expected} | {town: town[:5] for town in expected}
    add = inputs.study("ny", "arizona_oeo", parents, C2010, C2020, housing_weight=1, built_share=1)
    for town in expected:
        add("census_counts", town, C2010, population=2000, group_quarters_population=0, housing_units=1000)
    popest(project, "build", real_folder(inputs.write(project.folder / "inputs"), "permits/ne2015a.txt"))
    assert added(project) == pytest.approx(dict(expected))
    assert len(expected) > 700
