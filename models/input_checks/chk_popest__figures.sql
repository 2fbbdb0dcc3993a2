{{ config(enabled=popest.has_input()) }}

with figures as (
    select
        figures.*,
        studies.military_is_separate,
        case source
            when 'census' then 'census_counts'
            when 'control' then 'control_totals'
            else 'postcensal_estimates'
        end as table_name
    from {{ ref('int_popest__figures') }} as figures
    inner join {{ ref('int_popest__studies') }} as studies on figures.study_id = studies.study_id
    where figures.source != 'published'
        and figures.figure_date between studies.start_date and studies.last_date
),

{% if popest.reads('cells') %}
sums as (
    select
        study_id, area_id, source, slice_date, sum(population * share) as population,
        bool_or(share != 1) as is_split,
        {{ popest.location() }}
    from {{ ref('int_popest__slices') }}
    where is_first and not is_summed
    group by study_id, area_id, source, slice_date
),

totals as (
    select study_id, area_id, 'census' as source, census_date as slice_date, adjusted as value
    from {{ ref('int_popest__census') }}
    where measure = 'population'
    union all
    select study_id, area_id, 'control', estimate_date, value
    from {{ ref('int_popest__supplied_controls') }}
    where measure = 'population'
),

disagreements as (
    select
        sums.*, totals.value as total,
        case when studies.cells = 'indicator' then 'warning' else 'error' end as gravity
    from sums
    inner join totals
        on sums.study_id = totals.study_id and sums.area_id = totals.area_id
            and sums.source = totals.source and sums.slice_date = totals.slice_date
    inner join {{ ref('int_popest__studies') }} as studies on sums.study_id = studies.study_id
    where abs(sums.population - totals.value) > case when sums.is_split then 3 else 0.01 end
),
{% endif %}

from_two_marts as (
    select
        study_id, area_id, figure_date, min(mart_study_id) as first_study,
        max(mart_study_id) as last_study,
        {{ popest.location('max') }}
    from {{ ref('int_popest__supplied_figures') }}
    where source = 'postcensal'
    group by study_id, area_id, supplied_area_id, figure_date, measure
    having count(*) > 1 and count(distinct coalesce(mart_study_id, chr(31))) > 1
)

select {{ popest.issue(
    severity='error', check='components_exceed_total', table='{table_name}', date='figure_date',
    located=true,
    problem='A part of the population of {area_id} on {figure_date} exceeds the total of '
        '{#population}.',
    remedy='Correct the total or its parts.'
) }}
from figures
where least(household_population, group_quarters_population) < -1e-6
    or military_population > population
union all
select {{ popest.issue(
    severity='error', check='conflicting_values', table='{table_name}', date='figure_date',
    located=true,
    problem='Households ({#household_population}) and group quarters '
        '({#group_quarters_population}) in {area_id} on {figure_date} do not add up to '
        '{#population}.',
    remedy='Correct one of the three, or leave one blank.'
) }}
from figures
where abs(population - household_population - group_quarters_population) > 0.01
    and not (
        military_is_separate and abs(
            population - household_population - group_quarters_population
            - coalesce(military_population, 0)
        ) <= 0.01
    )
union all
select distinct {{ popest.issue(
    severity='error', check='conflicting_values', table='postcensal_estimates', date='figure_date',
    located=true,
    problem='{area_id} has figures for {figure_date} from more than one earlier study, such as '
        '{first_study}.',
    remedy='Name the one to start from as previous_study_id in studies.'
) }}
from from_two_marts
{% if popest.reads('cells') %}
union all
select {{ popest.issue(
    severity='{gravity}',
    check='margins_disagree', table='{source}_characteristics', date='slice_date', located=true,
    problem='The characteristics of {area_id} on {slice_date} add up to {#population}, but its '
        '{source} total is {#total}.',
    remedy='Correct one of them. A census adjustment must be made in the characteristics too.'
) }}
from disagreements
{% endif %}
