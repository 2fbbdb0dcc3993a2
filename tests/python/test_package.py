"""popest installed with `dbt deps` in another project: the marts from its models, and the macros on its tables."""

import math
import random
import shutil
from collections import Counter, defaultdict
from datetime import date

import numpy as np
import pandas as pd
import pytest
import reference as ref
from harness import BIN, ROOT, Project, close_to, git_copy, run

# closure, Q, f, P0, Q0, PT, QT; then the value worked by hand, and the rule.
CLOSURES = [
    ("das_gupta", 1100, 0.5, 1000, 1000, 1440, 1000, 1320, "das_gupta"),
    ("das_gupta", 1100, 0.5, 1210, 1000, 1000, 1000, 1210, "das_gupta"),
    ("das_gupta", 60, 0.5, 40, 40, 100, 50, 60 * 2**0.5, "das_gupta"),
    ("das_gupta", 0, 0.25, 40, 40, 80, 70, 50, "straight_line: postcensal is 0"),
    ("das_gupta", 9, 0.25, 6, 6, 2, 1, 5, "straight_line: closing postcensal is 0 or 1"),
    ("das_gupta", 9, 0.25, 6, 6, 2, 0, 5, "straight_line: closing postcensal is 0 or 1"),
    ("das_gupta", 9, 0.25, 5, 5, 1, 8, 4, "straight_line: closing count is 0 or 1"),
    ("das_gupta", 9, 0.25, 4, 4, 0, 8, 3, "straight_line: closing count is 0 or 1"),
    ("das_gupta", 45, 0.5, 40, 40, 100, 49, 70, "straight_line: closing postcensal is under half the count"),
    ("das_gupta", 45, 0.5, 40, 0, 100, 90, 70, "straight_line: no opening ratio"),
    ("linear_ratio", 1100, 0.3, 1000, 1000, 1200, 1000, 1166, "linear_ratio"),
    ("linear_ratio", 5, 0.3, 10, 10, 20, 0, 13, "straight_line: closing postcensal is 0"),
    ("linear_ratio", 5, 0.5, 0, 0, 30, 10, 10, "linear_ratio"),
    ("additive", 1100, 0.25, 1004, 1000, 1160, 1200, 1093, "additive"),
    ("additive", 10, 0.5, 100, 100, 20, 100, 60, "straight_line: additive would be negative"),
    ("straight_line", 7, 0.1, 100, 100, 200, 7, 110, "straight_line"),
]


def two_way_tables():
    """Seeded tables as (seed cells, a whole table with the same empty cells whose margins are the targets)."""
    rng = np.random.default_rng(5)
    tables = {}
    for number in range(520):
        kind = ("dense", "sparse", "one row", "one column", "ties")[number % 5]
        shape = (1 if kind == "one row" else rng.integers(2, 9), 1 if kind == "one column" else rng.integers(2, 12))
        mask = rng.random(shape) < 0.45 if kind == "sparse" else np.ones(shape, dtype=bool)
        whole = rng.integers(1, 4 if kind == "sparse" else 60, shape) * mask
        seed = whole * rng.uniform(0.6, 1.6, shape)
        if kind == "ties":
            size = shape[0]
            seed, whole = np.ones((size, size)), np.eye(size, dtype=int) * rng.integers(1, 20)
        tables[f"{kind} {number}"] = (seed, whole)
    mask = rng.random((15, 216)) < 0.12
    whole = rng.integers(1, 3, mask.shape) * mask
    tables["sparse wide"] = (whole * rng.uniform(0.6, 1.6, mask.shape), whole)
    tables["zero margins"] = (
        np.array([[1.0, 2, 0], [0, 0, 0], [5, 1, 3]]),
        np.array([[2, 2, 0], [0, 0, 0], [3, 4, 0]]),
    )
    # Each row shares a column with its two neighbours only, so a unit may have to travel round the ring.
    for size in (7, 24):
        ring = np.eye(size) + np.roll(np.eye(size), 1, axis=1)
        shuffled = rng.permutation(size)
        tables[f"ring {size}"] = (ring[shuffled], np.eye(size, dtype=int)[shuffled])
    return tables


def random_trees():
    rng, rows = random.Random(8), []
    for tree in range(200):
        parents = {0: None} | {node: rng.randrange(max(0, node - 4), node) for node in range(1, rng.randrange(2, 25))}
        for node, parent in parents.items():
            is_leaf = node not in parents.values()
            control = rng.uniform(500, 900) if node == 0 else rng.uniform(1, 40) if not is_leaf and rng.random() < 0.3 else None
            rows.append((f"random {tree}", node, parent, rng.uniform(0.1, 50) if is_leaf else None, control))
    return rows


TABLES = two_way_tables()
FITTED = {name: ref.raked(seed, whole.sum(1), whole.sum(0)) for name, (seed, whole) in TABLES.items()}
TREES = [
    *(("worked", *row) for row in [(0, None, None, 100), (1, 0, None, None), (2, 0, None, 30), (3, 1, 10, None), (4, 1, 20, None)]),
    *(("worked", *row) for row in [(5, 2, 1, None), (6, 2, 3, None)]),
    *(("empty", *row) for row in [(0, None, None, 5), (1, 0, 0, None)]),
    *random_trees(),
]


def write(folder, name, rows, columns, order=1):
    frame = pd.DataFrame(rows, columns=columns.split()).convert_dtypes()
    frame.sample(frac=1, random_state=order).to_parquet(folder / f"{name}.parquet")


def write_tables(folder, tables, fitted, order=1):
    for name, values in (("cells", {study: seed for study, (seed, _) in tables.items()}), ("to_round", fitted)):
        rows = [(study, f"c{i}", f"r{j}", value) for study, table in values.items() for (i, j), value in np.ndenumerate(table)]
        write(folder, name, rows, "study county race value", order)
    for name, key, axis in (("rows", "county", 1), ("columns", "race", 0)):
        rows = [(study, f"{key[0]}{at}", total) for study, (_, whole) in tables.items() for at, total in enumerate(whole.sum(axis))]
        write(folder, name, rows, f"study {key} target", order)


def dbt(project, *arguments, **options):
    return run(BIN / "dbt", *arguments, "--no-use-colors", cwd=project.folder, **options).stdout


@pytest.fixture(scope="module")
def consumer(tmp_path_factory):
    repository = git_copy(tmp_path_factory.mktemp("repository"))
    project = Project(shutil.copytree(ROOT / "tests" / "consumer", tmp_path_factory.mktemp("consumer") / "project"))
    folder = project.folder
    (folder / "packages.yml").write_text(f"packages:\n  - git: {repository.as_uri()}\n    revision: main\n    warn-unpinned: false\n")
    write(folder, "closures", [(at, *case[:7]) for at, case in enumerate(CLOSURES)], "name closure q f p0 q0 p1 q1")
    write(folder, "tree", TREES, "tree node parent amount control")
    votes = [("hare", party, count, 10) for party, count in enumerate((47000, 16000, 15800, 12000, 6100, 3100))]
    write(folder, "votes", [*votes, *(("tie", party, 1, 4) for party in range(3))], "election party votes seats")
    write_tables(folder, TABLES, FITTED)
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
