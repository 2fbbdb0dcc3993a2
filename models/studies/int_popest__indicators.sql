{{ config(enabled=popest.reads('indicators')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

supplied as (
    {{ popest.study_rows(
        ref('stg_popest__indicators'), date='indicator_date',
        key=['indicator', 'sex', 'age'],
        columns=['value']
    ) }}
),

-- An area's figure is its total row, or else the sum of its rows by age and sex.
totals as (
    select
        study_id, area_id, indicator, indicator_date,
        coalesce(
            sum(case when sex is null and age is null then value end),
            sum(case when sex is not null and age is not null then value end),
            sum(case when sex is not null then value end),
            sum(value)
        ) * share as value,
        {{ popest.location() }}
    from supplied
    group by study_id, area_id, supplied_area_id, share, indicator, indicator_date
)

select
    study_id,
    area_id,
    indicator,
    indicator_date,
    sum(value) as value,
    {{ popest.location() }}
from totals
group by study_id, area_id, indicator, indicator_date
