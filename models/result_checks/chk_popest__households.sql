{{ config(enabled=popest.has_input()) }}
{% set least_size = popest.number_setting('warn_household_size_below', 1) %}
{% set most_size = popest.number_setting('warn_household_size_above', 6) %}

with leaves as (
    select study_id, area_id from {{ ref('int_popest__areas') }}
    where is_leaf
),

housing as (
    select
        {% for measure in ['household_population', 'occupied_units', 'housing_units'] %}
        sum(case when totals.measure = '{{ measure }}' then totals.rounded end) as {{ measure }},
        {% endfor %}
        totals.study_id, totals.area_id, totals.estimate_date
    from {{ ref('int_popest__totals') }} as totals
    inner join leaves on totals.study_id = leaves.study_id and totals.area_id = leaves.area_id
    group by totals.study_id, totals.area_id, totals.estimate_date
)

select {{ popest.issue(
    severity='warning', check='occupied_above_housing', date='estimate_date',
    problem='{area_id} has {#occupied_units} occupied units of {#housing_units} on '
        '{estimate_date}.',
    remedy='Check both series.'
) }}
from housing
where occupied_units > housing_units
union all
select {{ popest.issue(
    severity='warning', check='household_size', date='estimate_date',
    problem='{area_id} has {#household_population} people in {#occupied_units} households on '
        '{estimate_date}.',
    remedy='Check both figures.'
) }}
from housing
where household_population / nullif(occupied_units, 0) not between {{ least_size }}
    and {{ most_size }}
