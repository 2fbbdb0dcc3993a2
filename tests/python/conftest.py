import csv
import fcntl
import json
import shutil

import pytest
from folders import geojson
from harness import BIN, ENVIRONMENT, Project, git_copy, real_folder, run


def pytest_collection_modifyitems(items):
    """The slowest files go first, so that the workers end together."""
    slowest = ("test_promises", "test_dbt_commands", "test_consumer", "test_install", "test_methods", "test_package", "test_durability")
    slowest += ("test_histories", "test_series", "test_bureau_files")
    items.sort(key=lambda item: item.path.stem not in slowest)


@pytest.fixture(scope="session")
def shared_folder(tmp_path_factory, worker_id):
    """A folder that all the workers of one run see."""
    own = tmp_path_factory.getbasetemp()
    return own if worker_id == "master" else own.parent


@pytest.fixture(scope="session", autouse=True)
def saved_parses(shared_folder):
    Project.saved_parses = shared_folder
    (shared_folder / "templates").mkdir(exist_ok=True)
    ENVIRONMENT["TEMPLATE_CACHE"] = str(shared_folder / "templates")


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


@pytest.fixture(scope="session")
def example(built_once):
    return built_once("example", lambda project: project.build().output)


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
