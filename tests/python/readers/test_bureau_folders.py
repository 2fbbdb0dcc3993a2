"""Which studies a folder of the Bureau's files implies, and what is said of the rest. The figures are invented."""

import pytest
from bureau_folders import census_table, county_file, detail_file, intercensal_table, place_file, printed, rising, state_file, town_file
from folders import read

CODES = ("98001", "99001", "99003")


def counties(count, base=1000, codes=CODES):
    return {code: rising(base + int(code[2:]), count) for code in codes}


def states(count):
    return {"98": rising(1001, count), "99": rising(2004, count, 20), "72": rising(500, count)}


FILES = {
    "v2012": county_file(counties(4), 2010, 2012),
    "v2018": county_file(counties(10), 2010, 2018),
    "v2019": county_file(counties(11), 2010, 2019),
    "v2019 of Norland": county_file(counties(11, codes=CODES[1:]), 2010, 2019),
    "v2020": county_file(counties(12), 2010, 2020),
    "v2020 of Norland": county_file(counties(12, codes=CODES[1:]), 2010, 2020),
    "DECENNIALPL2010.P1": census_table({"09001": [1]}, ["P001001"]),
    "v2022": county_file(counties(4), 2020, 2022),
    "states v2019": state_file(states(11), 2010, 2019),
    "states v2022": state_file(states(4), 2020, 2022),
    "states v2023": state_file(states(5), 2020, 2023),
    "housing v2020": county_file(counties(12), 2010, 2020, housing=True),
    "intercensal": intercensal_table(printed(counties(12))),
    "intercensal of Norland": intercensal_table(printed(counties(12, codes=CODES[1:])), "Counties in Norland"),
    "intercensal states": intercensal_table({".Eastmark": rising(1001, 12), ".Norland": rising(2004, 12)}, "the United States, States"),
    "DECENNIALPL2020.P1": census_table({"99001": [1111]}, ["P1_001N"]),
    "DECENNIALPL2020.H1": census_table(dict.fromkeys(CODES, (7,)), ["H1_001N"]),
    "cc-est2019-alldata-99": detail_file(CODES[1:], 12),
    "cc-est2020int-agesex-99": detail_file(CODES[1:], 12, "agesex"),
    "places v2022": place_file({"9900199990": rising(1001, 4), "9900399990": rising(1003, 4)}, 2020, 2022),
    "census_counts": "area_id,census_date,population\n99001,4/1/2020,5\n99003,4/1/2020,6\n",
    "census_counts of towns": "area_id,census_date,population\nVarrow,4/1/2020,5\nThorn,4/1/2020,6\n",
    "areas": 'area_id,area_name,parent_id\n98001,"Shire 98001x County, Eastmark",\nN,Norland,\n'
    "99001,Varrow County,N\n99003,Pena County,N\n",
    "postcensal_estimates": "area_id,estimate_date,population\n" + "".join(f"{code},2019-07-01,5\n" for code in CODES),
    "studies": "study_id,method,area_id,start_date,end_date\nmine,maricopa_mag,99,2010-04-01,2020-04-01\n",
}
CLOSED, CARRIED = "census_bureau", "bench"


def folder(tmp_path, names, **options):
    return read(tmp_path, {f"{name.removesuffix(' of towns')}.csv": FILES[name] for name in names.split(", ")}, **options)


def implied(found):
    return {row[0]: row[1:] for row in found.rows("studies", "study_id, method, link_priority::int") if row[0] != "mine"}


@pytest.mark.parametrize(
    ("names", "studies", "said"),
    [
        ("v2022", {"us_2020_2022": (CARRIED, 10)}, {}),
        ("intercensal", {"us_2010_2020": (CARRIED, 10)}, {}),
        ("v2019", {"us_2010_2019": (CARRIED, 10)}, {"not_closed": "Add co-est2020int-pop.xlsx to"}),
        ("v2012", {"us_2010_2012": (CARRIED, 10)}, {"not_closed": "Add co-est2020.csv and co-est2020int-pop.xlsx"}),
        ("v2019, intercensal, v2022", {"us_2010_2020": (CLOSED, 10), "us_2020_2022": (CARRIED, 10)}, {}),
        (
            "v2019, v2020, intercensal",
            {"us_2010_2020": (CLOSED, 10)},
            {"not_read": "v2019.csv: This is not read, since v2020.csv is a later"},
        ),
        ("v2012, intercensal", {"us_2010_2020": (CARRIED, 10)}, {"not_read": "intercensal.csv has the decade's final figures"}),
        (
            "v2019, intercensal of Norland",
            {"state_99_2010_2020": (CLOSED, 10)},
            {"partly_used": "only for Norland: no other covers Eastmark"},
        ),
        ("v2019, intercensal states", {"us_2010_2020": (CLOSED, 10)}, {"partly_used": "closed by state"}),
        ("v2019, census_counts", {"state_99_2010_2020": (CLOSED, 10)}, {"partly_used": "only for Norland"}),
        ("v2019, census_counts of towns", {"us_2010_2019": (CARRIED, 10)}, {"not_closed": "v2019.csv"}),
        ("intercensal, areas, postcensal_estimates", {"us_2010_2020": (CLOSED, 10)}, {}),
        ("v2020, intercensal, housing v2020, DECENNIALPL2020.H1", {"us_2010_2020": (CLOSED, 10)}, {}),
        ("v2022, states v2022", {"us_2020_2022": (CARRIED, 10), "state_72_2020_2022": (CARRIED, 10)}, {}),
        (
            "v2022, places v2022",
            {"us_2020_2022": (CARRIED, 10), "places_99_2020_2022": (CARRIED, 11)},
            {"competing_studies": "from us_2020"},
        ),
        (
            "v2022, states v2023",
            {"us_2020_2022": (CARRIED, 10), "us_2020_2023": (CARRIED, 0), "state_72_2020_2023": (CARRIED, 10)},
            {"competing_studies": "the row us_2020_2023,bench,US,2020-04-01,2023-07-01,1."},
        ),
        (
            "v2018, v2019 of Norland",
            {"us_2010_2018": (CARRIED, 10), "state_99_2010_2019": (CARRIED, 0)},
            {"competing_studies": "state_99_2010_2019 and us_2010_2018", "not_closed": "Add co-est2020int-pop.xlsx to"},
        ),
        (
            "v2020, intercensal, housing v2020",
            {"us_2010_2020": (CLOSED, 10), "us_2010_2020_housing": (CARRIED, 0)},
            {"competing_studies": "us_2010_2020_housing", "not_closed": "table H1 of the 2020 census"},
        ),
        ("cc-est2019-alldata-99, cc-est2020int-agesex-99", {"state_99_2010_2020": (CLOSED, 10)}, {"bases_differ": "in 2 area(s)"}),
        (
            "cc-est2019-alldata-99, intercensal of Norland",
            {"state_99_2010_2020": (CLOSED, 10)},
            {"bases_differ": "in 2 area(s)", "partly_used": "Add cc-est2020int-alldata-99.csv"},
        ),
        (
            "v2019, v2020 of Norland, intercensal",
            {"us_2010_2020": (CLOSED, 10), "state_99_2010_2020": (CLOSED, 0)},
            {"competing_studies": "v2020 of Norland.csv: state_99_2010_2020"},
        ),
        (
            "v2019, v2020 of Norland, intercensal, DECENNIALPL2010.P1",
            {"state_98_2010_2020": (CLOSED, 10), "state_99_2010_2020": (CLOSED, 10)},
            {"not_read": "no series of its areas ends at that census"},
        ),
        ("DECENNIALPL2020.P1", {}, {"unused_counts": "Add co-est2020.csv, or a study of your own"}),
    ],
)
def test_what_can_be_closed_is_and_the_rest_is_carried_or_accounted_for(tmp_path, names, studies, said):
    found = folder(tmp_path, names)
    assert implied(found) == studies
    texts = {}
    for issue in found.reading.issues:
        if issue.check_name not in ("inferred", "partly_read"):
            name = issue.cause or issue.check_name
            texts[name] = f"{texts.get(name, '')} {issue.source_file}: {issue.problem} {issue.remedy}"
    assert texts.keys() == said.keys()
    assert all(words in texts[check] for check, words in said.items()), texts


def test_a_state_that_is_a_study_of_its_own_takes_its_own_latest_vintage(tmp_path):
    found = folder(tmp_path, "v2019, v2020 of Norland, intercensal, DECENNIALPL2010.P1")
    assert set(found.rows("postcensal_estimates", "area_id[:2], source_file")) == {("98", "v2019.csv"), ("99", "v2020 of Norland.csv")}


def test_some_of_the_states_or_counties_do_not_pass_for_the_whole(tmp_path):
    assert ("US", "Total of 2 states") in folder(tmp_path, "v2019").rows("areas", "area_id, area_name")
    found = folder(tmp_path, "v2019, DECENNIALPL2020.P1")
    assert found.rows("areas", "area_id, parent_id, level") == [("99-part", None, "part of a state"), ("99001", "99-part", "county")]


def test_an_intercensal_series_does_not_pass_for_the_postcensal_one_of_a_users_study(tmp_path):
    found = folder(tmp_path, "intercensal, studies")
    assert (found.rows("postcensal_estimates", "*"), len(found.rows("census_counts", "*"))) == ([], 6)


def test_a_table_in_the_warehouse_may_be_the_series_that_a_file_closes(tmp_path):
    assert implied(folder(tmp_path, "intercensal", elsewhere=["postcensal_estimates"])) == {"us_2010_2020": (CLOSED, 10)}


def places(sizes, title, columns):
    header = f"{title} of the Resident Population for Incorporated Places in Norland: 2010\nGeographic Area,Estimates Base,{columns}\n"
    return header + "".join(f'"{called}, Norland"{f",{size}" * (columns.count(",") + 2)}\n' for called, size in sizes)


def test_places_are_matched_by_name_then_without_their_kind_and_namesakes_by_size(tmp_path):
    before = [("Thorn town", 50), ("Oak village", 900), ("Oak village", 70), ("Elm town", 40), ("Fir city", 30)]
    after = [("Oak village", 72), ("Oak village", 905), ("Thorn city", 51), ("Elm city", 4000), ("Ash city", 9)]
    files = {
        "old.csv": places(before, "Annual Estimates", "2010,2019"),
        "new.csv": places(after, "Intercensal Estimates", '2010,"April 1, 2020"'),
    }
    found = read(tmp_path, files)
    estimates, counts = (dict(found.rows(table, "area_id, population::int")) for table in ("postcensal_estimates", "census_counts"))
    assert sorted((estimates[area], counts[area]) for area in estimates) == [(50, 51), (70, 72), (900, 905)]
    [left_out] = [issue.problem for issue in found.issues if issue.cause == "partly_used"]
    assert all(called in left_out for called in ("Elm town", "Elm city", "Fir city", "Ash city"))

    found = read(tmp_path, {"census_counts.csv": "area_id,census_date,population\nFir city,2020-04-01,33\n"})
    listed = {called for (called,) in found.rows("areas", "area_name")}
    assert ("Fir city" in listed, "Elm town" in listed) == (True, False)


TOWNS = {"9900100010": rising(600, 11, 6), "9900100020": rising(401, 11, 4), "9900300010": rising(900, 11)}


def test_towns_are_a_study_beneath_their_counties_and_what_is_not_read_is_counted(tmp_path):
    found = read(tmp_path, {"sub-est2019.csv": town_file(counties(11, codes=("99001", "99003", "99005")), TOWNS, 2010, 2019)})
    assert implied(found) == {"places_99_2010_2019": (CARRIED, 10), "towns_99_2010_2019": (CARRIED, 0)}
    assert {row[:3] for row in found.rows("areas", "area_id, parent_id, level, source_series") if "towns" in row[3]} == {
        ("99", None, "state"), ("99001", "99", "county"), ("99003", "99", "county"), ("99005", "99", "county"),
        *((code, code[:5], "county subdivision") for code in TOWNS), ("9900399990", "99003", "balance of county"),
    }  # fmt: skip
    rows = found.rows("postcensal_estimates", "area_id, population::int, source_series, estimate_date")
    assert {area: people for area, people, series, day in rows if "towns" in series and day == "2010-04-01"} == {
        "9900100010": 600, "9900100020": 401, "9900300010": 900, "9900399990": 103, "99005": 1005,
    }  # fmt: skip
    assert "Not read: 3 line(s) of towns without a code." in found.notes


def test_towns_are_closed_on_an_intercensal_file(tmp_path):
    closing = {code: [*row, row[-1]] for code, row in TOWNS.items()}
    files = {
        "sub-est2019.csv": town_file(counties(11, codes=CODES[1:]), TOWNS, 2010, 2019),
        "sub-est2020int.csv": town_file(counties(12, codes=CODES[1:]), closing, 2010, 2019, closing=True),
    }
    found = read(tmp_path, files)
    assert (implied(found)["towns_99_2010_2020"], found.said) == ((CLOSED, 0), [])
    assert ("9900100020", "2020-04-01", "441") in found.rows("census_counts", "area_id, census_date, population")

    # A town that was dissolved is its county's balance.
    del closing["9900100020"]
    closing["9900100010"] = counties(12)["99001"]
    found = read(tmp_path, {"sub-est2020int.csv": town_file(counties(12, codes=CODES[1:]), closing, 2010, 2019, closing=True)})
    series = found.rows("postcensal_estimates", "area_id, estimate_date, population, source_series[6:10]")
    counts = found.rows("census_counts", "area_id, census_date, population, source_series[6:10]")
    assert ("9900199990", "2019-07-01", "441", "towns") in series and ("9900199990", "2020-04-01", "0", "towns") in counts
    assert found.said == [("finding", "bases_differ"), ("finding", "partly_used")]


def test_beside_a_study_of_ones_own_the_towns_are_offered_and_counted(tmp_path):
    found = read(
        tmp_path, {"sub-est2019.csv": town_file(counties(11, codes=CODES[1:]), TOWNS, 2010, 2019), "studies.csv": FILES["studies"]}
    )
    assert (list(implied(found)), "; 3 line(s) of towns." in found.notes) == (["places_99_2010_2019"], True)
    [row] = [issue.remedy.partition("the row ")[2][:-1] for issue in found.reading.issues if "the row " in issue.remedy]
    found = read(tmp_path, {"studies.csv": f"{FILES['studies']}{row}\n"})
    assert ("9900100020",) in found.rows("postcensal_estimates", "area_id")


@pytest.mark.parametrize(("names", "source"), [("vintage", "vintage"), ("closed", "closed"), ("vintage closed", "vintage")])
def test_a_study_of_a_stock_takes_the_decades_housing_once(tmp_path, names, source):
    housing = {"vintage": county_file({"99001": rising(400, 12)}, 2010, 2020, housing=True)}
    housing["closed"] = county_file({"99001": rising(400, 12)}, 2010, 2019, housing=True, closing=True)
    studies = "study_id,method,area_id,start_date,end_date,housing_source\nmine,maricopa_mag,99,2010-04-01,2020-04-01,stock\n"
    files = {"studies.csv": studies, "people.csv": county_file({"99001": rising(900, 12)}, 2010, 2019, closing=True)}
    found = read(tmp_path, files | {f"{name}.csv": housing[name] for name in names.split()})
    rows = found.rows("postcensal_estimates", "source_file, estimate_date, housing_units, study_id, source_series")
    served = [row[:3] for row in rows if row[1] == "2012-07-01" and row[2] and (row[3] == "mine" or (row[3], row[4]) == (None, "2010"))]
    assert served == [(f"{source}.csv", "2012-07-01", "430")]
