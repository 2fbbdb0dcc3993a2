"""The areas that are listed already, and those that the sheets under one top area list."""

import re
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import NamedTuple

from popest.project import definitions
from popest.readers.describing.entries import FILE
from popest.readers.layout.area_labels import Area, is_county
from popest.readers.model import Issue
from popest.readers.storing.comparing import Stored
from popest.readers.storing.reading import Reading


class ListedArea(NamedTuple):
    study_id: str
    area_id: str
    area_name: str
    parent_id: str
    geography: str
    level: str


class Listed:
    """The rows of `areas` so far, by their ids and names in lower case."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        texts = ", ".join(f"trim(coalesce({name}::varchar, '')) as {name}" for name in ListedArea._fields)
        self._rows = f"select * replace (lower(level) as level) from (select {texts} from ({reading.union('areas', ListedArea._fields)}))"

    @cached_property
    def areas(self) -> list[ListedArea]:
        return [ListedArea(*row) for row in self.reading.cursor.execute(self._rows).fetchall()]

    @cached_property
    def _by_name(self) -> dict[tuple[str | None, str], ListedArea]:
        """By study, and under None for any study. An id wins over a name."""
        return {(study_id, row[at].lower()): row for at in (2, 1) for row in self.areas if row[at] for study_id in (row.study_id, None)}

    @cached_property
    def _parents(self) -> set[ListedArea]:
        return {found for area in self.areas if area.parent_id and (found := self.find(area.study_id, area.parent_id))}

    @cached_property
    def words_of_parents(self) -> set[str]:
        return {word.lstrip("0") for area in self._parents for word in re.findall(r"\w+", f"{area.area_id} {area.area_name}".lower())}

    def find(self, study_id: str, name: str) -> ListedArea | None:
        """A row without a study serves every study, so it may be of any study's area."""
        return self._by_name.get((study_id, name.lower())) or self._by_name.get(("" if study_id else None, name.lower()))

    def ids(self, study_id: str | None = None) -> set[str]:
        """Those that serve a study, or any."""
        return {area.area_id for area in self.areas if study_id is None or area.study_id in ("", study_id)}

    def has(self, study_id: str, name: str) -> bool:
        return self.find(study_id, name) is not None

    def is_parent(self, study_id: str, name: str) -> bool:
        return self.find(study_id, name) in self._parents

    def is_wide(self, area: ListedArea) -> bool:
        """Whether it is a county or more. Without a level, an area that holds others may be."""
        return area.level in ("state", "nation", *definitions().county_words()) if area.level else area in self._parents

    def family(self, study_id: str, name: str) -> tuple[str, ...] | None:
        """What areas that are added together have in common. It is empty for one without a parent, and None for one that is not listed."""
        area = self.find(study_id, name)
        return area and ((area.parent_id, area.geography) if area.parent_id else ())

    def above(self, area_id: str) -> set[str]:
        """The ids and names of an area's ancestors, in any study."""
        found: set[str] = set()
        waiting = [area for area in self.areas if area.area_id == area_id]
        while waiting:
            study_id, _, _, parent, *_ = waiting.pop()
            if parent and parent.lower() not in found:
                row = self.find(study_id, parent)
                found |= {parent.lower(), *(text.lower() for text in (row or ())[1:3] if text)}
                waiting += [row] if row else []
        return found


@dataclass(eq=False)
class Listing:
    study_id: str | None
    top: str
    spelt: dict[str, Area] = field(default_factory=dict)  # filled while the sheets are read, so that they spell an area alike
    sheets: list[Stored] = field(default_factory=list)
    sums: set[tuple[str, int]] = field(default_factory=set)  # the lines that an earlier sheet showed to be sums, and not to be
    parts: set[tuple[str, int]] = field(default_factory=set)
    _placed: set[str] = field(default_factory=set)

    @cached_property
    def by_id(self) -> dict[str, Area]:
        return {area.area_id: area for area in self.spelt.values()}

    def place(self, area: Area) -> None:
        """The first sheet that puts an area deeper than the top decides."""
        if area.area_id not in self._placed or self.by_id[area.area_id].parent_id == self.top:
            self.by_id[area.area_id] = area
            self._placed.add(area.area_id)

    def chain(self, area_id: str | None) -> Iterator[Area]:
        seen = set()
        while area_id in self.by_id and area_id not in seen:
            seen.add(area_id)
            yield (area := self.by_id[area_id])
            area_id = area.parent_id

    def add_areas(self, sheet: Stored, of_sheets: set[str]) -> Iterator[Issue]:
        """Those that the sheet has figures for, and their parents, unless they are listed already. `of_sheets` gathers them."""
        layout, reading = sheet.layout, sheet.reading
        before = Listed(reading)
        listed, added, met = before.ids(self.study_id or ""), [], dict[str, int]()
        for area_id, line in sheet.ask(f"select area_id, min(source_line::int) from {sheet.relation} group by 1 order by 2"):
            for area in self.chain(area_id):
                if area.area_id in listed:
                    met.setdefault(area.area_id, line)
                    break
                listed.add(area.area_id)
                added.append(area)
                reading.add("areas", {"study_id": self.study_id, **asdict(area), "source_file": layout.sheet.source, "source_line": line})
        reading.flush()
        if added:
            yield layout.inferred(f"{len(added):,} areas are listed from this sheet, under {self.top}.")
        own = {area.area_id for area in added}
        if self.top in own:
            for area_id in (area_id for area_id in met if area_id not in own and self.top.lower() not in before.above(area_id)):
                problem = f"{area_id} is listed already, but not beneath {self.top}, which would lack its people."
                remedy = f"Give it a parent beneath {self.top} in areas, or give this entry a study_id under values in {FILE}."
                yield layout.as_read(
                    "error" if area_id in of_sheets else "question", "assumed_area", problem, remedy, met[area_id], area_id
                )
        of_sheets.update(own)
        heads = {area.parent_id for area in added}
        beside = [area for area in added if area.parent_id == self.top and area.area_id not in heads]
        counties = [area.area_name for area in beside if is_county(area.area_name)]
        if layout.parent is None and not (layout.entry.parent or layout.entry.levels) and 0 < 2 * len(counties) < len(added) - 1:
            problem = f"{counties[0]} is listed beside areas that are not counties. If they lie in it, their people are counted twice."
            remedy = f"If each county's line heads its places, add parent: sections in {FILE}."
            yield layout.as_read("question", "assumed_area", problem, remedy)
