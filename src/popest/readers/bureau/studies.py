"""Makes the studies that a folder's Bureau files imply, and says what became of each file."""

from collections.abc import Collection, Iterator
from functools import partial

from popest.readers.bureau.accounts import shortfalls, unused
from popest.readers.bureau.files import CELLS, COUNT, HOUSING, POPULATION, BureauFile
from popest.readers.bureau.geography import COUNTY, LEVELS, PUERTO_RICO, STATE, TOWN, US
from popest.readers.bureau.hierarchy import arrange, changes_between
from popest.readers.bureau.own import OwnInputs, OwnStudy, spelling
from popest.readers.bureau.own_studies import add_ages, add_counts, add_stock
from popest.readers.bureau.plan import Planner, group_runs
from popest.readers.bureau.supply import Study, Supplier
from popest.readers.model import Issue, normal
from popest.readers.storing.reading import Reading

_CHIEF_PRIORITY = 10  # so that a user's can be lower


def add_studies(files: list[BureauFile], reading: Reading, own: OwnInputs) -> Collection[BureauFile]:
    """Returns the files that are used."""
    has_own_tables = bool(reading.queries or own.elsewhere)
    everywhere = {state for file in files for state, _ in file.keys} - {"", PUERTO_RICO}
    decades = sorted({file.decade for file in files} | {file.decade + 10 for file in files if file.kind == COUNT})
    studies: list[Study] = []
    taken: dict[OwnStudy, Study] = {}
    for decade in decades:
        runs, alike = Planner(decade, [file for file in files if file.decade == decade], own).runs(), list[Study]()
        for group in group_runs(runs, everywhere, any(study.top == US.lower() for study in own.starting(decade))):
            given = {area for run in group for area in own.counted(run.measure, decade) | own.estimated(run.measure, decade)}
            alike.append(Study(decade, group, arrange(group, own.codes(decade), given)))
            _name(alike[-1], alike[:-1])
            if group[0].level == TOWN and alike[1:] and _is_unasked(alike[-1], own):
                reading.say(_offer(alike.pop()))
        for own_study in own.starting(decade) if alike else []:
            taken[own_study] = min(alike, key=partial(_distance, own_study))
            taken[own_study].own.append(own_study)
        for place, study in enumerate(alike):
            reading.say(*_give_priority(study, alike[:place]))
        studies += alike

    supplier = Supplier(reading, files)
    for study in studies:
        later = (other for other in studies if other.decade > study.decade)
        changes = (change for other in later for change in changes_between(set(study.areas.rows), set(other.areas.rows), other.end))
        study.later_changes = list(dict.fromkeys(changes))
        supplier.add_study(study)
        is_stock = all(run.measure == HOUSING for run in study.runs) and any(each.takes_stock for each in own.starting(study.decade))
        reading.say(*shortfalls(study, reading.file_names, is_meant_open=is_stock))
    for own_study in (each for each in taken if each.takes_stock):
        add_stock(own_study.id, taken[own_study], supplier)
    for decade in filter(own.starting, decades):
        first = next((study for study in studies if study.decade == decade), None)
        if not first or first.own_methods:
            add_counts(decade, first, supplier)
    for own_study in (each for each in own.studies if each.has_cohorts):
        add_ages(own_study, taken.get(own_study), supplier)
    reading.say(*unused(files, supplier, is_idle=not studies and not has_own_tables))
    return supplier.used


def _is_unasked(study: Study, own: OwnInputs) -> bool:
    """A user's rows of counties or places serve every study that has the area, and might not suit one of towns."""
    has_own = own.starting(study.decade) or own.counted(POPULATION, study.decade) or own.estimated(POPULATION, study.decade)
    return bool(has_own) and study.id not in {each.id for each in own.studies}


def _row_to_add(row: dict[str, str]) -> str:
    return f"give studies.csv the columns {','.join(row)} and the row {','.join(row.values())}"


def _offer(study: Study) -> Issue:
    problem = "Its towns are not made a study, since the folder has a study or figures of your own for that decade."
    return Issue("info", "not_used", study.runs[0].first.files[0].source, problem, f"To have them, {_row_to_add(study.row)}.")


def _name(study: Study, earlier: list[Study]) -> None:
    run, top = study.runs[0], study.areas.top.partition("-")[0]
    region = (f"{run.family}_" if run.family else "state_" * (top != US)) + normal(top.lower())
    name = f"{region}_{study.decade}_{study.end[:4]}"
    subject = {CELLS: CELLS, HOUSING: "housing"}.get(run.measure, {COUNTY: "counties", STATE: "states"}.get(run.level, "totals"))
    names = (name, f"{name}_{subject}", f"{name}_{len(earlier) + 1}")
    study.id = next(name for name in names if name not in {other.id for other in earlier})
    study.series = f"{study.decade} {study.id}" if earlier else str(study.decade)


def _distance(own: OwnStudy, study: Study) -> tuple[bool, bool, str]:
    """The order in which int_popest__studies looks for the series that a user's study takes."""
    top = study.areas.rows[study.areas.top]
    return own.id != study.id, own.top not in (spelling(study.areas.top), spelling(str(top["area_name"]))), study.series


def _give_priority(study: Study, earlier: list[Study]) -> Iterator[Issue]:
    """A study that only divides the areas of an earlier one is linked beneath it. Any other rival is kept out."""
    run = study.runs[0]
    rivals = [other for other in earlier if other.priority and other.areas.rows.keys() & study.areas.rows.keys()]
    crossing = [other for other in rivals if other.runs[0].family not in ("", run.family) and run.family]  # towns and places do not nest
    rival = next(iter(crossing + rivals), None)
    is_alike = rival and run.standing == rival.runs[0].standing
    is_finer = rival and is_alike and not crossing and LEVELS.index(run.level) > LEVELS.index(rival.runs[0].level)
    study.priority = _CHIEF_PRIORITY if not rival else _CHIEF_PRIORITY + len(earlier) if is_finer else 0
    if rival and not study.own_methods and not rival.own_methods:
        problem = f"{study.id} and {rival.id} have areas and dates in common. linked_estimates takes those from {rival.id}."
        remedy = f"To link this one, {_row_to_add(study.row | {'link_priority': '1'})}."
        is_same = crossing or (is_alike and not study.is_closed)  # one vintage's files agree
        yield Issue("info" if is_same else "finding", "series_break", run.first.files[0].source, problem, remedy, cause="competing_studies")
