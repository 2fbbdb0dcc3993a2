"""Tells a table's rows from what else lies among them: notes, a second header, and rows that a comma has split."""

import re

from popest.readers.describing.entries import FILE
from popest.readers.formats.cells import MISSING, is_figure
from popest.readers.layout.columns import Layout
from popest.readers.layout.dates import MONTH, YEAR, is_date
from popest.readers.layout.heading_words import label_of
from popest.readers.layout.unread_columns import REMARKS
from popest.readers.model import Refused, merged

_CREDIT = re.compile(r"(notes?|sources?|footnotes?) ?:", re.I)
_PROSE = re.compile(
    r"(notes?|sources?|footnotes?)\b.* |[*#\u2020\u2021\u00b9\u00b2\u00b3]|[(\[]?\d\d?[/)\]] "
    rf"|.*\w \w+ \w+ \w+ \w|.* .*[.:]$|.*\b({MONTH})\.? \d\d?$",
    re.I | re.S,
)
_CUT_SHORT = re.compile(rf"[*#]+ .*|.*\b({MONTH})\.? \d\d?", re.I | re.S)
_THOUSANDS, _UNITS = re.compile(r"[(+-]?[1-9]\d{0,2}"), re.compile(r"\d{3}(\.\d+)?\)?")
_QUOTE_IT = "Put quotes round a value that holds the delimiter, such as 1,234, or name the extra column."


class Lines:
    def __init__(self, layout: Layout) -> None:
        self.layout, self.figures, self.read = layout, layout.figures, sorted(layout.read)
        header = layout.header
        self.width = len(header.headings)
        self.named_width = max([*(position for position, heading in enumerate(header.headings) if heading), *self.read]) + 1
        self.repeats = {tuple(cell for cell in cells if cell) for _, cells in header.lines}
        self.heading = header.lines[-1][1]
        self.may_split = layout.sheet.delimiter == "," and bool(self.figures)
        self.remarks = [position for position in range(min(self.figures, default=0) + 1, self.width) if self._is_prose(position)]
        self.usual_width = max([self.width, *(len(cells) for _, cells in header.sample if self._split(cells) is None)])

    def _is_prose(self, position: int) -> bool:
        """Whether a column that could take a spilt figure holds words."""
        layout = self.layout
        if position in layout.accounted or (position in layout.read and position != layout.columns.get("reason")):
            return False
        has_words = any(" " in cell or cell.isalpha() for cell in layout.header.below(position) if cell.lower() not in MISSING)
        return has_words or REMARKS.search(layout.header.headings[position]) is not None

    def _split(self, cells: list[str]) -> int | None:
        pairs = (at for at in self.figures if at + 1 < len(cells) and _THOUSANDS.fullmatch(cells[at]) and _UNITS.fullmatch(cells[at + 1]))
        return next(pairs, None)

    def is_note(self, cells: list[str], count: int) -> bool:
        """`count` is the cells that the line had before it was padded. In `areas` an id alone is a whole row."""
        if self.figures and cells[self.figures[0]].isdecimal() and len(cells[self.figures[0]]) not in (4, 5):
            return cells == self.heading  # most rows: a figure that is no year or date
        filled = [position for position, cell in enumerate(cells) if cell and merged(cell) != "across"]
        if tuple(cells[position] for position in filled) in self.repeats or not any(cells[position] for position in self.read):
            return True
        first, text = filled[0], cells[filled[0]][:300]
        if first > self.read[0]:
            return False
        if len(filled) == 1:
            return bool(_PROSE.match(text)) or (" " in text and self.layout.columns.get("area_id") != first)
        if not self.layout.sheet.delimiter and not _CREDIT.match(text):
            return False
        # Prose that its commas have split.
        rest = [cells[position] for position in filled[1:]]
        if any(is_date(cell) or (is_figure(cell) and not re.fullmatch(YEAR, cell)) for cell in rest):
            return False
        has_phrase = any(" " in cell for cell in rest)
        is_prose = bool(self.figures) and has_phrase and (_PROSE.match(text) or len(text.split()) > 3)
        is_cut = count < self.width and _CUT_SHORT.fullmatch(text)
        return bool(_CREDIT.match(text) or is_prose or is_cut or (count < min(self.width, 4) and text[0] in "*#" and has_phrase))

    def check(self, line: int, cells: list[str], count: int) -> None:
        if not self.layout.sheet.delimiter:
            return
        if count > self.named_width and (any(cells[self.width :]) or cells[self.named_width]):
            raise Refused("ragged_line", "The line has more cells than the header.", _QUOTE_IT, line, ", ".join(cells)[:200])
        has_spilt = count > self.usual_width or any(_UNITS.fullmatch(cells[position]) for position in self.remarks)
        if has_spilt and self.may_split and (at := self._split(cells)) is not None:
            problem = f"{cells[at]},{cells[at + 1]} looks like one figure that its comma has split in two."
            remedy = f"Put quotes round it. If they are two cells, ignore the column of remarks in {FILE}."
            raise Refused("ragged_line", problem, remedy, line, ", ".join(cells)[:200])

    def refuse_second_header(self, line: int, cells: list[str]) -> None:
        """Figures below other headings would be filed under these."""
        layout = self.layout
        area = layout.columns.get("area_id")
        if area is None or not layout.across or (cells[area] and not self._is_heading(cells[area], area)):
            return
        texts = [cells[position] for position in layout.across if cells[position]]
        if texts and (cells[area] or layout.parent is None) and all(re.search(YEAR, text) for text in texts):
            raise Refused("unknown_layout", "A second header begins here.", "Give each table a sheet of its own, or a range.", line)

    def _is_heading(self, text: str, position: int) -> bool:
        return text.lower() == self.layout.header.headings[position].lower() or bool(label_of(text))
