{{ config(enabled=popest.reads('moves')) }}

with changes as (
    select * from {{ ref('int_popest__coded_changes') }}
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
),

-- An area may come from any parent on the day that it ends, or of a row that moves all of it.
free as (
    select distinct study_id, from_area_id as area_id, effective_date - 1 as on_date
    from changes
    where retires_area or from_area_id = to_area_id and (share = 1 or to_parent_id is not null)
),

leaves as (
    select distinct pieces.study_id, pieces.code
    from {{ ref('int_popest__pieces') }} as pieces
    left join {{ ref('int_popest__listed_areas') }} as inner_areas
        on pieces.study_id = inner_areas.study_id and pieces.to_area_id = inner_areas.parent_id
    where pieces.is_leaf and pieces.share = 1 and inner_areas.area_id is null
),

judged as (
    select
        stated.study_id, stated.area_id, stated.effective_date, stated.on_date, stated.column_name,
        stated.parent_id, {{ popest.location(rows='stated') }},
        count(leaves.code) + count(absences.code) > 0 or count(free.area_id) = 0
        and not coalesce(bool_or(possible.parent_id = stated.parent_id), true) as is_impossible,
        min(stated.parent_id) over (partition by stated.study_id, stated.area_id, stated.on_date)
            as first_id
    from stated
    left join free on {{ popest.same(['study_id', 'area_id', 'on_date'], 'stated', 'free') }}
    left join leaves on stated.study_id = leaves.study_id and stated.parent_id = leaves.code
    left join {{ ref('int_popest__absences') }} as absences
        on stated.study_id = absences.study_id and stated.parent_id = absences.code
            and stated.on_date >= absences.from_date and stated.on_date < absences.until_date
    left join {{ ref('int_popest__possible_parents') }} as possible
        on stated.study_id = possible.study_id and stated.area_id = possible.code
            and stated.on_date = possible.on_date and possible.is_trial
    group by
        stated.study_id, stated.area_id, stated.effective_date, stated.on_date, stated.column_name,
        stated.parent_id
)

select {{ popest.issue(
    severity='error', check='conflicting_values', table='area_changes', date='effective_date',
    value='{parent_id}', located=true,
    kind='unread',
    problem='By areas and the changes of its parents, {area_id} cannot have lain in {@parent_id} on '
        '{on_date}.',
    remedy='Correct {column_name}. If the area has since passed whole to another parent, give it a '
        'row of that day to itself, with the earlier parent as from_parent_id.'
) }}
from judged
where is_impossible
union all
select {{ popest.issue(
    severity='error', check='conflicting_values', table='area_changes', date='effective_date',
    value='{parent_id}', located=true,
    kind='unread',
    problem='{area_id} is said to have lain in both {@first_id} and {@parent_id} on {on_date}.',
    remedy='Give the same {column_name} on each of its rows for that day.'
) }}
from judged
where parent_id != first_id
