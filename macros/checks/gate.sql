{# Stops the build if there are errors or open questions, and otherwise prints the findings. #}
{% macro gate(issues) %}
    {% if popest.is_building() %}
        {% do popest.refuse_open_issues(issues) %}
        {% do popest.refuse_mixed_builds() %}
        {% do log((['No open question.'] + popest.finding_lines(issues)) | join('\n'), info=true) %}
    {% endif %}
    {{ return('') }}
{% endmacro %}

{# The marts' pre-hook. A selection can leave the gate out, and a mart must then ask whether it would still pass. #}
{% macro require_gate() %}
    {% set is_behind_gate = model.name not in ('input_issues', 'chk_popest__gate') %}
    {% if popest.is_building() and is_behind_gate and 'model.popest.chk_popest__gate' not in selected_resources %}
        {% set node = graph.nodes['model.popest.chk_popest__issues'] %}
        {% set issues = adapter.get_relation(node.database, node.schema, node.alias) %}
        {% if issues is not none %}{% do popest.refuse_open_issues(issues) %}{% endif %}
        {% do popest.refuse_mixed_builds() %}
    {% endif %}
    {{ return('') }}
{% endmacro %}

{% macro refuse_open_issues(issues) %}
    {% set lines = popest.error_lines(issues) + popest.question_lines(issues) %}
    {% if lines %}
        {% set again = '`popest build` again.' if var.has_var('popest_stored_tables') else '`dbt build`. `dbt retry` would not read it anew.' %}
        {% do exceptions.raise_compiler_error((
            ['popest refused the input, and no estimate was changed. Every issue is in the mart input_issues.'] + lines
            + popest.finding_lines(issues) + ['Mend the input, then run ' ~ again]) | join('\n')) %}
    {% endif %}
{% endmacro %}
