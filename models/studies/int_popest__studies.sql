{{ config(enabled=popest.has_input()) }}

with methods as (
    {{ popest.declared_methods() }}
),

studies as (
    select * from {{ ref('stg_popest__studies') }}
    where study_id is not null and method is not null and area_id is not null
        and start_date < end_date
),

implied as (
    select * from studies
    where source_series is not null
),

-- A study takes one of the series that the Census Bureau's files give for its decade: its
-- namesake's, or else one of its top area, or else the first. It inherits that study's settings.
ranked as (
    select
        studies.study_id, studies.method, studies.area_id, studies.start_date, studies.end_date,
        studies.previous_study_id, studies.ranges_from, studies.source_file, studies.source_line,
        coalesce(studies.link_priority, implied.link_priority) as link_priority,
        {% for name, method in popest.methods().items() if method.agency_files == 'closed' %}
        coalesce(studies.closure, case when studies.method = '{{ name }}' then implied.closure end)
            as closure,
        {% endfor %}
        {% for setting in popest.study_settings() %}
        coalesce(
            studies.{{ setting }},
            case when studies.method = implied.method then implied.{{ setting }} end
        ) as {{ setting }},
        {% endfor %}
        coalesce(
            implied.source_series, {{ popest.as_text('extract(year from studies.start_date)') }}
        ) as takes_series,
        studies.source_series is not null as is_implied,
        row_number() over (
            partition by studies.study_id
            order by
                studies.source_series asc nulls first,
                studies.study_id = implied.study_id desc nulls last,
                studies.area_id = implied.area_id desc nulls last, implied.source_series asc
        ) as place
    from studies
    left join implied
        on extract(year from studies.start_date) = extract(year from implied.start_date)
),

-- A user's study replaces the one whose series it takes.
chosen as (
    select
        study_id, method, area_id, start_date, end_date, closure, previous_study_id, ranges_from,
        link_priority, takes_series, is_implied, source_file, source_line,
        {{ popest.settings_with_defaults() }}
    from ranked
    where place = 1 and not (is_implied and takes_series in (
            select takes_series from ranked
            where place = 1 and not is_implied
        ))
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
            then coalesce(chosen.closure, methods.default_closure)
    end as closure,
    methods.uses_censuses and methods.default_closure is null as is_postcensal,
    methods.reads_housing and coalesce(chosen.housing_source = 'stock', false) as takes_stock,
    chosen.previous_study_id,
    chosen.ranges_from,
    chosen.link_priority,
    chosen.takes_series,
    chosen.is_implied,
    {% for setting in popest.study_settings() if setting != 'cells' %}
    chosen.{{ setting }},
    {% endfor %}
    case when chosen.ages = 'cohorts' and methods.moves_ages then 'cohorts' else chosen.cells end
        as cells,
    chosen.source_file,
    chosen.source_line
from chosen
inner join methods on chosen.method = methods.method
where false
    {% for name in popest.chosen_methods() %}
    or methods.method = '{{ name }}'
    {% endfor %}
