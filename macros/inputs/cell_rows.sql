{# The staged rows that are broken down by characteristic, from every table that a method calculates from. #}
{% macro cell_rows(sources=['census', 'postcensal', 'control', 'indicator']) %}
    {% for source in sources %}
    select
        '{{ source }}' as source, study_id, source_decade, area_id, source_file, source_line,
        {% if source == 'indicator' -%}
        indicator_date as slice_date, indicator, sex, age, cast(null as string) as race, cast(null as string) as origin,
        cast(null as string) as residence, value as population
    from {{ ref('stg_popest__indicators') }}
    where sex is not null or age is not null
        {%- else -%}
        {{ 'census_date' if source == 'census' else 'estimate_date' }} as slice_date, '' as indicator,
        {{ popest.listed(popest.characteristics()) }}population
    from {{ ref('stg_popest__' ~ source ~ '_characteristics') }}
        {%- endif %}
    {{ 'union all' if not loop.last }}
    {% endfor %}
{% endmacro %}

{# The join from cell_rows() to the slices that use them. #}
{% macro in_slice(rows, slices) -%}
    {{ popest.same(['source', 'slice_date', 'indicator'], rows, slices) }}
    and {{ rows }}.area_id = {{ slices }}.supplied_area_id
    and {{ rows }}.study_id is not distinct from {{ slices }}.supplied_study_id
    and {{ rows }}.source_decade is not distinct from {{ slices }}.source_decade
{%- endmacro %}

{#
    The finest age grouping common to several inputs. `ages` holds `by`, `input` and each age of each input; the
    result gives every such age the lowest age of its common group, as common_age.
#}
{% macro common_ages(ages, by, input) %}
    with seen as (
        select distinct {{ popest.listed(by + input) }}age from {{ ages }} as ages where age is not null
    ),

    inputs as (
        select {{ popest.listed(by) }}count(*) as inputs
        from (select distinct {{ (by + input) | join(', ') }} from seen) as each_input
        group by {{ by | join(', ') }}
    ),

    bounds as (
        select {{ popest.listed(by, 'seen') }}seen.age, count(*) = max(inputs.inputs) as is_common
        from seen
        inner join inputs on {{ popest.same(by, 'seen', 'inputs') }}
        group by {{ popest.listed(by, 'seen') }}seen.age
    )

    select
        {{ popest.listed(by) }}age,
        coalesce(
            max(case when is_common then age end) over (partition by {{ by | join(', ') }} order by age),
            min(age) over (partition by {{ by | join(', ') }})
        ) as common_age
    from bounds
{% endmacro %}
