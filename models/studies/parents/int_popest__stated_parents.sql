{{ config(enabled=popest.reads('moves')) }}

-- The parents that area_changes names: a giver's on the eve of its change, a taker's on the day.
with changes as (
    select * from {{ ref('int_popest__area_changes') }}
    where is_in_force
),

stated as (
    select
        study_id, from_area_id as area_id, effective_date, effective_date - 1 as on_date,
        'from_parent_id' as column_name, from_parent_id as parent_id, source_file, source_line
    from changes
    where from_parent_id is not null
    union all
    select
        study_id, to_area_id as area_id, effective_date, effective_date as on_date,
        'to_parent_id' as column_name, to_parent_id as parent_id, source_file, source_line
    from changes
    where to_parent_id is not null
)

select
    stated.study_id, stated.area_id, stated.effective_date, stated.on_date, stated.column_name,
    stated.parent_id, {{ popest.location(rows='stated') }},
    max(case when past.is_main then past.parent_id end) as likely_id,
    coalesce(bool_or(past.parent_id = stated.parent_id), false) as is_possible
from stated
left join {{ ref('int_popest__past_parents') }} as past
    on stated.study_id = past.study_id and stated.area_id = past.area_id
        and stated.on_date >= past.from_date and stated.on_date < past.until_date
group by
    stated.study_id, stated.area_id, stated.effective_date, stated.on_date, stated.column_name,
    stated.parent_id
