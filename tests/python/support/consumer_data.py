"""The tables that tests/consumer gives to popest's macros: worked by hand, or seeded."""

import random

import numpy as np
import pandas as pd
import reference as ref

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


def write_data(folder):
    write(folder, "closures", [(at, *case[:7]) for at, case in enumerate(CLOSURES)], "name closure q f p0 q0 p1 q1")
    write(folder, "tree", TREES, "tree node parent amount control")
    votes = [("hare", party, count, 10) for party, count in enumerate((47000, 16000, 15800, 12000, 6100, 3100))]
    write(folder, "votes", [*votes, *(("tie", party, 1, 4) for party in range(3))], "election party votes seats")
    write_tables(folder, TABLES, FITTED)
