{{ config(enabled=popest.reads('facility_counts')) }}

-- Each study's reports on its closing geography. A facility is listed once in each geography.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

staged as (
    select * from {{ ref('stg_popest__facility_counts') }}
    where population is not null
),

resolved as (
    {{ popest.study_rows(
        'staged', date='report_date', key=['facility_id', 'kind'], columns=['population']
    ) }}
)

select
    resolved.study_id, resolved.facility_id, resolved.kind, resolved.report_date,
    resolved.population, resolved.supplied_area_id, resolved.area_id, resolved.share,
    resolved.share_before, coalesce(areas.geography, '') as geography
from resolved
inner join {{ ref('int_popest__areas') }} as areas
    on resolved.study_id = areas.study_id and resolved.area_id = areas.area_id
