{{ config(enabled=popest.reads('moves')) }}

-- A parent's earlier figures cannot be moved without knowing who left it, or came to it.
with changes as (
    select * from {{ ref('int_popest__border_changes') }}
),

doubts as (
    select
        *,
        concat_ws(
            chr(31), from_area_id, to_area_id, {{ popest.as_text('effective_date') }}, from_reading,
            to_reading
        ) as doubt_key
    from {{ ref('int_popest__parent_doubts') }}
),

gaps as (
    select * from {{ ref('int_popest__parent_gaps') }}
),

used as (
    select * from {{ ref('int_popest__earliest_figures') }}
),

-- The reading taken is borne out if the parents' counts, or all their controls, then agree with
-- their leaves to rounding, as by the other they would not.
borne_out as (
    select doubts.study_id, doubts.doubt_key
    from doubts
    inner join gaps
        on doubts.study_id = gaps.study_id and doubts.parent_id = gaps.area_id
            and doubts.effective_date > gaps.boundaries_date
    group by doubts.study_id, doubts.doubt_key, gaps.source
    having max(abs(gaps.gap)) <= 1 and max(doubts.people) > 2
),

unknown_parents as (
    select
        doubts.*, changes.source_file, changes.source_line,
        case when doubts.from_reading = '' then 'to' else 'from' end as side,
        coalesce(nullif(doubts.from_reading, ''), doubts.to_reading) as other_id,
        row_number() over (
            partition by
                doubts.study_id, doubts.area_id, doubts.effective_date, doubts.from_reading = ''
            order by
                doubts.from_reading != '' and doubts.to_reading != '' asc,
                doubts.people desc nulls last, doubts.doubt_key asc, doubts.parent_id asc
        ) as place
    from doubts
    inner join used
        on doubts.study_id = used.study_id and doubts.parent_id = used.area_id
            and doubts.effective_date > used.boundaries_date
    inner join changes
        on doubts.study_id = changes.study_id and doubts.effective_date = changes.effective_date
            and doubts.from_area_id = changes.from_area_id
            and doubts.to_area_id = changes.to_area_id
    left join borne_out
        on doubts.study_id = borne_out.study_id and doubts.doubt_key = borne_out.doubt_key
    where borne_out.doubt_key is null
),

-- Whole areas crossed with a share of a parent that has no figure to size it by.
unsized as (
    select
        changes.study_id, changes.from_area_id as area_id, changes.effective_date,
        min(crossings.area_id) as parent_id, {{ popest.location(rows='changes') }}
    from changes
    inner join {{ ref('int_popest__receipt_rooms') }} as receipts
        on changes.study_id = receipts.study_id and changes.effective_date = receipts.effective_date
            and changes.from_area_id = receipts.giver_id and changes.to_area_id = receipts.parent_id
    inner join {{ ref('int_popest__parent_crossings') }} as crossings
        on changes.study_id = crossings.study_id and changes.from_area_id = crossings.from_area_id
            and changes.effective_date = crossings.effective_date
    inner join used
        on crossings.study_id = used.study_id and crossings.area_id = used.area_id
            and crossings.effective_date > used.boundaries_date
    left join {{ ref('int_popest__giver_people') }} as sized
        on changes.study_id = sized.study_id and changes.from_area_id = sized.from_area_id
            and changes.effective_date = sized.effective_date
    where sized.from_area_id is null and receipts.room >= 1
    group by changes.study_id, changes.from_area_id, changes.effective_date
)

select {{ popest.issue(
    severity='error', check='unknown_parent', table='area_changes', date='effective_date',
    located=true,
    problem='{area_id} may have lain in {@taken_id} or in {@other_id} at its change on '
        '{effective_date}, and an earlier figure above it moves by {#round(people)} more people in '
        'the one case than in the other.',
    remedy='Give its parent of that time as {side}_parent_id, on a row {side} it for that day.'
) }}
from unknown_parents
where place = 1
union all
select {{ popest.issue(
    severity='error', check='missing_census', table='area_changes', date='effective_date',
    located=true,
    problem='A share of {area_id} crossed the boundary of {@parent_id} on {effective_date}, and no '
        'figure says how many people that was.',
    remedy='Set to_area_status on the rows that give to it or from it. Give census_counts from '
        'before that day for it or the areas that it was made of, and for any that they merged with.'
) }}
from unsized
