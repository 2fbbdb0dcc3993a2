{% macro census_ratio(count, census_indicator, indicator) -%}
    case
        when ({{ indicator }}) is null then null
        when ({{ census_indicator }}) = 0 then cast({{ count }} as {{ popest.type_double() }})
        else cast({{ count }} as {{ popest.type_double() }}) * ({{ indicator }}) / ({{ census_indicator }})
    end
{%- endmacro %}
