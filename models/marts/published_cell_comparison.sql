{{ config(enabled=popest.has_input()) }}

{% if popest.reads('cells') %}
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

origins as (
    select * from {{ ref('int_popest__origins') }}
),

given as (
    {{ popest.with_origins(ref('stg_popest__published_characteristics'), 'estimate_date') }}
),

resolved as (
    {{ popest.study_rows(
        'given', date='estimate_date', boundaries='boundaries_date', key=[],
        columns=['sex', 'age', 'race', 'origin', 'residence', 'population', 'boundaries_date']
    ) }}
),

supplied as (
    select
        *,
        area_id = min(area_id) over (partition by study_id, supplied_area_id, estimate_date)
            as is_first
    from resolved
),

published as (
    select
        study_id, area_id, estimate_date, sex, age, race, origin, residence,
        population * share as population
    from supplied
    union all
    -- A parent gains or loses the published people who have since crossed its boundary.
    select
        parents.study_id, parents.area_id, parents.estimate_date, givers.sex, givers.age,
        givers.race, givers.origin, givers.residence,
        givers.population * parts.share * crossings.share as population
    from (
        select distinct study_id, area_id, estimate_date, boundaries_date from supplied
    ) as parents
    inner join {{ ref('int_popest__parent_crossings') }} as crossings
        on parents.study_id = crossings.study_id and parents.area_id = crossings.area_id
            and parents.boundaries_date < crossings.effective_date
    inner join {{ ref('int_popest__crossing_parts') }} as parts
        on crossings.study_id = parts.study_id and crossings.effective_date = parts.effective_date
            and crossings.from_area_id = parts.from_area_id
    inner join supplied as givers
        on parts.study_id = givers.study_id and parts.supplied_area_id = givers.supplied_area_id
            and parents.estimate_date = givers.estimate_date
            and parts.from_date <= givers.boundaries_date
            and parts.until_date > givers.boundaries_date
    where givers.is_first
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
    study_id, area_id, estimate_date, sex, age, race, origin, residence,
    cast(sum(case when side = 'estimate' then population else 0 end) as bigint) as estimate,
    sum(case when side = 'published' then population else 0 end) as published,
    sum(case when side = 'estimate' then population else -population end) as difference,
    {{ popest.build_id() }} as build_id,
    min(date_kind) as date_kind
from regrouped
group by study_id, area_id, estimate_date, sex, age, race, origin, residence
{% else %}
{{ popest.empty_mart(ref('chk_popest__gate')) }}
{% endif %}
