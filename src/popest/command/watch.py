"""Runs a command again whenever its folder changes. dbt stays loaded, and the database is let go in between."""

import sys
from collections.abc import Callable
from pathlib import Path

import watchfiles

from popest.errors import PopestError


def watch(folder: Path, database: Path, command: Callable[[], int]) -> None:
    """Goes on until Ctrl-C. The database may lie in the folder, and neither its files nor hidden ones start a run."""
    if not folder.is_dir():
        raise PopestError(f"There is no folder {folder}.")
    folder, own = folder.resolve(), str(database.resolve())

    def is_input(_: watchfiles.Change, path: str) -> bool:
        return not path.startswith(own) and not any(part.startswith((".", "~$")) for part in Path(path).relative_to(folder).parts)

    # The first run waits for the watch to begin, so that an edit made during it is not missed.
    for turn, changes in enumerate(watchfiles.watch(folder, watch_filter=is_input, rust_timeout=200, yield_on_timeout=True)):
        if changes or turn == 0:
            command()
            print(f"Watching {folder}. Ctrl-C stops.", flush=True)
            sys.stderr.flush()
