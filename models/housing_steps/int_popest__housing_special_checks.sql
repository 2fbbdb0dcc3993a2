{{ config(enabled=popest.is_declared('follows_housing')) }}

-- Special censuses of one day that disagree, where one area lies in the other.
with given as (
    select study_id, area_id, special_date, measure, measure as label, value, rest
    from {{ ref('int_popest__housing_special_counts') }}
    where measure in ('group_quarters_population', 'housing_units')
    union all
    select study_id, area_id, special_date, measure, 'household_population' as label, value, rest
    from {{ ref('int_popest__housing_b_counts') }}
),

counts as (
    select
        given.*, given.value - given.rest as inside,
        taken.counted_id is not null as has_others,
        {{ popest.asked_if(popest.is_miss('given.value', '(given.value - given.rest)')) }}
    from given
    left join (
        select distinct study_id, counted_id, special_date, measure
        from {{ ref('int_popest__housing_specials') }}
    ) as taken
        on given.study_id = taken.study_id and given.area_id = taken.counted_id
            and given.special_date = taken.special_date and given.measure = taken.measure
)

select {{ popest.issue(
    severity='error', check='conflicting_values', table='census_counts', date='special_date',
    cause='special_too_low',
    problem='The special census of {area_id} on {special_date} has a {label} of {#value}, but '
        'those of only some areas in it add up to {#inside}.',
    remedy='Correct one of them.'
) }}
from counts
where rest <= -0.5 and inside > 0 and has_others
union all
select {{ popest.issue(
    severity='{gravity}', check='figures_disagree', table='census_counts', date='special_date',
    cause='parent_count_differs',
    problem='The special census of {area_id} on {special_date} has a {label} of {#value}, but '
        'those of all the areas in it add up to {#inside}, and are used.',
    remedy='Check for an area that is left out. To scale them to it, give it in control_totals.'
) }}
from counts
where abs(rest) >= 0.5 and not has_others
