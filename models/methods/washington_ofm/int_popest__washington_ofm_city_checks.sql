{{ config(enabled=popest.runs('washington_ofm'), tags='washington_ofm') }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
    where method = 'washington_ofm'
),

series as (
    select * from {{ ref('int_popest__series') }}
),

postcensal as (
    select * from {{ ref('int_popest__postcensal') }}
),

changes as (
    select
        *,
        lag(postcensal) over (partition by study_id, area_id, measure order by estimate_date)
            as previous
    from postcensal
    where is_leaf and study_id in (select study_id from studies)
),

-- A new city's people come out of another area, whose series should fall by about as many.
new_cities as (
    select city.study_id, city.area_id, city.estimate_date, city.postcensal
    from postcensal as city
    inner join series
        on city.study_id = series.study_id and city.area_id = series.area_id
            and city.measure = series.measure and city.estimate_date = series.first_date
    inner join studies on city.study_id = studies.study_id
    left join changes
        on city.study_id = changes.study_id and city.measure = changes.measure
            and changes.estimate_date >= city.estimate_date
            and changes.estimate_date <= {{ popest.add_months('city.estimate_date', 12) }}
            and (
                changes.rule = 'less new cities'
                or changes.previous - changes.postcensal > city.postcensal / 3
            )
    where series.first_date > studies.start_date and city.measure = 'occupied_units'
        and changes.area_id is null
)

select {{ popest.issue(
    severity='question', check='counted_twice', table='census_counts', date='estimate_date',
    problem='{area_id} incorporates on {estimate_date}, but no other series falls to match.',
    remedy='If the area that it left still includes it, name that area as from_area_id on the '
        'incorporation row.'
) }}
from new_cities
