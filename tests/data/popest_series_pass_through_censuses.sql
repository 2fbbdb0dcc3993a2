{{ config(enabled=popest.has_input()) }}

select census.*
from {{ ref('int_popest__census') }} as census
inner join {{ ref('int_popest__checked_studies') }} as studies on census.study_id = studies.study_id
inner join {{ ref('int_popest__benched') }} as benched
    on census.study_id = benched.study_id and census.area_id = benched.area_id
        and census.measure = benched.measure and census.census_date = benched.estimate_date
left join {{ ref('popest', 'population_estimates') }} as estimates
    on census.study_id = estimates.study_id and census.area_id = estimates.area_id
        and census.census_date = estimates.estimate_date
where benched.control_id is null
    and studies.closure is not null and studies.controls = 'benched'
    and (census.kind = 'decennial' or studies.special_censuses in ('anchors', 'own_year'))
    and {{ popest.measure_value('estimates', 'census.measure') }} is distinct from census.adjusted
