"""Permit files as the survey writes them, with invented offices: repeats, other states' faults, old layouts and names."""

import re

import pytest
from harness import C2020, Inputs, july

SIZES = ",,".join(f",{size}" for size in ("1-unit", "2-units", "3-4 units", "5+ units"))
PLACES = f"Survey,State,6-Digit,County,FIPS Place,Place,{SIZES}\nDate,Code,ID,Code,Code,Name{',Bldgs,Units,Value' * 4}\n \n"
PLACES = PLACES.replace("5+ units\n", "5+ units,\n")


def line(state, office, name, units, place="00000", year=2021):
    return f"{year},{state},{office:06},001,{place},{name},1,{units},9{',0,0,0' * 3}\n"


# A study's one area, with its level; the offices of its state, each as name, units and place code; and the units that it gets.
NAMES = [
    ("a code has matched", "{state}11111", "Thorn", None, [("Thorn town", 300, "00000"), ("Thorn village", 30, "11111")], 30),
    ("the kinds differ", "t", "Thorn village", None, [("Thorn town", 300, "00000")], 0),
    ("the kinds agree", "t", "Thorn village", None, [("Thorn town", 300, "00000"), ("Thorn village", 30, "11111")], 30),
    ("the level decides", "t", "Thorn", "Village", [("Thorn town", 300, "00000"), ("Thorn village", 30, "11111")], 30),
    ("the level differs", "t", "Thorn", "village", [("Thorn town", 300, "00000")], 0),
    ("any place is a city", "t", "Thorn", "city", [("Thorn town", 300, "00000")], 300),
    ("nothing decides", "t", "Thorn", None, [("Thorn town", 300, "00000"), ("Thorn village", 30, "11111")], 0),
    ("a city has no kind", "t", "Thorn town", None, [("Thorn", 30, "11111"), ("Thorn town", 300, "00000")], 300),
    ("city is in the name", "t", "Thorn City city", None, [("Thorn City #", 30, "11111")], 30),
]


def study(inputs, name, state, area, area_name=None, level=None):
    add = inputs.study(name, "arizona_oeo", {f"{state}001": None}, C2020, july(2023), housing_weight=1, built_share=1)
    add("areas", area, parent_id=f"{state}001", area_name=area_name, level=level)
    add("census_counts", area, C2020, population=2000, group_quarters_population=0, housing_units=1000)
    add("housing_changes", area, july(2023), kind="demolition", units=0)


def folder(project, inputs, lines):
    path = inputs.write(project.folder / "inputs")
    (path / "xx2021a.txt").write_text(PLACES + "".join(lines))
    return path


FAULTS = [
    line("99", 1, "Fenn", 5) + line("99", 1, "Fenn", 6),
    line("99", 2, "Gorse", "n.a."),
    line("99", 3, "Holt, upper", 5),
    line("99", 4, "Ivy", 5, year=202106),
]


@pytest.fixture(scope="module")
def built(new_project, popest):
    inputs, project, lines = Inputs(), new_project(), list(FAULTS)
    for state, (name, area, area_name, level, offices, _) in enumerate(NAMES, 80):
        study(inputs, name, state, area.format(state=state), area_name, level)
        lines += [line(state, number, *office) for number, office in enumerate(offices)]
    study(inputs, "twice", "98", "t", "St. Bride")
    lines += [line("98", 1, "St Bride", 40), line("98", 1, "St. Bride", 40)]
    study(inputs, "changed county", "97", "9711111", "Thorn")
    lines += [line("97", 1, "Thorn", 7, year=2020).replace(",001,", ",003,"), line("97", 1, "Thorn", 30, "11111")]
    popest(project, "build", folder(project, inputs, lines))
    return project


def added(built, name):
    return built.one("select max(housing_units) - 1000 from marts.population_estimates where study_id = ?", name)


@pytest.mark.parametrize(("name", "units"), [(case[0], case[-1]) for case in NAMES])
def test_an_office_matches_by_name_only_where_nothing_speaks_against_it(built, name, units):
    assert added(built, name) == units
    assert ("unmatched_permits" in built.issues(name)) == (name not in ("city is in the name", "any place is a city"))


def test_a_repeated_line_is_one_line(built):
    assert added(built, "twice") == 40


def test_an_office_keeps_its_place_code_when_it_changes_county(built):
    assert added(built, "changed county") == 37


def test_a_study_on_permits_is_told_of_the_years_before_the_census_that_it_lacks(built):
    assert re.findall(r"in (\d{4}),", built.issues("twice")["skipped_year"]).count("2019") == 1


def test_faults_stop_only_a_build_with_a_study_of_their_state(built, new_project, popest):
    assert built.rows("select source_line from marts.input_issues where check_name = 'ragged_line' order by 1") == [(7,), (8,)]
    inputs, project = Inputs(), new_project()
    study(inputs, "ours", "99", "t", "Fenn")
    assert popest(project, "build", folder(project, inputs, FAULTS), check=False).returncode == 1
    query = "select distinct source_line, check_name from marts.input_issues where severity = 'error' and source_file = 'xx2021a.txt'"
    assert sorted(project.rows(query)) == [(5, "duplicate_row"), (6, "unreadable_value"), (7, "missing_value"), (8, "missing_value")]
