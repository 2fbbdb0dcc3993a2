{{ config(enabled=popest.reads('area_overrides')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

supplied as (
    {{ popest.study_rows(
        ref('stg_popest__area_overrides'), date=none, key=['setting'],
        columns=['reason', 'until_date']
    ) }}
)

select study_id, area_id, setting, reason, until_date from supplied
