{% set published_defaults = {
    'single_family_lag': '6', 'two_to_four_lag': '6', 'five_plus_lag': '12', 'mobile_home_lag': '0',
    'built_share': '0.98', 'mobile_home_share': '1', 'scholarship_share': '0.4', 'housing_weight': '0.5',
    'place_threshold': '1000', 'multiracial_race': "'two_or_more'",
} %}

with studies as (
    select * from {{ ref('stg_popest__studies') }}
    where study_id is not null and method is not null and area_id is not null and start_date < end_date
),

-- A user's study of a decade replaces the one that its agency files imply, and inherits that one's closure.
chosen as (
    select
        studies.*,
        implied.closure as implied_closure,
        row_number() over (partition by studies.study_id order by studies.source_decade nulls first) as place
    from studies
    left join studies as implied
        on year(studies.start_date) = implied.source_decade and studies.method = implied.method
    where studies.source_decade is null or not exists (
            select 1 from studies as own
            where own.source_decade is null and year(own.start_date) = studies.source_decade
        )
)

select
    study_id,
    method,
    area_id,
    start_date,
    end_date,
    case
        when method in ('bench', 'arizona_oeo', 'alaska_dolwd') then null
        when method = 'washington_ofm' then coalesce(closure, 'linear_ratio')
        else coalesce(closure, implied_closure, 'das_gupta')
    end as closure,
    -- The Bureau's extension carries a series up to a year past the closing census.
    case
        when method in ('census_bureau', 'puerto_rico') then {{ popest.add_months('end_date', 12) }}
        else end_date
    end as last_date,
    method not in ('puerto_rico', 'arizona_oeo', 'alaska_dolwd') as is_benched_to_controls,
    previous_study_id,
    coalesce(housing_source, case when method = 'arizona_oeo' then 'all' else 'completions' end) as housing_source,
    coalesce(indicator, 'pfd_applicants') as indicator,
    coalesce(
        excluded_indicator,
        case when coalesce(indicator, 'pfd_applicants') = 'pfd_applicants' then 'pfd_excluded_applicants' end
    ) as excluded_indicator,
    {% for setting, default in published_defaults.items() %}
    coalesce({{ setting }}, {{ default }}) as {{ setting }},
    {% endfor %}
    source_file,
    source_line
from chosen
where place = 1
