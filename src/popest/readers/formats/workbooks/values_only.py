"""Reads the bare values of a workbook that no fuller library takes, such as .xlsb, and asks about what that cannot show."""

import json
import subprocess
import sys
from functools import partial
from pathlib import Path
from typing import Any

from popest.readers.formats.cells import from_value, indent_of
from popest.readers.formats.workbooks.grid import Grid
from popest.readers.model import Issue, Refused, Sheet, Tab

_MOST_SECONDS = 300


def open_values(path: Path, source: str) -> list[Tab]:
    """calamine ends the process that it runs in if a sheet has a far cell, so it gets one of its own."""
    script = Path(__file__).with_name("values_script.py")
    done = subprocess.run([sys.executable, "-P", script, path], capture_output=True, timeout=_MOST_SECONDS, check=False)
    if done.returncode:
        raise Refused("unreadable_file", "The workbook cannot be opened, or is too large.", "Save it again as .xlsx, with no password.")
    return [Tab(name, is_hidden, partial(_read, source, name, rows)) for name, is_hidden, rows in json.loads(done.stdout)]


def _read(source: str, name: str, rows: list[list[Any]]) -> Sheet:
    grid = Grid(source, name)
    for row, values in enumerate(rows, 1):
        for column, value in enumerate(values):
            grid.put(row, column, from_value(value), indent_of(value))
    problem = "Only this sheet's values can be seen. A raised mark joins its figure, an error is a blank, and hidden rows are read."
    remedy = "Save it as an ordinary .xlsx workbook, in which those are checked."
    grid.sheet.notes.append(Issue("question", "values_only", grid.sheet.source, problem, remedy))
    return grid.finish()
