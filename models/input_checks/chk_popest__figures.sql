{{ config(enabled=popest.has_input()) }}

with figures as (
    select
        figures.*,
        studies.military_is_separate,
        {{ popest.figure_table('figures.source') }} as table_name
    from {{ ref('int_popest__figures') }} as figures
    inner join {{ ref('int_popest__studies') }} as studies on figures.study_id = studies.study_id
    where figures.source != 'published'
        and figures.figure_date between studies.start_date and studies.last_date
),

from_two_marts as (
    select
        study_id, area_id, figure_date, min(mart_study_id) as first_study,
        max(mart_study_id) as last_study,
        {{ popest.location('max') }}
    from {{ ref('int_popest__supplied_figures') }}
    where source = 'postcensal'
    group by study_id, area_id, supplied_area_id, figure_date, measure
    having count(*) > 1 and count(distinct coalesce(mart_study_id, chr(31))) > 1
),

published_twice as (
    select
        study_id, area_id, figure_date, measure, {{ popest.location('max') }},
        {{ popest.location(prefix='first') }}
    from {{ ref('int_popest__supplied_figures') }}
    where source = 'published' and source_series is null
    group by study_id, area_id, supplied_area_id, figure_date, measure
    having min(value) != max(value)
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
union all
select {{ popest.issue(
    severity='error', check='conflicting_values', table='published_estimates', date='figure_date',
    located=true, kind='gap', cause='published_twice',
    problem="{area_id} has another published {measure} for {figure_date}{coalesce(' on line ' || "
        "first_line || ' of ' || first_file, '')}.",
    remedy='Keep one of the two, or give each the study_id of the study to compare it with.'
) }}
from published_twice
