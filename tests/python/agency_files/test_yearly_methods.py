"""California's rates, every county's components and Puerto Rico's ages, from unedited files, against what was published."""

import shutil
from statistics import mean

import pandas as pd
import pytest
from harness import ROOT, july, real_data, real_folder

pytestmark = pytest.mark.slow

HEADER = "study_id,method,area_id,start_date,end_date"
ALLDATA, E5 = "layouts/co-est2020-alldata.csv", "california/E-5-2021_by_Geo_Recoded.csv"


def mape(estimates, published):
    return mean(100 * abs(estimates[key] / people - 1) for key, people in published.items())


def test_californias_places_come_to_its_published_households(new_project, popest):
    project = new_project()
    folder = real_folder(project.folder / "inputs", E5)
    shutil.copy(ROOT / "docs" / "layouts" / "california_rates.yml", folder / "layouts.yml")
    row = "California,2010-04-01,2020-01-01,stock,January 1,2010-04-01"
    (folder / "studies.csv").write_text(f"{HEADER},housing_source,estimate_day,series_from\nrates,housing_unit,{row}\n")
    leaps = ("Eastvale, Riverside", "Jurupa Valley, Riverside", "Paradise, Butte")
    (folder / "reviewed_warnings.csv").write_text(
        "check_name,area_id,reason\n" + "".join(f'yearly_jump,"{name}",it did\n' for name in leaps)
    )
    popest(project, "build", folder, "--set", "date_order=mdy")
    file = pd.read_csv(real_data(E5), thousands=",", parse_dates=["mdy"])
    file = file[(file.geosumlev == 157) & file.mdy.dt.year.between(2011, 2020) & (file.hhpop > 0)]
    published = {(f"{row.place.strip()}, {row.stco.strip()}", row.mdy.date()): row.hhpop for row in file.itertuples()}
    error = mape(project.estimates("rates", "household_population"), published)
    print(f"{len(published)} figures, MAPE {error:.4f}%")
    assert len(published) > 5300 and error <= 0.1


@pytest.fixture(scope="module")
def vintage():
    file = pd.read_csv(real_data(ALLDATA), encoding="latin-1", dtype={"STATE": str, "COUNTY": str})
    file = file[file.SUMLEV == 50]
    return file.set_index(file.STATE.str.zfill(2) + file.COUNTY.str.zfill(3))


def test_every_county_is_the_bureaus_with_the_residual_and_near_it_without(new_project, popest, vintage):
    project = new_project()
    folder = real_folder(project.folder / "inputs", ALLDATA)
    rows = [f"{residuals},components,US,2010-04-01,2020-07-01,{residuals}\n" for residuals in ("added", "unused")]
    (folder / "studies.csv").write_text(f"{HEADER},residuals\n" + "".join(rows))
    popest(project, "build", folder)
    published = {(county, july(year)): people for year in range(2010, 2021) for county, people in vintage[f"POPESTIMATE{year}"].items()}
    assert len(published) == 11 * 3143 and published.items() <= project.estimates("added").items()
    error = mape(project.estimates("unused"), {key: people for key, people in published.items() if key[1] == july(2020)})
    print(f"MAPE {error:.4f}%")
    assert 0 < error <= 0.08


def test_a_carried_vintage_has_the_bureaus_components_as_its_causes(new_project, popest, vintage):
    project = new_project()
    popest(project, "build", real_folder(project.folder / "inputs", ALLDATA))
    columns = {"births": "BIRTHS", "deaths": "DEATHS", "domestic_migration": "DOMESTICMIG", "international_migration": "INTERNATIONALMIG"}
    assert project.lookup("select area_id, estimate_date, cause, population_change from marts.components_of_change where is_leaf") == {
        (county, july(year), cause): people * (-1 if cause == "deaths" else 1)
        for cause, column in (columns | {"residual": "RESIDUAL"}).items()
        for year in range(2010, 2021)
        for county, people in vintage[f"{column}{year}"].items()
        if people
    }


def test_puerto_ricos_ages_of_2020_come_from_its_two_earlier_censuses(new_project, popest):
    project = new_project()
    folder = real_folder(project.folder / "inputs", "layouts/PRM-EST00INT-AGESEX-5YR.csv")
    base = pd.read_csv(real_data("puerto_rico/cc-est2023-syasex-72.csv"), dtype={"COUNTY": str}).query("YEAR == 1")
    base = base.assign(area_id="72" + base.COUNTY, age=base.AGE // 5 * 5, estimate_date="2020-04-01")
    base.groupby(["area_id", "estimate_date"]).TOT_POP.sum().rename("population").to_csv(folder / "postcensal_estimates.csv")
    (folder / "studies.csv").write_text(f"{HEADER},ages\nages,bench,72,2010-04-01,2020-04-01,cohorts\n")
    popest(project, "build", folder)
    cells = project.lookup(
        "select area_id, age, sex, population from marts.population_by_characteristic where is_leaf and study_id = 'ages' "
        "and estimate_date = '2020-04-01'"
    )
    sums = base.groupby(["area_id", "age"])[["TOT_FEMALE", "TOT_MALE"]].sum().set_axis(["female", "male"], axis=1).stack()
    error = 100 * sum(abs(cells[key] - people) for key, people in sums.items()) / sums.sum()
    print(f"WAPE {error:.3f}%")
    assert len(cells) == len(sums) == 78 * 36 and error <= 9
