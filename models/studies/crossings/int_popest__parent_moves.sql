{{ config(enabled=popest.reads('moves')) }}
{% set measures = popest.measures() | reject('eq', 'household_population') | list %}

-- What each figure of a parent gains or loses by a later change that crosses its boundary: the
-- share that moved, of the nearest figure of the area that it came from.
with crossings as (
    select * from {{ ref('int_popest__parent_crossings') }}
),

sizes as (
    select * from {{ ref('int_popest__crossing_sizes') }}
),

pieces as (
    select
        study_id, area_id, supplied_area_id, source, kind, figure_date, boundaries_date,
        source_file, source_line
    from {{ ref('int_popest__completed_figures') }}
    {% if popest.reads('cells') %}
    union all
    select
        study_id, area_id, supplied_area_id, source, 'cells' as kind, slice_date, boundaries_date,
        source_file, source_line
    from {{ ref('int_popest__offered_slices') }}
    where reason is null and is_first and source != 'indicator'
    {% endif %}
),

-- A parent that is put together from several rows moves once, with the first of them.
figures as (
    select
        study_id, area_id, min(supplied_area_id) as supplied_area_id, source, kind, figure_date,
        min(boundaries_date) as boundaries_date, {{ popest.location() }}
    from pieces
    where study_id in (select study_id from crossings)
    group by study_id, area_id, source, kind, figure_date
),

choices as (
    select
        figures.study_id, figures.area_id, figures.supplied_area_id, figures.source, figures.kind,
        figures.figure_date, figures.source_file, figures.source_line, crossings.effective_date,
        crossings.from_area_id, sizes.measure, sizes.figure_date as sized_on,
        case
            when figures.source in ('census', 'control')
                then
                    sign(crossings.share)
                    * {{ popest.round_half_up('abs(crossings.share) * sizes.value') }}
            else crossings.share * sizes.value
        end as value,
        row_number() over (
            partition by
                figures.study_id, figures.area_id, figures.source, figures.kind,
                figures.figure_date, crossings.effective_date, crossings.from_area_id, sizes.measure
            order by
                {{ popest.nearness('figures.figure_date', 'sizes.figure_date') }},
                sizes.source = figures.source desc nulls last, sizes.source asc
        ) as place
    from figures
    inner join crossings
        on figures.study_id = crossings.study_id and figures.area_id = crossings.area_id
            and figures.boundaries_date < crossings.effective_date
    left join sizes
        on crossings.study_id = sizes.study_id and crossings.effective_date = sizes.effective_date
            and crossings.from_area_id = sizes.from_area_id
            and (sizes.source != 'published' or figures.source = 'published')
),

moves as (
    select
        study_id, area_id, supplied_area_id, source, kind, figure_date, effective_date,
        from_area_id,
        {% for measure in measures %}
        sum(case when measure = '{{ measure }}' then value end) as {{ measure }},
        {% endfor %}
        max(case when measure = 'population' then sized_on end) as sized_on,
        {{ popest.location() }}
    from choices
    where place = 1
    group by
        study_id, area_id, supplied_area_id, source, kind, figure_date, effective_date, from_area_id
)

select *, population - coalesce(group_quarters_population, 0) as household_population
from moves
