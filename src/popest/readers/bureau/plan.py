"""Decides which studies a decade's files imply: what is closed, what is carried as it is, and from which files."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from popest.readers.bureau.files import CELLS, COUNT, HOUSING, INTERCENSAL, POPULATION, POSTCENSAL, BureauFile, july, measures_from
from popest.readers.bureau.geography import COUNTY, LEVELS, NATION, PART, PLACE, PUERTO_RICO, STATE, THE_NATION, TOWN, family
from popest.readers.bureau.own import OwnInputs, is_among

# In the order in which they are tried. Each is passed over where an earlier one gives as much.
_KINDS_OF_RUN = (
    (CELLS, COUNTY),
    *((measure, level) for level in (COUNTY, STATE, NATION) for measure in (POPULATION, HOUSING)),
    (POPULATION, PART),
    (POPULATION, PLACE),
    (POPULATION, TOWN),
)
_HAWAII = "15"  # which has no incorporated places


@dataclass(frozen=True)
class Sources:
    """The files that give one state's figures of one measure. A series or count that is None may be the user's own."""

    series: BureauFile | None
    intercensal: BureauFile | None
    count: BureauFile | None
    is_closed: bool

    @property
    def files(self) -> list[BureauFile]:
        return [file for file in dict.fromkeys((self.series, self.intercensal, self.count)) if file]

    @property
    def shape(self) -> tuple[object, ...]:
        """What states must have in common to be in one study."""
        return (self.is_closed, self.series and (self.series.kind, self.series.days, self.series.characteristics))


@dataclass
class Run:
    """One measure at one level, for some states."""

    measure: str
    level: str
    sources: dict[str, Sources]  # by state

    @property
    def first(self) -> Sources:
        return next(iter(self.sources.values()))

    @property
    def standing(self) -> tuple[bool, bool, int]:
        """Closed is better than intercensal, that than postcensal, and a later vintage than an earlier."""
        series = self.first.series
        if self.first.is_closed or not series:
            return True, True, 0
        return False, series.kind == INTERCENSAL, series.vintage

    @property
    def merit(self) -> tuple[int, ...]:
        """Of two that are closed, the one from the later vintage is better."""
        return *self.standing, self.first.series.vintage if self.first.series else 0

    def gives(self, measure: str) -> bool:
        return measure in measures_from(self.measure)

    @property
    def family(self) -> str:
        return family(self.level)


def gives(file: BureauFile, measure: str, level: str, state: str) -> bool:
    """Totals can be summed from characteristics, and a state's from a table that has all the nation's counties."""
    if measure not in measures_from(file.measure):
        return False
    if file.kind != COUNT and family(file.finest) != family(level):
        return False
    return (state, level) in file.keys or (level == STATE and (state, COUNTY) in file.keys and ("", NATION) in file.keys)


def can_be_closed(file: BureauFile) -> bool:
    return file.days[-1] >= july(file.decade + 9)


def best(files: Iterable[BureauFile], measure: str, for_closing: bool = False) -> BureauFile | None:
    def merit(file: BureauFile) -> tuple[object, ...]:
        is_usable = for_closing and can_be_closed(file)
        return is_usable, file.measure == measure, file.vintage, len(file.characteristics), len(file.days), file.has_codes, len(file.areas)

    return max(files, key=merit, default=None)


class Planner:
    def __init__(self, decade: int, files: list[BureauFile], own: OwnInputs) -> None:
        self.decade, self.files, self.own = decade, files, own

    def _has_own(self, own: set[str], state: str, level: str) -> bool:
        """Whether the user's rows are of most of the state's areas, and so not of some others that share a few names."""
        for file in self.files if own else []:
            keys = file.keys.get((state, level), [])
            if 2 * sum(is_among(file.areas[key], own) for key in keys) > len(keys):
                return True
        return False

    def _choose(self, files: list[BureauFile], measure: str, level: str, state: str) -> Sources | None:
        found = [file for file in files if gives(file, measure, level, state)]
        intercensal = best((file for file in found if file.kind == INTERCENSAL), measure)
        count = intercensal or best((file for file in found if file.kind == COUNT), measure)
        has_count = bool(count) or self._has_own(self.own.counted(measure, self.decade), state, level)
        series = best((file for file in found if file.kind == POSTCENSAL), measure, has_count)
        if series and has_count and can_be_closed(series):
            return Sources(series, intercensal, count, True)
        may_be_meant = intercensal or self.own.starting(self.decade) or not self.own.studies
        if count and may_be_meant and self._has_own(self.own.estimated(measure, self.decade), state, level):
            return Sources(series, intercensal, count, True)
        series = intercensal or series
        return Sources(series, intercensal, intercensal, False) if series and series.measure == measure else None

    def _candidates(self, measure: str, level: str) -> Iterator[Run]:
        """A run has every state that the files of its dates cover, so one state's later vintage does not break up the nation."""
        states = sorted({state for file in self.files for state, _ in file.keys})
        chosen = (self._choose(self.files, measure, level, state) for state in states)
        for shape, example in {sources.shape: sources for sources in chosen if sources}.items():
            alike = [file for file in self.files if file.kind != POSTCENSAL or (example.series and file.days == example.series.days)]
            found = {state: own for state in states if (own := self._choose(alike, measure, level, state)) and own.shape == shape}
            # The nation's figures leave out Puerto Rico.
            for group in ({state: own for state, own in found.items() if (state == PUERTO_RICO) == is_apart} for is_apart in (False, True)):
                if group:
                    yield Run(measure, level, group)

    def _is_wanted(self, run: Run, runs: list[Run]) -> bool:
        if run.level in (STATE, NATION):
            own = [file for file in self.files for state in run.sources if file.finest == run.level and (state, run.level) in file.keys]
            if not any(file.measure == run.measure and (run.first.is_closed or file is run.first.series) for file in own):
                return False
        for other in runs:
            states = other.sources.keys() | ({""} if other.sources.keys() >= THE_NATION else set())
            is_as_fine = other.family == run.family and LEVELS.index(other.level) >= LEVELS.index(run.level)
            if other.gives(run.measure) and is_as_fine and states >= run.sources.keys() and other.merit >= run.merit:
                # Beside closed cells, a series of totals is closed too.
                series = run.first.series
                has_totals = run.first.is_closed and series is not None and series.measure != other.measure
                if not (has_totals and other.level == run.level and states == run.sources.keys()):
                    return False
        return True

    def runs(self) -> list[Run]:
        """What can be closed is. A file that is closed anywhere is used only there; any other series is carried."""
        candidates = [run for kind in _KINDS_OF_RUN for run in self._candidates(*kind)]
        runs: list[Run] = []
        for run in sorted(candidates, key=lambda run: not run.first.is_closed):
            if not run.first.is_closed:
                closed = {file for other in runs if other.first.is_closed for sources in other.sources.values() for file in sources.files}
                run = replace(run, sources={state: own for state, own in run.sources.items() if own.series not in closed})
            if run.sources and self._is_wanted(run, runs):
                runs.append(run)
        return runs


def group_runs(runs: list[Run], everywhere: set[str], keeps_states_together: bool) -> list[list[Run]]:
    """The runs of each study, the chief one first. Each state is a study of its own unless a run has `everywhere`."""
    pieces: dict[tuple[object, ...], list[Run]] = {}
    for run in runs:
        has_all = run.sources.keys() >= everywhere - ({_HAWAII} if run.family else set())
        is_whole = (keeps_states_together or has_all) and run.level != TOWN
        for sources in [run.sources] if is_whole else [{state: own} for state, own in run.sources.items()]:
            pieces.setdefault((run.measure, run.level, tuple(sources)), []).append(replace(run, sources=sources))
    groups: dict[tuple[object, ...], list[Run]] = {}
    for run in (max(rivals, key=lambda run: run.merit) for rivals in pieces.values()):
        groups.setdefault((run.level, run.standing, tuple(run.sources)), []).append(run)

    def place(group: list[Run]) -> tuple[object, ...]:
        run, is_housing = group[0], all(run.measure == HOUSING for run in group)
        breadth = (run.level == NATION, PUERTO_RICO in run.sources, not run.standing[1], -len(run.sources))
        return run.family, is_housing, *breadth, -LEVELS.index(run.level), -run.standing[2]

    return sorted(groups.values(), key=place)
