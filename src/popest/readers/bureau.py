"""Recognises Census Bureau files, and makes the areas, study and input rows that a decade's files imply."""

from popest.project import methods
from popest.readers.bureau_detail import read_detail
from popest.readers.bureau_layouts import BASE, CLOSING, BureauFile, Figure, read_printed_table, read_totals
from popest.readers.model import Issue, Refused, Row, Sheet
from popest.readers.reading import Reading

# The 2000-2010 closure is published; the additive one is inferred from the published 2010-2020 counties.
_CLOSURES = {2010: "additive"}
_CLOSING_FILES = {
    (2000, "population"): "co-est00int-tot.csv",
    (2000, "housing_units"): "hu-est00int-tot.csv",
    (2000, "characteristics"): "co-est00int-alldata-NN.csv",
    (2010, "population"): "co-est2020int-pop.xlsx",
}


class BureauFiles:
    def __init__(self) -> None:
        self.files: list[BureauFile] = []

    def read(self, sheet: Sheet) -> bool:
        """True if the sheet is a Bureau file."""
        header = {cell.upper() for cell in sheet.head[0][1]}
        is_county = {"SUMLEV", "STATE", "COUNTY"} <= header
        if is_county and header & {"AGEGRP", "YEAR", "AGE", "SEX"}:
            file: BureauFile | None = read_detail(sheet)
        else:
            file = read_totals(sheet) if is_county else read_printed_table(sheet)
        if file is None and ("SUMLEV" in header or "TOT_POP" in header):
            raise Refused(
                "unknown_layout",
                f"{sheet.source} is a Census Bureau file in a layout that popest does not know.",
                "Use the county population, housing or ALLDATA files, or supply the figures as input tables.",
            )
        if file:
            self.files.append(file)
        return file is not None

    def add_to(self, reading: Reading) -> None:
        has_own_census = any(table in reading.queries for table in ("census_counts", "census_characteristics"))
        for decade in sorted({file.decade for file in self.files}):
            files = [file for file in self.files if file.decade == decade]
            names, codes = _code_areas(files)
            top = _add_areas(files, names, decade, reading)
            reading.add(
                "studies",
                {
                    "study_id": f"{'us' if top == 'US' else f'state_{top}'}_{decade}_{decade + 10}",
                    "method": next(name for name, method in methods().items() if method.is_for_agency_files),
                    "area_id": top,
                    "start_date": f"{decade}-04-01",
                    "end_date": f"{decade + 10}-04-01",
                    "closure": _CLOSURES.get(decade, "das_gupta"),
                    "source_file": files[0].source,
                    "source_decade": decade,
                },
            )
            for file in files:
                is_paired = any(other.measure == file.measure and other.is_intercensal != file.is_intercensal for other in files)
                if not is_paired and not file.is_intercensal and not has_own_census:
                    reading.say(_no_closing_count(file))
                with reading.blaming(file.source):
                    for figure in file.figures():
                        figure.area = figure.area if file.names else codes.get(figure.area.lower(), figure.area)
                        _add_figure(file, figure, top, is_paired, reading)


def _no_closing_count(file: BureauFile) -> Issue:
    known = _CLOSING_FILES.get((file.decade, file.measure))
    table = "census_characteristics" if file.measure == "characteristics" else "census_counts"
    return Issue(
        "error",
        "missing_census",
        file.source,
        f"This postcensal file has no closing count of {file.measure} for April 1, {file.decade + 10}.",
        f"Add the Bureau's intercensal file{f' {known}' if known else ', if it has one'}, or a {table} file with that census.",
    )


def _code_areas(files: list[BureauFile]) -> tuple[dict[str, str], dict[str, str]]:
    """The decade's area names by code, and its codes by the name that a printed table gives."""
    names: dict[str, str] = {}
    for file in files:
        for area, name in file.names.items():
            names[area] = names.get(area) or name
    codes = {"united states": "US"} | {
        (name if len(area) == 2 else f"{name}, {names.get(area[:2])}").lower(): area for area, name in names.items()
    }
    return names, codes


def _add_areas(files: list[BureauFile], names: dict[str, str], decade: int, reading: Reading) -> str:
    """Returns the top area: the one state that the files cover, or else US."""
    states = {area[:2] for area in names}
    top = next(iter(states)) if len(states) == 1 else "US"
    rows: list[Row] = [{"area_id": "US", "area_name": "United States", "level": "nation"}] if top == "US" else []
    rows += [
        {"area_id": state, "area_name": names.get(state), "parent_id": "US" if top == "US" else None, "level": "state"}
        for state in sorted(states)
    ]
    rows += [
        {"area_id": area, "area_name": name, "parent_id": area[:2], "level": "county"} for area, name in names.items() if len(area) > 2
    ]
    for row in rows:
        reading.add("areas", row | {"source_file": files[0].source, "source_decade": decade})
    return top


def _add_figure(file: BureauFile, figure: Figure, top: str, is_paired: bool, reading: Reading) -> None:
    is_detail = file.measure == "characteristics"
    row: Row = {
        "area_id": figure.area,
        **figure.cell,
        "population" if is_detail else file.measure: figure.value,
        "source_file": file.source,
        "source_line": figure.line,
        "source_decade": file.decade,
    }
    is_county = len(figure.area) > 2  # states and the nation are sums, and are only compared with
    if file.is_intercensal and (figure.area != "US" or top == "US"):
        reading.add(f"published_{'characteristics' if is_detail else 'estimates'}", row | {"estimate_date": figure.date})
    if is_county and not file.is_intercensal:
        reading.add(f"postcensal_{'characteristics' if is_detail else 'estimates'}", row | {"estimate_date": figure.date})
    # The intercensal base is the later revision, so it is the opening count where there is one.
    if is_county and (figure.role == CLOSING or (figure.role == BASE and (file.is_intercensal or not is_paired))):
        reading.add(f"census_{'characteristics' if is_detail else 'counts'}", row | {"census_date": figure.date})
