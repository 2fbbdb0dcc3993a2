{# A series from a housing stock and one census's persons per dwelling. Null, with the reason, where there is none. #}
{% macro housing_unit_series(relation, stock, side) %}
    with stocks as (
        select
            *,
            {{ stock }} as stock,
            case
                when {{ side }}_housing = 0 then 'no housing at the {{ side }} census'
                when min({{ stock }}) over (partition by study_id, area_id) < -1e-9 then 'the stock would be negative'
            end as obstacle
        from {{ relation }}
    )

    select
        *,
        case when obstacle is null then greatest(stock, 0) * {{ side }}_count / nullif({{ side }}_housing, 0) end as postcensal
    from stocks
{% endmacro %}

{# Closes such a series to both censuses. One that could not be made is replaced by the straight line. #}
{% macro close_housing_unit_series(relation) %}
    with anchored as (
        select
            *,
            max(case when share = 0 then postcensal end) over (partition by study_id, area_id) as opening_postcensal,
            max(case when share = 1 then postcensal end) over (partition by study_id, area_id) as closing_postcensal
        from {{ relation }}
    ),

    closed as (
        select *, {{ popest.closed_columns("case when obstacle is null then closure else 'straight_line' end") }}
        from anchored
    )

    select
        study_id, area_id, estimate_date, share, value,
        case when rule = 'straight_line' and obstacle is not null then 'straight_line: ' || obstacle else rule end as rule
    from closed
{% endmacro %}
