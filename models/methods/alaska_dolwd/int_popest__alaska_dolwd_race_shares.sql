{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- Race alone and origin: the Bureau's share of each age and sex. The shared control multiplies it
-- by Alaska's estimate for that age and sex.
with bureau as (
    select * from {{ ref('int_popest__alaska_dolwd_race_sources') }}
    where tabulation = 'alone'
),

ages_and_sexes as (
    select distinct study_id, area_id, estimate_date, race_sex as sex, race_age as age
    from {{ ref('int_popest__alaska_dolwd_unscaled_cells') }}
),

whole_area as (
    select
        study_id, area_id, estimate_date, race, origin, is_multiracial,
        sum(population) as population
    from bureau
    group by study_id, area_id, estimate_date, race, origin, is_multiracial
),

grid as (
    select
        cells.*, whole_area.race, whole_area.origin, whole_area.is_multiracial,
        whole_area.population as in_area,
        coalesce(bureau.population, 0) as bureau
    from ages_and_sexes as cells
    inner join whole_area
        on cells.study_id = whole_area.study_id and cells.area_id = whole_area.area_id
            and cells.estimate_date = whole_area.estimate_date
    left join bureau
        on cells.study_id = bureau.study_id and cells.area_id = bureau.area_id
            and cells.estimate_date = bureau.estimate_date and whole_area.race = bureau.race
            and (cells.sex is not distinct from bureau.sex)
            and (cells.age is not distinct from bureau.age)
            and (whole_area.origin is not distinct from bureau.origin)
)

-- Where the Bureau has nobody of an age and sex, the races of the whole area stand in.
select
    study_id, area_id, estimate_date, sex, age, race, origin, is_multiracial, bureau,
    sum(bureau) over cell = 0 as is_borrowed,
    coalesce(
        bureau / nullif(sum(bureau) over cell, 0),
        in_area / nullif(sum(in_area) over cell, 0)
    ) as share
from grid
window cell as (partition by study_id, area_id, estimate_date, sex, age)
