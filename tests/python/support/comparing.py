"""Compares the marts of two builds: text and integers identical, floats to 1e-9."""

import numpy as np
from harness import MARTS


def assert_same_rows(actual, expected, mart, condition="true", relation=None):
    """By the columns that `expected` has. `relation` is where `actual` has the mart, if not in its database. Returns the number of rows."""
    types = {name: kind for name, kind, *_ in expected.rows(f"describe marts.{mart}") if name not in ("build_id", "started_at")}
    exact, floats = ([name for name, kind in types.items() if (kind == "DOUBLE") == is_float] for is_float in (False, True))
    query = f"select {', '.join(exact + floats)} from {{}} where {condition} order by all"
    ours, theirs = actual.rows(query.format(relation or f"marts.{mart}")), expected.rows(query.format(f"marts.{mart}"))
    assert [row[: len(exact)] for row in ours] == [row[: len(exact)] for row in theirs], mart
    figures = [np.array([row[len(exact) :] for row in rows], dtype=float) for rows in (ours, theirs)]
    np.testing.assert_allclose(*figures, rtol=1e-9, atol=1e-9, err_msg=mart)
    return len(ours)


def column_types(project, mart):
    return {name: kind for name, kind, *_ in project.rows(f"describe marts.{mart}")}


def assert_same_marts(actual, expected, but=()):
    """The rows of the marts in `but` may differ, and so may the checksums of the files."""
    for mart in MARTS:
        assert column_types(actual, mart) == column_types(expected, mart), mart
        if mart not in (*but, "input_files"):
            assert_same_rows(actual, expected, mart)
