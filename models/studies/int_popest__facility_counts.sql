{{ config(enabled=popest.reads('facility_counts')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

supplied as (
    {{ popest.study_rows(
        ref('stg_popest__facility_counts'), date='report_date',
        key=['facility_id', 'kind'],
        columns=['population']
    ) }}
)

select
    study_id,
    area_id,
    facility_id,
    kind,
    report_date,
    sum({{ popest.whole_share('population') }}) as population
from supplied
where population is not null
group by study_id, area_id, facility_id, kind, report_date
