{{ config(enabled=popest.is_declared('follows_housing')) }}

-- The households of each special census, and how many of them that day's smaller counts leave.
with counts as (
    select * from {{ ref('int_popest__housing_special_counts') }}
),

-- Of a total alone, the households are what the group quarters of that day leave.
counted as (
    select
        counts.study_id, counts.area_id, counts.special_date, counts.measure, counts.outer_id,
        counts.housing_units,
        coalesce(counts.household_population, counts.population - sum(quarters.value)) as value
    from counts
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on counts.study_id = lineage.study_id and counts.area_id = lineage.ancestor_id
    inner join {{ ref('int_popest__housing_a_group_quarters') }} as quarters
        on lineage.study_id = quarters.study_id and lineage.area_id = quarters.area_id
            and counts.special_date = quarters.estimate_date and quarters.year_number is null
    where counts.measure = 'population'
    group by
        counts.study_id, counts.area_id, counts.special_date, counts.measure, counts.outer_id,
        counts.housing_units, counts.household_population, counts.population
),

remaining as (
    {{ popest.with_rest('counted') }}
)

select * from remaining
