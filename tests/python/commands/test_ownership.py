"""popest drops and replaces only what it made, in the database and on disk."""

import json
import shutil
import sys

import pytest
from harness import BIN, ROOT, Project, run

from popest.command.example import is_free
from popest.errors import PopestError
from popest.outputs.export import export
from popest.outputs.files import LOCK
from popest.outputs.marts import Marts
from popest.outputs.report.page import write_report

THREE_PLACES = ROOT / "bench" / "three_places"
# Each is named as one of popest's own might be.
TABLES = [
    "staging.stg_popest__estimate_history",
    "checks.chk_popest__results_gate",
    "marts_parts.population_by_characteristic__backup",
    "intermediate_parts.int_popest__raked_leaves__copy",
    "popest_inputs.my_counts",
    "popest_inputs.file_1",
    "popest_inputs.areas_rows",
]
VIEW, RENAMED = "intermediate.int_popest__my_view", "intermediate.int_popest__kept_merged"


@pytest.fixture(scope="module")
def host(example, new_project, popest):
    """The example's database with a user's own tables in it, after a folder has been built there."""
    project = new_project()
    shutil.copy(example.database, project.database)
    project.execute(
        "create schema popest_inputs;"
        + "".join(f"create table {table} as select 'kept' as note;" for table in TABLES)
        + f"create view {VIEW} as select 'kept' as note;"
        + "alter table intermediate.int_popest__maricopa_mag_5_merged rename to int_popest__kept_merged"
    )
    popest(project, "build", THREE_PLACES)
    popest(project, "export")
    popest(project, "report")
    return project


def assert_all_kept(project, example):
    assert [project.one(f"from {name}") for name in (*TABLES, VIEW)] == ["kept"] * (len(TABLES) + 1)
    assert project.rows(f"from {RENAMED} order by all") == example.rows("from intermediate.int_popest__maricopa_mag_5_merged order by all")


def test_a_build_drops_its_own_leftovers_and_no_table_of_the_users(host, example):
    assert_all_kept(host, example)
    gone = {"int_popest__maricopa_mag_results", "int_popest__fitted_cells", "int_popest__raked_leaves"}
    parts = {name for name in example.names() if name.startswith(("int_popest__raked_leaves__", "population_by_characteristic__"))}
    assert len(parts) == 8 and gone | parts <= example.names() - host.names()


@pytest.mark.slow
def test_a_bare_dbt_build_says_that_it_replaces_the_users_marts_and_forgets_only_the_folder(host, example, new_project):
    project = new_project()
    shutil.copy(host.database, project.database)
    assert "replaces your marts with the invented example's. They held v." in project.build().output
    assert "replaces your marts" not in example.output
    assert_all_kept(project, example)
    assert project.contents("popest_inputs").keys() == {table for table in TABLES if table.startswith("popest_inputs")}


@pytest.mark.parametrize("tables", [["popest_inputs.areas"], ["intermediate.int_popest__areas", "marts.dim_areas"]], ids=" ".join)
def test_a_table_that_stands_where_popests_would_go_stops_the_build_and_is_named(new_project, popest, tables):
    project = new_project()
    for table in tables:
        project.execute(f"create schema {table.partition('.')[0]}; create table {table} as select 'kept' as area_id")
    done = popest(project, "build", THREE_PLACES, check=False)
    assert (done.returncode, f"would replace {', '.join(tables)}, which it did not make" in done.stdout) == (1, True)
    assert [project.one(f"from {table}") for table in tables] == ["kept"] * len(tables)


def files(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file() and path.name != LOCK}


@pytest.mark.parametrize("name", ["dim_areas.csv", "release.xlsx", "manifest.json"])
def test_an_export_replaces_no_file_that_it_did_not_write(host, tmp_path, name):
    (tmp_path / name).write_text('{"mine": 1}')
    before = files(tmp_path)
    with Marts(host.database) as marts, pytest.raises(PopestError, match=f"did not write .*{name}"):
        export(marts, tmp_path)
    assert files(tmp_path) == before


def test_an_export_keeps_each_edit_of_its_own_files_and_every_other_file(host, tmp_path, capsys):
    folder = shutil.copytree(host.folder / "exports", tmp_path / "exports")
    (folder / "notes.txt").write_text("mine")
    with Marts(host.database) as marts:
        for edit in ("first", "second"):
            (folder / "release.xlsx").write_text(edit)
            export(marts, folder)
        export(marts, folder)
    kept = {path.name: path.read_text() for path in folder.iterdir() if not (host.folder / "exports" / path.name).exists()}
    assert kept == {"notes.txt": "mine", "release (edited 1).xlsx": "first", "release (edited 2).xlsx": "second"}
    assert capsys.readouterr().err.count("was changed after it was exported") == 2


def test_the_files_of_a_killed_export_are_still_its_own(host, tmp_path):
    folder = shutil.copytree(host.folder / "exports", tmp_path / "exports")
    (folder / ".popest-unfinished-1").mkdir()
    (folder / "manifest.json").rename(folder / ".popest-unfinished-1" / "manifest.json")
    with Marts(host.database) as marts:
        export(marts, folder)
    assert {path.name for path in folder.iterdir()} == {
        *json.loads((folder / "manifest.json").read_text())["sha256"],
        "manifest.json",
        LOCK,
    }


def test_a_report_replaces_only_a_report(host, tmp_path):
    (tmp_path / "index.html").write_text("<p>mine</p>")
    (tmp_path / "report.html").write_bytes((host.folder / "report.html").read_bytes() + b"old")
    with Marts(host.database) as marts:
        write_report(marts, tmp_path / "report.html")
        with pytest.raises(PopestError, match=r"did not write .*index\.html"):
            write_report(marts, tmp_path / "index.html")
    assert (tmp_path / "index.html").read_text() == "<p>mine</p>"
    assert not (tmp_path / "report.html").read_bytes().endswith(b"old")


@pytest.fixture(scope="module")
def made(example, new_project, popest):
    """A folder as `make` leaves it."""
    project = new_project()
    shutil.copy(example.database, project.database)
    popest(project, "export")
    popest(project, "report")
    return project


def test_the_example_may_take_its_own_place_or_an_empty_one(made, tmp_path):
    assert is_free(made.folder, made.database)
    assert is_free(tmp_path, tmp_path / "popest.duckdb")


@pytest.mark.parametrize("name", ["popest.duckdb", "exports", "report.html"])
def test_any_output_of_the_users_sends_the_example_elsewhere(made, host, tmp_path, name):
    for each in ("popest.duckdb", "exports", "report.html"):
        (tmp_path / each).symlink_to((host if each == name else made).folder / each)
    (tmp_path / "example").symlink_to(host.folder)
    assert run(sys.executable, "-m", "popest.command.example", cwd=tmp_path).stdout.splitlines()[-1] == "example_2"


def test_a_build_of_files_is_the_users_even_under_the_examples_ids(made, tmp_path):
    project = Project(tmp_path)
    shutil.copy(made.database, project.database)
    project.execute("update marts.dim_studies set inputs = 'census_counts.csv' where study_id = 'example_sdo'")
    assert not is_free(tmp_path, project.database)


@pytest.mark.slow
def test_make_leaves_the_users_marts_exports_and_report(host, repository, tmp_path):
    checkout = shutil.copytree(repository, tmp_path / "checkout")
    shutil.copytree(host.folder, checkout, dirs_exist_ok=True)
    said = run("make", "--assume-old=.venv/installed", f"BIN={BIN}", cwd=checkout).stdout
    assert "The example goes into example/" in said
    assert all((checkout / name).read_bytes() == content for name, content in files(host.folder).items())
    assert Project(checkout / "example").estimates("example_sdo")
    assert all("example_sdo" in (checkout / "example" / name).read_text() for name in ("report.html", "exports/dim_areas.csv"))
