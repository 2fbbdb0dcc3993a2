with applicants as (
    select * from {{ ref('int_popest__alaska_dolwd_applicants') }}
),

studies as (
    select * from {{ ref('int_popest__studies') }}
    where method = 'alaska_dolwd'
),

areas as (
    {{ popest.own_rows('int_popest__areas') }}
),

cells as (
    select cells.*, labels.cell
    from {{ ref('int_popest__alaska_dolwd_cell_applicants') }} as cells
    inner join {{ ref('int_popest__cells') }} as labels on cells.cell_id = labels.cell_id
),

boroughs_without_cells as (
    select areas.study_id, areas.area_id
    from areas
    left join cells on areas.study_id = cells.study_id and areas.area_id = cells.area_id
    where areas.depth = 1 and not areas.is_overlay and cells.area_id is null
        and areas.study_id in (select study_id from cells)
),

parts as (
    select parts.*, base.population as whole, special.is_overlay
    from ({{ popest.study_table('special_area_parts') }}) as parts
    inner join areas as special on parts.study_id = special.study_id and parts.special_area_id = special.area_id
    left join ({{ popest.census_base('studies') }}) as base on parts.study_id = base.study_id and parts.area_id = base.area_id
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
    left join races on {{ popest.same(['study_id', 'estimate_date', 'tabulation'], 'race_dates',
        'races') }} and areas.area_id = races.area_id
    where not areas.is_overlay and (areas.depth = 1 or areas.is_top and areas.is_leaf) and races.area_id is null
),

race_totals as (
    select study_id, area_id, estimate_date, tabulation, {{ popest.location() }}
    from races
    group by study_id, area_id, estimate_date, tabulation
    having {{ popest.each(['sex', 'age', 'origin'], 'count({0}) between 1 and count(*) - 1', ' or ') }}
),

race_labels as (
    select
        study_id, race, bool_or(tabulation = 'alone') as is_alone,
        bool_or(bool_or(is_multiracial and tabulation = 'alone')) over (partition by study_id) as has_multiracial,
        bool_or(tabulation != 'alone') as is_combined,
        {{ popest.location() }}
    from races
    group by study_id, race
)

select distinct {{ popest.issue('error', 'missing_indicator', '{area_id} has no {indicator} in {year(estimate_date)}, for {estimate_date}.',
    'Add the row. If the figure is truly none, give 0.', 'indicators', date='estimate_date') }}
from applicants
where applicants is null
union all
select {{ popest.issue('error', 'missing_indicator', '{area_id} has no {excluded_indicator} in {year(estimate_date)}, for {estimate_date}.',
    'Add the row. If the figure is truly none, give 0.', 'indicators', date='estimate_date') }}
from applicants
where needs_excluded and excluded is null
union all
select {{ popest.issue('error', 'missing_indicator',
    '{area_id} has no {indicator} for the cell {cell} in {year(estimate_date)}, for {estimate_date}.',
    'Add the row. If the figure is truly none, give 0.', 'indicators', date='estimate_date') }}
from cells
where is_borough and applicants is null
union all
select {{ popest.issue('error', 'conflicting_values', '{area_id} has one indicator on two dates in {year(estimate_date)}.',
    'Keep one date for each year.', 'indicators', date='estimate_date') }}
from applicants
where is_repeated
union all
select {{ popest.issue('error', 'components_exceed_total', '{area_id} has {#excluded} excluded applicants of {#applicants}.',
    'Count the excluded among all applicants too.', 'indicators', date='estimate_date') }}
from applicants
where excluded > applicants
union all
select distinct {{ popest.issue('error', 'components_exceed_total', 'Group quarters and military in {area_id} exceed its population.',
    'Count each person in only one of the two.', 'census_counts', date='start_date') }}
from applicants
where group_quarters_population + military_population > population
union all
select distinct {{ popest.issue('error', 'missing_census', '{area_id} has no population on {start_date}.', 'Add that row.',
    'census_counts', date='start_date') }}
from applicants
where population is null and is_overlay
union all
select {{ popest.issue('error', 'missing_census', '{area_id} has no count by age and sex, though other areas have.', 'Add its rows.',
    'census_characteristics') }}
from boroughs_without_cells
union all
select {{ popest.issue('error', 'components_exceed_total',
    'The part of {area_id} in {special_area_id} has {#population} people, and the whole {#whole}.',
    'Correct the part, or add the whole area to the study.', 'special_area_parts', located=true) }}
from parts
where whole is null or population > whole
union all
select {{ popest.issue('error', 'overlapping_area', '{special_area_id} is made of parts of other areas, but is summed with them.',
    'Give it a geography of its own in areas, such as school_district.', 'special_area_parts', area='special_area_id', located=true) }}
from parts
where not is_overlay
union all
select {{ popest.issue('error', 'missing_estimate', '{area_id} has no {tabulation} figures for {estimate_date}.', 'Add its rows.',
    'race_estimates', date='estimate_date') }}
from absent_races
union all
select {{ popest.issue('error', 'missing_estimate', 'There is no estimate by age and sex for {estimate_date} to add race to.',
    'Give census_characteristics and the indicator by age and sex, and date the race figures July 1.', 'race_estimates',
    area=none, date='estimate_date') }}
from (
    select study_id, estimate_date from race_dates
    except
    select study_id, estimate_date from cells
) as unmatched
union all
select {{ popest.issue('error', 'unknown_category',
    'The race is not among the races alone, or none of those is the multiracial_race of the study.',
    'Use the same labels in every tabulation, and name the multiracial one in studies.', 'race_estimates', area=none,
    value='{race}', located=true) }}
from race_labels
where is_combined and not (is_alone and has_multiracial)
union all
select {{ popest.issue('error', 'totals_among_cells',
    'Some {tabulation} rows of {area_id} on {estimate_date} give a sex, age or origin, and others do not.',
    'Remove the rows that are totals.', 'race_estimates', date='estimate_date', located=true) }}
from race_totals
union all
select {{ popest.issue('warning', 'ages_regrouped', 'For race, the group that begins at {age} joins the one at {common_age}.',
    'To keep it, give every input the same groups.', 'race_estimates', area=none, value='{age}') }}
from (
    select distinct study_id, age, common_age from {{ ref('int_popest__alaska_dolwd_race_groups') }}
    where age != common_age
) as regrouped
