"""Every county from its permits, MAG's method for Arizona, and the ranges: on real files, in one build."""

import csv
import shutil

import numpy as np
import pytest
from harness import C2000, C2010, C2020, Inputs, real_data

pytestmark = pytest.mark.slow

COUNTIES = "join marts.dim_areas using (study_id, area_id) where level = 'county' and study_id = ?"


def counties(name):
    with (real_data("layouts") / name).open(encoding="latin-1") as file:
        return {row["STATE"].zfill(2) + row["COUNTY"].zfill(3): row for row in csv.DictReader(file) if int(row["SUMLEV"]) == 50}


@pytest.fixture(scope="module")
def built(new_project, popest):
    """The Bureau's files give the areas, the closing counts and the published series."""
    inputs, project = Inputs(asked=True), new_project()
    for study, method, top, start, end, settings in (
        ("2000s", "census_bureau", "US", C2000, C2010, {}),
        ("2010s", "census_bureau", "US", C2010, C2020, {}),
        ("mag", "maricopa_mag", "04", C2000, C2010, {"housing_source": "all"}),
        ("housing", "arizona_oeo", "US", C2010, C2020, {"housing_weight": 1}),
    ):
        add = inputs.study(study, method, {top: None}, start, end, **settings)
    del inputs.tables["areas"]
    homes = counties("hu-est2020.csv")
    for county, row in counties("co-est2020-alldata.csv").items():
        base = {"population": row["ESTIMATESBASE2010"], "group_quarters_population": row["GQESTIMATESBASE2010"]}
        add("census_counts", county, C2010, housing_units=homes[county]["HUESTIMATESBASE2010"], **base)
        add("published_estimates", county, C2020, housing_units=homes[county]["HUESTIMATE042020"])
    folder = inputs.write(project.folder / "inputs")
    for path in [*real_data("us_2000_2010").iterdir(), *real_data("us_2010_2020").iterdir(), *real_data("permits").glob("co*.txt")]:
        shutil.copyfile(path, folder / path.name)
    popest(project, "build", folder)
    return project


def test_housing_alone_against_the_2020_census(built):
    scores = built.lookup(
        "select study_id, [areas, mape] from marts.estimate_accuracy "
        "where (measure, level, size_class, growth_class) = ('population', 'county', 'all', 'all')"
    )
    assert scores["housing"] == [3143, pytest.approx(6.07, abs=0.05)]
    assert scores["2010s"] == [3143, pytest.approx(2.88, abs=0.005)]
    count, mape = built.one(
        "select count(*), avg(abs(percent_difference)) from marts.published_comparison "
        "where (study_id, level, measure) = ('housing', 'county', 'housing_units')"
    )
    assert count == 3143
    assert mape <= 1.25


def test_mag_on_arizonas_permits(built):
    count, mape = built.one(
        "select count(*), avg(abs(percent_difference)) from marts.published_comparison "
        "where (study_id, level, measure) = ('mag', 'county', 'population') and month(estimate_date) = 7"
    )
    assert count == 150
    assert mape <= 1.6


def test_ranges_from_the_2010_errors_hold_nine_in_ten_of_the_2020_counts(built):
    count, held = built.one(
        "select count(*), avg((census between low and high)::int) from marts.estimate_ranges join marts.closure_errors "
        "using (study_id, area_id) where (study_id, level, measure) = ('2010s', 'county', 'population') and estimate_date = census_date"
    )
    assert count == 3143
    assert 0.88 <= held <= 0.92


def test_the_ranges_follow_from_the_2010_errors_and_the_postcensal_series_alone(built):
    query = "select postcensal, census from marts.closure_errors where (study_id, level, measure) = ('2000s', 'county', 'population')"
    q, p = np.array(built.rows(query)).T
    classes = [1000, 5000, 10000, 25000, 100000]
    bounds = np.array([np.percentile(np.abs(q / p - 1)[np.digitize(q, classes) == size], 90) for size in range(6)])
    assert 100 * bounds == pytest.approx([23, 10.7, 8.0, 6.4, 5.1, 4.0], rel=0.02)
    for study, dates in (("2010s", 13), ("housing", 12)):
        rows = built.rows(f"select estimate_date - date '{C2010}', estimate, low, high from marts.estimate_ranges {COUNTIES}", study)
        days, estimate, low, high = np.array(rows).T
        assert len(rows) == 3143 * dates
        scaled = bounds[np.digitize(estimate, classes)] * days / 3653
        np.testing.assert_allclose([low, high], [estimate / (1 + scaled), estimate / (1 - scaled)], rtol=1e-9)


def test_the_first_decade_has_nothing_to_learn_from(built):
    assert built.rows("select distinct study_id, from_study_id from marts.estimate_ranges order by 1") == [
        ("2010s", "2000s"),
        ("housing", "2000s"),
    ]
