{{ config(enabled=popest.reads('moves')) }}

-- A parent that receives a share may be new, or may have had people of its own. Where area_changes
-- does not say which, it had if its leaves hold more than its givers account for.
with changes as (
    select * from {{ ref('int_popest__area_changes') }}
),

givers as (
    select * from {{ ref('int_popest__received_people') }}
),

compared as (
    select
        study_id, area_id, source, figure_date, min(people) as people,
        min(people) - case when count(received) = count(*) then sum(received) end as own,
        -- People of its own would be whole pieces of leaves, so fewer than half of one are none.
        coalesce(min(smallest_piece), 1) / 2 as fewest,
        min(moved_apart) + sum(rest_moved_apart) as moved_apart,
        sum(received * tolerance) as tolerated, max(years_off) as years_off,
        bool_or(is_rough) as is_rough, bool_or(is_estimated) as is_estimated
    from givers
    group by study_id, area_id, source, figure_date
),

ranked as (
    select
        *,
        case when own >= fewest and own > tolerated + moved_apart then 1 else 0 end as has_own,
        case when own >= 1 and abs(own - 2 * fewest) < 0.5 then 1 else 0 end as is_one_piece,
        rank() over (partition by study_id, area_id order by own is null, years_off, source)
            as place
    from compared
),

-- Places grow apart, so each of the best comparisons must show people of its own. It is in doubt
-- unless all show none or a third.
judged as (
    select
        study_id, area_id, min(own) as own,
        min(has_own) = 1 as has_own,
        min(case when is_estimated then own / nullif(people, 0) end) as estimated_excess,
        {{ popest.min_by('has_own', 'figure_date') }} > min(has_own) as is_unsteady,
        {{ popest.min_by('is_one_piece', 'figure_date') }} = 1 as is_one_piece,
        not coalesce(
            bool_and(own + moved_apart < fewest and not coalesce(is_rough, false))
            or bool_and(has_own = 1 and own - moved_apart > people / 3),
            false
        ) as is_doubtful
    from ranked
    where place = 1
    group by study_id, area_id
),

-- The codes that a parent has gone by, each as it first received a share.
codes as (
    select
        receipts.study_id, crosswalk.to_area_id as area_id, receipts.to_area_id as code,
        receipts.effective_date, count(receipts.to_area_status) > 0 as is_stated,
        count(gifts.from_area_id) > 0 as had_given, {{ popest.location(rows='receipts') }}
    from changes as receipts
    inner join {{ ref('int_popest__crosswalk') }} as crosswalk
        on receipts.study_id = crosswalk.study_id and receipts.to_area_id = crosswalk.area_id
            and crosswalk.until_date = date '9999-12-31' and crosswalk.share = 1
    left join changes as gifts
        on receipts.study_id = gifts.study_id and receipts.to_area_id = gifts.from_area_id
            and receipts.effective_date >= gifts.effective_date
    where receipts.is_first_receipt
    group by receipts.study_id, crosswalk.to_area_id, receipts.to_area_id, receipts.effective_date
),

unstated as (
    select
        study_id, area_id, min(effective_date) as effective_date,
        {{ popest.min_by('code', 'concat(' ~ popest.as_text('effective_date') ~ ', code)') }}
            as code,
        bool_or(had_given and code = area_id) as had_given, {{ popest.location() }}
    from codes
    where not is_stated
    group by study_id, area_id
)

select
    judged.study_id,
    judged.area_id,
    unstated.code,
    unstated.effective_date,
    judged.has_own or unstated.had_given as is_existing,
    unstated.had_given,
    judged.own,
    judged.estimated_excess,
    coalesce(judged.is_unsteady, false) as is_unsteady,
    coalesce(judged.is_one_piece, false) as is_one_piece,
    judged.is_doubtful,
    unstated.source_file,
    unstated.source_line
from judged
inner join unstated on judged.study_id = unstated.study_id and judged.area_id = unstated.area_id
