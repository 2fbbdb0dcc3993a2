"""Matches a name to the known one that it is, or is near."""

import difflib
from collections.abc import Iterable

from popest.project import InputTable, input_tables
from popest.readers.model import normal


def squeezed(name: str) -> str:
    return normal(name).replace("_", "")


def table_named(*names: str) -> InputTable | None:
    """The table that the first of `names` to be one is."""
    tables = {squeezed(name): table for name, table in input_tables().items()}
    return next((tables[name] for name in map(squeezed, names) if name in tables), None)


def nearest(name: str, known: Iterable[str], at_least: float = 0.0) -> str | None:
    """The most similar of `known`, if its likeness, from 0 to 1, is `at_least` so much."""
    originals = {normal(other[:80]): other for other in known}
    return next((originals[match] for match in difflib.get_close_matches(normal(name[:80]), originals, 1, at_least)), None)


def table_near(*names: str) -> str | None:
    """A table that one of `names` is so like that leaving the file out could change the figures."""
    for name in names:
        within = [table for table in input_tables() if table in normal(name)]
        if table := nearest(name, input_tables(), 0.8) or next(iter(within), None):
            return table
    return None
