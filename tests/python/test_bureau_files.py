"""The Census Bureau's real files, against its published answers. The bars come from an independent calculation."""

import shutil

import duckdb
import pytest
from folders import Read
from harness import C2010, C2020, Inputs, july, real_data

COUNTY_JULYS = "from marts.published_comparison where level = 'county' and month(estimate_date) = 7"
ACCURACY = (
    "select round(mape, 2), round(malpe, 2) from marts.estimate_accuracy "
    "where (measure, level, size_class, growth_class) = ('population', 'county', 'all', 'all')"
)


def test_2010_to_2020(counties_2020):
    count, share = counties_2020.one(f"select count(*), avg((abs(difference) <= 1)::int) {COUNTY_JULYS}")
    assert count == 31430
    assert share >= 0.997
    assert counties_2020.one(ACCURACY) == (2.88, 0.57)
    assert counties_2020.one("select study_id, closure from marts.dim_studies") == ("us_2010_2020", "additive")
    assert counties_2020.one("select area_name, parent_id from marts.dim_areas where area_id = '35013'") == (
        "Doña Ana County",
        "35",
    )


def test_2000_to_2010(real_build):
    built = real_build("us_2000_2010")
    errors = built.lookup(
        f"select measure, estimate_date > ?, [count(*), avg(abs(percent_difference))] {COUNTY_JULYS} group by all",
        C2010,
    )
    assert errors["population", False][0] == errors["housing_units", False][0] == 31430
    assert errors["population", False][1] <= 0.16
    assert errors["housing_units", False][1] <= 0.03
    assert errors["population", True][1] <= 0.03
    assert errors["housing_units", True][1] <= 0.03
    assert built.one(ACCURACY) == (3.10, -1.59)
    assert built.one("select area_name from marts.dim_areas where area_id = '35013'") == "Doña Ana County"


@pytest.mark.parametrize(("folder", "cells", "bar"), [("alaska_detail", 125280, 4.45), ("connecticut_detail", 34560, 1.25)])
def test_county_detail(real_build, folder, cells, bar):
    built = real_build(folder)
    count, wape = built.one(
        "select count(*), 100 * sum(abs(difference)) / sum(published) from marts.published_cell_comparison "
        "where length(area_id) = 5 and month(estimate_date) = 7"
    )
    assert count == cells
    assert wape <= bar
    assert built.one(
        "select bool_and(cells = population) from (select area_id, estimate_date, sum(population) as cells "
        "from marts.population_by_characteristic group by all) full join marts.population_estimates using (area_id, estimate_date)"
    )
    assert built.one("select max(abs(population - population_unrounded)) from marts.population_by_characteristic where is_leaf") < 1
    assert built.one("select count(*) from marts.input_issues where check_name = 'ages_regrouped'") == 1


def read(tmp_path, *names):
    for name in names:
        shutil.copy(real_data(name), tmp_path)
    return Read(tmp_path)


@pytest.mark.parametrize(
    ("name", "area", "day", "measure", "value", "remedy"),
    [
        ("layouts/co-est2020-alldata.csv", "01001", "2019-07-01", "population", "55769", "co-est2020int-pop.xlsx"),
        ("layouts/co-est2024-alldata.csv", "01001", "2020-04-01", "population", "58800", "census_counts"),
        ("layouts/hu-est2020.csv", "35013", "2020-04-01", "housing_units", None, "census_counts"),
        ("us_2000_2010/hu-est2010.csv", "01001", "2010-04-01", "housing_units", "20415", "hu-est00int-tot.csv"),
    ],
)
def test_a_postcensal_file_alone_is_read_and_says_what_to_add(tmp_path, name, area, day, measure, value, remedy):
    reading = read(tmp_path, name)
    figure = {row[:2]: row[2] for row in reading.rows("postcensal_estimates", f"area_id, estimate_date, {measure}")}[area, day]
    assert figure == value or (value is None and figure.isdigit())
    assert ("Doña Ana County",) in reading.rows("areas", "area_name")
    [issue] = reading.issues
    assert (issue.severity, remedy in issue.remedy) == ("error", True)


def test_a_printed_state_table_gives_its_counties_closing_counts(tmp_path):
    reading = read(tmp_path, "us_2000_2010/co-est2010-alldata.csv", "layouts/co-est00int-01-04.csv")
    closing = {area: count for area, day, count in reading.rows("census_counts", "area_id, census_date, population") if day == "2010-04-01"}
    assert (len(closing), closing["04013"]) == (15, "3,817,117")


@pytest.mark.parametrize("name", ["PRM-EST00INT-AGESEX-5YR.csv", "US-EST00INT-TOT.csv"])
def test_other_bureau_layouts_are_refused_by_name(tmp_path, name):
    assert name in read(tmp_path, f"layouts/{name}").issues[0].problem


def test_a_detail_file_whose_vintage_is_uncertain_is_refused(tmp_path):
    shutil.copy(real_data("connecticut_detail/CC-EST2009-ALLDATA-09.csv"), tmp_path / "detail.csv")
    issue = read(tmp_path).issues[0]
    assert (issue.check_name, issue.source_file) == ("unknown_layout", "detail.csv")


def test_a_studies_file_overrides_and_the_counties_that_changed_are_carried_over(new_project):
    """The 2010 census on its own geography opens a decade whose other files are on that of 2020."""
    project, inputs = new_project(), Inputs()
    old = real_data("us_2000_2010/co-est00int-tot.csv")
    counts = dict(
        duckdb.execute(
            "select printf('%02d%03d', STATE, COUNTY), CENSUS2010POP from read_csv(?, encoding = 'latin-1') where SUMLEV = 50",
            [str(old)],
        ).fetchall()
    )
    changes = [
        ("02261", "02063", 0.7),
        ("02261", "02066", 0.3),
        ("02270", "02158", 1),
        ("46113", "46102", 1),
        ("51515", "51019", 1),
    ]
    inputs.tables["area_changes"] = [
        {"effective_date": july(2015), "from_area_id": source, "to_area_id": target, "share": share} for source, target, share in changes
    ]
    inputs.tables["census_counts"] = [{"area_id": area, "census_date": C2010, "population": count} for area, count in counts.items()]
    inputs.tables["studies"] = [
        {
            "study_id": "mine",
            "method": "census_bureau",
            "area_id": "US",
            "start_date": C2010,
            "end_date": C2020,
            "closure": "das_gupta",
        }
    ]
    folder = inputs.write(project.folder / "prepared")
    shutil.copytree(real_data("us_2010_2020"), folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    opening = {area: value for (area, day), value in project.build(folder).estimates("mine").items() if day == C2010}
    assert project.one("select study_id, closure from marts.dim_studies") == ("mine", "das_gupta")
    assert opening["US"] == sum(counts.values()) == 308745538
    assert (opening["02063"], opening["02063"] + opening["02066"]) == (round(counts["02261"] * 0.7), counts["02261"])
    assert (opening["02158"], opening["46102"]) == (counts["02270"], counts["46113"])
    assert opening["51019"] == counts["51019"] + counts["51515"]
    assert not opening.keys() & {"02261", "02270", "46113", "51515"}
