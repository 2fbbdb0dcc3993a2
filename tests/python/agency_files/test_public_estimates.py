"""April 2020 from public files alone, unedited, with the descriptions of docs/layouts: scored on the census, beside the Bureau."""

import csv
import re
import shutil
import unicodedata
from collections import Counter
from statistics import mean, stdev

import pytest
from harness import C2020, ROOT, assert_matches, july, real_data, real_folder

pytestmark = pytest.mark.slow

PAGE = (ROOT / "docs" / "guides" / "public-data.md").read_text()
CITIES, ANSWERS, COUNTIES = re.findall(r"```csv\n(.*?)```", PAGE, re.S)
# The Bureau's names of the cities that the state calls otherwise.
NAMES = {"Amador City": "Amador", "Angels": "Angels City"}


def built(project, popest, studies, description, *files):
    folder = real_folder(project.folder / "inputs", *files)
    shutil.copy(ROOT / "docs" / "layouts" / description, folder / "layouts.yml")
    (folder / "studies.csv").write_text(studies)
    popest(project, "build", folder, "--set", "date_order=mdy")
    return project


def plain(name):
    name = re.sub(r" (city|town)$", "", name).partition(" (")[0]
    return re.sub("[^a-z]", "", unicodedata.normalize("NFD", NAMES.get(name, name)).lower())


def rows_of(name):
    with real_data(name).open(encoding="latin-1") as file:
        return list(csv.DictReader(file))


def filers_of_2010():
    return {
        row["fips"]: row["nonmigrant_exemptions"] for row in rows_of("irs/irs_migration_county_totals.csv") if row["filing_year"] == "2010"
    }


def mape(estimates, counts):
    return mean(100 * abs(estimates[area] / count - 1) for area, count in counts.items())


@pytest.fixture(scope="module")
def cities(new_project, popest):
    files = ("california/E-5-2021_by_Geo_Internet.xlsx", "california/E-4_2023_InternetVersion.xlsx", "us_2010_2020/co-est2020.csv")
    project = new_project()
    (project.folder / "inputs").mkdir()
    (project.folder / "inputs" / "reviewed_warnings.csv").write_text(ANSWERS)
    return built(project, popest, CITIES, "california_stock.yml", *files)


@pytest.fixture(scope="module")
def counties(new_project, popest):
    """Beside the study of the page: the Bureau's own, one on its housing stock, and Virginia from the IRS's layout."""
    project = new_project()
    (project.folder / "inputs").mkdir()
    shutil.copyfile(real_data("us_2010_2020/co-est2020.csv"), project.folder / "inputs" / "states.csv")
    header, ratio = COUNTIES.splitlines()
    studies = f"{header},housing_weight,housing_source\n{ratio},,\nstock,arizona_oeo,02,2010-04-01,2020-04-01,,,1,stock\n"
    studies += "bureau,census_bureau,US,2010-04-01,2020-04-01,,,,\n"
    studies += "filers,alaska_dolwd,51,2010-04-01,2015-07-01,irs_nonmigrant_exemptions,parent,,\n"
    lines = (f"{fips[:2]},{fips[2:]},{fips[:2]},{fips[2:]},1,{people or -1}\n" for fips, people in filers_of_2010().items())
    (project.folder / "inputs" / "countyinflow0910.csv").write_text(
        "y2_statefips,y2_countyfips,y1_statefips,y1_countyfips,n1,n2\n" + "".join(lines)
    )
    files = ("us_2010_2020", "layouts/co-est2020-alldata.csv", "layouts/hu-est2020.csv", "irs")
    return built(project, popest, studies, "counties_by_ratio.yml", *files)


def test_californias_cities_from_their_housing_stock(cities):
    rows = cities.rows(
        "select areas.area_name, postcensal, census from marts.closure_errors join marts.dim_areas as areas using (study_id, area_id) "
        "where (measure, areas.level) = ('population', 'place') and areas.area_name not ilike 'balance of%' "
        "and area_id in (select area_id from marts.population_estimates where estimate_date = '2010-04-01' and population > 0)"
    )
    ours, counts = ({plain(row[0]): row[at] for row in rows} for at in (1, 2))
    theirs = {
        plain(row["NAME"]): int(row["POPESTIMATE042020"]) for row in rows_of("california/SUB-EST2020_6.csv") if row["SUMLEV"] == "162"
    }
    assert len(counts) == 480
    assert mape(ours, counts) <= 3.7
    assert mape(theirs, counts) == pytest.approx(3.87, abs=0.005)
    gains = [abs(theirs[city] / count - 1) - abs(ours[city] / count - 1) for city, count in counts.items()]
    assert abs(mean(gains)) < stdev(gains) / len(gains) ** 0.5  # the manual calls it a tie


def test_every_county_from_tax_exemptions(counties):
    scores = counties.lookup(
        "select study_id, [areas, mape] from marts.estimate_accuracy "
        "where (measure, level, size_class, growth_class) = ('population', 'county', 'all', 'all')"
    )
    assert scores["ratio"][0] == 3143 and scores["ratio"][1] <= 4.0
    assert scores["bureau"] == [3143, pytest.approx(2.88, abs=0.005)]


def test_the_irss_downloads_are_a_studys_indicator_and_a_city_that_merged_counts_towards_its_county(counties):
    then, now = Counter(), Counter()
    for fips, people in filers_of_2010().items():
        then[fips.replace("51515", "51019")] += int(people or 0)
    for row in rows_of("irs/countyinflow1415.csv"):
        if row["y1_countyname"].endswith("Non-migrants"):
            now[(row["y2_statefips"] + row["y2_countyfips"]).replace("51515", "51019")] += int(row["n2"])
    expected = {}
    for row in rows_of("layouts/co-est2020-alldata.csv"):
        county, quarters = row["STATE"] + row["COUNTY"], int(row["GQESTIMATESBASE2010"])
        if county.startswith("51") and row["SUMLEV"] == "050":
            expected[county, july(2015)] = (int(row["ESTIMATESBASE2010"]) - quarters) * now[county] / then[county] + quarters
    assert len(expected) == 133
    estimates = counties.estimates("filers", "population_unrounded")
    assert_matches({key: value for key, value in estimates.items() if key[1] == july(2015)}, expected, others=[("51", july(2015))])
    assert "filing year 2012" in counties.issues(None)["indicator_break"]


def test_the_bureaus_housing_file_serves_as_a_stock_and_for_no_other_study(counties):
    units = {row["STATE"].zfill(2) + row["COUNTY"].zfill(3): row for row in rows_of("layouts/hu-est2020.csv") if int(row["SUMLEV"]) == 50}
    expected = {county: int(row["HUESTIMATE042020"]) for county, row in units.items() if county.startswith("02")}
    ours = counties.estimates("stock", "housing_units")
    assert len(expected) == 30 and {county: ours[county, C2020] for county in expected} == expected
    assert set(counties.estimates("bureau", "housing_units").values()) == {None}
