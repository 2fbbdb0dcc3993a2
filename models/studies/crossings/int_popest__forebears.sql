{{ config(enabled=popest.has_input()) }}

-- On the day of a change among its areas, a parent may still have lain in others. This lists the
-- codes of that day which count towards it, where one of them has earlier figures.
with shares as (
    select * from {{ ref('int_popest__parent_shares') }}
),

given as (
    select study_id, to_area_id, area_id, min(boundaries_date) as first_date
    from {{ ref('int_popest__merged_rows') }}
    where area_id != to_area_id
    group by study_id, to_area_id, area_id
),

-- The parent's own figures may be restated, so they show that it stood only beside another's.
shown as (
    select study_id, to_area_id, area_id, first_date from given
    union all
    select study_id, to_area_id, area_id, first_date from {{ ref('int_popest__neighbour_codes') }}
    where area_id = to_area_id
),

days as (
    select distinct shares.study_id, shares.area_id, shares.effective_date
    from shares
    inner join given on shares.study_id = given.study_id and shares.area_id = given.to_area_id
    where given.first_date < shares.effective_date
),

codes as (
    select days.*, pieces.area_id as forebear_id, pieces.share, pieces.until_date
    from days
    inner join {{ ref('int_popest__merged_pieces') }} as pieces
        on days.study_id = pieces.study_id and days.area_id = pieces.to_area_id
            and days.effective_date >= pieces.from_date and days.effective_date < pieces.until_date
    left join shown
        on days.study_id = shown.study_id and days.area_id = shown.to_area_id
            and pieces.area_id = shown.area_id and days.effective_date > shown.first_date
    left join {{ ref('int_popest__code_lives') }} as lives
        on days.study_id = lives.study_id and pieces.area_id = lives.area_id
    where (shown.area_id is not null or days.effective_date >= lives.received)
        and coalesce(days.effective_date < lives.retired, true)
    group by
        days.study_id, days.area_id, days.effective_date, pieces.area_id, pieces.share,
        pieces.until_date
),

-- Where the areas have rows for what a parent received, none of them came over whole.
explained as (
    select distinct study_id, area_id, effective_date from shares
    where share > 1e-9
)

-- Its own code is taken, or else the one that gave it most. That matters if any was divided.
select
    codes.study_id,
    codes.area_id,
    codes.effective_date,
    codes.forebear_id,
    row_number() over (
        partition by codes.study_id, codes.area_id, codes.effective_date
        order by
            codes.forebear_id = codes.area_id desc nulls last, codes.share desc nulls last,
            codes.forebear_id asc
    ) = 1 as is_taken,
    explained.area_id is null
    and min(codes.share) over (partition by codes.study_id, codes.area_id, codes.effective_date) < 1
        as may_differ
from codes
left join explained
    on codes.study_id = explained.study_id and codes.area_id = explained.area_id
        and codes.until_date = explained.effective_date
