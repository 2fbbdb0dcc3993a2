import shutil

import duckdb
import pytest
from playwright.sync_api import expect

from popest.readers.finding.folder import store_folder


@pytest.fixture
def open_report(browser, popest):
    faults = []
    with browser.new_context(offline=True) as context:

        def opened(project, address=""):
            path = project.folder / "opened.html"
            if not path.exists():
                popest(project, "report", "--out", path)
            page = context.new_page()
            page.on("pageerror", lambda error: faults.append(error))
            page.on("request", lambda request: request.url.startswith("file:") or faults.append(request.url))
            page.goto(path.as_uri() + address)
            expect(page.locator("main")).to_have_attribute("aria-busy", "false")
            return page

        yield opened
    assert faults == []


@pytest.fixture
def altered(example, new_project):
    """A copy of the example, after a statement, and as if its folder had those outlines."""

    def copy(outlines, *statement):
        project = new_project()
        shutil.copy(example.database, project.database)
        (project.folder / "inputs").mkdir()
        (project.folder / "inputs" / "places.geojson").write_text(outlines)
        with duckdb.connect(project.database) as connection:
            store_folder(str(project.folder / "inputs"), connection)
            connection.execute(*statement or ["select 1"])
        return project

    return copy
