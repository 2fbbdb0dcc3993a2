{% set place = ['study_id', 'area_id', 'estimate_date'] %}
{% set in_place = 'over (partition by ' ~ place | join(', ') ~ ')' %}

with estimates as (
    select {{ popest.listed(place) }}measure, value, whole
    from {{ ref('int_popest__method_results') }}
    where role = 'estimate'
),

sums as (
    select {{ popest.listed(place) }}'population' as measure, sum(value) as value
    from estimates
    where measure in {{ popest.components() }}
    group by {{ place | join(', ') }}
    having count(*) = 2
),

figures as (
    select * from sums
    union all
    select {{ popest.listed(place, 'estimates') }}estimates.measure, estimates.value
    from estimates
    left join sums on {{ popest.same(place + ['measure'], 'estimates', 'sums') }}
    where sums.measure is null
),

benched as (
    {{ popest.bench('figures', ref('int_popest__controls'), ref('int_popest__ancestors'),
        by=['study_id', 'estimate_date', 'measure'], ancestors_by=['study_id']) }}
),

families as (
    select
        *,
        count(case when measure in {{ popest.components() }} then 1 end) {{ in_place }} = 2 as has_components,
        max(case when measure = 'population' then control_id end) {{ in_place }} as total_control_id,
        {{ popest.measure_of('population', 'benched') }} {{ in_place }} as total,
        {{ popest.measure_of('population', 'unbenched') }} {{ in_place }} as unbenched_total,
        sum(case when measure in {{ popest.components() }} then benched end) {{ in_place }} as component_sum,
        max(case when measure in {{ popest.components() }} then control_id end) {{ in_place }} as component_control_id
    from benched
)

-- A controlled total scales both of its components; any other total is their sum.
select
    {{ popest.listed(place + ['measure', 'unbenched', 'has_components'], 'families') }}
    families.total_control_id is not null as is_total_controlled,
    case
        when has_components and families.measure = 'population' then coalesce(total_control_id, component_control_id)
        when has_components and families.measure in {{ popest.components() }} then coalesce(total_control_id, control_id)
        else control_id
    end as control_id,
    case
        when has_components and total_control_id is null and families.measure = 'population' then component_sum
        when has_components and total_control_id is not null and families.measure in {{ popest.components() }}
            then
                total * coalesce(unbenched / nullif(unbenched_total, 0), cast(families.measure = 'household_population' as int))
        else benched
    end as value,
    -- A method's own rounding stands unless a control has moved the figure.
    case when abs(benched - unbenched) <= 1e-9 * unbenched then estimates.whole end as whole
from families
left join estimates on {{ popest.same(place + ['measure'], 'families', 'estimates') }}
