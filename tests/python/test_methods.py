"""Adding a method, and choosing which to build."""

import fcntl
import os
import pty
import re
import shutil
import signal
import struct
import subprocess
import termios
from datetime import date
from functools import partial

import openpyxl
import pytest
from harness import BIN, C2010, ENVIRONMENT, MARTS, ROOT, Inputs, Project, assert_same_marts, july, run

THREE_PLACES = ROOT / "bench" / "three_places"


@pytest.fixture
def copy(repository, tmp_path):
    return shutil.copytree(repository, tmp_path / "popest", ignore=shutil.ignore_patterns(".git"))


def tables(project):
    return {name for (name,) in project.rows("select table_name from information_schema.tables")}


def test_a_method_is_added_by_its_own_files_and_one_line(copy, tmp_path):
    shutil.copytree(ROOT / "tests" / "added_method", copy, dirs_exist_ok=True)
    register = copy / "macros" / "methods" / "_methods.sql"
    register.write_text(register.read_text().replace("    ] %}", "        popest.declare_steady_growth(),\n    ] %}", 1))

    def popest(*arguments, check=True):
        return run(BIN / "popest", *arguments, cwd=tmp_path, env={"PYTHONPATH": str(copy / "src")}, check=check).stdout

    popest("init", "blank", "--method", "steady_growth")
    assert (tmp_path / "blank" / "studies.csv").read_text() == "study_id,method,area_id,start_date,end_date,yearly_growth\n"

    inputs, end = Inputs(), date(2012, 4, 1)
    for study, settings in (("default", {}), ("own rate", {"yearly_growth": "50%"})):
        add = inputs.study(study, "steady_growth", {"T": None, "a": "T", "b": "T"}, C2010, end, **settings)
        add("census_counts", "a", C2010, population=100)
    inputs.write(tmp_path / "inputs")
    assert "b has no count of population on 2010-04-01" in popest("build", "inputs", check=False)

    inputs.tables["census_counts"].append({"area_id": "b", "census_date": C2010, "population": 300})
    add("control_totals", "T", end, population=1000)
    inputs.write(tmp_path / "inputs")
    popest("build", "inputs")
    project = Project(tmp_path)
    assert project.estimates("default") == {("a", end): 121, ("b", end): 363, ("T", end): 484}
    assert project.step("own rate", "grown") == {("a", end): 225, ("b", end): 675}
    assert project.estimates("own rate") == {("a", end): 250, ("b", end): 750, ("T", end): 1000}
    popest("export")
    assert openpyxl.load_workbook(tmp_path / "exports" / "release.xlsx")["Table 1"]["A2"].value.startswith("The census count, grown")


def test_a_unit_test_fails_when_a_formula_is_a_hundredth_of_a_percent_out(copy, example):
    model = copy / "models" / "methods" / "maricopa_mag" / "int_popest__maricopa_mag_1_forward.sql"
    model.write_text(model.read_text().replace("/ opening_housing", "/ opening_housing * 1.0001"))
    shutil.copy(example.database, copy / "popest.duckdb")
    run(BIN / "dbt", "test", "--select", "tag:maricopa_mag", cwd=copy, check=False)
    assert [result["unique_id"].split(".")[-1] for result in Project(copy).results() if result["status"] != "pass"] == [
        "maricopa_mag_forward"
    ]


def test_popest_methods_builds_only_those_and_a_study_of_another_is_an_error(new_project, example):
    project = new_project()
    shutil.copy(example.database, project.database)
    project.build(ROOT / "seeds", check=False, popest_methods=["maricopa_mag", "arizona_sdo"])
    assert project.returncode == 1
    assert project.lookup("select study_id, check_name from marts.input_issues where severity = 'error'") == example.lookup(
        "select study_id, 'method_off' from marts.dim_studies where method not in ('maricopa_mag', 'arizona_sdo')"
    )
    assert "Add it to the variable popest_methods" in project.output
    assert "int_popest__maricopa_mag_results" in tables(project)
    assert [name for name in tables(project) if re.search("popest__.*(alaska|washington|cell|raked|facilit)", name)] == []
    assert (
        'popest_methods names "maricopa"'
        in run(*project.command("parse", variables={"popest_methods": "bench, maricopa"}), cwd=project.folder, check=False).stdout
    )


@pytest.fixture(scope="module")
def small(new_project, popest):
    project = new_project()
    project.output = popest(project, "build", THREE_PLACES).stdout
    return project


def test_the_command_leaves_out_what_the_folder_does_not_need_and_gives_the_marts_of_a_whole_build(small, new_project):
    whole = new_project().build(THREE_PLACES)
    assert_same_marts(small, whole)
    internal = [{name for name in tables(project) if "popest__" in name} for project in (small, whole)]
    assert len(internal[0]) < len(internal[1]) / 2
    assert [name for name in internal[0] if re.search("cell|housing|race|arizona|alaska|maricopa", name)] == []
    comments = "select table_name, column_name, comment from duckdb_columns() where schema_name = 'marts'"
    assert small.lookup(comments) == whole.lookup(comments)
    assert tables(small) >= set(MARTS)
    assert small.one("select tags['storage_version'] from duckdb_databases() where path is not null").startswith("v1.0.0")


def test_a_table_that_no_method_of_the_folder_reads_is_still_checked(new_project, popest):
    project, inputs = new_project(), Inputs()
    inputs.study("s", "bench", {"a": None})("postcensal_estimates", "a", july(2005), population=5)
    for table, row in {
        "housing_changes": {"change_date": july(2005), "kind": "completion", "units": "some"},
        "census_characteristics": {"census_date": C2010, "sex": "F", "population": "some"},
        "race_estimates": {"estimate_date": july(2005), "tabulation": "alone", "race": "any", "population": "some"},
    }.items():
        inputs.tables[table].append({"area_id": "a"} | row)
    assert popest(project, "build", inputs.write(project.folder / "inputs"), check=False).returncode == 1
    assert project.lookup("select table_name, check_name from marts.input_issues where severity = 'error'") == dict.fromkeys(
        ["housing_changes", "census_characteristics", "race_estimates"], "unreadable_value"
    )


def test_ctrl_c_says_so_and_leaves_the_marts(small):
    command, pipes = [BIN / "popest", "build", THREE_PLACES], {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    listen = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)  # a test run in the background ignores it
    with subprocess.Popen(command, cwd=small.folder, env=ENVIRONMENT, preexec_fn=listen, **pipes) as build:
        build.stdout.readline()
        build.send_signal(signal.SIGINT)
        said = [line for line in build.stdout if not line.startswith("step ")]
    assert (build.returncode, said) == (130, ["popest: interrupted.\n"])
    assert small.one("select is_complete from marts.build_status")


def test_a_ctrl_c_that_a_library_swallows_still_stops_the_command(tmp_path):
    script = """
import signal, time
from popest import cli, commands
def swallowing(_):
    try:
        signal.raise_signal(signal.SIGINT)
    except KeyboardInterrupt:
        print("a library's traceback")
    for _ in range(600):
        time.sleep(0.1)
    print("went on")
signal.signal(signal.SIGINT, signal.default_int_handler)
commands.run = swallowing
print(cli.main())
"""
    assert run(BIN / "python", "-c", script, cwd=tmp_path).stdout == "popest: interrupted.\n130\n"


def test_progress_is_a_bar_on_a_terminal_and_plain_lines_elsewhere(small):
    assert len(re.findall(r"^step \d+ of \d+$", small.output, re.M)) == 10
    assert re.search(r"\x1b|%\|", small.output) is None

    screen, terminal = pty.openpty()
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 24, 100, 0, 0))
    shown = b""
    with subprocess.Popen([BIN / "popest", "build", THREE_PLACES], cwd=small.folder, env=ENVIRONMENT, stdout=terminal, stderr=terminal):
        os.close(terminal)
        with pytest.raises(OSError):  # the terminal closes when the command ends
            while True:
                shown += os.read(screen, 65536)
    percentages = [int(percent) for percent in re.findall(rb"\r *(\d+)%\|", shown)]
    assert percentages == sorted(percentages) and len(set(percentages)) > 20 and percentages[-1] >= 95
    assert b"step " not in shown and b"4 areas, 5 dates" in shown
