{{ config(enabled=popest.runs('housing_unit'), tags='housing_unit') }}

-- The rows of housing_rates from the census on. Those of areas that have merged are weighted by
-- their housing at the census.
with studies as (
    select * from {{ ref('int_popest__studies') }}
    where method = 'housing_unit'
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

supplied as (
    {{ popest.study_rows(
        ref('stg_popest__housing_rates'), date='rate_date', key=[],
        columns=['occupancy_rate', 'vacancy_rate', 'persons_per_household']
    ) }}
),

units as (
    select figures.study_id, figures.area_id, figures.supplied_area_id, figures.value
    from {{ ref('int_popest__supplied_figures') }} as figures
    inner join studies
        on figures.study_id = studies.study_id and figures.figure_date = studies.start_date
    where figures.source = 'census' and figures.kind = 'decennial'
        and figures.measure = 'housing_units'
),

weighted as (
    select
        supplied.*, studies.start_date as census_date,
        coalesce(supplied.occupancy_rate, 1 - supplied.vacancy_rate) as occupancy,
        greatest(coalesce(units.value, 1), 1) * supplied.share as weight
    from supplied
    inner join studies on supplied.study_id = studies.study_id
    left join units
        on supplied.study_id = units.study_id and supplied.area_id = units.area_id
            and supplied.supplied_area_id = units.supplied_area_id
    where supplied.rate_date >= studies.start_date
),

-- No household has nobody in it, so a size of 0 says that there are none.
sized as (
    select
        *,
        case when persons_per_household > 0 then weight * coalesce(nullif(occupancy, 0), 1) end
            as households
    from weighted
)

select
    study_id, area_id, census_date, rate_date,
    sum(occupancy * weight) / sum(case when occupancy is not null then weight end) as occupancy,
    sum(persons_per_household * households) / sum(households) as household_size,
    bool_or(abs(occupancy_rate + vacancy_rate - 1) > 0.0015) as has_conflict,
    bool_or(vacancy_rate is not null) as is_vacancy,
    least(
        coalesce(nullif(count(occupancy), 0), count(*)),
        coalesce(nullif(count(households), 0), count(*))
    ) as pieces,
    {{ popest.location() }}
from sized
group by study_id, area_id, census_date, rate_date
