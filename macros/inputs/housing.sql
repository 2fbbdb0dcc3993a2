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
