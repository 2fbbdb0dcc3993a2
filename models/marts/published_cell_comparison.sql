{% set place = ['study_id', 'area_id', 'estimate_date'] %}
{% set names = popest.characteristics() %}

with published as (
    select {{ popest.listed(place + names) }}population * share as population
    from ({{ popest.study_rows(ref('stg_popest__published_characteristics'), 'estimate_date', [], names + ['population']) }})
        as supplied
),

estimated as (
    select estimates.*
    from {{ ref('popest', 'population_by_characteristic') }} as estimates
    inner join (select distinct {{ place | join(', ') }} from published) as compared
        on {{ popest.same(place, 'estimates', 'compared') }}
),

both_sides as (
    select 'estimate' as side, {{ popest.listed(place + names) }}cast(population as double) as population from estimated
    union all
    select 'published' as side, {{ popest.listed(place + names, 'published') }}published.population
    from published
    inner join (select distinct {{ place | join(', ') }} from estimated) as compared
        on {{ popest.same(place, 'published', 'compared') }}
),

-- The two are compared on the characteristics and age groups that they have in common.
used as (
    select study_id, {{ popest.each(names, 'count({0}) = count(*) as uses_{0}') }}
    from both_sides
    group by study_id
),

regrouped as (
    select
        {{ popest.listed(place + ['side', 'population'], 'both_sides') }}
        {{ popest.each(['sex', 'race', 'origin', 'residence'], 'case when used.uses_{0} then both_sides.{0} end as {0}') }},
        case when used.uses_age then ages.common_age end as age
    from both_sides
    inner join used on both_sides.study_id = used.study_id
    left join ({{ popest.common_ages('both_sides', ['study_id'], ['side']) }}) as ages
        on both_sides.study_id = ages.study_id and both_sides.age = ages.age
)

select
    {{ popest.listed(place + names) }}
    cast(sum(case when side = 'estimate' then population else 0 end) as bigint) as estimate,
    sum(case when side = 'published' then population else 0 end) as published,
    sum(case when side = 'estimate' then population else -population end) as difference,
    {{ popest.build_id() }} as build_id
from regrouped
group by {{ (place + names) | join(', ') }}
