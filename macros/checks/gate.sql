{# Prints the open warnings, and stops the build if there are errors. #}
{% macro gate(issues) %}
    {% if popest.is_building() %}
        {% set warnings = popest.first_issues(issues, 'warning', each=2) %}
        {% if warnings %}{% do log(popest.summarize_warnings(warnings, each=2), info=true) %}{% endif %}
        {% do popest.refuse_errors(issues) %}
        {% do popest.refuse_mixed_builds() %}
        {% if not warnings %}{% do log('0 warnings to review.', info=true) %}{% endif %}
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
    {% set errors = popest.describe_issues(popest.first_issues(issues, 'error', each=10), each=10) %}
    {% if errors %}
        {% set again = '`popest build` again.' if var.has_var('popest_stored_tables') else '`dbt build`. `dbt retry` would not read it anew.' %}
        {% do exceptions.raise_compiler_error(
            'popest refused the input, and no estimate was changed. Every issue is in the mart input_issues.\n' ~ errors
            ~ '\nMend the input, then run ' ~ again) %}
    {% endif %}
{% endmacro %}
