"""Which areas of a study are its places, with the parts of a city that lies in several counties under that city."""

_BELOW_PLACES = "'tract', 'census tract', 'block', 'block group'"


def places_query() -> str:
    """A row for each area_id that is a place, or a part of one: a leaf, or the lowest area above tracts or blocks."""
    return f"""
    with areas as (
        select *, coalesce(lower(level) in ({_BELOW_PLACES}), false) as is_below from marts.dim_areas where geography is null
    ),
    lowest as (
        select * from areas
        where not is_below and (is_leaf or (study_id, area_id) in (select (study_id, parent_id) from areas where is_below))
    ),
    wholes as (
        select study_id, place as part_of, min(place_name) as name, bool_and(has_every_part) as is_whole from marts.whole_place_estimates
        group by all
    )
    select study_id, area_id, parent_id, sort_order as area_order, coalesce(part_of, area_id) as place_id,
        coalesce(name, nullif(area_name, ''), area_id) as place_name, coalesce(is_whole, true) as is_whole,
        regexp_matches(concat_ws(' ', level, area_name), '(?i)\\b(balance|remainder|rest) of\\b|unincorporated|^balance\\b') as is_balance
    from lowest left join wholes using (study_id, part_of)"""
