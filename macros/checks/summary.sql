{# What a build prints of its issues. #}

{# The first ten of each check. Those that may follow from others come last. #}
{% macro error_lines(issues) %}
    {% set lines = [] %}
    {% for row in popest.open_issues(issues, 'error', order="case when issue_kind = 'gap' then 1 else 0 end, check_name, place", most=10) %}
        {% do lines.append(popest.issue_line(row)) %}
        {% if row.place == 10 and row.alike > 10 %}{% do lines.append('[{}] and {:,} more'.format(row.check_name, row.alike - 10)) %}{% endif %}
    {% endfor %}
    {{ return(lines) }}
{% endmacro %}

{# Every one, with the row that accepts it. #}
{% macro question_lines(issues) %}
    {% set rows, lines = popest.open_issues(issues, 'question', order='people desc nulls first, check_name, place'), [] %}
    {% for row in rows %}{% do lines.extend([popest.issue_line(row), '    ' ~ row.acceptance]) %}{% endfor %}
    {{ return([
        '{:,} open question{}, the most people first. Answer each. Or accept it as it stands: paste the row beneath it into '.format(
            rows | length, 's' if rows[1:] else '') ~ 'reviewed_warnings, and end that with your reason. The columns are',
        '    ' ~ popest.acceptance_columns() | join(',') ~ ',reason',
    ] + lines if rows else []) }}
{% endmacro %}

{# A line for each kind. #}
{% macro finding_lines(issues) %}
    {% set lines = [] %}
    {% for row in popest.open_issues(issues, 'finding', order='alike desc nulls last, check_name', most=1) %}
        {% do lines.append('{:>7,} [{}] {}'.format(row.alike, row.check_name, row.problem)) %}
    {% endfor %}
    {% set rest = '' if var('popest_checks_only', false) else ', and all are in the mart input_issues' %}
    {{ return(['Findings, which stop nothing. One of each kind is shown' ~ rest ~ ':'] + lines if lines else []) }}
{% endmacro %}

{# The issues that are not reviewed, each with its `place` among those of its check and the number that are `alike`. #}
{% macro open_issues(issues, severity, order, most=none) %}
    {% set query %}
        select * from (
            select
                *,
                count(*) over (partition by check_name) as alike,
                row_number() over (
                    partition by check_name order by source_file, source_line, study_id, area_id, issue_date, problem
                ) as place
            from {{ issues }}
            where severity = '{{ severity }}' and not is_reviewed
        ) as ranked
        {{ 'where place <= ' ~ most if most }}
        order by {{ order }}
    {% endset %}
    {{ return(run_query(query).rows | list) }}
{% endmacro %}

{% macro issue_line(row) %}
    {% set where = [row.source_file or row.table_name, row.source_line and 'line ' ~ row.source_line,
        row.study_id and 'study ' ~ row.study_id, row.value and 'value "' ~ row.value[:80] ~ '"'] | select | join(', ') %}
    {{ return('[' ~ row.check_name ~ '] ' ~ where ~ ': ' ~ row.problem ~ ' ' ~ row.remedy) }}
{% endmacro %}

{# The columns by which a row of reviewed_warnings names an issue. #}
{% macro acceptance_columns() %}{{ return(['study_id'] + popest.input_tables().reviewed_warnings.key) }}{% endmacro %}

{# A value as a cell of a CSV file. #}
{% macro csv_cell(value) -%}
    {%- set text = popest.as_text(value) -%}
    case
        when position(',' in {{ text }}) + position('"' in {{ text }}) + position(chr(10) in {{ text }}) > 0
            then '"' || replace({{ text }}, '"', '""') || '"'
        else coalesce({{ text }}, '')
    end
{%- endmacro %}
