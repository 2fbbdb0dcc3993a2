"""The folders of tests/sheet_cases, each of which was once misread or refused, and others of their kinds that need a build."""

from datetime import date

import pytest
from cases import add_sheet_cases
from folders import Read
from harness import ROOT, july
from small_studies import Places

CASES = ROOT / "tests" / "sheet_cases"


def carried(inputs, study, start=2020, parents=None):
    return Places(inputs, study, "bench", july(start), july(start + 1), parents, cells="carried")


def add_cells(places, races, total):
    for day in (july(2020), july(2021)):
        for area in "ab":
            places.add("postcensal_estimates", area, day, population=total)
            for race, people in races.items():
                places.add("postcensal_characteristics", area, day, race=race, population=people)


def add_built(inputs):
    add_sheet_cases(inputs)
    add_cells(carried(inputs, "cells far below"), {"white": 400, "black": 100}, 1000)
    add_cells(carried(inputs, "half by chance"), {"white": 500, "black": 250, "other": 250}, 1000)
    for study, people in (("first Tarn", 70), ("second Tarn", 90)):
        places = carried(inputs, study, parents={"T": None})
        places.add("areas", "t", None, area_name="Tarnwick", parent_id=places.id("T"))
        for day in (july(2020), july(2021)):
            inputs.tables["postcensal_estimates"].append(
                {"study_id": study, "area_id": "tarnwick", "estimate_date": day, "population": people}
            )
    for study, top, start in (("one Fellby", "Ulder", 2015), ("another Fellby", "Wyke", 2020)):
        add = inputs.study(study, "bench", {top: None, "Fellby": top}, july(start), july(start + 1))
        for year in (start, start + 1):
            add("postcensal_estimates", "Fellby", july(year), population=start)
    add = inputs.study("periods", "bench", {"periods:a": None}, date(2020, 1, 1), date(2020, 12, 31))
    for people, day in enumerate(["2020-01", "Q2 2020", "2020Q3", "10/2020", "2020M11", "2020-12-31"], 1):
        add("postcensal_estimates", "periods:a", day, population=people)


def add_refused(inputs):
    add_cells(carried(inputs, "a round total among the races"), {"everyone": 1000, "white": 700, "black": 300}, 1000)
    places = carried(inputs, "one unreadable label")
    for day in (july(2020), july(2021)):
        for area in "ab":
            places.add("postcensal_estimates", area, day, population=10)
            for sex in ("male", "Weiblich"):
                places.add("postcensal_characteristics", area, day, sex=sex, population=5)


def tops(built, study, area="Orrow"):
    return [people for (name, _), people in sorted(built.estimates(study).items()) if name == area]


def test_totals_over_race_and_origin_are_left_out(built):
    query = "select race, origin, population from marts.population_by_characteristic where (study_id, area_id, estimate_date) = (?, ?, ?)"
    assert built.lookup(query, "all_races_read_as_a_race/orrow", "Ashby", july(2020)) == {
        ("white alone", "hispanic"): 100, ("white alone", "non-hispanic"): 600,
        ("black alone", "hispanic"): 60, ("black alone", "non-hispanic"): 240,
    }  # fmt: skip


@pytest.mark.parametrize("case", ["namesake_in_two_sheets", "namesakes_linked_as_one"])
def test_each_state_has_its_own_marl(built, case):
    assert tops(built, f"{case}/orrow") == [6290, 6352, 6431]
    assert {area for area, _ in built.estimates(f"{case}/vessel")} == {"Vessel", "Dunmere", "Eskel", "Marl, Vessel"}


def test_namesakes_are_two_linked_series(built):
    query = "select area_id, list(population order by estimate_date) from marts.linked_estimates where area_name = 'Marl' group by all"
    assert built.lookup(query) == {"Marl, Orrow": [1290, 1302, 1311], "Marl, Vessel": [91500, 91510, 91525]}


def test_one_id_under_two_tops_is_warned_of(built):
    assert "one Fellby has an area Fellby too, beneath Ulder" in built.issues("another Fellby")["shared_id"]


def test_a_name_is_sought_first_in_its_own_study(built):
    assert [tops(built, study, f"{study}:t") for study in ("first Tarn", "second Tarn")] == [[70, 70], [90, 90]]


def test_a_column_that_says_thousands_is_asked_about_and_then_honoured(built):
    [issue] = Read(CASES / "scale_column_ignored").issues
    assert (issue.severity, issue.check_name, "add scale: SCALAR_FACTOR" in issue.remedy) == ("error", "assumed_measure", True)
    assert tops(built, "scale_column_ignored/orrow") == [1790000, 1793000, 1796000]


def test_a_month_in_a_heading_is_no_age(built):
    query = "select estimate_date, sex, age, population from marts.population_by_characteristic where (study_id, area_id) = (?, 'A')"
    cells = built.lookup(query, "split_year_read_as_age/orrow")
    assert (len(cells), cells[july(2020), "male", None], cells[july(2022), "female", None]) == (6, 2020, 2160)


def test_a_subtotal_without_a_total_is_left_out(built):
    assert tops(built, "subtotal_without_total/orrow") == [7890, 7972, 8081]


def test_months_are_dates_and_early_totals_stop_nothing(built):
    assert tops(built, "year_month_dates/orrow") == [1790, 1793, 1796]


def test_months_and_quarters_begin_on_their_first_day(built):
    days = [date(2020, month, 1) for month in (1, 4, 7, 10, 11)] + [date(2020, 12, 31)]
    assert built.estimates("periods") == {("periods:a", day): people for people, day in enumerate(days, 1)}
    assert "is read as its first day" in built.issues("periods")["assumed_day"]


def test_advice_names_no_file_that_is_there():
    remedies = {issue.source_file: issue.remedy for issue in Read(CASES / "advice_names_present_file").issues}
    assert remedies == {
        "DECENNIALPL2020.H1-Data.csv": "Add a file of postcensal housing units by state that has Puerto Rico to close the rest.",
        "hu-est2020.csv": "Add table H1 of the 2020 census from data.census.gov, downloaded by county, to close the rest.",
    }


def test_cells_far_from_their_total_are_not_scaled_without_a_word(built):
    assert "add up to 500, but its total is 1,000" in built.issues("cells far below")["cells_far_from_total"]
    assert built.issues("half by chance").keys() == {"no_controls"}


def test_a_category_that_doubles_the_total_is_refused(refused):
    assert "everyone This race has as many people" in refused.issues("a round total among the races")["totals_among_cells"]


def test_one_unreadable_label_gives_one_message(refused):
    query = "select check_name, value, occurrences from marts.input_issues where study_id = 'one unreadable label' and severity = 'error'"
    assert refused.rows(query) == [("unknown_category", "Weiblich", 4)]


DATES = {
    "middle": ("year_date: 06-30", {"mid-2019": date(2019, 6, 30), "Mid 2020": date(2020, 6, 30)}),
    "quarters": ("period_anchor: end", {"Q1 2020": date(2020, 3, 31), "2020-Q4": date(2020, 12, 31)}),
    "start": ("year_date: 07-01, period_anchor: start", {"2006/07": july(2006), "2007-08": july(2007), "FY2020-2021": july(2020)}),
    "end": ("year_date: 06-30, period_anchor: end", {"1999/00": date(2000, 6, 30), "2020/21": date(2021, 6, 30)}),
    "months": ("year_date: 01-01, period_anchor: end", {"2006-07": july(2006), "2007-07": july(2007)}),
    "which_year": ("year_date: 07-01", {"2020/21": None, "2021/22": None}),
    "which_day": ("hidden: read", {"mid-2019": None, "mid-2020": None}),
    "month_or_years": ("year_date: 07-01, period_anchor: end", {"2006-07": None}),
}


@pytest.fixture(scope="module")
def dated(new_project, popest):
    """Each is a file of its own, since its other dates say what 2006-07 is. Some are refused, so the staged rows are read."""
    project = new_project()
    folder = project.folder / "inputs"
    folder.mkdir()
    files = {
        "studies.csv": "study_id,method,area_id,start_date,end_date\ns,bench,T,1999-01-01,2022-01-01\n",
        "areas.csv": "area_id,area_name,parent_id\nT,,\na,Thorn,T\nU,,\nb,Thorn,U\n",
        "control_totals.csv": "area_id,estimate_date,population\nThorn,2020-07-01,5\nGone,1950-07-01,?\na,1950-07-01,1\na,1950-07-01,2\n",
        "thousands.csv": 'Place,2010-07-01,2011-07-01,2012-07-01\na,412.3,"1,234.567",0.001\n',
        "layouts.yml": "- {file: thousands.csv, table: published_estimates, scale: 1000}\n",
    }
    for name, (keys, days) in DATES.items():
        files[f"{name}.csv"] = "Place,Date,population\n" + "".join(f"a,{day},{at}\n" for at, day in enumerate(days))
        files["layouts.yml"] += f"- {{file: {name}.csv, table: postcensal_estimates, {keys}}}\n"
    for name, text in files.items():
        (folder / name).write_text(text)
    assert popest(project, "build", folder, check=False).returncode == 1
    return project


@pytest.mark.parametrize("name", DATES)
def test_a_period_is_read_as_its_description_says_or_asked_about_once(dated, name):
    query = "select estimate_date from staging.stg_popest__postcensal_estimates where source_file = ? order by source_line"
    assert [day for (day,) in dated.rows(query, f"{name}.csv")] == list(DATES[name][1].values())
    asked = dated.rows("select check_name from marts.input_issues where source_file = ? and check_name like 'ambiguous%'", f"{name}.csv")
    expected = {"which_year": "ambiguous_period", "month_or_years": "ambiguous_period", "which_day": "ambiguous_year"}
    assert asked == [(expected.get(name),)] * (name in expected)


def test_thousands_are_multiplied_exactly(dated):
    assert dated.rows("select population from staging.stg_popest__published_estimates order by estimate_date") == [
        (412300,),
        (1234567,),
        (1,),
    ]


def test_a_shared_name_is_the_one_in_a_study_and_faults_before_every_study_stop_nothing(dated):
    assert dated.one("select area_id from staging.stg_popest__control_totals where population = 5") == "a"
    assert dated.rows("select * from marts.input_issues where source_file = 'control_totals.csv' and severity = 'error'") == []
