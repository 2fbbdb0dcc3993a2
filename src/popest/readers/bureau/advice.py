"""Says what a file lacks to be closed, and why one is not used."""

from collections.abc import Collection, Iterable

from popest.readers.bureau.files import CELLS, COUNT, HOUSING, INTERCENSAL, POSTCENSAL, BureauFile
from popest.readers.bureau.geography import COUNTY, NATION, PART, PLACE, PUERTO_RICO, STATE, TOWN
from popest.readers.bureau.plan import can_be_closed
from popest.readers.finding.sources import stem_of
from popest.readers.model import listing

# By kind and decade, and then by measure or level. NN is a state's code.
_FILES = {
    (INTERCENSAL, 2000): {
        CELLS: "co-est00int-alldata-NN.csv",
        HOUSING: "hu-est00int-tot.csv",
        PART: "sub-est00int.csv",
        PLACE: "sub-est00int.csv",
        COUNTY: "co-est00int-tot.csv",
        STATE: "co-est00int-tot.csv",
        PUERTO_RICO: "PRM-EST00INT-AGESEX-5YR.csv",
    },
    (INTERCENSAL, 2010): {
        CELLS: "cc-est2020int-alldata-NN.csv",
        PART: "sub-est2020int.csv",
        PLACE: "sub-ip-est2020int-pop-NN.xlsx",
        COUNTY: "co-est2020int-pop.xlsx",
        STATE: "nst-est2020int-pop.xlsx",
        PUERTO_RICO: "prm-est2020int-pop-72.xlsx",
    },
    (POSTCENSAL, 2000): {CELLS: "CC-EST2009-ALLDATA-NN.csv", HOUSING: "hu-est2010.csv", COUNTY: "co-est2010-alldata.csv"},
    (POSTCENSAL, 2010): {
        CELLS: "cc-est2019-alldata-NN.csv",
        HOUSING: "hu-est2020.csv",
        PART: "sub-est2019_NN.csv",
        PLACE: "sub-est2019_NN.csv",
        COUNTY: "co-est2020.csv",
        STATE: "nst-est2020-alldata.csv",
    },
}


def _file_of(kind: str, file: BureauFile, level: str, states: list[str], present: Collection[str]) -> str:
    subject = file.measure if file.measure in (CELLS, HOUSING) else {NATION: STATE, TOWN: PART}.get(level, level)
    subject = PUERTO_RICO if states == [PUERTO_RICO] and subject == COUNTY else subject
    name = _FILES.get((kind, file.decade), {}).get(subject, "")
    names = {stem_of(name.replace("NN", code)).lower() for state in states or [""] for code in (state, state.lstrip("0"))}
    by_level = f"by {PLACE if level == PART else level}" * (level != NATION)
    if name and not names & set(present):
        return name.replace("NN", states[0]) if len(states) == 1 else name + " for each state" * ("NN" in name)
    if name:
        return f"a file of {kind} {file.measure.replace('_', ' ')} {by_level} that has {state_names(file, states) or 'the nation'}"
    if kind == POSTCENSAL:
        return f"the Bureau's vintage {file.decade + 9} or {file.decade + 10} estimates"
    table = {CELLS: "P12", HOUSING: "H1"}.get(file.measure, "P1")
    return f"table {table} of the {file.decade + 10} census from data.census.gov{f', downloaded {by_level},' * bool(by_level)}"


def to_close(file: BureauFile, level: str, states: list[str], present: Collection[str]) -> str:
    """What would make a closed series of those states' figures. It names none of the files that are `present`."""
    kinds = [POSTCENSAL] if file.kind != POSTCENSAL else [INTERCENSAL] if can_be_closed(file) else [POSTCENSAL, INTERCENSAL]
    return f"Add {' and '.join(_file_of(kind, file, level, states, present) for kind in kinds)}"


def state_names(file: BureauFile, states: Iterable[str]) -> str:
    return listing([file.state_name(state) for state in sorted(states)], 3)


def why_unused(file: BureauFile, used: list[BureauFile]) -> str:
    states = {state for state, _ in file.keys}
    rivals = [
        other
        for other in used
        if other.decade == file.decade + 10 * (file.kind == COUNT and other.decade > file.decade)
        and (other.measure == HOUSING) == (file.measure == HOUSING)
        and (states & {state for state, _ in other.keys} or file.finest == NATION)
    ]
    if not rivals:
        return "no series of its areas ends at that census"
    kind = INTERCENSAL if file.kind == COUNT else file.kind
    rivals.sort(key=lambda other: other.finest != file.finest)
    rival = max(rivals, key=lambda other: (other.decade == file.decade, other.measure == file.measure, other.kind == kind))
    if rival.kind == file.kind == POSTCENSAL and rival.vintage > file.vintage:
        return f"{rival.source} is a later vintage"
    if rival.kind == INTERCENSAL and file.kind == POSTCENSAL:
        return f"{rival.source} has the decade's final figures"
    return f"{rival.source} is used for its areas"
