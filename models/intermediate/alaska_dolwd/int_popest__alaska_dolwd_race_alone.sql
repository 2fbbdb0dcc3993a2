{% set place = ['study_id', 'area_id', 'estimate_date'] %}
{% set cell = place + ['sex', 'age'] %}

with sources as (
    select * from {{ ref('int_popest__alaska_dolwd_race_sources') }}
),

estimates as (
    select {{ popest.listed(place, 'cells') }}common.common_sex as sex, common.common_age as age, sum(cells.rounded) as total
    from {{ ref('int_popest__alaska_dolwd_cells') }} as cells
    inner join {{ ref('int_popest__cells') }} as labels on cells.cell_id = labels.cell_id
    inner join {{ ref('int_popest__alaska_dolwd_race_groups') }} as common
        on {{ popest.same(['study_id', 'sex', 'age'], 'labels', 'common', nullable=true) }}
    where cells.is_borough
    group by {{ popest.listed(place, 'cells') }}common.common_sex, common.common_age
),

whole_area as (
    select {{ popest.listed(place) }}race, origin, is_multiracial, sum(population) as population
    from sources
    where tabulation = 'alone'
    group by {{ popest.listed(place) }}race, origin, is_multiracial
),

grid as (
    select
        estimates.*, whole_area.race, whole_area.origin, whole_area.is_multiracial,
        whole_area.population as in_area,
        coalesce(bureau.population, 0) as bureau,
        sum(coalesce(bureau.population, 0)) over (partition by {{ popest.listed(place, 'estimates') }}estimates.sex, estimates.age) = 0
            as is_borrowed
    from estimates
    inner join whole_area on {{ popest.same(place, 'estimates', 'whole_area') }}
    left join sources as bureau
        on {{ popest.same(cell, 'estimates', 'bureau', nullable=true) }} and bureau.tabulation = 'alone'
            and {{ popest.same(['race', 'origin'], 'whole_area', 'bureau', nullable=true) }}
),

-- Where the Bureau has nobody of an age and sex, the races of the whole area stand in.
scaled as (
    select *, {{ popest.scale_to('case when is_borrowed then in_area else bureau end', 'total', cell) }} as unrounded
    from grid
)

select {{ popest.listed(cell) }}race, origin, is_multiracial, is_borrowed, total, bureau, unrounded, rounded
from ({{ popest.largest_remainder('scaled', 'unrounded', 'total', ['race', 'origin'], cell) }}) as rounded_cells
