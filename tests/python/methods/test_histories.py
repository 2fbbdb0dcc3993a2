"""Generated histories over all the methods, against the reference; and the things that must not matter."""

import copy
import os
import random
from collections import Counter, defaultdict
from datetime import date, timedelta

import pytest
from harness import C2010, C2020, Inputs
from histories import DATE_COLUMNS, GQ, HH, YEARLY, History
from housing_histories import HousingHistory, RatedHistory
from reference_cohorts import ages_on
from reference_controls import TOTAL, Controlled
from reference_methods import Study

from popest.project import methods

SEED = int(os.environ.get("HISTORY_SEED", "1"))
EACH = 30


def draw_controls(study, rng):
    """Some areas' figures from a state of affairs near the estimates, so that the user's controls agree with one another."""
    history, drawn = study.history, {}
    for day in rng.sample(sorted(study.estimates), min(3, len(study.estimates))):
        if day in history.censuses[1:-1] or (history.with_cells and rng.random() < 0.5):
            continue
        before = Controlled(study, day, {}).figures
        parts = (HH, GQ) if (study.leaves[0], GQ) in before else (TOTAL,)
        is_held = day > study.end or history.method == "alaska_dolwd"
        near = {key: round(value * (1 if is_held and key[1] == GQ else rng.uniform(0.9, 1.1))) for key, value in before.items()}
        areas = [study.top, *history.counties_with_places, *history.untouched]
        areas = [study.top] if history.method == "puerto_rico" else [area for area in areas if rng.random() < 0.4]
        kinds = [[TOTAL], [TOTAL], [HH], [GQ], [HH, GQ]] if len(parts) == 2 and history.method != "alaska_dolwd" else [[TOTAL]]
        drawn[day] = {
            (area, measure): sum(near[leaf, part] for leaf in study.under(area) for part in parts if measure in (part, TOTAL))
            for area in areas
            for measure in rng.choice(kinds)
        }
    return drawn


def with_controls(history, controls):
    """They are drawn on the closing boundaries, and say so."""
    history = copy.deepcopy(history)
    for day, given in controls.items():
        for (area, measure), value in given.items():
            history.add("control_totals", area, day, boundaries_date=history.spans[-1][1], **{measure: value})
    return history


def is_refused(study, day, given):
    return study.history.method != "puerto_rico" and Controlled(study, day, given).missed


class Case:
    """A history with the controls that can hold, its `expected` figures, and the `refusals` that cannot."""

    def __init__(self, name, method, with_cells=False):
        rng = random.Random(f"{SEED} {name}")
        housed = {"arizona_oeo": HousingHistory, "housing_unit": RatedHistory}.get(method)
        bare = housed(name, rng.random()) if housed else History(name, method, rng.random(), with_cells)
        self.controls, self.refusals = {}, {}
        for number in range(len(bare.spans)):
            study = Study(bare, number)
            for day, given in sorted(draw_controls(study, rng).items()):
                if method in YEARLY:  # whose earlier controls move the later years
                    study = Study(with_controls(bare, self.controls), number)
                (self.refusals if is_refused(study, day, given) else self.controls)[day] = given
        self.bare, self.history = bare, with_controls(bare, self.controls)
        self.studies = [Study(self.history, number) for number in range(len(bare.spans))]
        self.expected = {
            (study.id, leaf, day, measure): value
            for study in self.studies
            for day in list(study.estimates)
            for (leaf, measure), value in Controlled(study, day, self.controls.get(day, {})).figures.items()
            if not (method == "alaska_dolwd" and measure == HH)
        }


def generate():
    kinds = [(method, False) for method in methods() if method not in YEARLY[1:]] + [("census_bureau", True)]
    kinds += [(method, False) for method in ("arizona_oeo", "arizona_oeo", *YEARLY)]
    return [Case(f"h{place}.{number}", *kind) for place, kind in enumerate(kinds) for number in range(EACH)]


def packed(tables_of_each):
    inputs = Inputs()
    for tables in tables_of_each:
        for table, rows in tables.items():
            inputs.tables[table] += rows
    inputs.tables = {table: rows for table, rows in inputs.tables.items() if rows}
    return inputs


def dated(table, row):
    return row.get("effective_date") or row.get("rate_date") or row.get(DATE_COLUMNS.get(table.split("_")[0], "estimate_date"))


def renamed(case, rng):
    """A leaf has another code up to a day in or after its studies, in every table. `areas` lists only the later."""
    history = case.history
    area, day = rng.choice(history.first_leaves), history.spans[0][0] + timedelta(rng.randrange(1, 9000))
    day = min([day] + [effective - timedelta(1) for effective, source, shares in history.events if area in (source, *shares)])
    tables = copy.deepcopy(history.tables)
    for table, rows in tables.items():
        for row in rows:
            for column in [name for name, value in row.items() if value == area and (dated(table, row) or date.max) < day]:
                row[column] = f"{area} as it was"
    tables["area_changes"].append({"effective_date": day, "from_area_id": f"{area} as it was", "to_area_id": area})
    return tables


def changed_later(case, rng):
    """After the last study, a leaf founds a new town, gives a share to a neighbour, or joins one."""
    history, tables = case.history, copy.deepcopy(case.history.tables)
    source, neighbour = rng.sample([*history.live(date.max), f"{history.name}-new"], 2)
    source, neighbour = (neighbour, source) if source.endswith("new") else (source, neighbour)
    if neighbour.endswith("new"):
        tables["areas"].append({"area_id": neighbour, "parent_id": history.parents[source]})
    for target, share in rng.choice([{source: 0.7, neighbour: 0.3}, {neighbour: 1}]).items():
        tables["area_changes"].append({"effective_date": date(2025, 1, 1), "from_area_id": source, "to_area_id": target, "share": share})
    return tables


def controlled_to_itself(case, rng):
    """On each date, one more area is controlled to the population that it has anyway.

    Where totals and components already have to be reconciled, one more total can change how they are divided.
    docs/reference/rounding.md gives that limit, and such dates are left out.
    """
    history, controls = case.history, {}
    for study in case.studies:
        for day in set(study.estimates) - set(history.censuses[1:-1]):
            given = case.controls.get(day, {})
            if history.method != "puerto_rico" and Controlled(study, day, given).is_mixed():
                continue
            areas = [study.top] + (history.counties_with_places + history.untouched) * (history.method != "puerto_rico")
            if areas := sorted(set(areas) - {area for area, _ in given}):
                area = rng.choice(areas)
                controls[day] = {(area, TOTAL): f"{sum(case.expected[study.id, leaf, day, TOTAL] for leaf in study.under(area)):.9f}"}
    return with_controls(history, controls).tables


QUICKER = {"raking_max_rounds": 200}  # some tables are too sparse to rake, and would take all 1,000 before they fall back
VARIANTS = {variant.__name__: variant for variant in (renamed, changed_later, controlled_to_itself)}


def relabelled(tables, label):
    """The same rows under ids of their own, so that one build can hold them beside the first."""
    return {
        table: [{name: f"{label}:{value}" if name.endswith("_id") and value else value for name, value in row.items()} for row in rows]
        for table, rows in tables.items()
    }


@pytest.fixture(scope="module")
def cases():
    return generate()


@pytest.fixture(scope="module")
def built(new_project, cases):
    return new_project().build(packed(case.history.tables for case in cases), **QUICKER)


@pytest.fixture(scope="module")
def varied(new_project, cases):
    """A third of the histories as they are, and each in one variant, with all the rows shuffled."""
    rng = random.Random(SEED)
    variants = [relabelled(VARIANTS[label](case, rng), label) for label in VARIANTS for case in chosen(cases, label)]
    inputs = packed([case.history.tables for case in cases[::3]] + variants)
    inputs.tables = {table: rng.sample(rows, len(rows)) for table, rows in inputs.tables.items()}
    return new_project().build(inputs, **QUICKER)


def chosen(cases, label):
    return cases[list(VARIANTS).index(label) :: len(VARIANTS)]


def leaf_figures(project, label=None):
    """The unrounded figures of the leaves, for the histories as they are or for one variant."""
    rows = project.rows(
        "select study_id, area_id, estimate_date, measure, value from marts.estimate_steps "
        "join marts.dim_areas using (study_id, area_id) where step = 'unrounded' and is_leaf and measure in (?, ?, ?)",
        *(TOTAL, HH, GQ),
    )
    figures = defaultdict(dict)
    for study, area, *rest, value in rows:
        if study.rpartition(":")[0] == (label or ""):
            study, area = (name.rpartition(":")[2].removesuffix(" as it was") for name in (study, area))
            figures[study.partition("/")[0]][study, area, *rest] = value
    return figures


def differing(cases, figures):
    """The first difference in each history. An area that is renamed after its study may go by either code."""
    found = {}
    for case in cases:
        actual, history = {}, case.history
        for (study_id, area, *rest), value in figures[history.name].items():
            study = case.studies[int(study_id[-1])]
            for effective, source, shares in reversed(history.events):
                area = source if effective > study.end and list(shares) == [area] and area not in study.leaves else area
            actual[study_id, area, *rest] = value
        for key in sorted(actual.keys() | case.expected.keys()):
            if actual.get(key) != pytest.approx(case.expected.get(key), rel=1e-8, abs=1e-6):
                found.setdefault(history.name, (history.method, key, actual.get(key), case.expected.get(key)))
    return found


def test_the_histories_mix_what_they_should(cases):
    studies = [study for case in cases for study in case.studies]
    assert len(studies) >= 300
    assert min(Counter(study.history.method for study in studies)[method] for method in methods()) >= EACH
    layered = [given for case in cases for given in case.controls.values() if len({area for area, _ in given}) > 1]
    mixed = {
        "changes within a study": sum(any(s.start < day <= s.end for day, *_ in s.history.events) for s in studies),
        "changes after a study": sum(any(day > s.end for day, *_ in s.history.events) for s in studies),
        "two decades": sum(s.has_later for s in studies),
        "adjustments": sum(bool(s.history.tables.get("census_adjustments")) for s in studies),
        "empty areas": sum(any(s.history.sizes[leaf] == 0 for leaf in s.leaves) for s in studies),
        "tiny areas": sum(any(s.history.sizes[leaf] == 2 for leaf in s.leaves) for s in studies),
        "layered controls": len(layered),
        "controls carried forward": sum(
            len(given) for case in cases if case.history.method == "arizona_oeo" for day, given in case.controls.items() if day.year < 2023
        ),
        "totals beside components": sum(TOTAL in (kinds := {measure for _, measure in given}) and len(kinds) > 1 for given in layered),
    }
    assert min(mixed.values()) >= 50, mixed


def test_the_yearly_histories_have_every_event(cases):
    histories = [case.history for case in cases if case.history.method == "arizona_oeo"]
    rows = {table: [row for history in histories for row in history.tables.get(table, [])] for table in histories[0].tables}
    events = {
        "special censuses": sum(row.get("kind") == "special" for row in rows["census_counts"]),
        "special censuses of parents": sum(
            row.get("kind") == "special" and row["area_id"] not in history.first_leaves
            for history in histories
            for row in history.tables["census_counts"]
        ),
        "dormitories": sum(row.get("housing_units") == 100 for row in rows["census_counts"]),
        "tracts": sum(row["level"] == "tract" for row in rows["areas"]),
        "holds that end": sum(bool(row["until_date"]) for row in rows["area_overrides"]),
        "annexed prisons": sum(len(history.beyond_facilities) for history in histories),
        "prisons in three areas": sum(len({row["area_id"] for row in history.tables["facility_counts"]}) > 2 for history in histories),
        "Aprils": sum(history.month == 4 for history in histories),
        "Januaries": sum(history.month == 1 for history in histories),
    }
    assert min(events.values()) >= 8, events


def test_each_cause_in_the_ledger_matches_the_reference(built, cases):
    causes = ("housing", "annexation", "correction", "special_census", "facilities", "facility_move", "occupancy", "household_size")
    actual = built.lookup(
        "select study_id, area_id, estimate_date, cause, population_change from marts.components_of_change "
        "where is_leaf and method in ('arizona_oeo', 'housing_unit') and abs(population_change) > 1e-4 and cause in ?",
        causes,
    )
    expected = {
        (study.id, leaf, day, cause): value
        for case in cases
        for study in case.studies
        if case.history.method in ("arizona_oeo", "housing_unit")
        for (leaf, day), changes in study.years.causes.items()
        for cause, value in changes.items()
        if abs(value) > 1e-4
    }
    assert {key[-1] for key in expected} == set(causes)
    assert actual == pytest.approx(expected, abs=1e-5)


def test_ages_by_cohort_match_the_reference(built, cases):
    actual = built.lookup(
        "select study_id, area_id, estimate_date, sex, age, population_unrounded from marts.population_by_characteristic "
        "where is_leaf and study_id in (select study_id from marts.dim_studies where method = 'components')"
    )
    expected, cells = {}, [(sex, age) for sex in ("female", "male") for age in range(0, 65, 5)]
    for case, study in ((case, case.studies[0]) for case in cases if case.history.tables["studies"][0].get("ages")):
        counts = {cell: study.read("census_characteristics", TOTAL, sex=cell[0], age=cell[1]) for cell in cells}
        for leaf in study.leaves:
            censuses = [
                [{cell: sum(counts[cell][day][each] for each in study.under(area)) for cell in cells} for day in (C2010, C2020)]
                for area in case.history.above(leaf)
            ]
            for day in list(study.estimates):
                ages = ages_on(censuses, (day - C2020).days / 3652, case.expected[study.id, leaf, day, TOTAL])
                expected |= {(study.id, leaf, day, *cell): people for cell, people in ages.items()}
    assert len({key[0] for key in expected}) >= 5
    assert actual == pytest.approx(expected, rel=1e-8, abs=1e-6)


def test_every_leaf_matches_the_reference(built, cases):
    assert differing(cases, leaf_figures(built)) == {}


def test_every_control_holds_in_whole_people(built, cases):
    figures = built.lookup(f"select study_id, area_id, estimate_date, [{TOTAL}, {HH}, {GQ}] from marts.population_estimates")
    controls = {
        (study.id, area, day, measure): value
        for case in cases
        for study in case.studies
        for day, given in case.controls.items()
        for (area, measure), value in given.items()
        if day in study.estimates
    }
    assert len(controls) > 1000
    assert {key: figures[key[:3]][(TOTAL, HH, GQ).index(key[3])] for key in controls} == controls


def test_rounding_moves_no_leaf_by_more_than_its_two_components(built):
    assert built.one("select max(abs(population - population_unrounded)) from marts.population_estimates where is_leaf") < 2


@pytest.mark.parametrize("label", VARIANTS)
@pytest.mark.slow
def test_what_must_not_matter(varied, cases, label):
    assert differing(chosen(cases, label), leaf_figures(varied, label)) == {}


@pytest.mark.slow
def test_neither_the_order_of_rows_nor_an_unrelated_study_moves_a_whole_figure(built, varied, cases):
    studies = [study.id for case in cases[::3] for study in case.studies]
    for mart, columns in (("estimates", f"population, {HH}, {GQ}"), ("by_characteristic", "sex, age, residence, population")):
        query = f"select study_id, area_id, estimate_date, {columns} from marts.population_{mart} where study_id in ? order by all"
        assert varied.rows(query, studies) == built.rows(query, studies) != []


def test_controls_that_cannot_all_hold_are_refused_and_no_others(new_project, cases):
    faulty = [case for case in cases if case.refusals]
    histories, expected = [with_controls(case.history, case.refusals) for case in faulty], set()
    project = new_project().build(packed(history.tables for history in histories), check=False, **QUICKER)
    for case, history in zip(faulty, histories, strict=True):
        given = case.controls | case.refusals
        for study in (Study(history, number) for number in range(len(history.spans))):
            expected |= {(study.id, day) for day in list(study.estimates) if is_refused(study, day, given.get(day, {}))}
    assert len(expected) >= 5
    assert set(project.rows("select study_id, issue_date from marts.input_issues where severity = 'error'")) == expected
