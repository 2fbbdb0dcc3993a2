{{ config(enabled=popest.reads('moves')) }}

-- Whether a merged parent's figure falls short of its leaves as it would if it left some out.
with gaps as (
    select * from {{ ref('int_popest__parent_gaps') }}
),

-- A rough share leaves one heir short by what it puts another over, so a row's heirs count as one.
heirs as (
    select distinct
        given.study_id, given.to_area_id as area_id, given.table_name, given.row_date,
        crosswalk.to_area_id as heir_id
    from {{ ref('int_popest__merged_rows') }} as given
    inner join {{ ref('int_popest__crosswalk') }} as crosswalk
        on given.study_id = crosswalk.study_id and given.area_id = crosswalk.area_id
            and given.boundaries_date >= crosswalk.from_date
            and given.boundaries_date < crosswalk.until_date
),

together as (
    select
        heirs.study_id, heirs.area_id, gaps.source, gaps.figure_date, -sum(gaps.gap) as lacking,
        sum(gaps.population - gaps.gap) as people
    from heirs
    inner join gaps
        on heirs.study_id = gaps.study_id and heirs.heir_id = gaps.area_id
            and heirs.row_date = gaps.figure_date
            and heirs.table_name = {{ popest.figure_table('gaps.source') }}
    where gaps.source != 'census'
    group by heirs.study_id, heirs.area_id, gaps.source, gaps.figure_date
),

-- What it left out would be whole pieces of leaves. A person may be lost in rounding.
fewest as (
    select study_id, area_id, greatest(min(smallest_piece) / 2, 2) as people
    from {{ ref('int_popest__area_sizes') }}
    group by study_id, area_id
)

select
    gaps.*,
    abs(together.lacking) < 1 + together.people * coalesce(usual.allowed, 0) as is_usual,
    -- The usual gap could hide a piece, unless the figure agrees to the person. So could its own
    -- gap, if it is too high by as many.
    coalesce(
        together.lacking + together.people * coalesce(usual.allowed, 0) >= fewest.people
        and abs(together.lacking) >= 1
        or -together.lacking >= fewest.people,
        false
    ) as may_lack,
    -- Where no other parent shows what is usual, a twentieth is.
    coalesce(
        -gaps.gap >= fewest.people and together.lacking >= fewest.people
        and together.lacking > together.people * coalesce(usual.allowed, 0.05),
        false
    ) as is_unusual
from gaps
left join together
    on gaps.study_id = together.study_id and gaps.area_id = together.area_id
        and gaps.source = together.source and gaps.figure_date = together.figure_date
left join fewest on gaps.study_id = fewest.study_id and gaps.area_id = fewest.area_id
left join {{ ref('int_popest__usual_gaps') }} as usual
    on gaps.study_id = usual.study_id and gaps.source = usual.source
