{{ config(enabled=popest.reads('moves')) }}

-- Rule 2. Where each code is said to have lain: by a change, on its eve or its day; by areas, in
-- the end; and for a retired code that is not listed, with each of its heirs.
with recursive changes as (
    select * from {{ ref('int_popest__coded_changes') }}
),

codes as (
    select study_id, area_id from {{ ref('int_popest__reached_codes') }}
    union
    select study_id, to_area_id as area_id from changes
),

listed as (
    select
        listed.study_id, coalesce(aliases.code, listed.area_id) as code, listed.parent_id,
        coalesce(listed.geography != coalesce(tops.geography, ''), false) as is_overlay
    from {{ ref('int_popest__listed_areas') }} as listed
    inner join codes on listed.study_id = codes.study_id and listed.area_id = codes.area_id
    inner join {{ ref('int_popest__areas') }} as areas
        on listed.study_id = areas.study_id and areas.is_top
    inner join {{ ref('int_popest__listed_areas') }} as tops
        on areas.study_id = tops.study_id and areas.area_id = tops.area_id
    left join {{ ref('int_popest__aliases') }} as aliases
        on listed.study_id = aliases.study_id and listed.area_id = aliases.area_id
    left join (select distinct study_id, from_area_id from changes) as givers
        on listed.study_id = givers.study_id and listed.area_id = givers.from_area_id
    where listed.study_id in (select study_id from changes)
        and (listed.is_present or aliases.code is null and givers.from_area_id is not null)
),

stated as (
    select
        study_id, from_area_id as code, effective_date - 1 as on_date, from_parent_id as parent_id,
        'from_parent_id' as column_name
    from changes
    where from_parent_id is not null
    union
    select study_id, to_area_id as code, effective_date, to_parent_id, 'to_parent_id' as column_name
    from changes
    where to_parent_id is not null
    union
    select study_id, code, date '9999-12-31', parent_id, 'parent_id' as column_name from listed
),

bequests as (
    select
        changes.study_id, changes.from_area_id as code, changes.to_area_id as heir_id,
        changes.effective_date
    from changes
    left join listed on changes.study_id = listed.study_id and changes.from_area_id = listed.code
    where changes.retires_area and listed.code is null
),

heirs as (
    select study_id, code, heir_id, effective_date, 1 as hops from bequests
    union all
    select
        heirs.study_id, heirs.code, bequests.heir_id, bequests.effective_date,
        heirs.hops + 1 as hops
    from heirs
    inner join bequests on heirs.study_id = bequests.study_id and heirs.heir_id = bequests.code
    where heirs.hops < {{ popest.max_depth() }} and not exists (
            select 1 from stated
            where stated.study_id = heirs.study_id and stated.code = heirs.heir_id
                and stated.on_date >= heirs.effective_date
        )
),

inherited as (
    select
        heirs.study_id, heirs.code, stated.on_date, stated.parent_id,
        rank() over (partition by heirs.study_id, heirs.code, heirs.heir_id order by stated.on_date)
            as place
    from heirs
    inner join stated
        on heirs.study_id = stated.study_id and heirs.heir_id = stated.code
            and heirs.effective_date <= stated.on_date
),

overlays as (
    select study_id, code from listed
    where is_overlay
    union
    select heirs.study_id, heirs.code
    from heirs
    inner join listed on heirs.study_id = listed.study_id and heirs.heir_id = listed.code
    where listed.is_overlay
),

statements as (
    select study_id, code, on_date as last_date, on_date, parent_id, column_name from stated
    union
    select study_id, code, date '9999-12-31', on_date, parent_id, 'heir' as column_name
    from inherited
    where place = 1
),

days as (
    select
        *,
        coalesce(
            lag(last_date) over (partition by study_id, code order by last_date), date '1000-01-01'
        ) as earlier_date
    from (select distinct study_id, code, last_date from statements) as dated
)

-- A statement speaks for the days after the earlier one, up to its last_date.
select statements.*, days.earlier_date, overlays.code is not null as is_overlay
from statements
inner join days on {{ popest.same(['study_id', 'code', 'last_date'], 'statements', 'days') }}
left join overlays on statements.study_id = overlays.study_id and statements.code = overlays.code
