"""The command, installed from a wheel and from git outside the checkout, beside the oldest libraries that it allows."""

import re
import sys
import tomllib

import openpyxl
import pytest
from bureau_folders import county_file
from comparing import assert_same_marts
from harness import C2010, ENVIRONMENT, ROOT, Project, july, run
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet


@pytest.fixture(scope="module")
def environment(tmp_path_factory, repository):
    folder = tmp_path_factory.mktemp("install")
    run(sys.executable, "-m", "build", "--wheel", "--outdir", folder, repository, cwd=folder)
    run(sys.executable, "-m", "venv", "venv", cwd=folder)
    run(folder / "venv" / "bin" / "pip", "install", "--quiet", "--requirement", ROOT / "tests" / "oldest.txt", cwd=folder)
    run(folder / "venv" / "bin" / "pip", "install", "--quiet", *folder.glob("*.whl"), cwd=folder)
    return folder / "venv"


def listing(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*") if path.is_file()}


@pytest.mark.system
def test_from_a_wheel_init_and_build_write_nothing_into_the_package_and_exit_honestly(environment, tmp_path):
    popest, before = environment / "bin" / "popest", listing(environment)
    run(popest, "init", "inputs", "--method", "bench", cwd=tmp_path)
    for table, rows in {
        "areas": "T,Total,,\na,Ash,T,\nb,Beech,T,",
        "studies": "s,bench,T,2000-04-01,2010-04-01",
        "postcensal_estimates": "a,13/7/2004,100\nb,13/7/2004,200\na,1/7/2005,100\nb,1/7/2005,200",
        "control_totals": "T,1/7/2005,330",
    }.items():
        with (tmp_path / "inputs" / f"{table}.csv").open("a") as file:
            file.write(rows)
    refused = run(popest, "build", "inputs", "--set", "date_order=mdy", cwd=tmp_path, check=False)
    assert (refused.returncode, "postcensal_estimates.csv, line 2" in refused.stdout) == (1, True)
    done = run(popest, "build", "inputs", "--set", "date_order=dmy", cwd=tmp_path)
    assert "s (bench): 3 areas, 2 dates" in done.stdout
    assert Project(tmp_path).estimates("s")["b", july(2005)] == 220
    run(popest, "report", cwd=tmp_path)
    run(popest, "docs", cwd=tmp_path)
    assert "g_i=%2Btag:bench%2B" in (tmp_path / "docs.html").read_text()
    assert listing(environment) == before


@pytest.mark.slow
def test_from_a_wheel_the_walk_through_of_a_decade_gives_its_figures(environment, tmp_path):
    """A table with a header replaces its file, and any other is added to it."""
    inputs, printed, path = tmp_path / "inputs", "", {"PATH": f"{environment / 'bin'}:{ENVIRONMENT['PATH']}"}
    inputs.mkdir()
    for name, kind, text in re.findall(
        r"(?:`(\S+)`\n\n)?```(\w+)\n(.*?)```", (ROOT / "docs" / "guides" / "year-after-year.md").read_text(), re.S
    ):
        if kind == "csv":
            with (inputs / name).open("w" if "area_id" in text else "a") as file:
                file.write(text)
        elif kind == "sh":
            printed = run("sh", "-ec", text, cwd=tmp_path, env=path).stdout
        else:
            assert [line for line in text.splitlines() if " ".join(line.split()) not in " ".join(printed.split())] == []
    assert "10,150  supplied, plus a later correction" in printed
    project = Project(tmp_path)
    assert project.one("select postcensal from marts.closure_errors where (area_id, measure) = ('A', 'population')") == 11480
    linked = project.lookup("select estimate_date, population from marts.linked_estimates where area_id = 'A'")
    assert (len(linked), linked[C2010], linked[july(2020)]) == (13, 10100, 11600)


@pytest.mark.system
def test_from_a_wheel_this_years_estimate_goes_from_its_template_to_a_release(environment, tmp_path):
    """Each table replaces the blank one that has its columns."""
    printed, path = "", {"PATH": f"{environment / 'bin'}:{ENVIRONMENT['PATH']}"}
    guide = (ROOT / "docs" / "guides" / "estimate-this-year.md").read_text()
    for name, kind, text in re.findall(r"(?s)(?:`(\w+\.csv)`[^`]*)?```(\w+)\n(.*?)```", guide):
        if kind == "sh":
            printed += run("sh", "-ec", text, cwd=tmp_path, env=path).stdout
        else:
            assert set(text.splitlines()[0].split(",")) <= set((tmp_path / "inputs" / name).read_text().splitlines()[0].split(","))
            (tmp_path / "inputs" / name).write_text(text)
    assert printed.count("No open question.") == 2
    assert re.search(r"Brindlewick \(Q1\) +2023-07-01 +52,600 +52,418 +\+182", printed)
    assert "<strong>52,418</strong>" in (tmp_path / "worksheets" / "brindlewick-q1.html").read_text()
    assert Project(tmp_path).rows("select area_id, reason from marts.estimate_review") == [("Q9", "not_reported")]
    sheet = openpyxl.load_workbook(tmp_path / "2023-final" / "estimates.xlsx")["Population"]
    assert [row[6] for row in list(sheet.values)[3:]] == ["July 1, 2023", 52600 + 24300, 52600, 24300]


@pytest.mark.slow
def test_the_example_gives_the_same_marts_on_duckdb_1_4_which_installing_left_alone(environment, example, tmp_path):
    assert run(environment / "bin" / "python", "-c", "import duckdb; print(duckdb.__version__)", cwd=tmp_path).stdout == "1.4.5\n"
    project = Project(tmp_path)
    run(environment / "bin" / "dbt", *project.command("build")[1:], cwd=tmp_path)
    assert_same_marts(project, example)
    run(environment / "bin" / "popest", "export", cwd=tmp_path)


@pytest.mark.slow
def test_from_git(environment, repository, tmp_path):
    pip = environment / "bin" / "pip"
    run(pip, "uninstall", "--yes", "popest", cwd=tmp_path)
    run(pip, "install", "--quiet", f"git+{repository.as_uri()}", cwd=tmp_path)
    # The Bureau's reader needs the seed of county changes that the package carries.
    (tmp_path / "inputs").mkdir()
    (tmp_path / "inputs" / "co-est2020.csv").write_text(county_file({"99001": [9, 10], "99005": [19, 20]}, 2020, 2020))
    run(environment / "bin" / "popest", "build", tmp_path / "inputs", cwd=tmp_path)
    assert Project(tmp_path).estimates("state_99_2020_2020")["99", july(2020)] == 30


@pytest.mark.slow
def test_the_project_parses_under_dbt_2(repository, tmp_path):
    run(sys.executable, "-m", "venv", "venv", cwd=tmp_path)
    run(tmp_path / "venv" / "bin" / "pip", "install", "--quiet", "--only-binary", ":all:", "dbt-core==2.0.0a4", cwd=tmp_path)
    places = ["--project-dir", repository, "--profiles-dir", repository, "--target-path", tmp_path / "target", "--log-path", tmp_path]
    run(tmp_path / "venv" / "bin" / "dbt", "parse", "--target", "duckdb", *places, cwd=tmp_path, env={"DBT_LOG_LEVEL_FILE": "off"})
    assert "model.popest.population_estimates" in (tmp_path / "target" / "manifest.json").read_text()


def test_the_wheel_names_only_the_pythons_on_which_its_dbt_starts():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    [dbt] = [requirement for requirement in map(Requirement, project["dependencies"]) if requirement.name == "dbt-core"]
    assert ("3.14.0" in SpecifierSet(project["requires-python"])) <= ("1.11.16" not in dbt.specifier)
