"""Runs `dbt` or `popest` in a copy of a process that has imported them already, which saves seconds each time."""

import atexit
import gc
import multiprocessing
import os
import sys
import tempfile
from importlib.metadata import entry_points
from pathlib import Path

_CONTEXT = multiprocessing.get_context("forkserver")
_CONTEXT.set_forkserver_preload(
    ["dbt.cli.main", "dbt.task.build", "dbt.adapters.duckdb", "popest.command.arguments", "popest.command.build", "popest.plugin", "pytest"]
)


def _as_its_script(arguments, folder, environment, output):
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    written = os.open(output, os.O_WRONLY | os.O_APPEND)
    os.dup2(written, 1)
    os.dup2(written, 2)
    gc.disable()  # the process is short-lived
    sys.argv = arguments
    try:
        sys.exit(entry_points(group="console_scripts")[Path(arguments[0]).name].load()())
    finally:
        atexit._run_exitfuncs()  # dbt closes its database there, and a forked process would leave without


def run_forked(arguments, folder, environment):
    """Returns the exit code, and all that was printed."""
    with tempfile.NamedTemporaryFile() as output:
        process = _CONTEXT.Process(target=_as_its_script, args=(arguments, folder, environment, output.name))
        process.start()
        process.join()
        return process.exitcode, output.read().decode(errors="replace")
