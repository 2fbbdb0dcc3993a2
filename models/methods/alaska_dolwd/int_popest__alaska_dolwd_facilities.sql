{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- Group quarters and military: the census, plus the change in facilities counted in both years.
with studies as (
    select * from {{ ref('int_popest__alaska_dolwd_studies') }}
),

areas as (
    select * from {{ ref('int_popest__alaska_dolwd_applicants') }}
),

changes as (
    select * from {{ ref('int_popest__facility_changes') }}
)

select
    areas.study_id,
    areas.area_id,
    areas.estimate_date,
    areas.is_overlay,
    greatest(areas.group_quarters_population + coalesce(quarters.change, 0), 0)
        as group_quarters_population,
    greatest(areas.military_population + coalesce(military.change, 0), 0) as military_population,
    quarters.warning as group_quarters_warning,
    military.warning as military_warning
from areas
inner join studies on areas.study_id = studies.study_id
left join changes as quarters
    on areas.study_id = quarters.study_id and areas.area_id = quarters.area_id
        and areas.estimate_date = quarters.estimate_date and quarters.kind = 'group_quarters'
left join changes as military
    on areas.study_id = military.study_id and areas.area_id = military.area_id
        and areas.estimate_date = military.estimate_date and military.kind = 'military'
