with studies as (
    {{ popest.studies_of('alaska_dolwd') }}
),

areas as (
    select
        *,
        population - group_quarters_population - military_population as census,
        applicants - coalesce(excluded, 0) as eligible,
        max(case when estimate_date = start_date then applicants - coalesce(excluded, 0) end)
            over (partition by study_id, area_id) as census_eligible
    from ({{ popest.own_rows('int_popest__alaska_dolwd_applicants') }}) as applicants
)

select
    *,
    {{ popest.census_ratio('census', 'census_eligible', 'eligible') }} as initial_estimate,
    census_eligible = 0 and census > 0 as is_held
from areas
