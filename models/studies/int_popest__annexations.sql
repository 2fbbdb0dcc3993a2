{{ config(enabled=popest.reads('annexations')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
)

{{ popest.study_table(ref('stg_popest__annexations'), 'annexations') }}
