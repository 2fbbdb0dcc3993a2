"""Layouts that need no description, and what must not be left out quietly."""

import bz2
import gzip
import io
import lzma
import zipfile

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from folders import Read, read, write_book

from popest.readers.finding import sources
from popest.readers.storing import tables

WIDE = "Place,2007-07-01,2008-07-01\na,5,6\nb,7,8\n"
BODY = WIDE.partition("\n")[2]
ISO, WORDS = ("2007-07-01", "2008-07-01"), ("July 1, 2007", "July 1, 2008")


def series(found, measure="population", table="postcensal_estimates"):
    return found.rows(table, f"rtrim(array_to_string(string_split(area_id, chr(28))[:3], '|'), '|'), estimate_date, {measure}")


def expected(days=ISO):
    return [("a", days[0], "5"), ("a", days[1], "6"), ("b", days[0], "7"), ("b", days[1], "8")]


@pytest.mark.parametrize(
    "title",
    [
        "Population",
        "Estimates",
        "Census",
        "County",
        "2008",
        "Place,Varrow",
        '"Draft" figures, from the office',
        "Table 1,,July 1 2009\n",
        "a;b;c\nd;e;f",
    ],
)
def test_any_title(tmp_path, title):
    found = read(tmp_path, {"postcensal_estimates.csv": f"{title}\n{WIDE}"})
    assert (series(found), found.said) == (expected(), [])


@pytest.mark.parametrize("heading", ["County", "City", "Town", "Jurisdiction", "Name", "FIPS", "GEOID", "City/Town", "Settlement", ""])
def test_the_areas_are_found_under_any_heading_and_that_is_noted(tmp_path, heading):
    found = read(tmp_path, {"postcensal_estimates.csv": WIDE.replace("Place", heading)})
    assert ([(area[0], *rest) for area, *rest in series(found)], found.said) == (expected(), [])
    assert "is read as area_id" in found.notes


@pytest.mark.parametrize(
    ("header", "days", "warned"),
    [
        ('Place,Population estimate (as of July 1),\n,2007,2008', WORDS, None),
        (',July 1,July 1\nGeographic Area,2007,2008', ("July 1 2007", "July 1 2008"), None),
        ('Place,2007-07-01,2008-07-01\n,Estimate,Estimate', ISO, None),
        ('Place,Figures of the office,\n,2007-07-01,2008-07-01', ISO, None),
        ('Place,"Revised Estimate\nJuly 1, 2007*",1 July 2008 population (2)', WORDS, None),
        ("Place,POP2007,POPESTIMATE2008", ISO, "July 1, as the Census Bureau"),
        ("Place,2007 Population Estimate,Pop_2008", ISO, "July 1, as the Census Bureau"),
        ("April 1 population of towns\nPlace,2007,2008 Estimate", ("2007-04-01", "2008-04-01"), "April 1, which the title names"),
        ("Released May 1 2009\nPlace,2007,2008", ("2007", "2008"), None),
        ("Place,Census,Estimate July 1\n,2000,2008", ("2000-04-01", WORDS[1]), None),
    ],
)  # fmt: skip
def test_headings_in_words_and_in_two_rows(tmp_path, header, days, warned):
    found = read(tmp_path, {"postcensal_estimates.csv": f"{header}\n{BODY}"})
    assert series(found) == expected(days)
    assert [(issue.check_name, warned in issue.problem and "year_date" in issue.remedy) for issue in found.issues] == [
        ("assumed_day", True)
    ] * bool(warned)


def test_the_variable_year_date_wins_over_any_assumption(tmp_path):
    found = read(
        tmp_path, {"postcensal_estimates.csv": f"April 1 population\nPlace,POP2007,2008\n{BODY}"}, variables={"year_date": "07-01"}
    )
    assert (series(found), found.said) == (expected(("2007", "2008")), [])


def test_a_row_of_figures_that_look_like_years_and_dates_is_not_taken_for_the_header(tmp_path):
    text = ",Town,2007-07-01,Town,2007-07-01,Town,2007-07-01,Town,2007-07-01\n,a,5,b,6,c,7,d,8\n,e,2001,f,39264,g,41001,h,44444\n"
    [issue] = read(tmp_path, {"postcensal_estimates.csv": text}).issues
    assert (issue.check_name, issue.source_line, "side by side" in issue.remedy) == ("repeated_column", 1, True)


def test_measures_across(tmp_path):
    found = read(tmp_path, {"census_counts.csv": "Town,Population,,Housing units,\n,2000,2010,2000,2010\na,1,2,3,4\n"})
    assert found.rows("census_counts", "census_date, population, housing_units") == [
        ("2000-04-01", "1", None), ("2010-04-01", "2", None), ("2000-04-01", None, "3"), ("2010-04-01", None, "4"),
    ]  # fmt: skip


def test_a_long_table_under_everyday_headings(tmp_path):
    found = read(tmp_path, {"control_totals.csv": "Study,County,Date,Estimate,Group quarters\nhigh,04013,2007-07-01,5,1\n"})
    columns = "study_id, area_id, estimate_date, population, group_quarters_population"
    assert (found.rows("control_totals", columns), found.said) == ([("high", "04013", "2007-07-01", "5", "1")], [])


def test_a_parent_or_a_code_goes_with_the_name(tmp_path):
    text = "County,City,FIPS,2007-07-01\nVarrow,.Thorn*,12,5\n,Ash,,6\nQuill,Thorn,0600000US77,7\n"
    assert [row[0] for row in series(read(tmp_path, {"postcensal_estimates.csv": text}))] == [
        ".Thorn*|Thorn, Varrow|12", "Ash|Ash, Varrow", "Thorn|Thorn, Quill|77",
    ]  # fmt: skip
    text = "Place,2007-07-01\nVarrow County\nThorn,5\nQuill County,\nThorn,7\n"
    assert [row[0] for row in series(read(tmp_path, {"postcensal_estimates.csv": text}))] == [
        "Thorn|Thorn, Varrow County", "Thorn|Thorn, Quill County",
    ]  # fmt: skip


CELLS = [("male", "0-4", "1"), ("male", "5+", "2"), ("female", "0-4", "3"), ("female", "5+", "4")]


@pytest.mark.parametrize(
    "text",
    [
        "Place,Date,Sex,0-4,5+,Total\na,2010-04-01,male,1,2,3\na,2010-04-01,female,3,4,7\na,2010-04-01,Both sexes,4,6,10",
        "Place,Date,Age,Male,Female,Population\na,2010-04-01,0-4,1,3,4\na,2010-04-01,5+,2,4,6\na,2010-04-01,Total,3,7,10",
        "Place,Date,Total,Males,,Females,\n,,,0 to 4 years,5 and over,0 to 4 years,5 and over\na,2010-04-01,10,1,2,3,4",
        "Place,Census 2010 M_0_4,Census 2010 M 5+,Census 2010 F_0_4,Census 2010 F 5+\na,1,2,3,4",
    ],
)
def test_ages_or_sexes_across_and_their_totals(tmp_path, text):
    found = read(tmp_path, {"census_characteristics.csv": text})
    assert set(found.rows("census_characteristics", "census_date, sex, age, population")) == {("2010-04-01", *cell) for cell in CELLS}
    assert found.said == []


def test_a_total_that_its_ages_do_not_reach_is_warned_of_and_a_title_may_give_the_date(tmp_path):
    found = read(tmp_path, {"census_characteristics.csv": "Census 2010\nPlace,Total,0,1,2+\na,7,1,2,3\n"})
    assert found.rows("census_characteristics", "census_date, age") == [("April 1, 2010", age) for age in ("0", "1", "2+")]
    assert found.said == [("finding", "assumed_day"), ("finding", "total_row")]
    assert "has 7 for a, April 1, 2010, but its parts add up to 6" in found.issues[1].problem


AREAS = "area_id,area_name,parent_id\nV,Varrow,\na,,V\nb,,V\n"


@pytest.mark.parametrize(
    ("body", "kept", "wrong"),
    [
        ("a,5\nb,7\nTotal,12", "ab", []),
        ("State total*,12\na,5\nb,7", "ab", []),
        ("a,5\nb,7\nTOTAL,13", "ab", ["has 13 for population, 2007-07-01, but its parts add up to 12"]),
        ("a,5\nSubtotal,5\nb,7\nc,1\nSubtotal,8\nGrand total,13", "abc", []),
        ("Varrow,12\na,5\nb,7\nTotal,12", "Vab", []),
        ('a,"1.200,5"\nb,950\nTotal,"2.150,5"', "ab", []),
        ("Varrow Total,12", "V", []),
    ],
)
def test_a_total_row_is_checked_and_left_out(tmp_path, body, kept, wrong):
    found = read(tmp_path, {"areas.csv": AREAS, "postcensal_estimates.csv": f"Place,2007-07-01\n{body}\n"})
    assert "".join(sorted(row[0][0] for row in series(found))) == kept
    assert [issue.severity == "finding" and text in issue.problem for issue, text in zip(found.issues, wrong, strict=True)] == [True] * len(
        wrong
    )


def test_a_bare_total_is_of_its_county(tmp_path):
    text = "County,City,2007-07-01\nYarrow,,\n,Ash,5\n,Elm,6\n,Total,11\nQuill,,\n,Total,3\nState,Total,14"
    found = read(tmp_path, {"postcensal_estimates.csv": text})
    assert ({area: people for area, _, people in series(found)}, found.said) == (
        {"Ash|Ash, Yarrow": "5", "Elm|Elm, Yarrow": "6", "Quill|Quill County": "3"}, [],
    )  # fmt: skip


def test_a_short_row_whose_figure_looks_like_a_year_is_no_note(tmp_path):
    found = read(
        tmp_path, {"postcensal_estimates.csv": f"{WIDE}*Ash,2001\nRest of the big county,1999\nRest of the next county,pending,soon"}
    )
    assert [row[2] for row in series(found)[4:]] == ["2001", "1999", "pending", "soon"]


def test_a_listed_area_may_be_called_total(tmp_path):
    found = read(tmp_path, {"areas.csv": AREAS.replace("Varrow", "Total"), "control_totals.csv": "Place,2007-07-01\na,5\nTotal,13\n"})
    assert (len(series(found, table="control_totals")), found.said) == (2, [])


def test_footnote_signs_on_figures_and_notes_that_commas_split(tmp_path):
    notes = (
        "Prepared by the Office of Figures, Quillon College\nReleased May 7, 2009\n* Revised, 2008\nSource: the office, 2008, table four\n"
    )
    found = read(tmp_path, {"postcensal_estimates.csv": WIDE.replace("5,6", "5*,6²") + notes})
    assert (series(found), found.said) == (expected(), [])


@pytest.mark.parametrize(
    ("table", "text", "severity", "check", "said"),
    [
        *(("postcensal_estimates", f"Place,2007-07-01,{odd},2009-07-01\na,1,2,3", "error", "unknown_column", odd)
          for odd in ("7/1/08 (p)", "7/1/2008 (p)", "FY08", "Prelim", "")),
        ("postcensal_estimates", "Place,2007-07-01,Jul '08\na,1,2", "error", "unknown_column", "Jul '08"),
        ("postcensal_estimates", "Place,2007-07-01,Latest\na,1,2", "question", "unread_figures", "Latest"),
        ("postcensal_estimates", "Place,2007-07-01,Census 2010\na,1,2", "question", "unread_figures", "is a count"),
        ("census_counts", "Place,Census 2000,2009 Estimate\na,1,2", "question", "unread_figures", "is an estimate"),
        ("postcensal_estimates", "Place,2007-07-01,2007-07-01\na,1,2", "error", "repeated_column", "are both"),
        ("postcensal_estimates", "Place,housing_units,2007-07-01,2008-07-01\na,1,2,3", "error", "unknown_column", "which date"),
        ("postcensal_estimates", f"{WIDE}\nPlace,2009-07-01,2010-07-01\nc,1,2", "error", "unknown_layout", "second header"),
        ("postcensal_estimates", f"c,100,200\n{WIDE}", "question", "unread_figures", "above the header"),
        ("postcensal_estimates", f"Housing units\n{WIDE}", "question", "assumed_measure", "housing"),
        ("postcensal_estimates", f"Population (in thousands)\n{WIDE}", "question", "assumed_measure", "thousands"),
        ("postcensal_estimates", "a,44500,45200\nb,9600,9700", "error", "missing_column", "estimate_date"),
        ("control_totals", "Study no.,area_id,estimate_date,population\n1,a,2007-07-01,5", "error", "unknown_column", "study_id"),
        ("control_totals", f"Scenario,{WIDE[:27]}\nhigh,a,5,6", "question", "unknown_column", "study_id"),
        ("area_changes", "effective_date,from_area_id,to_area_id,Percent\n2005-01-01,a,b,50", "question", "unknown_column", "share"),
        ("census_characteristics", "Place,Date,0-4,2026-05-09,10+\na,2010-04-01,1,2,3", "error", "unknown_column", "2026-05-09"),
        ("control_totals", "Place,Date,population,Housing stock\na,2007-07-01,5,2", "question", "unread_figures", "Housing stock"),
        ("census_characteristics", "Place,Date,Total,White\na,2010-04-01,5,2", "question", "unread_figures", "White"),
        ("control_totals", "area_id,estimate_date,population,notes\na,2007-07-01,1,250", "error", "ragged_line", "1,250"),
        ("control_totals", "area_id,estimate_date,population,housing_units\na,2007-07-01,1,250,", "error", "ragged_line", "1,250"),
        ("control_totals", "study_id,area_id,estimate_date,population\n#REF!,a,2007-07-01,5", "error", "unreadable_value", "A2"),
    ],
)  # fmt: skip
def test_what_looks_like_input_is_not_left_out_quietly(tmp_path, table, text, severity, check, said):
    [issue] = read(tmp_path, {f"{table}.csv": text}).issues
    assert (issue.severity, issue.cause or issue.check_name, said in issue.problem) == (severity, check, True)
    assert ("\n- file: " in issue.remedy) == (severity == "error" and check not in ("ragged_line", "unreadable_value"))


def test_changes_flags_and_remarks_among_the_dates_are_left_out_by_name(tmp_path):
    text = "Line,Place,2007-07-01,,2008 flag,2008-07-01,% change 2007-2008,Notes\n1,a,5,*,r,6,20,3\n2,b,7,,,8,14.3,\n"
    found = read(tmp_path, {"postcensal_estimates.csv": text})
    assert (series(found), found.said) == (expected(), [])
    assert "not read: Line, 2008 flag, % change 2007-2008, Notes" in found.notes


def test_a_second_sheet_of_figures_is_read_or_refused(tmp_path):
    early = [["Place", "2007-07-01"], ["a", 5]]
    found = Read(write_book(tmp_path / "control_totals.xlsx", Early=early, Late=[["Zone", "2008-07-01"], ["a", 6]], Empty=[]))
    assert (series(found, table="control_totals"), found.said) == (expected()[:2], [])
    found = Read(write_book(tmp_path / "control_totals.xlsx", Early=early, Late=[["Zone", "when", "population"], ["a", "2008-07-01", 6]]))
    assert found.said == [("error", "missing_column")]
    assert Read(write_book(tmp_path / "control_totals.xlsx", Notes=[["About"], ["these"]], Empty=[])).said == [("error", "missing_column")]


def zipped(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return packed.getvalue()


def parquet(**columns):
    written = io.BytesIO()
    pq.write_table(pa.table(columns), written)
    return written.getvalue()


PART = parquet(area_id=["a", "b"], population=["5", "7"]), parquet(area_id=["a", "b"], population=["6", "8"])
PARTS = {f"postcensal_estimates.parquet/estimate_date={day}/part-0.parquet": part for day, part in zip(ISO, PART, strict=True)}


@pytest.mark.parametrize(
    "files",
    [
        {"postcensal_estimates.csv.gz": gzip.compress(WIDE.encode())},
        {"postcensal_estimates.csv.bz2": bz2.compress(WIDE.encode(), 1)},
        {"postcensal_estimates.xz": lzma.compress(WIDE.encode())},
        {"postcensal_estimates.zip": zipped({"export (3).csv": WIDE, "__MACOSX/._export (3).csv": b"\0\5"})},
        {"inputs.zip": zipped({"inputs/postcensal_estimates.csv.gz": gzip.compress(WIDE.encode())})},
        {"inputs.zip": zipped(PARTS)},
        PARTS | {"postcensal_estimates.parquet/_SUCCESS": "", "postcensal_estimates.parquet/.part-0.crc": "x"},
        {"postcensal_estimates/part-0.csv": WIDE[:-6], "postcensal_estimates/part-1.csv": WIDE.replace("a,5,6\n", "")},
        {"postcensal_estimates.parquet": parquet(Place=["a", "b"], **{ISO[0]: [5, 7], ISO[1]: [6, 8]})},
        {"postcensal_estimates.xls": WIDE.replace(",", "\t")},
    ],
    ids=lambda files: next(iter(files)),
)
def test_compressed_files_folders_of_parts_and_misnamed_files_are_read(tmp_path, files):
    found = read(tmp_path, files)
    assert (sorted(series(found)), found.said) == (expected(), [])


@pytest.mark.parametrize(
    ("files", "said"),
    [
        ({"notes.txt": '"Draft" figures\n"unclosed\n\n', "logo.png": b"\x89PNG\0", "old/areas.csv": "x"}, [("finding", "unknown_file")]),
        ({"notes on areas.txt": "They are all in Varrow."}, [("finding", "unknown_file")]),
        ({"junk.csv": b"\0\1\2 junk" * 9, "postcensal_estimates.pdf": "%PDF"}, [("question", "not_read"), ("finding", "not_read")]),
        ({"backup.zip": zipped({"postcensal_estimates.csv": WIDE, "control_totals.csv": WIDE})}, [("question", "not_read")]),
        ({"postcensal_estimates.csv.gz": gzip.compress(WIDE.encode())}, [("finding", "not_read")]),
        ({"postcensal_estimates.zip": zipped({"README.txt": "About, these"})}, [("finding", "unknown_file")]),
        ({"inputs.7z": "7z"}, [("question", "not_read")]),
        ({"control_total/part-0.csv": WIDE}, [("question", "not_read")]),
        ({"control_totals.csv.zst": "x"}, [("error", "unknown_file")]),
        ({"control_totals/_delta_log/0.json": "{}"}, [("error", "unknown_file")]),
        ({"control_totals.xls": "<html><table><tr><td>Place, 2007"}, [("error", "unreadable_file")]),
        ({"control_totals.csv.gz": gzip.compress(WIDE.encode())[:-9]}, [("error", "unreadable_file")]),
        ({"describe.yml": "- file: x.csv\n  table: areas"}, [("error", "unknown_file")]),
    ],
    ids=lambda value: next(iter(value)) if isinstance(value, dict) else "",
)
def test_what_is_not_read_is_named_and_stops_the_build_only_if_it_is_a_table(tmp_path, files, said):
    found = read(tmp_path, {"postcensal_estimates.csv": WIDE} | files)
    assert (series(found), found.said, list(found.reading.queries)) == (expected(), said, ["postcensal_estimates"])


def test_an_archive_is_unpacked_only_so_far(tmp_path, monkeypatch):
    monkeypatch.setattr(sources, "MAX_UNPACKED_BYTES", len(WIDE) + 1)
    assert read(tmp_path, {"inputs.zip": zipped({"control_totals.csv": WIDE, "census_counts.csv": WIDE})}).said == [("error", "limit")]


def test_an_unforeseen_failure_names_its_file(tmp_path, monkeypatch):
    monkeypatch.setattr(tables.TableReader, "read", lambda _: [][0])
    [issue] = read(tmp_path, {"control_totals.csv": WIDE}).issues
    assert (issue.severity, issue.source_file, "IndexError" in issue.problem) == ("error", "control_totals.csv", True)


def test_a_county_that_is_named_like_its_state_is_sought_in_that_state(tmp_path):
    entry = "- {file: t.csv, table: postcensal_estimates, parent: State}"
    found = read(tmp_path, {"t.csv": "State,Name,2020-07-01\nOrrow,Orrow County,120\nOrrow,Marl County,75\n", "layouts.yml": entry})
    assert found.rows("postcensal_estimates", "split_part(area_id, chr(28), 2)") == [("Orrow County, Orrow",), ("Marl County, Orrow",)]
