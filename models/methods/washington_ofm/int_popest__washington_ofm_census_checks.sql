{{ config(enabled=popest.runs('washington_ofm'), tags='washington_ofm') }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
    where method = 'washington_ofm'
),

figures as (
    select * from {{ ref('int_popest__figures') }}
),

counts as (
    select figures.*
    from figures
    inner join studies on figures.study_id = studies.study_id
    where figures.source = 'census'
        and figures.figure_date between studies.start_date and studies.end_date
)

select {{ popest.issue(
    severity='error', check='conflicting_values', table='census_counts', date='figure_date',
    located=true,
    problem='{area_id} has {#household_population} people in households on {figure_date}, but no '
        'occupied units.',
    remedy='Correct one of the two.'
) }}
from counts
where household_population > 0 and occupied_units = 0
