{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- Each measure is rounded under its own controls. A study whose benching failed drops out here.
with benched as (
    select benched.*, coalesce(quarters.whole, benched.value) as quota
    from {{ ref('int_popest__benched') }} as benched
    left join {{ ref('int_popest__settled_quarters') }} as quarters
        on benched.study_id = quarters.study_id and benched.area_id = quarters.area_id
            and benched.estimate_date = quarters.estimate_date
            and benched.measure = 'group_quarters_population'
    where benched.study_id not in (select study_id from {{ ref('chk_popest__benching') }})
),

controls as (
    select
        *,
        bool_or(measure = 'population') over (partition by study_id, estimate_date) as has_totals
    from {{ ref('int_popest__controls') }}
    where not is_idle
),

-- Group quarters keep their sum in each controlled area too, for households to make up the rest.
units as (
    select study_id, area_id, estimate_date, measure from controls
    union
    select study_id, area_id, estimate_date, 'group_quarters_population' as measure from controls
    where has_totals and measure in ('population', 'household_population')
),

rounding as (
    {{ popest.round_hierarchy(
        figures='benched', controls='units', ancestors=ref('int_popest__ancestors'),
        value='quota', by=['study_id', 'estimate_date', 'measure'], ancestors_by=['study_id']
    ) }}
)

select
    benched.study_id,
    benched.area_id,
    benched.estimate_date,
    benched.measure,
    benched.has_components,
    benched.is_total_controlled,
    benched.control_id,
    benched.value,
    benched.whole,
    coalesce(benched.whole, rounding.rounded) as rounded
from benched
inner join rounding
    on benched.study_id = rounding.study_id and benched.area_id = rounding.area_id
        and benched.estimate_date = rounding.estimate_date and benched.measure = rounding.measure
