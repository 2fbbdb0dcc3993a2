"""What a sheet says of its figures' scale and measure, outside their headings: in a column, a title, a footnote or its name."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal

from popest.project import definitions
from popest.readers.describing.entries import FILE, Pattern
from popest.readers.formats.cells import is_figure
from popest.readers.layout.columns import Layout
from popest.readers.layout.heading_words import meaning_of
from popest.readers.layout.unread_columns import unread_columns
from popest.readers.model import ALSO, Issue, Refused, normal

_MILLIONS, _THOUSANDS = r"millions?|1,?000,?000s?", r"thousands?|ths|1,?000s?|['\u2019]?000'?s?"
_IN_A_CELL = {6: _MILLIONS, 3: _THOUSANDS, 2: "hundreds", 1: "tens"}
_IN_PROSE = re.compile(
    rf"(?<!nearest )(?<!to )\b(thousands|millions|000s)\b|[(\[](in )?({_MILLIONS}|{_THOUSANDS})[)\]]"
    r"|\b[x\u00d7] ?1,?000(,?000)?\b|\bin (1,?000s|['\u2019]?000\b)",
    re.I,
)
_HEADS_UNITS = re.compile(r"(^|_)(uom|units?|measure|variable|statistics?|characteristics?|indicator|scalar|scale|multiplier)($|_)")
_OTHER_MEASURES = {
    "household_population": "household population",
    "group_quarters_population": "group quarters|gq",
    "housing_units": "housing|dwellings|hu",
    "occupied_units": "households?",
    "military_population": "military",
}
_DEFINES = r"(^\W*(notes?: )?|\b(estimates?|counts?|numbers?|figures|data|units?)( of| are| in| show|:) (total |the number of )?)"
_IS_A_UNIT = re.compile("(in )?(thousands|millions)|housing units|dwellings|households", re.I)


def _power(cell: str) -> int:
    found = (power for power, words in _IN_A_CELL.items() if re.search(rf"(?<![\w,])(x ?)?({words})(?![\w,])", cell, re.I))
    return next(found, 0)


def scale_named(texts: Iterable[str]) -> str:
    """The words with which any of these says that its figures are not whole ones."""
    return next((found[0] for text in texts if (found := _IN_PROSE.search(text.replace("_", " ")))), "")


def scale_key(words: str) -> str:
    return f"scale: {10 ** _power(words)}"


def _to_scale(key: str) -> str:
    return f"In {FILE}, add {key} to multiply them, or scale: 1 if they are whole."


def _other_measure(text: str, before: str = r"\b") -> str:
    found = (name for name, words in _OTHER_MEASURES.items() if re.search(rf"{before}({words})\b(?! unit method)", text))
    return next(found, "")


def measures_named(source: str, titles: Iterable[str], notes: Iterable[str]) -> dict[str, str]:
    """By where it is said, a measure other than the population. There is none if the title or name says population."""
    file, _, tab = (normal(part).replace("_", " ") for part in source.rpartition("/")[2].partition(" ["))
    name, title = tab if _other_measure(tab) else f"{file} {tab}", " ".join(titles).lower()
    says_population = re.compile(r"(?<!quarters )(?<!household )(?<!military )\bpop(ulation|est|\b)")
    if says_population.search(title):
        return {}
    found = {"title": _other_measure(title), "file's name": "" if says_population.search(name) else _other_measure(name)}
    found["footnote"] = next(filter(None, (_other_measure(note.lower(), _DEFINES) for note in notes)), "")
    return {place: measure for place, measure in found.items() if measure}


def unit_columns(layout: Layout) -> list[int]:
    """The unread columns whose heading or first cells are of units."""
    headings = layout.header.headings
    return [
        position
        for position in unread_columns(layout)
        if _HEADS_UNITS.search(normal(headings[position][:80])) or any(map(_IS_A_UNIT.fullmatch, layout.header.below(position)))
    ]


def scaled(figure: str, power: int) -> str:
    """A figure whose marks only staging can read takes its exponent along."""
    if re.fullmatch(r"[+-]?[0-9]+((\.[0-9]+)?[eE][+-]?[0-9]{1,2})?", figure):
        return f"{Decimal(figure).scaleb(power):f}e0"
    return f"{figure}{ALSO}e{power}" if re.search(r"\d", figure) else figure


class Units:
    def __init__(self, layout: Layout) -> None:
        self.layout, scale = layout, layout.entry.scale
        self.column = layout.position(scale) if isinstance(scale, Pattern) else None
        self.watched = unit_columns(layout)
        self.is_population = layout.measures == {"population"} and not layout.entry.measure
        self.seen: dict[tuple[int, str], Issue | None] = {}
        self.notes: list[str] = []
        self.first_line = next((line for line, _ in layout.header.sample), 0)

    def is_line_of_units(self, line: int, cells: list[str]) -> bool:
        """Whether it is the first below the header, and has a scale where the figures would be."""
        layout = self.layout
        texts = [cells[position] for position in layout.figures if cells[position]] if line == self.first_line else []
        if not texts or any(is_figure(text) or not _power(text) for text in texts):
            return False
        if layout.entry.scale is None:
            problem = f'The line says "{texts[0][:80]}", but the figures would be read as they stand.'
            self.seen[-1, ""] = layout.issue("error", "assumed_measure", problem, _to_scale(scale_key(texts[0])), line)
        return True

    def power(self, line: int, cells: list[str]) -> int:
        """The power of ten by which a line's figures are to be multiplied."""
        for position in self.watched:
            if (position, cells[position]) not in self.seen and len(self.seen) < 1000:
                self.seen[position, cells[position]] = self._judge(line, position, cells[position][:200])
        if self.column is None:
            return self.layout.entry.scale if isinstance(self.layout.entry.scale, int) else 0
        cell = cells[self.column]
        if not (power := _power(cell)) and not re.fullmatch(r"|1|units?|ones|persons|people|number|count", cell, re.I):
            raise Refused("unreadable_value", "The scale is not known.", "Write units, thousands or millions.", line, cell)
        return power

    def _judge(self, line: int, position: int, cell: str) -> Issue | None:
        layout, said = self.layout, f'The column {self.layout.called(position)} says "{cell}"'
        heading = layout.header.headings[position]
        is_word = not is_figure(cell) or cell == "000" or re.search("scal|multipl", heading, re.I)
        if layout.entry.scale is None and is_word and _power(cell):
            remedy = _to_scale(f"scale: {heading}" if heading else scale_key(cell))
            return layout.issue("error", "assumed_measure", f"{said}, but the figures would be read as they stand.", remedy, line, cell)
        meaning = meaning_of(re.sub(r"^.* of | ?\(.*", "", cell), "postcensal_estimates")
        measure = (meaning.measure or meaning.column * (meaning.column in definitions().measures())) if meaning else ""
        if self.is_population and (measure not in ("", "population") or re.fullmatch(r"%|per ?cent(age)?", cell, re.I)):
            first = f"add measure: {measure} and name no column population" if measure in layout.table.types else "skip those rows"
            remedy = f"In {FILE}, {first}; or choose the rows with keep; or ignore the column."
            severity = "error" if _HEADS_UNITS.search(normal(heading[:80])) else "question"  # another column may name a method
            return layout.issue(severity, "assumed_measure", f"{said}, but the figures would be read as population.", remedy, line, cell)
        return None

    def finish(self) -> Iterator[Issue]:
        """Prose may be about something else, so it stops the build only where two places agree."""
        layout, header = self.layout, self.layout.header
        yield from filter(None, self.seen.values())
        titles = [*(cell for _, cells in header.titles for cell in cells), *header.passed_over]
        headings = [cell for _, cells in header.lines for cell in cells]
        for place, texts in (("heading", titles + headings), ("footnote", self.notes), ("file's name", [layout.sheet.source])):
            if layout.entry.scale is None and layout.figures and (words := scale_named(texts)):
                problem = f'The {place} says "{words}", but the figures are read as they stand.'
                yield layout.as_read("question", "assumed_measure", problem, _to_scale(scale_key(words)))
                break
        found = measures_named(layout.sheet.source, titles, self.notes) if self.is_population and layout.assumes_measure else {}
        if found and (measure := next(iter(found.values()))) in layout.table.types:
            places = [place for place, named in found.items() if named == measure]
            problem = f"By the {' and the '.join(places)} the figures are {measure}, but no heading says so, and population is assumed."
            remedy = f"Put the measure in the headings, or in {FILE} add measure: {measure} or measure: population."
            yield layout.as_read("error" if places[1:] else "question", "assumed_measure", problem, remedy)
