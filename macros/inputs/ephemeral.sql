{#
    Staging asks for an input's columns while it is compiled, and an ephemeral model is then no relation yet. So each input that
    a variable names has an empty copy, in models/staging/shapes, which is asked instead.
#}
{% macro is_ephemeral(relation) %}
    {{ return('__dbt__cte__' in relation | string) }}
{% endmacro %}

{% macro input_shape(table) %}
    {%- set relation = var('popest_' ~ table, none) -%}
    -- depends_on: {{ ref('stg_popest__input_files') }}
    select {{ '* from ' ~ relation if popest.is_ephemeral(relation) else '1 as unused' }} limit 0
{% endmacro %}
