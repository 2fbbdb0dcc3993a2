"""Washington's and Alaska's published figures, and the Building Permits Survey, in one build."""

import csv
import shutil
import statistics
from collections import Counter
from datetime import date

import pytest
from harness import C2000, C2010, Inputs, july, real_data
from python_calamine import CalamineWorkbook

pytestmark = pytest.mark.slow

OFM_SHEETS = {
    "household_population": "Household Population",
    "group_quarters_population": "GQ Population",
    "occupied_units": "Occupied Housing",
    "housing_units": "Total Housing",
}


def washington():
    """Each city's and unincorporated area's published figures, by year and measure. Six negative group quarters become 0."""
    book = CalamineWorkbook.from_path(real_data("washington") / "ofm_april1_intercensal_estimates_2000-2010.xlsx")
    figures = {}
    for measure, sheet in OFM_SHEETS.items():
        for row in book.get_sheet_by_name(sheet).to_python()[1:]:
            if row[1] in (2, 4) and row[2] != "State":
                for year, value in enumerate(row[7:18], 2000):
                    if isinstance(value, int | float):
                        figures.setdefault(f"{row[2]}/{row[3]}", {}).setdefault(year, {})[measure] = max(round(value), 0)
    return {area: whole for area, years in figures.items() if (whole := {y: row for y, row in years.items() if len(row) == 4})}


def counted_in_washington():
    """The total of each city and year that OFM marks as a special census (*) or an informal count (+)."""
    book = CalamineWorkbook.from_path(real_data("washington") / "ofm_april1_postcensal_estimates_pop_1960-present.xlsx")
    rows = book.get_sheet_by_name("Population").to_python()
    header = next(row for row in rows if row[0] == "Line")
    return {
        (f"{row[2]}/{row[3].removesuffix(' (part)')}", year): round(row[column])
        for year in range(2001, 2010)
        for column in [header.index(f"{year} Postcensal Estimate of Total Population")]
        for row in rows
        if row[column + 1] in ("*", "+")
    }


def add_washington(inputs):
    figures, counted = washington(), counted_in_washington()
    for study in ("wa", "wa counted"):
        add = inputs.study(study, "washington_ofm", {"WA": None} | dict.fromkeys(figures, "WA"))
        for area, years in figures.items():
            first = min(years)
            for year, row in years.items():
                day = date(year, 4, 1)
                add("published_estimates", area, day, household_population=row["household_population"])
                if year in (first, 2010):
                    add("census_counts", area, day, kind="incorporation" if 2000 < year < 2010 else "decennial", **row)
                elif study == "wa counted" and (area, year) in counted:
                    add("census_counts", area, day, kind="special", population=counted[area, year])
                add("postcensal_estimates", area, day, **{name: row[name] for name in list(OFM_SHEETS)[1:]})


def add_alaska(inputs):
    sheet = CalamineWorkbook.from_path(real_data("alaska") / "AgeBySexBCA_AKDOLv2020.xls").get_sheet_by_index(0)
    rows = sheet.to_python(skip_empty_area=False)
    census, latest = (rows[3].index(title) for title in ("April 2010 Census", "July 2016 Estimate"))
    counts, published, applicants = Counter(), Counter(), Counter()
    for row in rows:
        if row[2] == "Total":
            area = {"063": "261", "066": "261"}.get(row[0], row[0])
            counts[area] += int(row[census])
            published[area] += int(row[latest])
    with (real_data("alaska") / "PFDMigrationByBCA_2000to2018.csv").open(encoding="utf-8-sig") as file:
        for row in csv.DictReader(file):
            applicants[row["area"][3:], int(row["periodyear"])] += int(row["population"])
    boroughs = [area for area in counts if area != "000"]
    add = inputs.study("ak", "alaska_dolwd", {"AK": None} | dict.fromkeys(boroughs, "AK"), C2010, july(2016))
    add("control_totals", "AK", july(2016), population=published["000"])
    for area in boroughs:
        add("census_counts", area, C2010, population=counts[area])
        add("published_estimates", area, july(2016), population=published[area])
        for year in (2010, 2016):
            add("indicators", area, july(year), indicator="pfd_applicants", value=applicants[area, year])


def add_permit_studies(inputs):
    places = {"0404720": None, "by name": "Carefree", "by office": "Somewhere", "balance": "Balance of County"}
    for study, top, areas, start, end in (
        ("places", "04013", places, C2000, C2010),
        ("counties", "04", {"04001": None}, date(2020, 4, 1), date(2030, 4, 1)),
    ):
        add = inputs.study(study, "maricopa_mag", {top: None}, start, end, housing_source="all", built_share=1)
        for area, name in areas.items():
            add("areas", area, parent_id=top, area_name=name, permit_id="04049000" if area == "by office" else None)
            for day in (start, end):
                add("census_counts", area, day, population=200000, housing_units=100000)
    for study, top, area, name, start, end in (
        ("webster by code", "36055", "3678960", "Webster", C2010, july(2017)),
        ("webster by name", "36055", "w", "Webster village", C2010, july(2017)),
        ("1990s county", "04", "04001", None, date(1990, 4, 1), july(1997)),
        ("1990s balance", "04019", "rest", "Balance of County", date(1990, 4, 1), july(1997)),
    ):
        add = inputs.study(study, "arizona_oeo", {top: None}, start, end, housing_weight=1, built_share=1)
        add("areas", area, parent_id=top, area_name=name)
        add("census_counts", area, start, population=5000, group_quarters_population=0, housing_units=2000)


@pytest.fixture(scope="module")
def built(new_project):
    project, inputs = new_project(), Inputs(asked=True)
    for add in (add_washington, add_alaska, add_permit_studies):
        add(inputs)
    inputs.tables["reviewed_warnings"] = [
        {"check_name": "skipped_year", "reason": "only some years' permit files are at hand"},
        {"check_name": "yearly_jump", "study_id": "1990s balance", "reason": "its count is invented, and its permits are real"},
        {"check_name": "count_as_estimate", "reason": "the state's table has the counts for 2010"},
    ]
    folder = inputs.write(project.folder / "prepared")
    for path in [*real_data("arizona").glob("*.txt"), *real_data("permits").glob("*1995a.txt"), real_data("permits") / "ne2015a.txt"]:
        shutil.copyfile(path, folder / path.name)
    return project.build(folder)


def differences_from_ofm(built, study):
    differences = built.lookup(
        "select area_id, year(estimate_date), difference from marts.published_comparison "
        "where study_id = ? and year(estimate_date) between 2001 and 2009",
        study,
    )
    assert len(differences) == 2940
    return differences


def test_washingtons_household_populations(built):
    differences = differences_from_ofm(built, "wa")
    assert sum(difference == 0 for difference in differences.values()) >= 2790
    # The intercensal workbook does not say which figures are counts; the postcensal one does.
    unexplained = {cell for cell, difference in differences.items() if difference} - counted_in_washington().keys()
    assert {area for area, _ in unexplained} == {"Grant/Coulee Dam", "Whitman/Endicott", "Lincoln/Creston"}
    assert len(unexplained) == 8


def test_washingtons_special_censuses_replace_their_own_year_and_no_other(built):
    without, given = differences_from_ofm(built, "wa"), differences_from_ofm(built, "wa counted")
    assert sum(abs(difference) <= 1 for difference in given.values()) >= 2900
    assert {cell for cell in given if given[cell] != without[cell]} <= counted_in_washington().keys()


def test_alaskas_boroughs(built):
    differences = built.rows("select abs(percent_difference) from marts.published_comparison where study_id = 'ak'")
    assert len(differences) == 29
    assert statistics.median(value for (value,) in differences) <= 1.2


def surveyed(name, text):
    """The imputed units of the Arizona line that names an office, read by position from its end."""
    [line] = [line for line in (real_data("arizona") / name).read_text().splitlines() if line[4:8] == ",04," and f",{text}" in line]
    return sum(map(int, line.split(",")[-23:-12:3]))


def test_permit_files_of_each_layout_load_and_match(built):
    loaded = built.lookup(
        "select study_id, area_id, year(change_date), sum(units) from intermediate.int_popest__housing_changes group by all"
    )
    offices = {
        "0404720": "Avondale",
        "by name": "Carefree",
        "by office": "Chandler",
        "balance": "Maricopa County Uninc",
    }
    for year in (2000, 2004, 2007, 2022):
        assert {area: loaded["places", area, year] for area in offices} == {
            area: surveyed(f"we{year}a.txt", name) for area, name in offices.items()
        }
    stock = built.step("counties", "forward stock", "housing_units")
    assert stock["04001", july(2025)] == pytest.approx(100000 + surveyed("co2022a.txt", "Apache County"))


def test_webster_village_gets_its_own_units_and_not_the_towns(built):
    assert built.estimates("webster by code", "housing_units")["3678960", july(2017)] == 2030
    assert built.estimates("webster by name", "housing_units")["w", july(2017)] == 2030


@pytest.mark.parametrize(
    ("study", "area", "name", "office"),
    [("1990s county", "04001", "co1995a.txt", "Apache County"), ("1990s balance", "rest", "we1995a.txt", "Pima County Uninc")],
)
def test_the_files_of_the_1990s_are_read(built, study, area, name, office):
    [line] = [line for line in (real_data("permits") / name).read_text().splitlines() if office in line]
    assert built.estimates(study, "housing_units")[area, july(1997)] == 2000 + sum(map(int, line.split(",")[-23:-12:3])) > 2000


def test_unmatched_offices_of_the_users_state_are_listed(built):
    listed = built.issues("places")["unmatched_permits"]
    assert "Phoenix" in listed
    assert "Avondale" not in listed
    assert "Akutan" not in listed
    assert "from 2001-01 to 2003-12" in built.issues("places")["skipped_year"]
