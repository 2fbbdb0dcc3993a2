"""Finds the dbt project and reads its definition of the input tables."""

from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any, NoReturn

import jinja2


@dataclass(frozen=True)
class InputTable:
    name: str
    types: dict[str, str]
    required: tuple[str, ...]


def project_dir() -> Path:
    """The project carried in the installed package, or else the checkout that holds this file."""
    carried = Path(__file__).parent / "project"
    return carried if carried.is_dir() else Path(__file__).parents[2]


class _Returned(Exception):
    """Carries a macro's value out of Jinja, as dbt's own `return` does."""


def _return(value: Any) -> NoReturn:
    raise _Returned(value)


def _call(macro: Any) -> Any:
    try:
        macro()
    except _Returned as returned:
        return returned.args[0]


@cache
def definitions() -> SimpleNamespace:
    """The macros of input_tables.sql as Python functions."""
    source = (project_dir() / "macros" / "inputs" / "input_tables.sql").read_text(encoding="utf-8")
    macros = SimpleNamespace()
    module = jinja2.Environment().from_string(source).make_module({"return": _return, "popest": macros})
    for name, macro in vars(module).items():
        if not name.startswith("_"):
            setattr(macros, name, partial(_call, macro))
    return macros


@cache
def input_tables() -> dict[str, InputTable]:
    return {
        name: InputTable(
            name,
            {column: kind.rstrip("!") for column, kind in table["columns"].items()},
            tuple(column for column, kind in table["columns"].items() if kind.endswith("!")),
        )
        for name, table in definitions().input_tables().items()
    }
