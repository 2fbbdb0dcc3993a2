{{ config(enabled=popest.reads('moves')) }}
{% set measures = popest.measures() | reject('eq', 'household_population') | list %}

-- The size of a giving area on the eve of its change, by each figure that is older than that.
with parts as (
    select * from {{ ref('int_popest__crossing_parts') }}
),

figures as (
    select distinct
        {{ measures | join(', ') }},
        study_id, source, supplied_area_id, figure_date, boundaries_date
    from {{ ref('int_popest__completed_figures') }}
    where kind in ('', 'decennial') and study_id in (select study_id from parts)
)

select
    parts.study_id, parts.effective_date, parts.from_area_id, figures.source, figures.figure_date,
    measures.measure,
    sum(parts.share * {{ popest.measure_value('figures', names=measures) }}) as value
from parts
inner join figures on {{ popest.is_part('figures') }}
cross join {{ popest.each_measure(measures) }} as measures
where {{ popest.measure_value('figures', names=measures) }} is not null
group by
    parts.study_id, parts.effective_date, parts.from_area_id, figures.source, figures.figure_date,
    measures.measure
