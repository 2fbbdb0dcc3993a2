{{ config(enabled=popest.reads('cohorts')) }}

-- Each cell's share of its area at the census and ten years on, among households or among group
-- quarters, which do not grow older. An area with none of those takes its nearest parent's shares.
with cells as (
    select
        counts.study_id, counts.area_id, counts.cell_id, counts.opening, labels.measure,
        ratios.ratio, ratios.lender_id, ratios.is_child,
        coalesce(ratios.projected, counts.opening) as projected
    from {{ ref('int_popest__cohort_counts') }} as counts
    inner join {{ ref('int_popest__cells') }} as labels on counts.cell_id = labels.cell_id
    left join {{ ref('int_popest__cohort_ratios') }} as ratios
        on counts.area_id = ratios.area_id and counts.cell_id = ratios.cell_id
),

shares as (
    select
        *,
        opening / nullif(sum(opening) over kind, 0) as first_share,
        projected / nullif(sum(projected) over kind, 0) as later_share
    from cells
    window kind as (partition by study_id, area_id, measure)
),

sources as (
    select
        areas.study_id, areas.area_id, areas.census_date, peopled.measure,
        {{ popest.min_by('peopled.area_id', 'lineage.distance') }} as source_id
    from {{ ref('int_popest__cohort_areas') }} as areas
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on areas.study_id = lineage.study_id and areas.area_id = lineage.area_id
    inner join (
        select distinct study_id, area_id, measure from cells
        where opening > 0
    ) as peopled on lineage.study_id = peopled.study_id and lineage.ancestor_id = peopled.area_id
    group by areas.study_id, areas.area_id, areas.census_date, peopled.measure
)

select
    sources.study_id, sources.area_id, sources.census_date, shares.measure, shares.cell_id,
    case when sources.source_id = sources.area_id then shares.opening else 0 end as opening,
    shares.ratio, shares.first_share,
    coalesce(shares.later_share, shares.first_share) as later_share,
    case
        when sources.source_id != sources.area_id then 'the shares of ' || sources.source_id
        when shares.ratio is null then 'held at the census'
        else
            case when shares.is_child then 'ratio to women' else 'cohort ratio' end
            || coalesce(' of ' || shares.lender_id, '')
    end as rule
from sources
inner join shares
    on sources.study_id = shares.study_id and sources.source_id = shares.area_id
        and sources.measure = shares.measure
