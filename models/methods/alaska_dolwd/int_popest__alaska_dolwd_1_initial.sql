{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- Step 1. Leaving out military and group quarters: census * applicants now / applicants then.
with studies as (
    select * from {{ ref('int_popest__alaska_dolwd_studies') }}
),

applicants as (
    select * from {{ ref('int_popest__alaska_dolwd_applicants') }}
),

terms as (
    select
        study_id, area_id, estimate_date, is_overlay, within_area_id, geography, population,
        population - group_quarters_population - military_population as census,
        applicants - coalesce(excluded, 0) as eligible,
        max(case when estimate_date = start_date then applicants - coalesce(excluded, 0) end)
            over (partition by study_id, area_id) as census_eligible
    from applicants
    where study_id in (select study_id from studies)
)

select
    *,
    {{ popest.census_ratio('census', 'census_eligible', 'eligible') }} as initial_estimate,
    census_eligible = 0 and census > 0 as is_held
from terms
