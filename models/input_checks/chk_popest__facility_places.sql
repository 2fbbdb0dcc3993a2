{{ config(enabled=popest.reads('facility_counts')) }}

-- What the reports leave in doubt about where a facility is.
with steps as (
    select
        steps.*, studies.reads_annexations,
        steps.reported = 0 and steps.carried > 0 and steps.area_id
        = max(case when steps.is_last then steps.area_id end)
            over (partition by steps.study_id, steps.facility_key) as closes
    from {{ ref('int_popest__facility_steps') }} as steps
    inner join {{ ref('int_popest__studies') }} as studies
        on steps.study_id = studies.study_id and steps.estimate_date = studies.end_date
),

arrivals as (
    select
        *,
        row_number() over (partition by study_id, facility_key, area_id order by report_date)
            as visit
    from steps
    where is_first or from_id is not null
),

{% if popest.reads('annexations') %}
-- The annexations of group quarters near a report by which a facility moved, or closed.
beside as (
    select
        steps.study_id, steps.facility_id, steps.area_id, steps.report_date, steps.from_id,
        steps.source_file, steps.source_line, moved.effective_date, moved.from_area_id,
        moved.to_area_id,
        bool_or(moved.direction = -1 and moved.area_id = coalesce(steps.from_id, steps.area_id))
            as is_given,
        bool_or(moved.direction = 1 and moved.area_id = steps.area_id) as is_taken
    from steps
    inner join {{ ref('int_popest__annexations') }} as moved on steps.study_id = moved.study_id
    where steps.reads_annexations and moved.all_quarters > 0
        and (steps.from_id is not null or steps.closes)
        and moved.effective_date >= {{ popest.add_months('steps.previous_date', -12) }}
        and moved.effective_date <= {{ popest.add_months('steps.report_date', 12) }}
    group by
        steps.study_id, steps.facility_id, steps.area_id, steps.report_date, steps.from_id,
        steps.source_file, steps.source_line, moved.effective_date, moved.from_area_id,
        moved.to_area_id
),
{% endif %}

doubts as (
    select study_id, facility_id, area_id, report_date, 'returns' as doubt, source_file, source_line
    from arrivals
    where visit = 2
    union all
    select study_id, facility_id, area_id, report_date, 'split', source_file, source_line from steps
    where is_last and is_guessed and reported > 0
    {% if popest.reads('annexations') %}
    union all
    select study_id, facility_id, area_id, report_date, 'annexed', source_file, source_line
    from beside
    group by study_id, facility_id, area_id, report_date, from_id, source_file, source_line
    having bool_or(is_given)
        and (from_id is null or bool_or(is_taken) and not bool_or(is_given and is_taken))
    {% endif %}
),

worded as (
    select
        *,
        case doubt
            when 'returns' then 'is taken to have left and come back'
            when 'split' then 'is taken to be in this, the largest piece of its area,'
            else 'is taken to be no part of the group quarters that were annexed there'
        end as reading,
        case doubt
            when 'returns' then 'If they are two facilities, give each an id of its own.'
            when 'split' then 'Add a report under the area that it is now in.'
            else 'If it was annexed, report it under each area that took it.'
        end as advice
    from doubts
)

select {{ popest.issue(
    severity='question', check='assumed_area', table='facility_counts', area="nullif(area_id, '')",
    date='report_date', value='{facility_id}', located=true, cause='facility_place',
    problem='{facility_id} in {area_id} {reading} by {report_date}.',
    remedy='{advice}'
) }}
from worded
union all
select distinct {{ popest.issue(
    severity='error', check='not_a_leaf', table='facility_counts', study='areas.study_id',
    area='areas.area_id', value='{facility_id}',
    problem='{facility_id} is in {areas.area_id}, which is the sum of other areas.',
    remedy='Name the area within it where the facility is.'
) }}
from {{ ref('int_popest__facility_rows') }} as facilities
inner join {{ ref('int_popest__areas') }} as areas
    on facilities.study_id = areas.study_id and facilities.area_id = areas.area_id
where not areas.is_leaf and not areas.is_overlay
