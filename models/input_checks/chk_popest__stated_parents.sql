{{ config(enabled=popest.reads('moves')) }}

with stated as (
    select
        *,
        min(parent_id) over (partition by study_id, area_id, on_date) as first_id
    from {{ ref('int_popest__stated_parents') }}
),

leaves as (
    select distinct crosswalk.study_id, crosswalk.area_id
    from {{ ref('int_popest__crosswalk') }} as crosswalk
    inner join {{ ref('int_popest__areas') }} as areas
        on crosswalk.study_id = areas.study_id and crosswalk.to_area_id = areas.area_id
    where areas.is_leaf and crosswalk.share = 1 and not exists (
            select 1 from {{ ref('int_popest__listed_areas') }} as inner_areas
            where inner_areas.study_id = areas.study_id and inner_areas.parent_id = areas.area_id
        )
),

impossible as (
    select stated.*
    from stated
    left join leaves on stated.study_id = leaves.study_id and stated.parent_id = leaves.area_id
    where leaves.area_id is not null or not stated.is_possible and exists (
            select 1 from {{ ref('int_popest__homes') }} as homes
            where homes.study_id = stated.study_id and homes.area_id = stated.area_id
        )
)

select {{ popest.issue(
    severity='error', check='conflicting_values', table='area_changes', date='effective_date',
    value='{parent_id}', located=true,
    kind='unread',
    problem='By areas and the changes of its parents, {area_id} cannot have lain in {@parent_id} on '
        '{on_date}.',
    remedy='Correct {column_name}. If the area has since passed whole to another parent, give the '
        'rows by which the one gave the other that share.'
) }}
from impossible
union all
select {{ popest.issue(
    severity='error', check='conflicting_values', table='area_changes', date='effective_date',
    value='{parent_id}', located=true,
    kind='unread',
    problem='{area_id} is said to have lain in both {@first_id} and {@parent_id} on {on_date}.',
    remedy='Give the same {column_name} on each of its rows for that day.'
) }}
from stated
where parent_id != first_id
