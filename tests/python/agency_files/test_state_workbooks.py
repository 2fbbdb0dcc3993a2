"""Five real workbooks, unedited, with the descriptions of docs/layouts. pandas on calamine is the independent reader."""

import re
import shutil
from datetime import date

import pandas as pd
import pytest
import yaml
from harness import C2010, C2020, NAME, ROOT, Inputs, july, real_data

pytestmark = pytest.mark.slow

WORKBOOKS = {
    "california": ("state_workbooks", "bench", C2010, date(2020, 1, 1)),
    "washington": ("state_workbooks", "bench", C2010, C2020),
    "oregon": ("state_workbooks", "bench", july(2020), july(2024)),
    "washington_decade": ("washington", "census_bureau", C2010, C2020),
    "arizona": ("arizona", "bench", july(1980), july(2020)),
}
LEAPS = [
    ("Paradise, Butte County", date(2019, 1, 1)), ("Kirkland, King", date(2012, 4, 1)), ("Buckeye, Maricopa", july(2001)),
    ("El Mirage, Maricopa", july(2000)), ("El Mirage, Maricopa", july(2002)), ("Florence, Pinal", july(1983)),
    ("Maricopa, Pinal", july(2005)), ("Maricopa, Pinal", july(2006)), ("Queen Creek, Maricopa", july(2004)),
    ("Queen Creek, Pinal", july(2018)), ("Queen Creek, Pinal", july(2020)), ("Unincorporated Balance of County, Santa Cruz", july(1985)),
]  # fmt: skip
TEXTS = {study: (ROOT / "docs" / "layouts" / f"{study}.yml").read_text() for study in WORKBOOKS}
ENTRIES = {study: yaml.safe_load(text)[0] for study, text in TEXTS.items()}


def path_of(study):
    return real_data(WORKBOOKS[study][0]) / ENTRIES[study]["file"]


@pytest.fixture(scope="module")
def built(new_project, popest):
    project, inputs = new_project(), Inputs(asked=True)
    for study, (_, method, start, end) in WORKBOOKS.items():
        inputs.tables["studies"].append(
            {"study_id": study, "method": method, "area_id": ENTRIES[study]["top"], "start_date": start, "end_date": end}
        )
    inputs.tables["reviewed_warnings"] = [
        {"check_name": "yearly_jump", "area_id": area, "issue_date": day, "reason": "as the state published it"} for area, day in LEAPS
    ]
    folder = inputs.write(project.folder / "inputs")
    for study in WORKBOOKS:
        shutil.copyfile(path_of(study), folder / path_of(study).name)
    (folder / "layouts.yml").write_text("".join(f"{text}  values: {{study_id: {study}}}\n" for study, text in TEXTS.items()))
    project.database = project.folder / "it's pop-2010.duckdb"
    popest(project, "build", folder, "--database", project.database, "--set", "date_order=mdy")
    return project


def sheet(study):
    frame = pd.read_excel(path_of(study), ENTRIES[study]["sheet"], header=None, engine="calamine")
    return [[None if pd.isna(cell) else cell for cell in row] for row in frame.iloc[:, :140].to_numpy().tolist()]


def figures(area, days, cells):
    return {(area, day): cell or 0 for day, cell in zip(days, cells, strict=True)}


def california():
    found, days = {}, [C2010, *(date(year, 1, 1) for year in range(2011, 2021))]
    for name, *cells in sheet("california")[2:711]:
        name = name.strip()
        if cells[10] is None:
            county = name
        elif name in ("County Total", "State Total"):
            found |= figures(county, days, cells[:11])
        elif not re.match("Incorporated|Balance Of State", name):
            found |= figures(f"{name}, {county}", days, cells[:11])
        if name == "San Francisco":  # a county that is one city, and has no total
            found |= figures(county, days, cells[:11])
    return found


def washington(study, days, columns):
    found = {}
    for row in sheet(study):
        area = {1: row[2], 2: f"{row[3]}, {row[2]}", 4: f"{row[3]}, {row[2]}", 100: "Washington"}.get(row[1])
        found |= figures(area, days, [row[column] for column in columns]) if area else {}
    return found


def oregon():
    rows, days = sheet("oregon")[3:41], [july(year) for year in range(2024, 2019, -1)]
    return {key: value for row in rows if row[1] for key, value in figures(row[1].strip(" *"), days, row[2:7]).items()}


def arizona():
    found = {}
    for county, place, *cells in sheet("arizona")[1:129]:
        area = f"{place.rstrip('*')}, {county}" if place else county.rstrip("*").removesuffix(" Total")
        found |= figures(area, map(july, range(1980, 2021)), cells[:41])
    return found


APRILS = [date(year, 4, 1) for year in range(2010, 2021)]


@pytest.mark.parametrize(
    ("study", "reference", "count"),
    [
        ("california", california, 595 * 11),
        ("washington", lambda: washington("washington", APRILS, range(4, 15)), 368 * 11),
        ("oregon", oregon, 37 * 5),
        ("arizona", arizona, 128 * 41),
    ],
)
def test_every_figure_equals_the_files_and_so_do_the_sums(built, study, reference, count):
    expected, actual = reference(), built.estimates(study, "population_unrounded")
    parents = {parent for (parent,) in built.rows("select parent_id from marts.dim_areas where study_id = ?", study)}
    assert len(expected) == count and actual.keys() == expected.keys()
    assert [key for key, value in expected.items() if abs(actual[key] - value) > (0.5 if key[0] in parents else 1e-9)] == []


def test_washingtons_decade_has_the_files_estimates_and_closes_on_its_counts(built):
    counts = washington("washington_decade", [C2010, C2020], [102, 124])
    assert len(counts) == 368 * 2 and built.estimates("washington_decade").items() >= counts.items()
    given = {key: value for key, value in washington("washington_decade", APRILS[1:], range(104, 123, 2)).items() if ", " in key[0]}
    assert len(given) == 328 * 10 and built.step("washington_decade", "postcensal").items() >= given.items()


def test_places_of_one_name_stay_apart(built):
    query = "select list(parent_id order by parent_id) from marts.dim_areas where (study_id, area_name) = (?, ?)"
    assert built.one(query, "washington", "Coulee Dam (part)") == ["Douglas", "Grant", "Okanogan"]
    assert built.one(query, "arizona", "Queen Creek") == ["Maricopa", "Pinal"]
    assert built.one(query, "arizona", "Maricopa") == ["Arizona", "Pinal"]


def test_the_descriptions_are_short_and_leave_the_readers_nothing_to_warn_of(built):
    assert max(len(text.splitlines()) for text in TEXTS.values()) <= 15
    warned = built.rows(f"select distinct {NAME} from marts.input_issues where severity = 'warning' order by 1")
    assert warned == [("competing_studies",), ("large_closure_error",), ("no_controls",), ("yearly_jump",)]
