{{ config(enabled=popest.reads('moves')) }}

-- Where area_changes does not say whether a parent that receives a share is new.
with wanted as (
    select distinct study_id, supplied_area_id from {{ ref('int_popest__row_usage') }}
    where coalesce(reason = 'part_of_merged', true) and table_name not in ('areas', 'area_changes')
),

-- Sizes decide if a giver's row is wanted, and no figure shows that the two stood side by side.
inferred as (
    select receivers.*
    from {{ ref('int_popest__receivers') }} as receivers
    where not receivers.had_given and exists (
            select 1 from {{ ref('int_popest__received_people') }} as givers
            inner join wanted
                on givers.study_id = wanted.study_id and givers.giver_id = wanted.supplied_area_id
            where givers.study_id = receivers.study_id and givers.area_id = receivers.area_id
        ) and not exists (
            select 1 from {{ ref('int_popest__neighbour_codes') }} as codes
            where codes.study_id = receivers.study_id and codes.to_area_id = receivers.area_id
                and codes.area_id = receivers.code
                and codes.first_shown < receivers.effective_date
        )
),

-- People who crossed the boundary of any heir of its givers blur the sizes.
crossed as (
    select heirs.study_id, heirs.area_id, sum(abs(crossings.share) * sizes.most) as people
    from (
        select distinct givers.study_id, givers.area_id, crosswalk.to_area_id as heir_id
        from {{ ref('int_popest__received_people') }} as givers
        inner join {{ ref('int_popest__crosswalk') }} as crosswalk
            on givers.study_id = crosswalk.study_id and givers.giver_id = crosswalk.area_id
    ) as heirs
    inner join {{ ref('int_popest__parent_crossings') }} as crossings
        on heirs.study_id = crossings.study_id and heirs.heir_id = crossings.area_id
    inner join {{ ref('int_popest__giver_people') }} as sizes
        on crossings.study_id = sizes.study_id and crossings.from_area_id = sizes.from_area_id
            and crossings.effective_date = sizes.effective_date
    group by heirs.study_id, heirs.area_id
),

shortfalls as (
    select study_id, area_id, max(shortfall) as shortfall from {{ ref('int_popest__parent_gaps') }}
    group by study_id, area_id
),

-- A new parent's shares, with those people, come near to its leaves.
doubts as (
    select
        inferred.*,
        case
            when crossed.area_id is null
                then
                    not inferred.is_existing and inferred.is_doubtful
                    and coalesce(shortfalls.shortfall > 0.1, false)
            when inferred.is_existing then inferred.is_doubtful or inferred.own <= crossed.people
            else coalesce(shortfalls.shortfall > 0.05, inferred.is_doubtful)
        end as is_unknown
    from inferred
    left join crossed on inferred.study_id = crossed.study_id and inferred.area_id = crossed.area_id
    left join shortfalls
        on inferred.study_id = shortfalls.study_id and inferred.area_id = shortfalls.area_id
),

-- The figures that fall short, of which a row is older than a code that is taken to be new.
short_figures as (
    select
        receipts.study_id, receipts.to_area_id as code, receipts.effective_date,
        receipts.to_area_status, receipts.source_file, receipts.source_line, gaps.shortfall,
        given.area_id = receipts.to_area_id as is_own,
        given.area_id != given.to_area_id and inferred.area_id is null as is_unsized
    from {{ ref('int_popest__area_changes') }} as receipts
    inner join {{ ref('int_popest__merged_pieces') }} as pieces
        on receipts.study_id = pieces.study_id and receipts.to_area_id = pieces.area_id
    inner join {{ ref('int_popest__merged_rows') }} as given
        on pieces.study_id = given.study_id and pieces.to_area_id = given.to_area_id
            and receipts.effective_date > given.boundaries_date
    inner join {{ ref('int_popest__areas') }} as areas
        on given.study_id = areas.study_id and given.to_area_id = areas.area_id
    inner join {{ ref('int_popest__parent_gaps') }} as gaps
        on given.study_id = gaps.study_id and given.to_area_id = gaps.area_id
            and given.row_date = gaps.figure_date
    inner join wanted
        on given.study_id = wanted.study_id and given.area_id = wanted.supplied_area_id
    left join inferred on given.study_id = inferred.study_id and given.to_area_id = inferred.area_id
    where receipts.is_first_receipt and receipts.is_in_force and not areas.is_leaf
        and gaps.source != 'census' and gaps.gap <= -1 and not exists (
            select 1 from {{ ref('int_popest__neighbour_codes') }} as codes
            where codes.study_id = receipts.study_id and codes.area_id = receipts.to_area_id
                and codes.first_date < receipts.effective_date
        )
),

-- The code's own row is taken to be restated, unless it is far short. Without one, the figure may
-- lack the code's people, and sizes judge only a parent's first code.
others as (
    select
        study_id, code, effective_date, not bool_or(is_own) or max(shortfall) > 0.05 as is_doubtful,
        coalesce(max(case when is_own then shortfall end) > 0.1, max(shortfall) > 0.05)
            as is_unknown,
        {{ popest.location() }}
    from short_figures
    where is_own or is_unsized
    group by study_id, code, effective_date
    having count(to_area_status) = 0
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
    severity='warning', check='assumed_receiver', table='area_changes', date='effective_date',
    located=true,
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
