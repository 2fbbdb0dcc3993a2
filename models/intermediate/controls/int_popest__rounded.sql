{% set place = ['study_id', 'area_id', 'estimate_date'] %}

with benched as (
    select * from {{ ref('int_popest__benched') }}
),

separately as (
    select benched.*, coalesce(benched.whole, rounding.rounded) as rounded
    from benched
    inner join (
        {{ popest.round_hierarchy('benched', ref('int_popest__controls'), ref('int_popest__ancestors'),
            by=['study_id', 'estimate_date', 'measure'], ancestors_by=['study_id']) }}
    ) as rounding on {{ popest.same(place + ['measure'], 'benched', 'rounding') }}
),

families as (
    select
        *,
        {{ popest.measure_of('population', 'rounded') }} over place as total,
        sum(case when measure in {{ popest.components() }} then rounded end) over place as component_sum,
        has_components and is_total_controlled and measure in {{ popest.components() }} as is_split
    from separately
    window place as (partition by {{ place | join(', ') }})
)

select
    {{ popest.listed(place) }}measure, value as unrounded,
    case when has_components and not is_total_controlled and measure = 'population' then component_sum else rounded end as rounded,
    case
        when has_components and not is_total_controlled and measure = 'population' then 'sum of rounded components'
        when whole is not null then 'sum of rounded parts'
        when control_id is null then 'half up'
        else 'largest remainder'
    end as rule
from families
where not is_split
union all
select {{ popest.listed(place) }}measure, value as unrounded, rounded, 'largest remainder' as rule
from (
    {{ popest.largest_remainder(
        '(select ' ~ popest.listed(place) ~ 'measure, value, total from families where is_split)', 'value', 'total', ['measure'], place) }}
) as split_up
