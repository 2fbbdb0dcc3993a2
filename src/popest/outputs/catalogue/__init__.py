"""The catalogues of input tables, methods, marts, checks, reasons and causes, made from their definitions."""

import textwrap

from popest.errors import PopestError
from popest.outputs.catalogue.checks import checks, reasons
from popest.outputs.catalogue.tables import causes, inputs, marts, methods
from popest.readers.names import nearest


def _wrapped(lines: list[str]) -> str:
    return "\n".join(textwrap.fill(line, 110, subsequent_indent=" " * (len(line) - len(line.lstrip()) + 4)) for line in lines)


def describe(name: str | None) -> str:
    """One entry, a whole catalogue, or without a name the names in each."""
    catalogues = {"inputs": inputs(), "methods": methods(), "marts": marts(), "checks": checks(), "reasons": reasons(), "causes": causes()}
    if name is None:
        lines = [f"{title}: {', '.join(entries)}" for title, entries in catalogues.items()]
        return _wrapped([*lines, "Give any of these names, or that of a catalogue."])
    found = [
        [f"{key} ({title})", *lines] for title, entries in catalogues.items() for key, lines in entries.items() if name in (title, key)
    ]
    if not found:
        raise PopestError(
            f"Nothing is called {name}. The nearest is {nearest(name, [key for each in catalogues.values() for key in each])}."
        )
    return "\n\n".join(map(_wrapped, found))
