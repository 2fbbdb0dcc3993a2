{{ config(enabled=popest.has_input()) }}

{% if popest.is_given('race_shares') %}
with alone as (
    select * from {{ ref('int_popest__races_alone') }}
),

combined as (
    select * from {{ ref('int_popest__races_combined') }}
),

races as (
    select
        study_id, area_id, estimate_date, sex, age, race, origin, is_multiracial,
        'alone' as tabulation, rounded, unrounded
    from alone
    union all
    select
        study_id, area_id, estimate_date, sex, age, race, null, false,
        'in_combination', whole_in_combination, in_combination
    from combined
    where has_in_combination
    union all
    select
        study_id, area_id, estimate_date, sex, age, race, null, false,
        'bridged', whole_bridged, bridged
    from combined
    where has_bridged
)

select
    races.study_id,
    lineage.ancestor_id as area_id,
    races.estimate_date,
    min({{ popest.date_kind('races.estimate_date') }}) as date_kind,
    races.tabulation,
    races.sex,
    races.age,
    races.race,
    races.origin,
    cast(sum(races.rounded) as bigint) as population,
    sum(races.unrounded) as population_unrounded,
    races.is_multiracial,
    max(lineage.distance) = 0 as is_leaf,
    {{ popest.build_id() }} as build_id
from races
inner join {{ ref('chk_popest__gate') }} as studies on races.study_id = studies.study_id
inner join {{ ref('int_popest__ancestors') }} as lineage
    on races.study_id = lineage.study_id and races.area_id = lineage.area_id
group by
    races.study_id, lineage.ancestor_id, races.estimate_date, races.tabulation, races.sex,
    races.age, races.race, races.origin, races.is_multiracial
{% else %}
{{ popest.empty_mart(ref('chk_popest__gate')) }}
{% endif %}
