"""What was written against a release, or stored by it, on today's code. Each release is built from git history."""

import json
import os
import re
import shutil
import tarfile
from types import SimpleNamespace

import duckdb
import openpyxl
import pytest
from consumer_data import write_data
from harness import BIN, ENVIRONMENT, ROOT, Project, assert_same_marts, close_to, july, real_folder, run

RELEASES = {"format 1": "1841c48cc6802f7389358629b3183a92ba97972a"}

# Arizona's year is the fiscal one, Washington's special census replaces its own year only, and Alaska's controls are steps.
# example_series is in no release.
CORRECTED = {
    "study_id": "study_id in ('example_oeo', 'example_ofm', 'example_series')",
    "step": "(study_id, step) = ('example_alaska', 'control')",
}


def assert_same_results(actual, expected, but=()):
    """Of the release's studies. Messages may be reworded, and marts and links added, but no issue is lost or renamed under its review."""
    studies = "', '".join(study for (study,) in expected.rows("select study_id from marts.dim_studies"))
    excused = CORRECTED | {"study_id": f"({CORRECTED['study_id']} or study_id not in ('{studies}'))"}
    assert_same_marts(actual, expected, but=["input_issues", "last_build", *but], but_rows=excused)
    query = f"select severity, check_name, study_id, area_id, issue_date from marts.input_issues where not {excused['study_id']}"
    assert {row for row in actual.rows(query) if row[1] not in ("base_change", "series_break")} == set(expected.rows(query))


@pytest.fixture(scope="module", params=RELEASES.values(), ids=RELEASES)
def release(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    run("git", "archive", "--output", folder / "release.tar", request.param, cwd=ROOT)
    with tarfile.open(folder / "release.tar") as archive:
        archive.extractall(folder / "popest", filter="data")
    root, environment = folder / "popest", {"PYTHONPATH": os.pathsep.join([str(folder / "popest" / "src"), ENVIRONMENT["PYTHONPATH"]])}
    return SimpleNamespace(root=root, run=lambda command, *arguments, cwd: run(BIN / command, *arguments, cwd=cwd, env=environment))


@pytest.fixture(scope="module")
def old_example(release):
    release.run("dbt", "build", cwd=release.root)
    release.run("popest", "export", cwd=release.root)
    project = Project(release.root)
    assert project.one("select count(*) from checks.chk_popest__results_gate") == 9  # a table that only the release makes
    return project


def test_the_example_has_the_same_marts(example, old_example):
    assert_same_results(example, old_example)


@pytest.mark.parametrize("names", ["us_2000_2010 us_2010_2020", "alaska_detail", "connecticut_detail"])
def test_the_studies_of_a_real_folder_have_the_same_marts(release, new_project, downloads, names):
    # One path for every folder lets the release keep its parse.
    shutil.rmtree(release.root / "real", ignore_errors=True)
    folder, old = real_folder(release.root / "real", *names.split()), new_project()
    release.run("popest", "build", folder, "--database", release.root / "real.duckdb", cwd=release.root)
    shutil.move(release.root / "real.duckdb", old.folder / "real.duckdb")
    old.database = old.folder / "real.duckdb"
    assert_same_results(downloads, old)


def test_its_database_opens_in_every_command_and_its_exports_are_written_alike(release, old_example, new_project, popest):
    project = new_project()
    shutil.copy(old_example.database, project.database)
    question = ("explain", "Tarnmere", "2004-07-01")
    assert popest(project, *question).stdout == release.run("popest", *question, cwd=release.root).stdout
    popest(project, "report")
    assert "Tarnmere" in (project.folder / "report.html").read_text(encoding="utf-8")

    exports = shutil.copytree(release.root / "exports", project.folder / "exports")
    popest(project, "export")
    for path in (release.root / "exports").glob("*.csv"):
        assert (exports / path.name).read_text() == path.read_text()
    books = [openpyxl.load_workbook(folder / "release.xlsx") for folder in (exports, release.root / "exports")]
    assert [list(sheet.values) for sheet in books[0]] == [list(sheet.values) for sheet in books[1]]


def test_its_inputs_and_its_export_build_into_its_database(release, old_example, new_project, popest):
    project = new_project()
    shutil.copy(old_example.database, project.database)
    with duckdb.connect(project.database) as connection:
        connection.execute("create table staging.my_notes as select 'kept' as note")
    inputs = shutil.copytree(release.root / "seeds", project.folder / "inputs")
    studies = (inputs / "studies.csv").read_text().replace("\n", ",anchors\n").replace("anchors", "special_censuses", 1)
    (inputs / "studies.csv").write_text(studies)
    popest(project, "build", inputs)
    assert project.estimates("example_ofm") == old_example.estimates("example_ofm")
    assert_same_results(project, old_example, but=["dim_studies"])  # which names the files
    assert project.one("select note from staging.my_notes") == "kept"
    assert project.rows("from information_schema.tables where table_name = 'chk_popest__results_gate'") == []

    for table in set(inputs.iterdir()) - {inputs / "areas.csv"}:
        table.unlink()
    (inputs / "areas.csv").write_text(re.sub(r"(?m)^example_\w+", "", (inputs / "areas.csv").read_text()))
    shutil.copy(release.root / "exports" / "population_estimates.csv", inputs / "postcensal_estimates.csv")
    (inputs / "studies.csv").write_text(
        "study_id,method,area_id,start_date,end_date,previous_study_id\nagain,bench,04013,2000-04-01,2010-04-01,maricopa_2000_2010\n"
    )
    popest(project, "build", inputs)
    assert project.estimates("again") == old_example.estimates("maricopa_2000_2010")
    assert project.estimates("again")["04013", july(2005)] == 3538988


def test_dbt_rebuilds_the_example_into_its_database(old_example, new_project):
    project = new_project()
    shutil.copy(old_example.database, project.database)
    assert_same_results(project.build(), old_example)


def test_its_consumer_project_gives_the_same_tables(release, repository, tmp_path):
    project = Project(shutil.copytree(release.root / "tests" / "consumer", tmp_path / "consumer"))
    write_data(project.folder)
    tables = []
    for package in (release.root, repository):
        (project.folder / "packages.yml").write_text(json.dumps({"packages": [{"local": str(package)}]}))
        run(BIN / "dbt", "deps", "--upgrade", cwd=project.folder)
        run(BIN / "dbt", "build", cwd=project.folder)
        names = project.rows(
            "from information_schema.tables select table_schema, table_name where table_schema similar to ?", "analytics(_popest_marts)?"
        )
        kept = "columns(lambda name: name not in ('build_id', 'started_at', 'problem', 'remedy', 'occurrences', 'date_kind', 'place_name'))"
        tables.append({name: project.rows("select {} from {}.{} order by all".format(kept, *name)) for name in names})
        tables[-1] = {
            name: [row for row in rows if row[0] not in ("input_usage", "estimate_ranges", "linked_estimates")]
            for name, rows in tables[-1].items()
        }  # of last_build
    assert len(tables[0]) >= 26 and tables[1].keys() >= tables[0].keys()
    for name, rows in tables[0].items():
        assert tables[1][name] == [tuple(close_to(cell) if isinstance(cell, float) else cell for cell in row) for row in rows], name


def test_its_documented_macros_keep_their_arguments_and_defaults(release):
    def signatures(root):
        text = "".join(path.read_text() for path in root.glob("macros/**/*.sql"))
        found = re.findall(r"\{% macro (\w+)\((.*?)\) -?%\}", text, re.S)
        return {name: [argument.strip() for argument in arguments.split(",")] for name, arguments in found}

    documented = re.findall(r"^\| `(\w+)\(", (release.root / "docs" / "macros.md").read_text(), re.M)
    old, new = signatures(release.root), signatures(ROOT)
    assert len(documented) == 23
    for name in documented:
        kept, added = new[name][: len(old[name])], new[name][len(old[name]) :]
        assert all(was in (now, now.partition("=")[0]) for was, now in zip(old[name], kept, strict=True)), name
        assert all("=" in argument for argument in added), name


def test_its_templates_are_written_alike(release, new_project, popest):
    project = new_project()
    release.run("popest", "init", "old", cwd=project.folder)
    popest(project, "init", "new")
    old, new = ({path.name: path.read_text() for path in (project.folder / side).iterdir()} for side in ("old", "new"))
    assert len(old) > 10 and new.items() >= old.items()
