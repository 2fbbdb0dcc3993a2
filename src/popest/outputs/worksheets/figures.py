"""What each place's page shows of a study's last year. A city in several counties is the sum of its parts."""

from collections.abc import Iterator

from popest.outputs.marts import Marts, Record
from popest.outputs.places import places_query

# Each table is gathered by place, and then the places are joined, so that one query serves a whole state.
_PLACES = """
with places as (select * from ({places}) where study_id = $study),
names as (select area_id, coalesce(nullif(area_name, ''), area_id) as name from marts.dim_areas where study_id = $study),
-- A place above tracts has their items.
members as (
    select place_id, area_id from places
    union
    select place_id, inside.area_id from places join marts.dim_areas as inside on places.study_id = inside.study_id
        and places.area_id in (depth_0_id, depth_1_id, depth_2_id, depth_3_id, depth_4_id) and inside.geography is null
    where places.area_id in (select parent_id from marts.dim_areas where study_id = $study)
),
figures as (
    select place_id, place_name, bool_and(is_whole) as is_whole, min(area_order) as place_order,
        sum(population)::bigint as population, sum(population - population_change)::bigint as previous,
        sum(housing_units)::bigint as housing_units, sum(group_quarters_population)::bigint as quarters,
        list({{'name': name, 'population': population}} order by area_order) as parts
    from places
    join marts.population_estimates using (study_id, area_id)
    left join names on names.area_id = places.parent_id
    where estimate_date = $day
    group by place_id, place_name
),
causes as (
    select place_id, list({{'cause': cause, 'people': people, 'units': units}} order by cause_order) as causes
    from (
        select place_id, cause, cause_order, sum(population_change) as people, sum(housing_units_change) as units
        from places join marts.components_of_change using (study_id, area_id) where estimate_date = $day group by all
    )
    group by place_id
),
items as (
    select place_id, list(counted order by item, first_date, label) as items
    from (
        select place_id, item, first_date, last_date, coalesce(case when item like 'annexed%' then name end, label) as label,
            sum(housing_units) as housing_units, sum(people) as people, sum(previous_people) as previous_people
        from members join marts.counted_items using (area_id) left join names on names.area_id = label
        where study_id = $study and item != 'control'
        group by all
    ) as counted
    group by place_id
),
controls as (
    select place_id, list({{'name': name, 'measure': measure, 'value': value, 'rule': rule}} order by name, measure) as controls
    from (
        select distinct place_id, name, control.measure, control.value, control.rule
        from members
        join marts.estimate_steps as benched using (area_id)
        join marts.estimate_steps as control on control.study_id = $study and control.estimate_date = $day
            and control.area_id = benched.control_area_id and control.step = 'control'
        join names on names.area_id = control.area_id
        where benched.study_id = $study and benched.estimate_date = $day
    )
    group by place_id
)
select * from figures left join causes using (place_id) left join items using (place_id) left join controls using (place_id)
order by place_order
"""
_YEAR = """
with dates as (
    select estimate_date as day from marts.population_estimates where study_id = $1
    union
    select previous_date from marts.components_of_change where study_id = $1
)
select day, lag(day) over (order by day) as since from dates order by day desc limit 1
"""


def last_year(marts: Marts, study_id: str) -> Record:
    return marts.rows(_YEAR, [study_id])[0]


def places(marts: Marts, study_id: str, year: Record) -> Iterator[Record]:
    result = marts.connection.execute(_PLACES.format(places=places_query()), {"study": study_id, "day": year["day"]})
    names = [column[0] for column in result.description]
    return (dict(zip(names, row, strict=True)) for row in result.fetchall())
