{{ config(enabled=popest.runs('maricopa_mag'), tags='maricopa_mag') }}

-- Each place's two censuses, and the units that it completed up to each estimate date.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'maricopa_mag'
),

areas as (
    select * from {{ ref('int_popest__areas') }}
),

counts as (
    select * from {{ ref('int_popest__counts') }}
),

flows as (
    select * from {{ ref('int_popest__housing_flows') }}
),

julys as (
    select
        studies.*,
        make_date(cast(extract(year from studies.start_date) + years.id as int), 7, 1)
            as estimate_date
    from studies
    cross join {{ popest.numbers_below(101) }} as years (id)
),

dates as (
    select study_id, estimate_date from julys
    where estimate_date between start_date and end_date
    union
    select study_id, start_date from studies
    union
    select study_id, end_date from studies
),

built as (
    select
        areas.study_id,
        areas.area_id,
        dates.estimate_date,
        coalesce(sum(flows.units * {{ popest.share_of_days(
            first_day='flows.first_day', last_day='flows.last_day',
            after='flows.counted_after', until='least(dates.estimate_date, flows.counted_until)'
        ) }}), 0) as completed
    from areas
    inner join dates on areas.study_id = dates.study_id
    left join flows on areas.study_id = flows.study_id and areas.area_id = flows.area_id
    where areas.is_leaf
    group by areas.study_id, areas.area_id, dates.estimate_date
)

select
    built.study_id,
    built.area_id,
    built.estimate_date,
    studies.closure,
    {{ popest.elapsed_share('built.estimate_date', 'studies.start_date', 'studies.end_date') }}
        as share,
    opening.population as opening_count,
    opening.housing_units as opening_housing,
    closing.population as closing_count,
    closing.housing_units as closing_housing,
    built.completed,
    first_value(built.completed) over (
        partition by built.study_id, built.area_id order by built.estimate_date desc nulls last
    ) as all_completed
from built
inner join studies on built.study_id = studies.study_id
inner join counts as opening
    on built.study_id = opening.study_id and built.area_id = opening.area_id
        and studies.start_date = opening.census_date
inner join counts as closing
    on built.study_id = closing.study_id and built.area_id = closing.area_id
        and studies.end_date = closing.census_date
