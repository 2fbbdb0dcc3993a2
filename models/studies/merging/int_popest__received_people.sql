{{ config(enabled=popest.reads('moves')) }}

-- How many of a parent's people each of its givers accounts for, on each date that it has a size.
with sizes as (
    select * from {{ ref('int_popest__area_sizes') }}
),

shares as (
    select
        study_id, area_id as giver_id, to_area_id, share, until_date,
        -- A share of two or three decimals may have been rounded to them.
        case
            when share < 0.001 then 0
            when abs(share * 100 - round(share * 100)) < 1e-9 then 0.005
            when abs(share * 1000 - round(share * 1000)) < 1e-9 then 0.0005
            else 0
        end as rounding,
        bool_or(area_id = to_area_id) over (partition by study_id, area_id) as lives_on,
        count(*) over (partition by study_id, to_area_id) > 1 as has_others
    from {{ ref('int_popest__crosswalk') }}
    where from_date = date '1000-01-01' and share > 0
),

with_rows as (
    select distinct study_id, to_area_id, area_id from {{ ref('int_popest__merged_rows') }}
),

-- A retired code without any rows is in none of the figures, so it accounts for nobody.
givers as (
    select
        shares.study_id, shares.to_area_id as area_id, shares.giver_id, shares.share,
        shares.rounding, shares.until_date, shares.lives_on, sizes.source, sizes.figure_date,
        sizes.people, sizes.smallest_piece, sizes.moved_apart
    from shares
    inner join {{ ref('int_popest__areas') }} as parents
        on shares.study_id = parents.study_id and shares.to_area_id = parents.area_id
            and not parents.is_leaf and not parents.is_overlay
    left join sizes on shares.study_id = sizes.study_id and shares.to_area_id = sizes.area_id
    left join with_rows
        on shares.study_id = with_rows.study_id and shares.to_area_id = with_rows.to_area_id
            and shares.giver_id = with_rows.area_id
    where shares.giver_id != shares.to_area_id
        and (shares.lives_on or with_rows.area_id is not null)
),

-- Where the rest of a giver went shows how large it was, at most.
rests as (
    select
        givers.study_id, givers.area_id, givers.giver_id, givers.source, givers.figure_date,
        sum(others.share) as share, sum(sizes.people) as people,
        sum(sizes.moved_apart) as moved_apart, min(sizes.people / others.share) as whole,
        min(sizes.people / (others.share - others.rounding)) as unrounded_whole
    from givers
    inner join shares as others
        on givers.study_id = others.study_id and givers.giver_id = others.giver_id
            and givers.area_id != others.to_area_id
    inner join sizes
        on others.study_id = sizes.study_id and others.to_area_id = sizes.area_id
            and givers.source = sizes.source and givers.figure_date = sizes.figure_date
    group by givers.study_id, givers.area_id, givers.giver_id, givers.source, givers.figure_date
),

-- So does its own count. An estimate or a control is less sure, and serves only for a retired code.
totals as (
    select
        givers.*, own.people as total,
        abs({{ popest.days_between('givers.figure_date', 'own.figure_date') }}) / 365e0
            as years_off,
        own.source = 'census' and own.figure_date = givers.figure_date as is_counted,
        row_number() over (
            partition by
                givers.study_id, givers.area_id, givers.giver_id, givers.source, givers.figure_date
            order by {{ popest.nearness('givers.figure_date', 'own.figure_date') }}, own.source
        ) as place
    from givers
    left join {{ ref('int_popest__piece_sizes') }} as own
        on givers.study_id = own.study_id and givers.area_id = own.area_id
            and givers.giver_id = own.supplied_area_id and givers.until_date > own.boundaries_date
            and (
                not givers.lives_on
                or own.source = 'census' and givers.figure_date = own.figure_date
            )
)

select
    totals.study_id,
    totals.area_id,
    totals.giver_id,
    totals.source,
    totals.figure_date,
    totals.people,
    totals.smallest_piece,
    totals.moved_apart,
    coalesce(rests.moved_apart, 0) as rest_moved_apart,
    coalesce(
        greatest(
            totals.share * totals.total,
            case when totals.share + rests.share > 0.999999 then totals.total - rests.people end
        ),
        totals.share * rests.whole
    ) as received,
    coalesce(totals.years_off, 0) as years_off,
    -- The share by which `received` may fall short without anyone having been there before.
    case
        when totals.is_counted then 0
        when totals.lives_on
            then
                (1 + totals.rounding / totals.share)
                * coalesce(rests.unrounded_whole / nullif(rests.whole, 0), 1) - 1
        when totals.total is not null then 0.05 + 0.02 * totals.years_off
        else 0.5
    end as tolerance,
    totals.total is not null and not totals.is_counted as is_estimated,
    totals.total is null and coalesce(kept.has_others, true) or totals.years_off > 0 as is_rough
from totals
left join rests
    on totals.study_id = rests.study_id and totals.area_id = rests.area_id
        and totals.giver_id = rests.giver_id and totals.source = rests.source
        and totals.figure_date = rests.figure_date
left join shares as kept
    on totals.study_id = kept.study_id and totals.giver_id = kept.giver_id
        and totals.giver_id = kept.to_area_id
where totals.place = 1
