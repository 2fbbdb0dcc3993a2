{{ config(enabled=popest.reads('moves')) }}

with listed as (
    select * from {{ ref('int_popest__listed_areas') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
),

changes as (
    select *, from_area_id as area_id from {{ ref('int_popest__area_changes') }}
),

shares as (
    select
        study_id, area_id, effective_date, sum(share) as total,
        {{ popest.location() }}
    from changes
    group by study_id, area_id, effective_date
),

circular_changes as (
    select changes.*
    from changes
    left join {{ ref('int_popest__crosswalk') }} as crosswalk
        on changes.study_id = crosswalk.study_id and changes.area_id = crosswalk.area_id
            and crosswalk.from_date < changes.effective_date
    inner join areas on changes.study_id = areas.study_id and changes.to_area_id = areas.area_id
    where changes.is_in_force and crosswalk.area_id is null
),

-- A code that goes wholly to one area, and then again to another, has no one home for later rows.
given_again as (
    select
        changes.study_id, changes.area_id, changes.effective_date, min(heirs.to_area_id) as heir_id,
        {{ popest.location(rows='changes') }}
    from changes
    inner join {{ ref('int_popest__area_moves') }} as heirs
        on changes.study_id = heirs.study_id and changes.area_id = heirs.area_id
            and heirs.until_date = date '9999-12-31'
    left join {{ ref('int_popest__area_moves') }} as earlier
        on changes.study_id = earlier.study_id and changes.area_id = earlier.area_id
            and changes.effective_date = earlier.until_date
            and heirs.to_area_id = earlier.to_area_id
    where changes.empties_area and not changes.retires_area and earlier.area_id is null
        and exists (
            select 1 from {{ ref('int_popest__input_rows') }} as supplied
            where supplied.area_id = changes.area_id
                and supplied.table_name not in ('areas', 'area_changes')
                and coalesce(supplied.row_date >= changes.effective_date, true)
        )
    group by changes.study_id, changes.area_id, changes.effective_date
),

-- Under its old code and its new, a renamed area is added to itself.
twins as (
    select
        study_id, area_id, min(figure_date) as figure_date,
        min(supplied_area_id) as first_id, max(supplied_area_id) as last_id, table_name
    from (
        select
            *,
            count(*) over figure > 1 and min(share) over figure = 1
            and min(value * share) over figure > 0.95 * max(value * share) over figure as is_twin
        from {{ ref('int_popest__supplied_figures') }}
        where source != 'published'
        window figure as (partition by study_id, area_id, source, kind, measure, figure_date)
    ) as compared
    where is_twin and not exists (
            select 1 from changes
            where changes.study_id = compared.study_id and changes.to_area_status = 'existing'
                and changes.to_area_id = compared.supplied_area_id and changes.share = 1
                and changes.from_area_id != changes.to_area_id
        )
    group by study_id, area_id, table_name
    having min(supplied_area_id) != max(supplied_area_id)
)

select {{ popest.issue(
    severity='error', check='shares_do_not_add_up', table='area_changes', date='effective_date',
    located=true,
    kind='shortfall',
    problem='The shares of {area_id} on {effective_date} add up to {'
        ~ popest.rounded_text('total', 6) ~ '}, not 1.',
    remedy='Give a row for each area that takes a share, and one to itself for any that it keeps.'
) }}
from shares
where abs(total - 1) > 0.0011
union all
select {{ popest.issue(
    severity='error', check='conflicting_values', table='area_changes', date='effective_date',
    located=true,
    kind='unread',
    problem='{area_id} both gives and receives on {effective_date}, in a circle.',
    remedy='Date one of the changes a day later.'
) }}
from circular_changes
union all
select {{ popest.issue(
    severity='error', check='conflicting_values', table='area_changes', date='effective_date',
    located=true,
    kind='unread',
    problem='All of {area_id} goes elsewhere on {effective_date}, yet it later goes to {@heir_id}.',
    remedy='Remove one of the changes, or give it a row to itself for the share that it kept.'
) }}
from given_again
union all
select {{ popest.issue(
    severity='error', check='unknown_area', table='area_changes', value='{to_area_id}',
    located=true,
    kind='unread',
    problem='The area that takes the share is not listed.',
    remedy='Add it to areas.'
) }}
from changes
where is_in_force
    and not exists (
        select 1 from listed
        where listed.study_id = changes.study_id and listed.area_id = changes.to_area_id
    )
    and not exists (
        select 1 from changes as later
        where later.study_id = changes.study_id and later.area_id = changes.to_area_id
    )
    -- Both may be of another of the series that the Bureau's files give.
    and (
        exists (
            select 1 from listed
            where listed.study_id = changes.study_id and listed.area_id = changes.area_id
        ) or to_area_id not in (
            select area_id from {{ ref('stg_popest__areas') }}
            where source_series is not null
        )
    )
union all
select {{ popest.issue(
    severity='error', check='not_a_leaf', table='area_changes', value='{to_area_id}', located=true,
    kind='unread',
    problem='{area_id} goes to {to_area_id}, which is only the sum of the areas in it.',
    remedy='Name the area within it that takes the people, such as its balance.'
) }}
from changes
where is_in_force and exists (
        select 1 from listed
        where listed.study_id = changes.study_id and listed.area_id = changes.area_id
            and listed.parent_id = changes.to_area_id
    )
    and exists (
        select 1 from areas
        where areas.study_id = changes.study_id and areas.parent_id = changes.to_area_id
    )
union all
select {{ popest.issue(
    severity='question', check='counted_twice', table='{table_name}', date='figure_date',
    problem='{@first_id} and {@last_id} have much the same figure on {figure_date}, and are '
        'added together.',
    remedy='If they are one area under two codes, give each figure under only one. If not, '
        'set to_area_status to existing in area_changes.'
) }}
from twins
