"""Britain's and Canada's tables, Connecticut's towns and a table of housing, unedited. pandas is the independent reader."""

import shutil
from datetime import date

import pandas as pd
import pytest
import yaml
from folders import Read
from harness import C2010, C2020, NAME, ROOT, Inputs, july, real_data, real_folder

pytestmark = pytest.mark.slow

STUDIES = {
    "england": ("abroad", date(2001, 6, 30), date(2019, 6, 30)),
    "canada": ("abroad", date(1991, 10, 1), july(2024)),
    "canada_quarters": ("abroad", date(2019, 10, 1), date(2020, 10, 1)),
    "county_housing": ("layouts", C2020, july(2023)),
}
TEXTS = {study: (ROOT / "docs" / "layouts" / f"{study}.yml").read_text() for study in STUDIES}
ENTRIES = {study: yaml.safe_load(text)[0] for study, text in TEXTS.items()}
TOWNS = "places/sub-est2019_9.csv"


def path_of(study):
    return real_data(STUDIES[study][0]) / ENTRIES[study]["file"]


@pytest.fixture(scope="module")
def built(new_project, popest):
    project, inputs = new_project(), Inputs(asked=True)
    for study, (_, start, end) in STUDIES.items():
        row = {"study_id": study, "method": "bench", "area_id": ENTRIES[study]["top"], "start_date": start, "end_date": end}
        inputs.tables["studies"].append(row | {"link_priority": 0})
    folder = real_folder(inputs.write(project.folder / "inputs"), TOWNS)
    for study in STUDIES:
        shutil.copyfile(path_of(study), folder / path_of(study).name)
    (folder / "layouts.yml").write_text("".join(f"{text}  values: {{study_id: {study}}}\n" for study, text in TEXTS.items()))
    popest(project, "build", folder)
    return project


def britain():
    frame = pd.read_excel(path_of("england"), "MYE 5", header=4, engine="calamine").dropna(subset="Name")
    years = {column: date(int(column[-4:]), 6, 30) for column in frame.columns if column.startswith("Estimated")}
    return {(row["Code"], day): row[column] for _, row in frame.iterrows() for column, day in years.items()}


def england():
    return {("England" if code == "E92000001" else code, day): people for (code, day), people in britain().items() if code[0] == "E"}


def canada():
    frame = pd.read_csv(path_of("canada")).query("REF_DATE >= '1991-10'")
    return {(row.GEO, date.fromisoformat(f"{row.REF_DATE}-01")): row.VALUE for row in frame.itertuples()}


def canada_quarters():
    frame = pd.read_csv(path_of("canada_quarters"), thousands=",", skiprows=[2], index_col=0)
    frame.loc["Canada"] = frame.sum()
    return {(area, date(int(quarter[3:]), 3 * int(quarter[1]) - 2, 1)): people for (area, quarter), people in frame.stack().items()}


def county_housing():
    frame = pd.read_excel(path_of("county_housing"), engine="calamine", index_col=0).iloc[:3145]
    days = [C2020, *map(july, range(2020, 2024))]
    return {(area.lstrip("."), day): units for area, row in frame.iterrows() for day, units in zip(days, row, strict=True)}


def towns():
    frame = pd.read_csv(real_data(TOWNS), dtype=str).query("SUMLEV in ['040', '050', '061']")
    days = {"ESTIMATESBASE2010": C2010} | {f"POPESTIMATE{year}": july(year) for year in range(2010, 2020)}
    codes = (frame.STATE + frame.COUNTY + frame.COUSUB).str.removesuffix("00000").where(frame.SUMLEV != "040", "09")
    return {(code, day): int(people) for column, day in days.items() for code, people in zip(codes, frame[column], strict=True)}


@pytest.mark.parametrize(
    ("study", "reference", "column", "count"),
    [
        ("england", england, "population", 355 * 19),
        ("canada", canada, "population", 14 * 132),
        ("canada_quarters", canada_quarters, "population", 14 * 5),
        ("county_housing", county_housing, "housing_units", 3145 * 5),
        ("towns_09_2010_2019", towns, "population", (169 + 8 + 1) * 11),
    ],
)
def test_every_figure_and_every_sum_equals_the_files(built, study, reference, column, count):
    expected = reference()
    assert len(expected) == count and built.estimates(study, column) == expected


def test_englands_districts_lie_in_its_counties_and_regions(built):
    assert built.estimates("england")["England", date(2019, 6, 30)] == 56286961
    query = "select depth_1_name, depth_2_name, level from marts.dim_areas where (study_id, area_name) = ('england', 'Gateshead')"
    assert built.one(query) == ("NORTH EAST", "Tyne and Wear (Met County)", "metropolitan district")


def test_the_descriptions_are_short_and_what_is_not_read_is_counted(built):
    assert max(len(text.splitlines()) for text in TEXTS.values()) <= 12
    warned = built.rows(f"select distinct {NAME} from marts.input_issues where severity = 'warning' order by 1")
    assert warned == [("no_controls",), ("not_closed",)]
    query = "select distinct rows_unused from marts.input_usage where source = 'sub-est2019_9.csv' and table_name is null"
    assert built.one(query) == 37 + 1 + 2


def test_the_figures_alone_show_all_the_levels_of_the_united_kingdom(tmp_path):
    shutil.copyfile(path_of("england"), tmp_path / "uk.xls")
    (tmp_path / "layouts.yml").write_text("{file: uk.xls, sheet: MYE 5, table: postcensal_estimates, top: United Kingdom}")
    found = Read(tmp_path)
    sums = dict(found.rows("postcensal_estimates", "estimate_date[-4:]::int, sum(population::int)", "all"))
    assert (sums, found.said) == ({day.year: people for (code, day), people in britain().items() if code == "K02000001"}, [])
    assert dict(found.rows("areas", "area_id, parent_id"))["E92000001"] == "K04000001"
