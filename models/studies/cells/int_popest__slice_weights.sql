{{ config(enabled=popest.reads('cells')) }}

with slices as (
    select distinct
        slices.study_id, slices.area_id, slices.area_key, slices.source, slices.slice_date,
        slices.slice_id,
        studies.start_date, studies.end_date
    from {{ ref('int_popest__slices') }} as slices
    inner join {{ ref('int_popest__studies') }} as studies on slices.study_id = studies.study_id
    where studies.cells in ('own_series', 'top_series')
),

-- A postcensal series without a figure at the opening census starts from the count.
points as (
    select area_key, slice_date as point_date, {{ popest.max_by('slice_id', 'source') }} as slice_id
    from slices
    where source = 'postcensal' or source = 'census' and slice_date = start_date
    group by area_key, slice_date
),

targets as (
    select distinct area_key, end_date as target_date from slices
),

closing as (
    select points.slice_id, weights.weight, weights.rule
    from ({{ popest.reading_weights('points', 'targets', ['area_key']) }}) as weights
    inner join points
        on weights.area_key = points.area_key and weights.point_date = points.point_date
)

select
    slices.study_id,
    slices.area_id,
    slices.area_key,
    slices.slice_id,
    cast(slices.source = 'census' and slices.slice_date = slices.start_date as int)
        as opening_count,
    cast(slices.source = 'census' and slices.slice_date = slices.end_date as int) as closing_count,
    cast(points.slice_id is not null and slices.slice_date = slices.start_date as int)
        as opening_postcensal,
    coalesce(closing.weight, 0) as closing_postcensal,
    closing.rule
from slices
left join points on slices.slice_id = points.slice_id
left join closing on slices.slice_id = closing.slice_id
