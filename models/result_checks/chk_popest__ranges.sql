{{ config(enabled=popest.has_input()) }}

-- Ranges that rest on few errors, or on another method's.
with rough as (
    select
        study_id, from_study_id, from_method, is_of_other_method,
        count(distinct case when has_few_errors then area_id end) as areas,
        min(from_areas) as fewest
    from {{ ref('int_popest__ranges') }}
    where has_few_errors or is_of_other_method
    group by study_id, from_study_id, from_method, is_of_other_method
),

worded as (
    select
        *,
        case
            when is_of_other_method then {{ popest.sentence(
                ' They are of another method: the errors are those of a series from {from_method}.'
            ) }}
            else ''
        end || case
            when areas > 0 then {{ popest.sentence(
                ' Those of {#areas} area(s) rest on the errors of as few as {#fewest} area(s).',
                is_prose=true
            ) }}
            else ''
        end as why
    from rough
)

select {{ popest.issue(
    severity='finding', check='rough_range', table='studies', area=none, value='{from_study_id}',
    problem='The ranges that come from {from_study_id} may hold less often than 90%.{why}',
    remedy='Back-test the same method and settings over the last decade, on many areas, and name '
        'that study in ranges_from.'
) }}
from worded
