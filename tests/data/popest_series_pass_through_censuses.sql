{% set key = ['study_id', 'area_id'] %}

select census.*
from {{ ref('int_popest__census') }} as census
inner join {{ ref('int_popest__checked_studies') }} as studies on census.study_id = studies.study_id
inner join {{ ref('int_popest__benched') }} as benched
    on {{ popest.same(key + ['measure'], 'census', 'benched') }} and census.census_date = benched.estimate_date
left join {{ ref('popest', 'population_estimates') }} as estimates
    on {{ popest.same(key, 'census', 'estimates') }} and census.census_date = estimates.estimate_date
where benched.control_id is null
    and studies.method in ('census_bureau', 'arizona_sdo', 'maricopa_mag', 'washington_ofm')
    and (census.kind = 'decennial' or studies.method = 'washington_ofm')
    and {{ popest.measure_value('estimates', 'census.measure') }} is distinct from census.adjusted
