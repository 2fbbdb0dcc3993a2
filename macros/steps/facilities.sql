{#
    The change since the census in each area's facilities, by kind, for each row of `dates` (study_id, start_date,
    estimate_date). A facility's figure for a date is its nearest report of that calendar year, and a facility counts
    only if it has a figure at both dates.
#}
{% macro facility_change(dates) %}
    with readings as (
        {% for side, day in [('base', 'dates.start_date'), ('current', 'dates.estimate_date')] %}
        select
            reports.study_id, reports.area_id, reports.facility_id, reports.kind, dates.estimate_date, '{{ side }}' as side,
            min_by(reports.population, abs(2 * {{ popest.days_between(day, 'reports.report_date') }} + 0.5)) as population
        from {{ ref('int_popest__facility_counts') }} as reports
        inner join {{ dates }} as dates on reports.study_id = dates.study_id and year(reports.report_date) = year({{ day }})
        group by reports.study_id, reports.area_id, reports.facility_id, reports.kind, dates.estimate_date
        {{ 'union all' if loop.first }}
        {% endfor %}
    ),

    facilities as (
        select
            study_id, area_id, kind, estimate_date,
            max(case when side = 'current' then population end) - max(case when side = 'base' then population end) as change
        from readings
        group by study_id, area_id, facility_id, kind, estimate_date
    )

    select study_id, area_id, kind, estimate_date, coalesce(sum(change), 0) as change, count(*) - count(change) as left_out
    from facilities
    group by study_id, area_id, kind, estimate_date
{% endmacro %}

{# The warning for a population that facility_change() has moved. #}
{% macro facility_warning(base, change, left_out) -%}
    case
        when {{ base }} + {{ change }} < 0 then 'Its facilities lost more people than the census counted, so the figure is 0.'
        when {{ left_out }} > 0 then 'A facility with a figure at only one of the two dates is left out of the change.'
    end
{%- endmacro %}

{# Adjusted counts at the opening census, with a column for each measure. #}
{% macro census_base(studies) %}
    select
        census.study_id, census.area_id
        {%- for measure in popest.measures() %},
        {{ popest.measure_of(measure, 'census.adjusted', 'census.measure') }} as {{ measure }}
        {%- endfor %}
    from {{ ref('int_popest__census') }} as census
    inner join {{ studies }} as studies on census.study_id = studies.study_id and census.census_date = studies.start_date
    group by census.study_id, census.area_id
{% endmacro %}
