"""Every check with what it says, gathered from the calls that raise it; and the reasons for which a row is not used."""

import ast
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import jinja2
from jinja2 import nodes

from popest.outputs.catalogue.tables import Entries
from popest.project import definitions, project_dir

Said = tuple[str, str, str]  # a check's name, its severity and cause, and its words

_SEVERITIES = ("error", "question", "finding", "info")


def _plain(template: str) -> str:
    """What a message fills in stands in angle brackets."""
    return re.sub(
        r"\{([^{}]*)\}", lambda part: f"<{name[1]}>" if (name := re.fullmatch(r"[#@]?(?:\w+\.)?(\w+)", part[1])) else "<...>", template
    )


def _in_jinja(node: nodes.Node | None) -> str:
    if isinstance(node, nodes.Concat):
        return "".join(map(_in_jinja, node.nodes))
    return str(node.value) if isinstance(node, nodes.Const) else "{...}"


def _of_sql(path: Path) -> Iterator[Said]:
    text = path.read_text(encoding="utf-8")
    for call in jinja2.Environment(extensions=["jinja2.ext.do"]).parse(text).find_all(nodes.Call) if "popest.issue(" in text else ():
        if isinstance(call.node, nodes.Getattr) and call.node.attr == "issue":
            given = defaultdict(str, {keyword.key: _in_jinja(keyword.value) for keyword in call.kwargs})
            severity = given["severity"] if given["severity"] in _SEVERITIES else "by its size or source"
            label = f"{severity}, cause {given['cause']}" if given["cause"].isidentifier() else severity
            # A name that SQL chooses is one of the words in its own `case`, or in the one that makes that column.
            chosen = (
                re.search(rf"(?s)\bcase\b(?:(?!\bend as ).)*?end as {given['check'].strip('{}')}\b", text)
                if given["check"][1:-1].isidentifier()
                else None
            )
            names = re.findall(r"(?:then|else) '(\w+)'", chosen[0] if chosen else given["check"])
            for name in [given["check"]] if given["check"].isidentifier() else names:
                yield name, label, _plain(f"{given['problem']} {given['remedy']}")


def _in_python(node: ast.expr, named: dict[str, ast.expr]) -> str:
    if isinstance(node, ast.JoinedStr):
        return "".join(str(part.value) if isinstance(part, ast.Constant) else "<...>" for part in node.values)
    if isinstance(node, ast.Name) and node.id in named:
        return _in_python(named[node.id], {})
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


def _of_readers(path: Path) -> Iterator[Said]:
    """A reader names the check in its first or second argument. Its words follow, or were last given a name before the call."""
    found = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call | ast.Assign)]
    named: dict[str, ast.expr] = {}
    for node in sorted(found, key=lambda node: node.lineno):
        if isinstance(node, ast.Assign):
            named |= {target.id: node.value for target in node.targets if isinstance(target, ast.Name)}
        elif (called := ast.unparse(node.func).rpartition(".")[2]) in ("Refused", "refuse", "Issue", "issue", "as_read") and node.args[2:]:
            texts = ["error"] * (called in ("Refused", "refuse")) + [_in_python(argument, named) for argument in node.args]
            if texts[1].isidentifier() and (words := " ".join(text for text in texts[2:] if " " in text)):
                yield texts[1], texts[0] if texts[0] in _SEVERITIES else "by its size or source", words


def checks() -> Entries:
    said = [each for folder in ("models", "macros") for path in sorted(project_dir().glob(f"{folder}/**/*.sql")) for each in _of_sql(path)]
    said += [each for path in sorted((Path(__file__).parents[2] / "readers").rglob("*.py")) for each in _of_readers(path)]
    said += [(each["check"], each["severity"], _plain(f"{each['problem']} {each['remedy']}")) for each in definitions().readings().values()]
    entries: Entries = {}
    for name, label, words in sorted(set(said)):
        entries.setdefault(name, []).append(f"  [{label}] {words}")
    return entries


def reasons() -> Entries:
    return {
        code: [f"  A row is not used because {_plain(why)}. {advice or 'Nothing is asked.'}"]
        for code, (why, advice) in definitions().unused_reasons().items()
    }
