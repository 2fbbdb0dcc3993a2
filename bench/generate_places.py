"""Writes an invented state of many places, for a study that goes year by year through a decade."""

from pathlib import Path

import duckdb

_TABLES = {
    "studies": "select 'places' as study_id, 'arizona_oeo' as method, 'S' as area_id, '2010-04-01' as start_date, "
    "'2019-07-01' as end_date, 1 as housing_weight",
    "areas": "select 'S' as area_id, 'Invented State' as area_name, null as parent_id, 'state' as level "
    "union all select distinct county, 'Invented County ' || county, 'S', 'county' from places "
    "union all select area_id, 'Invented Place ' || area_id, county, 'place' from places",
    "census_counts": "select area_id, '2010-04-01' as census_date, (units * (2 + draw))::int as household_population, "
    "(units * draw * draw / 5)::int as group_quarters_population, units as housing_units from places",
    "housing_changes": "select area_id, year as change_date, 'completion' as kind, "
    "(units * (hash(area_id, year) % 300) / 1e4)::int as units from places, range(2010, 2020) as years (year)",
}


def generate(folder: Path, places: int) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with duckdb.connect() as connection:
        connection.execute(f"""
            create table places as
            select 'P' || place as area_id, 'C' || place // 30 as county, hash(place, 1) % 1000 / 1e3 as draw,
                exp(4 + 6 * pow(hash(place, 2) % 1000 / 1e3, 2))::int as units
            from range({places}) as numbers (place)""")
        for table, query in _TABLES.items():
            connection.sql(query).write_csv(str(folder / f"{table}.csv"))
