{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- The faults of the ages and indicators from which the composite is made.
with indicators as (
    select * from {{ ref('int_popest__arizona_oeo_indicators') }}
),

age_groups as (
    select
        study_id, area_id, estimate_date, age, sum(weight * value) as value,
        count(*) = count(value) as is_complete,
        estimate_date < max(estimate_date) over (partition by study_id) as is_previous
    from indicators
    group by study_id, area_id, estimate_date, age
),

births as (
    select distinct
        study_id, area_id, year_end, reports,
        max(reports) over (partition by study_id, area_id) as most_reports
    from indicators
    where indicator = 'births'
)

select {{ popest.issue(
    severity='error', check='missing_age_group', table='{table_name}', date='age_date',
    kind='gap',
    problem='{area_id} has no age group that begins at {age} on {age_date}, or no people in any.',
    remedy='Give the county by age, at the census or on that date, with groups that begin at 0, 5, '
        '18 and 65. With a housing_weight of 1 no ages are needed.'
) }}
from {{ ref('int_popest__arizona_oeo_age_shares') }}
where age_share is null
union all
select distinct {{ popest.issue(
    severity='error', check='missing_indicator', table='indicators', date='year_end',
    kind='gap',
    problem='{area_id} has no {indicator} in the twelve months up to {year_end}.',
    remedy='Add the row. If the figure is truly none, give 0.'
) }}
from indicators
where value is null
union all
select {{ popest.issue(
    severity='warning', check='uneven_reports', table='indicators', date='year_end',
    problem='{area_id} has {reports} rows of births in the twelve months up to {year_end}, and '
        '{most_reports} in another year.',
    remedy='Births are added up, so check that no month or quarter is left out.'
) }}
from births
where reports between 1 and most_reports - 1
union all
select {{ popest.issue(
    severity='error', check='unusable_indicator', table='indicators', date='estimate_date',
    problem='The indicator of {area_id} for the ages from {age} comes to {#value} on '
        '{estimate_date}, so it has no percent change.',
    remedy='Correct the figure.'
) }}
from age_groups
where is_complete and (value < 0 or value = 0 and is_previous)
