{# Rounding decides on whole millionths, so the last bits of a float, which vary by engine and thread, break no tie. #}
{% macro millionths(value) -%}
    cast(floor(({{ value }}) * 1e6 + 5e-1) as bigint)
{%- endmacro %}

{% macro whole_part(millionths) -%}
    cast(floor(({{ millionths }}) / 1e6) as bigint)
{%- endmacro %}

{% macro round_half_up(value) -%}
    {{ popest.whole_part(popest.millionths(value) ~ ' + 500000') }}
{%- endmacro %}

{% macro largest_remainder(relation, value, total, tie_break, by=[]) %}
    {%- set within = popest.partitioned_by(by) -%}
    with quotas as (
        select
            *,
            {{ popest.round_half_up(total) }} as rounding_total,
            {% set quota -%}
                case
                    when abs(sum({{ value }}) over ({{ within }}) - {{ popest.round_half_up(total) }}) < 0.999 then {{ value }}
                    else {{ popest.scale_to(value, popest.round_half_up(total), by) }}
                end
            {%- endset -%}
            {{ popest.millionths(quota) }} as rounding_quota
        from {{ relation }} as unrounded
    )

    select
        *,
        {{ popest.whole_part('rounding_quota') }} + case
            when row_number() over ({{ within }} order by rounding_quota % 1000000 desc nulls last, {{ tie_break | join(' nulls first, ') }} nulls first)
                <= rounding_total - sum({{ popest.whole_part('rounding_quota') }}) over ({{ within }}) then 1
            else 0
        end as rounded
    from quotas
{% endmacro %}
