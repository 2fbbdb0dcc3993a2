{{ config(enabled=popest.has_input()) }}

-- Each measure is rounded under its own controls. A study whose benching failed drops out here.
with benched as (
    select * from {{ ref('int_popest__benched') }}
    where study_id not in (select study_id from {{ ref('chk_popest__benching') }})
),

controls as (
    select
        *,
        bool_or(measure = 'population') over (partition by study_id, estimate_date) as has_totals
    from {{ ref('int_popest__controls') }}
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
        by=['study_id', 'estimate_date', 'measure'], ancestors_by=['study_id']
    ) }}
)

select benched.*, coalesce(benched.whole, rounding.rounded) as rounded
from benched
inner join rounding
    on benched.study_id = rounding.study_id and benched.area_id = rounding.area_id
        and benched.estimate_date = rounding.estimate_date and benched.measure = rounding.measure
