"""What each release stored opens whole today. store.py made the archives in tests/stored, each with its own release."""

import re
import shutil
import tarfile

import duckdb
import openpyxl
import pytest
from comparing import assert_same_marts, assert_same_rows, column_types
from harness import ROOT, july

from popest.command.example import is_free
from popest.readers.storing.schema import clear_schema

# The studies whose figures have been corrected since each format, by the changelog.
CORRECTED = {1: ["example_oeo", "example_ofm"], 2: ["example_oeo", "example_series"], 3: []}
FIGURES = ("population_estimates", "population_by_characteristic", "population_by_race", "closure_errors", "published_comparison")


@pytest.fixture(scope="module", params=CORRECTED, ids="format {}".format)
def stored(request, new_project):
    project = new_project()
    with tarfile.open(ROOT / "tests" / "stored" / f"format_{request.param}.tar.xz") as archive:
        archive.extractall(project.folder, filter="data")
    project.format = request.param
    return project


@pytest.fixture
def project(stored, new_project):
    project = new_project()
    shutil.copytree(stored.folder, project.folder, dirs_exist_ok=True)
    return project


def assert_same_figures(project, stored):
    studies = {study for (study,) in stored.rows("select study_id from marts.dim_studies")} - {*CORRECTED[stored.format]}
    for mart in FIGURES:
        assert assert_same_rows(project, stored, mart, f"study_id in {tuple(studies)}") > 0


def test_its_marts_keep_their_columns_and_types(stored, example):
    marts = stored.rows("select table_name from information_schema.tables where table_schema = 'marts'")
    assert len(marts) >= 15
    assert [mart for (mart,) in marts if not column_types(stored, mart).items() <= column_types(example, mart).items()] == []


def test_its_database_opens_in_every_command_and_its_exports_are_written_alike(stored, project, popest):
    assert popest(project, "explain", "Tarnmere", "2004-07-01").stdout == (stored.folder / "explained.txt").read_text()
    popest(project, "report")
    assert "Plotly" in (project.folder / "report.html").read_text(encoding="utf-8")
    assert "changed" not in popest(project, "export").stdout
    for path in (stored.folder / "exports").glob("*.csv"):
        assert (project.folder / "exports" / path.name).read_text() == path.read_text()
    books = [openpyxl.load_workbook(each.folder / "exports" / "release.xlsx") for each in (project, stored)]
    assert [list(sheet.values) for sheet in books[0]] == [list(sheet.values) for sheet in books[1]]
    assert not is_free(project.folder, project.database)


def test_its_stored_folder_gives_way_to_the_next_and_nothing_else_there_does(project):
    project.execute("create table popest_inputs.my_notes as select 'kept' as note")
    assert len(project.contents("popest_inputs")) > 25
    with duckdb.connect(project.database) as connection:
        clear_schema(connection, "popest_inputs")
    assert project.contents("popest_inputs") == {"popest_inputs.my_notes": [("kept",)]}


@pytest.mark.slow
def test_its_export_is_the_input_of_a_build_into_its_database(stored, project, popest):
    inputs = project.folder / "again"
    inputs.mkdir()
    (inputs / "areas.csv").write_text(re.sub(r"(?m)^example_\w+", "", (stored.folder / "inputs" / "areas.csv").read_text()))
    shutil.copy(stored.folder / "exports" / "population_estimates.csv", inputs / "postcensal_estimates.csv")
    (inputs / "studies.csv").write_text(
        "study_id,method,area_id,start_date,end_date,previous_study_id\nagain,bench,04013,2000-04-01,2010-04-01,maricopa_2000_2010\n"
    )
    (inputs / "reviewed_warnings.csv").write_text("check_name,reason\nyearly_jump,three towns grew by over a half in a year\n")
    popest(project, "build", inputs)
    assert project.estimates("again") == stored.estimates("maricopa_2000_2010")
    assert project.estimates("again")["04013", july(2005)] == 3538988
    assert [name for name in project.names() if re.search("popest__.*(alaska|raked|fitted)", name)] == []


@pytest.mark.system
def test_its_input_folder_builds_into_its_database_which_loses_only_what_it_made_and_has_the_same_figures(stored, project, popest):
    for table in ("my_notes", "stg_popest__notes"):
        project.execute(f"create table staging.{table} as select 'kept' as note")
    if stored.format == 1:  # the setting that gives its figures for Washington
        header, *studies = (project.folder / "inputs" / "studies.csv").read_text().splitlines()
        lines = [f"{header},special_censuses", *(f"{study},{'anchors' * ('washington_ofm' in study)}" for study in studies)]
        (project.folder / "inputs" / "studies.csv").write_text("\n".join(lines))
    answers = (
        project.folder / "inputs" / "reviewed_warnings"
    )  # the upgrade steps: an undated correction, three towns' leaps, a new facility
    answers.mkdir()
    rows = ["study_id,check_name,reason", "example_sdo,assumed_correction,it lacks it", "maricopa_2000_2010,yearly_jump,they grew so"]
    rows += [f"{study},no_census_report,it opened since" for study in ("example_oeo", "example_series")[: stored.format]]
    (answers / "answers.csv").write_text("\n".join(rows))
    popest(project, "build", "inputs")
    reviewed = "select distinct review_reason from marts.input_issues where is_reviewed"
    assert set(project.rows(reviewed)) > set(stored.rows(reviewed)) > set()
    assert project.estimates("example_ofm") == stored.estimates("example_ofm")
    assert_same_figures(project, stored)
    assert project.rows("from staging.my_notes union all from staging.stg_popest__notes") == [("kept",)] * 2
    models = {path.stem for path in ROOT.glob("models/**/*.sql")}
    internal = project.rows("select table_name from information_schema.tables where table_schema in ('staging', 'intermediate', 'checks')")
    assert {name for (name,) in internal} - models == {"my_notes", "stg_popest__notes"}


@pytest.mark.slow
def test_dbt_rebuilds_the_example_into_its_database(project, example):
    assert_same_marts(project.build(), example)
