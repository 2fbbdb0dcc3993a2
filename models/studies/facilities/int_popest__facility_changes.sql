{{ config(enabled=popest.reads('facility_counts')) }}

-- Each area's change since the census, from its facilities and its annexations.
with parts as (
    select
        study_id, area_id, kind, estimate_date, census,
        case when has_both then change else 0 end as change,
        0e0 as annexed, 0e0 as annexed_in_facilities, not has_both as is_left_out, is_guessed,
        has_left or has_both and base > 0 and now = 0 as may_have_left
    from {{ ref('int_popest__facility_moves') }}
    where area_id is not null
    {% if popest.reads('annexations') %}
    union all
    select
        study_id, area_id, 'group_quarters', estimate_date, null, 0, people, in_facilities,
        false, false, has_facility
    from {{ ref('int_popest__annexed_quarters') }}
    {% endif %}
),

changes as (
    select
        study_id, area_id, kind, estimate_date, max(census) as census, sum(change) as change,
        sum(annexed) as annexed, sum(annexed_in_facilities) as annexed_in_facilities,
        bool_or(is_left_out) as has_left_out, bool_or(is_guessed) as is_guessed,
        bool_or(annexed != 0) and bool_or(may_have_left) as has_both_moves
    from parts
    group by study_id, area_id, kind, estimate_date
)

select
    study_id,
    area_id,
    kind,
    estimate_date,
    change,
    annexed,
    annexed_in_facilities,
    case
        when census + change + greatest(annexed - annexed_in_facilities, 0) < -1e-6
            then 'Its facilities lost more people than the census counted, so the figure is 0.'
        when has_both_moves
            then
                'Annexed group quarters are taken to include any facility that moved between the '
                || 'same two areas, and no other.'
        when has_left_out
            then 'A facility with a figure at only one of the two dates is left out of the change.'
        when is_guessed
            then 'A facility of an area that was split is taken to be in this, its largest piece.'
    end as warning
from changes
