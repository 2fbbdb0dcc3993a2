"""release and compare. `office.py` works the figures."""

import csv
import hashlib
import json
import shutil
from importlib.metadata import version

import duckdb
import openpyxl
import pytest
from office import ASH


@pytest.fixture(scope="module")
def release(office, popest, tmp_path_factory):
    folder = tmp_path_factory.mktemp("releases") / "2023 first"
    popest(office, "release", folder, "--study", "ours", "--office", "Alder Planning", "--status", "preliminary")
    return folder


def checksums(folder):
    return {path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in folder.iterdir()}


def sheets(folder):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(folder / "estimates.xlsx")}


def test_a_release_records_how_it_was_made_and_holds_only_its_study(office, release):
    record = json.loads((release / "popest-release.json").read_text())
    assert (record["office"], record["status"], record["popest_version"]) == ("Alder Planning", "preliminary", version("popest"))
    assert record["input_files"] == checksums(office.folder / "inputs")
    assert record["sha256"] == {name: value for name, value in checksums(release).items() if name != "popest-release.json"}
    [study], questions = record["studies"], record["accepted_questions"]
    assert (study["study_id"], study["method"], bool(study["settings"])) == ("ours", "housing_unit", True)
    assert {(each["study_id"], each["check_name"], each["review_reason"]) for each in questions} == {("ours", "yearly_jump", "A flood")}
    rows = duckdb.execute("from read_parquet(?) order by all", [str(release / "population_estimates.parquet")]).fetchall()
    assert rows == office.rows("from marts.population_estimates where study_id = 'ours' order by all")


def test_its_workbook_has_named_sheets_with_whole_cities_change_and_rank(release):
    found = sheets(release)
    assert list(found) == [
        *("Notes", "Population", "Whole cities", "Household population", "Group quarters", "Housing units", "Causes of change")
    ]
    heading, *cities = found["Whole cities"][3:]
    assert heading[-4:] == ("Change since July 1, 2022", "Percent change", "Rank by population", "Rank by percent change")
    assert {row[0]: row[-5:] for row in cities} == {
        "Twinford": (15765, 215, pytest.approx(215 / 15550), 1, 3),
        ASH: (2700, 150, pytest.approx(150 / 2550), 2, 1),
        "Birchby": (2100, 50, pytest.approx(50 / 2050), 3, 2),
    }
    assert {cell.data_type for cell in openpyxl.load_workbook(release / "estimates.xlsx")["Whole cities"]["A"] if cell.value} == {"s"}
    assert found["Population"][1][0].startswith("Alder Planning. Preliminary. ")


@pytest.mark.parametrize(
    ("study", "has", "lacks"), [("example_components", "Ages", "Housing units"), ("example_series", "Population", "Ages")]
)
def test_no_sheet_is_empty_repeated_or_all_zeros(example, popest, tmp_path, study, has, lacks):
    popest(example, "release", tmp_path / "r", "--study", study)
    tables = {name: tuple(row[2:] for row in rows[4:]) for name, rows in sheets(tmp_path / "r").items() if name != "Notes"}
    assert has in tables and lacks not in tables
    assert all(any(map(any, table)) for table in tables.values()) and len(set(tables.values())) == len(tables)
    for _, everyone, *ages in tables.get("Ages", ()):
        assert everyone == sum(ages)


def test_a_heading_says_what_was_done(example, release):
    said = example.lookup("select study_id, description from marts.dim_studies")
    assert "composite" in said["example_oeo"]
    assert "housing" in sheets(release)["Population"][1][0].lower()
    assert not {"composite", "Arizona"} & set(sheets(release)["Population"][1][0].split())


@pytest.mark.parametrize(
    "command",
    [
        ["release", "{}", "--study", "unchallenged"],
        ["release", "{}/inner", "--study", "ours"],
        ["export", "--out", "{}"],
        ["report", "--out", "{}/report.html"],
        ["worksheets", "--study", "ours", "--out", "{}"],
        ["compare", "ours", "unchallenged", "--out", "{}/population_estimates.csv"],
    ],
)
def test_nothing_writes_into_a_release(office, release, popest, command):
    before = checksums(release)
    done = popest(office, *(word.format(release) for word in command), check=False)
    assert (done.returncode, "release" in done.stdout.replace(str(release), "")) == (1, True)
    assert checksums(release) == before


def test_a_release_asks_which_study_and_leaves_nothing_when_refused(office, popest, tmp_path):
    assert "from ours, unchallenged" in popest(office, "release", tmp_path / "r", check=False).stdout
    assert "no study gone" in popest(office, "release", tmp_path / "r", "--study", "gone", check=False).stdout
    assert list(tmp_path.iterdir()) == []


def test_compare_gives_one_study_or_release_less_another(office, release, popest, tmp_path):
    *lines, summary = popest(office, "compare", "ours", "unchallenged").stdout.splitlines()
    assert [line.split()[-5:] for line in lines if line.startswith("Birchby")] == [["2023-07-01", "2,100", "2,075", "+25", "+1.20%"]]
    assert "3 of 45 figures of population differ" in summary
    popest(office, "compare", "unchallenged", release, "--out", tmp_path / "less.csv")
    with (tmp_path / "less.csv").open(encoding="utf-8-sig") as file:
        differences = {(row["area_id"], row["estimate_date"]): int(row["difference"]) for row in csv.DictReader(file)}
    assert len(differences) == 45
    assert {key: value for key, value in differences.items() if value} == {(area, "2023-07-01"): -25 for area in ("S", "B", "B2")}
    popest(office, "compare", "ours", release, "--out", tmp_path / "less.csv")


def test_compare_says_what_to_name_and_refuses_what_was_edited(office, example, release, popest, tmp_path):
    popest(office, "export", "--out", tmp_path / "both")
    assert "0 of 45" in popest(office, "compare", tmp_path / "both", release, "--database", "absent.duckdb").stdout
    assert "3 of 45" in popest(office, "compare", f"{tmp_path / 'both'}:unchallenged", release).stdout
    assert "Name one" in popest(office, "compare", tmp_path / "both", tmp_path / "both", check=False).stdout
    assert "ours, unchallenged" in popest(office, "compare", "ours", "gone", check=False).stdout
    assert "same area and date" in popest(example, "compare", "example_sdo", "example_oeo", check=False).stdout
    edited = shutil.copytree(release, tmp_path / "edited", copy_function=shutil.copyfile)
    shutil.copyfile(tmp_path / "both" / "population_estimates.parquet", edited / "population_estimates.parquet")
    assert "has been changed" in popest(office, "compare", edited, release, check=False).stdout
