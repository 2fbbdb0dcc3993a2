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
        {% set first, last = (['A build would refuse this input.'], []) if var('popest_checks_only', false) else (
            ['popest refused the input, and no estimate was changed. Every issue is in the mart input_issues.'],
            ['Mend the input, then run ' ~ again]) %}
        {% set rest = ['The methods and their results are checked once these are settled.'] if var('popest_inputs_only', false) else [] %}
        {% do exceptions.raise_compiler_error((first + lines + popest.finding_lines(issues) + rest + last) | join('\n')) %}
    {% endif %}
{% endmacro %}

{# The command tries no method on inputs that it must refuse. It then has the issues worded, with popest_inputs_only. #}
{% macro stop_early(issues, reviews) %}
    {% if var('popest_stops_early', false) and popest.is_building() %}
        {% set open_issues %}
            select 1 from {{ issues }} as issues
            left join {{ reviews }} as reviews on {{ popest.is_reviewed_by('issues', 'reviews') }}
            where issues.severity not in ('finding', 'info') and reviews.reason is null
            limit 1
        {% endset %}
        {% if run_query(open_issues).rows %}{% do exceptions.raise_compiler_error('The inputs alone stop this run.') %}{% endif %}
    {% endif %}
    {{ return('') }}
{% endmacro %}

{% macro is_reviewed_by(issues, reviews) -%}
    {{ issues }}.severity not in ('error', 'info')
    and ({{ issues }}.check_name = {{ reviews }}.check_name or {{ issues }}.cause = {{ reviews }}.check_name)
    {%- for column in ['study_id', 'area_id', 'issue_date'] %}
    and ({{ reviews }}.{{ column }} is null or {{ issues }}.{{ column }} = {{ reviews }}.{{ column }})
    {%- endfor %}
    and ({{ reviews }}.issue_file is null or {{ issues }}.source_file = {{ reviews }}.issue_file)
    and ({{ reviews }}.issue_value is null or {{ popest.trimmed(issues ~ '.value') }} = {{ reviews }}.issue_value)
{%- endmacro %}
