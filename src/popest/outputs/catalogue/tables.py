"""The input tables, the methods' settings and the marts, as their macros and their dbt descriptions define them."""

import re
from functools import cache
from typing import Any

import yaml

from popest.project import definitions, input_tables, project_dir

Entries = dict[str, list[str]]

_TYPES = {
    "area": "an area's id or name", "count": "a whole number from 0", "amount": "a number from 0", "change": "a whole number",
    "signed": "a number", "share": "0 to 1, or with a % sign", "size": "1 to 30", "word": "text", "label": "text", "sex": "male or female",
    "age": "the group's lowest age, or 0-4, or 85+",
}  # fmt: skip


@cache
def _models(folder: str) -> dict[str, Any]:
    """By name, with each `doc` written out."""
    models = project_dir() / "models"
    blocks = dict(re.findall(r"(?s)\{% docs (\w+) %\}(.*?)\{% enddocs %\}", (models / "columns.md").read_text(encoding="utf-8")))
    listed = yaml.safe_load((models / folder / f"_{folder}.yml").read_text(encoding="utf-8"))["models"]
    for each in [*listed, *(column for model in listed for column in model.get("columns", []))]:
        each["description"] = re.sub(r"\{\{ doc\('(\w+)'\) \}\}", lambda call: blocks[call[1]].strip(), each["description"]).strip()
    return {model["name"]: model for model in listed}


def _type(kind: str) -> str:
    choice = definitions().choices().get(kind)
    return _TYPES.get(kind, kind) if not choice else "one of " + ", ".join(choice["words"])


def _described(table: str) -> dict[str, str]:
    return {column["name"]: column["description"] for column in _models("staging")[f"stg_popest__{table}"]["columns"]}


def inputs() -> Entries:
    entries = {}
    for name, table in input_tables().items():
        key, words = definitions().input_tables()[name]["key"], _described(name)
        entries[name] = [f"  {_models('staging')[f'stg_popest__{name}']['description']}" + f" Its key: {', '.join(key)}." * bool(key)]
        entries[name] += [
            f"  {column} ({'required; ' * (column in table.required)}{_type(kind)}): {words.get(column, 'As its mart has it.')}"
            for column, kind in table.types.items()
        ]
    return entries


def methods() -> Entries:
    entries = {}
    for name, method in definitions().methods().items():
        entries[name] = [
            f"  {method['description']}",
            f"  It reads: {', '.join(table for table in method['tables'] if table != 'studies')}.",
        ]
        entries[name] += [f"  Its indicators: {', '.join(method['indicators'])}."] * bool(method["indicators"])
        for setting, (kind, default) in method["settings"].items():
            allowed = _type(kind) if isinstance(kind, str) else "one of " + ", ".join(kind)
            is_plain = re.fullmatch(r"'\w+'|[\d.]+", default) and "by default" not in _described("studies")[setting]
            usual = f"; by default {default.strip(chr(39))}" if is_plain else ""
            entries[name].append(f"  {setting} ({allowed}{usual}): {_described('studies')[setting]}")
    return entries


def marts() -> Entries:
    return {
        name: [f"  {model['description']}", *(f"  {column['name']}: {column['description']}" for column in model["columns"])]
        for name, model in _models("marts").items()
        if "popest__" not in name
    }


def causes() -> Entries:
    return {cause: [f"  A change by {words}."] for cause, words in definitions().causes().items()}
