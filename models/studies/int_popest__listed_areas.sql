{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

areas as (
    {{ popest.study_table(ref('stg_popest__areas'), 'areas') }}
)

select * from areas
where area_id is not null
