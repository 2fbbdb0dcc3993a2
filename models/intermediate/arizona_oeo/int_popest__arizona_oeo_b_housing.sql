with studies as (
    {{ popest.studies_of('arizona_oeo') }}
),

places as (
    select previous.*, studies.start_date, studies.end_date
    from {{ ref('int_popest__arizona_oeo_previous') }} as previous
    inner join studies on previous.study_id = studies.study_id
),

dates as (
    select study_id, area_id, previous_date as estimate_date from places
    union all
    select study_id, area_id, end_date as estimate_date from places
),

built as (
    select
        study_id, area_id,
        max_by(net_units, estimate_date) as since_census,
        max_by(net_units, estimate_date) - min_by(net_units, estimate_date) as in_year
    from ({{ popest.housing_change('studies', 'dates') }}) as changes
    group by study_id, area_id
),

-- What one area annexes, another loses.
annexed as (
    select
        places.study_id, places.area_id,
        sum(sides.direction * moves.housing_units) as housing_units,
        sum(case when moves.effective_date > places.previous_date then sides.direction * moves.household_population end)
            as household_population
    from ({{ popest.study_table('annexations') }}) as moves
    cross join (
        select 1 as direction
        union all
        select -1 as direction
    ) as sides
    inner join places
        on moves.study_id = places.study_id
            and places.area_id = case when sides.direction = 1 then moves.to_area_id else moves.from_area_id end
    where moves.effective_date > places.start_date and moves.effective_date <= places.end_date
    group by places.study_id, places.area_id
),

-- A place with no housing at the census takes its county's persons per unit.
based as (
    select
        places.*,
        base.housing_units as base_housing,
        coalesce(
            base.household_population / nullif(base.housing_units, 0),
            sum(base.household_population) over county / nullif(sum(base.housing_units) over county, 0),
            0
        ) as persons_per_unit
    from places
    inner join ({{ popest.census_base('studies') }}) as base
        on places.study_id = base.study_id and places.area_id = base.area_id
    window county as (partition by places.study_id, places.county_id)
)

select
    based.study_id,
    based.area_id,
    based.county_id,
    based.end_date as estimate_date,
    based.base_housing,
    based.persons_per_unit,
    based.household_population as previous_household_population,
    based.base_housing + built.since_census as housing_before_annexation,
    based.base_housing + built.since_census + coalesce(annexed.housing_units, 0) as housing_units,
    built.in_year * based.persons_per_unit as change_before_annexation,
    built.in_year * based.persons_per_unit + coalesce(annexed.household_population, 0) as change,
    based.household_population + built.in_year * based.persons_per_unit + coalesce(annexed.household_population, 0)
        as household_population
from based
inner join built on based.study_id = built.study_id and based.area_id = built.area_id
left join annexed on based.study_id = annexed.study_id and based.area_id = annexed.area_id
