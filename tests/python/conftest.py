import csv
import fcntl
import json
import os
import shutil
from collections import Counter

import pytest
from folders import geojson
from harness import BIN, Inputs, Project, git_copy, real_folder, run
from office import office_inputs
from on_postgres import server
from playwright.sync_api import sync_playwright

POOLS = ("built", "refused")


def pytest_addoption(parser):
    parser.addoption("--freeze", action="store_true", help="replace tests/golden by today's marts")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI has every server and data folder, so there a test that would skip for want of one fails."""
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"CI may skip nothing. {report.longrepr[2]}"
    return report


def _pools(item):
    """A module that defines add_built or add_refused puts its studies into a build that it shares with the other such modules."""
    return [name for name in POOLS if hasattr(item.module, f"add_{name}") and name in item.fixturenames]


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """One worker takes a module, or all that share a build. The slowest go first, so that the workers end together."""
    slowest = ["spark", "spark_detail", "spark_small", "postgres", "postgres_marts", "install", "histories", "promises", "pooled"]
    slowest += ["postgres_rebuilds", "dbt_commands", "package", "consumer", "guest", "golden", "ownership", "checks", "adding_methods"]
    slowest += [
        "series",
        "values",
        "example",
        "bureau_files",
        "lineage",
        "report",
        "finding",
        "cycle",
        "public_estimates",
        "national_series",
    ]
    slowest += ["durability", "build", "own_tables"]
    places = {}
    for item in items:
        group = "pooled" if any(hasattr(item.module, f"add_{name}") for name in POOLS) else item.path.stem.removeprefix("test_")
        item.add_marker(pytest.mark.xdist_group(group))
        places[item] = slowest.index(group) if group in slowest else len(slowest)
    items.sort(key=places.get)


@pytest.fixture(scope="session")
def shared_folder(tmp_path_factory, worker_id):
    """A folder that all the workers of one run see."""
    own = tmp_path_factory.getbasetemp()
    return own if worker_id == "master" else own.parent


@pytest.fixture(scope="session", autouse=True)
def saved_parses(shared_folder):
    Project.saved_parses = shared_folder


@pytest.fixture(scope="session")
def new_project(tmp_path_factory):
    return lambda: Project(tmp_path_factory.mktemp("project"))


@pytest.fixture(scope="session")
def built_once(shared_folder):
    """The project of that name, made by whichever worker asks first. `make` returns what it printed."""

    def project_of(name, make):
        project = Project(shared_folder / name)
        printed = project.folder / "printed.txt"
        project.folder.mkdir(exist_ok=True)
        with (project.folder / "lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not printed.exists():
                printed.write_text(make(project))
        project.output = printed.read_text()
        return project

    return project_of


def _pooled(request, name):
    """The studies of every module that is being run, so a module that is run alone builds only its own.

    A row without a study_id serves every study there, so it must be of an area that no other module has.
    """
    inputs = Inputs()
    for module in dict.fromkeys(item.module for item in request.session.items if name in _pools(item)):
        own = Inputs(asked=True)
        getattr(module, f"add_{name}")(own)
        for table, rows in own.tables.items():
            inputs.tables[table] += rows
    repeated = [study for study, count in Counter(row["study_id"] for row in inputs.tables["studies"]).items() if count > 1]
    assert not repeated, f"Two modules have studies named {repeated}"
    return inputs


@pytest.fixture(scope="session")
def built(request, new_project):
    return new_project().build(_pooled(request, "built"))


@pytest.fixture(scope="session")
def refused(request, new_project):
    return new_project().build(_pooled(request, "refused"), check=False)


@pytest.fixture(scope="session")
def example(built_once):
    return built_once("example", lambda project: project.build().output)


@pytest.fixture(scope="session")
def office(built_once, popest):
    return built_once("office", lambda project: popest(project, "build", office_inputs().write(project.folder / "inputs")).stdout)


@pytest.fixture(scope="session")
def downloads(built_once, popest):
    """The Bureau's counties of three decades, two states' detail and Missouri's places, built from one folder by the command."""
    folders = ("us_2000_2010", "us_2010_2020", "alaska_detail", "connecticut_detail", "places", "layouts/co-est2024-alldata.csv")

    def build(project):
        folder = real_folder(project.folder / "inputs", *folders)
        with (folder / "co-est2020.csv").open(encoding="latin-1") as file:
            counties = [row["STATE"] + row["COUNTY"] for row in csv.DictReader(file) if row["COUNTY"] != "000"]
        (folder / "invented_counties.geojson").write_text(geojson(counties))
        return popest(project, "build", folder).stdout

    return built_once("downloads", build)


@pytest.fixture(scope="session")
def popest():
    """Runs the command in a project's folder."""
    return lambda project, *arguments, check=True: run(BIN / "popest", *arguments, cwd=project.folder, check=check)


@pytest.fixture(scope="session")
def documented(example, built_once):
    def generate(project):
        shutil.copy(example.database, project.database)
        return project.dbt("docs", "generate").stdout

    project = built_once("documented", generate)
    project.manifest = json.loads((project.folder / "target" / "manifest.json").read_text())
    project.catalog = json.loads((project.folder / "target" / "catalog.json").read_text())
    return project


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    return git_copy(tmp_path_factory.mktemp("repository"))


@pytest.fixture(scope="session")
def postgres():
    """The port of this worker's own server."""
    with server() as port:
        yield port


@pytest.fixture(scope="module")
def browser():
    path = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not path:
        pytest.skip("Chromium is not on PATH, and CHROMIUM does not name it")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)
