with figures as (
    select figures.*, studies.method, {{ popest.source_table() }} as table_name
    from {{ ref('int_popest__figures') }} as figures
    inner join {{ ref('int_popest__studies') }} as studies on figures.study_id = studies.study_id
    where figures.source != 'published' and figures.figure_date between studies.start_date and studies.last_date
),

-- Under its old code and its new, a renamed area is added to itself.
twins as (
    select study_id, area_id, source, min(figure_date) as figure_date, min(supplied_area_id) as first_id, max(supplied_area_id) as last_id
    from (
        select
            *,
            count(*) over figure > 1 and min(value * share) over figure > 0.95 * max(value * share) over figure as is_twin
        from {{ ref('int_popest__supplied_figures') }}
        where source != 'published' and mart_study_id is null
        window figure as (partition by study_id, area_id, source, kind, measure, figure_date)
    ) as compared
    where is_twin
    group by study_id, area_id, source
    having min(supplied_area_id) != max(supplied_area_id)
),

from_two_marts as (
    select
        study_id, area_id, figure_date, min(mart_study_id) as first_study, max(mart_study_id) as last_study,
        {{ popest.location('max') }}
    from {{ ref('int_popest__supplied_figures') }}
    where source = 'postcensal'
    group by study_id, area_id, supplied_area_id, figure_date, measure
    having count(*) > 1 and count(distinct coalesce(mart_study_id, chr(31))) > 1
)

select {{ popest.issue('error', 'components_exceed_total',
    'A part of the population of {area_id} on {figure_date} exceeds the total of {#population}.',
    'Correct the total or its parts.', '{table_name}', date='figure_date', located=true) }}
from figures
where least(household_population, group_quarters_population) < -1e-6 or military_population > population
union all
select {{ popest.issue('error', 'conflicting_values',
    'Households ({#household_population}) and group quarters ({#group_quarters_population}) in {area_id} on {figure_date} do not add up to {#population}.',
    'Correct one of the three, or leave one blank.', '{table_name}', date='figure_date', located=true) }}
from figures
where abs(population - household_population - group_quarters_population) > 0.01
    and not (
        method = 'alaska_dolwd'
        and abs(population - household_population - group_quarters_population - coalesce(military_population, 0)) <= 0.01
    )
union all
select {{ popest.issue('error', 'conflicting_values',
    '{area_id} has {#household_population} people in households on {figure_date}, but no occupied units.',
    'Correct one of the two.', '{table_name}', date='figure_date', located=true) }}
from figures
where method = 'washington_ofm' and source = 'census' and household_population > 0 and occupied_units = 0
union all
select distinct {{ popest.issue('error', 'conflicting_values',
    '{area_id} has figures for {figure_date} from more than one earlier study, such as {first_study}.',
    'Name the one to start from as previous_study_id in studies.', 'postcensal_estimates', date='figure_date', located=true) }}
from from_two_marts
union all
select {{ popest.issue('warning', 'counted_twice',
    '{first_id} and {last_id} have much the same figure on {figure_date}, and are added together.',
    'If they are one area under two codes, give each figure under only one.', '{' ~ popest.source_table() ~ '}', date='figure_date') }}
from twins
