"""Writes an invented state of many places, with a decade of one method's inputs."""

from pathlib import Path

import duckdb

_AREAS = """
select 'S' as area_id, 'Invented State' as area_name, null as parent_id, 'state' as level
union all select distinct county, 'Invented County ' || county, 'S', 'county' from places
union all select area_id, 'Invented Place ' || area_id, county, 'place' from places
"""
_FIGURES = "people as household_population, quarters as group_quarters_population, units as housing_units"
_OPENING = f"select area_id, '2010-04-01' as census_date, {_FIGURES} from years where year = 2010"
_COUNTS = f"select area_id, year || '-04-01' as census_date, {_FIGURES}, occupied as occupied_units from years where year in (2010, 2020)"
_SERIES = "select area_id, year || '-07-01' as estimate_date, people + quarters + year % 7 as population from years where year < 2020"
_CONTROLS = (
    f"select county as area_id, estimate_date, sum(population) + 9 as population from ({_SERIES}) join places using (area_id) group by all"
)
_STATE = f"select 'S' as area_id, estimate_date, sum(population) as population from ({_SERIES}) group by all"
_HOMES = "select area_id, year as change_date, 'completion' as kind, units // 90 as units from years"
_APPLICANTS = """
select area_id, year || '-03-31' as indicator_date, indicator, people * tenths // 10 as value
from years, (values ('pfd_applicants', 9), ('pfd_excluded_applicants', 0)) as indicators (indicator, tenths)
"""
_CELLS = """
select area_id, year, sex, age, people * (20 + hash(area_id, sex, age) % 9) // 860 as population
from years, (values ('male'), ('female')) as sexes (sex), range(0, 90, 5) as ages (age)
"""
# One place in twenty gives the next a tenth of itself in the last year, and some of those lie in the next county.
_MOVES = """
select '2019-12-01' as effective_date, area_id as from_area_id, 'P' || place + taken as to_area_id, 0.9 - 0.8 * taken as share
from places, range(2) as sides (taken) where place % 20 = 9
"""
_RATES = """
select area_id, year || '-07-01' as rate_date, occupied / units as occupancy_rate, people / occupied as persons_per_household
from years where year between 2011 and 2019
"""
_FLOWS = """
select area_id, year || '-06-30' as indicator_date, indicator, people // one_in as value
from years, (values ('births', 80), ('deaths', 110), ('net_migration', 200)) as indicators (indicator, one_in)
where year between 2011 and 2019
union all select area_id, '2010-06-30', unnest(['births', 'deaths', 'net_migration']), 0 from places
"""
_CLOSED = {"census_counts": _COUNTS, "postcensal_estimates": _SERIES}

# The method, the study's end, and its tables.
JOBS = {
    "arizona_oeo": ("arizona_oeo", "2019-07-01", {"census_counts": _OPENING, "housing_changes": _HOMES}),
    "housing_unit": (
        "housing_unit",
        "2019-07-01",
        {"census_counts": f"from ({_COUNTS}) where census_date < '2011'", "housing_changes": _HOMES, "housing_rates": _RATES},
    ),
    "components": ("components", "2019-07-01", {"census_counts": _OPENING, "indicators": _FLOWS}),
    "cohorts": (
        "bench",
        "2019-07-01",
        {
            "postcensal_estimates": _SERIES,
            "census_characteristics": f"select * exclude (year), year - 10 || '-04-01' as census_date from ({_CELLS}) where year % 10 = 0",
        },
    ),
    "bench": ("bench", "2020-04-01", {"postcensal_estimates": _SERIES, "control_totals": _CONTROLS}),
    "census_bureau": ("census_bureau", "2020-04-01", _CLOSED),
    "arizona_sdo": ("arizona_sdo", "2020-04-01", _CLOSED | {"control_totals": _STATE}),
    "boundaries": ("arizona_sdo", "2020-04-01", _CLOSED | {"control_totals": _CONTROLS, "area_changes": _MOVES}),
    "maricopa_mag": ("maricopa_mag", "2020-04-01", {"census_counts": _COUNTS, "housing_changes": _HOMES}),
    "washington_ofm": (
        "washington_ofm",
        "2020-04-01",
        {
            "census_counts": _COUNTS,
            "postcensal_estimates": "select area_id, year || '-04-01' as estimate_date, occupied + year % 3 as occupied_units, "
            "quarters as group_quarters_population from years where year > 2010",
        },
    ),
    "alaska_dolwd": (
        "alaska_dolwd",
        "2019-07-01",
        {
            "census_counts": _OPENING,
            "indicators": _APPLICANTS,
            "control_totals": f"{_STATE} having estimate_date > '2011'",
        },
    ),
    "puerto_rico": (
        "puerto_rico",
        "2020-04-01",
        {
            "census_characteristics": f"select * exclude (year), year || '-04-01' as census_date from ({_CELLS}) where year % 10 = 0",
            "postcensal_characteristics": "select 'S' as area_id, year || '-07-01' as estimate_date, sex, age, "
            f"sum(population) as population from ({_CELLS}) where year < 2020 group by all",
        },
    ),
}


def generate(folder: Path, places: int, job: str = "arizona_oeo") -> None:
    """The places are of skewed size. Their figures are sound, but mean nothing, so a build's questions are accepted."""
    folder.mkdir(parents=True, exist_ok=True)
    method, end, tables = JOBS[job]
    study = f"select '{job}' as study_id, '{method}' as method, 'S' as area_id, '2010-04-01' as start_date, '{end}' as end_date"
    study += ", 1 as housing_weight" * (method == "arizona_oeo") + ", 'cohorts' as ages" * (job == "cohorts")
    accepted = "select unnest(['yearly_jump', 'missing_rows', 'not_used']) as check_name, 'invented' as reason"
    with duckdb.connect() as connection:
        connection.execute(f"""
            create table places as
            select place, 'P' || place as area_id, 'C' || place // 30 as county, hash(place, 1) % 1000 / 1e3 as draw,
                exp(4 + 6 * pow(hash(place, 2) % 1000 / 1e3, 2)) as size
            from range({places}) as numbers (place);
            create table years as
            select area_id, year, (size * pow(1 + draw / 50, year - 2010))::int as units, units * 9 // 10 as occupied,
                (occupied * (2 + draw))::int as people, (size * draw * draw / 5)::int as quarters
            from places, range(2010, 2021) as years (year)""")
        for table, query in {"studies": study, "areas": _AREAS, "reviewed_warnings": accepted, **tables}.items():
            connection.sql(f"from ({query}) order by all").write_csv(str(folder / f"{table}.csv"))
