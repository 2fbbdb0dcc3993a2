{#
    Whether a fault in a row of `table` can touch a study. The survey's files cover many states, and others' rows cannot. Nor
    can a count or an estimate from before every study, other than a stock of the year before.
#}
{% macro can_touch_a_study(table) -%}
    {%- set dates = ['estimate_date', 'census_date'] | select('in', popest.input_tables()[table].key) | list -%}
    {%- if table == 'building_permits' -%}
    (not coalesce({{ popest.matches('state_code', '[0-9]{2}') }}, false)
        or state_code in (select offices.state_code from {{ ref('int_popest__permit_offices') }} as offices))
    {%- elif dates and table != 'census_adjustments' -%}
    coalesce({{ dates[0] }} >= (
        select min(studies.start_date - case when studies.housing_source = 'stock' and {{ table == 'postcensal_estimates' }} then 366 else 0 end)
        from {{ ref('stg_popest__studies') }} as studies
    ), true)
    {%- else -%}
    true
    {%- endif -%}
{%- endmacro %}
