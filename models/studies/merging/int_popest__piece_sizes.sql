{{ config(enabled=popest.reads('moves')) }}

-- The people of each code on each date, in the studies where several codes count towards a parent.
with studies as (
    select studies.study_id, studies.start_date, studies.last_date
    from {{ ref('int_popest__studies') }} as studies
    where studies.study_id in (
            select pieces.study_id
            from {{ ref('int_popest__merged_pieces') }} as pieces
            inner join {{ ref('int_popest__areas') }} as areas
                on pieces.study_id = areas.study_id and pieces.to_area_id = areas.area_id
            where not areas.is_leaf and not areas.is_overlay
        )
),

given as (
    select
        study_id, area_id, supplied_area_id, share, source, figure_date, boundaries_date, measure,
        value
    from {{ ref('int_popest__offered_figures') }}
    where kind in ('', 'decennial') and reason is null
    {% if popest.reads('cells') %}
    union all
    select
        study_id, area_id, supplied_area_id, share, source, slice_date as figure_date,
        boundaries_date, 'cell_population' as measure, population as value
    from {{ ref('int_popest__offered_slices') }}
    where reason is null and is_first and source != 'indicator'
    {% endif %}
),

wide as (
    select
        given.study_id, given.area_id, given.supplied_area_id, given.share, given.source,
        given.figure_date,
        {% for measure in popest.measures()[:3] + ['cell_population'] %}
        max(case when given.measure = '{{ measure }}' then given.value end) as {{ measure }},
        {% endfor %}
        max(given.boundaries_date) as boundaries_date
    from given
    inner join studies on given.study_id = studies.study_id
    where given.figure_date between studies.start_date and studies.last_date
    group by
        given.study_id, given.area_id, given.supplied_area_id, given.share, given.source,
        given.figure_date
),

-- A count may be of households alone.
sized as (
    select
        study_id, area_id, supplied_area_id, share, source, figure_date, boundaries_date,
        coalesce(
            {{ popest.whole_population() }},
            case when source = 'census' then household_population end
        ) as people
    from wide
)

select * from sized
where people is not null
