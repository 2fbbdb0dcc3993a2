"""popest installed with `dbt deps` in another project: the marts from its models, and the macros on its tables."""

import json
import math
import re
import shutil
from collections import Counter, defaultdict
from datetime import date

import numpy as np
import pytest
from consumer_data import CLOSURES, FITTED, TABLES, TREES, write, write_data, write_tables
from harness import BIN, ROOT, Project, close_to, run

pytestmark = pytest.mark.slow


def dbt(project, *arguments, **options):
    return run(BIN / "dbt", *arguments, "--no-use-colors", cwd=project.folder, **options).stdout


@pytest.fixture(scope="module")
def consumer(tmp_path_factory, repository):
    project = Project(shutil.copytree(ROOT / "tests" / "consumer", tmp_path_factory.mktemp("consumer") / "project"))
    folder = project.folder
    (folder / "packages.yml").write_text(f"packages:\n  - git: {repository.as_uri()}\n    revision: main\n    warn-unpinned: false\n")
    write_data(folder)
    dbt(project, "deps")
    project.output = dbt(project, "build")
    return project


@pytest.fixture
def scratch(consumer, tmp_path):
    return Project(shutil.copytree(consumer.folder, tmp_path / "project", ignore=shutil.ignore_patterns("target")))


def test_the_marts_come_from_the_consumers_models_with_no_example_rows_or_clashes(consumer):
    assert consumer.lookup(
        "select study_id, area_id, population from analytics_popest_marts.population_estimates where estimate_date = ?",
        date(2005, 4, 1),
    ) == {("ours", "county"): 2640, ("ours", "north"): 1320, ("ours", "south"): 1320}
    assert consumer.one("select count(distinct study_id) from analytics_popest_marts.estimate_steps") == 1
    assert consumer.one("select count(*) from analytics.population_estimates") == 4
    assert consumer.one("select count(*) from information_schema.tables where table_schema like '%example'") == 0
    assert "WARNING" not in consumer.output
    assert "doc.popest.__overview__" not in (consumer.folder / "target" / "manifest.json").read_text()


def test_the_commands_read_the_consumers_marts(consumer, popest, tmp_path):
    assert "1,320" in popest(consumer, "explain", "north", "2005-04-01").stdout
    for command in (["export", "--out"], ["report", "--out"], ["release"]):
        popest(consumer, *command, tmp_path / command[0])
    assert re.search(r": 0 of \d+ figures", popest(consumer, "compare", "ours", tmp_path / "release").stdout)
    record = json.loads((tmp_path / "release" / "popest-release.json").read_text())
    assert record["input_tables"].keys() == {"areas", "studies", "census_counts", "postcensal_estimates"}


def test_a_warehouse_table_is_accounted_for_with_the_columns_that_popest_does_not_know(consumer):
    query = "select rows_read, rows_used, columns_left_out from analytics_popest_marts.input_usage where source = 'areas'"
    assert consumer.one(query) == (3, 3, "owner?s_note")


def test_closures_and_fallbacks(consumer):
    assert consumer.lookup("select name, value from analytics.closures") == close_to({at: case[7] for at, case in enumerate(CLOSURES)})
    assert consumer.lookup("select name, rule from analytics.closures") == {at: case[8] for at, case in enumerate(CLOSURES)}


def test_expressions(consumer):
    actual = list(map(float, consumer.one("select * exclude (unknown) from analytics.expressions")))
    assert actual == close_to([125, 60 / 366, 3.5, 1100, 1050, 1000, 3, 3, 205, 210])
    assert consumer.one("select unknown from analytics.expressions") is None


def test_largest_remainder(consumer):
    # Quotas of 4.7, 1.6, 1.58, 1.2, 0.61 and 0.31 leave three seats, for the remainders 0.7, 0.61 and 0.6.
    assert consumer.lookup("select election, list(rounded order by party) from analytics.seats group by 1") == {
        "hare": [5, 2, 1, 1, 1, 0],
        "tie": [2, 1, 1],
    }


def test_benching_down_a_hierarchy(consumer):
    figures = consumer.lookup("select tree, node, [unrounded, rounded] from analytics.benched")
    assert [figures["worked", node] for node in (3, 4, 5, 6)] == list(map(close_to, ([70 / 3, 23], [140 / 3, 47], [7.5, 8], [22.5, 22])))
    assert figures["empty", 1] == [None, None]


def test_on_random_hierarchies_the_top_control_is_met_and_every_controlled_sum_is_a_floor_or_ceiling(consumer):
    parents = {(tree, node): parent for tree, node, parent, *_ in TREES}
    controls = {(tree, node): control for tree, node, *_, control in TREES if control and tree.startswith("random")}
    sums = defaultdict(lambda: np.zeros(2))
    for tree, node, *pair in consumer.rows("select tree, node, unrounded, rounded from analytics.benched where tree like 'random%'"):
        assert abs(pair[0] - pair[1]) < 1
        while node is not None:
            sums[tree, node] += pair
            node = parents[tree, node]
    for (tree, node), control in controls.items():
        assert abs(sums[tree, node][0] - sums[tree, node][1]) < 1
        if node == 0:
            assert list(sums[tree, node]) == close_to([control, math.floor(control + 0.5)])


def matrices(project, model, column):
    tables = {name: np.full(seed.shape, np.nan) for name, (seed, _) in TABLES.items()}
    for study, county, race, value in project.rows(f"select study, county, race, {column} from analytics.{model}"):
        tables[study][int(county[1:]), int(race[1:])] = value
    return tables


def test_raking_agrees_with_ipfn_and_records_its_fit(consumer):
    for name, table in matrices(consumer, "raked", "raked").items():
        np.testing.assert_allclose(table, FITTED[name], rtol=1e-6, err_msg=name)
    assert consumer.one("select count(distinct study), max(gap) <= 1e-9, max(rounds) > 5 from analytics.raked") == (
        len(TABLES),
        True,
        True,
    )


@pytest.mark.parametrize("model", ["rounded", "controlled"])
def test_two_way_rounding_keeps_both_margins_with_floors_and_ceilings(consumer, model):
    unrounded = matrices(consumer, model, "unrounded")
    for name, table in matrices(consumer, model, "rounded").items():
        whole = TABLES[name][1]
        assert (table.sum(0) == whole.sum(0)).all() and (table.sum(1) == whole.sum(1)).all(), name
        assert ((table == np.floor(unrounded[name])) | (table == np.ceil(unrounded[name]))).all(), name
        assert (table[TABLES[name][0] == 0] == 0).all(), name
    assert min(Counter(name.rsplit(" ", 1)[0] for name in TABLES if name[-1].isdigit() and "ring" not in name).values()) >= 100


def test_the_result_is_the_same_for_any_row_order_thread_count_and_neighbouring_tables(consumer, scratch):
    kept = dict(list(TABLES.items())[40:])
    write_tables(scratch.folder, kept, {name: FITTED[name] for name in kept}, order=2)
    dbt(scratch, "run", "--select", "rounded", "controlled", env={"THREADS": "1"})
    for model in ("rounded", "controlled"):
        before, after = matrices(consumer, model, "rounded"), matrices(scratch, model, "rounded")
        assert all((before[name] == after[name]).all() for name in kept)


def test_a_table_that_cannot_be_fitted_stops_the_build_and_is_named(scratch):
    cases = {
        "disagree": ("rake", [1, 1, 1, 1], [5, 5], [5, 6]),
        "uncarried": ("rake", [1, 0, 1, 0], [5, 5], [7, 3]),
        "stalled": ("rake", [1, 0, 0, 1], [5, 5], [7, 3]),
        "negative": ("rake", [1, -1, 1, 1], [5, 5], [5, 5]),
        "repeated": ("control_two_way", [1, 1, 1, 1, 1], [5, 5], [5, 5]),
        "unraked": ("round_two_way", [1.5, 1.5, 1.5, 1.5], [5, 1], [3, 3]),
    }
    for name, (macro, values, rows, columns) in cases.items():
        write(
            scratch.folder,
            name,
            [(name, f"c{at // 2 % 2}", f"r{at % 2}", value) for at, value in enumerate(values)],
            "study county race value",
        )
        write(
            scratch.folder,
            f"{name}_r",
            [(name, f"c{at}", total) for at, total in enumerate(rows)],
            "study county target",
        )
        write(
            scratch.folder,
            f"{name}_c",
            [(name, f"r{at}", total) for at, total in enumerate(columns)],
            "study race target",
        )
        relations = ", ".join(f"\"read_parquet('{name}{part}.parquet')\"" for part in ("", "_r", "_c"))
        call = f"{{{{ popest.{macro}({relations}, ['county'], ['race'], by=['study'], value='value') }}}}"
        (scratch.folder / "models" / f"{name}.sql").write_text(call)
    output = dbt(scratch, "run", "--select", *cases, check=False)
    assert "ERROR=6" in output
    for expected in (
        "margins disagree:\n    study = disagree, row_total = 10.0, column_total = 11.0",
        "no one to carry it: all of its cells are zero.\n    study = uncarried, race = r1, target = 3.0",
        "did not converge. The row furthest from its target:\n    study = stalled, county = c0",
        "study = negative, county = c0, race = r1, cell_value = -1",
        "given more than once:\n    study = repeated, county = c0, race = r0",
        "No rounding to floors and ceilings meets this row:\n    study = unraked, county = c1",
    ):
        assert expected in output


def test_failures_can_be_listed_while_the_other_tables_are_fitted(scratch):
    tables = {
        "sound": ([1, 1, 1, 3], [4, 8], [4, 8]),
        "disagree": ([1, 1, 1, 1], [5, 5], [5, 6]),
        "uncarried": ([1, 0, 1, 0], [5, 5], [7, 3]),
        "stalled": ([1, 0, 0, 1], [5, 5], [7, 3]),
        "negative": ([1, -1, 1, 1], [5, 5], [5, 5]),
        "repeated": ([1, 1, 1, 1, 1], [5, 5], [5, 5]),
        "no target": ([1, 1, 1, 1], [10], [5, 5]),
        "not whole": ([1, 1, 1, 1], [4.5, 5.5], [5, 5]),
        "slow": ([1, 50, 1e-3, 1], [5, 5], [5, 5]),
    }
    cells = [(name, f"c{at // 2 % 2}", f"r{at % 2}", value) for name, table in tables.items() for at, value in enumerate(table[0])]
    write(scratch.folder, "cells", cells, "study county race value")
    for side, (file, key) in enumerate((("rows", "county"), ("columns", "race")), 1):
        targets = [(name, f"{key[0]}{at}", total) for name, table in tables.items() for at, total in enumerate(table[side])]
        write(scratch.folder, file, targets, f"study {key} target")
    model = scratch.folder / "models" / "controlled.sql"
    model.write_text(model.read_text().replace("by=['study']", "by=['study'], on_failure='list'"))
    dbt(scratch, "run", "--select", "controlled")
    assert scratch.lookup("select study, list(distinct split_part(failure, chr(31), 1)) from analytics.controlled group by 1") == {
        "sound": [None],
        "slow": [None],
        "disagree": ["margins_disagree"],
        "uncarried": ["uncarried_control"],
        "stalled": ["raking_failed"],
        "negative": ["raking_failed"],
        "repeated": ["duplicate_row"],
        "no target": ["raking_failed"],
        "not whole": ["rounding_failed"],
    }
    assert scratch.one("select list(rounded order by county, race) from analytics.controlled where study = 'sound'") == [2, 2, 2, 6]


@pytest.mark.parametrize("materialized", ["view", "ephemeral"])
def test_an_iterating_macro_is_refused_outside_a_table(scratch, materialized):
    models = scratch.folder / "models"
    (models / "fleeting.sql").write_text(f"{{{{ config(materialized='{materialized}') }}}}" + (models / "raked.sql").read_text())
    (models / "reader.sql").write_text("select * from {{ ref('fleeting') }}")
    output = dbt(scratch, "run", "--select", "fleeting+", check=False)
    assert f"cannot be materialized as {materialized}. Add {{{{ config(materialized='table') }}}} to it." in output
    assert scratch.rows("from information_schema.tables where table_name in ('fleeting', 'reader')") == []
