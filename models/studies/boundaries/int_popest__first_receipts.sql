{{ config(enabled=popest.reads('moves')) }}

-- Rule 1. Whether each code that received a share before it gave any was there already. For a
-- parent that nothing speaks for, that is null.
with changes as (
    select * from {{ ref('int_popest__coded_changes') }}
),

gifts as (
    select
        study_id, from_area_id as code, min(effective_date) as first_date,
        max(case when retires_area then effective_date end) as retired_date,
        bool_or(from_area_id != to_area_id) as gives_to_others
    from changes
    group by study_id, from_area_id
),

receipts as (
    select
        study_id, to_area_id as code, min(effective_date) as effective_date,
        min(stated_date) as stated_date, bool_and(is_built_in) as is_built_in,
        {{ popest.min_by('from_area_id', 'effective_date') }} as from_area_id,
        max(to_area_status) as to_area_status, {{ popest.location() }}
    from (
        select *, min(effective_date) over (partition by study_id, to_area_id) as first_date
        from changes
        where from_area_id != to_area_id
    ) as received
    where effective_date = first_date
    group by study_id, to_area_id
),

given as (
    select * from {{ ref('int_popest__piece_rows') }}
    where needs_others
),

-- It has a figure in the same table and on the same day as a code that gave.
beside as (
    select distinct receipts.study_id, receipts.code
    from receipts
    inner join given as own on receipts.study_id = own.study_id and receipts.code = own.code
    inner join given as other
        on own.study_id = other.study_id and own.to_area_id = other.to_area_id
            and own.table_name = other.table_name and own.kind = other.kind
            and own.row_date = other.row_date and own.code != other.code
    inner join gifts on other.study_id = gifts.study_id and other.code = gifts.code
    where gifts.gives_to_others and (
            own.boundaries_date < receipts.effective_date
            or other.boundaries_date >= gifts.retired_date
        )
),

named as (
    select study_id, from_parent_id as code, effective_date - 1 as on_date from changes
    union
    select study_id, to_parent_id as code, effective_date as on_date from changes
),

leaves as (
    select distinct study_id, code from {{ ref('int_popest__pieces') }}
    where not is_parent
),

parents as (
    select study_id, code from {{ ref('int_popest__pieces') }}
    where is_parent
    union
    select study_id, parent_id as code from {{ ref('int_popest__listed_areas') }}
    where study_id in (select study_id from changes)
)

select
    receipts.*,
    case
        when beside.code is not null then true
        when receipts.to_area_status is not null then receipts.to_area_status = 'existing'
        when exists (
                select 1 from named
                where named.study_id = receipts.study_id and named.code = receipts.code
                    and named.on_date < receipts.effective_date
            ) then true
        when parents.code is null or leaves.code is not null then false
    end as existed
from receipts
left join gifts on receipts.study_id = gifts.study_id and receipts.code = gifts.code
left join beside on receipts.study_id = beside.study_id and receipts.code = beside.code
left join parents on receipts.study_id = parents.study_id and receipts.code = parents.code
left join leaves on receipts.study_id = leaves.study_id and receipts.code = leaves.code
where coalesce(gifts.first_date > receipts.effective_date, true)
