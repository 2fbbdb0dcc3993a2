{{ config(enabled=popest.has_input()) }}
-- depends_on: {{ ref('chk_popest__gate') }}

{% if popest.reads('cells') %}
with published as (
    select
        study_id, area_id, slice_date as estimate_date, sex, age, race, origin, residence,
        population
    from {{ ref('int_popest__given_cells') }}
    where source = 'published'
),

estimated as (
    select estimates.*
    from {{ ref('popest', 'population_by_characteristic') }} as estimates
    inner join (select distinct study_id, area_id, estimate_date from published) as compared
        on estimates.study_id = compared.study_id and estimates.area_id = compared.area_id
            and estimates.estimate_date = compared.estimate_date
),

both_sides as (
    select
        'estimate' as side, study_id, area_id, estimate_date, sex, age, race, origin, residence,
        {{ popest.as_double('population') }} as population, date_kind
    from estimated
    union all
    select
        'published' as side, published.study_id, published.area_id, published.estimate_date,
        published.sex, published.age, published.race, published.origin, published.residence,
        published.population, compared.date_kind
    from published
    inner join (
        select distinct study_id, area_id, estimate_date, date_kind from estimated
    ) as compared
        on published.study_id = compared.study_id and published.area_id = compared.area_id
            and published.estimate_date = compared.estimate_date
),

-- The two are compared on the characteristics and age groups that they have in common.
used as (
    select
        study_id, count(sex) = count(*) as uses_sex, count(age) = count(*) as uses_age,
        count(race) = count(*) as uses_race, count(origin) = count(*) as uses_origin,
        count(residence) = count(*) as uses_residence
    from both_sides
    group by study_id
),

regrouped as (
    select
        both_sides.study_id, both_sides.area_id, both_sides.estimate_date, both_sides.side,
        both_sides.population, both_sides.date_kind,
        case when used.uses_sex then both_sides.sex end as sex,
        case when used.uses_race then both_sides.race end as race,
        case when used.uses_origin then both_sides.origin end as origin,
        case when used.uses_residence then both_sides.residence end as residence,
        case when used.uses_age then ages.common_age end as age
    from both_sides
    inner join used on both_sides.study_id = used.study_id
    left join ({{ popest.common_ages('both_sides', ['study_id'], ['side']) }}) as ages
        on both_sides.study_id = ages.study_id and both_sides.age = ages.age
)

select
    study_id, area_id, estimate_date, min(date_kind) as date_kind,
    sex, age, race, origin, residence,
    cast(sum(case when side = 'estimate' then population else 0 end) as bigint) as estimate,
    sum(case when side = 'published' then population else 0 end) as published,
    sum(case when side = 'estimate' then population else -population end) as difference,
    {{ popest.build_id() }} as build_id
from regrouped
group by study_id, area_id, estimate_date, sex, age, race, origin, residence
{% else %}
{{ popest.empty_mart(ref('chk_popest__gate')) }}
{% endif %}
