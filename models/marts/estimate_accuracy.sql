{{ config(enabled=popest.has_input()) }}

with classed as (
    select
        errors.study_id, errors.method, errors.measure,
        coalesce(errors.level, 'depth ' || {{ popest.as_text('areas.depth') }}) as level,
        errors.postcensal, errors.census, errors.error, errors.percent_error,
        case
            when errors.census < 1000 then '1: under 1,000'
            when errors.census < 10000 then '2: 1,000 to 9,999'
            when errors.census < 100000 then '3: 10,000 to 99,999'
            when errors.census < 1000000 then '4: 100,000 to 999,999'
            else '5: 1,000,000 or more'
        end as size_class,
        case
            when errors.census < errors.opening_census then '1: decline'
            when errors.census * 100 < errors.opening_census * 110 or errors.census = 0
                then '2: 0 to under 10%'
            when errors.census * 100 < errors.opening_census * 125 then '3: 10 to under 25%'
            else '4: 25% or more'
        end as growth_class
    from {{ ref('popest', 'closure_errors') }} as errors
    inner join {{ ref('int_popest__areas') }} as areas
        on errors.study_id = areas.study_id and errors.area_id = areas.area_id
),

grouped as (
    {% for size in ['size_class', "'all'"] %}{% for growth in ['growth_class', "'all'"] %}
    select
        study_id, method, measure, level, {{ size }} as size_class, {{ growth }} as growth_class,
        postcensal, census, error, percent_error
    from classed
    {{ 'union all' if not (size == "'all'" and loop.last) }}
    {% endfor %}{% endfor %}
),

shares as (
    select
        *,
        postcensal / nullif(sum(postcensal) over peers, 0)
        - census / nullif(sum(census) over peers, 0) as share_error
    from grouped
    window peers as (partition by study_id, method, measure, level, size_class, growth_class)
)

select
    study_id, method, measure, level, size_class, growth_class,
    count(*) as areas,
    avg(abs(percent_error)) as mape,
    avg(percent_error) as malpe,
    percentile_cont(0.5) within group (order by abs(percent_error)) as median_ape,
    percentile_cont(0.9) within group (order by abs(percent_error)) as p90_ape,
    100 * sum(abs(error)) / nullif(sum(census), 0) as weighted_mape,
    sqrt(avg(error * error)) as rmse,
    50 * sum(abs(share_error)) as dissimilarity,
    {{ popest.build_id() }} as build_id
from shares
group by study_id, method, measure, level, size_class, growth_class
