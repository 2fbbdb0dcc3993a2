{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- The rows of the indicators, the counts by age and sex and the races that the method reads.
with applicants as (
    select * from {{ ref('int_popest__alaska_dolwd_applicants') }}
),

cells as (
    select distinct study_id, area_id, start_date, estimate_date, indicator, is_borough
    from {{ ref('int_popest__alaska_dolwd_cell_applicants') }}
),

indicators as (
    select study_id, area_id, indicator, estimate_date from applicants
    union
    select study_id, area_id, excluded_indicator, estimate_date from applicants
    where excluded_indicator is not null
    union
    select study_id, area_id, indicator, estimate_date from cells
)

select
    study_id, 'indicators' as table_name, area_id, indicator as kind,
    make_date(cast(extract(year from estimate_date) as int), 1, 1) as first_date,
    make_date(cast(extract(year from estimate_date) as int), 12, 31) as last_date
from indicators
union all
select distinct
    study_id, 'census_characteristics', area_id, null, start_date, start_date as last_date
from cells
union all
select study_id, 'race_estimates', area_id, null, estimate_date, estimate_date as last_date
from cells
where is_borough
