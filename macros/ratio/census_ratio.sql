{% macro census_ratio(count, census_indicator, indicator) -%}
    case
        when ({{ indicator }}) is null then null
        when ({{ census_indicator }}) = 0 then cast({{ count }} as double)
        else cast({{ count }} as double) * ({{ indicator }}) / ({{ census_indicator }})
    end
{%- endmacro %}
