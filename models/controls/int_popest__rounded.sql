{{ config(enabled=popest.has_input()) }}

-- A population and its components are made to agree in whole people.
with measures as (
    select * from {{ ref('int_popest__rounded_measures') }}
),

controls as (
    select * from {{ ref('int_popest__controls') }}
    where measure in ('population', 'household_population') and not is_idle
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

-- Where both totals and components are controlled, households take up what the rounding of group
-- quarters leaves of each total.
leaves as (
    select
        study_id, area_id, estimate_date,
        sum(case when measure = 'household_population' then value end) as value,
        sum(case when measure = 'group_quarters_population' then value - rounded end) as left_over
    from measures
    where has_components and not is_total_controlled and exists (
            select 1 from controls
            where controls.study_id = measures.study_id and controls.measure = 'population'
                and controls.estimate_date = measures.estimate_date
        )
        and measure in ('household_population', 'group_quarters_population')
    group by study_id, area_id, estimate_date
),

units as (
    select
        study_id, area_id, estimate_date,
        bool_and(yields) as yields, bool_or(measure = 'population') as is_total
    from controls
    group by study_id, area_id, estimate_date
),

targets as (
    select
        units.study_id, units.area_id, units.estimate_date, units.yields,
        sum(leaves.value + case when units.is_total then leaves.left_over else 0 end) as value
    from units
    inner join lineage on units.study_id = lineage.study_id and units.area_id = lineage.ancestor_id
    inner join leaves
        on units.study_id = leaves.study_id and lineage.area_id = leaves.area_id
            and units.estimate_date = leaves.estimate_date
    group by units.study_id, units.area_id, units.estimate_date, units.yields
),

households as (
    {{ popest.bench_study('leaves', 'targets') }}
),

whole_households as (
    {{ popest.round_hierarchy(
        figures='households', controls='units', ancestors='lineage', value='benched',
        by=['study_id', 'estimate_date'], ancestors_by=['study_id']
    ) }}
),

separately as (
    select
        measures.study_id, measures.area_id, measures.estimate_date, measures.measure,
        measures.value, measures.has_components, measures.is_total_controlled, measures.control_id,
        measures.whole,
        coalesce(whole_households.rounded, measures.rounded) as rounded,
        measures.measure in ('household_population', 'group_quarters_population') as is_component
    from measures
    left join whole_households
        on measures.study_id = whole_households.study_id
            and measures.area_id = whole_households.area_id
            and measures.estimate_date = whole_households.estimate_date
            and measures.measure = 'household_population'
),

families as (
    select
        *,
        sum(case when measure = 'population' then rounded end) over place as total,
        sum(case when is_component then rounded end) over place as component_sum,
        has_components and is_total_controlled and is_component as is_split
    from separately
    window place as (partition by study_id, area_id, estimate_date)
),

components as (
    select study_id, area_id, estimate_date, measure, value, total from families
    where is_split
),

split_up as (
    {{ popest.largest_remainder(
        'components', value='value', total='total', tie_break=['measure'],
        by=['study_id', 'area_id', 'estimate_date']
    ) }}
)

select
    study_id, area_id, estimate_date, measure, value as unrounded,
    case
        when has_components and not is_total_controlled and measure = 'population'
            then component_sum
        else rounded
    end as rounded,
    case
        when has_components and not is_total_controlled and measure = 'population'
            then 'sum of rounded components'
        when whole is not null then 'sum of rounded parts'
        when control_id is null then 'half up'
        else 'largest remainder'
    end as rule
from families
where not is_split
union all
select
    study_id, area_id, estimate_date, measure, value as unrounded, rounded,
    'largest remainder' as rule
from split_up
