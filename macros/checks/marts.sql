{# The marts that together make one build's results. input_issues is not among them: a refused input replaces it. #}
{% macro result_marts() %}
    {{ return([
        'dim_studies', 'dim_areas', 'population_estimates', 'whole_place_estimates', 'population_by_characteristic',
        'population_by_race', 'estimate_steps', 'closure_errors', 'estimate_accuracy', 'published_comparison',
        'published_cell_comparison', 'raking_log', 'input_usage', 'estimate_ranges', 'linked_estimates',
        'components_of_change', 'yearly_estimates', 'counted_items', 'estimate_review', 'input_files',
    ]) }}
{% endmacro %}

{% macro is_mart(node) %}
    {{ return('_popest__' not in node.name) }}
{% endmacro %}

{# A group's ancestors side by side, as the ids and names of depths 0 to 4. `depth` is SQL, and `areas` has area_id and area_name. #}
{% macro by_depth(depth, areas) -%}
    {% for level in range(5) -%}
    max(case when {{ depth }} = {{ level }} then {{ areas }}.area_id end) as depth_{{ level }}_id,
    max(case when {{ depth }} = {{ level }} then {{ areas }}.area_name end) as depth_{{ level }}_name{{ ',' if not loop.last }}
    {% endfor %}
{%- endmacro %}

{# Whether a date of a study is a census day. The query must have the gate as `studies`. #}
{% macro date_kind(day) -%}
    case
        when {{ day }} in (studies.opening_census, studies.closing_census) then 'census'
        when studies.keeps_us_censuses and {{ popest.is_us_census_day(day) }} then 'census'
        else 'estimate'
    end
{%- endmacro %}

{% macro is_us_census_day(day) -%}
    (extract(year from {{ day }}) % 10 = 0 and extract(month from {{ day }}) = 4 and extract(day from {{ day }}) = 1)
{%- endmacro %}

{% macro started_at() -%}
    cast('{{ run_started_at.strftime("%Y-%m-%d %H:%M:%S") }}' as timestamp)
{%- endmacro %}

{% macro build_id() -%}
    cast('{{ invocation_id }}' as {{ dbt.type_string() }})
{%- endmacro %}

{# A mart that no method of this run fills: the columns of its contract, and no rows. It waits for the gate like any other. #}
{% macro empty_mart(gate) %}
    select
        {% for column in model.columns.values() -%}
        cast(null as {{ popest.type_of(column.data_type) }}) as {{ column.name }}{{ ',' if not loop.last }}
        {% endfor %}
    from {{ gate }}
    where false
{% endmacro %}
