"""explain, export, init and describe."""

import hashlib
import json
import re

import duckdb
import openpyxl
import pytest
from harness import MARTS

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


def test_describe_has_every_input_method_and_mart_and_each_check_that_the_example_raises(example, popest):
    listed = set(re.findall(r"\w+", popest(example, "describe").stdout))
    raised = {name for (name,) in example.rows("select check_name from marts.input_issues")}
    assert listed >= {*input_tables(), *methods(), *MARTS, *raised}
    assert re.search(r"vacancy_rate \(0 to 1", popest(example, "describe", "housing_rates").stdout)
    assert "[question" in popest(example, "describe", "yearly_jump").stdout
    assert all(popest(example, "describe", name).stdout.count(f"({name})\n") > 5 for name in ("inputs", "methods", "marts", "checks"))
    assert "The nearest is annexations" in popest(example, "describe", "anexations", check=False).stdout


def test_init_overwrites_nothing(example, popest, tmp_path):
    (tmp_path / "areas.csv").write_text("mine")
    assert popest(example, "init", tmp_path, check=False).returncode == 1
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
