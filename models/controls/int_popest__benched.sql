{{ config(enabled=popest.has_input()) }}

with estimates as (
    select study_id, area_id, estimate_date, measure, value, whole
    from {{ ref('int_popest__method_results') }}
    where role = 'estimate'
),

sums as (
    select study_id, area_id, estimate_date, 'population' as measure, sum(value) as value
    from estimates
    where measure in ('household_population', 'group_quarters_population')
    group by study_id, area_id, estimate_date
    having count(*) = 2
),

figures as (
    select * from sums
    union all
    select
        estimates.study_id, estimates.area_id, estimates.estimate_date, estimates.measure,
        estimates.value
    from estimates
    left join sums
        on estimates.study_id = sums.study_id and estimates.area_id = sums.area_id
            and estimates.estimate_date = sums.estimate_date and estimates.measure = sums.measure
    where sums.measure is null
),

benched as (
    {{ popest.bench(
        figures='figures', controls=ref('int_popest__controls'),
        ancestors=ref('int_popest__ancestors'),
        by=['study_id', 'estimate_date', 'measure'], ancestors_by=['study_id']
    ) }}
),

flagged as (
    select *, measure in ('household_population', 'group_quarters_population') as is_component
    from benched
),

families as (
    select
        *,
        count(case when is_component then 1 end) over place = 2 as has_components,
        max(case when measure = 'population' then control_id end) over place as total_control_id,
        sum(case when measure = 'population' then benched end) over place as total,
        sum(case when measure = 'population' then unbenched end) over place as unbenched_total,
        sum(case when is_component then benched end) over place as component_sum,
        max(case when is_component then control_id end) over place as component_control_id
    from flagged
    window place as (partition by study_id, area_id, estimate_date)
)

-- A controlled total scales both of its components; any other total is their sum.
select
    families.study_id, families.area_id, families.estimate_date, families.measure,
    families.unbenched, families.has_components,
    families.total_control_id is not null as is_total_controlled,
    case
        when has_components and families.measure = 'population'
            then coalesce(total_control_id, component_control_id)
        when has_components and is_component then coalesce(total_control_id, control_id)
        else control_id
    end as control_id,
    case
        when has_components and total_control_id is null and families.measure = 'population'
            then component_sum
        when has_components and total_control_id is not null and is_component
            then
                total * coalesce(
                    unbenched / nullif(unbenched_total, 0),
                    cast(families.measure = 'household_population' as int)
                )
        else benched
    end as value,
    -- A method's own rounding stands unless a control has moved the figure.
    case when abs(benched - unbenched) <= 1e-9 * unbenched then estimates.whole end as whole
from families
left join estimates
    on families.study_id = estimates.study_id and families.area_id = estimates.area_id
        and families.estimate_date = estimates.estimate_date
        and families.measure = estimates.measure
