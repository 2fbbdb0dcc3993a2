{{ config(enabled=popest.reads('moves')) }}

-- Rule 2. From the next statement about a code, its parent is followed back through each share that
-- it received: the code lay in a giver, or in that parent if it stood. This is done for each day of
-- a parent's figure, and for the day of each statement, so that the statement can be checked.
with recursive stated as (
    select * from {{ ref('int_popest__stated_parents') }}
),

absences as (
    select * from {{ ref('int_popest__absences') }}
),

-- An area that is absorbed by its own parent brings it nothing from outside.
receipts as (
    select
        study_id, to_area_id as code, effective_date, from_area_id, is_built_in,
        row_number() over (
            partition by study_id, to_area_id, effective_date
            order by share desc nulls last, from_area_id asc
        ) as place,
        count(*) over (partition by study_id, to_area_id, effective_date) as givers
    from {{ ref('int_popest__coded_changes') }} as changes
    where from_area_id != to_area_id and not exists (
            select 1 from stated
            where stated.study_id = changes.study_id and stated.code = changes.from_area_id
                and stated.parent_id = changes.to_area_id
        )
),

days as (
    select
        receipts.*, absences.code is null as stood,
        coalesce(absences.is_doubtful, false) as is_doubtful,
        coalesce(
            lead(receipts.effective_date) over (
                partition by receipts.study_id, receipts.code order by receipts.effective_date
            ),
            date '9999-12-31'
        ) as next_date
    from receipts
    left join absences on {{ popest.is_absent('receipts', 'receipts.effective_date - 1') }}
    where receipts.place = 1
),

-- The first reading is that an area stayed, or else that it came from the first giver.
steps as (
    select
        days.study_id, days.code, days.effective_date, days.next_date, days.is_built_in,
        receipts.from_area_id as earlier_id, not days.stood and receipts.place = 1 as is_first,
        not days.stood and days.givers > 1 as is_guess, days.stood or days.givers > 1 as is_fork,
        false as is_doubtful
    from days
    inner join receipts
        on {{ popest.same(['study_id', 'code', 'effective_date'], 'days', 'receipts') }}
    union all
    select
        study_id, code, effective_date, next_date, is_built_in, code as earlier_id,
        stood as is_first, false as is_guess, stood as is_fork, is_doubtful
    from days
    where stood or is_doubtful
),

starts as (
    select stated.*, dates.on_date as asked_date, false as is_trial
    from stated
    inner join (
        select distinct study_id, on_date from {{ ref('int_popest__parent_days') }}
    ) as dates
        on stated.study_id = dates.study_id and stated.earlier_date < dates.on_date
            and stated.last_date >= dates.on_date
    union all
    select *, earlier_date as asked_date, true as is_trial from stated
    where earlier_date > date '1000-01-01'
),

paths as (
    select
        study_id, code, asked_date, is_trial, is_overlay, parent_id, on_date as until_date,
        row_number() over (
            partition by study_id, code, asked_date, is_trial order by parent_id, on_date
        ) = 1 as is_first,
        coalesce(min(parent_id) over same_day != max(parent_id) over same_day, false) as is_guess,
        cast(null as date) as fork_date, nullif(code, code) as doubted_id,
        false as is_built_in, 0 as hops
    from starts
    window same_day as (partition by study_id, code, asked_date, is_trial)
    union all
    select
        paths.study_id, paths.code, paths.asked_date, paths.is_trial, paths.is_overlay,
        steps.earlier_id as parent_id, steps.effective_date - 1 as until_date,
        paths.is_first and steps.is_first as is_first, paths.is_guess or steps.is_guess as is_guess,
        case when steps.is_fork then steps.effective_date else paths.fork_date end as fork_date,
        case when steps.is_doubtful then steps.code else paths.doubted_id end as doubted_id,
        case when steps.is_fork then steps.is_built_in else paths.is_built_in end as is_built_in,
        paths.hops + 1 as hops
    from paths
    inner join steps
        on paths.study_id = steps.study_id and paths.parent_id = steps.code
            and paths.until_date >= steps.effective_date
            and least(paths.until_date, date '9999-12-30') < steps.next_date
    where steps.effective_date > paths.asked_date and paths.hops < {{ popest.max_depth() }}
)

select
    paths.study_id, paths.code, paths.asked_date as on_date, paths.is_trial, paths.is_overlay,
    paths.parent_id, bool_or(paths.is_first) as is_first,
    bool_or(paths.is_first and paths.is_guess) as is_guess, min(paths.fork_date) as fork_date,
    case when count(paths.doubted_id) = count(*) then min(paths.doubted_id) end as doubted_id,
    bool_and(paths.is_built_in) as is_built_in
from paths
left join days
    on paths.study_id = days.study_id and paths.parent_id = days.code
        and paths.until_date >= days.effective_date and paths.asked_date < days.effective_date
where days.code is null
group by
    paths.study_id, paths.code, paths.asked_date, paths.is_trial, paths.is_overlay, paths.parent_id
