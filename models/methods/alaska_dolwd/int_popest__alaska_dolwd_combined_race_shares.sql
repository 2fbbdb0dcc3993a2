{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- Race in combination and bridged race, as shares of each age and sex.
with sources as (
    select * from {{ ref('int_popest__alaska_dolwd_race_sources') }}
    where not is_multiracial
),

races_alone as (
    select * from {{ ref('int_popest__alaska_dolwd_race_shares') }}
),

given as (
    select
        study_id, area_id, estimate_date,
        bool_or(tabulation = 'in_combination') as has_in_combination,
        bool_or(tabulation = 'bridged') as has_bridged
    from sources
    group by study_id, area_id, estimate_date
),

federal as (
    select
        study_id, area_id, estimate_date, sex, age, race,
        sum(case when tabulation = 'in_combination' then population end) as bureau_combined,
        sum(case when tabulation = 'bridged' then population end) as nchs_bridged
    from sources
    group by study_id, area_id, estimate_date, sex, age, race
),

alone as (
    select
        study_id, area_id, estimate_date, sex, age, race, is_multiracial,
        sum(bureau) as bureau_alone,
        sum(share) as alone,
        sum(sum(case when is_multiracial then share else 0 end)) over cell as multiracial,
        coalesce(1 / nullif(sum(sum(bureau)) over cell, 0), 0) as one_person
    from races_alone
    group by study_id, area_id, estimate_date, sex, age, race, is_multiracial
    window cell as (partition by study_id, area_id, estimate_date, sex, age)
),

-- Where the Bureau has nobody of a race, the ratio of the whole cell stands in for the race's own.
paired as (
    select
        alone.*, given.has_in_combination, given.has_bridged,
        coalesce(federal.bureau_combined, 0) as bureau_combined,
        coalesce(federal.nchs_bridged, 0) as nchs_bridged,
        coalesce(alone.alone / nullif(alone.bureau_alone, 0), alone.one_person) as alone_ratio
    from alone
    inner join given
        on alone.study_id = given.study_id and alone.area_id = given.area_id
            and alone.estimate_date = given.estimate_date
    left join federal
        on alone.study_id = federal.study_id and alone.area_id = federal.area_id
            and alone.estimate_date = federal.estimate_date and alone.race = federal.race
            and (alone.sex is not distinct from federal.sex)
            and (alone.age is not distinct from federal.age)
    where not alone.is_multiracial
),

-- In combination: the Bureau's in combination / alone, times Alaska's alone.
combined as (
    select *, bureau_combined * alone_ratio as initial_combined
    from paired
),

-- Bridged: the mean of bridged / alone and bridged / in combination, each times Alaska's. The
-- publication prints these two ratios upside down.
bridged as (
    select
        *,
        least(greatest(initial_combined, alone), alone + multiracial) as in_combination,
        nchs_bridged * (
            alone_ratio + coalesce(initial_combined / nullif(bureau_combined, 0), one_person)
        ) / 2 as initial_bridged
    from combined
),

-- "Further review": the multiracial are shared among the races by what each gains in bridging.
gains as (
    select *, greatest(least(initial_bridged, in_combination) - alone, 0) as gain
    from bridged
),

weighted as (
    select
        *,
        case
            when sum(gain) over cell > 1e-12 then gain
            when sum(in_combination - alone) over cell > 1e-12 then in_combination - alone
            when sum(alone) over cell > 0 then alone
            else 1
        end as weight
    from gains
    window cell as (partition by study_id, area_id, estimate_date, sex, age)
)

select
    study_id, area_id, estimate_date, sex, age, race, has_in_combination, has_bridged,
    in_combination,
    {{ popest.scale_to(
        'weight', 'multiracial', by=['study_id', 'area_id', 'estimate_date', 'sex', 'age']
    ) }} as assigned
from weighted
