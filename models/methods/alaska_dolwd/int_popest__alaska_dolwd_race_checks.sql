{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

with areas as (
    select * from {{ ref('int_popest__alaska_dolwd_areas') }}
),

cells as (
    select cells.*, labels.cell
    from {{ ref('int_popest__alaska_dolwd_cell_applicants') }} as cells
    inner join {{ ref('int_popest__cells') }} as labels on cells.cell_id = labels.cell_id
),

races as (
    select * from {{ ref('int_popest__alaska_dolwd_race_rows') }}
),

race_dates as (
    select distinct study_id, estimate_date, tabulation from races
    union
    select study_id, estimate_date, 'alone' from races
    union
    select study_id, estimate_date, 'in_combination' from races
    where tabulation = 'bridged'
),

absent_races as (
    select race_dates.*, areas.area_id
    from race_dates
    inner join areas on race_dates.study_id = areas.study_id
    left join races
        on race_dates.study_id = races.study_id and race_dates.estimate_date = races.estimate_date
            and race_dates.tabulation = races.tabulation and areas.area_id = races.area_id
    where areas.is_borough and races.area_id is null
),

race_totals as (
    select study_id, area_id, estimate_date, tabulation, {{ popest.location() }}
    from races
    group by study_id, area_id, estimate_date, tabulation
    having count(sex) between 1 and count(*) - 1 or count(age) between 1 and count(*) - 1
        or count(origin) between 1 and count(*) - 1
),

race_labels as (
    select
        study_id, race, bool_or(tabulation = 'alone') as is_alone,
        bool_or(bool_or(is_multiracial and tabulation = 'alone')) over (partition by study_id)
            as has_multiracial,
        bool_or(tabulation != 'alone') as is_combined,
        {{ popest.location() }}
    from races
    group by study_id, race
)

select {{ popest.issue(
    severity='error', check='missing_estimate', table='race_estimates', date='estimate_date',
    kind='gap', cause='no_rows',
    problem='{area_id} has no {tabulation} figures for {estimate_date}.',
    remedy='Add its rows.'
) }}
from absent_races
union all
select {{ popest.issue(
    severity='error', check='missing_estimate', table='race_estimates', area=none,
    date='estimate_date',
    kind='gap', cause='no_cells',
    problem='There is no estimate by age and sex for {estimate_date} to add race to.',
    remedy='Give census_characteristics and the indicator by age and sex, and date the race '
        'figures July 1.'
) }}
from (
    select study_id, estimate_date from race_dates
    except
    select study_id, estimate_date from cells
) as unmatched
union all
select {{ popest.issue(
    severity='error', check='unknown_category', table='race_estimates', area=none, value='{race}',
    located=true,
    kind='unread',
    problem='The race is not among the races alone, or none of those is the multiracial_race of '
        'the study.',
    remedy='Use the same labels in every tabulation, and name the multiracial one in studies.'
) }}
from race_labels
where is_combined and not (is_alone and has_multiracial)
union all
select {{ popest.issue(
    severity='error', check='totals_among_cells', table='race_estimates', date='estimate_date',
    located=true,
    kind='unread',
    problem='Some {tabulation} rows of {area_id} on {estimate_date} give a sex, age or origin, '
        'and others do not.',
    remedy='Remove the rows that are totals.'
) }}
from race_totals
union all
select {{ popest.issue(
    severity='finding', check='detail_dropped', table='race_estimates', area=none, value='{age}',
    cause='ages_regrouped',
    problem='For race, the group that begins at {age} joins the one at {common_age}.',
    remedy='To keep it, give every input the same groups.'
) }}
from (
    select distinct study_id, age, common_age from {{ ref('int_popest__alaska_dolwd_race_groups') }}
    where age != common_age
) as regrouped
