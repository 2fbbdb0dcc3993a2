{{ config(enabled=popest.reads('moves')) }}

-- Where area_changes does not say whether a parent that receives a share is new.
with wanted as (
    select distinct study_id, supplied_area_id from {{ ref('int_popest__row_usage') }}
    where coalesce(reason = 'part_of_merged', true) and table_name not in ('areas', 'area_changes')
),

doubts as (
    select * from {{ ref('int_popest__size_doubts') }}
),

-- A parent's own people may have come with any code on the way, whose other heirs then lack some.
suspects as (
    select distinct pieces.study_id, pieces.area_id as code
    from {{ ref('int_popest__merged_pieces') }} as pieces
    inner join doubts on pieces.study_id = doubts.study_id and pieces.to_area_id = doubts.area_id
    where doubts.is_existing
),

-- The figures that may fall short, of which a row is older than a code that is taken to be new.
short_figures as (
    select
        receipts.study_id, receipts.to_area_id as code, receipts.effective_date,
        receipts.source_file, receipts.source_line, gaps.shortfall,
        gaps.may_lack, given.area_id = receipts.to_area_id as is_own,
        gaps.is_unusual or suspects.code is not null and gaps.gap < 0 and not gaps.is_usual
            as is_unusual,
        doubts.area_id is null or suspects.code is not null as is_unsized
    from {{ ref('int_popest__unsettled_receipts') }} as receipts
    inner join {{ ref('int_popest__merged_pieces') }} as pieces
        on receipts.study_id = pieces.study_id and receipts.to_area_id = pieces.area_id
    inner join {{ ref('int_popest__merged_rows') }} as given
        on pieces.study_id = given.study_id and pieces.to_area_id = given.to_area_id
            and receipts.effective_date > given.boundaries_date
    inner join {{ ref('int_popest__areas') }} as areas
        on given.study_id = areas.study_id and given.to_area_id = areas.area_id
    inner join {{ ref('int_popest__shortfalls') }} as gaps
        on given.study_id = gaps.study_id and given.to_area_id = gaps.area_id
            and given.row_date = gaps.figure_date
            and given.table_name = {{ popest.figure_table('gaps.source') }}
    inner join wanted
        on given.study_id = wanted.study_id and given.area_id = wanted.supplied_area_id
    left join doubts on given.study_id = doubts.study_id and given.to_area_id = doubts.area_id
    left join suspects
        on receipts.study_id = suspects.study_id and receipts.to_area_id = suspects.code
    where not areas.is_leaf and gaps.source != 'census' and (gaps.gap <= -1 or gaps.may_lack)
),

-- The code's own row is taken to be restated, unless it is unusually short. Without one, the figure
-- may lack the code's people, and sizes judge only a parent's first code.
others as (
    select
        study_id, code, effective_date,
        not bool_or(is_own) or bool_or(may_lack) or max(shortfall) > 0.05 as is_doubtful,
        bool_or(is_unusual)
        or coalesce(max(case when is_own then shortfall end) > 0.1, max(shortfall) > 0.05)
            as is_unknown,
        {{ popest.location() }}
    from short_figures
    where is_own or is_unsized
    group by study_id, code, effective_date
),

judged as (
    select
        study_id, area_id, code, effective_date, is_existing, is_doubtful, is_unknown, source_file,
        source_line
    from doubts
    union
    select
        study_id, code as area_id, code, effective_date, false as is_existing, is_doubtful,
        is_unknown, source_file, source_line
    from others
),

unknown_receivers as (
    select distinct study_id, code as area_id, effective_date, source_file, source_line from judged
    where is_unknown
)

select {{ popest.issue(
    severity='question', check='assumed_boundaries', table='area_changes', date='effective_date',
    located=true, cause='assumed_receiver',
    problem="The figures leave it in doubt whether {@code} had people before {effective_date}. It is "
        "taken for {case when is_existing then 'existing, so a share of an earlier figure is only part "
        "of its own' else 'new, so its shares of earlier figures are the whole of its own' end}.",
    remedy='Set to_area_status to new or existing on that line.'
) }}
from judged
where is_doubtful and not is_unknown
union all
select {{ popest.issue(
    severity='error', check='unknown_receiver', table='area_changes', date='effective_date',
    located=true,
    problem='The figures do not show whether {area_id} had people before {effective_date}, and so '
        'whether its earlier figures are whole.',
    remedy='Set to_area_status to new or existing on that line.'
) }}
from unknown_receivers
