"""Every kind of bad input, each in a study of its own, and all reported by one build."""

from datetime import date

import pytest
from harness import C2000, C2010, C2020, Inputs, july
from two_counties import add_study as add_oeo_study

MID = july(2005)
TWO = {"T": None, "a": "T", "b": "T"}


def sound(inputs, study, method="census_bureau", without=(), **settings):
    add = inputs.study(study, method, TWO, **settings)
    for area in "ab":
        for table, day in (
            ("census_counts", C2000),
            ("census_counts", C2010),
            *(("postcensal_estimates", d) for d in (MID, july(2009), C2010)),
        ):
            if (table, area, day) not in without:
                add(table, area, day, population=1000)
    return add


def cells(add, area, day, table="postcensal_characteristics", **labels):
    for sex in "MF":
        add(table, area, day, **{"sex": sex, "population": 500} | labels)


def with_cells(inputs, study):
    add = sound(inputs, study)
    for area in "ab":
        for day in (C2000, C2010):
            cells(add, area, day, "census_characteristics", race="x")
        cells(add, area, C2010, race="x")
    return add


def bad_inputs():
    inputs = Inputs()
    sound(inputs, "duplicate")("postcensal_estimates", "a", MID, population=1000)
    sound(inputs, "unknown area")("census_counts", "{{ z }}", C2000, population=5)
    sound(inputs, "one census", without=[("census_counts", "b", C2010)])
    sound(inputs, "no census", without=[("census_counts", area, C2010) for area in "ab"])
    sound(inputs, "gap", without=[("postcensal_estimates", "b", MID)])
    sound(inputs, "short", without=[("postcensal_estimates", area, day) for area in "ab" for day in (july(2009), C2010)])
    for study, value in {
        "words": "12 people",
        "negative": "-5",
        "brackets": "(120)",
        "point": "1.234",
        "comma": "12,5",
        "infinite": "inf",
        "fraction": "2.6",
    }.items():
        sound(inputs, study)("census_counts", "a", MID, kind="special", population=value)
    for study, day in {
        "day order": "3/4/2005",
        "no such day": "2005-02-30",
        "no such day in either order": "2/30/2008",
        "year": "2005",
        "short year": "7/1/05",
        "blank": "",
    }.items():
        sound(inputs, study)("control_totals", "T", day, population=2000)
    sound(inputs, "method", "cohort")
    sound(inputs, "kind")("census_counts", "a", MID, kind="survey", population=5)
    sound(inputs, "backwards", start=C2010, end=C2000)
    sound(inputs, "misdated")("census_counts", "a", MID, population=5)
    inputs.study("cycle", "bench", {"p": "q", "q": "p"})
    inputs.study("deep", "bench", {f"d{level}": f"d{level - 1}" if level else None for level in range(40)})
    inputs.study("zeros", "bench", {"01": None, "001": "01"})("postcensal_estimates", "1", MID, population=5)
    sound(inputs, "components")("control_totals", "T", MID, population=10, group_quarters_population=11)
    sound(inputs, "conflict")("control_totals", "T", MID, population=10, group_quarters_population=1, household_population=2)
    sound(inputs, "shares")("area_changes", effective_date=MID, from_area_id="old", to_area_id="a", share=0.6)
    sound(inputs, "adjustment")("census_adjustments", "a", C2000, reason="cqr", population=-1001)
    sound(inputs, "period")("housing_changes", "a", MID, period_start=july(2006), kind="completion", units=1)
    sound(inputs, "no housing", "maricopa_mag")
    with_cells(inputs, "totals")("postcensal_characteristics", "a", C2010, race="x", population=1000)
    add = inputs.study("namesakes", "bench", {"n": None})
    for at, (name, written) in enumerate(
        [("Thorn", "Thorn*"), ("Thorn", "n2"), ("Ash village", "Ash town"), ("Ward (1)", "Ward (2)"), ("Elm", "Elm County")], 1
    ):
        add("areas", f"n{at}", area_name=name, parent_id="n")
        add("postcensal_estimates", written, MID, population=5)
    for study, ages in (("age gap", ("0-4", "10+")), ("last age", ("0-4", "5-9"))):
        add = inputs.study(study, "census_bureau", {"a": None})
        for day in (C2000, C2010):
            for age in ("0-4", "5-9", "10+"):
                add("census_characteristics", "a", day, age=age, population=10)
        for age in ages:
            add("postcensal_characteristics", "a", C2010, age=age, population=10)
    add = sound(inputs, "ages")
    for age in ("0-17", "18+", "65+"):
        add("postcensal_characteristics", "a", C2010, age=age, population=1)
    cells(with_cells(inputs, "race"), "a", C2010, race="y")
    cells(with_cells(inputs, "cell gap"), "a", MID, race="x")
    cells(with_cells(inputs, "cell sum"), "a", C2000, "census_characteristics", race="y")
    with_cells(inputs, "cell twice")("postcensal_characteristics", "a", "April 1, 2010", sex="Male", race="X", population=1)
    cells(with_cells(inputs, "cell value"), "a", MID, race="x", population=-1)
    add_oeo_study(inputs, "oeo")
    inputs.tables["indicators"] = [
        row
        for row in inputs.tables["indicators"]
        if (row["area_id"], row["indicator"], row["indicator_date"].year) != ("D", "births", 2020)
    ]
    add = inputs.study("alaska", "alaska_dolwd", TWO, C2020, july(2021))
    for area in "ab":
        add("census_counts", area, C2020, population=1000)
        add("indicators", area, C2020, indicator="pfd_applicants", value=900)
    add("indicators", "a", july(2021), indicator="pfd_applicants", value=900)
    add("indicators", "a", july(2021), indicator="pfd_aplicants", value=900)
    inputs.tables["control_totals"].append({"study_id": "nobody", "area_id": "T", "estimate_date": MID, "population": 1})
    return inputs


@pytest.fixture(scope="module")
def refused(new_project):
    return new_project().build(bad_inputs(), check=False)


@pytest.mark.parametrize(
    ("study", "check", "said"),
    [
        ("duplicate", "duplicate_row", "repeats another on line 2 of postcensal_estimates.csv"),
        ("unknown area", "unknown_area", "{{ z }}"),
        ("one census", "missing_census", "add to area_changes a row with the effective_date, from_area_id b"),
        ("no census", "missing_census", "No area has a count of population on 2010-04-01"),
        ("gap", "series_gap", "b has no population for 2005-07-01"),
        ("short", "series_gap", "more than a year before"),
        ("words", "unreadable_value", "12 people"),
        ("negative", "negative_value", "-5"),
        ("point", "ambiguous_number", "decimal_mark"),
        ("comma", "ambiguous_number", "decimal_mark"),
        ("infinite", "unreadable_value", "inf"),
        ("fraction", "unreadable_value", "whole number"),
        ("day order", "ambiguous_date", "date_order"),
        ("no such day", "unreadable_value", "2005-02-30"),
        ("no such day in either order", "unreadable_value", "2/30/2008"),
        ("namesakes", "ambiguous_area", "Thorn* area_id could be n1 or n2"),
        ("namesakes", "unknown_area", "Ash town"),
        ("namesakes", "unknown_area", "Ward (2)"),
        ("namesakes", "unknown_area", "Elm County"),
        ("age gap", "missing_age_group", "the ages 0-4 are given, but not the group that begins at 5"),
        ("last age", "missing_age_group", "the ages 5-9 are given, but not the group that begins at 10"),
        ("brackets", "negative_value", "(120)"),
        ("year", "ambiguous_year", "year_date"),
        ("short year", "unreadable_value", "four-digit year"),
        ("blank", "missing_value", "estimate_date"),
        ("method", "unknown_category", "census_bureau, puerto_rico"),
        ("kind", "unknown_category", "decennial, special"),
        ("backwards", "dates_out_of_order", "ends on 2000-04-01"),
        ("misdated", "dates_out_of_order", "kind special"),
        (None, "hierarchy_cycle", "p is its own ancestor"),
        (None, "limit", "32 levels"),
        ("zeros", "ambiguous_area", "area_code_width"),
        ("components", "components_exceed_total", "total of 10"),
        ("conflict", "conflicting_values", "do not add up to 10"),
        ("shares", "shares_do_not_add_up", "0.6"),
        ("adjustment", "negative_value", "is -1"),
        ("period", "dates_out_of_order", "period_start"),
        ("no housing", "missing_housing", "housing_source"),
        ("no housing", "missing_census", "housing_units"),
        ("totals", "totals_among_cells", "some rows give sex"),
        ("ages", "totals_among_cells", "begins at 18 includes the one at 65"),
        ("cell twice", "duplicate_row", "a, 2010-04-01, male, x"),
        ("cell value", "negative_value", "-1"),
        ("race", "unknown_category", "No census row has this race"),
        ("cell gap", "series_gap", "b has no rows for 2005-07-01"),
        ("cell sum", "margins_disagree", "add up to 2,000, but its census total is 1,000"),
        ("oeo", "missing_indicator", "D has no births in the twelve months up to 2020-07-01"),
        ("alaska", "missing_indicator", "b has no pfd_applicants in 2021, for 2021-07-01"),
        (None, "unknown_category", "pfd_aplicants"),
        (None, "unknown_study", "nobody"),
    ],
)
def test_each_error_is_found_and_explained(refused, study, check, said):
    query = (
        "select concat_ws(' ', value, problem, remedy) from marts.input_issues "
        "where severity = 'error' and check_name = ? and study_id is not distinct from ?"
    )
    assert any(said in text for (text,) in refused.rows(query, check, study))


def test_the_terminal_names_file_line_value_and_remedy_and_no_mart_is_made(refused):
    assert refused.returncode == 1
    assert (
        '[unknown_area] census_counts.csv, line 10, study unknown area, value "{{ z }}": area_id is not a known area. '
        "Correct it, or add the area to the areas table."
    ) in refused.output
    assert "[duplicate_row] postcensal_estimates.csv, line 8" in refused.output
    assert "[missing_census]" in refused.output
    assert refused.rows("select table_name from information_schema.tables where table_schema = 'marts'") == [("input_issues",)]


def spoiling_inputs():
    inputs = Inputs()
    add = inputs.study("empty", "bench", TWO)
    for area in "ab":
        add("postcensal_estimates", area, MID, population=0)
    add("control_totals", "T", MID, population=5)
    add_oeo_study(inputs, "razed")
    inputs.tables["housing_changes"].append(
        {"study_id": "razed", "area_id": "d", "change_date": july(2021), "kind": "demolition", "units": 400}
    )
    add = inputs.study("women only", "census_bureau", TWO)
    cells(add, "T", MID, "control_characteristics")
    for area in "ab":
        add("postcensal_characteristics", area, MID, sex="F", population=500)
        add("postcensal_characteristics", area, C2010, sex="F", population=500)
        for day in (C2000, C2010):
            add("census_characteristics", area, day, sex="F", population=500)
            add("census_characteristics", area, day, sex="M", population=0)
    # Men live in a and women in b, so b's growth cannot be met by a top area whose women are held.
    add = inputs.study("blocks", "census_bureau", TWO)
    for area, sex, middle in (("a", "M", 500), ("b", "F", 900)):
        add("control_characteristics", "T", MID, sex=sex, population=700)
        for day, people in ((MID, middle), (C2010, 500)):
            add("postcensal_characteristics", area, day, sex=sex, population=people)
        for day in (C2000, C2010):
            add("census_characteristics", area, day, sex=sex, population=500)
    sound(inputs, "sound")
    sound(inputs, "gap", without=[("postcensal_estimates", "a", MID)])
    return inputs


@pytest.fixture(scope="module")
def spoilt(new_project):
    return new_project().build(spoiling_inputs(), check=False)


def test_an_error_that_shows_only_in_the_results_also_stops_the_build(spoilt):
    assert '[uncarried_control] control_totals.csv, line 2, study empty, value "5": The population of T on 2005-07-01' in spoilt.output
    assert "housing_units of d on 2023-07-01 is -105" in spoilt.issues("razed")["negative_result"]
    assert spoilt.rows("select table_name from information_schema.tables where table_schema = 'marts'") == [("input_issues",)]


def test_one_build_lists_each_raking_failure_with_study_date_and_cell_beside_other_studies_errors(spoilt):
    assert "no one to carry it" in spoilt.output
    assert "study_id = women only, estimate_date = 2005-07-01, cell = male, target = 500" in spoilt.output
    errors = "select study_id, list(distinct (check_name, issue_date)) from marts.input_issues where severity = 'error' group by 1"
    assert spoilt.lookup(errors) == {
        "empty": [("uncarried_control", MID)],
        "razed": [("negative_result", july(2023))],
        "women only": [("uncarried_control", MID)],
        "blocks": [("raking_failed", MID)],
        "gap": [("series_gap", MID)],
    }
    assert spoilt.rows("select table_name from information_schema.tables where table_schema = 'marts'") == [("input_issues",)]


def doubtful_inputs():
    inputs = Inputs()
    sound(inputs, "sound")
    for study, closing in (("closure", 1300), ("reviewed", 1300), ("under the threshold", 1150)):
        add = sound(inputs, study, without=[("census_counts", "a", C2010)])
        add("census_counts", "a", C2010, population=closing)
    inputs.tables["reviewed_warnings"] += [
        {"study_id": "reviewed", "check_name": "large_closure_error", "area_id": "a", "reason": "a new mine"}
    ]
    sound(inputs, "jump", without=[("postcensal_estimates", "a", july(2009))])("postcensal_estimates", "a", july(2009), population=10000)
    sound(inputs, "control")("control_totals", "T", MID, population=2400)
    sound(inputs, "opening")("postcensal_estimates", "a", C2000, population=700)
    add = inputs.study("housing", "washington_ofm", {"a": None})
    for table, day in (("census_counts", C2000), ("census_counts", C2010), ("postcensal_estimates", C2010)):
        add(table, "a", day, household_population=900, group_quarters_population=0, occupied_units=100, housing_units=99)

    sound(inputs, "outside")("control_totals", "later", MID, population=5)
    sound(inputs, "misdated")("census_adjustments", "a", C2020, reason="cqr", population=5)
    cells(sound(inputs, "cells"), "a", MID, "control_characteristics")
    inputs.study("unbenched", "bench", {"a": None})("postcensal_estimates", "a", MID, population=5)
    add = sound(inputs, "twice")
    add("area_changes", effective_date=MID, from_area_id="old", to_area_id="a")
    add("census_counts", "old", C2000, population=1000)

    # p is renamed q, which splits between a and b; then b gives a tenth of itself to a.
    add = inputs.study("moved", "census_bureau", TWO, closure="straight_line")
    for day, source, target, share in (
        (july(2002), "p", "q", None), (july(2004), "q", "a", 0.5), (july(2004), "q", "b", 0.5),
        (july(2006), "b", "a", "10%"), (july(2006), "b", "b", 0.9), (july(2015), "a", "later", None),
    ):  # fmt: skip
        add("area_changes", effective_date=day, from_area_id=source, to_area_id=target, share=share)
    add("areas", "later", parent_id="T")
    add("census_counts", "p", C2000, population=1001)
    add("postcensal_estimates", "q", july(2003), population=2000)
    for area in "ab":
        add("census_counts", area, C2010, population=600)
        add("postcensal_estimates", area, date(2009, 7, 1), population=600)
    return inputs


@pytest.fixture(scope="module")
def warned(new_project):
    return new_project().build(doubtful_inputs(), warn_closure_error_percent=20)


@pytest.mark.parametrize(
    ("study", "check", "said"),
    [
        ("closure", "large_closure_error", "-23.08%"),
        ("jump", "yearly_jump", "from 1,000 to 10,000"),
        ("control", "large_control_move", "from 2,000 to 2,400"),
        ("control", "partly_controlled", "2009-07-01"),
        ("opening", "opening_count_differs", "starts from 700"),
        ("housing", "household_size", "900 people in 100 households"),
        ("housing", "occupied_above_housing", "100 occupied units of 99"),
        ("outside", "unused_rows", "later has 1 row(s) from 2005-07-01 not used: the area is not in the study"),
        ("misdated", "unused_rows", "2020-04-01"),
        ("cells", "unused_rows", "a has 2 row(s) from 2005-07-01 not used"),
        ("twice", "counted_twice", "a and old"),
        ("unbenched", "no_controls", "has no control for it"),
    ],
)
def test_each_doubt_is_a_question_or_a_finding(warned, study, check, said):
    assert said in warned.issues(study)[check]
    is_asked = study in ("jump", "outside", "misdated", "cells", "twice")
    assert warned.one("select bool_or(is_question) from marts.input_issues where study_id = ?", study) == is_asked


def test_thresholds_are_variables_and_a_review_silences_its_warning_only(warned):
    assert warned.issues("sound").keys() == warned.issues("under the threshold").keys() == {"skipped_year"}
    assert warned.lookup(
        "select study_id, review_reason from marts.input_issues where check_name = 'large_closure_error' and area_id = 'a'"
    ) == {"closure": None, "reviewed": "a new mine"}
    assert "postcensal_estimates, study reviewed: The postcensal population of a" not in warned.output


def test_a_chain_of_boundary_changes_conserves_the_totals(warned):
    opening = {area: value for (area, day), value in warned.estimates("moved").items() if day == C2000}
    assert opening == {"T": 1001, "a": 551, "b": 450}
    postcensal = warned.step("moved", "postcensal")
    assert [postcensal["a", july(2003)], postcensal["b", july(2003)], postcensal["b", july(2009)]] == pytest.approx([1100, 900, 600])
