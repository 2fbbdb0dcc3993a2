"""Numbers, dates, codes and names as people type them, through a whole build."""

import csv
import hashlib
from datetime import date

import openpyxl
import pandas as pd
import pytest
from harness import C2000, C2010, ROOT, Inputs

NUMBERS = ["1234", "1,234", "1 234", "1\xa0234", "1234.0", " 1234 ", "+1234", "1.234E+03", "1,234.00"]
DATES = [
    "2010-04-01", "4/1/2010", "04/01/2010", "April 1, 2010", "Apr 1 2010", "1 April 2010", "1-Apr-2010", "April 2010",
    "2010-04-01 00:00:00", "2010-04-01T00:00:00", "2010/4/1", "20100401", "40269", "4/1/2010 0:00",
]  # fmt: skip
ODD_NAME = 'O\'Neil "x"; drop table areas; -- {{ 1 + 1 }} {% raw %} <b>x</b> </script> \\'


@pytest.fixture(scope="module")
def built(new_project):
    inputs = Inputs()
    for at, day in enumerate(DATES):
        add = inputs.study(f"form {at}", "Census Bureau", {"04": None, "04013": "4"}, closure="Straight-Line")
        add("census_counts", "4013", C2000, population=1000, housing_units=["X", "NA", ".", ""][at % 4])
        add("census_counts", "04013", day, population=NUMBERS[at % len(NUMBERS)])
        add("postcensal_estimates", "4013.0", day, population=1)
    add = inputs.study("cells", "census_bureau", {"a": None})
    for (sex, age), (other_sex, other_age) in {
        ("M", "0-4"): ("Male", "Under 5"),
        ("f", "5 to 84"): ("FEMALE", "5"),
        ("F", "85+"): ("female", "85 and over"),
    }.items():
        for day in (C2000, C2010):
            add("census_characteristics", "a", day, sex=sex, age=age, race="White", population=10)
        add("postcensal_characteristics", "a", C2010, sex=other_sex, age=other_age, race=" white", population=10)
    add = inputs.study(ODD_NAME, "bench", {ODD_NAME: None})
    add("areas", "-5", area_name="=1+1", parent_id=ODD_NAME)
    add("postcensal_estimates", "=1+1", C2000, population=7)

    project = new_project()
    project.inputs = inputs.write(project.folder / 'it\'s {{ 1 / 0 }} {% if %} "here"; --')
    project.fingerprint = fingerprint(project.inputs)
    return project.build(input_dir=str(project.inputs))


def fingerprint(folder):
    return {path.name: (hashlib.sha256(path.read_bytes()).digest(), path.stat().st_mtime_ns) for path in folder.iterdir()}


@pytest.mark.parametrize("at", range(len(DATES)))
def test_each_spelling_gives_the_same_estimate(built, at):
    assert built.estimates(f"form {at}") == {
        (area, day): value for area in ("04", "04013") for day, value in ((C2000, 1000), (C2010, 1234))
    }


def test_a_date_read_month_first_is_reported_with_its_setting(built):
    assert "date_order" in built.one("select remedy from marts.input_issues where cause = 'date_order' and table_name = 'census_counts'")


def test_sexes_ages_and_labels(built):
    assert set(built.rows("select sex, age, race, population from marts.population_by_characteristic")) == {
        ("male", 0, "white", 10), ("female", 5, "white", 10), ("female", 85, "white", 10),
    }  # fmt: skip


def test_quotes_braces_and_sql_stay_text_and_the_inputs_are_untouched(built):
    assert built.estimates(ODD_NAME) == {(ODD_NAME, C2000): 7, ("-5", C2000): 7}
    assert fingerprint(built.inputs) == built.fingerprint


def test_no_name_becomes_a_formula_and_codes_keep_their_zeros(built, popest):
    popest(built, "export")
    book = openpyxl.load_workbook(built.folder / "exports" / "release.xlsx")
    cells = {cell.value: cell.data_type for sheet in book for row in sheet.iter_rows() for cell in row}
    assert (cells["=1+1"], cells["04013"], cells[ODD_NAME]) == ("s", "s", "s")
    with (built.folder / "exports" / "population_estimates.csv").open() as file:
        assert {("'-5", "'=1+1"), ("04013", "")} <= {(row["area_id"], row["area_name"]) for row in csv.DictReader(file)}


def test_the_settings_settle_what_is_ambiguous(new_project):
    inputs = Inputs()
    add = inputs.study("s", "bench", {"T": None, "0013": "T", "00013": "T"}, "1/4/2000", "1.4.2010")
    for day in ("2/7/2005", "2006"):
        add("postcensal_estimates", "13", day, population="1.234,5")
        add("postcensal_estimates", "0013", day, population="1.234")
    built = new_project().build(inputs, date_order="dmy", decimal_mark=",", area_code_width=5, year_date="07-01")
    assert built.estimates("s", "population_unrounded") == {
        (area, day): value
        for area, value in (("00013", 1234.5), ("0013", 1234), ("T", 2468.5))
        for day in (date(2005, 7, 2), date(2006, 7, 1))
    }


@pytest.mark.slow
def test_parquet_as_pandas_writes_it_loses_no_cell(new_project):
    project, inputs = new_project(), Inputs()
    inputs.study("s", "census_bureau", {"007": None})
    folder = inputs.write(project.folder / "prepared")
    for table, column, days in (("census", "census_date", (C2000, C2010)), ("postcensal", "estimate_date", (C2010,))):
        rows = [(7.0, pd.Timestamp(day), "M", age, None, 10 + age) for day in days for age in (0, 5)]
        frame = pd.DataFrame(rows, columns=["area_id", column, "sex", "age", "race", "population"])
        frame.astype({"sex": "category", "age": "float32"}).to_parquet(folder / f"{table}_characteristics.parquet")
    assert project.build(folder).lookup("select area_id, estimate_date, age, population from marts.population_by_characteristic") == {
        ("007", day, age): 10 + age for day in (C2000, C2010) for age in (0, 5)
    }


@pytest.mark.slow
def test_the_example_saved_untidily_and_without_its_published_figures_gives_the_same_estimates(example, new_project):
    project = new_project()
    folder = project.folder / "untidy"
    folder.mkdir()
    book = openpyxl.Workbook()
    for at, path in enumerate(sorted((ROOT / "seeds").glob("*.csv"))):
        header, *rows = csv.reader(path.read_text().splitlines())
        title = path.stem.replace("_", " ").title()
        grid = [
            [f"{title} for review"],
            [],
            [name.replace("_", " ").upper() for name in header[::-1]],
            *(row[::-1] for row in rows),
        ]
        if path.stem.startswith("published"):
            continue
        if at % 2:
            sheet = book.create_sheet(title)
            for row in grid:
                sheet.append([int(cell) if cell.isdigit() and title != "Areas" else cell or None for cell in row])
        else:
            with (folder / f"{title}.CSV").open("w", encoding="utf-16", newline="") as file:
                csv.writer(file, delimiter=";").writerows([*grid, [], ["Source: invented for this test"]])
    book.save(folder / "Inputs.xlsx")
    project.build(folder)
    assert project.one("select count(*) from marts.published_comparison") == 0
    for mart in ("population_estimates", "population_by_characteristic", "population_by_race"):
        query = (
            f"select * exclude (build_id) replace (round(population_unrounded, 6) as population_unrounded) from marts.{mart} order by all"
        )
        assert project.rows(query) == example.rows(query) != []
