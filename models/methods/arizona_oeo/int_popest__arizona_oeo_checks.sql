{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- The faults of the ages and indicators from which the composite is made.
with indicators as (
    select * from {{ ref('int_popest__arizona_oeo_indicators') }}
),

age_groups as (
    select
        *, estimate_date < max(estimate_date) over (partition by study_id) as is_previous
    from {{ ref('int_popest__arizona_oeo_readings') }}
),

gaps as (
    select indicators.*, age_groups.missing_indicator, age_groups.lender_id
    from indicators
    inner join age_groups
        on indicators.study_id = age_groups.study_id and indicators.area_id = age_groups.area_id
            and indicators.age = age_groups.age
            and indicators.estimate_date = age_groups.estimate_date
    where indicators.value is null
),

falls as (
    select
        *, lag(value) over (partition by study_id, area_id, indicator order by year_end) as previous
    from (select distinct study_id, area_id, indicator, year_end, value from indicators) as years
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
    remedy=popest.missing_indicator_remedy()
) }}
from gaps
where lender_id is null
union all
select distinct {{ popest.issue(
    severity='finding', check='fallback', table='indicators', date='year_end', kind='gap',
    cause='missing_indicator',
    problem='{area_id} has no {indicator} in the twelve months up to {year_end}, so its ages from '
        '{age} move as those of the others in {@lender_id} do.',
    remedy='Add the row if you have it.'
) }}
from gaps
where lender_id is not null
union all
select {{ popest.issue(
    severity='question', check='missing_rows', table='indicators', date='year_end',
    cause='uneven_reports',
    problem='{area_id} has {reports} rows of births in the twelve months up to {year_end}, and '
        '{most_reports} in another year. They are added up as they are.',
    remedy='Add any month or quarter that is left out.'
) }}
from births
where reports between 1 and most_reports - 1
union all
select {{ popest.issue(
    severity='error', check='unusable_indicator', table='indicators', date='estimate_date',
    problem='The indicator of {area_id} for the ages from {age} comes to {#reading} on '
        '{estimate_date}, so it has no percent change.',
    remedy='Correct the figure.'
) }}
from age_groups
where reading < 0 or reading = 0 and is_previous
union all
select {{ popest.issue(
    severity='question', check='missing_rows', table='indicators', date='year_end',
    value='{indicator}', cause='indicator_falls_to_0',
    problem='The {indicator} of {area_id} falls from {#previous} to 0 by {year_end}, and is used.',
    remedy='If it is suppressed, leave the row out and set missing_indicator to parent in studies.'
) }}
from falls
where value = 0 and previous > 0
