"""What the user's own tables hold, as far as it decides which studies the Bureau's files imply."""

import datetime as dt
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from popest.readers.bureau.files import CELLS, HOUSING, POPULATION
from popest.readers.bureau.geography import US, Area
from popest.readers.layout.dates import bounds
from popest.readers.model import ALSO, normal
from popest.readers.storing.reading import Reading

_COLUMNS = {POPULATION: ("population", "household_population"), HOUSING: ("housing_units",)}
_ANY = "\0"


def _year(text: str) -> int:
    """A date's year, however it is written. SQL reads the date itself."""
    first = bounds(text)[0]
    return 0 if first == dt.date.min else first.year


def spelling(text: str) -> str:
    """An area's id or name in lower case, and a code without the zeros that a spreadsheet drops or adds."""
    return re.sub(r"^0+|[.]0+$", "", text.partition(ALSO)[0].lower())


def is_among(area: Area, own: set[str]) -> bool:
    """Whether the user's rows name the area, in any of the ways that SQL reads."""
    names = (area.id, area.name, f"{area.name}, {area.state_name}", area.name.rpartition(" ")[0] or area.name)
    return _ANY in own or any(spelling(name) in own for name in names)


@dataclass(frozen=True)
class OwnStudy:
    id: str
    method: str
    top: str  # its spelling
    year: int
    takes_stock: bool = False
    has_cohorts: bool = False


class OwnInputs:
    """`elsewhere` has the tables that variables point at. Those cannot be seen from here, so they may hold anything."""

    def __init__(self, reading: Reading, elsewhere: Collection[str]) -> None:
        self.reading, self.elsewhere = reading, elsewhere
        rows = self._rows("studies", "method", "area_id", "start_date", "housing_source", "ages")
        self.studies = [
            OwnStudy(name, normal(method), spelling(top), _year(day), normal(source) == "stock", normal(ages) == "cohorts")
            for name, method, top, day, source, ages in rows
        ]
        self._figures: dict[tuple[str, str], set[tuple[str, str, int]]] = {}

    def _rows(self, table: str, *columns: str, given: Iterable[str] = ()) -> list[tuple[str, ...]]:
        """The distinct study_id and `columns` of the rows that have a figure in any of `given`."""
        if table not in self.reading.queries:
            return []
        union = self.reading.union(table, ("study_id", *columns, *given))
        texts = ", ".join(f"trim(coalesce({name}::varchar, ''))" for name in ("study_id", *columns))
        has_figure = " or ".join(f"regexp_matches({name}::varchar, '[0-9]')" for name in given) or "true"
        return self.reading.cursor.execute(f"select distinct {texts} from ({union}) where {has_figure}").fetchall()

    def areas(self) -> list[tuple[str, str, str]]:
        """The id, name and parent of each area that the user lists. A parent goes by its name if it has one."""
        rows = self._rows("areas", "area_id", "area_name", "parent_id")
        names = {area_id: name for _, area_id, name, _ in rows if name}
        return [(area_id, name or area_id, names.get(parent, parent)) for _, area_id, name, parent in rows]

    def starting(self, decade: int) -> list[OwnStudy]:
        unseen = [OwnStudy("", "", US.lower(), decade)] * ("studies" in self.elsewhere)
        return [study for study in self.studies if study.year == decade] + unseen

    def _areas(self, source: str, measure: str, decade: int, years: Collection[int]) -> set[str]:
        totals, day = ("census_counts", "census_date") if source == "census" else ("postcensal_estimates", "estimate_date")
        tables = {totals: _COLUMNS[measure]} if measure in _COLUMNS else {}
        tables |= {f"{source}_{CELLS}": ("population",)} if measure in (POPULATION, CELLS) else {}
        if tables.keys() & set(self.elsewhere):
            return {_ANY}
        if (source, measure) not in self._figures:
            rows = (row for table, given in tables.items() for row in self._rows(table, "area_id", day, given=given))
            self._figures[source, measure] = {(study, spelling(area), _year(text)) for study, area, text in rows}
        others = {study.id for study in self.studies if study.year != decade}
        return {area for study, area, year in self._figures[source, measure] if year in years and study not in others}

    def counted(self, measure: str, decade: int) -> set[str]:
        """The spellings of the areas with a count at the decade's closing census."""
        return self._areas("census", measure, decade, [decade + 10])

    def estimated(self, measure: str, decade: int) -> set[str]:
        return self._areas("postcensal", measure, decade, range(decade + 1, decade + 10))

    def codes(self, decade: int) -> set[str]:
        """The counties that have any figure in the decade."""
        years = range(decade, decade + 11)
        areas = (self._areas(source, measure, decade, years) for source in ("census", "postcensal") for measure in _COLUMNS)
        indicated = {spelling(area) for _, area, day in self._rows("indicators", "area_id", "indicator_date") if _year(day) in years}
        return {area.zfill(5) for area in indicated.union(*areas) if area.isdecimal()}
