{# The months from a row of housing_changes to its units: a permit's lag, and otherwise none. #}
{% macro months_to_build(rows, studies) -%}
    case
        when {{ rows }}.kind != 'permit' then 0
        when {{ rows }}.structure = 'single_family' then {{ studies }}.single_family_lag
        when {{ rows }}.structure = 'two_to_four' then {{ studies }}.two_to_four_lag
        when {{ rows }}.structure = 'five_plus' then {{ studies }}.five_plus_lag
        else {{ studies }}.mobile_home_lag
    end
{%- endmacro %}

{# Joins rows of housing changes to int_popest__housing_periods, as `periods`. #}
{% macro same_period(rows, change_date, period_start) -%}
    {{ rows }}.study_id = periods.study_id and {{ rows }}.kind = periods.kind and {{ rows }}.{{ change_date }} = periods.change_date
    and ({{ rows }}.{{ period_start }} is not distinct from periods.period_start) and ({{ rows }}.structure is not distinct from periods.structure)
{%- endmacro %}
