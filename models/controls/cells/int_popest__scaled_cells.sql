{{ config(enabled=popest.is_given('unscaled_cells')) }}

with unscaled as (
    {{ popest.from_methods('unscaled_cells') }}
),

totals as (
    select
        *,
        first_value(rounded) over (
            partition by study_id, area_id order by estimate_date desc nulls last
        ) as last_total
    from {{ ref('int_popest__totals') }}
    where measure = 'population'
),

scaled as (
    select
        unscaled.*,
        totals.rounded as total,
        {{ popest.scale_to(
            'unscaled.value', 'totals.unrounded',
            by=['totals.study_id', 'totals.area_id', 'totals.estimate_date']
        ) }} as unrounded
    from unscaled
    inner join totals
        on unscaled.study_id = totals.study_id and unscaled.area_id = totals.area_id
            and unscaled.estimate_date = totals.estimate_date
    where totals.last_total >= unscaled.minimum_total
),

rounded_cells as (
    {{ popest.largest_remainder(
        'scaled', value='unrounded', total='total', tie_break=['cell_id'],
        by=['study_id', 'area_id', 'estimate_date']
    ) }}
)

select
    study_id, area_id, estimate_date, cell_id, value, unrounded, rounded, rule, indicator,
    is_summed_upwards, race_sex, race_age
from rounded_cells
