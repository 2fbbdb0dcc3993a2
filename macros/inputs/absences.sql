{# Joins `rows`, which have study_id and code, to the row of int_popest__absences that has this day. #}
{% macro is_absent(rows, day) -%}
    {{ rows }}.study_id = absences.study_id and {{ rows }}.code = absences.code
    and {{ day }} >= absences.from_date and {{ day }} < absences.until_date
{%- endmacro %}
