"""Adding a method, and choosing which to build."""

import re
import shutil
from datetime import date

import openpyxl
import pytest
from harness import BIN, C2010, ROOT, Inputs, Project, run

pytestmark = pytest.mark.slow


@pytest.fixture
def copy(repository, tmp_path):
    return shutil.copytree(repository, tmp_path / "popest", ignore=shutil.ignore_patterns(".git"))


def test_a_method_is_added_by_its_own_files_and_one_line(copy, tmp_path):
    shutil.copytree(ROOT / "tests" / "added_method", copy, dirs_exist_ok=True)
    register = copy / "macros" / "methods" / "_methods.sql"
    register.write_text(register.read_text().replace("    ] %}", "        popest.declare_steady_growth(),\n    ] %}", 1))
    declaration = register.with_name("steady_growth.sql")
    declaration.write_text(declaration.read_text().replace("'controllable'", "'nested_controls': 'scaled', 'controllable'", 1))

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
    add = inputs.study("nested", "steady_growth", {"T": None, "a": "T", "b": "T"}, C2010, end)
    add("census_counts", "a", C2010, population=100)
    for area, control in (("a", 100), ("b", 400), ("T", 1000)):
        add("control_totals", area, end, population=control)
    inputs.write(tmp_path / "inputs")
    popest("build", "inputs")
    project = Project(tmp_path)
    assert project.estimates("default") == {("a", end): 121, ("b", end): 363, ("T", end): 484}
    assert project.step("own rate", "grown") == {("a", end): 225, ("b", end): 675}
    assert project.estimates("own rate") == {("a", end): 250, ("b", end): 750, ("T", end): 1000}
    assert project.estimates("nested") == {("a", end): 200, ("b", end): 800, ("T", end): 1000}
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
    assert "int_popest__maricopa_mag_results" in project.names()
    assert [name for name in project.names() if re.search("popest__.*(alaska|washington|cell|raked|facilit)", name)] == []
    assert (
        'popest_methods names "maricopa"'
        in run(*project.command("parse", variables={"popest_methods": "bench, maricopa"}), cwd=project.folder, check=False).stdout
    )
