{{ config(enabled=popest.runs('washington_ofm'), tags='washington_ofm') }}

-- Step 2. Household size on the straight line from one count to the next.
with occupied as (
    select * from {{ ref('int_popest__washington_ofm_1_closed') }}
    where measure = 'occupied_units'
),

counts as (
    select * from {{ ref('int_popest__counts') }}
),

sizes as (
    select
        occupied.study_id,
        occupied.area_id,
        occupied.estimate_date,
        occupied.is_estimate_date,
        occupied.share,
        occupied.value as occupied_units,
        opening.household_population / nullif(occupied.opening_count, 0) as opening_size,
        closing.household_population / nullif(occupied.closing_count, 0) as closing_size
    from occupied
    left join counts as opening
        on occupied.study_id = opening.study_id and occupied.area_id = opening.area_id
            and occupied.opening_date = opening.census_date
    left join counts as closing
        on occupied.study_id = closing.study_id and occupied.area_id = closing.area_id
            and occupied.closing_date = closing.census_date
)

-- A count with no households has no size, and the other count's is used.
select
    study_id,
    area_id,
    estimate_date,
    is_estimate_date,
    share,
    occupied_units,
    coalesce(opening_size, closing_size, 0) * (1 - share)
    + coalesce(closing_size, opening_size, 0) * share as household_size,
    case
        when opening_size is null or closing_size is null then 'held: no households at one count'
        else 'linear'
    end as rule
from sizes
