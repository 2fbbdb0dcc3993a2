"""Permit files as the survey writes them, with invented offices: repeats, other states' faults, old layouts and names."""

import pytest
from harness import C2020, Inputs, july

SIZES = ",,".join(f",{size}" for size in ("1-unit", "2-units", "3-4 units", "5+ units"))
PLACES = f"Survey,State,6-Digit,County,FIPS Place,FIPS MCD,Place,{SIZES}\nDate,Code,ID,Code,Code,Code,Name{',Bldgs,Units,Value' * 4}\n \n"
PLACES = PLACES.replace("5+ units\n", "5+ units,\n")


def line(state, office, name, units, place="00000", town="00000", year=2021):
    return f"{year},{state},{office:06},001,{place},{town},{name},1,{units},9{',0,0,0' * 3}\n"


TOWN_AND_VILLAGE = [("Thorn town", 300, "00000", "22222"), ("Thorn village", 30, "11111", "22222")]
# A study's one area, with its level; the offices of its state, each as name, units and codes; and the units that it gets.
NAMES = [
    ("a code has matched", "{state}11111", "Thorn", None, [("Thorn town", 300, "00000"), ("Thorn village", 30, "11111")], 30),
    ("the kinds differ", "t", "Thorn village", None, [("Thorn town", 300, "00000")], 0),
    ("the kinds agree", "t", "Thorn village", None, [("Thorn town", 300, "00000"), ("Thorn village", 30, "11111")], 30),
    ("the level decides", "t", "Thorn", "Village", [("Thorn town", 300, "00000"), ("Thorn village", 30, "11111")], 30),
    ("the level differs", "t", "Thorn", "village", [("Thorn town", 300, "00000")], 0),
    ("any place is a city", "t", "Thorn", "city", [("Thorn town", 300, "00000")], 300),
    ("nothing decides", "t", "Thorn", None, [("Thorn town", 300, "00000"), ("Thorn village", 30, "11111")], 0),
    ("a city has no kind", "t", "Thorn town", None, [("Thorn", 30, "11111"), ("Thorn town", 300, "00000")], 300),
    ("a county is no city", "t", "Thorn", "county", [("Thorn", 30, "11111")], 0),
    ("a town has its village", "{state}00122222", "Thorn", None, TOWN_AND_VILLAGE, 330),
    ("a named town has its village", "t", "Thorn", "town", TOWN_AND_VILLAGE, 330),
    ("a balance has its towns", "{state}00199990", "Rest", None, TOWN_AND_VILLAGE[:1], 300),
    ("city is in the name", "t", "Thorn City city", None, [("Thorn City #", 30, "11111")], 30),
]
OFFICES = {case[0]: case[-2] for case in NAMES}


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
    for state, (name, area, area_name, level, offices, _) in enumerate(NAMES, 70):
        study(inputs, name, state, area.format(state=state), area_name, level)
        lines += [line(state, number, *office) for number, office in enumerate(offices)]
    study(inputs, "twice", "98", "t", "St. Bride")
    lines += [line("98", 1, "St Bride", 40), line("98", 1, "St. Bride", 40)]
    study(inputs, "changed county", "97", "9711111", "Thorn")
    lines += [line("97", 1, "Thorn", 7, year=2020).replace(",001,", ",003,"), line("97", 1, "Thorn", 30, "11111")]
    for name, state, parts in (("parts by code", "96", ("9600111111", "9600311111")), ("parts by name", "95", ("t", "u"))):
        study(inputs, name, state, parts[0], "Thorn (part)")
        inputs.tables["areas"] += [
            {"study_id": name, "area_id": parts[1], "parent_id": f"{state}003", "area_name": "Thorn (part)"},
            {"study_id": name, "area_id": f"{state}003"},
        ]
        inputs.tables["census_counts"].append({"study_id": name, "area_id": parts[1], "census_date": C2020, "housing_units": 3000})
        lines += [line(state, 1, "Thorn", 400, "11111"), line(state, 2, "Norland Balance of State", 9).replace(",001,", ",000,")]
    study(inputs, "a lone part", "94", "t", "Thorn (pt.)")
    lines += [line("94", 1, "Thorn", 400, "11111")]
    popest(project, "build", folder(project, inputs, lines))
    return project


def added(built, name):
    return built.one("select max(housing_units) - 1000 from marts.population_estimates where study_id = ?", name)


@pytest.mark.parametrize(("name", "units"), [(case[0], case[-1]) for case in NAMES])
def test_an_office_matches_by_name_only_where_nothing_speaks_against_it(built, name, units):
    assert added(built, name) == units
    assert ("unmatched_permits" in built.issues(name)) == (units < sum(office[1] for office in OFFICES[name]))
    assert ("unmatched_permits" in built.questions(name)) == (name == "nothing decides")


@pytest.mark.parametrize("name", ["parts by code", "parts by name"])
def test_a_part_takes_its_share_of_its_citys_permits_by_census_housing(built, name):
    assert (added(built, name), "shared_office" in built.questions(name)) == (100, False)
    assert "Norland Balance of State in no county" in built.issues(name)["balance_of_state"]


def test_a_part_whose_others_are_not_listed_is_asked_about(built):
    assert "is part of Thorn" in built.questions("a lone part")["shared_office"]


def test_a_repeated_line_is_one_line(built):
    assert added(built, "twice") == 40


def test_an_office_keeps_its_place_code_when_it_changes_county(built):
    assert added(built, "changed county") == 37


def test_a_study_on_permits_is_told_of_the_years_before_the_census_that_it_lacks(built):
    assert "from 2019-04 to 2020-12" in built.questions("twice")["skipped_year"]


def test_faults_stop_only_a_build_with_a_study_of_their_state(built, new_project, popest):
    assert built.rows("select source_line from marts.input_issues where check_name = 'ragged_line' order by 1") == [(7,), (8,)]
    inputs, project = Inputs(), new_project()
    study(inputs, "ours", "99", "t", "Fenn")
    assert popest(project, "build", folder(project, inputs, FAULTS), check=False).returncode == 1
    query = "select distinct source_line, check_name from marts.input_issues where severity = 'error' and source_file = 'xx2021a.txt'"
    assert sorted(project.rows(query)) == [(5, "duplicate_row"), (6, "unreadable_value"), (7, "missing_value"), (8, "missing_value")]
