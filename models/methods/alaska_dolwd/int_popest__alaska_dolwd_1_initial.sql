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
        eligible,
        max(case when estimate_date = start_date then eligible end)
            over (partition by study_id, area_id) as census_eligible
    from applicants
    where study_id in (select study_id from studies)
)

-- An area that lacks the indicator may take the ratio of the others under its parent.
select
    terms.*,
    coalesce(
        terms.census * borrowed.ratio,
        {{ popest.census_ratio('terms.census', 'terms.census_eligible', 'terms.eligible') }}
    ) as initial_estimate,
    borrowed.ratio is null and terms.census_eligible = 0 and terms.census > 0 as is_held,
    borrowed.lender_id
from terms
left join {{ ref('int_popest__alaska_dolwd_borrowed_ratios') }} as borrowed
    on terms.study_id = borrowed.study_id and terms.area_id = borrowed.area_id
        and terms.estimate_date = borrowed.estimate_date
