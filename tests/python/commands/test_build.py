"""`popest build`: what it leaves out, how it shows progress, and how it stops."""

import fcntl
import os
import pty
import re
import signal
import struct
import subprocess
import termios
from functools import partial

import pytest
from comparing import assert_same_marts
from harness import BIN, C2010, ENVIRONMENT, MARTS, ROOT, Inputs, july, run

THREE_PLACES = ROOT / "bench" / "three_places"


@pytest.fixture(scope="module")
def small(new_project, popest):
    project = new_project()
    project.output = popest(project, "build", THREE_PLACES).stdout
    return project


@pytest.mark.slow
def test_the_command_leaves_out_what_the_folder_does_not_need_and_gives_the_marts_of_a_whole_build(small, new_project):
    whole = new_project().build(THREE_PLACES)
    assert_same_marts(small, whole)
    internal = [{name for name in project.names() if "popest__" in name} for project in (small, whole)]
    assert len(internal[0]) < len(internal[1]) / 2
    assert [
        name
        for name in internal[0]
        if re.search("cell|housing|race|arizona|alaska|maricopa|homes|merged|int_popest__area_|later_|boundar|facilit", name)
    ] == []
    comments = "select table_name, column_name, comment from duckdb_columns() where schema_name = 'marts'"
    assert small.lookup(comments) == whole.lookup(comments)
    assert small.names() >= set(MARTS)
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
from popest.command import arguments, main
def swallowing(_):
    try:
        signal.raise_signal(signal.SIGINT)
    except KeyboardInterrupt:
        print("a library's traceback")
    for _ in range(600):
        time.sleep(0.1)
    print("went on")
signal.signal(signal.SIGINT, signal.default_int_handler)
arguments.run = swallowing
print(main.main())
"""
    assert run(BIN / "python", "-c", script, cwd=tmp_path).stdout == "popest: interrupted.\n130\n"


@pytest.mark.slow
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
