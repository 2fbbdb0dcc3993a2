{{ config(enabled=popest.reads('moves')) }}

-- How far each parent's figure, and each control, is from the sum of its leaves, in the studies
-- that have a boundary change.
with changed as (
    select distinct study_id from {{ ref('int_popest__area_changes') }}
),

figures as (
    select study_id, area_id, source, figure_date, population
    from {{ ref('int_popest__figures') }}
    where kind in ('', 'decennial') and source != 'published' and population is not null
        and study_id in (select study_id from changed)
),

-- A control is set beside what the method gave without it.
of_leaves as (
    select study_id, area_id, source, figure_date, population from figures
    where source != 'control'
    union all
    select study_id, area_id, 'control' as source, estimate_date as figure_date, unbenched
    from {{ ref('int_popest__benched') }}
    where measure = 'population' and study_id in (select study_id from changed)
),

leaves as (
    select
        areas.study_id, areas.area_id, lineage.ancestor_id,
        count(*) over (partition by areas.study_id, lineage.ancestor_id) as leaves
    from {{ ref('int_popest__areas') }} as areas
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on areas.study_id = lineage.study_id and areas.area_id = lineage.area_id
    where areas.is_leaf and areas.study_id in (select study_id from changed)
),

sums as (
    select
        of_leaves.study_id, leaves.ancestor_id as area_id, of_leaves.source, of_leaves.figure_date,
        sum(of_leaves.population) as population
    from of_leaves
    inner join leaves on of_leaves.study_id = leaves.study_id and of_leaves.area_id = leaves.area_id
    where of_leaves.source = 'control' or leaves.area_id != leaves.ancestor_id
    group by
        of_leaves.study_id, leaves.ancestor_id, of_leaves.source, of_leaves.figure_date,
        leaves.leaves
    having of_leaves.source != 'postcensal' or count(*) = leaves.leaves
),

boundaries as (
    select study_id, area_id, source, figure_date, min(boundaries_date) as boundaries_date
    from {{ ref('int_popest__completed_figures') }}
    where study_id in (select study_id from changed)
    group by study_id, area_id, source, figure_date
)

select
    figures.study_id, figures.area_id, figures.source, figures.figure_date,
    boundaries.boundaries_date, figures.population, figures.population - sums.population as gap,
    1 - figures.population / nullif(sums.population, 0) as shortfall
from figures
inner join sums
    on figures.study_id = sums.study_id and figures.area_id = sums.area_id
        and figures.source = sums.source and figures.figure_date = sums.figure_date
inner join boundaries
    on figures.study_id = boundaries.study_id and figures.area_id = boundaries.area_id
        and figures.source = boundaries.source and figures.figure_date = boundaries.figure_date
