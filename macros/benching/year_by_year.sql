{#
    Runs a query that makes each year from the one before. A year starts from the last one's figures under all their
    controls, which tie every county to the others; and Spark allows no sum inside a recursive query. So each year
    but the last is worked into a table here, and the query then makes all the years at once from those.

    The calling block is given a query of study_id, area_id, year_number, previous_households and previous_county_total.
    `openings` has the same for year 1, and for any other that does not start from the year before; `dates` has each
    year_number. The block returns
    study_id, area_id, county_id, year_number, estimate_date, household_population, group_quarters_population, and the
    county's household `control`, if it has one. The other three arguments are the shared models of those names, which
    benching reads.
#}
{% macro year_by_year(openings, dates, supplied_controls, ancestors, studies) %}
    {% set columns = 'study_id, area_id, year_number, previous_households, previous_county_total' %}
    {% set known = ['select ' ~ columns ~ ' from ' ~ openings ~ ' where year_number = 1'] %}
    {#- A unit test's tables exist only inside its one query, so it makes the first year alone. #}
    {% set years = 0 if model.resource_type == 'unit_test' else popest.scalar(
        'select max(year_number) from ' ~ dates ~ ' where study_id in (select study_id from ' ~ openings ~ ')') %}
    {% for year in range(1, years | int) %}
        {% set made = popest.work_table('year', caller(known | last)) %}
        {% set controlled = popest.controlled_year(made=made, controls=supplied_controls, ancestors=ancestors, studies=studies) %}
        {% set given = ' from ' ~ openings ~ ' where year_number = ' ~ (year + 1) %}
        {% set start = 'select ' ~ columns ~ ' from (' ~ controlled ~ ') as controlled where study_id not in (select study_id' ~ given ~ ')'
            ~ ' union all select ' ~ columns ~ given %}
        {% do known.append('select ' ~ columns ~ ' from ' ~ popest.work_table('year_' ~ year, start)) %}
    {% endfor %}
    {{ caller(known | join(' union all ')) }}
{% endmacro %}

{# One year's places under their controls. Without any of the user's, they are only scaled to the county's. #}
{% macro controlled_year(made, controls, ancestors, studies) %}
    {% set is_controlled = popest.scalar('select count(*) from ' ~ controls ~ ' as controls inner join ' ~ made ~ ' as made on '
        ~ popest.same(['study_id', 'estimate_date'], 'controls', 'made') ~ ' where controls.is_applied') %}
    with figures as (
        {% if is_controlled %}
        select
            made.study_id, made.area_id, made.county_id, made.year_number,
            sum(case when benched.measure = 'household_population' then benched.value end) as households,
            sum(case when benched.measure = 'population' then benched.value end) as population
        from {{ made }} as made
        inner join {{ popest.bench_results(results=popest.year_as_results(made), supplied_controls=controls, ancestors=ancestors, studies=studies) }} as benched
            on {{ popest.same(['study_id', 'area_id', 'estimate_date'], 'made', 'benched') }}
        group by made.study_id, made.area_id, made.county_id, made.year_number
        {% else %}
        select *, households + group_quarters_population as population
        from (
            select
                *,
                case
                    when control is null then household_population
                    else {{ popest.scale_to('household_population', 'control', by=['study_id', 'county_id']) }}
                end as households
            from {{ made }}
        ) as scaled
        {% endif %}
    )

    select
        study_id, area_id, year_number + 1 as year_number, households as previous_households,
        sum(population) over (partition by study_id, county_id) as previous_county_total
    from figures
{% endmacro %}

{% macro year_as_results(made) %}
    select *, '' as rule, cast(null as bigint) as whole
    from (
        {% for measure in ['household_population', 'group_quarters_population'] %}
        select study_id, area_id, estimate_date, '{{ measure }}' as measure, {{ measure }} as value, 'estimate' as role
        from {{ made }}
        union all
        {% endfor %}
        select study_id, county_id, estimate_date, 'household_population', max(control), 'control'
        from {{ made }}
        where control is not null
        group by study_id, county_id, estimate_date
    ) as results
{% endmacro %}
