"""The births, deaths and migration of an ALLDATA file, as indicators."""

import re

from popest.database import literal
from popest.readers.bureau.files import BureauFile, Header, Labels
from popest.readers.storing.reading import Reading

_INDICATORS = {
    "BIRTHS": "births", "DEATHS": "deaths", "DOMESTICMIG": "domestic_migration", "INTERNATIONALMIG": "international_migration",
    "RESIDUAL": "residual",
}  # fmt: skip


def component_columns(header: Header) -> dict[int, Labels]:
    """A year's column is of the twelve months before its July 1; the first year's, of those since the census."""
    found = ((heading, re.fullmatch(rf"({'|'.join(_INDICATORS)})(\d{{4}})", heading)) for heading in header)
    return {header[heading]: {"day": f"{match[2]}-06-30", "indicator": _INDICATORS[match[1]]} for heading, match in found if match}


def add_components(file: BureauFile, ids: dict[str, str], study_id: str, series: str, reading: Reading) -> None:
    """They are for that study alone, since another may have births of its own. Keys that share an id are added up."""
    mapping, relation = reading.new_rows(["key", "area_id"]), reading.new_relation()
    for pair in ids.items():
        mapping.append(pair)
    mapping.flush()
    reading.cursor.execute(f"""
        create table {relation} as
        select area_id, day as indicator_date, indicator, min(source_line::bigint) as source_line,
            case
                when count(*) = 1 then min(value)
                when count(try_cast(value as bigint)) = count(*) then sum(try_cast(value as bigint))::varchar
            end as value,
            {literal(file.source)} as source_file, {literal(series)} as source_series, {literal(study_id)} as study_id
        from ({file.figures}) join {mapping.relation} using (key)
        group by area_id, day, indicator
    """)
    reading.include("indicators", f"select * from {relation}")
