{{ config(enabled=popest.reads('indicators')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__wider_crosswalk') }}
),

origins as (
    select * from {{ ref('int_popest__origins') }}
),

staged as (
    select
        study_id, area_id, indicator, indicator_date, sex, age, value, source_file, source_line,
        source_series, {{ popest.origin_key('indicators') }} as origin_key
    from {{ ref('stg_popest__indicators') }}
),

given as (
    {{ popest.with_origins('staged', 'indicator_date') }}
),

supplied as (
    {{ popest.study_rows(
        'given', date='indicator_date', boundaries='boundaries_date',
        key=['indicator', 'sex', 'age'], columns=['value', 'boundaries_date', 'source_series']
    ) }}
)

-- An area's figure is its total row, or else the sum of its rows by age and sex if none is blank.
select
    study_id, area_id, supplied_area_id, share, indicator, indicator_date,
    max(boundaries_date) as boundaries_date,
    coalesce(
        sum(case when sex is null and age is null then value end),
        case
            when count(value) = count(*)
                then coalesce(
                        sum(case when sex is not null and age is not null then value end),
                        sum(case when sex is not null then value end),
                        sum(value)
                    )
        end
    ) as value,
    not bool_or(sex is null and age is null and value is not null) as is_summed,
    count(source_series) > 0 as is_from_agency,
    {{ popest.location() }}
from supplied
group by study_id, area_id, supplied_area_id, share, indicator, indicator_date
