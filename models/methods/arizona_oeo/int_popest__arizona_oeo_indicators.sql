{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Each indicator for each year that the composite needs. A year with no row stays null.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

supplied as (
    select * from {{ ref('int_popest__indicators') }}
),

counties as (
    select distinct study_id, county_id as area_id, previous_date, estimate_date
    from {{ ref('int_popest__housing_places') }}
    where has_composite
),

-- The age group that each indicator moves, its sign, and how many years of it are added up.
indicators as (
    select listed.* from (
        values
        ('births', 0, 1, 5),
        ('deaths_to_births', 0, -1, 1),
        ('school_enrollment', 5, 1, 1),
        ('scholarship_students', 5, 1, 1),
        ('driver_licenses', 18, 1, 1),
        ('medicare_enrollment', 65, 1, 1)
    ) as listed (indicator, age, direction, years)
),

dates as (
    select study_id, area_id, previous_date as estimate_date from counties
    union
    select study_id, area_id, estimate_date from counties
),

wanted as (
    select
        dates.study_id, dates.area_id, dates.estimate_date, indicators.indicator, indicators.age,
        case
            when indicators.indicator = 'scholarship_students' then studies.scholarship_share
            else indicators.direction
        end as weight,
        {{ popest.add_months('dates.estimate_date', '-12 * years_back.id') }} as year_end
    from dates
    inner join studies on dates.study_id = studies.study_id
    cross join indicators
    inner join {{ popest.numbers_below(5) }} as years_back (id) on indicators.years > years_back.id
)

-- Births are summed over the twelve months. Any other indicator takes its latest value in them.
select
    wanted.*,
    case
        when wanted.indicator != 'births'
            then {{ popest.max_by('supplied.value', 'supplied.indicator_date') }}
        when count(supplied.value) = count(*) then sum(supplied.value)
    end as value,
    count(supplied.value) as reports,
    case when wanted.indicator != 'births' then max(supplied.indicator_date) end as latest_date
from wanted
left join supplied
    on wanted.study_id = supplied.study_id and wanted.area_id = supplied.area_id
        and wanted.indicator = supplied.indicator
        and supplied.indicator_date > {{ popest.add_months('wanted.year_end', -12) }}
        and supplied.indicator_date <= wanted.year_end
        and (wanted.indicator = 'births' or supplied.value is not null)
where wanted.weight != 0
group by
    wanted.study_id, wanted.area_id, wanted.estimate_date, wanted.indicator, wanted.age,
    wanted.weight, wanted.year_end
