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

differing as (
    select
        study_id, on_date, area_id, code, taken_id, other_id, fork_date, doubted_id, is_built_in,
        is_guess
    from sides
    group by
        study_id, on_date, area_id, code, taken_id, other_id, fork_date, doubted_id, is_built_in,
        is_guess
    having abs(sum(share)) > 1e-9
),

-- A share is borne out by an area that is said to have lain in its giver, or that crossed that day.
borne_out as (
    select study_id, from_parent_id as parent_id, effective_date, true as is_stated from changes
    union
    select changes.study_id, givers.parent_id, changes.effective_date, false as is_stated
    from changes
    inner join homes as givers
        on changes.study_id = givers.study_id and changes.from_area_id = givers.code
    inner join homes as takers
        on givers.study_id = takers.study_id and givers.on_date = takers.on_date
            and changes.to_area_id = takers.code and givers.parent_id != takers.parent_id
    where givers.is_first and takers.is_first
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

-- Where nothing shows who went with a share, the leaves cannot overrule it.
select
    study_id, on_date, area_id, code, taken_id, other_id, fork_date, doubted_id, is_built_in,
    is_guess or doubted_id is null and not exists (
        select 1 from borne_out
        where borne_out.study_id = differing.study_id and borne_out.parent_id = differing.other_id
            and borne_out.effective_date > differing.on_date
            and (borne_out.is_stated or borne_out.effective_date = differing.fork_date)
    ) as keeps_shares
from differing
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
