{{ config(enabled=popest.reads('moves')) }}

-- Whether the sizes that made a parent new or existing can be trusted.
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
    select
        gaps.study_id, gaps.area_id, max(gaps.shortfall) as shortfall,
        bool_or(gaps.may_lack and gaps.boundaries_date < inferred.effective_date) as may_lack,
        bool_and(case when gaps.boundaries_date < inferred.effective_date then gaps.is_usual end)
            as is_usual,
        bool_or(gaps.is_unusual and gaps.boundaries_date < inferred.effective_date) as is_unusual
    from {{ ref('int_popest__shortfalls') }} as gaps
    inner join inferred on gaps.study_id = inferred.study_id and gaps.area_id = inferred.area_id
    group by gaps.study_id, gaps.area_id
),

usual as (
    select study_id, max(allowed) as allowed from {{ ref('int_popest__usual_gaps') }}
    group by study_id
)

-- A new parent's shares, with those people, come near to its leaves. An existing one's own people
-- stand clear of what its giver's estimate may be out by, unless they are one place to the person.
select
    inferred.study_id, inferred.area_id, inferred.code, inferred.effective_date,
    inferred.is_existing, inferred.source_file, inferred.source_line,
    inferred.is_doubtful
    or coalesce(shortfalls.may_lack and inferred.estimated_excess is not null, false)
        as is_doubtful,
    case
        when inferred.is_unsteady and not coalesce(shortfalls.is_usual, false) then true
        when inferred.is_existing and crossed.area_id is null
            then
                not inferred.is_one_piece
                and coalesce(inferred.estimated_excess, 1) <= 2 * coalesce(usual.allowed, 0.05)
        when inferred.is_existing then inferred.is_doubtful or inferred.own <= crossed.people
        when crossed.area_id is null
            then
                inferred.is_one_piece or inferred.is_doubtful
                and coalesce(shortfalls.is_unusual or shortfalls.shortfall > 0.1, false)
        else
            coalesce(shortfalls.is_unusual or shortfalls.shortfall > 0.05, inferred.is_doubtful)
    end as is_unknown
from inferred
left join crossed on inferred.study_id = crossed.study_id and inferred.area_id = crossed.area_id
left join shortfalls
    on inferred.study_id = shortfalls.study_id and inferred.area_id = shortfalls.area_id
left join usual on inferred.study_id = usual.study_id
