{# The share of the days from `first_day` to `last_day` that falls after `after` and no later than `until`. #}
{% macro share_of_days(first_day, last_day, after, until) -%}
    (cast(greatest({{ popest.days_between(
        'greatest(' ~ first_day ~ ' - 1, ' ~ after ~ ')', 'least(' ~ last_day ~ ', ' ~ until ~ ')') }}, 0) as double)
    / ({{ popest.days_between(first_day, last_day) }} + 1))
{%- endmacro %}

{#
    Housing units gained and lost since the opening census, for each row of `dates` (study_id, area_id,
    estimate_date). Permits count when they fall due, except in periods for which the area reports completions.
#}
{% macro housing_change(studies, dates) %}
    {%- set lag = "case when changes.kind != 'permit' then 0 when changes.structure = 'single_family' then studies.single_family_lag"
        ~ " when changes.structure = 'two_to_four' then studies.two_to_four_lag"
        ~ " when changes.structure = 'five_plus' then studies.five_plus_lag else studies.mobile_home_lag end" -%}
    with changes as (
        select
            changes.study_id, changes.area_id, changes.kind, changes.period_start, studies.start_date,
            {{ popest.add_months('coalesce(changes.period_start, changes.change_date)', lag) }} as first_day,
            {{ popest.add_months('changes.change_date', lag) }} as last_day,
            changes.units * case
                when changes.kind != 'permit' then 1
                when changes.structure = 'mobile_home' then studies.mobile_home_share
                else studies.built_share
            end as units,
            make_date(year(changes.change_date - 1) + cast(month(changes.change_date - 1) > 6 as int), 7, 1) as year_end
        from {{ ref('int_popest__housing_changes') }} as changes
        inner join {{ studies }} as studies on changes.study_id = studies.study_id
        where changes.kind = 'completion' or studies.housing_source = 'all'
    ),

    -- Completions with no period_start stand for the estimate year, July 2 to July 1, in which they are dated.
    reports as (
        select distinct
            study_id, area_id,
            coalesce(period_start - 1, {{ popest.add_months('year_end', -12) }}) as reported_after,
            case when period_start is null then year_end else last_day end as reported_until
        from changes
        where kind = 'completion'
    ),

    -- Each period is cut to begin where earlier ones end, so that no day is covered twice.
    periods as (
        select
            study_id, area_id, reported_until,
            greatest(reported_after, max(reported_until) over (
                partition by study_id, area_id order by reported_after, reported_until
                rows between unbounded preceding and 1 preceding
            )) as reported_after
        from reports
    ),

    counted as (
        select
            changes.study_id, changes.area_id, dates.estimate_date, changes.kind,
            changes.units * {{ popest.share_of_days('first_day', 'last_day', 'changes.start_date', 'dates.estimate_date') }} as units
        from changes
        inner join {{ dates }} as dates on changes.study_id = dates.study_id and changes.area_id = dates.area_id
        union all
        select
            changes.study_id, changes.area_id, dates.estimate_date, changes.kind,
            -changes.units * {{ popest.share_of_days(
                'first_day', 'last_day', 'greatest(changes.start_date, reported_after)',
                'least(dates.estimate_date, reported_until)') }} as units
        from changes
        inner join {{ dates }} as dates on changes.study_id = dates.study_id and changes.area_id = dates.area_id
        inner join periods on changes.study_id = periods.study_id and changes.area_id = periods.area_id
        where changes.kind = 'permit'
    )

    select
        dates.study_id, dates.area_id, dates.estimate_date,
        coalesce(sum(case when counted.kind = 'demolition' then -counted.units else counted.units end), 0) as net_units
    from {{ dates }} as dates
    left join counted on {{ popest.same(['study_id', 'area_id', 'estimate_date'], 'dates', 'counted') }}
    group by dates.study_id, dates.area_id, dates.estimate_date
{% endmacro %}
