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
),

-- Where a part has no row, and an heir's figure lacks one, the other parts are not the whole.
incomplete as (
    select distinct
        parts.study_id, parts.effective_date, parts.from_area_id, lacking.table_name,
        lacking.row_date
    from parts
    inner join {{ ref('int_popest__crosswalk') }} as heirs
        on parts.study_id = heirs.study_id and parts.from_area_id = heirs.area_id
            and parts.effective_date > heirs.from_date and parts.effective_date <= heirs.until_date
    inner join {{ ref('int_popest__areas') }} as areas
        on heirs.study_id = areas.study_id and heirs.to_area_id = areas.area_id
    inner join {{ ref('int_popest__partial_figures') }} as lacking
        on heirs.study_id = lacking.study_id and heirs.to_area_id = lacking.area_id
            and parts.from_date <= lacking.row_date and parts.until_date > lacking.row_date
    left join figures
        on {{ popest.is_part('figures') }} and lacking.row_date = figures.figure_date
            and lacking.table_name = {{ popest.figure_table('figures.source') }}
    where not areas.is_leaf and lacking.kind in ('', 'decennial') and figures.study_id is null
)

select
    parts.study_id, parts.effective_date, parts.from_area_id, figures.source, figures.figure_date,
    measures.measure,
    sum(parts.share * {{ popest.measure_value('figures', names=measures) }}) as value
from parts
inner join figures on {{ popest.is_part('figures') }}
cross join {{ popest.each_measure(measures) }} as measures
left join incomplete
    on parts.study_id = incomplete.study_id and parts.effective_date = incomplete.effective_date
        and parts.from_area_id = incomplete.from_area_id
        and figures.figure_date = incomplete.row_date
        and incomplete.table_name = {{ popest.figure_table('figures.source') }}
where incomplete.study_id is null
    and {{ popest.measure_value('figures', names=measures) }} is not null
group by
    parts.study_id, parts.effective_date, parts.from_area_id, figures.source, figures.figure_date,
    measures.measure
