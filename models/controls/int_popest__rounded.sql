{{ config(enabled=popest.has_input()) }}

with benched as (
    select * from {{ ref('int_popest__benched') }}
),

rounding as (
    {{ popest.round_hierarchy(
        figures='benched', controls=ref('int_popest__controls'),
        ancestors=ref('int_popest__ancestors'),
        by=['study_id', 'estimate_date', 'measure'], ancestors_by=['study_id']
    ) }}
),

separately as (
    select
        benched.*,
        coalesce(benched.whole, rounding.rounded) as rounded,
        benched.measure in ('household_population', 'group_quarters_population') as is_component
    from benched
    inner join rounding
        on benched.study_id = rounding.study_id and benched.area_id = rounding.area_id
            and benched.estimate_date = rounding.estimate_date
            and benched.measure = rounding.measure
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
