"""Nothing is lost to a refused input, a killed build, a full disk or a database held open."""

import json
import os
import resource
import shutil
import subprocess
from functools import partial
from pathlib import Path

import duckdb
import pytest
from harness import BIN, ENVIRONMENT, Inputs, july

from popest.errors import PopestError
from popest.outputs import export
from popest.outputs.manifest import write_manifest
from popest.outputs.marts import Marts

EVERYTHING = "select * from marts.population_estimates order by all"


def small(people=5):
    inputs = Inputs(asked=True)
    inputs.study("small", "bench", {"a": None})("postcensal_estimates", "a", july(2005), population=people)
    return inputs


@pytest.fixture
def project(example, new_project):
    project = new_project()
    shutil.copy(example.database, project.database)
    return project


def test_a_refused_input_leaves_the_marts_whole(project, example, popest):
    assert project.build(small("five"), check=False).returncode == 1
    assert "then run `dbt build`" in project.output
    assert {result["status"] for result in project.results() if ".stg_popest__" in result["unique_id"]} == {"success"}
    assert project.rows(EVERYTHING) == example.rows(EVERYTHING)
    assert project.one("select is_complete from marts.build_status")
    popest(project, "export")


def test_a_build_that_runs_out_of_room_ends_and_says_so(new_project):
    """Its log is on a full disk, and its database may not grow past 300 kB."""
    project = new_project()
    (project.folder / ".popest" / "popest").mkdir(parents=True)
    (project.folder / ".popest" / "popest" / "dbt.log").symlink_to("/dev/full")
    command = [BIN / "popest", "build", small().write(project.folder / "inputs")]
    (project.folder / ".popest" / "popest" / "partial_parse.msgpack").symlink_to(os.devnull)
    cramped = partial(resource.setrlimit, resource.RLIMIT_FSIZE, (300_000, 300_000))
    done = subprocess.run(command, cwd=project.folder, env=ENVIRONMENT, preexec_fn=cramped, capture_output=True, text=True, timeout=600)
    assert (done.returncode, "Traceback" in done.stderr) == (1, False)
    assert "File too large" in done.stderr and "dbt.log could not be written: No space left on device" in done.stderr


def kill_at(project, model):
    small().write(project.folder / "inputs")
    command = list(map(str, project.command("build", "--exclude-resource-type", "unit_test", variables={"input_dir": "inputs"})))
    with subprocess.Popen(command, cwd=project.folder, env=ENVIRONMENT, stdout=subprocess.PIPE, text=True) as dbt:
        next(line for line in dbt.stdout if f"{model} " in line and " OK " in line)
        dbt.kill()


@pytest.mark.slow
def test_a_killed_build_can_be_told_and_the_next_recovers_with_no_row_of_the_former_input(project, example, popest):
    popest(project, "export")
    kill_at(project, "int_popest__benched")
    assert project.rows(EVERYTHING) == example.rows(EVERYTHING)
    assert project.one("select is_complete from marts.build_status")

    kill_at(project, "marts.population_estimates")
    assert not project.one("select is_complete from marts.build_status")
    assert "does not hold one complete build" in popest(project, "export", check=False).stdout
    exported = duckdb.execute(
        "select * from read_parquet(?) order by all", [str(project.folder / "exports" / "population_estimates.parquet")]
    )
    assert exported.fetchall() == example.rows(EVERYTHING)

    project.build(small())
    assert project.one("select is_complete from marts.build_status")
    for (mart,) in project.rows(
        "select table_name from information_schema.columns where table_schema = 'marts' and column_name = 'study_id'"
    ):
        assert project.one(f"select count(*) from marts.{mart} where study_id != 'small'") == 0


def test_an_export_that_fails_leaves_the_last_one(example, tmp_path, monkeypatch):
    with Marts(example.database) as marts:
        export.export(marts, tmp_path)
        before = {path.name: path.stat().st_ino for path in tmp_path.iterdir()}
        monkeypatch.setattr(export, "write_workbook", lambda *_: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            export.export(marts, tmp_path)
    assert {path.name: path.stat().st_ino for path in tmp_path.iterdir()} == before
    assert json.loads((tmp_path / "manifest.json").read_text())["sha256"].keys() == before.keys() - {"manifest.json", ".popest-lock"}


def test_an_export_that_meets_a_file_held_open_changes_none(example, tmp_path, monkeypatch):
    def replace(path, target):  # as Windows does
        if target.name == "release.xlsx":
            raise PermissionError(13, "Access is denied")
        os.replace(path, target)

    for name in ("dim_areas.csv", "release.xlsx"):
        (tmp_path / name).write_text("old")
    write_manifest(tmp_path, "an earlier build")
    before = {path.name: path.read_text() for path in tmp_path.iterdir()} | {".popest-lock": ""}
    monkeypatch.setattr(Path, "replace", replace)
    with Marts(example.database) as marts, pytest.raises(PopestError, match=r"release\.xlsx cannot be replaced"):
        export.export(marts, tmp_path)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == before


def test_a_database_held_open_gives_a_plain_message(project):
    with duckdb.connect(project.database, read_only=True):
        output = project.dbt("build", check=False).stdout
    assert "is open in another program" in output
    assert "Traceback" not in output
