"""explain, export, report and init."""

import hashlib
import json
import os
import re
import shutil

import duckdb
import openpyxl
import pytest
from harness import ROOT, july
from playwright.sync_api import expect, sync_playwright

from popest.project import input_tables, methods
from popest.readers.folder import read_folder
from popest.templates import write_templates


def test_explain_runs_from_the_input_to_the_rounded_figure(example, popest):
    lines = popest(example, "explain", "tarnmere", "2004-07-01", "--study", "example_sdo").stdout.splitlines()
    labels = [line[:48].strip() for line in lines]
    steps = [
        "census, 2005-09-01",
        "postcensal",
        "closed to the special census",
        "closed over the decade",
        "benched",
        "rounded",
        "control",
    ]
    assert sorted(steps, key=labels.index) == steps
    assert "6,050" in lines[labels.index("census, 2005-09-01")]
    assert "D.2 control" in popest(example, "explain", "EX11", "2023-07-01").stdout


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["Tarnmeer", "2004-07-01"], "The nearest is EX12"),
        (["Vexford (part)", "2004-07-01"], "EX13, EX22"),
        (["EX12", "2004-07-02"], "2004-07-01"),
        (["EX12", "2004-07-01", "--database", "absent.duckdb"], "no database"),
    ],
)
def test_explain_says_what_to_ask_instead(example, popest, arguments, said):
    done = popest(example, "explain", *arguments, check=False)
    assert (done.returncode, said in done.stdout) == (1, True)


def test_export_writes_every_mart_and_a_release_workbook(example, popest, tmp_path):
    popest(example, "export", "--out", tmp_path)
    for (mart,) in example.rows("select table_name from information_schema.tables where table_schema = 'marts'"):
        rows = example.rows(f"from marts.{mart} order by all")
        assert duckdb.execute("from read_parquet(?) order by all", [str(tmp_path / f"{mart}.parquet")]).fetchall() == rows
        assert len((tmp_path / f"{mart}.csv").read_text().splitlines()) == len(rows) + 1
    for name, checksum in json.loads((tmp_path / "manifest.json").read_text())["sha256"].items():
        assert hashlib.sha256((tmp_path / name).read_bytes()).hexdigest() == checksum

    book = openpyxl.load_workbook(tmp_path / "release.xlsx")
    sheet = next(sheet for sheet in book if "maricopa_2000_2010" in sheet["A1"].value)
    assert [[cell.value for cell in row] for row in sheet["A4:C5"]] == [
        ["Area", "Area ID", "April 1, 2000"],
        ["Maricopa County", "04013", 3072415],
    ]
    assert (sheet["A5"].alignment.indent, sheet["A6"].alignment.indent) == (0, 1)
    assert any("Closure: additive. Inputs: area_changes" in (cell.value or "") for cell in book["Notes"]["A"])


@pytest.mark.parametrize("method", methods())
def test_each_methods_templates_are_read_without_complaint(tmp_path, method):
    write_templates(tmp_path, [method])
    assert [issue.check_name for issue in read_folder(str(tmp_path), duckdb.connect()).issues] == ["input_dir"]
    assert all(set(columns.split()) <= input_tables()[table].types.keys() for table, columns in methods()[method].tables.items())


def test_the_housing_walk_through_fills_its_template_and_gives_its_figure(new_project, popest):
    project = new_project()
    popest(project, "init", "inputs", "--template", "housing_unit")
    assert (project.folder / "inputs" / "studies.csv").read_text().splitlines()[1] == ",arizona_oeo,,,,1"
    blanks = {path.read_text().splitlines()[0]: path for path in (project.folder / "inputs").iterdir()}
    for table in re.findall(r"```csv\n(.*?)```", (ROOT / "docs" / "housing-unit-method.md").read_text(), re.S):
        blanks[table.splitlines()[0]].write_text(table)
    assert "\n0 warnings to review" in popest(project, "build", "inputs").stdout
    assert [project.estimates("quillon")["Q1", july(year)] for year in range(2020, 2024)] == [51000, 51500, 52100, 52500]


def test_init_overwrites_nothing(example, popest, tmp_path):
    (tmp_path / "areas.csv").write_text("mine")
    assert popest(example, "init", tmp_path, check=False).returncode == 1
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


@pytest.fixture
def open_report(popest, tmp_path):
    browser = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not browser:
        assert not os.environ.get("CI"), "CI must install Chromium"
        pytest.skip("Chromium is not on PATH, and CHROMIUM does not name it")
    faults = []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=browser).new_context(offline=True).new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: request.url.startswith("file:") or faults.append(request.url))

        def opened(project):
            popest(project, "report", "--out", tmp_path / "report.html")
            page.goto((tmp_path / "report.html").as_uri())
            return page

        yield opened
    assert faults == []


def traces(page, chart):
    return page.evaluate(f"Object.fromEntries(document.getElementById('{chart}').data.map(t => [t.name, t.y]))")


def test_the_report_works_by_keyboard_offline_and_on_a_narrow_screen(example, open_report):
    page = open_report(example)
    page.set_viewport_size({"width": 360, "height": 700})
    page.keyboard.press("Tab")
    page.keyboard.type("example_b")
    page.keyboard.press("Tab")
    page.keyboard.type("tarn")
    page.keyboard.press("Enter")
    expect(page.locator("#title")).to_have_text("Tarnmere, Quillon County")
    series = traces(page, "series")
    assert (series["Census"], series["Final"][0], "Postcensal" in series) == ([3100, 8700], 3100, True)
    assert traces(page, "pyramid")["female"][-1] == "65+"
    assert {"example_sdo", "example_mag"} <= traces(page, "methods").keys()
    expect(page.locator("#steps")).to_contain_text("largest remainder")
    expect(page.locator("#warnings")).to_contain_text("Reviewed: Tarnmere grew faster")
    page.locator("#errors button").first.press("Enter")
    expect(page.locator("#title")).to_contain_text("Dunlow Siding")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_report_draws_a_range_and_names_its_source(example, open_report):
    page = open_report(example)
    page.select_option("#study", "example_series")
    page.fill("#search", "marrowgate")
    page.keyboard.press("Enter")
    page.select_option("#date", "2023-07-01")
    query = (
        "select round(low), round(high), from_study_id from marts.estimate_ranges where (study_id, area_id) = ('example_series', 'EX21')"
    )
    lows, highs, sources = zip(*example.rows(f"{query} order by estimate_date"), strict=True)
    assert [traces(page, "series")[name] for name in ("Low", "90% range")] == [list(lows), list(highs)]
    expect(page.locator("#range")).to_contain_text(f"{lows[3]:,.0f} to {highs[3]:,.0f}, from the errors of closure")
    expect(page.locator("#range")).to_contain_text(f"in study {sources[3]}")
    page.select_option("#measure", "housing_units")
    expect(page.locator("#range")).to_be_hidden()


def test_the_report_shows_markup_in_a_name_as_text(example, new_project, open_report):
    project, name = new_project(), "<b>x</b></script><!-- @data@"
    shutil.copy(example.database, project.database)
    with duckdb.connect(project.database) as connection:
        connection.execute("update marts.dim_areas set area_name = ?", [name])
    page = open_report(project)
    expect(page.locator("#title")).to_have_text(name)
    expect(page.locator("#errors")).to_contain_text(name)
    assert page.locator("b").count() == 0


def test_the_report_holds_every_county_but_lists_only_a_page_of_them(downloads, open_report):
    page = open_report(downloads)
    page.select_option("#study", label="us_2010_2020")
    expect(page.locator("#found")).to_have_text("First 200 of 3,195 areas")
    page.fill("#search", "autauga alabama")
    page.keyboard.press("Enter")
    assert traces(page, "series")["Published"][-1] == 58814
    page.fill("#search", "dona ana")
    expect(page.locator("#area option")).to_have_text(["Doña Ana County (35013)"])
    page.select_option("#study", label="us_2020_2024")
    page.fill("#search", "autauga alabama")
    page.keyboard.press("Enter")
    assert 61464 in [figures[-1] for figures in traces(page, "series").values()]
