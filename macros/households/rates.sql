{#
    One of the two rates on each of the `days`, which have study_id, area_id, rate_date, and the anchor_date and anchor_value
    that it starts from. Between the rows of `given` it lies on a straight line, and after the last it is held. A place
    with no rows moves in proportion to the nearest area above it that has some, which is its lender_id.
#}
{% macro rate_on_days(rate, days, given, census, ancestors) %}
    with later_rows as (
        select study_id, area_id, rate_date, {{ rate }} as value from {{ given }}
        where rate_date > census_date and {{ rate }} is not null
    ),

    spans as (
        select
            *,
            coalesce(lead(rate_date) over history, date '9999-12-31') as next_date,
            lead(value) over history as next_value
        from (
            select * from later_rows
            union all
            select study_id, area_id, census_date, {{ rate }} from {{ census }}
        ) as points
        window history as (partition by study_id, area_id order by rate_date)
    ),

    lenders as (
        select lineage.study_id, lineage.area_id, {{ popest.min_by('lineage.ancestor_id', 'lineage.distance') }} as lender_id
        from {{ ancestors }} as lineage
        inner join (select distinct study_id, area_id from later_rows) as rated
            on lineage.study_id = rated.study_id and lineage.ancestor_id = rated.area_id
        group by lineage.study_id, lineage.area_id
    )

    select
        days.*, lenders.lender_id,
        case
            when lenders.lender_id is null then days.anchor_value
            when lenders.lender_id != days.area_id
                then days.anchor_value * coalesce(
                    {{ popest.on_span('on_day', 'days.rate_date') }} / nullif({{ popest.on_span('on_anchor', 'days.anchor_date') }}, 0), 1
                )
            when on_day.rate_date > days.anchor_date then {{ popest.on_span('on_day', 'days.rate_date') }}
            else {{ popest.on_span('on_day', 'days.rate_date', opening=['days.anchor_date', 'days.anchor_value']) }}
        end as value
    from {{ days }} as days
    left join lenders on days.study_id = lenders.study_id and days.area_id = lenders.area_id
    {% for alias, day in [('on_day', 'days.rate_date'), ('on_anchor', 'days.anchor_date')] %}
    left join spans as {{ alias }}
        on lenders.study_id = {{ alias }}.study_id and lenders.lender_id = {{ alias }}.area_id
            and {{ day }} >= {{ alias }}.rate_date and {{ day }} < {{ alias }}.next_date
    {% endfor %}
{% endmacro %}

{% macro on_span(span, day, opening=none) -%}
    {%- set first_day, first_value = opening or [span ~ '.rate_date', span ~ '.value'] -%}
    coalesce(
        {{ popest.interpolate(first_value, span ~ '.next_value', popest.elapsed_share(day, first_day, span ~ '.next_date')) }},
        {{ first_value }}
    )
{%- endmacro %}
