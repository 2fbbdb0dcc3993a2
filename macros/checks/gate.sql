{# Prints the open issues of one severity, a few of each kind, and returns the text; '' if there are none. #}
{% macro describe_issues(issues, severity, each=10) %}
    {% set query %}
        select * from (
            select
                *,
                count(*) over (partition by check_name) as alike,
                row_number() over (partition by check_name order by source_file, source_line, study_id, area_id, issue_date,
                    problem) as place,
                case when check_name like 'missing%' or check_name = 'series_gap' then 1 else 0 end as may_follow
            from {{ issues }}
            where severity = '{{ severity }}' and not is_reviewed
        ) as ranked
        where place <= {{ each }}
        order by may_follow, check_name, place
    {% endset %}
    {% set lines = [] %}
    {% for row in run_query(query) %}
        {% set where = [row.source_file or row.table_name, row.source_line and 'line ' ~ row.source_line,
            row.study_id and 'study ' ~ row.study_id, row.value and 'value "' ~ row.value[:80] ~ '"'] | select | join(', ') %}
        {% do lines.append('[' ~ row.check_name ~ '] ' ~ where ~ ': ' ~ row.problem ~ ' ' ~ row.remedy) %}
        {% if row.place == each and row.alike > each %}
            {% do lines.append('[' ~ row.check_name ~ '] and ' ~ (row.alike - each) ~ ' more') %}
        {% endif %}
    {% endfor %}
    {{ return(lines | join('\n')) }}
{% endmacro %}

{# Stops the build if there are errors. With `show_warnings`, prints the warnings when there are none. #}
{% macro gate(issues, show_warnings=false) %}
    {% if popest.is_building() %}
        {% set errors = popest.describe_issues(issues, 'error') %}
        {% set warnings = popest.describe_issues(issues, 'warning', 3) if errors or show_warnings else '' %}
        {% if warnings %}
            {% do log('popest warnings (all are in ' ~ issues.schema ~ '.' ~ issues.identifier ~ '):\n' ~ warnings, info=true) %}
        {% endif %}
        {% if errors %}
            {% do exceptions.raise_compiler_error(
                'popest refused the input, and no estimate was changed. Every issue is in '
                ~ issues.schema ~ '.' ~ issues.identifier ~ '.\n' ~ errors) %}
        {% endif %}
    {% endif %}
{% endmacro %}

{# Adds the issues that show only in the results to input_issues, which is built before there are any. #}
{% macro append_issues(issues, additions) %}
    {% if popest.is_building() %}
        {% set fresh = popest.work_table('fresh', 'select * from ' ~ additions ~ ' except select * from ' ~ issues) %}
        {% do run_query('insert into ' ~ issues ~ ' select * from ' ~ fresh) %}
        {% do popest.drop_work_tables() %}
    {% endif %}
{% endmacro %}
