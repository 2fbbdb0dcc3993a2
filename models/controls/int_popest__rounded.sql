{{ config(enabled=popest.has_input(), materialized='popest_view') }}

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

-- A leaf's left-over goes to the households of the nearest total. Those of a control on households
-- between it and the next total must not have it, so they pass it on upwards.
chains as (
    select
        leaves.*, units.area_id as unit_id,
        row_number() over upwards = 1 as is_nearest,
        cast(units.is_total as int) - coalesce(lag(cast(units.is_total as int)) over upwards, 0)
            as takes
    from leaves
    inner join lineage on leaves.study_id = lineage.study_id and leaves.area_id = lineage.area_id
    inner join units
        on leaves.study_id = units.study_id and lineage.ancestor_id = units.area_id
            and leaves.estimate_date = units.estimate_date
    where not units.yields
    window upwards as (
        partition by leaves.study_id, leaves.area_id, leaves.estimate_date order by lineage.distance
    )
),

shared_out as (
    select
        study_id, area_id, estimate_date, is_nearest,
        coalesce(
            value / nullif(sum(case when is_nearest then value end) over unit_leaves, 0),
            1e0 / nullif(count(case when is_nearest then 1 end) over unit_leaves, 0)
        ) * sum(takes * left_over) over unit_leaves as change
    from chains
    window unit_leaves as (partition by study_id, estimate_date, unit_id)
),

households as (
    select
        leaves.study_id, leaves.area_id, leaves.estimate_date,
        greatest(leaves.value + coalesce(shared_out.change, 0), 0) as value
    from leaves
    left join shared_out
        on leaves.study_id = shared_out.study_id and leaves.area_id = shared_out.area_id
            and leaves.estimate_date = shared_out.estimate_date and shared_out.is_nearest
),

whole_households as (
    {{ popest.round_hierarchy(
        figures='households', controls='units', ancestors='lineage',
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

measure_parts as (
    select study_id, area_id, estimate_date, measure, value, total from families
    where is_split
),

split_up as (
    {{ popest.largest_remainder(
        'measure_parts', value='value', total='total', tie_break=['measure'],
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
