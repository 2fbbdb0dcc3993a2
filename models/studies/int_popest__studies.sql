{{ config(enabled=popest.has_input()) }}

with methods as (
    {{ popest.declared_methods() }}
),

studies as (
    select * from {{ ref('stg_popest__studies') }}
    where study_id is not null and method is not null and area_id is not null
        and start_date < end_date
),

-- A user's study of a decade replaces the one that its agency files imply, and inherits that
-- one's closure.
ranked as (
    select
        studies.*,
        implied.closure as implied_closure,
        row_number() over (
            partition by studies.study_id order by studies.source_decade nulls first
        ) as place
    from studies
    left join studies as implied
        on year(studies.start_date) = implied.source_decade and studies.method = implied.method
    where studies.source_decade is null or not exists (
            select 1 from studies as own
            where own.source_decade is null and year(own.start_date) = studies.source_decade
        )
),

chosen as (
    select
        study_id, method, area_id, start_date, end_date, closure, implied_closure,
        previous_study_id, ranges_from, source_file, source_line,
        {{ popest.settings_with_defaults() }}
    from ranked
    where place = 1
)

select
    methods.*,
    chosen.study_id,
    chosen.area_id,
    chosen.start_date,
    chosen.end_date,
    {{ popest.add_months('chosen.end_date', 'methods.extension_months') }} as last_date,
    case
        when methods.default_closure is not null
            then coalesce(chosen.closure, chosen.implied_closure, methods.default_closure)
    end as closure,
    methods.uses_censuses and methods.default_closure is null as is_postcensal,
    chosen.previous_study_id,
    chosen.ranges_from,
    {% for setting in popest.study_settings() %}
    chosen.{{ setting }},
    {% endfor %}
    chosen.source_file,
    chosen.source_line
from chosen
inner join methods on chosen.method = methods.method
where false
    {% for name in popest.chosen_methods() %}
    or methods.method = '{{ name }}'
    {% endfor %}
