{{ config(enabled=popest.runs('housing_unit'), tags='housing_unit') }}

-- The rates behind the figures that a series starts from, where the start cannot take them in.
with starts as (
    select * from {{ ref('int_popest__housing_unit_starts') }}
),

-- These have since acted on the people that the rates gave.
acted_on as (
    select study_id, area_id from {{ ref('int_popest__start_controls') }}
    where not is_renewed and measure in ('population', 'household_population')
    union
    select study_id, area_id from {{ ref('int_popest__housing_b_years') }}
    where year_number = 0 and (annexed_units != 0 or people_date is not null)
)

select {{ popest.issue(
    severity='question', check='assumed_start', table='housing_rates', date='estimate_date',
    kind='unused', cause='changed_behind_start',
    problem="The series starts from the figures of {area_id} on {estimate_date}, which were made "
        "with {case when is_without_rates then 'no' else 'other' end} housing_rates up to that "
        "day. It goes on from those figures"
        "{case when is_without_rates then '' else ', with the difference' end}.",
    remedy='To make the earlier years again, give start_date as series_from in studies.'
) }}
from starts
where is_without_rates or abs(by_rates) >= 0.5 and exists (
        select 1 from acted_on
        where acted_on.study_id = starts.study_id and acted_on.area_id = starts.area_id
    )
