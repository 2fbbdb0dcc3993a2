"""Turns a planned study into input rows: the study, its areas, their changes and their figures."""

import datetime as dt
from collections.abc import Collection
from dataclasses import dataclass, field

from popest.database import literal
from popest.project import methods
from popest.readers.bureau.agreement import compare
from popest.readers.bureau.components import add_components
from popest.readers.bureau.figures import figures_of
from popest.readers.bureau.files import CELLS, COUNT, INTERCENSAL, POPULATION, POSTCENSAL, BureauFile, census_day
from popest.readers.bureau.geography import CHANGES_FILE, Change
from popest.readers.bureau.hierarchy import Hierarchy, leaves_of
from popest.readers.bureau.own import OwnStudy
from popest.readers.bureau.plan import Run, Sources, best, gives
from popest.readers.storing.reading import Reading

# The 2000-2010 closure is published; the additive one is inferred from the published 2010-2020 counties.
_CLOSURES = {2010: "additive"}
_TABLES = {"census": "census_counts", "postcensal": "postcensal_estimates", "published": "published_estimates"}


def method_for(is_closed: bool) -> str:
    return next(name for name, method in methods().items() if method.agency_files == ("closed" if is_closed else "carried"))


@dataclass
class Study:
    decade: int
    runs: list[Run]
    areas: Hierarchy
    id: str = ""
    series: str = ""  # the source_series of its rows
    priority: int = 0
    own: list[OwnStudy] = field(default_factory=list)  # the user's studies that replace it
    later_changes: list[Change] = field(default_factory=list)

    @property
    def own_methods(self) -> set[str]:
        return {study.method for study in self.own}

    @property
    def taking_components(self) -> list[str]:
        """The ids of the studies of its series whose method reads births, deaths and migration."""
        studies = [(study.id, study.method) for study in self.own] or [(self.id, self.row["method"])]
        return [study_id for study_id, method in studies if method in methods() and "residual" in methods()[method].indicators]

    @property
    def is_closed(self) -> bool:
        return self.runs[0].first.is_closed

    @property
    def row(self) -> dict[str, str]:
        """The columns of `studies` that every study needs."""
        dates = {"start_date": census_day(self.decade), "end_date": self.end}
        return {"study_id": self.id, "method": method_for(self.is_closed), "area_id": self.areas.top, **dates}

    @property
    def end(self) -> str:
        ends = [run.first.series.days[-1] for run in self.runs if run.first.series]
        return census_day(self.decade + 10) if self.is_closed else max(ends)


class Supplier:
    def __init__(self, reading: Reading, files: list[BureauFile]) -> None:
        self.reading, self.files = reading, files
        self.used: dict[BureauFile, set[tuple[str, str, str]]] = {}  # the measure, level and state that each was used for

    def add(
        self, source: str, file: BureauFile, ids: dict[str, str], measure: str, series: str, days: Collection[str] = (), study_id: str = ""
    ) -> None:
        """With a `study_id`, the rows are for that study alone."""
        if not ids:
            return
        relation, day = self.reading.new_relation(), "census_date" if source == "census" else "estimate_date"
        self.reading.cursor.execute(f"""
            create table {relation} as
            select * rename (day as {day}, value as {POPULATION if measure == CELLS else measure}),
                {literal(file.source)} as source_file, {literal(series)} as source_series,
                nullif({literal(study_id)}, '') as study_id
            from ({figures_of(file, ids, measure, self.reading, days)})
        """)
        self.reading.include(f"{source}_{CELLS}" if measure == CELLS else _TABLES[source], f"select * from {relation}")
        self.used.setdefault(file, set())

    def add_areas(self, areas: Hierarchy, source: str, series: str) -> None:
        for row in areas.rows.values():
            self.reading.add("areas", row | {"source_file": source, "source_series": series})

    def add_study(self, study: Study) -> None:
        first, has_cells = study.runs[0].first, study.runs[0].measure == CELLS
        origin = {"source_file": first.files[0].source, "source_series": study.series}
        row = study.row | {"link_priority": str(study.priority), "closure": _CLOSURES.get(study.decade, "das_gupta")}
        if not study.is_closed:
            row |= {"cells": "carried" if has_cells else "unused", "series_kind": "other" if first.intercensal else POSTCENSAL}
        self.reading.add("studies", {**row, **origin})
        self.add_areas(study.areas, first.files[0].source, study.series)
        # A change that the study's files do not reflect comes after it, whatever its date.
        after = str(dt.date.fromisoformat(study.end) + dt.timedelta(1))
        dated = [(min(change.day, study.end), change) for change in study.areas.changes]
        for day, change in dated + [(max(change.day, after), change) for change in study.later_changes]:
            for line, area in enumerate(change.new, change.line):
                ends = {"effective_date": day, "from_area_id": change.old.id, "to_area_id": area.id}
                ends["to_area_status"] = "existing" if change.is_merger else "new"
                self.reading.add("area_changes", {**ends, "source_file": CHANGES_FILE, "source_line": line, "source_series": study.series})
        for run in study.runs:
            for sources in dict.fromkeys(run.sources.values()):
                self._add_run(study, run, sources)
            if run.measure != CELLS and (study.is_closed or study.own_methods):
                self._add_parents(study, run)

    def _ids(self, file: BureauFile, study: Study, run: Run, sources: Sources) -> dict[str, str]:
        states = [state for state, own in run.sources.items() if own == sources]
        leaves = (pair for state in states for pair in leaves_of(file, run.level, state).items())
        return {key: study.areas.ids[area.id] for key, area in leaves if area.id in study.areas.ids}

    def _add_run(self, study: Study, run: Run, sources: Sources) -> None:
        def add(source: str, file: BureauFile, *days: str) -> None:
            self.add(source, file, self._ids(file, study, run, sources), run.measure, study.series, days)

        states = [state for state, own in run.sources.items() if own == sources]
        # An intercensal series is carried as it is, but must not pass for the postcensal one of a user's study.
        if sources.series and (sources.series.kind == POSTCENSAL or study.own_methods <= {method_for(is_closed=False)}):
            add("postcensal", sources.series)
            if components := sources.series.components:
                for study_id in study.taking_components:
                    add_components(components, self._ids(sources.series, study, run, sources), study_id, study.series, self.reading)
                    sources.series.columns |= components.columns
        if sources.is_closed or study.own_methods:
            if sources.intercensal:
                add("published", sources.intercensal)
            # The intercensal base is the later revision. Cells bring their own totals, which no other count may contradict.
            earlier = (file for file in self.files if (file.kind, file.decade) == (COUNT, study.decade - 10))
            opening = sources.intercensal or sources.series
            opening = opening or best((file for file in earlier if gives(file, run.measure, run.level, states[0])), run.measure)
            is_in_cells = run.measure == POPULATION and study.runs[0].measure == CELLS and study.is_closed
            for file, year in ((opening, study.decade), (sources.count, study.decade + 10)):
                if file and not is_in_cells:
                    add("census", file, census_day(year))
                    self._compare(file, census_day(year), study, run, sources)
        for file in sources.files:
            self.used.setdefault(file, set()).update((run.measure, run.level, state) for state in states)

    def _compare(self, used: BureauFile, day: str, study: Study, run: Run, sources: Sources) -> None:
        """With the base of each series of the study, and with any other count of that day."""
        measure = POPULATION if run.measure == CELLS else run.measure
        series = [own.series for other in study.runs for own in other.sources.values() if day == census_day(study.decade)]
        names = {area_id: str(row["area_name"]) for area_id, row in study.areas.rows.items()}
        moved = {area.id for change in study.areas.changes for area in change.new}
        for other in self.files:
            is_rival = other is not used and other.decade == study.decade and (other.kind != POSTCENSAL or other in series)
            if is_rival and day in other.days and any(gives(other, measure, run.level, state) for state in run.sources):
                lists = [{key: to for key, to in self._ids(file, study, run, sources).items() if to not in moved} for file in (used, other)]
                if all(lists):
                    ours, theirs = (figures_of(*pair, measure, self.reading, [day]) for pair in zip((used, other), lists, strict=True))
                    self.reading.say(*compare(ours, theirs, names, (used.source, other.source), self.reading))

    def _add_parents(self, study: Study, run: Run) -> None:
        """States and the nation are sums. What the Bureau published for them is compared with."""
        waiting = study.areas.rows.keys() - study.areas.ids.values()
        own = {sources.intercensal for sources in run.sources.values()}
        published = [file for file in self.files if (file.kind, file.decade, file.measure) == (INTERCENSAL, study.decade, run.measure)]
        for file in sorted(published, key=lambda file: file not in own):
            ids = {key: area.id for key, area in file.areas.items() if area.id in waiting}
            waiting -= set(ids.values())
            self.add("published", file, ids, run.measure, study.series)
