{{ config(enabled=popest.has_input()) }}

{% if popest.is_given('ledger') %}
with causes as (
    {{ popest.each_cause() }}
),

entries as (
    select * from {{ ref('int_popest__ledger') }}
),

listed as (
    select distinct study_id, area_id, estimate_date, cause from entries
),

-- A measure that the area has is 0 where a cause leaves it alone, and any other is null.
changes as (
    select
        listed.study_id, listed.area_id, listed.estimate_date, listed.cause,
        {% for measure, column in popest.ledger_measures().items() %}
        sum(case when figures.measure = '{{ measure }}' then coalesce(entries.value, 0) end)
            as {{ column }},
        {% endfor %}
        max(figures.previous_date) as previous_date
    from listed
    inner join {{ ref('int_popest__ledger_figures') }} as figures
        on listed.study_id = figures.study_id and listed.area_id = figures.area_id
            and listed.estimate_date = figures.estimate_date
    left join entries
        on listed.study_id = entries.study_id and listed.area_id = entries.area_id
            and listed.estimate_date = entries.estimate_date and listed.cause = entries.cause
            and figures.measure = entries.measure
    group by listed.study_id, listed.area_id, listed.estimate_date, listed.cause
)

select
    changes.study_id,
    studies.method,
    changes.area_id,
    areas.area_name,
    areas.level,
    changes.estimate_date,
    {{ popest.date_kind('changes.estimate_date') }} as date_kind,
    changes.previous_date,
    changes.cause,
    {% for column in popest.ledger_measures().values() %}
    changes.{{ column }},
    {% endfor %}
    changes.cause in ({{ popest.literals(popest.moving_causes()) }}) as is_move,
    causes.sort_order as cause_order,
    areas.is_leaf,
    {{ popest.build_id() }} as build_id
from changes
inner join causes on changes.cause = causes.cause
inner join {{ ref('chk_popest__gate') }} as studies on changes.study_id = studies.study_id
inner join {{ ref('int_popest__areas') }} as areas
    on changes.study_id = areas.study_id and changes.area_id = areas.area_id
{% else %}
{{ popest.empty_mart(ref('chk_popest__gate')) }}
{% endif %}
