{{ config(enabled=popest.reads('moves')) }}

-- Rule 5. Each area that may have lain in two parents, and each parent whose figure that decides.
with homes as (
    select * from {{ ref('int_popest__homes') }}
    where stood and not is_overlay
),

shares as (
    select * from {{ ref('int_popest__home_shares') }}
),

changes as (
    select * from {{ ref('int_popest__coded_changes') }}
),

readings as (
    select
        other.study_id, other.on_date, other.code, taken.parent_id as taken_id,
        other.parent_id as other_id, other.doubted_id, other.is_built_in, taken.is_guess,
        least(taken.fork_date, other.fork_date) as fork_date
    from homes as other
    inner join homes as taken
        on {{ popest.same(['study_id', 'code', 'on_date'], 'other', 'taken') }}
    where taken.is_first and not other.is_first
),

sides as (
    select readings.*, shares.area_id, shares.share
    from readings
    inner join shares
        on readings.study_id = shares.study_id and readings.on_date = shares.on_date
            and readings.taken_id = shares.code
    union all
    select readings.*, shares.area_id, -shares.share as share
    from readings
    inner join shares
        on readings.study_id = shares.study_id and readings.on_date = shares.on_date
            and readings.other_id = shares.code
),

named as (
    select study_id, from_parent_id, max(effective_date) as effective_date from changes
    group by study_id, from_parent_id
),

-- A parent gives a share to an area that has none in it, so no list shows who went.
unlisted as (
    select changes.study_id, changes.effective_date, changes.from_area_id, changes.to_area_id
    from changes
    left join changes as later
        on changes.study_id = later.study_id and changes.to_area_id = later.from_area_id
            and later.retires_area
    left join {{ ref('int_popest__stated_parents') }} as inner_areas
        on changes.study_id = inner_areas.study_id and changes.to_area_id = inner_areas.parent_id
    where later.study_id is null and inner_areas.study_id is null and changes.share < 1
        and changes.from_area_id != changes.to_area_id and not changes.is_built_in
)

-- Where no statement shows who went with a share, the leaves cannot overrule it.
select
    sides.study_id, sides.on_date, sides.area_id, sides.code, sides.taken_id, sides.other_id,
    sides.fork_date, sides.doubted_id, sides.is_built_in,
    sides.is_guess or sides.doubted_id is null
    and not coalesce(named.effective_date > sides.on_date, false) as keeps_shares
from sides
left join named on sides.study_id = named.study_id and sides.other_id = named.from_parent_id
group by
    sides.study_id, sides.on_date, sides.area_id, sides.code, sides.taken_id, sides.other_id,
    sides.fork_date, sides.doubted_id, sides.is_built_in, sides.is_guess, named.effective_date
having abs(sum(sides.share)) > 1e-9
union all
select
    shares.study_id, shares.on_date, shares.area_id, unlisted.from_area_id as code,
    null as taken_id, unlisted.to_area_id as other_id, unlisted.effective_date as fork_date,
    null as doubted_id, false as is_built_in, true as keeps_shares
from unlisted
inner join shares
    on unlisted.study_id = shares.study_id and unlisted.from_area_id = shares.code
        and unlisted.effective_date > shares.on_date
inner join {{ ref('int_popest__areas') }} as areas
    on shares.study_id = areas.study_id and shares.area_id = areas.area_id
where not areas.is_leaf
