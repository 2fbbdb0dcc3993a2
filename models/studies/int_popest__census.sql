{{ config(enabled=popest.has_input()) }}
{% set key = ['study_id', 'area_id', 'measure', 'census_date'] %}

with studies as (
    select * from {{ ref('int_popest__studies') }}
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
        max_by(counts.value, counts.kind) as substituted
    from {{ ref('int_popest__measures') }} as counts
    inner join studies on counts.study_id = studies.study_id
    where counts.source = 'census'
        and counts.figure_date between studies.start_date and studies.end_date
    group by
        counts.study_id, counts.area_id, counts.measure, counts.figure_date, studies.start_date,
        studies.end_date
),

changes as (
    select
        adjustments.study_id, adjustments.area_id, measures.measure, adjustments.census_date,
        sum({{ popest.measure_value('adjustments') }}) as change
    from {{ ref('int_popest__adjustments') }} as adjustments
    cross join {{ popest.each_measure() }} as measures
    group by adjustments.study_id, adjustments.area_id, measures.measure, adjustments.census_date
),

own as (
    select
        counts.*,
        counts.substituted - counts.unadjusted + coalesce(changes.change, 0) as change
    from counts
    left join changes
        on counts.study_id = changes.study_id and counts.area_id = changes.area_id
            and counts.measure = changes.measure and counts.census_date = changes.census_date
),

from_leaves as (
    select
        own.study_id, lineage.ancestor_id as area_id, own.measure, own.census_date,
        sum(own.unadjusted) as unadjusted, sum(own.change) as change
    from own
    inner join {{ ref('int_popest__areas') }} as areas
        on own.study_id = areas.study_id and own.area_id = areas.area_id
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on own.study_id = lineage.study_id and own.area_id = lineage.area_id
    where areas.is_leaf and lineage.distance > 0 and own.kind = 'decennial'
    group by own.study_id, lineage.ancestor_id, own.measure, own.census_date
)

select
    {% for column in key %}
    coalesce(own.{{ column }}, from_leaves.{{ column }}) as {{ column }},
    {% endfor %}
    coalesce(own.kind, 'decennial') as kind,
    coalesce(own.unadjusted, from_leaves.unadjusted) as unadjusted,
    coalesce(own.unadjusted, from_leaves.unadjusted)
    + coalesce(nullif(own.change, 0), from_leaves.change, 0) as adjusted,
    from_leaves.unadjusted + from_leaves.change as sum_of_leaves
from own
full outer join from_leaves
    on own.study_id = from_leaves.study_id and own.area_id = from_leaves.area_id
        and own.measure = from_leaves.measure and own.census_date = from_leaves.census_date
