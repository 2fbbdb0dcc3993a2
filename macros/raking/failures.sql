{#
    Deals with the rows that `query` finds in a two-way `job`. By default it stops the build, and prints the first
    of them by the columns `shown`. Under on_failure='list' it records them instead, and takes their tables out of
    the job, so that the others go on. The query must have the job's `by` columns. Returns whether it found any.
#}
{% macro refuse_tables(job, query, shown, check, problem, remedy) %}
    {% if popest.scalar('select count(*) from (' ~ query ~ ') as refused') == 0 %}
        {{ return(false) }}
    {% endif %}
    {% set described %}
        concat_ws(', '{% for name in shown %}, '{{ name }} = ' || {{ popest.shown_value(name, job) }}{% endfor %})
    {% endset %}
    {% if job.on_failure == 'stop' %}
        {% set rows = run_query('select ' ~ described ~ ' from (' ~ query ~ ') as refused order by ' ~ shown | join(', ') ~ ' limit 10') %}
        {% do exceptions.raise_compiler_error(problem ~ '\n  ' ~ rows | map('first') | join('\n  ') ~ '\n' ~ remedy) %}
    {% endif %}

    {% set turn = job.failures | length %}
    {% set failures = popest.work_table('failures_' ~ turn, 'select ' ~ popest.listed(job.by) ~ "concat_ws(chr(31), '" ~ check ~ "', '"
        ~ problem ~ " ' || " ~ described ~ " || '.', '" ~ remedy ~ "') as failure from (" ~ query ~ ') as refused') %}
    {% do job.failures.append(failures) %}
    {% for part in ['rows', 'columns'] %}
        {% do job.update({part: popest.work_table(part ~ '_left_' ~ turn, 'select * from ' ~ job[part] ~ ' as kept where not exists ('
            ~ 'select 1 from ' ~ failures ~ ' as failed where ' ~ popest.same(job.by, 'kept', 'failed', nullable=true) ~ ')')}) %}
    {% endfor %}
    {% do job.update({'cells': popest.cells_left(job, job.cells)}) %}
    {{ return(true) }}
{% endmacro %}

{# What refuse_tables has recorded, as the job's `by` columns and failure. #}
{% macro failed_tables(job) %}
    select {{ popest.listed(job.by) }}cast(null as {{ dbt.type_string() }}) as failure from {{ job.rows }}
    where false
    {% for failures in job.failures %}
    union all
    select {{ popest.listed(job.by) }}failure from {{ failures }}
    {% endfor %}
{% endmacro %}

{# A column of a refused row as text. popest's own jobs name an area, and group the digits of a total. #}
{% macro shown_value(name, job) -%}
    {%- if job.on_failure == 'list' and model.package_name == 'popest' and name in ('area_id', 'target', 'row_total', 'column_total') -%}
        {{ popest.sentence('{' ~ ('' if name == 'area_id' else '#') ~ name ~ '}', is_prose=true) }}
    {%- else -%}
        {{ popest.shown(name) }}
    {%- endif -%}
{%- endmacro %}

{# The cells, or rows, of the tables that have not failed. #}
{% macro cells_left(job, relation) -%}
    {%- if job.failures -%}
        (select * from {{ relation }} as every_table where row_key in (select row_key from {{ job.rows }}))
    {%- else -%}
        {{ relation }}
    {%- endif -%}
{%- endmacro %}
