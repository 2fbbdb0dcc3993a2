{% set key = 'study_id, area_id, estimate_date, tabulation, sex, age, race, origin, is_multiracial' %}

with regrouped as (
    select
        supplied.study_id, supplied.area_id, supplied.estimate_date, supplied.tabulation,
        common.common_sex as sex, common.common_age as age, supplied.race,
        case when supplied.tabulation = 'alone' then supplied.origin end as origin,
        supplied.is_multiracial,
        supplied.population * supplied.share as population
    from {{ ref('int_popest__alaska_dolwd_race_rows') }} as supplied
    inner join {{ ref('int_popest__alaska_dolwd_race_groups') }} as common
        on {{ popest.same(['study_id', 'sex', 'age'], 'supplied', 'common', nullable=true) }}
    where supplied.study_id in (select study_id from {{ ref('int_popest__checked_studies') }})
)

select {{ key }}, sum(population) as population
from regrouped
group by {{ key }}
