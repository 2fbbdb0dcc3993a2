{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Step B.1. Households over housing units, at the adjusted census or a special census since.
with ratios as (
    select
        bases.*, counties.county_id, studies.max_persons_per_unit,
        coalesce(
            specials.households / specials.housing_units,
            bases.base_households / nullif(bases.base_housing, 0)
        ) as own_ratio,
        sum(bases.base_households) over county / nullif(sum(bases.base_housing) over county, 0)
            as county_ratio
    from {{ ref('int_popest__arizona_oeo_bases') }} as bases
    inner join {{ ref('int_popest__arizona_oeo_studies') }} as studies
        on bases.study_id = studies.study_id
    inner join {{ ref('int_popest__arizona_oeo_counties') }} as counties
        on bases.study_id = counties.study_id and bases.area_id = counties.area_id
    left join {{ ref('int_popest__arizona_oeo_b_specials') }} as specials
        on bases.study_id = specials.study_id and bases.area_id = specials.area_id
            and bases.ratio_date = specials.special_date
    where bases.year_number is not null
    window county as (partition by bases.study_id, counties.county_id, bases.year_number)
)

-- A place takes its county's figure if it had no housing, or so many people to a unit that most
-- must live in group quarters which the input does not tell apart.
select
    study_id, area_id, county_id, estimate_date, year_number, people_date, housing_date,
    base_households, base_housing,
    case when own_ratio <= max_persons_per_unit then own_ratio else coalesce(county_ratio, 0) end
        as persons_per_unit,
    case
        when not coalesce(own_ratio <= max_persons_per_unit, false) then 'the county figure'
        when ratio_date is null then 'adjusted census'
        else 'special census'
    end as rule,
    case
        when own_ratio is null
            then 'It had no housing at the census, so the persons per unit of its county are used.'
        when own_ratio > max_persons_per_unit and county_ratio > max_persons_per_unit
            then
                'It has more persons per unit than max_persons_per_unit, and so has its county, '
                || 'whose figure is used. Unless its group quarters are given, that is too many.'
        when own_ratio > max_persons_per_unit
            then
                'It has more persons per unit than max_persons_per_unit, as where group quarters '
                || 'are counted as households, so those of its county are used.'
    end as warning
from ratios
