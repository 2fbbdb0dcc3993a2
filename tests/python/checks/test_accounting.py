"""Every row is accounted for, no person is lost, and one fault gives one message. All places are invented."""

from datetime import date

import pytest
from harness import C2000, C2010, C2020, july
from small_studies import GQ, HH, MID, NOW, TWO, change, flat, housing_study

FOLDER = {
    "studies.csv": "study_id,method,area_id,start_date,end_date\nclosed,arizona_sdo,C,2000-04-01,2010-04-01\n"
    "benched,bench,Far,2000-04-01,2010-04-01\n",
    "areas.csv": "area_id,area_name,parent_id,colour\nC,Cray County,,red\na,Ashby,C,\nb,Brill,C,\nFar,Farthing,,\n",
    "census_counts.csv": "area_id,census_date,population,housing_units\n"
    + "".join(f"{area},{year}-04-01,1000,400\n" for area in "ab" for year in (1990, 2000, 2010)),
    "postcensal_estimates.csv": "study_id,area_id,2005-07-01,2010-04-01\n,a,1000,1000\n,b,1000,1000\nclosed,b,1100,\n,Far,50,50\n",
    "control_totals.csv": "study_id,area_id,estimate_date,population,housing_units\n"
    ",C,2005-07-01,2100,800\n,C,2006-07-01,2000,\nbenched,Far,2005-07-01,55,\n",
    "facility_counts.csv": "facility_id,area_id,report_date,population\nhall,a,2005-07-01,10\nhall,a,2006-07-01,10\n",
    "reviewed_warnings.csv": "check_name,reason\nunused_control,as stored with a release\nunused_rows,likewise\n",
    "shopping.csv": "eggs,milk\n1,2\n",
}


@pytest.fixture(scope="module")
def built(new_project, popest):
    project = new_project()
    (project.folder / "inputs").mkdir()
    for name, text in FOLDER.items():
        (project.folder / "inputs" / name).write_text(text)
    project.output = popest(project, "build", "inputs").stdout
    return project


def test_each_file_is_accounted_for_in_each_study(built):
    query = (
        "select source, rows_read, rows_used, rows_unused, reasons, columns_left_out from marts.input_usage "
        "where study_id = ? and source != 'reviewed_warnings.csv' order by 1"
    )
    elsewhere, unread = "the area is not in the study", "the study does not read that date"
    assert built.rows(query, "closed") == [
        ("areas.csv", 4, 3, 1, f"{elsewhere} (1)", "colour"),
        ("census_counts.csv", 6, 4, 2, f"{unread} (2)", "housing_units"),
        ("control_totals.csv", 3, 1, 2, "it is for another study (1), no estimate is made for that date (1)", "housing_units"),
        ("facility_counts.csv", 2, 0, 2, "the method does not read this table (2)", None),
        ("postcensal_estimates.csv", 7, 4, 3, f"a more specific row replaces it (1), {elsewhere} (2)", None),
        ("shopping.csv", 0, 0, 0, "it is neither an input table nor a known layout", None),
        ("studies.csv", 2, 1, 1, "it is for another study (1)", None),
    ]
    assert [row[:3] for row in built.rows(query, "benched")][1:5] == [
        ("census_counts.csv", 6, 0),
        ("control_totals.csv", 3, 1),
        ("facility_counts.csv", 2, 0),
        ("postcensal_estimates.csv", 7, 2),
    ]


def test_the_command_prints_a_line_for_each_study(built):
    assert "closed (arizona_sdo): 3 areas, 3 dates, from 15 of its 24 input rows" in built.output
    assert "census_counts.csv" not in built.output


def test_only_the_rows_that_a_study_was_meant_to_use_are_asked_about_and_a_review_may_name_their_cause(built):
    assert built.rows("select cause, source_line, problem from marts.input_issues where is_question and is_reviewed order by all") == [
        ("unused_control", 2, "Cray County (C) has 1 row(s) from 2005-07-01 not used: the study does not estimate housing_units."),
        ("unused_control", 3, "Cray County (C) has 1 row(s) from 2006-07-01 not used: no estimate is made for that date."),
        ("unused_rows", 2, "Ashby (a) has 2 row(s) from 2005-07-01 for hall not used: the method does not read this table."),
    ]


def test_each_reason_has_its_code(built):
    query = "select source, reason_codes from marts.input_usage where study_id = 'closed' and reason_codes is not null"
    codes = built.lookup(query)
    assert (codes["facility_counts.csv"], codes["census_counts.csv"], codes["shopping.csv"]) == (
        "table_not_read",
        "date_not_read",
        "unknown_file",
    )


def test_the_example_uses_what_each_method_declares(example):
    used = example.lookup("select study_id, list(table_name) from marts.input_usage where rows_used > 0 group by 1")
    assert {"indicators", "annexations", "facility_counts", "housing_changes", "area_overrides"} < set(used["example_oeo"])
    assert {"race_estimates", "special_area_parts", "census_characteristics", "control_totals"} < set(used["example_alaska"])
    assert "postcensal_estimates" not in used["example_mag"]
    assert example.one("select min(rows_unused) from marts.input_usage") == 0


def add_refused(inputs):
    counties = [f"c{number:04}" for number in range(3145)]
    add = inputs.study("stray date", "bench", {"T": None} | dict.fromkeys(counties, "T"))
    for county in counties:
        add("postcensal_estimates", county, MID, population=10)
    add("postcensal_estimates", counties[-1], date(2005, 6, 30), population=10)

    add = inputs.study("negative", "census_bureau", TWO)
    flat(add, "a", 1000)
    flat(add, "b", 1000, [C2000, C2010])
    add("postcensal_estimates", "b", MID, population=-5)

    add = inputs.study("no series", "bench", TWO)
    inputs.tables["areas"][-1]["area_name"] = "Brill"
    for year in (2001, 2002, 2003):
        add("postcensal_estimates", "a", july(year), population=10, housing_units=4)

    for study, lacking in (("piece lacks a year", "old"), ("survivor lacks a year", "a")):
        add = inputs.study(study, "census_bureau", {"T": None, "a": "T"})
        change(add, july(2008), "old", a=1)
        for area in ("old", "a"):
            flat(add, area, 100 if area == "old" else 900, [C2000, july(2004)] + [MID] * (area != lacking))
        flat(add, "a", 1000, [C2010])

    add = inputs.study("into its parent", "census_bureau", TWO)
    change(add, july(2008), "a", T=1)
    flat(add, "a", 100, [C2000, MID])
    flat(add, "b", 900)

    # Half of `old` goes to a code that is never listed, and that no change leads on from.
    add = inputs.study("lost", "census_bureau", TWO)
    change(add, july(2002), "old", b=0.5, gone=0.5)
    change(add, july(2003), "gone", nowhere=1)
    change(add, july(2020), "nowhere", nowhere=1)
    flat(add, "old", 1000, [C2000])
    flat(add, "a", 3000)
    flat(add, "b", 500, [MID, C2010])

    add = inputs.study("misspelt successor", "census_bureau", TWO)
    change(add, july(2008), "a", bb=1)
    flat(add, "a", 100, [C2000, MID])
    flat(add, "b", 900)

    add = housing_study(inputs, "pasted twice")
    for _ in range(2):
        add("annexations", effective_date=july(2021), from_area_id="a", to_area_id="b", housing_units=1, **{HH: 2})

    add = inputs.study("indicator ages", "alaska_dolwd", {"a": None}, C2020, NOW, indicator="licenses")
    add("census_counts", "a", C2020, population=1000)
    for day in (C2020, NOW):
        for age in ("16-64", "65+", "21+"):
            add("indicators", "a", day, indicator="licenses", age=age, value=100)

    housing_study(inputs, "unknown teacher", ranges_from="nobody")
    housing_study(inputs, "own teacher", ranges_from="own teacher")
    housing_study(inputs, "starts too late", series_from=NOW)
    housing_study(inputs, "starts from nothing", counted="a", areas={"a": None}, series_from=july(2021))
    housing_study(inputs, "no export", previous_study_id="last year")
    add = housing_study(inputs, "total alone", counted="a", areas={"a": None})
    inputs.tables["postcensal_estimates"] = [
        row for row in inputs.tables["postcensal_estimates"] if row["study_id"] not in ("no export", "total alone")
    ]
    add("postcensal_estimates", "a", july(2022), population=1500)
    add = housing_study(inputs, "annexes too many", series_from=C2020)
    add("annexations", effective_date=july(2021), from_area_id="a", to_area_id="b", group_quarters_population=600)
    for study in ("half split", "facility without a base"):
        add = housing_study(inputs, study, counted="a" * (study == "half split"), series_from=C2020)
        for area in "b" if study == "half split" else "ab":
            add("census_counts", area, C2020, population=1500, housing_units=400)
            add("housing_changes", area, NOW, kind="completion", units=1)
    add("facility_counts", "a", C2020, facility_id="jail", population=50)


@pytest.mark.parametrize(
    ("study", "check", "occurrences", "said"),
    [
        ("stray date", "series_gap", 3144, "c0000 has no population for 2005-06-30. It is one of 3,144 such, in 3,144 areas."),
        ("negative", "negative_value", 1, "population is negative."),
        ("no series", "series_gap", 6, "Brill (b) has no housing_units for 2001-07-01. It is one of 6 such, up to 2003-07-01."),
        ("piece lacks a year", "series_gap", 1, "old has no row for 2005-07-01, though a has one, and both count towards a."),
        ("survivor lacks a year", "series_gap", 1, "a has no row for 2005-07-01, though old has one, and both count towards a."),
        ("into its parent", "not_a_leaf", 1, "a goes to T, which is only the sum of the areas in it."),
        ("lost", "people_lost", 1, "The counts of 2000-04-01 add up to 4,000, but the leaves of the study to 3,500."),
        ("misspelt successor", "unknown_area", 1, "The area that takes the share is not listed."),
        ("pasted twice", "duplicate_row", 1, "The row repeats another on line {} of annexations.csv."),
        ("indicator ages", "totals_among_cells", 1, "The age group that begins at 21 includes the one at 65."),
        ("unknown teacher", "unknown_study", 1, "ranges_from names no other study of this build."),
        ("own teacher", "unknown_study", 1, "ranges_from names no other study of this build."),
        ("starts too late", "dates_out_of_order", 1, "series_from is before the census, or not before end_date."),
        ("starts from nothing", "missing_estimate", 1, f"a has no {HH} for 2021-07-01, the year that this estimate starts from."),
        ("no export", "missing_estimate", 1, "No export has an estimate of the previous_study_id from which to start."),
        ("total alone", "missing_estimate", 1, f"a has no {HH} for 2022-07-01, the year that this estimate starts from."),
        ("annexes too many", "negative_result", 1, f'At the step "A.4 group quarters", the {GQ} of a on 2021-07-01 is -100.'),
        ("half split", "missing_census", 2, f"b has no count of {GQ} on 2020-04-01. It is one of 2 such."),
        ("facility without a base", "missing_census", 1, "The study has group quarters to follow, but no count of them on 2020-04-01."),
    ],
)
def test_one_fault_gives_one_message(refused, study, check, occurrences, said):
    query = "select check_name, occurrences, problem from marts.input_issues where severity = 'error' and study_id = ?"
    lines = (refused.folder / "inputs" / "annexations.csv").read_text().splitlines()
    first_pasted = next(number for number, line in enumerate(lines, 1) if line.startswith("pasted twice"))
    assert refused.rows(query, study) == [(check, occurrences, said.format(first_pasted))]
