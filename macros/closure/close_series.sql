{% macro close_series(series, anchors, by, closure='closure', in_years_from=none, keeps_zeros=false) %}
    {%- set window = 'over (partition by ' ~ by | join(', ') ~ ' order by census_date)' -%}
    with counted as (
        select {{ popest.listed(by, 'anchors') }}anchors.census_date, anchors.adjusted, series.postcensal
        from {{ anchors }} as anchors
        inner join {{ series }} as series
            on {{ popest.same(by, 'anchors', 'series') }} and anchors.census_date = series.estimate_date
    ),

    spans as (
        select
            {{ popest.listed(by) }}
            census_date as opening_date, adjusted as opening_count, postcensal as opening_postcensal,
            lead(census_date) {{ window }} as closing_date,
            lead(adjusted) {{ window }} as closing_count,
            lead(postcensal) {{ window }} as closing_postcensal,
            lag(census_date) {{ window }} is null as is_first
        from counted
    ),

    placed as (
        select
            series.*, spans.opening_date, spans.opening_count, spans.opening_postcensal,
            spans.closing_date, spans.closing_count, spans.closing_postcensal,
            {% if in_years_from -%}
            {%- set opening = popest.years_since(in_years_from, 'spans.opening_date') -%}
            coalesce(({{ popest.years_since(in_years_from, 'series.estimate_date') }} - {{ opening }})
            / nullif({{ popest.years_since(in_years_from, 'spans.closing_date') }} - {{ opening }}, 0), 0)
            {%- else -%}
            coalesce({{ popest.elapsed_share('series.estimate_date', 'spans.opening_date', 'spans.closing_date') }}, 0)
            {%- endif %} as share
        from {{ series }} as series
        inner join spans on {{ popest.same(by, 'series', 'spans') }}
        where series.estimate_date > spans.opening_date and series.estimate_date <= spans.closing_date
            or series.estimate_date = spans.opening_date and spans.is_first
    )

    {% set terms = {
        'q': 'postcensal', 'f': 'share', 'p0': 'opening_count', 'q0': 'opening_postcensal', 'p1': 'closing_count', 'q1': 'closing_postcensal',
    } %}
    {% set value, rule = popest.close(closure, **terms), popest.closure_rule(closure, **terms) %}
    {% if keeps_zeros %}
        {% set stays = 'case when postcensal = 0 and ' ~ rule ~ " not in ('census count', " ~ closure ~ ')' %}
        {% set value, rule = stays ~ ' then 0 else ' ~ value ~ ' end', stays ~ ' then ' ~ closure ~ ' else ' ~ rule ~ ' end' %}
    {% endif %}
    select *, {{ value }} as value, {{ rule }} as rule
    from placed
{% endmacro %}
