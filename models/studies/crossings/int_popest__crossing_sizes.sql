{{ config(enabled=popest.has_input()) }}
{% set measures = popest.measures() | reject('eq', 'household_population') | list %}

-- The size of a giving area on the eve of its change, by each figure that is older than that.
with parts as (
    select * from {{ ref('int_popest__crossing_parts') }}
),

studies as (
    select * from {{ ref('int_popest__studies') }}
),

origins as (
    select * from {{ ref('int_popest__origins') }}
),

-- An area that left whole has no figure in the study, so its own rows are read here.
crosswalk as (
    select distinct
        study_id, supplied_area_id as area_id, supplied_area_id as to_area_id,
        from_date, until_date, 1e0 as share, 0e0 as share_before
    from parts
    where not exists (
            select 1 from {{ ref('int_popest__crosswalk') }} as kept
            where kept.study_id = parts.study_id and kept.area_id = parts.supplied_area_id
        )
),

staged as (
    {% for source, (table, date, kind) in popest.figure_tables().items()
        if source in ('census', 'postcensal') %}
    select
        '{{ source }}' as source, 'totals' as form,
        case when not {{ popest.is_exported(table) }} then study_id end as study_id,
        area_id, {{ date }} as figure_date,
        coalesce(population, household_population + group_quarters_population) as population,
        coalesce(group_quarters_population, population - household_population)
            as group_quarters_population,
        military_population, housing_units, occupied_units,
        {{ popest.origin_key(table) }} as origin_key, source_file, source_line, source_series
    from {{ ref('stg_popest__' ~ table) }}
    where {{ kind }} in ('', 'decennial')
    {{ 'union all' if not loop.last }}
    {% endfor %}
    {% if popest.reads('cells') %}
    union all
    select
        source, 'cells', study_id, area_id, slice_date, population,
        nullif(group_quarters_population, 0), null, null, null,
        origin_key, source_file, source_line, source_series
    from {{ ref('int_popest__cell_sums') }}
    where source in ('census', 'postcensal') and is_first
    {% endif %}
),

dated as (
    {{ popest.with_origins('staged', 'figure_date') }}
),

departed as (
    {{ popest.study_rows(
        'dated', date='figure_date', boundaries='boundaries_date', key=['source', 'form'],
        columns=measures + ['boundaries_date']
    ) }}
),

figures as (
    select distinct
        {{ measures | join(', ') }},
        study_id, source, supplied_area_id, figure_date, boundaries_date
    from {{ ref('int_popest__completed_figures') }}
    where kind in ('', 'decennial') and study_id in (select study_id from parts)
    union all
    select
        {% for name in measures %}
        coalesce(max(case when form = 'totals' then {{ name }} end), max({{ name }})) as {{ name }},
        {% endfor %}
        study_id, source, supplied_area_id, figure_date, max(boundaries_date) as boundaries_date
    from departed
    group by study_id, source, supplied_area_id, figure_date
)

select
    parts.study_id, parts.effective_date, parts.from_area_id, figures.source, figures.figure_date,
    measures.measure,
    sum(parts.share * {{ popest.measure_value('figures', names=measures) }}) as value
from parts
inner join figures
    on parts.study_id = figures.study_id and parts.supplied_area_id = figures.supplied_area_id
        and parts.from_date <= figures.boundaries_date
        and parts.until_date > figures.boundaries_date
cross join {{ popest.each_measure(measures) }} as measures
where {{ popest.measure_value('figures', names=measures) }} is not null
group by
    parts.study_id, parts.effective_date, parts.from_area_id, figures.source, figures.figure_date,
    measures.measure
