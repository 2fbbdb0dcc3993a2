{{ config(enabled=popest.reads('area_overrides')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
)

{{ popest.study_table(ref('stg_popest__area_overrides'), 'area_overrides') }}
