{{ config(enabled=popest.runs('bench') and popest.reads('cells'), tags='bench') }}

-- The leaves' cells go on as they are. The shared models scale them to a total that has moved.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'bench' and cells = 'carried'
),

slices as (
    select distinct slices.study_id, slices.area_id, slices.slice_date, slices.slice_id
    from {{ ref('int_popest__slices') }} as slices
    inner join studies on slices.study_id = studies.study_id
)

select
    slices.study_id,
    slices.area_id,
    slices.slice_date as estimate_date,
    figures.cell_id,
    figures.population as value,
    'existing series' as rule,
    {{ popest.as_text('null') }} as indicator,
    true as is_summed_upwards,
    0e0 as minimum_total,
    {{ popest.as_text('null') }} as race_sex,
    cast(null as int) as race_age
from slices
inner join {{ ref('int_popest__cell_figures') }} as figures on slices.slice_id = figures.slice_id
