{% set key = ['study_id', 'area_id', 'measure'] %}

with spliced as (
    select
        {{ popest.listed(key + ['estimate_date', 'is_leaf', 'is_estimate_date', 'closure'], 'series') }}
        coalesce(adjusted.value, series.postcensal) as postcensal
    from {{ ref('int_popest__arizona_sdo_1_postcensal') }} as series
    left join {{ ref('int_popest__arizona_sdo_2_special_census') }} as adjusted
        on {{ popest.same(key + ['estimate_date'], 'series', 'adjusted') }}
),

anchors as (
    select census.*
    from {{ ref('int_popest__census') }} as census
    inner join {{ ref('int_popest__checked_studies') }} as studies on census.study_id = studies.study_id
    where census.census_date in (studies.start_date, studies.end_date)
),

closed as (
    {{ popest.close_series('spliced', 'anchors', key) }}
)

select * from closed
