{{ config(enabled=popest.reads('housing')) }}
{% set smallest = popest.number_setting('warn_minimum_difference', 50) %}
{% set far = popest.number_setting('warn_closure_error_percent', 10) %}

with studies as (
    select * from {{ ref('int_popest__studies') }}
    where takes_stock
),

figures as (
    select * from {{ ref('int_popest__stock_figures') }}
),

steps as (
    select
        *,
        lead(value) over series as later_value,
        abs(value - lag(value) over series) * 365
        / {{ popest.days_between('lag(figure_date) over series', 'figure_date') }} as yearly_change
    from figures
    where measure = 'housing_units'
    window series as (partition by study_id, area_id order by figure_date)
),

stocks as (
    select
        study_id, area_id, min(figure_date) as first_date, max(figure_date) as last_date,
        {{ popest.min_by('value', 'figure_date') }} as first_units,
        max(yearly_change) as most_change
    from steps
    group by study_id, area_id
),

reaches as (
    select study_id, area_id, max(last_day) as reach from {{ ref('int_popest__stock_flows') }}
    where measure = 'housing_units'
    group by study_id, area_id
),

leaves as (
    select
        studies.study_id, areas.area_id, studies.start_date, studies.end_date,
        counts.unadjusted as counted, stocks.first_date, stocks.last_date, stocks.first_units,
        stocks.most_change, coalesce(reaches.reach, studies.start_date) as reach,
        count(stocks.area_id) over (partition by studies.study_id) > 0 as has_stock
    from studies
    inner join {{ ref('int_popest__areas') }} as areas on studies.study_id = areas.study_id
    inner join {{ ref('int_popest__census') }} as counts
        on areas.study_id = counts.study_id and areas.area_id = counts.area_id
            and studies.start_date = counts.census_date
    left join stocks on areas.study_id = stocks.study_id and areas.area_id = stocks.area_id
    left join reaches on areas.study_id = reaches.study_id and areas.area_id = reaches.area_id
    where areas.is_leaf and counts.measure = 'housing_units'
)

select distinct {{ popest.issue(
    severity='error', check='missing_housing', table='postcensal_estimates', area=none,
    kind='gap', cause='whole_study',
    problem='housing_source is stock, but no leaf of the study has housing_units since the census.',
    remedy='Add them to postcensal_estimates, or put the hu-est file of the Census Bureau in the '
        'folder. An export of popest is not taken for a stock.'
) }}
from leaves
where not has_stock
union all
select {{ popest.issue(
    severity='error', check='missing_housing', table='postcensal_estimates', date='end_date',
    kind='gap',
    problem="{area_id} has no housing_units after {coalesce(last_date, start_date)}, so its stock "
        "does not reach {end_date}.",
    remedy='Add a later figure, or end the study earlier. A stock is carried on for up to a year.'
) }}
from leaves
where has_stock and reach < end_date and (counted > 0 or last_date is not null)
union all
select {{ popest.issue(
    severity='question', check='figures_disagree', table='postcensal_estimates', date='first_date',
    kind='mismatch', cause='opening_count_differs',
    problem='The stock of {area_id} begins at {#first_units} on {first_date}, and the census '
        'counted {#counted} units. All the difference is taken for change.',
    remedy='If the stock counts something else, such as addresses, give it for the census day too.'
) }}
from leaves
-- It is far from the count, or further than thrice the stock's fastest year would take it.
where first_date > start_date and counted > 0 and (
        abs(first_units - counted) > greatest({{ smallest }}, counted * {{ far }} / 100)
        or {{ popest.is_miss('counted', 'first_units') }} and abs(first_units - counted)
        > 3 * most_change
        * greatest({{ popest.days_between('start_date', 'first_date') }} / 365e0, 1)
    )
union all
select {{ popest.issue(
    severity='question', check='figures_disagree', table='postcensal_estimates', date='given_date',
    located=true, kind='mismatch', cause='stock_rebased',
    problem='The stock of {area_id} goes from {#given_value} to {#later_value} across the census, '
        'which counted {#unadjusted}. Most of that is taken for change since.',
    remedy='If the stock was started anew from the count, give the count for the census day.'
) }}
from steps
where given_date < figure_date and {{ popest.is_miss('unadjusted', 'value') }}
    and abs(later_value - unadjusted) < abs(later_value - value)
    and (value - unadjusted) * (later_value - value) < 0
