{{ config(enabled=popest.reads('indicators')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

staged as (
    select *, coalesce(boundaries_date, indicator_date) as bounded_on
    from {{ ref('stg_popest__indicators') }}
),

supplied as (
    {{ popest.study_rows(
        'staged', date='indicator_date', boundaries='bounded_on',
        key=['indicator', 'sex', 'age'], columns=['value', 'bounded_on']
    ) }}
)

-- An area's figure is its total row, or else the sum of its rows by age and sex.
select
    study_id, area_id, supplied_area_id, share, indicator, indicator_date,
    max(bounded_on) as boundaries_date,
    coalesce(
        sum(case when sex is null and age is null then value end),
        sum(case when sex is not null and age is not null then value end),
        sum(case when sex is not null then value end),
        sum(value)
    ) as value,
    {{ popest.location() }}
from supplied
group by study_id, area_id, supplied_area_id, share, indicator, indicator_date
