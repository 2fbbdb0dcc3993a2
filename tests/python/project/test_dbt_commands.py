"""dbt's other commands and selections, in popest's own project on a folder."""

import shutil
import sys

import pytest
from harness import MARTS, Inputs, july, run

pytestmark = pytest.mark.slow

FOLDER = {"input_dir": "inputs"}


def job(area, people):
    inputs = Inputs()
    inputs.study("s", "bench", {"T": None, area: "T"})("postcensal_estimates", area, july(2005), population=people)
    return inputs


@pytest.fixture(scope="module")
def built(new_project):
    return new_project().build(job("a", 5))


@pytest.fixture
def project(built, new_project):
    project = new_project()
    shutil.copy(built.database, project.database)
    shutil.copytree(built.folder / "inputs", project.folder / "inputs")
    return project


def test_after_a_refusal_no_selection_publishes_and_a_retry_says_to_build_again(project, built):
    assert project.build(job("b", "six"), check=False).returncode == 1
    refused_run = (project.folder / "target" / "run_results.json").read_text()
    for selection in ("marts", "dim_areas"):
        done = project.dbt("run", "--select", selection, variables=FOLDER, check=False)
        assert (done.returncode, 'value "six"' in done.stdout) == (1, True)
        assert project.contents("marts") | {"marts.input_issues": 0} == built.contents("marts") | {"marts.input_issues": 0}

    (project.folder / "target" / "run_results.json").write_text(refused_run)
    job("b", 6).write(project.folder / "inputs")
    done = project.dbt("retry", variables=FOLDER, check=False)
    assert (done.returncode, "then run `dbt build`" in done.stdout) == (1, True)
    project.dbt("build", variables=FOLDER)
    assert project.estimates("s") == {("T", july(2005)): 6, ("b", july(2005)): 6}
    assert project.one("select is_complete from marts.build_status")


def test_the_marts_are_not_made_from_parts_of_two_builds(project, built):
    project.dbt("run", "--select", "marts", variables=FOLDER)
    before = project.contents("marts")
    assert project.estimates("s") == built.estimates("s")

    job("b", 6).write(project.folder / "inputs")
    project.dbt("run", "--select", "+int_popest__areas", variables=FOLDER)
    for selection in ("marts", "dim_areas"):
        done = project.dbt("run", "--select", selection, variables=FOLDER, check=False)
        assert (done.returncode, "is older than a model that it reads" in done.stdout) == (1, True)
    assert project.contents("marts") | {"marts.input_issues": 0} == before | {"marts.input_issues": 0}


def test_raked_cells_that_a_selection_left_behind_are_not_published(project, example):
    shutil.copy(example.database, project.database)
    done = project.dbt("run", "--select", "int_popest__leaf_margin+", "--exclude", "int_popest__raked_leaves", check=False)
    assert (done.returncode, "int_popest__raked_leaves is older than a model that it reads" in done.stdout) == (1, True)


@pytest.mark.parametrize("command", ["compile", "docs generate"])
@pytest.mark.parametrize("variables", [{}, FOLDER], ids=["no variables", "the folder"])
def test_compiling_changes_nothing(project, built, command, variables):
    job("b", 6).write(project.folder / "inputs")
    project.dbt(*command.split(), variables=variables)
    assert project.contents() == built.contents()
    assert len(project.contents("popest_inputs")["popest_inputs.areas"]) == 2


def test_show_previews_a_staging_model_from_the_folder_or_the_example(project, example):
    assert "areas.csv" in project.dbt("show", "--select", "stg_popest__areas", "--output", "json", variables=FOLDER).stdout
    shutil.copy(example.database, project.database)
    assert '"area_id": "' in project.dbt("show", "--select", "stg_popest__areas", "--output", "json").stdout
    assert '"rounded": ' in project.dbt("show", "--select", "int_popest__raked_leaves", "--output", "json").stdout


@pytest.mark.parametrize("variables", [{}, FOLDER], ids=["the example", "a folder"])
def test_an_empty_build_makes_every_mart_and_is_not_called_complete(project, variables):
    project.database.unlink()
    project.dbt("build", "--empty", variables=variables)
    assert project.contents("marts").keys() == {f"marts.{mart}" for mart in MARTS}
    assert project.one("select count(*) from marts.population_estimates") == 0
    assert project.one("select is_complete from marts.build_status") is False


# dbt as a program calls it, which then prints what of Jinja, dbt and Python is no longer as it was.
HOSTED = """
import gc, sys, jinja2
from dbt.cli.main import dbtRunner
def state():
    classes = [each for name, module in list(sys.modules.items()) if name.startswith(("jinja2", "dbt.", "dbt_common"))
               for each in vars(module).values() if isinstance(each, type)]
    ours = {name for each in classes for name, value in vars(each).items() if str(getattr(value, "__module__", "")).startswith("popest")}
    return ours, gc.get_threshold(), sys.stdout.errors, sys.stderr.errors
before = state()
assert dbtRunner().invoke(sys.argv[1:]).success
print("popest.plugin" in sys.modules, state() == before)
"""


def test_popest_changes_nothing_in_a_dbt_process_that_is_not_its_own(project):
    arguments = project.command("run", "--quiet", "--select", "stg_popest__input_files", variables=FOLDER)[1:]
    assert run(sys.executable, "-c", HOSTED, *arguments, cwd=project.folder).stdout == "True True\n"
