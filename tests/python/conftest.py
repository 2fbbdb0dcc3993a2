import pytest
from harness import BIN, Project, real_data, run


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
