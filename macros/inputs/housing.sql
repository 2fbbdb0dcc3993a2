{# The last day of a run of days, once the run is moved on by some months. A month's end stays a month's end. #}
{% macro months_on(last_day, months) -%}
    ({{ popest.add_months('(' ~ last_day ~ ' + 1)', months) }} - 1)
{%- endmacro %}
