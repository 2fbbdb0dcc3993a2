"""explain, export and init."""

import hashlib
import json
import re

import duckdb
import openpyxl
import pytest
from harness import ROOT, july

from popest.command.templates import write_templates
from popest.project import input_tables, methods
from popest.readers.finding.folder import read_folder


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


@pytest.mark.slow
def test_the_housing_walk_through_fills_its_template_and_gives_its_figure(new_project, popest):
    project = new_project()
    popest(project, "init", "inputs", "--template", "housing_unit")
    assert (project.folder / "inputs" / "studies.csv").read_text().splitlines()[1] == ",arizona_oeo,,,,1"
    blanks = {path.read_text().splitlines()[0]: path for path in (project.folder / "inputs").iterdir()}
    for table in re.findall(r"```csv\n(.*?)```", (ROOT / "docs" / "guides" / "estimate-this-year.md").read_text(), re.S):
        blanks[table.splitlines()[0]].write_text(table)
    assert "\nNo open question." in popest(project, "build", "inputs").stdout
    assert [project.estimates("quillon")["Q1", july(year)] for year in range(2020, 2024)] == [51000, 51500, 52100, 52500]


def test_init_overwrites_nothing(example, popest, tmp_path):
    (tmp_path / "areas.csv").write_text("mine")
    assert popest(example, "init", tmp_path, check=False).returncode == 1
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
