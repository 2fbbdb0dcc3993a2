{# Unit tests compare figures to four decimals, since their expected values are worked by hand. dbt uses this in popest's own project only. #}
{% macro duckdb__get_unit_test_sql(main_sql, expected_fixture_sql, expected_column_names) %}
    {% set rounded %}
        select
            {% for column in expected_column_names -%}
            {% set text = 'cast(' ~ column ~ ' as string)' -%}
            case when typeof({{ column }}) = 'DOUBLE' then printf('%.4f', try_cast({{ text }} as double) + 0e0) else {{ text }} end
                as {{ column }}{{ ',' if not loop.last }}
            {% endfor %}
    {% endset %}
    {{ dbt.default__get_unit_test_sql(
        rounded ~ 'from (' ~ main_sql ~ '\n) as actual', rounded ~ 'from (' ~ expected_fixture_sql ~ '\n) as expected',
        expected_column_names) }}
{% endmacro %}
