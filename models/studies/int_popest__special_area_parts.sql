{{ config(enabled=popest.reads('special_area_parts')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
)

{{ popest.study_table(ref('stg_popest__special_area_parts'), 'special_area_parts') }}
