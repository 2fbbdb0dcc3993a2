{#
    Staging asks for an input's columns while it is compiled, and an ephemeral model is then no relation yet.
    So stg_popest__input_shapes keeps an empty copy of each such input beside it, which is asked instead.
#}
{% macro is_ephemeral(relation) %}
    {{ return('__dbt__cte__' in relation | string) }}
{% endmacro %}

{% macro shape_of(table, shapes=none) %}
    {% set shapes = shapes or ref('stg_popest__input_shapes') %}
    {{ return(shapes.replace_path(identifier=shapes.identifier ~ '__' ~ table)) }}
{% endmacro %}

{# That model's hook. dbt has by then compiled the CTEs of the ephemeral models that it reads. #}
{% macro store_shapes() %}
    {% for table in popest.named_tables() if execute and popest.is_ephemeral(var('popest_' ~ table)) %}
        {% set shape, ctes = popest.shape_of(table, this), model.extra_ctes | map(attribute='sql') | join(', ') %}
        {% do run_query('drop table if exists ' ~ shape) %}
        {% do run_query('create table ' ~ shape ~ ' as with ' ~ ctes ~ ' select * from ' ~ var('popest_' ~ table) ~ ' limit 0') %}
        {% do run_query(popest.mark(shape, 'table')) %}
    {% endfor %}
    {{ return('') }}
{% endmacro %}
