"""Says which area each line is of, from its name, its parent's column or section, and its code."""

import re
from dataclasses import dataclass
from functools import lru_cache

from popest.project import definitions
from popest.readers.describing.entries import SECTIONS
from popest.readers.formats.cells import MISSING, bare, is_figure
from popest.readers.layout.columns import Layout
from popest.readers.model import ALSO, merged

TOTAL = definitions().total_pattern()

_TOTAL_WORD = re.compile(r"^(grand |sub-?)?totals?\b[ ,:-]*((for|of) )?|[ ,:-]*\b(grand |sub-?)?totals?$", re.I)
_COUNTY = re.compile(f" ({'|'.join(definitions().county_words())})$", re.I)
_WHOLE = ("state", "statewide", "state-wide", "nation", "national", "grand", "total", "all")


@dataclass(frozen=True)
class Label:
    """`role` is total for a line that is checked and left out, parent for a parent's own line that is read, and else empty."""

    text: str
    within: str = ""  # its parent, or the one that it is the total of
    role: str = ""
    alone: str = ""  # the area that a total is of, should the sheet have nothing beneath it


@dataclass(frozen=True)
class Area:
    area_id: str
    area_name: str
    parent_id: str | None
    level: str | None


def is_county(name: str) -> bool:
    is_part = re.search(r"balance|remainder|incorporated|outside|\b(rest|of|in)\b", name, re.I)
    return _COUNTY.search(name) is not None and not is_part and len(name.split()) < 7


def _stem(name: str) -> str:
    return _COUNTY.sub("", name).lower()


class Labels:
    """`areas` gathers those of a sheet whose description has `top`. Their ids are shared, so that two sheets spell an area alike."""

    def __init__(self, layout: Layout, areas: dict[str, Area]) -> None:
        self.layout, self.areas, self.top = layout, areas, layout.entry.top
        self.name = layout.columns["area_id"]
        self.has_sections = layout.entry.parent is not None and layout.entry.parent.text == SECTIONS
        self.may_have_sections = self.has_sections or (layout.parent is None and bool(layout.across) and not layout.entry.levels)
        parents = [] if layout.parent is None else [cell for cell in layout.header.below(layout.parent) if not merged(cell)]
        # A parent that is written once stands for the lines below it too.
        self.fills_down = layout.parent is not None and len(set(parents)) == len(parents) and self._begins_with_parent()
        heading = None if layout.parent is None else layout.header.meanings[layout.parent]
        self.are_counties = heading is not None and heading.label == "county"
        self.others = [position for position in (layout.parent, layout.code) if position is not None]
        self.first_figure, self.current = layout.figures[0], ""
        self.of = lru_cache(maxsize=200_000)(self._label)

    def _begins_with_parent(self) -> bool:
        return any(cells[self.layout.parent :][:1] != [""] for _, cells in self.layout.header.sample[:2])

    def is_section(self, cells: list[str]) -> bool:
        """A line with a name and nothing else, which heads the lines below it. A county's line heads them with its figures too."""
        if not self.may_have_sections:
            return False
        if cells[self.first_figure] and not merged(cells[self.first_figure]):
            if (self.has_sections or self.current) and is_county(name := bare(cells[self.name])):
                self.current = name
            return False
        filled = [position for position, cell in enumerate(cells) if cell and not merged(cell)]
        name = bare(cells[filled[0]]) if len(filled) == 1 and filled[0] <= self.name else ""
        if name and (self.has_sections or is_county(name)):
            self.current = name
            return True
        return False

    def fill(self, cells: list[str]) -> None:
        if self.fills_down and self.layout.parent is not None:
            self.current = cells[self.layout.parent] = cells[self.layout.parent] or self.current

    def label(self, cells: list[str]) -> Label:
        layout, name = self.layout, cells[self.name]
        parent = self.current if layout.parent is None else cells[layout.parent]
        return self.of("" if merged(name) == "across" else name, parent, "" if layout.code is None else cells[layout.code])

    def _label(self, name: str, parent: str, code: str) -> Label:
        if not name and self.layout.parent is not None and parent:
            stem = _TOTAL_WORD.sub("", bare(parent))
            return self._of_parent(parent, self._parent(stem), code, is_total=re.fullmatch(TOTAL, bare(parent), re.I) is not None)
        within = self._parent(bare(parent))
        if self.are_counties and self.top and bare(parent).lower() == self.top.lower() != bare(name).lower():
            within = f"{bare(parent)} County"  # Utah has one
        if re.fullmatch(TOTAL, bare(name), re.I):
            stem = _TOTAL_WORD.sub("", bare(name))
            if stem and not self._parent(stem):
                within = ""
            elif not within and stem.lower() not in definitions().county_words() and not stem.lower().startswith("all "):
                return Label(name, "", "total", self._id(stem, "", code) if self.top else _tries(stem, _as_county(stem, True), code))
            return self._of_parent(name, within, code, is_total=True)
        if not name:
            return Label(_tries("", "", code))
        is_parent = _COUNTY.search(bare(name)) is not None and _stem(bare(name)) == _stem(within)
        if self.top and (is_parent or (not within and bare(name).lower() == self.top.lower())):
            return self._of_parent(name, within, code)
        if self.top and not within and self.layout.parent is not None:
            return self._of_parent(name, bare(name), code)
        if self.top:
            return Label(self._id(bare(name), within, code), _stem(within))
        fuller, holder = _as_county(bare(name), self.layout.label == "county"), ""
        if self.layout.label == "county" and re.fullmatch(r"\d{1,2} \d{1,3}", f"{within} {name}"):
            fuller = f"{within:0>2}{name:0>3}"  # as the Bureau's API gives a county
        elif within and not is_parent and not is_figure(name):
            fuller, holder = f"{fuller or bare(name)}, {within}", _as_county(within, self.are_counties) or within
        elif is_parent and not (self.are_counties or _COUNTY.search(within)):
            fuller = f"{bare(name)}, {within}"  # Iowa has an Iowa County
        geoid = re.fullmatch(r"\d{7}US(\d+)", code or name)  # as data.census.gov writes it
        return Label(_tries(name, fuller, geoid[1] if geoid else code, holder), _stem(within), "parent" if is_parent else "")

    def _parent(self, name: str) -> str:
        """Nothing for the top area, which holds everything."""
        return "" if name.lower() in MISSING or name.lower() in _WHOLE or name.lower() == self.top.lower() else name

    def _of_parent(self, text: str, within: str, code: str, is_total: bool = False) -> Label:
        named = _tries(within, _as_county(within, self.are_counties), code) if within else ""
        own = self._parent_id(within) if self.top else named
        return Label(text if is_total or self.top or not own else own, _stem(within), "total" if is_total or self.top else "parent", own)

    def _parent_id(self, name: str) -> str:
        top = self.areas.setdefault(self.top, Area(self.top, self.top, None, None)).area_id
        if not name:
            return top
        level = "county" if self.are_counties or _COUNTY.search(name) else None
        return self.areas.setdefault(f"{self.top}{ALSO}{_stem(name)}", Area(name, name, top, level)).area_id

    def _id(self, name: str, within: str, code: str) -> str:
        parent = self._parent_id(within)
        own = code or (f"{name}, {parent}" if within and not name.isdecimal() else name)
        level = "county" if self.layout.label == "county" else "place" if within or self.layout.label == "town" else None
        return self.areas.setdefault(f"{self.top}{ALSO}{own.lower()}", Area(own, name, parent, level)).area_id


def _as_county(name: str, is_one: bool) -> str:
    """Under the heading County, Yuma is Yuma County before it is the city."""
    return f"{name} County" if is_one and re.fullmatch(r"[^\d,]+", name) and not _COUNTY.search(name) else ""


def _tries(name: str, fuller: str, code: str, parent: str = "") -> str:
    return ALSO.join([name, fuller, code, parent]).rstrip(ALSO)
