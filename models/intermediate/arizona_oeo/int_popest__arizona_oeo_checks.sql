with previous as (
    select * from {{ ref('int_popest__arizona_oeo_previous') }}
),

indicators as (
    select * from {{ ref('int_popest__arizona_oeo_indicators') }}
),

age_groups as (
    select
        study_id, area_id, estimate_date, age, sum(weight * value) as value, count(*) = count(value) as is_complete,
        estimate_date < max(estimate_date) over (partition by study_id) as is_previous
    from indicators
    group by study_id, area_id, estimate_date, age
),

births as (
    select distinct study_id, area_id, year_end, reports, max(reports) over (partition by study_id, area_id) as most_reports
    from indicators
    where indicator = 'births'
),

moves as (
    select annexations.*, annexations.from_area_id as area_id
    from ({{ popest.study_table('annexations') }}) as annexations
    inner join {{ ref('int_popest__studies') }} as studies on annexations.study_id = studies.study_id
    where studies.method = 'arizona_oeo' and annexations.effective_date > studies.start_date
        and annexations.effective_date <= studies.end_date
)

select {{ popest.issue('error', 'missing_estimate',
    '{area_id} has no household_population for {previous_date}, the year that this estimate starts from.',
    'Add it, or copy in the population_estimates export of that year as postcensal_estimates.',
    'postcensal_estimates', date='previous_date') }}
from previous
where household_population is null
union all
select distinct {{ popest.issue('error', 'missing_estimate', '{county_id} has no population for {previous_date}.',
    'Add it for the county, or for each of its places.', 'postcensal_estimates', area='county_id', date='previous_date') }}
from previous
where county_population is null
union all
select {{ popest.issue('error', 'missing_age_group',
    '{area_id} has no age group that begins at {age} on {previous_date}, or no people in any.',
    'Give the county by age, with groups that begin at 0, 5, 18 and 65.', 'postcensal_characteristics', date='previous_date') }}
from {{ ref('int_popest__arizona_oeo_age_shares') }}
where age_share is null
union all
select distinct {{ popest.issue('error', 'missing_indicator',
    '{area_id} has no {indicator} in the twelve months up to {year_end}.',
    'Add the row. If the figure is truly none, give 0.', 'indicators', date='year_end') }}
from indicators
where value is null
union all
select {{ popest.issue('warning', 'uneven_reports',
    '{area_id} has {reports} rows of births in the twelve months up to {year_end}, and {most_reports} in another year.',
    'Births are added up, so check that no month or quarter is left out.', 'indicators', date='year_end') }}
from births
where reports between 1 and most_reports - 1
union all
select {{ popest.issue('error', 'unusable_indicator',
    'The indicator of {area_id} for the ages from {age} comes to {#value} on {estimate_date}, so it has no percent change.',
    'Correct the figure.', 'indicators', date='estimate_date') }}
from age_groups
where is_complete and (value < 0 or value = 0 and is_previous)
union all
select {{ popest.issue('error', 'missing_value', 'The annexation lacks housing_units or household_population.',
    'Give both. If it is none, give 0.', 'annexations', date='effective_date', located=true) }}
from moves
where housing_units is null or household_population is null
union all
select {{ popest.issue('error', 'not_a_leaf', 'The annexation names {areas.area_id}, which is the sum of other areas.',
    'Name the place or the balance of county.', 'annexations', study='moves.study_id', area='areas.area_id',
    date='effective_date', located=true) }}
from moves
inner join (select study_id, area_id, is_leaf from {{ ref('int_popest__areas') }}) as areas
    on moves.study_id = areas.study_id and areas.area_id in (moves.from_area_id, moves.to_area_id)
where not areas.is_leaf
