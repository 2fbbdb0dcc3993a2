"""Blank input tables for each method."""

from pathlib import Path

from popest.errors import PopestError
from popest.project import input_tables

_PEOPLE = "population group_quarters_population"
_AGE_SEX = "sex age"
_CELL = "sex age race origin residence"
_HOUSING = "period_start structure"

# For each method, its tables and the optional columns that it reads.
TEMPLATES: dict[str, dict[str, str]] = {
    "census_bureau": {
        "studies": "closure",
        "census_counts": f"{_PEOPLE} housing_units",
        "postcensal_estimates": f"{_PEOPLE} housing_units",
        "control_totals": "population",
        "census_characteristics": _CELL,
        "postcensal_characteristics": _CELL,
    },
    "puerto_rico": {"census_characteristics": _AGE_SEX, "postcensal_characteristics": _AGE_SEX},
    "arizona_sdo": {
        "areas": "part_of",
        "census_counts": "kind population",
        "postcensal_estimates": "population",
        "control_totals": "population",
    },
    "maricopa_mag": {
        "studies": "housing_source",
        "census_counts": "population housing_units",
        "housing_changes": _HOUSING,
        "control_totals": "population",
    },
    "washington_ofm": {
        "census_counts": f"kind from_area_id {_PEOPLE} housing_units occupied_units",
        "census_adjustments": "household_population group_quarters_population housing_units occupied_units",
        "postcensal_estimates": "group_quarters_population housing_units occupied_units",
    },
    "arizona_oeo": {
        "studies": "built_share scholarship_share housing_weight",
        "census_counts": f"{_PEOPLE} housing_units",
        "census_adjustments": "first_applied_date household_population group_quarters_population housing_units",
        "postcensal_estimates": _PEOPLE,
        "postcensal_characteristics": "age",
        "housing_changes": _HOUSING,
        "annexations": "housing_units household_population",
        "facility_counts": "population",
        "indicators": "",
        "area_overrides": "",
    },
    "alaska_dolwd": {
        "studies": "indicator excluded_indicator place_threshold",
        "areas": "geography",
        "census_counts": f"{_PEOPLE} military_population",
        "control_totals": f"{_PEOPLE} military_population",
        "facility_counts": "kind population",
        "indicators": _AGE_SEX,
        "census_characteristics": _AGE_SEX,
        "special_area_parts": "",
        "race_estimates": f"{_AGE_SEX} origin",
    },
    "bench": {"postcensal_estimates": "population", "control_totals": "population"},
}


def write_templates(folder: Path, methods: list[str]) -> list[Path]:
    """Writes a header for each table that the methods read. No file is ever overwritten."""
    optional: dict[str, set[str]] = {"areas": {"area_name", "parent_id", "level"}, "studies": set()}
    for method in methods:
        for table, columns in TEMPLATES[method].items():
            optional.setdefault(table, set()).update(columns.split())
    paths = {table: folder / f"{table}.csv" for table in optional}
    if taken := [path.name for path in paths.values() if path.exists()]:
        raise PopestError(f"{folder} already holds {', '.join(taken)}. Nothing was written; choose an empty folder.")
    folder.mkdir(parents=True, exist_ok=True)
    for name, path in paths.items():
        known = input_tables()[name]
        header = [column for column in known.types if column in known.required or column in optional[name]]
        path.write_text(",".join(header) + "\n", encoding="utf-8")
    return list(paths.values())
