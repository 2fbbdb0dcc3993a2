{{ config(enabled=popest.reads('moves')) }}

-- Rule 5. What the changes do not say is asked only if a figure that is calculated from needs it.
with changes as (
    select * from {{ ref('int_popest__coded_changes') }}
),

doubts as (
    select doubts.*
    from {{ ref('int_popest__parent_doubts') }} as doubts
    inner join (
        select distinct study_id, area_id, on_date from {{ ref('int_popest__parent_days') }}
        where is_calculated
    ) as days on {{ popest.same(['study_id', 'area_id', 'on_date'], 'doubts', 'days') }}
    where not doubts.is_built_in
),

receivers as (
    select study_id, doubted_id as code from doubts
    union
    select study_id, lacking_id as code from {{ ref('int_popest__partial_figures') }}
    where outcome = 'doubtful'
),

-- Of several days in doubt, the first is asked about first.
unplaced as (
    select
        study_id, code, min(on_date) as on_date, bool_or(keeps_shares) as keeps_shares,
        {{ popest.min_by('taken_id', 'on_date') }} as taken_id,
        {{ popest.min_by('other_id', 'on_date') }} as other_id, min(fork_date) as fork_date
    from doubts
    where doubted_id is null and taken_id is not null
    group by study_id, code
),

-- The cell is on the area's own next row, if that is no later than the share in question.
cells as (
    select
        unplaced.*, own.effective_date is not null as has_row,
        coalesce(own.stated_date, fork.stated_date) as stated_date,
        coalesce(own.source_file, fork.source_file) as source_file,
        coalesce(own.source_line, fork.source_line) as source_line,
        row_number() over (
            partition by unplaced.study_id, unplaced.code
            order by
                own.effective_date asc, own.source_line asc,
                fork.to_area_id = unplaced.taken_id desc nulls last, fork.source_line asc
        ) as place
    from unplaced
    left join changes as own
        on unplaced.study_id = own.study_id and unplaced.code = own.from_area_id
            and unplaced.on_date < own.effective_date
            and coalesce(unplaced.fork_date >= own.effective_date, true)
    left join changes as fork
        on unplaced.study_id = fork.study_id and unplaced.fork_date = fork.effective_date
            and fork.from_area_id != fork.to_area_id
),

-- areas lists the parents of the last day, so a share that passes after the study leaves it unsaid
-- which of them lay in the giver until then.
later_ends as (
    select later.*, case when sides.id = 0 then from_area_id else to_area_id end as area_id
    from {{ ref('int_popest__area_changes') }} as later
    cross join {{ popest.numbers_below(2) }} as sides (id)
    where not later.is_in_force and not later.is_built_in and later.from_area_id != later.to_area_id
),

parents as (
    select * from {{ ref('int_popest__areas') }}
    where not is_leaf and not is_overlay
),

settled as (
    select stated.study_id, stated.from_parent_id as area_id
    from {{ ref('int_popest__area_changes') }} as stated
    inner join parents
        on stated.study_id = parents.study_id and stated.from_parent_id = parents.area_id
    where not stated.is_in_force
    union
    select study_id, area_id from {{ ref('int_popest__later_codes') }}
    where same_as_id is not null
),

later_shares as (
    select
        later.study_id, later.from_area_id, min(later.to_area_id) as to_area_id,
        later.effective_date, {{ popest.location(rows='later') }}
    from later_ends as later
    inner join parents
        on later.study_id = parents.study_id
            and parents.area_id in (later.from_area_id, later.to_area_id)
    inner join {{ ref('int_popest__studies') }} as studies on later.study_id = studies.study_id
    inner join {{ ref('int_popest__input_rows') }} as given on later.area_id = given.area_id
    left join settled on later.study_id = settled.study_id and later.from_area_id = settled.area_id
    where settled.area_id is null
        and given.table_name in ('control_totals', 'control_characteristics', 'indicators')
        and coalesce(given.stated_boundaries, given.row_date) < later.effective_date
        and given.row_date between studies.start_date and studies.last_date
        and {{ popest.serves('given', 'studies') }}
    group by later.study_id, later.from_area_id, later.effective_date
)

select {{ popest.issue(
    severity='question', check='unknown_receiver', table='area_changes', area='receipts.code',
    study='receipts.study_id', date='stated_date', located=true,
    problem='Nothing says whether {@receipts.code} had people before it received from {from_area_id} '
        'on {stated_date}, and an earlier figure depends on it. It is taken for new.',
    remedy='Set to_area_status on this row to new or existing.'
) }}
from {{ ref('int_popest__first_receipts') }} as receipts
inner join receivers on receipts.study_id = receivers.study_id and receipts.code = receivers.code
union all
select {{ popest.issue(
    severity='question', check='unknown_parent', table='area_changes', area='code',
    date='stated_date', located=true,
    problem="{@code} may have lain in {@taken_id} or in {@other_id} before {stated_date}, and an "
        "earlier figure depends on it. {case when keeps_shares then 'The figure moves by the shares "
        "of the parents alone' else 'It is taken to have lain in the first' end}.",
    remedy="Give the parent that it had then as from_parent_id, {case when has_row then 'on this "
        "row' else 'on a row of that day from the area to itself' end}."
) }}
from cells
where place = 1
union all
select distinct {{ popest.issue(
    severity='question', check='unknown_parent', table='area_changes', area='code',
    date='fork_date', cause='no_areas',
    problem='{@code} gave {@other_id} a share on {fork_date}, but no area lies in that one, so '
        'earlier figures move by the shares of the parents alone.',
    remedy='List the areas that went, with {other_id} as their parent_id.'
) }}
from doubts
where taken_id is null
union all
select {{ popest.issue(
    severity='question', check='unknown_parent', table='area_changes', area='from_area_id',
    date='effective_date', located=true, cause='later_share',
    problem='A share goes from {from_area_id} to {to_area_id} on {effective_date}, after the study. '
        'Its areas are taken to have lain where they are listed.',
    remedy='List {from_area_id} in areas, and give each area that went a row of that day to itself, '
        'with {from_area_id} as from_parent_id.'
) }}
from later_shares
