"""What the report shows of an area whichever study is open: its linked series, its outline and its heir."""

from popest.outputs.marts import Marts, Record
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
_SHAPES = """
with areas as (select distinct area_id from marts.dim_areas),
bare as (
    select ltrim(area_id, '0') as code, min(area_id) as area_id from areas
    where regexp_full_match(area_id, '[0-9]+') group by all having count(*) = 1
),
matched as (
    select coalesce(areas.area_id, bare.area_id) as id, source_file, rings
    from {shapes} as shapes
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
    stored = marts.beside("shapes", "inputs")
    return [[row["id"], row["parts"]] for row in marts.rows(_SHAPES.format(shapes=stored))] if stored else None


def _areas(marts: Marts) -> str:
    """A database before format 4 does not say what became of an area."""
    if marts.has("estimate_review"):
        return "marts.dim_areas"
    return "(select *, null::varchar as successor_id, null::varchar as former_ids from marts.dim_areas)"


def heirs(marts: Marts) -> list[Record]:
    """Each code that is retired, with its name if a study has it, and the area that has the most of it."""
    return marts.rows(f"""
        select area_id, max(area_name) as area_name, arg_max(heir_id, (is_later, end_date)) as heir_id
        from (
            select study_id, area_id, area_name, successor_id as heir_id, true as is_later
            from {_areas(marts)} where successor_id is not null
            union all
            select study_id, unnest(string_split(former_ids, ', ')), null, area_id, false from {_areas(marts)}
        )
        join (select study_id, end_date from marts.dim_studies) using (study_id)
        group by area_id order by area_id""")
