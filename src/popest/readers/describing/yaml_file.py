"""Reads and checks layouts.yml. Every value is text, so YAML turns no 04-01, 0123 or No into something else."""

import datetime as dt
import re
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import yaml

from popest.project import InputTable, input_tables
from popest.readers.describing.entries import Block, Column, Description, Levels, Pattern
from popest.readers.formats.text import open_lines
from popest.readers.layout.heading_words import figure_columns, meaning_of
from popest.readers.model import Refused, normal, position_of
from popest.readers.names import nearest, table_named

_MOST_BYTES = 1024**2


def _fault(node: yaml.Node, problem: str, remedy: str) -> Refused:
    return Refused("invalid_description", problem, remedy, node.start_mark.line + 1, node.value if isinstance(node.value, str) else None)


def _text(node: yaml.Node, pattern: str = r".*\S.*", expected: str = "one text") -> str:
    if not (isinstance(node, yaml.ScalarNode) and re.fullmatch(pattern, node.value.strip(), re.I | re.S)):
        raise _fault(node, f"This must be {expected}.", "Correct it.")
    return str(node.value).strip()


def _pattern(node: yaml.Node) -> Pattern:
    return Pattern(_text(node, ".*"), node.start_mark.line + 1)


def _items(node: yaml.Node) -> list[yaml.Node]:
    """One value, or a list of them."""
    if isinstance(node, yaml.SequenceNode) and not node.value:
        raise _fault(node, "The list is empty.", "Fill it in, or remove it.")
    return list(node.value) if isinstance(node, yaml.SequenceNode) else [node]


def _pairs(node: yaml.Node) -> list[tuple[yaml.Node, yaml.Node]]:
    if not isinstance(node, yaml.MappingNode):
        raise _fault(node, "This must be keys with their values.", "Write each as key: value.")
    seen = set()
    for key, _ in node.value:
        if (name := _text(key).lower()) in seen:
            raise _fault(key, "The key appears twice.", "Keep one. Each sheet's entry begins with a dash.")
        seen.add(name)
    return list(node.value)


def _one_of(node: yaml.Node, known: Iterable[str], what: str) -> str:
    known, name = list(known), normal(_text(node))
    if name not in known:
        raise _fault(node, f"There is no such {what}. The nearest is {nearest(name, known)}.", f"Use one of {', '.join(known)}.")
    return name


def _span(node: yaml.Node, number: str, expected: str) -> range:
    ends = [int(end) for item in _items(node) for end in re.findall(r"\d+", _text(item, f"{number}( ?(-|to) ?{number})?", expected))]
    if len(ends) > 2 or ends[0] > ends[-1]:
        raise _fault(node, f"This must be {expected}.", "Give the first and the last.")
    return range(ends[0], ends[-1] + 1)


def _header(node: yaml.Node) -> range:
    rows = _span(node, "[0-9]{1,7}", "a row's number, two such as 3-4, or 0 for none")
    if len(rows) > 5:
        raise _fault(node, "A header has at most five rows.", "Leave out the title's.")
    return rows if rows.start else range(0)


def _block(node: yaml.Node) -> Block:
    corners = r"([a-z]{1,3})([0-9]{0,7}):([a-z]{1,3})([0-9]{0,7})"
    left, top, right, bottom = re.findall(corners, _text(node, corners, "cells such as B2:G52, or columns such as B:G").lower())[0]
    block = Block(int(top or 1), position_of(left), int(bottom or 2**62), position_of(right))
    if block.top > block.bottom or block.left > block.right:
        raise _fault(node, "The range ends before it begins.", "Give its top left cell first.")
    return block


def _day(node: yaml.Node) -> str:
    text = _text(node, "[01][0-9]-[0-3][0-9]", "a month and day, such as 07-01")
    try:
        dt.date.fromisoformat(f"2001-{text}")
    except ValueError:
        raise _fault(node, "There is no such day.", "Write the month and then the day, such as 07-01.") from None
    return text


def _rows(node: yaml.Node) -> dict[Pattern, list[Pattern]]:
    return {_pattern(heading): [_pattern(item) for item in _items(values)] for heading, values in _pairs(node)}


def _levels(node: yaml.Node) -> Levels:
    if isinstance(node, yaml.ScalarNode):
        _text(node, "indent(ation)?", "indent, or a column with its kinds from the widest, such as {Kind: [Region, County]}")
        return Levels()
    if len(pairs := _pairs(node)) != 1:
        raise _fault(node, "This must name one column.", "Write it as {Kind: [Region, County]}.")
    [(heading, ranks)] = pairs
    return Levels(_pattern(heading), tuple(tuple(map(_pattern, _items(rank))) for rank in _items(ranks)))


def _subtotals(node: yaml.Node) -> list[Pattern]:
    return [] if isinstance(node, yaml.ScalarNode) and node.value.lower() == "none" else [_pattern(item) for item in _items(node)]


def _scale(node: yaml.Node) -> int | Pattern:
    text = {"thousands": "1000", "millions": "1000000"}.get(_text(node).lower(), _text(node).replace(",", ""))
    if not text[0].isdigit():
        return _pattern(node)
    if not re.fullmatch("10{0,6}", text):
        raise _fault(node, "This must be a power of ten, such as 1000, or the column that gives it.", "Correct it.")
    return len(text) - 1


def _table(node: yaml.Node, *others: str) -> InputTable | None:
    return table_named(_one_of(node, [*input_tables(), *others], "table"))


def _facts(pairs: list[tuple[yaml.Node, yaml.Node]], table: InputTable, *others: str) -> dict[str, str]:
    known = [column for column in table.types if column not in figure_columns(table)]
    facts = {_one_of(key, [*known, *others], f"column in {table.name}"): value for key, value in pairs}
    return {name: _one_of(node, figure_columns(table), "measure") if name == "measure" else _text(node) for name, node in facts.items()}


def _column(key: yaml.Node, node: yaml.Node, table: InputTable) -> Column:
    if isinstance(node, yaml.MappingNode):
        other = next((_table(value) for name, value in _pairs(node) if name.value == "table"), None)
        facts = _facts([pair for pair in _pairs(node) if pair[0].value != "table"], other or table, "measure")
        return Column(_pattern(key), facts=tuple(facts.items()), table=other)
    text = _text(node)
    if text.lower() == "ignore" or table_named(text):
        return Column(_pattern(key), table=table_named(text), is_ignored=text.lower() == "ignore")
    if meaning_of(text, table.name) is None:
        problem = f"This is no column of {table.name}, nor a heading that popest knows. The nearest is {nearest(text, table.types)}."
        raise _fault(node, problem, "Write a column's name, a date such as July 1, 2009, another table's name, or ignore.")
    return Column(_pattern(key), heading=text)


_KEYS: dict[str, Callable[[yaml.Node, Any], Any]] = {
    "file": lambda node, _: _pattern(node),
    "sheet": lambda node, _: _pattern(node),
    "table": lambda _, table: table,
    "header": lambda node, _: _header(node),
    "range": lambda node, _: [_block(item) for item in _items(node)],
    "columns": lambda node, table: [_column(key, value, table) for key, value in _pairs(node)],
    "parent": lambda node, _: _pattern(node),
    "levels": lambda node, _: _levels(node),
    "top": lambda node, _: _text(node),
    "subtotals": lambda node, _: _subtotals(node),
    "keep": lambda node, _: _rows(node),
    "skip": lambda node, _: _rows(node),
    "years": lambda node, _: _span(node, "[0-9]{4}", "a year, or two such as 2010-2020"),
    "year_date": lambda node, _: _day(node),
    "period_anchor": lambda node, _: _text(node, "start|end", "start or end").lower(),
    "measure": lambda node, table: _one_of(node, figure_columns(table), "measure"),
    "scale": lambda node, _: _scale(node),
    "values": lambda node, table: _facts(_pairs(node), table),
    "blank": lambda node, _: _text(node, "0", "0, the only figure that a blank can stand for"),
    "hidden": lambda node, _: _text(node, "read|skip", "read or skip").lower(),
}


def _entry(node: yaml.Node, source: str) -> Description:
    given = {_one_of(key, _KEYS, "key"): value for key, value in _pairs(node)}
    for key in ("file", "table"):
        if key not in given:
            raise _fault(node, f"The entry has no {key}.", f"Add a line such as {key}: {'estimates.xlsx' if key == 'file' else 'areas'}.")
    table = _table(given["table"], "none")
    if table is None and (extra := [key for key in given if key not in ("file", "sheet", "table")]):
        raise _fault(given[extra[0]], f"What is not read needs no {extra[0]}.", "Remove it, or name a table.")
    values = {"blocks" if key == "range" else key: _KEYS[key](value, table) for key, value in given.items()}
    entry = Description(source, node.start_mark.line + 1, **values)
    if entry.header is None and any(column.pattern.is_letter for column in entry.columns):
        raise _fault(given["columns"], "Columns are named by letter, so their headings cannot show the header.", "Add header: its row.")
    if table and (entry.top or entry.parent) and ("area_id" not in table.required or table.name == "studies"):
        raise _fault(given["table"], "This table has no column of areas for top or parent.", "Remove them.")
    if entry.levels and (entry.parent or not entry.top):
        raise _fault(given["levels"], "Levels arrange the areas that top lists, in place of parent.", "Give top, and no parent.")
    return entry


def read_descriptions(path: Path) -> tuple[list[Description], list[Refused]]:
    """The entries, and the first fault of each that has one."""
    if path.stat().st_size > _MOST_BYTES:
        raise Refused("limit", "The description is over 1 MB.", "Use a * to describe many files or columns at once.")
    try:
        document = yaml.compose("".join(open_lines(path)), yaml.BaseLoader)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = f"The file is not YAML: {getattr(error, 'problem', None) or 'it holds a character that YAML forbids'}."
        remedy = "Indent with spaces, and put quotes round a text that begins with * or has a colon."
        raise Refused("invalid_description", problem, remedy, mark and mark.line + 1) from None
    entries, faults = [], []
    for node in [] if document is None else _items(document):
        try:
            entries.append(_entry(node, path.name))
        except Refused as fault:
            faults.append(fault)
    return entries, faults
