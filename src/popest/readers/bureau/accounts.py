"""Says what each study lacks, and what became of the files that are not wholly used."""

import datetime as dt
from collections.abc import Collection, Iterator

from popest.readers.bureau.advice import state_names, to_close, why_unused
from popest.readers.bureau.files import COUNT, POSTCENSAL, BureauFile, measures_from
from popest.readers.bureau.geography import COUNTY, NATION, PART, PLACE, STATE, TOWN
from popest.readers.bureau.supply import Study, Supplier
from popest.readers.finding.leftovers import not_read
from popest.readers.model import Issue, listing


def shortfalls(study: Study, present: Collection[str], is_meant_open: bool) -> Iterator[Issue]:
    first = study.runs[0].first
    if unmatched := [area.name for area in study.areas.unmatched]:
        fate = "count towards their county's balance" if study.runs[0].level in (PART, TOWN) else f"are not in {study.id}"
        problem = f"{len(unmatched):,} area(s) are not in both this file and {first.files[-1].source}, and {fate}: {listing(unmatched)}."
        remedy = "To keep one, supply the figures that it lacks."
        yield Issue("finding", "not_used", first.files[0].source, problem, remedy, cause="partly_used")
    if study.is_closed or study.own_methods or is_meant_open or dt.date.today().year <= study.decade + 10:
        return
    for run in study.runs:
        for file in dict.fromkeys(own.series for own in run.sources.values()):
            if file and file.kind == POSTCENSAL:
                states = [state for state, own in run.sources.items() if own.series is file]
                problem = f"{study.id} carries this series as it is. It is not closed to the census of {study.decade + 10}."
                remedy = f"{to_close(file, run.level, states, present)} to close it."
                yield Issue("finding", "missing_rows", file.source, problem, remedy, cause="not_closed")


def unused(files: list[BureauFile], supplier: Supplier, is_idle: bool) -> Iterator[Issue]:
    """A file may be unused; or be used for only some of its states, for its totals, or for its states but not its counties."""
    present = supplier.reading.file_names
    estimated = {
        (file.decade, each, coarser, state)
        for file, uses in supplier.used.items()
        for measure, level, state in uses
        for each in measures_from(measure)
        for coarser in (level, STATE if level == COUNTY else PLACE if level == PART else level)
    }
    for file in files:
        states = sorted({state for state, _ in file.keys if state})
        level = COUNTY if file.kind == COUNT and any(level == COUNTY for _, level in file.keys) else file.finest
        if file.source not in {used.source for used in supplier.used}:
            if level == TOWN and any(other.source == file.source and other.finest != TOWN for other in files):
                continue
            if is_idle:
                problem = f"This has only the census of {file.decade + 10}, and there is no series for it to close."
                yield Issue(
                    "error", "unused_counts", file.source, problem, f"{to_close(file, level, states, present)}, or a study of your own."
                )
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
            severity = "finding" if file.kind == POSTCENSAL or not used_states & set(lacking) else "info"
            remedy = f"{to_close(file, level, lacking, present)} to close the rest."
            yield Issue(severity, "not_used", file.source, problem, remedy, cause="partly_used")
