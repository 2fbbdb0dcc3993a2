"""Gives a user's own study the census counts, ages and housing stock that the folder has, beyond those of the series that it takes."""

from popest.readers.bureau.files import CELLS, COUNT, HOUSING, OCCUPIED, POPULATION, POSTCENSAL, BureauFile, census_day
from popest.readers.bureau.geography import COUNTY, PLACE, PUERTO_RICO, STATE, THE_NATION, US
from popest.readers.bureau.hierarchy import Hierarchy
from popest.readers.bureau.own import OwnStudy
from popest.readers.bureau.supply import Study, Supplier


def _list_areas(files: list[BureauFile]) -> Hierarchy:
    """A place lies wherever the user's `areas` put it."""
    areas = [area for file in files for area in file.areas.values() if area.state]
    listed, has_nation = Hierarchy(US), {area.state for area in areas} >= THE_NATION
    if has_nation:
        listed.add(US, "United States", "nation")
    for area in areas:
        listed.add(area.state, area.state_name, STATE, US if has_nation and area.state != PUERTO_RICO else None)
        listed.add(area.id, area.name, area.level, area.state if area.level == COUNTY else None)
    return listed


def add_counts(decade: int, study: Study | None, supplier: Supplier) -> None:
    """`study` is the decade's first, if the files imply any."""
    closing, opening = ([file for file in supplier.files if (file.kind, file.decade) == (COUNT, year)] for year in (decade, decade - 10))
    bases = [file for file in supplier.files if file.kind != COUNT and file.decade == decade and file.measure == HOUSING]
    listed = _list_areas(opening + closing)
    if study:
        places = {area_id: row for area_id, row in listed.rows.items() if row["level"] == PLACE and area_id not in study.areas.rows}
        listed.rows, known = places, places.keys() | study.areas.ids.values()
    else:
        known = listed.rows.keys() - {row["parent_id"] for row in listed.rows.values()}
    if listed.rows:
        supplier.add_areas(listed, (opening + closing)[0].source, str(decade))
    for measure in (POPULATION, HOUSING, OCCUPIED, CELLS):
        for year, files in ((decade, bases + opening), (decade + 10, closing)):
            runs = [run for run in (study.runs if study else []) if run.gives(measure)]
            is_given = study and any(year == decade or run.first.count for run in runs)
            waiting = known - set(study.areas.ids.values()) if study and is_given else set(known)
            for file in files:
                if file.measure == measure:
                    ids = {key: area.id for key, area in file.areas.items() if area.id in waiting}
                    waiting -= set(ids.values())
                    supplier.add("census", file, ids, measure, str(decade), [census_day(year)])


def add_stock(study_id: str, study: Study, supplier: Supplier) -> None:
    """`study` is the one whose series the user's takes. Unless that has a vintage of housing, each area takes the latest that has it.

    An intercensal file comes last, since it is made from the closing census.
    """
    if any(run.measure == HOUSING and run.first.series and run.first.series.kind == POSTCENSAL for run in study.runs):
        return
    files = [file for file in supplier.files if file.kind != COUNT and (file.decade, file.measure) == (study.decade, HOUSING)]
    waiting = set(study.areas.ids.values())
    for file in sorted(files, key=lambda file: (file.kind != POSTCENSAL, -file.vintage)):
        ids = {key: to for key, area in file.areas.items() if (to := study.areas.ids.get(area.id, "")) in waiting}
        waiting -= set(ids.values())
        supplier.add("postcensal", file, ids, HOUSING, study.series, study_id=study_id)


def add_ages(own: OwnStudy, study: Study | None, supplier: Supplier) -> None:
    """The ages of the study's census and of the one before. Each area takes a count if there is one, and else the latest base."""
    opening = [file for file in supplier.files if file.measure == CELLS and census_day(own.year) in file.days]
    if not study and opening:
        supplier.add_areas(_list_areas(opening), opening[0].source, str(own.year))
    for year in (own.year, own.year - 10):
        files = [file for file in supplier.files if file.measure == CELLS and census_day(year) in file.days]
        waiting = set(study.areas.ids) if study else {area.id for file in opening for area in file.areas.values()}
        for file in sorted(files, key=lambda file: (file.decade == year, file.kind == POSTCENSAL, -file.vintage)):
            ids = {key: area.id for key, area in file.areas.items() if area.level == COUNTY and area.id in waiting}
            waiting -= ids.keys()
            supplier.add("census", file, ids, CELLS, study.series if study else str(own.year), [census_day(year)], own.id)
