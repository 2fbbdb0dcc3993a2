{{ config(enabled=popest.runs('housing_unit'), tags='housing_unit') }}

-- Each area's two rates at the census. A row of housing_rates for that day stands in for a count of
-- occupied units.
with counts as (
    select
        counts.study_id, counts.area_id, counts.census_date, counts.household_population,
        counts.housing_units, areas.is_leaf,
        coalesce(
            case when areas.is_leaf then counts.occupied_units else own.unadjusted end,
            counts.housing_units * rates.occupancy,
            counts.household_population / rates.household_size,
            case when counts.housing_units = 0 then 0 end
        ) as occupied_units
    from {{ ref('int_popest__counts') }} as counts
    inner join {{ ref('int_popest__studies') }} as studies
        on counts.study_id = studies.study_id and counts.census_date = studies.start_date
    inner join {{ ref('int_popest__areas') }} as areas
        on counts.study_id = areas.study_id and counts.area_id = areas.area_id
    left join {{ ref('int_popest__counted') }} as own
        on counts.study_id = own.study_id and counts.area_id = own.area_id
            and counts.census_date = own.census_date and own.measure = 'occupied_units'
    left join {{ ref('int_popest__housing_unit_given_rates') }} as rates
        on counts.study_id = rates.study_id and counts.area_id = rates.area_id
            and counts.census_date = rates.rate_date
    where studies.method = 'housing_unit'
),

of_leaves as (
    select counts.study_id, lineage.ancestor_id as area_id, sum(counts.occupied_units) as occupied
    from counts
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on counts.study_id = lineage.study_id and counts.area_id = lineage.area_id
    where counts.is_leaf
    group by counts.study_id, lineage.ancestor_id
    having count(counts.occupied_units) = count(*)
),

completed as (
    select counts.*, coalesce(of_leaves.occupied, counts.occupied_units) as occupied
    from counts
    left join of_leaves
        on counts.study_id = of_leaves.study_id and counts.area_id = of_leaves.area_id
)

-- An area with no housing, or no household, has the rate of the study's other places.
select
    study_id, area_id, census_date, household_population, housing_units,
    case
        when housing_units > 0 then occupied / housing_units
        else
            sum(case when is_leaf then occupied end) over study
            / nullif(sum(case when is_leaf and occupied >= 0 then housing_units end) over study, 0)
    end as occupancy,
    case
        when occupied > 0 then household_population / occupied
        when occupied = 0
            then
                sum(case when is_leaf and occupied > 0 then household_population end) over study
                / nullif(sum(case when is_leaf then occupied end) over study, 0)
    end as household_size
from completed
window study as (partition by study_id)
