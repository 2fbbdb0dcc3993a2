{# Prints the open warnings, and stops the build if there are errors. #}
{% macro gate(issues) %}
    {% if popest.is_building() %}
        {% set warnings = popest.describe_issues(issues, 'warning', each=3) %}
        {% if warnings %}
            {% do log('popest warnings (all are in the mart input_issues):\n' ~ warnings, info=true) %}
        {% endif %}
        {% do popest.refuse_errors(issues) %}
        {% do popest.refuse_mixed_builds() %}
    {% endif %}
    {{ return('') }}
{% endmacro %}

{# The marts' pre-hook. A selection can leave the gate out, and a mart must then ask whether it would still pass. #}
{% macro require_gate() %}
    {% set is_behind_gate = model.name not in ('input_issues', 'chk_popest__gate') %}
    {% if popest.is_building() and is_behind_gate and 'model.popest.chk_popest__gate' not in selected_resources %}
        {% set node = graph.nodes['model.popest.chk_popest__issues'] %}
        {% set issues = adapter.get_relation(node.database, node.schema, node.alias) %}
        {% if issues is not none %}{% do popest.refuse_errors(issues) %}{% endif %}
        {% do popest.refuse_mixed_builds() %}
    {% endif %}
    {{ return('') }}
{% endmacro %}

{% macro refuse_errors(issues) %}
    {% set errors = popest.describe_issues(issues, 'error', each=10) %}
    {% if errors %}
        {% do exceptions.raise_compiler_error(
            'popest refused the input, and no estimate was changed. Every issue is in the mart input_issues.\n' ~ errors
            ~ '\nMend the input, then run the whole build again, so that it is read and checked anew.') %}
    {% endif %}
{% endmacro %}

{# The open issues of one severity, a few of each kind, as text; '' if there are none. #}
{% macro describe_issues(issues, severity, each) %}
    {% set query %}
        select * from (
            select
                *,
                count(*) over (partition by check_name) as alike,
                row_number() over (
                    partition by check_name order by source_file, source_line, study_id, area_id, issue_date, problem
                ) as place,
                case when issue_kind = 'gap' then 1 else 0 end as may_follow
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
            {% do lines.append('[' ~ row.check_name ~ '] and ' ~ '{:,}'.format(row.alike - each) ~ ' more') %}
        {% endif %}
    {% endfor %}
    {{ return(lines | join('\n')) }}
{% endmacro %}
