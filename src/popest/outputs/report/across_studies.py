"""What the report shows of an area whichever study is open: its linked series and its outline."""

from popest.database import INPUTS
from popest.outputs.marts import Marts
from popest.project import definitions

# A range belongs to a postcensal figure. It is not that of a figure since closed to a census, or moved to other boundaries.
_LINKED = """
with rows as (
    select linked.*, low, high,
        bool_and(round(estimate) is not distinct from population) over (partition by study_id, area_id) as is_ranged
    from marts.linked_estimates as linked
    left join {ranges} as ranges using (study_id, area_id, estimate_date)
)
select area_id, list(json_array(
    estimate_date, study_id, base_change, series_break,
    case when is_ranged then round(low) end, case when is_ranged then round(high) end, {measures}
) order by estimate_date) as linked
from rows
group by area_id
"""

# A code that was saved as a number has lost its zeros. It is matched if only one area could have it.
_SHAPES = f"""
with areas as (select distinct area_id from marts.dim_areas),
bare as (
    select ltrim(area_id, '0') as code, min(area_id) as area_id from areas
    where regexp_full_match(area_id, '[0-9]+') group by all having count(*) = 1
),
matched as (
    select coalesce(areas.area_id, bare.area_id) as id, source_file, rings
    from {INPUTS}.shapes
    left join areas using (area_id)
    left join bare on ltrim(shapes.area_id, '0') = bare.code
    qualify source_file = min(source_file) over (partition by id)
)
select id, '[' || string_agg(rings, ',') || ']' as parts from matched where id is not null group by id
"""


def linked_query(marts: Marts) -> str:
    if not marts.has("linked_estimates"):
        return "select '' as area_id, null as linked where false"
    return _LINKED.format(ranges=marts.ranges(), measures=", ".join(definitions().measures()))


def shapes(marts: Marts) -> list[list[str]] | None:
    """None if the input folder had no GeoJSON file."""
    if not marts.rows("select 1 from information_schema.tables where (table_schema, table_name) = (?, 'shapes')", [INPUTS]):
        return None
    return [[row["id"], row["parts"]] for row in marts.rows(_SHAPES)]
