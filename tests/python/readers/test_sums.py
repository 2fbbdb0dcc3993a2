"""Sums among their parts, mixed levels, namesakes and units in a person's own table. The places are invented."""

import csv
import io
import random

import pytest
from folders import Indented, read, write_book

YEARS = "2020-07-01,2021-07-01,2022-07-01"
FIGURES = {"Ash": (4127, 4183, 4251), "Elm": (1293, 1302, 1371), "Oak": (887, 871, 902), "Yew": (3016, 3111, 3042)}


def line(name, *parts, miss=(0, 0, 0)):
    return f"{name},{','.join(str(sum(each)) for each in zip(miss, *(FIGURES[part] for part in parts or [name]), strict=True))}\n"


def listed(folder, text, keys="", **files):
    entry = f"- {{file: t.csv, table: postcensal_estimates, top: N, {keys}}}"
    found = read(folder, {"t.csv": text, "layouts.yml": entry} | {f"{name}.csv": text for name, text in files.items()})
    return found, dict(found.rows("areas", "area_id, parent_id"))


def people(found):
    return dict(found.rows("postcensal_estimates", "area_id, min(population::double::int)", "all"))


ASH, ELM, OAK, YEW = map(line, FIGURES)
NORTH, SOUTH = line("North", "Ash", "Elm"), line("South", "Oak", "Yew")
TREE = {"N": None, "North": "N", "South": "N", "Ash": "North", "Elm": "North", "Oak": "South", "Yew": "South"}
LEAVES = {name: min(figures) for name, figures in FIGURES.items()}


@pytest.mark.parametrize(
    "body",
    [
        NORTH + ASH + ELM + SOUTH + OAK + YEW,
        ASH + ELM + NORTH + OAK + YEW + SOUTH,
        NORTH + ASH + ELM + SOUTH + OAK + YEW + line("The realm", *FIGURES),
        line("N", *FIGURES) + ASH + ELM + NORTH + SOUTH + OAK + YEW,
        NORTH + SOUTH + ASH + ELM + OAK + YEW,
        line("North", "Ash", "Elm", miss=(1, 0, -1)) + ASH + ELM + SOUTH + OAK + YEW,
    ],
)
def test_a_sum_above_or_below_its_parts_becomes_their_parent(tmp_path, body):
    found, parents = listed(tmp_path, f"Place,{YEARS}\n{body}")
    assert (parents, people(found), found.said) == (TREE, LEAVES, [])
    assert '"South" is the sum of Oak, Yew' in found.notes


@pytest.mark.parametrize(
    ("figures", "mark", "keys"),
    [
        ("54131.207 54834.811 41207.207 41811.811 12924 13023", None, ""),
        ("54.131 54.834 41.207 41.811 12.924 13.023", ".", "scale: 1000"),
        ("54.131 54.834 41.207 41.811 12.924 13.023", ",", ""),
        ("54,131 54,834 41,207 41,811 12,924 13,023", ",", "scale: 1000"),
        ("1.054,5 1.064,5 953,25 961,5 101,25 103", ",", "scale: 1000"),
        ("54,131 54,834 41,207 41,811 12,924 13,023", None, ""),
    ],
)
def test_sums_are_sought_in_the_figures_as_staging_reads_them(tmp_path, figures, mark, keys):
    text = "Place;2020-07-01;2021-07-01\nNorth;{};{}\nAsh;{};{}\nElm;{};{}\nOak;2000;2000\n".format(*figures.split())
    entry = f"- {{file: t.csv, table: postcensal_estimates, top: N, {keys}}}"
    found = read(tmp_path, {"t.csv": text, "layouts.yml": entry}, variables={"decimal_mark": mark})
    assert (dict(found.rows("areas", "area_id, parent_id"))["Elm"], found.said) == ("North", [])


def test_a_sum_is_known_among_one_studys_areas_from_rows_that_serve_every_study(tmp_path):
    areas = "study_id,area_id,parent_id\ns,N,\n" + "".join(f"s,{name},N\n" for name in ("North", *FIGURES))
    found = read(tmp_path, {"areas.csv": areas, "postcensal_estimates.csv": f"Place,{YEARS}\n{NORTH}{ASH}{ELM}{OAK}{YEW}"})
    assert found.said == [("error", "total_row")]


def test_a_run_may_pass_a_few_lines_of_other_dates(tmp_path):
    parents = listed(tmp_path, f"Place,{YEARS},2019-07-01\n{NORTH}{ASH}Fir,,,,350\n{ELM}{OAK}")[1]
    assert [parents[name] for name in ("Ash", "Fir", "Elm", "Oak")] == ["North", "North", "North", "N"]


def test_a_sum_with_a_slip_is_refused_until_it_is_named(tmp_path):
    text = f"Place,{YEARS}\n" + line("North", "Ash", "Elm", miss=(0, 0, 400)) + ASH + ELM + OAK
    [issue] = listed(tmp_path, text)[0].issues
    assert (issue.severity, issue.source_line, "Ash, Elm (lines 3 to 4), or nearly" in issue.problem) == ("question", 2, True)
    found, parents = listed(tmp_path, text, "subtotals: North")
    assert (parents["Ash"], found.said) == ("North", [("question", "total_row")])


def test_a_round_sum_is_refused_until_it_is_settled_either_way(tmp_path):
    text = "Place,2020-07-01\nAsh,1000\nElm,2000\nOak,3000\nYew,700\n"
    assert listed(tmp_path, text)[0].said == [("question", "total_row")]
    for keys, body, parent in (
        ("subtotals: none", "", "N"),
        ("subtotals: Oak", "", "Oak"),
        ("", "Total,6700", "N"),
        ("", "Total,3700", "Oak"),
    ):
        found, parents = listed(tmp_path, text + body, keys)
        assert (parents["Ash"], found.said) == (parent, [])


@pytest.mark.parametrize(
    "body", ["Ash,12,13\nElm,5,6\nOak,7,7\nYew,900,910", "Ash,0,0\nElm,0,0\nOak,0,0\nYew,5,5", "Ash,100,100\nElm,100,100"]
)
def test_a_chance_match_of_tiny_figures_stops_nothing(tmp_path, body):
    found, parents = listed(tmp_path, f"Place,2020-07-01,2021-07-01\n{body}")
    assert (set(parents.values()), found.said) == ({None, "N"}, [])


def test_a_county_with_a_single_place(tmp_path):
    rows = [("Varrow", ASH), ("Varrow", ELM), ("Varrow", line("Cities", "Ash", "Elm")), ("Solo", OAK), ("Solo", line("Cities", "Oak"))]
    found, _ = listed(tmp_path, f"County,Place,{YEARS}\n" + "".join(map(",".join, [*rows, ("Lone", YEW)])), "parent: County")
    assert (sorted(people(found).values()), found.said) == (sorted(LEAVES.values()), [])
    text = f"Place,{YEARS}\n{NORTH}{ASH}{ELM}{line('Solo', 'Oak')}{OAK}{YEW}"
    [issue] = listed(tmp_path, text)[0].issues
    assert (issue.severity, '"Solo" is the sum of Oak' in issue.problem) == ("question", True)
    found, parents = listed(tmp_path, text, "subtotals: Solo")
    assert (people(found), parents["Oak"], parents["Yew"], found.said) == (LEAVES, "Solo", "N", [])


@pytest.mark.parametrize("name", ["Total", "The realm", ""])
def test_two_divisions_of_one_whole_are_refused(tmp_path, name):
    text = (
        f"Place,{YEARS}\n{ASH}{ELM}{OAK}{YEW}{line(name, *FIGURES) * bool(name)}{line('Urban', 'Ash', 'Oak')}{line('Rural', 'Elm', 'Yew')}"
    )
    [issue] = listed(tmp_path, text)[0].issues
    assert (issue.severity, "all would be counted twice" in issue.problem) == ("error", True)


def test_a_census_column_goes_by_what_the_series_showed(tmp_path):
    body = "".join(f"{text.strip()},{count}\n" for text, count in ((NORTH, 3000), (ASH, 2000), (ELM, 1000), (OAK, 3000)))
    found, _ = listed(tmp_path, f"Place,{YEARS},Census 2020\n{body}", "columns: {Census 2020: census_counts}")
    assert (dict(found.rows("census_counts", "area_id, population::int")), found.said) == ({"Ash": 2000, "Elm": 1000, "Oak": 3000}, [])


def test_a_sum_among_areas_that_are_listed_elsewhere(tmp_path):
    files = {
        "postcensal_estimates.csv": f"Place,{YEARS}\n{NORTH}{ASH}{ELM}{OAK}",
        "areas.csv": "area_id,parent_id\nN,\nAsh,N\nElm,N\nOak,N\n",
    }
    found = read(tmp_path, files)
    assert (people(found).keys(), found.said) == ({"Ash", "Elm", "Oak"}, [])
    [issue] = read(tmp_path, {"areas.csv": files["areas.csv"] + "North,N\n"}).issues
    assert (issue.severity, "is listed beside them" in issue.problem) == ("error", True)
    found = read(tmp_path, {"areas.csv": "area_id,parent_id\nN,\nNorth,N\nAsh,North\nElm,North\nOak,N\n"})
    assert (len(people(found)), found.said) == (4, [])


@pytest.mark.parametrize("total", ["Everybody", "All Ethnic Groups"])
def test_categories_that_are_sums_are_known_by_their_figures(tmp_path, total):
    races = [line(total, *FIGURES), ASH, line("Minorities", "Elm", "Oak", "Yew"), ELM, OAK, YEW]
    found = read(tmp_path, {"postcensal_characteristics.csv": f"Place,Race,{YEARS}\n" + "".join(f"a,{race}" for race in races)})
    assert (dict(found.rows("postcensal_characteristics", "race, min(population::int)", "all")), found.said) == (LEAVES, [])


def test_kinds_give_the_levels_and_what_is_not_beneath_the_top_is_left_out(tmp_path):
    text = (
        "Kind,Place,2020-07-01\nState,N,30\nShire,North,20\ntown,Ash,12\ntown,Rest,8\nShire,South,\ntown,Rest,10\nState,M,5\ntown,Oak,5\n"
    )
    found, parents = listed(tmp_path, text, "levels: {Kind: [State, Shire]}")
    assert parents == {"N": None, "North": "N", "South": "N", "Ash": "North", "Rest, North": "North", "Rest, South": "South"}
    assert (people(found), found.said) == ({"Ash": 12, "Rest, North": 8, "Rest, South": 10}, [])
    assert set(found.rows("areas", "level")) == {(None,), ("shire",), ("town",)}
    assert set(listed(tmp_path, text.replace("Ash,12", "Ash,2"), "levels: {Kind: [State, Shire]}")[0].said) == {("error", "total_row")}
    assert listed(tmp_path, text, "levels: {Kind: [State, County]}")[0].said == [("error", "invalid_description")]


def test_a_long_heading_without_figures_is_no_note(tmp_path):
    found, parents = listed(
        tmp_path, "Place,2020-07-01\nNorth,\n  Ash,5\nThe shires of the far south,\n  Elm,7\nSource: us\n", "levels: indent"
    )
    assert (parents["Ash"], parents["Elm"], len(parents), found.said) == ("North", "The shires of the far south", 5, [])


def test_a_date_that_only_the_total_has_is_warned_of(tmp_path):
    [issue] = listed(tmp_path, "Place,2020-07-01,2021-07-01\nAsh,5,\nElm,7,\nTotal,12,13\n")[0].issues
    assert (issue.severity, "no part of it for population, 2021-07-01" in issue.problem) == ("question", True)


def sheets(folder, tops, **files):
    entries = "".join(f"- {{file: {top}.csv, table: postcensal_estimates, top: {top}}}\n" for top in tops)
    texts = {f"{top}.csv": f"Place,{YEARS}\n{body}" for top, body in tops.items()}
    found = read(folder, {"layouts.yml": entries} | texts | {f"{name}.csv": text for name, text in files.items()})
    return found, dict(found.rows("areas", "area_id, parent_id"))


def test_namesakes_under_two_parents_in_two_sheets(tmp_path):
    files = {
        "a.csv": f"Place,{YEARS}\n{NORTH}{ASH}{ELM}{YEW}",
        "b.csv": f"Place,{YEARS}\n{SOUTH}{line('Ash', 'Oak')}{line('Fir', 'Yew')}{line('Box', 'Elm')}",
    }
    found = read(tmp_path, files | {"layouts.yml": "{file: '*.csv', table: postcensal_estimates, top: N}"})
    assert dict(found.rows("areas", "area_id, parent_id")).items() >= {("Ash", "North"), ("Ash, South", "South")}


def test_a_sheet_of_one_area_of_another_is_listed_beneath_it(tmp_path):
    found, parents = sheets(tmp_path, {"North": ASH + ELM, "N": NORTH + OAK})
    assert (parents, found.said) == ({"N": None, "North": "N", "Oak": "N", "Ash": "North", "Elm": "North"}, [])


def test_a_county_that_is_named_like_another_state_is_not_that_state(tmp_path):
    found, parents = sheets(tmp_path, {"Oak": ASH + ELM, "N": OAK + YEW})
    assert (parents, found.said) == ({"Oak": None, "Ash": "Oak", "Elm": "Oak", "N": None, "Oak, N": "N", "Yew": "N"}, [])


def test_the_same_areas_under_two_tops_are_refused_if_one_top_would_lack_them(tmp_path):
    found, _ = sheets(tmp_path, {"M": ASH + ELM + OAK, "N": ASH + ELM + YEW})
    assert (set(found.said), "Ash is listed already, but not beneath N" in found.issues[0].problem) == ({("error", "assumed_area")}, True)


def test_a_namesake_in_the_areas_table_keeps_its_id(tmp_path):
    found, parents = sheets(tmp_path, {"N": ASH + ELM + OAK}, areas="area_id,parent_id\nM,\nAsh,M\n")
    assert (parents["Ash"], parents["Ash, N"], parents["Elm"], found.said) == ("M", "N", "N", [])


def test_what_is_before_every_study_stops_nothing_and_years_choose_rows(tmp_path):
    text = "Date,Place,population\n1950-07,N,9\n1950-07,Old,1\n2020-01,N,7\n2020-01,Ash,1\n2020-07,N,3\n2020-07,Ash,1\n2020-07,Elm,2\n"
    found, parents = listed(tmp_path, text, studies="study_id,method,area_id,start_date,end_date\ns,bench,N,7/2020,2021-07-01\n")
    assert (parents.keys(), found.said) == ({"N", "Ash", "Elm"}, [])
    (tmp_path / "studies.csv").unlink()
    assert ("error", "total_row") in listed(tmp_path, text)[0].said
    found, parents = listed(tmp_path, text.replace("N,7", "N,1"), "years: 2000-2030")
    assert (parents.keys(), found.said) == ({"N", "Ash", "Elm"}, [])


@pytest.mark.parametrize(
    "heading", ["2020-07", "07/2020", "Q3 2020", "mid-2019", "2020/21", "2020-2021", "Males 2020-07", "Population 2020/21"]
)
def test_the_digits_of_a_date_are_never_an_age(tmp_path, heading):
    found = read(tmp_path, {"postcensal_characteristics.csv": f"Place,Race,{heading}\na,white,5\n"})
    assert "age" not in found.connection.sql("from popest_inputs.postcensal_characteristics").columns
    assert heading.lower().endswith(found.rows("postcensal_characteristics", "estimate_date")[0][0].lower())


@pytest.mark.parametrize("heading", ["2020-25", "2020_07", "2020 / 21", "Males 2020.07"])
def test_digits_that_are_joined_to_a_year_are_refused(tmp_path, heading):
    found = read(tmp_path, {"postcensal_characteristics.csv": f"Place,Race,2019-07-01,{heading}\na,white,5,6\n"})
    assert found.said == [("error", "unknown_column")]


@pytest.mark.parametrize(
    ("name", "text", "severity", "key"),
    [
        ("t", "Place,2020-07-01\na,5\nNote: all figures are in thousands.", "question", "scale: 1000 "),
        ("people_in_millions", "Place,2020-07-01\na,5", "question", "scale: 1000000 "),
        ("t", "Place,Unit,2020-07-01\na,Persons (x 1000),5", "error", "scale: Unit"),
        ("t", "Place,Shown in,2020-07-01\na,thousands,5", "error", "scale: Shown in"),
        ("t", "Place,Q3 2020\n,Persons (x 1000)\na,5", "error", "scale: 1000 "),
        ("t", "Place,2020-07-01\na,5\n* Figures in '000", "question", "scale: 1000 "),
        ("t", "Place,Variable,2020-07-01\na,Housing units,5", "error", "measure: housing_units"),
        ("t", "Place,What,2020-07-01\na,Housing units,5", "question", "measure: housing_units"),
        ("t", "Place,2020-07-01\na,5\n* Housing units, not people.", "question", "measure: housing_units"),
        ("t", "Place,UOM,2020-07-01\na,Dwellings,5", "error", "measure: housing_units"),
        ("t", "Place,2020-07-01\na,5\nNote: the figures are housing units.", "question", "measure: housing_units"),
        ("housing_units", "Place,Date,Estimate\na,2020-07-01,5", "question", "measure: housing_units"),
        ("est-HU", "Estimates of housing\nPlace,2020-07-01\na,5", "error", "measure: housing_units"),
        ("t", "Place,2020-07-01\nThousand Oaks,5\nNote: by the housing unit method, to the nearest thousand.", None, ""),
        ("t", 'Place,2020-07-01,Change in units\na,5,"1,000"', None, ""),
        ("housing_model", "Population\nPlace,Unit,2020-07-01\na,Persons,5", None, ""),
    ],
)
def test_units_and_measures_are_asked_about_and_the_advice_works(tmp_path, name, text, severity, key):
    entry = f"- file: {name}.csv\n  table: postcensal_estimates\n"
    found = read(tmp_path, {f"{name}.csv": text, "layouts.yml": entry})
    assert [(issue.severity, issue.check_name, key in issue.remedy) for issue in found.issues] == [
        (severity, "assumed_measure", True)
    ] * bool(key)
    if key:
        found = read(tmp_path, {"layouts.yml": f"{entry}  {key}"})
        expected = 5 if "measure" in key else 5e6 if "millions" in name else 5e3
        column = "housing_units" if "measure" in key else "population"
        assert (found.rows("postcensal_estimates", f"{column}::double"), found.said) == ([(expected,)], [])


def test_a_measure_beneath_the_first_date_is_of_them_all(tmp_path):
    found = read(tmp_path, {"postcensal_estimates.csv": "Geography,Q3 2020,Q4 2020\n,Dwellings,\nAsh,412,418\n"})
    assert (found.rows("postcensal_estimates", "housing_units"), found.said) == ([("412",), ("418",)], [])


TOPS = ("Orrow", "Vessel")


def random_tree(rng, names, depth, days):
    """A name, its figures, and its parts."""
    name = names.pop()
    if depth == 0 or (depth == 1 and name not in TOPS and rng.random() < 0.2):
        size = rng.choice([rng.randrange(200, 2000), rng.randrange(2000, 90000)])
        return name, [size + rng.randrange(size // 20) for _ in days], []
    parts = [random_tree(rng, names, depth - 1, days) for _ in range(rng.randint(2, 4))]
    return name, [sum(each) for each in zip(*(figures for _, figures, _ in parts), strict=True)], parts


def flattened(tree, heads, depth=0):
    name, figures, parts = tree
    below = [row for part in parts for row in flattened(part, heads, depth + 1)]
    own = [(name, figures, depth, not parts)]
    return own + below if heads else below + own


def random_sheet(rng, folder, top):
    """Writes a state's mixed list, in which one place has a namesake in every state. Returns its entry and its leaves."""
    days = [f"{year}-07" for year in range(2015, 2015 + rng.randint(3, 6))]
    names = [
        f"{top[0]}{first}{last}"
        for first in ("ar", "el", "in", "ov", "ul", "ys")
        for last in ["by", "ton", "wick", "ham", "ley", "ford", "den", "holt", "ness"]
    ]
    names += [f"{name} Vale" for name in names]
    tree = random_tree(rng, [*rng.sample(names, len(names)), top], rng.randint(1, 3), days)
    way = rng.choice(["above", "below", "kinds", "spaces", "dots", "format"])
    rows = [row for row in flattened(tree, way != "below") if row[2] or rng.random() < 0.5]
    shared = rng.choice([name for name, _, _, is_leaf in rows if is_leaf])
    rows = [("Marl" if name == shared else name, *rest) for name, *rest in rows]
    form = rng.choice(["xlsx", "xls", "ods"] + ["csv"] * (way != "format"))

    def start(name, depth):
        shown = {"spaces": "  " * depth + name, "dots": "." * depth + name, "format": Indented(name, depth)}.get(way, name)
        return [shown, f"level {depth}"]

    if rng.random() < 0.3:
        body = [[*start(name, depth), day, figures[at]] for at, day in enumerate(days) for name, figures, depth, _ in rows]
        table = [["Place", "Tier", "Date", "Population"], *body]
    else:
        table = [["Place", "Tier", *days], *([*start(name, depth), *figures] for name, figures, depth, _ in rows)]
    if form == "csv":
        text = io.StringIO()
        csv.writer(text).writerows(table)
        (folder / f"{top}.csv").write_text(text.getvalue())
    else:
        write_book(folder / f"{top}.{form}", Data=table)
    kinds = f"levels: {{Tier: [{', '.join(f'level {depth}' for depth in sorted({row[2] for row in rows}))}]}}"
    keys = {"above": "", "below": "", "kinds": kinds}.get(way, "levels: indent" if len({row[2] for row in rows}) > 1 else "")
    leaves = {(name, day): people for name, figures, _, is_leaf in rows if is_leaf for day, people in zip(days, figures, strict=True)}
    return f"- {{file: {top}.{form}, table: postcensal_estimates, top: {top}, {keys}}}\n", leaves


def counts_each_once(seed, folder):
    """Whether the sheets were read. If they were not, a sum must have been refused."""
    rng = random.Random(seed)
    folder.mkdir()
    entries, leaves = zip(*(random_sheet(rng, folder, top) for top in TOPS), strict=True)
    found = read(folder, {"layouts.yml": "".join(entries)})
    if found.issues:
        assert ("error", "total_row") in found.said, (seed, found.issues)
        return False
    expected = {
        (f"Marl, {top}" if name == "Marl" else name, day): people
        for top, own in zip(TOPS, leaves, strict=True)
        for (name, day), people in own.items()
    }
    rows = found.rows("postcensal_estimates", "area_id, estimate_date, population::int")
    assert sorted(((area, day), people) for area, day, people in rows) == sorted(expected.items()), seed
    parents = dict(found.rows("areas", "area_id, parent_id"))
    for area, _ in expected:
        top = area
        while parents[top]:
            top = parents[top]
        assert top[0] == area.removeprefix("Marl, ")[0], seed
    return True


def test_random_mixed_lists_of_two_states_count_everybody_once(tmp_path):
    assert sum(counts_each_once(seed, tmp_path / str(seed)) for seed in range(40)) >= 38


@pytest.mark.parametrize("dates", [1, 3])
def test_a_long_list_without_sums_keeps_every_place(tmp_path, dates):
    rng = random.Random(dates)
    sizes = [int(rng.lognormvariate(6.5, 1.6)) for _ in range(1500)]
    body = "".join(
        f"Place {at}x,{','.join(str(size + rng.randrange(size // 30 + 2)) for _ in range(dates))}\n" for at, size in enumerate(sizes)
    )
    found, parents = listed(tmp_path, f"Place,{YEARS[: 11 * dates - 1]}\n{body}")
    assert (len(people(found)), set(parents.values()), "error" in dict(found.said)) == (1500, {None, "N"}, False)
