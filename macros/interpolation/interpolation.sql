{% macro elapsed_share(day, start_date, end_date) -%}
    (cast({{ popest.days_between(start_date, day) }} as {{ popest.type_double() }}) / nullif({{ popest.days_between(start_date, end_date) }}, 0))
{%- endmacro %}

{% macro years_since(origin, day) -%}
    {%- set calendar_years = 'cast(extract(year from ' ~ day ~ ') - extract(year from ' ~ origin ~ ') as int)' -%}
    {%- set whole -%}
        ({{ calendar_years }} - case when {{ popest.add_months(origin, '12 * ' ~ calendar_years) }} > {{ day }} then 1 else 0 end)
    {%- endset -%}
    ({{ whole }} + {{ popest.elapsed_share(
        day, popest.add_months(origin, '12 * ' ~ whole), popest.add_months(origin, '12 * ' ~ whole ~ ' + 12')) }})
{%- endmacro %}

{% macro interpolate(opening, closing, share) -%}
    (({{ opening }}) * (1 - ({{ share }})) + ({{ closing }}) * ({{ share }}))
{%- endmacro %}

{#
    How to read a series at a date for which it may have no figure. `points` holds `by` and point_date, `targets`
    holds `by` and target_date. The reading is the sum of weight times figure, not below zero. A target with no
    rows cannot be read.
#}
{% macro reading_weights(points, targets, by) %}
    with spans as (
        select
            {{ popest.listed(by) }}point_date,
            lag(point_date) over (partition by {{ by | join(', ') }} order by point_date) as earlier_date,
            lead(point_date) over (partition by {{ by | join(', ') }} order by point_date) as later_date
        from {{ points }} as points
    ),

    chosen as (
        select
            {{ popest.listed(by, 'spans') }}targets.target_date, spans.point_date, spans.earlier_date,
            case
                when targets.target_date = spans.point_date then 1e0
                else {{ popest.elapsed_share('targets.target_date', 'spans.earlier_date', 'spans.point_date') }}
            end as share,
            case
                when targets.target_date = spans.point_date then 'supplied'
                when targets.target_date < spans.point_date then 'interpolated'
                else 'extrapolated'
            end as rule
        from spans
        inner join {{ targets }} as targets on {{ popest.same(by, 'spans', 'targets') }}
        where targets.target_date = spans.point_date
            or targets.target_date > spans.earlier_date and (
                targets.target_date < spans.point_date
                or spans.later_date is null and targets.target_date <= {{ popest.add_months('spans.point_date', 12) }}
            )
    )

    select {{ popest.listed(by) }}target_date, point_date, share as weight, rule from chosen
    union all
    select {{ popest.listed(by) }}target_date, earlier_date as point_date, 1 - share as weight, rule from chosen
    where rule != 'supplied'
{% endmacro %}

{# Whether a row of `moves` is in a figure for `until` and not in the count of `after`. Each has the moves of its own day. #}
{% macro moved_between(moves, after, until) -%}
    ({{ moves }}.effective_date > {{ after }} and {{ moves }}.effective_date <= {{ until }})
{%- endmacro %}

{# The share of the days from `first_day` to `last_day` that falls after `after` and no later than `until`. #}
{% macro share_of_days(first_day, last_day, after, until) -%}
    (cast(greatest({{ popest.days_between(
        'greatest(' ~ first_day ~ ' - 1, ' ~ after ~ ')', 'least(' ~ last_day ~ ', ' ~ until ~ ')') }}, 0) as {{ popest.type_double() }})
    / ({{ popest.days_between(first_day, last_day) }} + 1))
{%- endmacro %}
