"""The Census Bureau's real files, against its published answers. The bars come from an independent calculation."""

import csv
import re
import shutil

import duckdb
import pytest
from folders import Read
from harness import C2010, C2020, DATA, Inputs, july, real_data, real_folder

JULYS = "from marts.published_comparison where month(estimate_date) = 7 and (study_id, level) = (?, ?)"
ACCURACY = (
    "select round(mape, 2), round(malpe, 2) from marts.estimate_accuracy "
    "where (study_id, measure, level, size_class, growth_class) = (?, 'population', 'county', 'all', 'all')"
)


def lines(name, level, encoding="latin-1"):
    with real_data(name).open(encoding=encoding, newline="") as file:
        return [row for row in csv.DictReader(file) if int(row["SUMLEV"]) == level]


def code(row, part="COUNTY", digits=3):
    return row["STATE"].zfill(2) + row[part].zfill(digits)


@pytest.mark.system
def test_2010_to_2020(downloads):
    count, share = downloads.one(f"select count(*), avg((abs(difference) <= 1)::int) {JULYS}", "us_2010_2020", "county")
    assert count == 31430
    assert share >= 0.997
    assert downloads.one(ACCURACY, "us_2010_2020") == (2.88, 0.57)
    assert downloads.one("select closure from marts.dim_studies where study_id = 'us_2010_2020'") == "additive"
    assert downloads.one("select distinct area_name, parent_id from marts.dim_areas where area_id = '35013'") == ("Doña Ana County", "35")


@pytest.mark.system
def test_2000_to_2010(downloads):
    query = f"select measure, estimate_date > ?, [count(*), avg(abs(percent_difference))] {JULYS} group by all"
    errors = downloads.lookup(query, C2010, "us_2000_2010", "county")
    assert errors["population", False][0] == errors["housing_units", False][0] == 31430
    assert errors["population", False][1] <= 0.16
    assert errors["housing_units", False][1] <= 0.03
    assert errors["population", True][1] <= 0.03
    assert errors["housing_units", True][1] <= 0.03
    assert downloads.one(ACCURACY, "us_2000_2010") == (3.10, -1.59)


@pytest.mark.parametrize(("study", "cells", "bar"), [("state_02_2000_2010", 125280, 4.45), ("state_09_2000_2010", 34560, 1.25)])
@pytest.mark.system
def test_county_detail(downloads, study, cells, bar):
    count, wape = downloads.one(
        "select count(*), 100 * sum(abs(difference)) / sum(published) from marts.published_cell_comparison "
        "where length(area_id) = 5 and month(estimate_date) = 7 and study_id = ?",
        study,
    )
    assert count == cells
    assert wape <= bar
    query = "select area_id, estimate_date, sum(population) from marts.population_by_characteristic where study_id = ? group by all"
    assert downloads.lookup(query, study) == downloads.estimates(study)
    assert downloads.one("select max(abs(population - population_unrounded)) from marts.population_by_characteristic where is_leaf") < 1
    assert downloads.one("select count(*) from marts.input_issues where cause = 'ages_regrouped' and study_id = ?", study) == 1


@pytest.mark.system
def test_every_county_outside_connecticut_has_25_julys_and_2024_as_published(downloads):
    series = downloads.lookup(
        "select area_id, list(population order by estimate_date) from marts.linked_estimates "
        "where level = 'county' and date_kind = 'estimate' group by area_id"
    )
    published = {code(row): int(row["POPESTIMATE2024"]) for row in lines("layouts/co-est2024-alldata.csv", 50)}
    assert {county: figures[-1] for county, figures in series.items() if county in published} == published
    assert {county for county, figures in series.items() if len(figures) == 25} == {county for county in published if county[:2] != "09"}
    assert sorted(len(figures) for county, figures in series.items() if county[:2] == "09") == [5] * 9 + [20] * 8
    years = "select estimate_date, sum(population) from marts.linked_estimates where level = ? group by estimate_date"
    assert downloads.lookup(years, "county") == downloads.lookup(years, "nation")
    # Chugach had 6,684 of Valdez-Cordova's 9,636 in the 2010 base.
    assert series["02063"][5] == round(downloads.estimates("us_2000_2010")["02261", july(2005)] * 6684 / 9636)


@pytest.mark.system
def test_missouris_places_of_2010_to_2019(downloads):
    places, mape = downloads.one(f"select count(distinct area_id), avg(abs(percent_difference)) {JULYS}", "places_29_2010_2020", "place")
    assert places >= 930
    assert mape <= 0.55
    kansas_city = "select count(*) from marts.linked_estimates where (area_id, date_kind) = ('2938000', 'estimate')"
    assert downloads.one(kansas_city) == 15


@pytest.mark.system
def test_missouris_counties_and_whole_places_of_2024_are_as_in_the_file(downloads):
    def published(level, *part):
        rows = lines("places/sub-est2024_29.csv", level)
        return {(code(row, *part), july(year)): int(row[f"POPESTIMATE{year}"]) for row in rows for year in range(2020, 2025)}

    query = "select {}, estimate_date, population from marts.{} where (study_id, date_kind) = ('places_29_2020_2024', 'estimate')"
    assert downloads.lookup(query.format("area_id", "population_estimates") + " and level = 'county'") == published(50)
    assert downloads.lookup(query.format("place", "whole_place_estimates")) == published(162, "PLACE", 5)


@pytest.mark.slow
def test_states_are_closed_within_one_person_beside_the_county_file_and_other_families_are_carried(new_project, popest):
    project = new_project()
    names = "nst-est2020-alldata.csv nst-est2020int-pop.xlsx PRM-EST00INT-AGESEX-5YR.csv US-EST00INT-TOT.csv cc-est2023-syasex-10.csv"
    popest(
        project, "build", real_folder(project.folder / "in", "us_2010_2020/co-est2020.csv", *(f"layouts/{name}" for name in names.split()))
    )
    assert project.one(f"select count(*), max(abs(difference)) {JULYS}", "us_2010_2020", "state") == (510, 1)
    assert project.estimates("state_72_2000_2010")["72", C2010] == 3725789  # Puerto Rico's census
    assert project.estimates("us_2000_2010")["US", C2010] == 308745538
    query = "select area_id, age, population from marts.population_by_characteristic where (sex, estimate_date) = ('male', ?) and is_leaf"
    rows = lines("layouts/cc-est2023-syasex-10.csv", 50, "utf-8-sig")
    assert project.lookup(query, july(2023)) == {(code(row), int(row["AGE"])): int(row["TOT_MALE"]) for row in rows if row["YEAR"] == "5"}


def read(tmp_path, *names):
    return Read(real_folder(tmp_path, *names))


@pytest.mark.parametrize(
    ("detail", "totals"),
    [
        ("CC-EST2020-ALLDATA6-06_Extract.csv", "us_2010_2020/co-est2020.csv"),
        ("cc-est2019-alldata-06.csv", "layouts/co-est2019-alldata.csv"),
        ("cc-est2019-agesex-33.csv", "layouts/co-est2019-alldata.csv"),
    ],
)
def test_the_key_to_a_detail_files_years_gives_the_totals_that_its_vintage_dates_by_heading(tmp_path, detail, totals):
    sums = read(tmp_path, f"layouts/{detail}").rows("postcensal_characteristics", "area_id, estimate_date, sum(population::int)", "all")
    rows = {code(row): row for row in lines(totals, 50)}
    headings = {"2010-04-01": "ESTIMATESBASE2010", "2020-04-01": "POPESTIMATE042020"}
    assert len(sums) >= 110
    assert [people for _, _, people in sums] == [int(rows[area][headings.get(day, f"POPESTIMATE{day[:4]}")]) for area, day, _ in sums]


@pytest.mark.parametrize(
    ("name", "study", "closed"),
    [
        ("co-est2019-alldata.csv", "us_2010_2020", 3143),
        ("co-est2019-annres.xlsx", "us_2010_2020", 3143),
        ("cc-est2019-alldata-06.csv", "state_06_2010_2020", 58),
    ],
)
def test_each_form_of_vintage_2019_is_closed_on_the_intercensal_table(tmp_path, name, study, closed):
    found = read(tmp_path, f"layouts/{name}", "us_2010_2020/co-est2020int-pop.xlsx")
    assert found.rows("studies", "study_id, method") == [(study, "census_bureau")]
    assert set(found.said) <= {("finding", "bases_differ"), ("finding", "partly_used")}
    listed = {area for area, level in found.rows("areas", "area_id, level") if level == "county"}
    estimated, counted = ({area for (area,) in found.rows(table, "area_id")} for table in ("postcensal_estimates", "census_counts"))
    assert (len(listed), counted) == (closed, listed)
    assert estimated ^ listed == ({"02261", "02063", "02066"} if closed == 3143 else set())
    assert any("cc-est2020int-alldata-06.csv" in issue.remedy for issue in found.issues) == (closed == 58)


RETYPED = "CO-EST2023-HU.xlsx"


def bureau_data():
    folders = ("layouts", "places", "counts", "us_2000_2010", "us_2010_2020", "alaska_detail", "connecticut_detail")
    paths = [path for folder in folders for path in sorted((DATA / folder).glob("*")) if path.suffix != ".pdf" and path.name != RETYPED]
    return {path.name: f"{path.parent.name}/{path.name}" for path in paths}


def test_a_copy_without_the_bureaus_title_and_headings_gives_no_figure_and_is_named(tmp_path):
    found = read(tmp_path, f"layouts/{RETYPED}")
    assert found.said == [("question", "unknown_file"), ("error", "input_dir")]
    assert RETYPED in found.issues[0].source_file
    assert found.reading.queries == {}
    (tmp_path / "layouts.yml").write_text(found.issues[0].remedy.partition("starting from this:")[2])
    found = Read(tmp_path)
    assert found.connection.sql("from popest_inputs.postcensal_estimates").columns.count("population") == 0
    assert len(found.rows("postcensal_estimates", "housing_units")) == 3145 * 4
    (tmp_path / "layouts.yml").write_text(f"{{file: {RETYPED}, table: postcensal_estimates, year_date: 07-01, top: United States}}")
    assert ("error", "assumed_measure") in Read(tmp_path).said


@pytest.mark.parametrize("name", bureau_data() or ["absent"])
def test_every_file_implies_a_study_alone_and_any_advice_that_can_be_followed_here_closes_it(tmp_path, name):
    real_data("layouts")
    found = read(tmp_path, bureau_data()[name])
    assert found.rows("studies", "*") or found.said == [("error", "unused_counts")]
    assert set(found.said) <= {("finding", "not_closed"), ("error", "unused_counts"), ("finding", "total_row")}
    advice = " ".join(issue.remedy.replace("NN", "29") for issue in found.issues)
    named = set(re.findall(r"[\w-]+[.](?:csv|xlsx)", advice))
    if named and named <= bureau_data().keys():
        found = read(tmp_path, *map(bureau_data().get, named))
        assert {method for (method,) in found.rows("studies", "method")} == {"census_bureau"}
        assert "error" not in dict(found.said)


@pytest.mark.slow
def test_a_studies_file_overrides_and_the_counties_that_changed_are_carried_over(new_project):
    """The 2010 census on its own geography opens a decade whose other files are on that of 2020."""
    project, inputs = new_project(), Inputs(asked=True)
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


@pytest.mark.system
def test_the_downloads_draw_no_question_and_the_build_ends_with_a_line_for_each_kind_of_finding(downloads):
    assert downloads.rows("select problem from marts.input_issues where is_question") == []
    counts = downloads.lookup("select check_name, count(*) from marts.input_issues where is_finding group by all")
    shown = {name: int(count.replace(",", "")) for count, name in re.findall(r"(?m)^ +([\d,]+) \[(\w+)\] ", downloads.output)}
    assert shown == counts and shown["large_closure_error"] > 200
    assert downloads.rows("select distinct remedy from marts.input_issues where check_name = 'large_closure_error'") == [
        ("Nothing need be done about a published figure.",)
    ]
