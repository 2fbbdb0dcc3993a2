"""Python's garbage collector, set for a dbt build."""

import gc


def collect_seldom() -> None:
    """dbt keeps most of what it makes, so frequent searches for garbage only cost time."""
    gc.set_threshold(200_000, 10, 10)
