{% set cell = 'study_id, area_id, estimate_date, sex, age, race' %}

with boroughs as (
    select {{ cell }}, origin, 'alone' as tabulation, rounded, unrounded
    from {{ ref('int_popest__alaska_dolwd_race_alone') }}
    {% for tabulation in ['in_combination', 'bridged'] %}
    union all
    select {{ cell }}, null, '{{ tabulation }}', whole_{{ tabulation }}, {{ tabulation }}
    from {{ ref('int_popest__alaska_dolwd_race_combined') }}
    where has_{{ tabulation }}
    {% endfor %}
)

select
    boroughs.study_id,
    lineage.ancestor_id as area_id,
    boroughs.estimate_date,
    boroughs.tabulation,
    boroughs.sex,
    boroughs.age,
    boroughs.race,
    boroughs.origin,
    cast(sum(boroughs.rounded) as bigint) as population,
    sum(boroughs.unrounded) as population_unrounded,
    boroughs.race = studies.multiracial_race as is_multiracial,
    max(lineage.distance) = 0 as is_leaf,
    {{ popest.build_id() }} as build_id
from boroughs
inner join {{ ref('chk_popest__results_gate') }} as studies on boroughs.study_id = studies.study_id
inner join {{ ref('int_popest__ancestors') }} as lineage
    on boroughs.study_id = lineage.study_id and boroughs.area_id = lineage.area_id
group by
    boroughs.study_id, lineage.ancestor_id, boroughs.estimate_date, boroughs.tabulation, boroughs.sex, boroughs.age,
    boroughs.race, boroughs.origin, studies.multiracial_race
