"""The published formulas in plain Python, written from the publications and sharing nothing with the SQL."""

import numpy as np
from ipfn.ipfn import ipfn


def share(day, start, end):
    return (day - start).days / (end - start).days


def line(first, last, f):
    return first + (last - first) * f


def read_at(series, day):
    if day in series:
        return series[day]
    before, after = sorted(d for d in series if d < day), sorted(d for d in series if d > day)
    a, b = (before[-1], after[0]) if after else before[-2:]
    return max(0, line(series[a], series[b], share(day, a, b)))


def das_gupta(q, f, p0, p1, q1, q0=None):
    if f in (0, 1) or q == 0 or q1 <= 1 or p1 <= 1 or q1 < p1 / 2:
        return line(p0, p1, f)
    opening = 1 if q0 in (None, p0) else p0 / q0
    return q * opening ** (1 - f) * (p1 / q1) ** f


def closed(series, p0, p1, start, end):
    """A whole series by Das Gupta, with both censuses."""
    series = {start: p0} | series
    q1 = read_at(series, end)
    inside = {day: q for day, q in (series | {end: q1}).items() if start <= day <= end}
    return {day: das_gupta(q, share(day, start, end), p0, p1, q1, series[start]) for day, q in inside.items()}


def scaled(figures, total):
    whole = sum(figures.values())
    return {key: value * total / whole if whole else 0 for key, value in figures.items()}


def by_area_and_date(series):
    return {(area, day): value for area, figures in series.items() for day, value in figures.items()}


def raked(table, rows, columns):
    margins = [np.array(rows, dtype=float), np.array(columns, dtype=float)]
    with np.errstate(all="ignore"):
        fit = ipfn(
            np.array(table, dtype=float),
            margins,
            [[0], [1]],
            convergence_rate=1e-12,
            rate_tolerance=0,
            max_iteration=3000,
        )
        return fit.iteration()
