"""An office's cycle in three builds, each from the exports before it, against the reference's one pass through the decade."""

import copy
import os
import random
import shutil
from collections import Counter
from datetime import date, timedelta
from itertools import count, islice

import pytest
import reference as ref
from harness import C2010, C2020, Inputs, july
from histories import DATE_COLUMNS, GQ, HH
from housing_histories import Decade
from reference_methods import Study, close

pytestmark = pytest.mark.slow

SEED = int(os.environ.get("HISTORY_SEED", "1"))
UNITS, NEXT_END, NEXT_MOVE = "housing_units", july(2022), date(2021, 3, 1)
# An export is in whole people. Each component of a leaf is up to one off, and up to three leaves may then merge.
ROUNDING = 3


def decade(number):
    rng = random.Random(f"{SEED} cycle {number}")
    return Decade(f"c{number}", rng.random()), rng


class Office:
    """A decade with its challenges and state controls, the census that closes it, and a move in the next."""

    def __init__(self, number, add_news=lambda *_: None):
        history, rng = decade(number)
        self.history = history
        bare = Study(history, 0)
        for day in rng.sample(history.days[:-1], 3):
            for area in rng.sample([history.top, *history.untouched[:1]], 1):
                people = sum(bare.years.figures[day][leaf, "population"] for leaf in bare.under(area))
                history.add("control_totals", area, day, population=round(people * rng.uniform(0.99, 1.01)))
        self.news = add_news(history, Study(history, 0), rng)
        self.study = Study(history, 0)
        self.years, self.leaves = self.study.years, self.study.leaves
        self.counts = {
            (leaf, measure): int(round(self.years.figures[C2020][leaf, measure] * rng.uniform(0.95, 1.05), -1))
            for leaf in self.leaves
            for measure in (HH, GQ)
        }
        self.closure = rng.choice(["das_gupta", "additive", "linear_ratio"])
        self.move = rng.sample(self.leaves, 2) if len(self.leaves) > 1 else None

    def known_by(self, day):
        """The rows that the office has by a day."""
        tables = {}
        for table, rows in self.history.tables.items():
            columns = ("first_applied_date", "effective_date", DATE_COLUMNS.get(table.split("_")[0], "estimate_date"))
            tables[table] = [row for row in copy.deepcopy(rows) if next(filter(None, map(row.get, columns)), day) <= day]
        tables["studies"][0]["end_date"] = day
        return tables | {"areas": self.history.areas(day)}

    def at_the_census(self):
        name, top, tables = self.history.name, self.history.top, self.known_by(C2020)
        tables = {table: tables.get(table, []) for table in ("areas", "area_changes", "census_counts", "census_adjustments")}
        closed = {"method": "census_bureau", "start_date": C2010, "end_date": C2020, "closure": self.closure}
        following = {"method": "arizona_oeo", "start_date": C2020, "end_date": NEXT_END, "housing_weight": 1}
        tables["studies"] = [
            {"study_id": f"{name}/{study}", "area_id": top} | row for study, row in (("closed", closed), ("next", following))
        ]
        tables["housing_changes"] = [
            {"area_id": leaf, "change_date": july(2021), "kind": "completion", "units": 10} for leaf in self.leaves
        ]
        for leaf in self.leaves:
            counts = {measure: self.counts[leaf, measure] for measure in (HH, GQ)}
            tables["census_counts"].append({"area_id": leaf, "census_date": C2020, UNITS: counts[HH] // 2} | counts)
        for target, share in zip(self.move or (), (0.8, 0.2), strict=False):
            tables["area_changes"].append({"effective_date": NEXT_MOVE, "from_area_id": self.move[0], "to_area_id": target, "share": share})
        return tables

    def closed(self):
        """Each figure is given the corrections that came later, and is closed. The state's own series controls its leaves."""
        figures, years = {}, self.years
        for measure in (HH, GQ):
            series = {
                leaf: {
                    day: year[leaf, measure] + years.base(measure, leaf, C2020) - years.base(measure, leaf, day)
                    for day, year in years.figures.items()
                }
                for leaf in self.leaves
            }
            opening = {leaf: years.read("census_counts", measure)[C2010][leaf] for leaf in self.leaves}
            for row in self.known_by(C2020).get("census_adjustments", []):
                for leaf, change in self.study.carry({row["area_id"]: row[measure]}, C2010).items():
                    opening[leaf] += change

            def closed(leaves, day, series=series, opening=opening, measure=measure):
                q, q0, q1 = (sum(series[leaf][when] for leaf in leaves) for when in (day, C2010, C2020))
                p0, p1 = sum(map(opening.get, leaves)), sum(self.counts[leaf, measure] for leaf in leaves)
                return close(self.closure, q, ref.share(day, C2010, C2020), p0, q0, p1, q1)

            for day in years.figures:
                scaled = ref.scaled({leaf: closed([leaf], day) for leaf in self.leaves}, closed(self.leaves, day))
                figures |= {(leaf, day, measure): value for leaf, value in scaled.items()}
        return figures

    def moved(self, figures):
        """Figures by leaf, on the boundaries of the next decade."""
        if not self.move:
            return figures
        source, target = self.move
        return figures | {source: figures[source] * 0.8, target: figures[target] + figures[source] * 0.2}


@pytest.fixture(scope="module")
def offices():
    return [Office(number) for number in range(40)]


def chain(offices, steps, new_project, popest):
    """Each build's folder has every export so far, in a folder named after the table."""
    projects = []
    for tables_of in steps:
        inputs, project = Inputs(), new_project()
        for office in offices:
            for table, rows in tables_of(office).items():
                for row in rows:
                    inputs.tables[table].append(row)
        folder = inputs.write(project.folder / "inputs")
        for number, earlier in enumerate(projects):
            (folder / "postcensal_estimates").mkdir(exist_ok=True)
            shutil.copy(earlier.folder / "exports" / "population_estimates.csv", folder / "postcensal_estimates" / f"part {number}.csv")
        popest(project, "build", folder)
        if len(projects) < len(steps) - 1:
            popest(project, "export")
        projects.append(project)
    return projects


@pytest.fixture(scope="module")
def builds(offices, new_project, popest):
    steps = (lambda office: office.known_by(office.history.cut), lambda office: office.known_by(C2020), Office.at_the_census)
    return chain(offices, steps, new_project, popest)


def one_pass(office):
    return {
        (leaf, day, measure): year[leaf, measure]
        for day, year in office.years.figures.items()
        for leaf in office.leaves
        for measure in (HH, GQ)
        if day > office.history.cut
    }


def leaf_figures(project, study):
    query = (
        "select area_id, estimate_date, measure, value from marts.estimate_steps join marts.dim_areas using (study_id, area_id) "
        "where step = 'unrounded' and is_leaf and measure in (?, ?) and study_id like ?"
    )
    return project.lookup(query, HH, GQ, f"%/{study}")


def test_the_decades_have_events_on_both_sides_of_the_cut(offices):
    for table, column in (
        ("area_changes", "effective_date"),
        ("annexations", "effective_date"),
        ("census_adjustments", "first_applied_date"),
        ("census_counts", "census_date"),
        ("control_totals", "estimate_date"),
    ):
        sides = [
            row[column] > office.history.cut
            for office in offices
            for row in office.history.tables.get(table, [])
            if row[column] not in (None, C2010)
        ]
        assert min(sides.count(True), sides.count(False)) >= 5, table


def test_the_rest_of_the_decade_from_an_export_equals_one_pass(offices, builds):
    expected = {key: value for office in offices for key, value in one_pass(office).items()}
    assert leaf_figures(builds[1], "0") == pytest.approx(expected, abs=ROUNDING)


def test_the_closure_of_both_exports_equals_that_of_one_pass(offices, builds):
    expected = {key: value for office in offices for key, value in office.closed().items()}
    assert leaf_figures(builds[2], "closed") == pytest.approx(expected, abs=ROUNDING)


def test_the_next_decade_starts_from_its_own_census(offices, builds):
    actual = leaf_figures(builds[2], "next")
    for office in offices:
        for leaf, people in office.moved({leaf: office.counts[leaf, HH] for leaf in office.leaves}).items():
            assert [actual[leaf, day, HH] for day in (C2020, july(2020), NEXT_END)] == pytest.approx([people, people, people + 20])


def test_the_linked_series_loses_nobody(offices, builds):
    linked = builds[2].lookup("select area_id, estimate_date, population from marts.linked_estimates")
    for office in offices:
        name, top = office.history.name, office.history.top
        studies = builds[2].estimates(f"{name}/closed") | builds[2].estimates(f"{name}/next")
        for day in {day for _, day in studies}:
            leaves = {leaf: studies[leaf, day] for leaf in office.leaves}
            assert sum(linked[leaf, day] for leaf in leaves) == linked[top, day] == studies[top, day]
            assert {leaf: linked[leaf, day] for leaf in leaves} == pytest.approx(office.moved(leaves) if day < C2020 else leaves, abs=1)
    assert builds[2].rows("from marts.linked_estimates where base_change != 0") == []


def test_nothing_had_to_be_assumed(builds):
    query = "select check_name from marts.input_issues where check_name in ('assumed_correction', 'assumed_start') or cause = 'not_linked'"
    assert [project.rows(query) for project in builds] == [[]] * 3


def reports_at_the_cut(history):
    return [row for row in history.tables["facility_counts"][1:] if row["report_date"] == history.cut and not history.beyond_facilities]


def add_news(history, study, rng):
    """A row of the year up to the cut, which the office learns of only after that year's export. Returns its table and the row."""
    leaves, day = history.large(history.untouched), history.cut - timedelta(rng.randrange(1, 300))
    reports = reports_at_the_cut(history)
    table = rng.choice(["housing_changes", "control_totals", "annexations"] * 2 + ["facility_counts"] * 6 * len(reports))
    controlled = {row["area_id"] for row in history.tables["control_totals"] if row["estimate_date"] == history.cut}
    if table == "facility_counts":
        return table, reports[0]
    if table == "annexations" and leaves[1:]:
        history.add(table, effective_date=day, from_area_id=leaves[0], to_area_id=leaves[1], housing_units=17, **{HH: 60})
    elif table == "control_totals" and leaves and leaves[-1] not in controlled and len(study.leaves) > 1:
        history.add(table, leaves[-1], history.cut, population=round(study.years.figures[history.cut][leaves[-1], "population"] + 150))
    else:
        history.add(table := "housing_changes", rng.choice(history.large(history.live(day))), day, kind="completion", units=40)
    return table, history.tables[table][-1]


def test_news_that_comes_a_year_late_is_taken_in_or_asked_about(new_project, popest):
    def before_the_news(office):
        tables, (table, row) = office.known_by(office.history.cut), office.news
        tables[table].remove(row)
        return tables

    with_prisons = (number for number in count(160) if reports_at_the_cut(decade(number)[0]))  # few have one
    offices = [Office(number, add_news) for number in (*range(100, 160), *islice(with_prisons, 20))]
    project = chain(offices, (before_the_news, lambda office: office.known_by(C2020)), new_project, popest)[1]
    actual, outcomes = leaf_figures(project, "0"), Counter()
    asked = {study for (study,) in project.rows("select study_id from marts.input_issues where check_name = 'assumed_start'")}
    for office in offices:
        is_right = {key: actual[key] for key in one_pass(office)} == pytest.approx(one_pass(office), abs=ROUNDING)
        outcomes[office.news[0], "asked" if office.study.id in asked else "right" if is_right else f"wrong: {office.study.id}"] += 1
    print(sorted(outcomes.items()))
    assert [key for key in outcomes if "wrong" in key[1]] == []
    assert min(outcomes[table, "right"] for table in ("housing_changes", "control_totals")) >= 5
    assert min(outcomes[table, "asked"] + outcomes[table, "right"] for table in ("annexations", "facility_counts")) >= 5
