"""Finds the dbt project and reads its definitions of the input tables, the methods and the database."""

import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any, NoReturn

import jinja2
import yaml

from popest.errors import PopestError


@dataclass(frozen=True)
class InputTable:
    name: str
    types: dict[str, str]
    required: tuple[str, ...]
    stated: frozenset[str]  # what a figure rests on, which no heading is guessed to be

    @property
    def has_periods(self) -> bool:
        """Whether a month or a year in it stands for all of its days."""
        return "period_start" in self.types


@dataclass(frozen=True)
class Template:
    tables: dict[str, str]  # each with the optional columns to write
    study: dict[str, str]  # the cells of `studies` that are filled in


@dataclass(frozen=True)
class Method:
    description: str
    tables: dict[str, str]  # each with the optional columns that the method reads
    indicators: list[str]
    agency_files: str | None  # whether the Bureau's series are `closed` or `carried` by it


def project_dir() -> Path:
    """The project carried in the installed package, or else the checkout that holds this file."""
    carried = Path(__file__).parent / "project"
    return carried if carried.is_dir() else Path(__file__).parents[2]


class _Returned(Exception):
    """Carries a macro's value out of Jinja, as dbt's own `return` does."""


def _return(value: Any) -> NoReturn:
    raise _Returned(value)


def _call(macro: Any, *arguments: Any, **named: Any) -> Any:
    try:
        return macro(*arguments, **named)
    except _Returned as returned:
        return returned.args[0]


@cache
def _template(*patterns: str) -> jinja2.Template:
    paths = [path for pattern in patterns for path in (project_dir() / "macros").glob(pattern)]
    return jinja2.Environment(extensions=["jinja2.ext.do"]).from_string("".join(path.read_text(encoding="utf-8") for path in paths))


def _load(*patterns: str, **names: Any) -> SimpleNamespace:
    """The macros in those files, as they are on DuckDB."""
    macros = SimpleNamespace()
    adapter = SimpleNamespace(dispatch=lambda name, _: getattr(macros, f"default__{name}"))
    context = {"return": _return, "popest": macros, "context": {}, "dbt_version": "1", "adapter": adapter, **names}
    for name, macro in vars(_template(*patterns).make_module(context)).items():
        if not name.startswith("_"):
            setattr(macros, name, partial(_call, macro))
    return macros


@cache
def definitions() -> SimpleNamespace:
    """The macros that define the inputs, their words, the tolerances, the causes of change, the methods, and what is popest's own."""
    names: tuple[str, ...] = (
        "inputs/input_tables",
        "inputs/words",
        "inputs/readings",
        "checks/tolerances",
        "checks/reasons",
        "ledger/causes",
    )
    names += ("ownership/marks", "methods/*")
    return _load(*(f"{name}.sql" for name in names))


class _Variables(dict[str, Any]):
    """As dbt's `var`."""

    __call__, has_var = dict.get, dict.__contains__


def _refuse(message: str) -> NoReturn:
    raise PopestError(message)


def switch_of(variables: dict[str, Any]) -> Callable[[str], bool]:
    """Whether a model's `{{ config(...) }}` leaves it on under these variables."""
    names = {"var": _Variables(variables), "project_name": "popest", "modules": {"re": re}, "exceptions": {"raise_compiler_error": _refuse}}
    macros = _load("project/switches.sql", "project/declarations.sql", "inputs/input_relation.sql", **names)
    macros.methods, macros.input_tables = definitions().methods, definitions().input_tables
    macros.read_parts = cache(macros.read_parts)
    return cache(lambda config: jinja2.Template(config).render(popest=macros, config=lambda enabled=True, **_: bool(enabled)) == "True")


def is_miss(whole: float, parts: float) -> bool:
    """Whether parts are so far from their whole that popest asks, by the bounds that the checks use."""
    bounds = definitions().miss_bounds()
    return bool(abs(parts - whole) > max(bounds["least"], abs(whole) * bounds["share"]))


@cache
def figure_in(column: str, decimal_mark: str | None) -> str:
    """The SQL by which staging reads a column of text as a figure."""
    macros = _load("inputs/parse_values.sql", "engine/dialect.sql")
    macros.setting = lambda *_: decimal_mark
    return str(macros.parse_change(column))


@cache
def input_tables() -> dict[str, InputTable]:
    return {
        name: InputTable(
            name,
            {column: kind.rstrip("!") for column, kind in table["columns"].items()},
            tuple(column for column, kind in table["columns"].items() if kind.endswith("!")),
            frozenset({*definitions().stated_columns(), *table.get("marks", ())} & table["columns"].keys()),
        )
        for name, table in definitions().input_tables().items()
    }


@cache
def methods() -> dict[str, Method]:
    return {
        name: Method(declared["description"], declared["tables"], declared["indicators"], declared["agency_files"])
        for name, declared in definitions().methods().items()
    }


@cache
def templates() -> dict[str, Template]:
    """The methods' ready-made ways in, by name."""
    return {
        name: Template(template["tables"], {"method": method} | template["study"])
        for method, declared in definitions().methods().items()
        for name, template in declared["templates"].items()
    }


def _rendered(value: Any, environment: Mapping[str, str]) -> Any:
    if isinstance(value, dict):
        return {name: _rendered(inner, environment) for name, inner in value.items()}
    if isinstance(value, list):
        return [_rendered(inner, environment) for inner in value]
    return jinja2.Template(value).render(env_var=environment.get) if isinstance(value, str) else value


def duckdb_target(database: Path) -> dict[str, Any]:
    """The target that the profile chooses for a database file."""
    profile = yaml.safe_load((project_dir() / "profiles.yml").read_text(encoding="utf-8"))["popest"]
    environment = {**os.environ, "POPEST_DB": str(database)}
    return dict(_rendered(profile["outputs"][_rendered(profile["target"], environment).strip()], environment))
