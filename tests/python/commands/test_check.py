"""`popest check`, a build that stops early, and `--watch`."""

import shutil
import signal
import subprocess

import pytest
from cases import BOUNDARY_CASES
from harness import BIN, ENVIRONMENT, ROOT

QUESTION = "Nothing says whether B had people"
ANSWER = "effective_date,from_area_id,to_area_id,to_area_status\n2016-01-01,D,B,new\n"


@pytest.fixture
def project(new_project):
    project = new_project()
    shutil.copytree(BOUNDARY_CASES["small_county_taken_for_new"], project.folder / "inputs")
    return project


def test_check_lists_a_question_with_its_row_and_writes_nothing(project, popest):
    done = popest(project, "check", "inputs", check=False)
    assert (done.returncode, QUESTION in done.stdout, "s,unknown_receiver,B,2016-01-01,area_changes.csv," in done.stdout) == (1, True, True)
    assert [path.name for path in project.folder.iterdir()] == ["inputs"]


def test_check_passes_only_what_a_build_would(project, popest):
    """A control of a day without an estimate shows only once the method has run."""
    (project.folder / "inputs" / "area_changes.csv").write_text(ANSWER)
    assert "No open question." in popest(project, "check", "inputs").stdout
    with (project.folder / "inputs" / "control_totals.csv").open("a") as file:
        file.write("E,2016-06-30,30300\n")
    done = popest(project, "check", "inputs", check=False)
    assert (done.returncode, "[not_used] control_totals.csv, line 6" in done.stdout) == (1, True)


def test_a_build_that_its_inputs_stop_tries_no_method_and_fills_input_issues(project, popest):
    done = popest(project, "build", "inputs", check=False)
    assert (done.returncode, QUESTION in done.stdout, "checked_studies" in done.stdout) == (1, True, False)
    assert project.rows("select check_name, source_line from marts.input_issues where is_question") == [("unknown_receiver", 2)]
    assert "int_popest__method_results" not in project.names()


def test_a_misspelt_variable_is_refused_though_the_parse_is_kept(new_project, popest):
    done = popest(new_project(), "check", ROOT / "bench" / "three_places", "--set", "date_ordr=dmy", check=False)
    assert (done.returncode, "Rename it to date_order" in done.stdout) == (1, True)


@pytest.mark.system
def test_a_watched_build_follows_each_edit_and_lets_go_of_a_database_in_its_folder(project):
    project.database = project.folder / "inputs" / "popest.duckdb"
    command = ["timeout", "300", BIN / "popest", "build", "inputs", "--watch", "--database", project.database]
    options = {"cwd": project.folder, "env": ENVIRONMENT, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen(command, **options) as watching:

        def answer():
            lines = []
            while (line := watching.stdout.readline()) and not line.startswith("Watching"):
                lines.append(line)
            return "".join(lines)

        try:
            assert QUESTION in answer()
            (project.folder / "inputs" / "area_changes.csv").write_text(ANSWER)
            assert "No open question." in answer()
            assert (
                project.one("select population from marts.population_estimates where area_id = 'B' and year(estimate_date) = 2015") == 40150
            )
            controls = project.folder / "inputs" / "control_totals.csv"
            controls.write_text(controls.read_text().replace("40150", "40160"))
            assert "No open question." in answer()
            assert (
                project.one("select population from marts.population_estimates where area_id = 'B' and year(estimate_date) = 2015") == 40160
            )
        finally:
            watching.send_signal(signal.SIGINT)
        assert (watching.stdout.read(), watching.wait()) == ("popest: interrupted.\n", 130)
