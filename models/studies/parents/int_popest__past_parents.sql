{{ config(enabled=popest.reads('moves')) }}

-- Each parent that an area may have lain in, from from_date until until_date. Its last one is
-- followed back through every share that it received.
with recursive homes as (
    select * from {{ ref('int_popest__homes') }}
    where parent_id is not null
),

receipts as (
    select * from {{ ref('int_popest__receipt_rooms') }}
),

last_parents as (
    select
        homes.study_id, homes.parent_id as home_id,
        coalesce(max(receipts.effective_date), date '1000-01-01') as from_date,
        coalesce(max(lives.retired), date '9999-12-31') as until_date
    from (select distinct study_id, parent_id from homes) as homes
    left join receipts
        on homes.study_id = receipts.study_id and homes.parent_id = receipts.parent_id
    left join {{ ref('int_popest__code_lives') }} as lives
        on homes.study_id = lives.study_id and homes.parent_id = lives.area_id
    group by homes.study_id, homes.parent_id
),

forebears as (
    select
        study_id, home_id, home_id as parent_id, from_date, until_date, true as is_main,
        {{ popest.as_double('1e18') }} as room
    from last_parents
    union all
    select
        forebears.study_id, forebears.home_id, receipts.giver_id as parent_id,
        receipts.since as from_date, receipts.effective_date as until_date,
        forebears.is_main and receipts.is_main as is_main,
        least(forebears.room, case when not receipts.is_main then receipts.room end) as room
    from forebears
    inner join receipts
        on forebears.study_id = receipts.study_id and forebears.parent_id = receipts.parent_id
            and forebears.from_date = receipts.effective_date
)

select
    homes.study_id, homes.area_id, forebears.parent_id, forebears.from_date, forebears.until_date,
    bool_or(homes.is_main and forebears.is_main) as is_main, max(forebears.room) as room
from homes
inner join forebears on homes.study_id = forebears.study_id and homes.parent_id = forebears.home_id
group by
    homes.study_id, homes.area_id, forebears.parent_id, forebears.from_date, forebears.until_date
