"""dbt's parse of the carried project, made once for every folder of inputs.

It is made with every table and method switched on, and kept beside the compiled templates, where only this user can write.
"""

import hashlib
import json
import pickle
import shutil
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from dbt.contracts.graph.manifest import Manifest
from dbt_common.events.base_types import EventMsg

from popest.errors import PopestError
from popest.project import input_tables, project_dir
from popest.running.compiled import kept_folder
from popest.running.runner import run_dbt

# What a build needs. Descriptions of internal models, unit tests and the example would double the parse.
_FILES = ("*.yml", "macros/**/*.sql", "models/**/*.sql", "models/*.md", "models/_groups.yml", "models/marts/*.yml", "tests/data/*.sql")
_LIBRARIES = ("dbt-core", "dbt-adapters", "dbt-common", "dbt-duckdb")


def _checksum(files: list[Path]) -> bytes:
    digest = hashlib.sha256(f"{sys.version} {list(map(version, _LIBRARIES))}".encode())
    for path in files:
        digest.update(f"\0{path}\0".encode() + path.read_bytes())
    return digest.digest()


def _parse(files: list[Path], named: dict[str, str], callback: Callable[[EventMsg], None]) -> Manifest:
    variables = named | {"input_dir": "inputs", "popest_stored_tables": list(input_tables())}
    with tempfile.TemporaryDirectory() as scratch:
        for path in files:
            copy = Path(scratch) / path.relative_to(project_dir())
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
        arguments = ["parse", "--log-level", "none", "--no-write-json", "--no-partial-parse", "--vars", json.dumps(variables)]
        outcome = run_dbt(arguments, Path(scratch) / "popest.duckdb", Path(scratch) / "target", callback, None, Path(scratch))
    if not isinstance(outcome.result, Manifest):
        raise PopestError("dbt could not parse the project.")
    return outcome.result


def parsed_project(variables: dict[str, str], callback: Callable[[EventMsg], None]) -> Manifest:
    """A parse holds the name of any table that a variable points at. Any fault in a kept one means a new one."""
    named = {name: value for name, value in sorted(variables.items()) if name.removeprefix("popest_") in input_tables()}
    files = sorted(path for pattern in _FILES for path in project_dir().glob(pattern))
    checksum, folder = _checksum(files), kept_folder()
    name = f"{sys.prefix} {project_dir()} {named}"
    kept = folder and folder / f"popest_{hashlib.sha256(name.encode(errors='surrogatepass')).hexdigest()}.parse"
    if kept:
        with suppress(Exception), kept.open("rb") as file:
            if file.read(len(checksum)) == checksum:
                found: Manifest = pickle.load(file)
                return found
    manifest = _parse(files, named, callback)
    if kept:
        with suppress(OSError), tempfile.TemporaryDirectory(dir=folder) as scratch:
            (Path(scratch) / kept.name).write_bytes(checksum + pickle.dumps(manifest))
            (Path(scratch) / kept.name).replace(kept)
    return manifest
