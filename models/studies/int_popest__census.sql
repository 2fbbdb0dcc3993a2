{{ config(enabled=popest.has_input()) }}
{% set key = ['study_id', 'area_id', 'measure', 'census_date'] %}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

-- A special census on the day of a decennial one is substituted for it.
counts as (
    select
        counts.study_id,
        counts.area_id,
        counts.measure,
        counts.figure_date as census_date,
        case
            when counts.figure_date in (studies.start_date, studies.end_date) then 'decennial'
            else min(counts.kind)
        end as kind,
        min_by(counts.value, counts.kind) as unadjusted,
        case
            when count(*) > 1
                then max_by(counts.value, counts.kind) - min_by(counts.value, counts.kind)
        end as substitution
    from {{ ref('int_popest__measures') }} as counts
    inner join studies on counts.study_id = studies.study_id
    where counts.source = 'census'
        and counts.figure_date between studies.start_date and studies.end_date
    group by
        counts.study_id, counts.area_id, counts.measure, counts.figure_date, studies.start_date,
        studies.end_date
),

substitutions as (
    select
        *,
        sum(case when measure = 'population' then substitution end) over place as of_total,
        sum(case when measure = 'household_population' then substitution end) over place
            as of_households,
        sum(case when measure = 'group_quarters_population' then substitution end) over place
            as of_quarters
    from counts
    window place as (partition by study_id, area_id, census_date)
),

-- Like an adjustment, one of the total alone goes to households, and one of a part to the total.
counted as (
    select
        study_id, area_id, measure, census_date, kind, unadjusted,
        coalesce(substitution, case measure
            when 'population' then coalesce(of_households, of_quarters)
            when 'household_population' then of_total
        end, 0) as change
    from substitutions
),

adjustments as (
    select
        adjustments.study_id, adjustments.area_id, measures.measure, adjustments.census_date,
        {{ popest.measure_value('adjustments') }} as change
    from {{ ref('int_popest__adjustments') }} as adjustments
    cross join {{ popest.each_measure() }} as measures
),

changes as (
    select study_id, area_id, measure, census_date, sum(change) as change
    from (
        select study_id, area_id, measure, census_date, change from counted
        union all
        select study_id, area_id, measure, census_date, change from adjustments
    ) as both_kinds
    group by study_id, area_id, measure, census_date
    having sum(change) != 0
),

-- An area's own change is taken to include those of the areas in it. Without one it has theirs.
lifted as (
    select
        changes.study_id, lineage.ancestor_id as area_id, changes.measure, changes.census_date,
        changes.change, areas.is_leaf,
        count(above.change) over (
            partition by changes.study_id, changes.area_id, changes.measure, changes.census_date
            order by lineage.distance
        ) = 1 as is_highest
    from changes
    inner join areas on changes.study_id = areas.study_id and changes.area_id = areas.area_id
    inner join lineage on changes.study_id = lineage.study_id and changes.area_id = lineage.area_id
    left join changes as above
        on changes.study_id = above.study_id and lineage.ancestor_id = above.area_id
            and changes.measure = above.measure and changes.census_date = above.census_date
),

total_changes as (
    select
        study_id, area_id, measure, census_date,
        sum(case when is_highest then change else 0 end) as change,
        sum(case when is_leaf then change else 0 end) as change_of_leaves
    from lifted
    group by study_id, area_id, measure, census_date
),

from_leaves as (
    select
        counted.study_id, lineage.ancestor_id as area_id, counted.measure, counted.census_date,
        sum(counted.unadjusted) as unadjusted
    from counted
    inner join areas on counted.study_id = areas.study_id and counted.area_id = areas.area_id
    inner join lineage on counted.study_id = lineage.study_id and counted.area_id = lineage.area_id
    where areas.is_leaf and lineage.distance > 0 and counted.kind = 'decennial'
    group by counted.study_id, lineage.ancestor_id, counted.measure, counted.census_date
),

every_area as (
    select
        {% for column in key %}
        coalesce(counted.{{ column }}, from_leaves.{{ column }}) as {{ column }},
        {% endfor %}
        coalesce(counted.kind, 'decennial') as kind,
        coalesce(counted.unadjusted, from_leaves.unadjusted) as unadjusted,
        from_leaves.unadjusted as sum_of_leaves
    from counted
    full outer join from_leaves
        on counted.study_id = from_leaves.study_id and counted.area_id = from_leaves.area_id
            and counted.measure = from_leaves.measure
            and counted.census_date = from_leaves.census_date
)

select
    every_area.study_id,
    every_area.area_id,
    every_area.measure,
    every_area.census_date,
    every_area.kind,
    every_area.unadjusted,
    every_area.unadjusted + coalesce(total_changes.change, 0) as adjusted,
    every_area.sum_of_leaves + coalesce(total_changes.change_of_leaves, 0) as sum_of_leaves
from every_area
left join total_changes
    on every_area.study_id = total_changes.study_id and every_area.area_id = total_changes.area_id
        and every_area.measure = total_changes.measure
        and every_area.census_date = total_changes.census_date
