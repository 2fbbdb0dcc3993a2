"""linked_estimates on a user's own studies, and the Bureau's layouts built through to the marts. Every figure is invented."""

import math
import random
from collections import Counter
from datetime import date

import openpyxl
import pytest
from bureau_folders import cell, census_table, county_file, detail_file, intercensal_table, p12, place_file, printed, rising
from harness import C2010, C2020, Inputs, july

C1970, C1980, C1990, C2030 = (date(year, 4, 1) for year in (1970, 1980, 1990, 2030))
SEEDS = range(25)
ALASKA = {"02013": 500, "02063": 600, "02066": 200, "02158": 300, "02105": 90, "02230": 10, "02195": 70, "02275": 30}
OTHERS = {"09001": 1000, "09003": 3000, "51019": 800}


def bureau_files():
    """Vintage 2006 is carried, vintage 2019 closed and vintage 2022 carried, each on its own counties."""
    first = {"02013": 400, "02261": 701, "02270": 250, "02232": 80, "02280": 100, **OTHERS, "51515": 60}
    second = {code: base for code, base in (ALASKA | OTHERS).items() if code not in ("02063", "02066")} | {"02261": 800}
    third = ALASKA | {"09110": 2500, "09120": 1500, "51019": 800}
    parts = {"5101900010": rising(300, 11, 0), "5101999990": rising(500, 11)}
    return {
        "co-est2006.csv": county_file({code: rising(base, 8, 0) for code, base in first.items()}, 2000, 2006),
        "co-est2019.csv": county_file({code: rising(base, 11, 0) for code, base in second.items()}, 2010, 2019),
        "co-est2020int.csv": intercensal_table(printed({code: rising(base, 12) for code, base in (ALASKA | OTHERS).items()})),
        "co-est2022.csv": county_file({code: rising(base + 112, 4) for code, base in third.items()}, 2020, 2022),
        "hu-est2019.csv": county_file({code: rising(40, 11, 0) for code in second}, 2010, 2019, housing=True),
        "DECENNIALPL2020.H1-Data.csv": census_table(dict.fromkeys(ALASKA | OTHERS, (50,)), ["H1_001N"]),
        "cc-est2019-agesex-02.csv": detail_file(["02013", "02261"], 12, "agesex"),
        "cc-est2020int-alldata-02.csv": detail_file(["02013", "02063", "02066"], 12),
        "CC-EST2020-ALLDATA6-09.csv": detail_file(["09001", "09003"], 14),
        "DECENNIALDHC2020.P12-Data.csv": p12(["09001", "09003"]),
        "cc-est2022-alldata-51.csv": detail_file(["51019"], 4),
        "sub-est2019_51.csv": place_file(parts | {"5101900030": rising(5, 11, 0)}, 2010, 2019),
        "sub-est2020int.csv": place_file({code: [*row, row[-1]] for code, row in parts.items()}, 2010, 2019, closing=True),
        "sub-est2022_51.csv": place_file({"5101900010": rising(300, 4, 0), "5101999990": rising(612, 4)}, 2020, 2022),
        "DECENNIALPL2030.P1-Data.csv": census_table({"09110": [3000], "09120": [1000]}, ["P1_001N"]),
        "DECENNIALPL2030.H1-Data.csv": census_table({"09110": [1000], "09120": [500]}, ["H1_001N"]),
    }


def carry(inputs, study, parents, figures, start=C1970, end=C1980, days=None, **settings):
    add = inputs.study(study, "bench", parents, start, end, **settings)
    for area, people in figures.items():
        for day in days or (start, july(start.year + 5), end):
            add("postcensal_estimates", area, day, **(people if isinstance(people, dict) else {"population": people}))
    return add


def tree(prefix):
    return {prefix + area: parent and prefix + parent for area, parent in {"T": None, "A": "T", "B": "T", "a": "A", "aa": "A"}.items()}


def rivals(inputs):
    """Each case has a top area T of A and B, and A of a and aa."""
    for case, priorities in {"tie": (None, None), "ranked": (2, 1), "blank": (None, 5), "off": (0, None)}.items():
        for people, priority in zip((10, 20), priorities, strict=True):
            carry(inputs, f"{case} {people}", tree(case), {case + area: people for area in ("a", "aa", "B")}, link_priority=priority)
    for case, priority, people in (("inside", 1, 11), ("same", 1, 10), ("divides", 3, 10), ("misses", 3, 11)):
        outer = tree(case) if priority == 1 else dict(list(tree(case).items())[:3])
        leaves = {"a": 10, "aa": 10, "B": 5} if priority == 1 else {"A": 20, "B": 5}
        carry(inputs, f"{case} outer", outer, {case + area: figure for area, figure in leaves.items()}, link_priority=2)
        inner = {f"{case}A": None, f"{case}a": f"{case}A", f"{case}aa": f"{case}A"}
        carry(inputs, f"{case} inner", inner, {f"{case}a": 10, f"{case}aa": people}, link_priority=priority)


def tangle(inputs, seed):
    """Four studies of one period, each with its own random hierarchy of some of seven areas, and its own priority or none."""
    rng = random.Random(seed)
    for number in range(4):
        areas = [f"t{seed}-{at}" for at in sorted(rng.sample(range(7), rng.randrange(2, 7)))]
        parents = {area: rng.choice(areas[:at]) if at else None for at, area in enumerate(areas)}
        leaves = {area: rng.choice((1, 1, 2)) for area in areas if area not in parents.values()}
        carry(inputs, f"t{seed} {number}", parents, leaves, days=[july(1975)], link_priority=rng.choice((number + 1, number + 1, None)))


def history(seed):
    """The leaves of 1970-1980 with their counties and people, the changes since, and the leaves that those leave."""
    rng = random.Random(seed)
    counties = {f"h{seed}-{at}": f"h{seed}{'XY'[at % 2]}" for at in range(6)}
    people = {area: rng.randrange(1, 999) for area in counties}
    now, changes = dict(counties), []
    for year in range(1981, 1981 + rng.randrange(1, 5)):
        source = rng.choice(sorted(area for area in now if area[-2:] not in ("-0", "-1")))
        others, new = sorted(now.keys() - {source}), [f"h{seed}-{year}{letter}" for letter in "pq"]
        shares = rng.choice([{new[0]: 1}, {rng.choice(others): 1}, {new[0]: 0.25, new[1]: 0.75}, {source: 0.5, rng.choice(others): 0.5}])
        now |= {area: now[source] for area in shares if area not in now}
        now = {area: county for area, county in now.items() if area != source or source in shares}
        changes.append((july(year), source, shares))
    return counties, people, changes, now


@pytest.fixture(scope="module")
def built(new_project, popest):
    inputs, project = Inputs(), new_project()
    rivals(inputs)
    for county in "PQ":
        carry(inputs, county, {county: None, f"{county}1": county, f"{county}2": county}, {f"{county}1": 1, f"{county}2": 2})
    add = carry(
        inputs, "PQ", {"PQ": None, "P": "PQ", "Q": "PQ", "P1": "P", "Q1": "Q", "P3": "P"}, {"P1": 1, "Q1": 1, "P3": 4}, C1980, C1990
    )
    for source in ("P2", "Q2"):
        add("area_changes", effective_date=july(1985), from_area_id=source, to_area_id="P3")
    for seed in SEEDS:
        tangle(inputs, seed)
        counties, people, changes, now = history(seed)
        top = {f"h{seed}": None, f"h{seed}X": f"h{seed}", f"h{seed}Y": f"h{seed}"}
        split = {area: {"population": total, "group_quarters_population": total // 3} for area, total in people.items()}
        carry(inputs, f"h{seed} first", top | counties, split)
        add = carry(inputs, f"h{seed} second", top | now, dict.fromkeys(now, 100), C1980, C1990)
        for day, source, shares in changes:
            for target, share in shares.items():
                add("area_changes", effective_date=day, from_area_id=source, to_area_id=target, share=share)
    for source, target, share in (("02280", "02195", 0.4), ("02280", "02275", 0.6)):
        inputs.tables["area_changes"].append({"effective_date": july(2008), "from_area_id": source, "to_area_id": target, "share": share})
    add = inputs.study("mine", "arizona_oeo", {"09": None}, C2030, july(2031), housing_weight=1, link_priority=0)
    add("housing_changes", "09110", date(2031, 1, 1), kind="completion", units=10)
    add = inputs.study("state_51_2020_2022", "bench", {"51": None}, C2020, july(2022))
    add("control_totals", "51", july(2022), population=10000)
    folder = inputs.write(project.folder / "inputs")
    for name, content in bureau_files().items():
        (folder / name).write_text(content, encoding="utf-8")
    popest(project, "build", folder)
    return project


def linked(built, day, like, column="population"):
    query = f"select area_id, {column} from marts.linked_estimates where estimate_date = ? and area_id similar to ?"
    return built.lookup(query, day, like)


def said(built, check):
    query = "select problem from marts.input_issues where coalesce(cause, check_name) = ?"
    return " ".join(problem for (problem,) in built.rows(query, check))


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        ("tie", {}),
        ("ranked", {"T": 60, "A": 40, "B": 20, "a": 20, "aa": 20}),
        ("blank", {"T": 60, "A": 40, "B": 20, "a": 20, "aa": 20}),
        ("off", {"T": 60, "A": 40, "B": 20, "a": 20, "aa": 20}),
        ("inside", {"A": 21, "B": 5, "a": 10, "aa": 11}),
        ("same", {"T": 25, "A": 20, "B": 5, "a": 10, "aa": 10}),
        ("divides", {"T": 25, "A": 20, "B": 5, "a": 10, "aa": 10}),
        ("misses", {"T": 25, "A": 20, "B": 5}),
    ],
)
def test_a_setting_chooses_among_rivals_and_what_would_not_add_up_is_left_out_and_reported(built, case, expected):
    assert linked(built, july(1975), f"{case}.*") == {case + area: people for area, people in expected.items()}
    assert (f"{case} 10 and {case} 20" in said(built, "competing_studies")) == (case == "tie")
    assert (case in said(built, "not_linked")) == (case in ("inside", "misses"))


@pytest.mark.parametrize("seed", SEEDS)
def test_however_studies_overlap_the_first_is_linked_whole_and_every_parent_is_the_sum_of_its_parts(built, seed):
    rows = linked(built, july(1975), f"t{seed}-.", "(study_id, population, parent_id)")
    own = built.lookup("select study_id, area_id, population from marts.population_estimates where study_id like ?", f"t{seed} %")
    assert all(own[study, area] == people for area, (study, people, _) in rows.items())
    for parent in {parent for _, _, parent in rows.values()} & rows.keys():
        assert rows[parent][1] == sum(people for _, people, above in rows.values() if above == parent)
    ranked = "select study_id from intermediate.int_popest__studies where study_id like ? and link_priority > 0 order by link_priority"
    for (first,) in built.rows(ranked, f"t{seed} %")[:1]:
        assert {area for area, row in rows.items() if row[0] == first} == {area for study, area in own if study == first}


def test_an_area_that_two_studies_each_have_a_piece_of_is_left_out_and_reported(built):
    assert linked(built, july(1975), "[PQ].?") == {"P1": 1, "Q1": 1}
    assert "would not add up beside the figures of Q" in said(built, "not_linked")


def test_a_leaf_that_another_study_divides_is_no_longer_one(built):
    assert linked(built, july(1975), "divides.*", "case when is_leaf then top_area_id end") == {
        "dividesT": None,
        "dividesA": None,
        **dict.fromkeys(("dividesB", "dividesa", "dividesaa"), "dividesT"),
    }


@pytest.mark.parametrize("seed", SEEDS)
def test_an_earlier_study_goes_through_any_later_changes_in_whole_people(built, seed):
    counties, people, changes, now = history(seed)
    exact = Counter(people)
    for _, source, shares in changes:
        moved = exact.pop(source)
        exact.update({target: moved * share for target, share in shares.items()})
    figures = linked(built, july(1975), f"h{seed}([-XY].*)?", "[population, household_population, group_quarters_population]")
    assert figures.keys() == {f"h{seed}", *counties.values(), *now}
    assert figures[f"h{seed}"][0] == sum(people.values())
    assert all(total == households + quarters for total, households, quarters in figures.values())
    # Each of a piece's two components is rounded, and a leaf has a piece from at most six others.
    assert {area: figures[area][0] for area in now} == pytest.approx(exact, abs=2 * len(changes) + 2)
    assert all(figures[area][0] == people[area] for area in now if all(area != old and area not in new for _, old, new in changes))
    for county in set(counties.values()):
        assert figures[county][0] == sum(figures[area][0] for area in now if now[area] == county)
    base = {area: people for (area, day), people in built.estimates(f"h{seed} second").items() if day == C1980}
    assert linked(built, C1980, f"h{seed}([-XY].*)?", "base_change") == {area: base[area] - figures[area][0] for area in figures}


def test_the_built_in_changes_take_their_shares_from_the_first_figures_and_a_users_win(built):
    assert linked(built, july(2005), "(02|51)...") == {
        "02013": 400,
        **{"02063": 526, "02066": 175},  # 701 as 600 to 200
        **{"02105": 72, "02230": 8},
        **{"02195": 40, "02275": 60},  # the user's 0.4, where the figures give 0.7
        "02158": 250,
        "51019": 860,
    }
    assert linked(built, july(2005), "02158", "area_name") == {"02158": "Kusilvak Census Area"}


def test_a_vintage_before_a_split_is_closed_on_the_counts_after_it(built):
    share = (july(2015) - C2010) / (C2020 - C2010)
    assert linked(built, july(2015), "0206.") == {"02063": round(600 + 110 * share), "02066": round(200 + 110 * share)}
    assert linked(built, july(2015), "0206.", "housing_units") == {"02063": round(30 + 20 * share), "02066": round(10 + 40 * share)}


def test_areas_that_do_not_nest_end_and_begin_and_a_change_of_base_is_reported(built):
    assert linked(built, july(2019), "09...", "series_break") == {"09001": "ends", "09003": "ends"}
    assert linked(built, C2020, "09...", "series_break") == {"09110": "begins", "09120": "begins"}
    assert linked(built, C2020, "02013", "[population, base_change]") == {"02013": [612, 2]}
    assert "In Connecticut (09), the linked series of 2 area(s)" in said(built, "series_break")
    assert "On 2020-04-01 the study differs from us_2010_2020" in said(built, "base_change")
    assert "us_2000_2006 does not reach 2010-04-01" in said(built, "base_change")


def test_one_kind_of_date_gives_each_year_once(built):
    dates = built.rows("select date_kind, year(estimate_date) from marts.linked_estimates where area_id = '02013' order by all")
    assert dates == [("census", year) for year in (2000, 2010, 2020)] + [
        ("estimate", year) for year in (*range(2000, 2007), *range(2010, 2023))
    ]
    for mart in ("population_estimates", "estimate_steps", "population_by_characteristic", "whole_place_estimates", "estimate_ranges"):
        assert built.lookup(f"select distinct month(estimate_date), date_kind from marts.{mart}") == {4: "census", 7: "estimate"}


def cells(built, study, day, age):
    query = "select area_id, sex, sum(population) from marts.population_by_characteristic "
    return built.lookup(query + "where (study_id, estimate_date, age) = (?, ?, ?) and is_leaf group by all", study, day, age)


def test_cells_are_closed_on_the_intercensal_file_or_on_table_p12(built):
    assert cells(built, "state_02_2010_2020", C2020, 10) == {
        (county, sex): cell(county, 12, 3, sex == "male") for county in ("02013", "02063", "02066") for sex in ("male", "female")
    }
    # P12's groups 15-17 and 18-19.
    assert cells(built, "state_09_2010_2020", C2020, 15) == {
        (county, sex): people for county in ("09001", "09003") for sex, people in (("male", 103 + 104), ("female", 203 + 204))
    }


def test_cells_are_carried_as_they_are_or_scaled_with_a_control(built):
    assert cells(built, "state_51_2020_2022", july(2021), 10) == {
        ("51019", sex): cell("51019", 3, 3, sex == "male") for sex in ("male", "female")
    }
    kinds = "select count(distinct race), count(distinct origin) from marts.population_by_characteristic where study_id = ?"
    assert built.one(kinds, "state_51_2020_2022") == (6, 2)
    total = sum(cell("51019", 4, group, is_male) for group in range(1, 19) for is_male in (True, False))
    men = cells(built, "state_51_2020_2022", july(2022), 10)["51019", "male"]
    assert built.estimates("state_51_2020_2022")["51019", july(2022)] == 10000
    assert men == pytest.approx(cell("51019", 4, 3, True) * 10000 / total, abs=12)  # its twelve races and origins are each rounded


def test_a_part_that_only_one_file_has_goes_to_its_countys_balance(built):
    assert built.step("places_51_2010_2020", "postcensal")["5101999990", july(2019)] == 600 + 5
    assert {area for area, _ in built.estimates("places_51_2010_2020")} == {"51", "51019", "5100010", "5101999990"}
    assert linked(built, july(2021), "51.*") == {"51": 932, "51019": 932, "5100010": 300, "5101999990": 632}


def test_a_carried_postcensal_series_has_ranges_where_an_earlier_decade_gives_them(built):
    errors = sorted(110 / (base + 110) for base in (ALASKA | OTHERS).values())
    bound = errors[9] * (july(2022) - C2020) / (C2030 - C2020)  # the 90th percentile of eleven
    query = "select estimate, low from marts.estimate_ranges where (study_id, area_id, estimate_date) = ('us_2020_2022', '02013', ?)"
    estimate, low = built.one(query, july(2022))
    assert estimate == 642
    assert math.isclose(low, 642 / (1 + bound))


def test_census_tables_open_a_study_of_ones_own(built):
    assert built.estimates("mine")["09110", july(2031)] == 3000 + 10 * 3


def test_the_linked_series_is_in_the_exports_and_the_workbook(built, popest):
    popest(built, "export")
    assert (built.folder / "exports" / "linked_estimates.parquet").exists()
    rows = {row[1]: row for row in openpyxl.load_workbook(built.folder / "exports" / "release.xlsx")["Linked population"].values}
    column = rows["Area ID"].index
    assert [rows["02063"][column(day)] for day in ("July 1, 2005", "July 1, 2022")] == [526, 742]
    assert (rows["09001"][0], rows["09001"][column("July 1, 2022")]) == ("Shire 09001x County (series ends)", None)
