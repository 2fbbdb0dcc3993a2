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
        study_id,
        method as chosen_method,
        area_id,
        start_date,
        end_date,
        coalesce(closure, implied_closure) as chosen_closure,
        previous_study_id,
        source_file,
        source_line,
        {{ popest.settings_with_defaults() }}
    from ranked
    where place = 1
)

select
    chosen.*,
    methods.*,
    case
        when methods.default_closure is not null
            then coalesce(chosen.chosen_closure, methods.default_closure)
    end as closure,
    {{ popest.add_months('chosen.end_date', 'methods.extension_months') }} as last_date
from chosen
inner join methods on chosen.chosen_method = methods.method
where methods.is_on
