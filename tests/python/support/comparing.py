"""Compares the marts of two builds: text and integers identical, floats to 1e-9."""

import numpy as np


def assert_same_rows(actual, expected, mart, condition="true", relation=None, but_cells=None):
    """By the columns that `expected` has. `relation` is where `actual` has the mart, if not in its database. Returns the number of rows."""
    types = {name: kind for name, kind, *_ in expected.rows(f"describe marts.{mart}") if name not in ("build_id", "started_at")}
    exact, floats = ([name for name, kind in types.items() if (kind == "DOUBLE") == is_float] for is_float in (False, True))
    shown = [f"case when {but_cells[name]} then null else {name} end" if name in (but_cells or {}) else name for name in exact + floats]
    query = f"select {', '.join(shown)} from {{}} where {condition} order by all"
    ours, theirs = actual.rows(query.format(relation or f"marts.{mart}")), expected.rows(query.format(f"marts.{mart}"))
    assert [row[: len(exact)] for row in ours] == [row[: len(exact)] for row in theirs], mart
    figures = [np.array([row[len(exact) :] for row in rows], dtype=float) for rows in (ours, theirs)]
    np.testing.assert_allclose(*figures, rtol=1e-9, atol=1e-9, err_msg=mart)
    return len(ours)


def assert_same_marts(actual, expected, but=(), but_rows=None, but_cells=None):
    """Each mart of `expected` is in `actual` with its columns and rows.

    The rows of the marts in `but` may differ. So may those that meet a condition of `but_rows`, in a mart with its column;
    and the cells that meet the condition which `but_cells` has for their column.
    """
    marts = expected.rows("select table_name from information_schema.tables where table_schema = 'marts'")
    assert len(marts) >= 15
    for (mart,) in marts:
        types = {name: kind for name, kind, *_ in expected.rows(f"describe marts.{mart}")}
        assert [row[:2] for row in actual.rows(f"describe marts.{mart}")][: len(types)] == list(types.items()), mart
        if mart not in but:
            excused = " or ".join(["false", *(condition for column, condition in (but_rows or {}).items() if column in types)])
            assert_same_rows(actual, expected, mart, f"({excused}) is not true", but_cells=but_cells)
