{{ config(enabled=popest.is_declared('follows_housing')) }}

-- Step B.1. Households over housing units, at the adjusted census or a count since.
with new_towns as (
    select
        study_id, area_id,
        sum(household_population) / nullif(sum(housing_units), 0) as persons_per_unit
    from {{ ref('int_popest__annexations') }}
    where table_name = 'census_counts' and direction = 1
    group by study_id, area_id
),

ratios as (
    select
        bases.*, counties.county_id, studies.max_persons_per_unit,
        coalesce(
            specials.persons_per_unit, bases.base_households / nullif(bases.base_housing, 0),
            new_towns.persons_per_unit
        ) as own_ratio,
        bases.base_households <= studies.max_persons_per_unit * bases.base_housing as is_ordinary
    from {{ ref('int_popest__housing_bases') }} as bases
    inner join {{ ref('int_popest__housing_studies') }} as studies
        on bases.study_id = studies.study_id
    inner join {{ ref('int_popest__housing_counties') }} as counties
        on bases.study_id = counties.study_id and bases.area_id = counties.area_id
    left join {{ ref('int_popest__housing_b_specials') }} as specials
        on bases.study_id = specials.study_id and bases.area_id = specials.area_id
            and bases.ratio_date = specials.special_date
    left join new_towns on bases.study_id = new_towns.study_id and bases.area_id = new_towns.area_id
    where bases.year_number is not null
),

pooled as (
    select
        *,
        sum(base_households) over county / nullif(sum(base_housing) over county, 0) as county_ratio,
        sum(case when is_ordinary then base_households end) over county
        / nullif(sum(case when is_ordinary then base_housing end) over county, 0)
            as rest_of_county,
        sum(case when is_ordinary then base_households end) over study
        / nullif(sum(case when is_ordinary then base_housing end) over study, 0) as rest_of_study
    from ratios
    window
        county as (partition by study_id, county_id, year_number),
        study as (partition by study_id, year_number)
),

-- A place takes its county's figure if it had no housing, or so many people to a unit that most
-- must live in group quarters which the input does not tell apart. The county may be no better.
chosen as (
    select
        *,
        case
            when own_ratio <= max_persons_per_unit and ratio_date is not null then 'special census'
            when own_ratio <= max_persons_per_unit and base_housing > 0 then 'adjusted census'
            when own_ratio <= max_persons_per_unit then 'incorporation'
            when county_ratio <= max_persons_per_unit then 'the county figure'
            when rest_of_county is not null then 'the ordinary places of the county'
            when rest_of_study is not null then 'the ordinary places of the study'
            when coalesce(own_ratio, county_ratio) is null then 'the county figure'
            else 'max_persons_per_unit'
        end as rule
    from pooled
)

select
    study_id, area_id, county_id, estimate_date, year_number, people_date, housing_date,
    base_households, base_housing, rule,
    case rule
        when 'the county figure' then coalesce(county_ratio, 0)
        when 'the ordinary places of the county' then rest_of_county
        when 'the ordinary places of the study' then rest_of_study
        when 'max_persons_per_unit' then max_persons_per_unit
        else own_ratio
    end as persons_per_unit,
    case
        when own_ratio is null then 'It had no housing at the census, so '
        when own_ratio > max_persons_per_unit
            then
                'It has more persons per unit than max_persons_per_unit, as where group quarters '
                || 'are counted as households, so '
    end || case
        when rule != 'the county figure'
            then 'the figure of ' || rule || ' is used, since its county has no usable one.'
        when own_ratio is null then 'the persons per unit of its county are used.'
        else 'those of its county are used.'
    end as warning
from chosen
