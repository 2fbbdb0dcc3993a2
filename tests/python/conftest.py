import json
import shutil

import pytest
from harness import BIN, Project, git_copy, real_data, run


@pytest.fixture(scope="session")
def new_project(tmp_path_factory):
    return lambda: Project(tmp_path_factory.mktemp("project"))


@pytest.fixture(scope="session")
def example(new_project):
    return new_project().build()


@pytest.fixture(scope="session")
def counties_2020(new_project):
    return new_project().build(input_dir=str(real_data("us_2010_2020")))


@pytest.fixture(scope="session")
def popest():
    """Runs the command in a project's folder."""
    return lambda project, *arguments, check=True: run(BIN / "popest", *arguments, cwd=project.folder, check=check)


@pytest.fixture(scope="session")
def documented(example, new_project):
    project = new_project()
    shutil.copy(example.database, project.database)
    project.dbt("docs", "generate")
    project.manifest = json.loads((project.folder / "target" / "manifest.json").read_text())
    project.catalog = json.loads((project.folder / "target" / "catalog.json").read_text())
    return project


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    return git_copy(tmp_path_factory.mktemp("repository"))
