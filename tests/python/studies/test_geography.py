"""Boundary changes in every table that has an area, and studies that meet at a census. All places are invented."""

from datetime import date

import pytest
from harness import C2000, C2010, C2020, july
from small_studies import GQ, HH, MID, NOW, TWO, change, flat, housing_study, on


def facility(add, name, **reports):
    for (area, people), day in zip(reports.items(), (C2020, NOW), strict=True):
        add("facility_counts", area.rstrip("_"), day, facility_id=name, population=people)


def add_later_changes(inputs):
    add = inputs.study("split later", "census_bureau", TWO)
    change(add, july(2015), "old", a=0.7, b=0.3)
    flat(add, "old", 1000)

    add = inputs.study("merged later", "census_bureau", TWO)
    change(add, july(2015), "old", a=1)
    for area, people in (("old", 100), ("a", 900), ("b", 50)):
        flat(add, area, people)

    add = inputs.study("split, then renamed", "census_bureau", TWO)
    change(add, july(2012), "old", old=0.8, b=0.2)
    change(add, july(2015), "old", a=1)
    flat(add, "old", 1000)

    add = inputs.study("renamed, then merged", "census_bureau", TWO)
    change(add, july(2007), "old", a=1)
    change(add, july(2015), "a", b=1)
    flat(add, "old", 100)
    flat(add, "b", 900)

    add = inputs.study("recoded in part", "census_bureau", TWO)
    change(add, july(2015), "old", older=1)
    change(add, july(2018), "older", a=1)
    flat(add, "old", 700, [C2000, MID])
    flat(add, "a", 700, [C2010])
    flat(add, "b", 50)

    add = inputs.study("county renamed later", "census_bureau", {"T": None, "county": "T", "a": "county", "b": "old county"})
    change(add, july(2015), "old county", county=1)
    flat(add, "a", 100)
    flat(add, "b", 300)
    add("control_totals", "old county", MID, population=440)

    add = inputs.study("not yet listed", "census_bureau", {"T": None, "a": "T"})
    change(add, july(2015), "a", a=0.9, unlisted=0.1)
    flat(add, "a", 1000)

    add = inputs.study("split before july", "census_bureau", TWO)
    change(add, date(2010, 6, 1), "a", a=0.9, b=0.1)
    flat(add, "a", 1000)
    add("postcensal_estimates", "a", july(2010), population=909)
    add("postcensal_estimates", "b", july(2010), population=101)


def add_other_tables(inputs):
    add = housing_study(inputs, "old codes", counted=["a", "old"])
    change(add, date(2023, 1, 1), "old", b=1)
    add("annexations", effective_date=date(2022, 10, 1), from_area_id="old", to_area_id="a", housing_units=10, **{HH: 25})
    add("area_overrides", "old", setting="hold_group_quarters", reason="under review")
    facility(add, "hall", old=400, b=100)
    for units in (1, 3):
        add("housing_changes", "a", date(2023, 2, 1), kind="completion", units=units)

    add = inputs.study("old part", "alaska_dolwd", TWO, C2020, july(2021), indicator="licenses")
    change(add, date(2021, 1, 1), "old", b=1)
    add("areas", "district", parent_id="T", geography="school")
    add("special_area_parts", "old", special_area_id="district", population=250)
    for area, later in (("a", "a"), ("old", "b")):
        add("census_counts", area, C2020, population=1000)
        add("indicators", area, C2020, indicator="licenses", value=500)
        add("indicators", later, july(2021), indicator="licenses", value=600)

    add = inputs.study("old office", "maricopa_mag", {"98": None, "98002": "98"}, housing_source="all", built_share=1)
    change(add, july(2008), "98001", **{"98002": 1})
    for area, day in (("98001", C2000), ("98002", C2010)):
        add("census_counts", area, day, population=1000, housing_units=400)
    add("building_permits", survey_year=2003, state_code="98", county_code="001", office_name="Old", structure="single_family", units=40)

    add = inputs.study("old source", "washington_ofm", TWO)
    change(add, july(2008), "old", b=1)
    for area, day, homes in (("old", C2000, 1000), ("b", C2010, 700), ("a", C2010, 300)):
        add("census_counts", area, day, occupied_units=homes, **{HH: 2 * homes, GQ: 0})
    add("census_counts", "a", date(2005, 4, 1), kind="incorporation", from_area_id="old", occupied_units=300, **{HH: 600, GQ: 0})
    for area, year, homes in (("old", 2005, 1000), ("b", 2010, 1000), ("a", 2005, 300), ("a", 2010, 300)):
        add("postcensal_estimates", area, date(year, 4, 1), occupied_units=homes, **{GQ: 0})

    for study, area in (("control of a piece", "old"), ("control of the rest", "a")):
        add = inputs.study(study, "census_bureau", {"T": None, "a": "T"})
        change(add, july(2008), "old", a=1)
        flat(add, "old", 100, [C2000, MID])
        flat(add, "a", 900, [C2000, MID])
        flat(add, "a", 1000, [C2010])
        add("control_totals", area, MID, population=110 if area == "old" else 1010)


def add_beginnings(inputs):
    add = inputs.study("new town", "arizona_sdo", TWO)
    flat(add, "a", 0, [C2000])
    flat(add, "a", 300, [july(2008), C2010])
    flat(add, "b", 1000, [C2000, MID])
    flat(add, "b", 700, [july(2008), C2010])
    inputs.tables["areas"].append({"area_id": "adrift"})
    inputs.tables["postcensal_estimates"].append({"area_id": "adrift", "estimate_date": MID, "population": 5})


def add_facilities(inputs):
    add = housing_study(inputs, "two jails")
    facility(add, "jail", a=100, a_=130)
    facility(add, "jail", b=200, b_=150)

    add = housing_study(inputs, "leaves the study")
    add("areas", "elsewhere")
    facility(add, "prison", a=300, elsewhere=320)

    facility(housing_study(inputs, "above its census"), "prison", a=700, b=710)


def add_meetings(inputs):
    """These rows have no study_id. The first decade's series drifts to 1,200, and the second's is flat."""
    for study, top, start, end in (("first", "Met", C2000, C2010), ("second", "Met", C2010, C2020), ("apart", "Apart", C2000, C2010)):
        inputs.tables["studies"].append(dict(study_id=study, method="census_bureau", area_id=top, start_date=start, end_date=end))
    for top in ("Met", "Apart"):
        inputs.tables["areas"].append({"area_id": top})
        for day in (C2000, C2010, C2020):
            inputs.tables["census_characteristics"].append(dict(area_id=top, census_date=day, sex="F", population=1000))
        for day, people in ((MID, 1100), (C2010, 1200), (july(2010), 1000), (C2020, 1000))[: 4 if top == "Met" else 3]:
            inputs.tables["postcensal_characteristics"].append(dict(area_id=top, estimate_date=day, sex="F", population=people))


def add_built(inputs):
    for add in (add_later_changes, add_other_tables, add_beginnings, add_facilities, add_meetings):
        add(inputs)


@pytest.mark.parametrize(
    ("study", "day", "expected"),
    [
        ("split later", MID, {"T": 1000, "old": 1000}),
        ("merged later", MID, {"T": 1050, "old": 100, "a": 900, "b": 50}),
        ("split, then renamed", MID, {"T": 1000, "old": 1000}),
        ("renamed, then merged", MID, {"T": 1000, "a": 100, "b": 900}),
        ("recoded in part", MID, {"T": 750, "a": 700, "b": 50}),
        ("county renamed later", MID, {"T": 440, "county": 440, "a": 110, "b": 330}),
        ("not yet listed", MID, {"T": 1000, "a": 1000}),
        ("split before july", july(2010), {"T": 1010, "a": 1010}),
    ],
)
def test_a_change_after_the_study_alters_nothing_in_it(built, study, day, expected):
    assert on(built, study, day) == expected


def test_annexations_overrides_and_facilities_follow_a_rename_and_events_of_one_day_add_up(built):
    assert on(built, "old codes", NOW, f"[{HH}, {GQ}, housing_units]") == {
        "a": [1000 + 25 + 4 * 2.5, 500, 414],
        "b": [975, 500, 390],
        "T": [2010, 1000, 804],
    }


def test_special_areas_permit_offices_and_new_cities_follow_a_rename(built):
    assert on(built, "old part", july(2021))["district"] == 300
    assert built.step("old office", "forward stock", "housing_units")["98002", MID] == pytest.approx(440)
    assert on(built, "old source", date(2005, 4, 1)) == {"T": 2000, "a": 600, "b": 1400}


def test_a_new_town_needs_no_figures_until_its_series_begins(built):
    assert on(built, "new town", MID) == {"T": 1000, "a": 0, "b": 1000}


def test_an_area_in_no_study_is_a_warning_whatever_its_table(built):
    assert "adrift has figures but is in no study" in built.issues(None)["area_in_no_study"]


def test_a_control_of_one_piece_does_not_become_that_of_the_merged_area(built):
    assert on(built, "control of a piece", MID)["a"] == 1000
    assert "only part of an area that was merged" in built.issues("control of a piece")["unused_control"]
    assert on(built, "control of the rest", MID)["a"] == 1010
    assert "old has no row for 2005-07-01" in built.issues("control of the rest")["assumed_whole"]


@pytest.mark.parametrize(
    ("study", "expected"),
    [
        ("two jails", {"a": 530, "b": 450, "T": 980}),
        ("leaves the study", {"a": 200, "b": 500, "T": 700}),
        ("above its census", {"a": 0, "b": 1010, "T": 1010}),
    ],
)
def test_a_facility_is_one_thing_in_one_place(built, study, expected):
    assert on(built, study, NOW, GQ) == expected


def test_characteristics_belong_to_the_series_of_their_census(built):
    closed = round(1100 * (1000 / 1200) ** (1917 / 3652))
    assert built.estimates("first") == {("Met", C2000): 1000, ("Met", MID): closed, ("Met", C2010): 1000}
    assert built.estimates("second") == {("Met", C2010): 1000, ("Met", july(2010)): 1000, ("Met", C2020): 1000}


def test_a_study_of_another_area_draws_no_line(built):
    assert built.estimates("apart")["Apart", july(2010)] == 1000 + 1000 - 1200
