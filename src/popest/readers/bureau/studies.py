"""Makes the studies that a folder's Bureau files imply, and says what became of each file."""

import datetime as dt
from collections.abc import Collection, Iterator
from functools import partial

from popest.readers.bureau.advice import state_names, to_close, why_unused
from popest.readers.bureau.files import CELLS, COUNT, HOUSING, POPULATION, POSTCENSAL, BureauFile
from popest.readers.bureau.geography import COUNTY, LEVELS, NATION, PART, PLACE, PUERTO_RICO, STATE, US
from popest.readers.bureau.hierarchy import arrange, changes_between
from popest.readers.bureau.own import OwnInputs, OwnStudy
from popest.readers.bureau.own_studies import add_counts
from popest.readers.bureau.plan import Planner, group_runs
from popest.readers.bureau.supply import Study, Supplier
from popest.readers.leftovers import not_read
from popest.readers.model import Issue, listing, normal
from popest.readers.reading import Reading

_CHIEF_PRIORITY = 10  # so that a user's can be lower


def add_studies(files: list[BureauFile], reading: Reading, elsewhere: Collection[str]) -> None:
    own, has_own_tables = OwnInputs(reading, elsewhere), bool(reading.queries or elsewhere)
    everywhere = {state for file in files for state, _ in file.keys} - {"", PUERTO_RICO}
    decades = sorted({file.decade for file in files} | {file.decade + 10 for file in files if file.kind == COUNT})
    studies: list[Study] = []
    for decade in decades:
        runs, alike = Planner(decade, [file for file in files if file.decade == decade], own).runs(), list[Study]()
        for group in group_runs(runs, everywhere, any(study.top == US.lower() for study in own.starting(decade))):
            has_own_figures = any(own.counted(run.measure, decade) or own.estimated(run.measure, decade) for run in group)
            alike.append(Study(decade, group, arrange(group, own.codes(decade), has_own_figures)))
            _name(alike[-1], alike[:-1])
        for own_study in own.starting(decade) if alike else []:
            min(alike, key=partial(_distance, own_study)).own_methods.add(own_study.method)
        for place, study in enumerate(alike):
            reading.issues += _give_priority(study, alike[:place])
        studies += alike

    supplier = Supplier(reading, files)
    for study in studies:
        later = (other for other in studies if other.decade > study.decade)
        changes = (change for other in later for change in changes_between(set(study.areas.rows), set(other.areas.rows), other.end))
        study.later_changes = list(dict.fromkeys(changes))
        supplier.add_study(study)
        reading.issues += _shortfalls(study)
    for decade in filter(own.starting, decades):
        first = next((study for study in studies if study.decade == decade), None)
        if not first or first.own_methods:
            add_counts(decade, first, supplier)
    reading.issues += _unused(files, supplier, is_idle=not studies and not has_own_tables)


def _name(study: Study, earlier: list[Study]) -> None:
    run, top = study.runs[0], study.areas.top.partition("-")[0]
    region = ("places_" if run.is_of_places else "state_" * (top != US)) + normal(top.lower())
    name = f"{region}_{study.decade}_{study.end[:4]}"
    subject = {CELLS: CELLS, HOUSING: "housing"}.get(run.measure, {COUNTY: "counties", STATE: "states"}.get(run.level, "totals"))
    names = (name, f"{name}_{subject}", f"{name}_{len(earlier) + 1}")
    study.id = next(name for name in names if name not in {other.id for other in earlier})
    study.series = f"{study.decade} {study.id}" if earlier else str(study.decade)


def _distance(own: OwnStudy, study: Study) -> tuple[bool, bool, str]:
    """The order in which int_popest__studies looks for the series that a user's study takes."""
    top = study.areas.rows[study.areas.top]
    return own.id != study.id, own.top not in (study.areas.top.lstrip("0").lower(), str(top["area_name"]).lower()), study.series


def _give_priority(study: Study, earlier: list[Study]) -> Iterator[Issue]:
    """A study that only divides the areas of an earlier one is linked beneath it. Any other rival is kept out."""
    run = study.runs[0]
    rival = next((other for other in earlier if other.priority and other.areas.rows.keys() & study.areas.rows.keys()), None)
    is_alike = rival and run.standing == rival.runs[0].standing
    is_finer = rival and is_alike and LEVELS.index(run.level) > LEVELS.index(rival.runs[0].level)
    study.priority = _CHIEF_PRIORITY if not rival else _CHIEF_PRIORITY + len(earlier) if is_finer else 0
    if rival and not study.own_methods and not rival.own_methods:
        problem = f"{study.id} and {rival.id} have areas and dates in common. linked_estimates takes those from {rival.id}."
        row = study.row | {"link_priority": "1"}
        remedy = f"To link this one, give studies.csv the columns {','.join(row)} and the row {','.join(row.values())}."
        is_same = is_alike and not study.is_closed  # one vintage's files agree
        yield Issue("info" if is_same else "warning", "competing_studies", run.first.files[0].source, problem, remedy)


def _shortfalls(study: Study) -> Iterator[Issue]:
    first = study.runs[0].first
    if unmatched := [area.name for area in study.areas.unmatched]:
        fate = "count towards their county's balance" if study.runs[0].level == PART else f"are not in {study.id}"
        problem = f"{len(unmatched):,} area(s) are not in both this file and {first.files[-1].source}, and {fate}: {listing(unmatched)}."
        yield Issue("warning", "partly_used", first.files[0].source, problem, "To keep one, supply the figures that it lacks.")
    if study.is_closed or study.own_methods or dt.date.today().year <= study.decade + 10:
        return
    for run in study.runs:
        for file in dict.fromkeys(own.series for own in run.sources.values()):
            if file and file.kind == POSTCENSAL:
                states = [state for state, own in run.sources.items() if own.series is file]
                problem = f"{study.id} carries this series as it is. It is not closed to the census of {study.decade + 10}."
                yield Issue("warning", "not_closed", file.source, problem, f"{to_close(file, run.level, states)} to close it.")


def _unused(files: list[BureauFile], supplier: Supplier, is_idle: bool) -> Iterator[Issue]:
    """A file may be unused; or be used for only some of its states, for its totals, or for its states but not its counties."""
    estimated = {
        (file.decade, each, coarser, state)
        for file, uses in supplier.used.items()
        for measure, level, state in uses
        for each in {measure, POPULATION if measure == CELLS else measure}
        for coarser in (level, STATE if level == COUNTY else PLACE if level == PART else level)
    }
    for file in files:
        states = sorted({state for state, _ in file.keys if state})
        level = COUNTY if file.kind == COUNT and any(level == COUNTY for _, level in file.keys) else file.finest
        if file.source not in {used.source for used in supplier.used}:
            if is_idle:
                problem = f"This has only the census of {file.decade + 10}, and there is no series for it to close."
                yield Issue("error", "unused_counts", file.source, problem, f"{to_close(file, level, states)}, or a study of your own.")
            else:
                yield not_read("info", file.source, why_unused(file, list(supplier.used)), "Nothing need be done.")
            continue
        if not supplier.used.get(file) or level == NATION or (file.kind == COUNT and level == PLACE):
            continue
        if lacking := [
            state for state in states if (state, level) in file.keys and (file.decade, file.measure, level, state) not in estimated
        ]:
            measures, levels, used_states = map(set, zip(*supplier.used[file], strict=True))
            if not used_states & set(lacking):
                problem = f"This file is used only for {state_names(file, used_states)}: no other covers {state_names(file, lacking)}."
            elif file.measure not in measures:
                problem = "Its totals are closed, but its characteristics are not estimated: no file has them at both censuses."
            else:
                problem = f"Its figures are closed by {' and '.join(sorted(levels))}, since no other file has them by {level}."
            severity = "warning" if file.kind == POSTCENSAL or not used_states & set(lacking) else "info"
            yield Issue(severity, "partly_used", file.source, problem, f"{to_close(file, level, lacking)} to close the rest.")
