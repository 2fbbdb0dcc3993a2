"""Two builds of one database, or two exports to one folder, are never mixed."""

import subprocess
import sys

import pytest
from harness import BIN, ENVIRONMENT, Inputs, july

from popest.outputs import export
from popest.outputs.manifest import written_files
from popest.outputs.marts import Marts

# The command, which stops once it has stored its folder and again after dbt, each time until it is given a line.
PAUSING = """
import sys
from popest.command import build, main
run_dbt = build.run_dbt
def pausing(*arguments):
    input("stored\\n")
    outcome = run_dbt(*arguments)
    input("built\\n")
    return outcome
build.run_dbt = pausing
sys.exit(main.main())
"""


def folder_of(project, name, people):
    inputs = Inputs(asked=True)
    inputs.study(name, "bench", {"a": None})("postcensal_estimates", "a", july(2005), population=people)
    return inputs.write(project.folder / name)


@pytest.mark.parametrize("name", ["popest.duckdb", pytest.param("it's v1.2.duckdb", marks=pytest.mark.slow)])
def test_no_other_build_comes_between_the_reading_of_a_folder_and_its_marts(new_project, popest, name):
    project = new_project()
    project.database = project.folder / name
    command = [sys.executable, "-c", PAUSING, "build", folder_of(project, "first", 5), "--database", name]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    with subprocess.Popen(command, cwd=project.folder, env=ENVIRONMENT, **pipes) as first:
        for pause in ("stored\n", "built\n"):
            assert first.stdout.readline() == pause
            second = popest(project, "build", folder_of(project, "second", 6), "--database", name, check=False)
            assert (second.returncode, "a running build. Nothing was changed." in second.stdout) == (1, True)
            print(file=first.stdin, flush=True)
        assert first.stdout.read().startswith("first (bench)")
    assert first.returncode == 0
    assert project.rows("select study_id, population from marts.population_estimates") == [("first", 5)]


def test_an_export_waits_for_one_that_is_writing_to_its_folder(example, tmp_path, monkeypatch):
    command, others, write_manifest = [BIN / "popest", "export", "--out", tmp_path], [], export.write_manifest

    def meanwhile(*arguments):
        others.append(subprocess.Popen(command, cwd=example.folder, env=ENVIRONMENT, stderr=subprocess.PIPE, text=True))
        assert others[0].stderr.readline().startswith("Waiting for another export")
        assert [path.name for path in tmp_path.glob("[!.]*")] == []
        write_manifest(*arguments)

    monkeypatch.setattr(export, "write_manifest", meanwhile)
    with Marts(example.database) as marts:
        export.export(marts, tmp_path)
    assert (others[0].communicate()[1], others[0].returncode) == ("", 0)
    assert {path.name for path in tmp_path.glob("[!.]*")} == {*written_files(tmp_path), "manifest.json"}
