{{ config(enabled=popest.runs('washington_ofm'), tags='washington_ofm') }}

-- The counts that the method reads: those that it closes to, and those that replace a year.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'washington_ofm'
),

counts as (
    select study_id, area_id, opening_date as census_date
    from {{ ref('int_popest__washington_ofm_1_closed') }}
    union
    select study_id, area_id, closing_date from {{ ref('int_popest__washington_ofm_1_closed') }}
    union
    select study_id, area_id, census_date
    from {{ ref('int_popest__washington_ofm_4_special_census') }}
    union
    -- A parent's decennial count is compared with the sum of its areas.
    select census.study_id, census.area_id, census.census_date
    from {{ ref('int_popest__census') }} as census
    inner join studies on census.study_id = studies.study_id
    where census.kind = 'decennial'
)

select
    study_id, 'census_counts' as table_name, area_id, {{ popest.as_text('null') }} as kind,
    census_date as first_date, census_date as last_date
from counts
