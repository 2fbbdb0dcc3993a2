{{ config(enabled=popest.is_declared('follows_housing')) }}

-- What has changed in the inputs behind the figures that a series starts from, beyond what the
-- start can take in.
with starts as (
    select * from {{ ref('int_popest__housing_starts') }}
),

controls as (
    select * from {{ ref('int_popest__start_controls') }}
),

earlier as (
    select * from controls
    where measure in ('population', 'household_population') and not is_renewed
),

-- A report that is dated after the start was not yet known, and a control gives other figures.
quarters as (
    select * from starts
    where is_export is not null
        and case
            when is_export then abs(quarters_now - given_quarters) > 2
            else {{ popest.is_miss('given_quarters', 'quarters_now') }}
        end
        and not exists (
            select 1 from {{ ref('int_popest__facility_steps') }} as steps
            where steps.study_id = starts.study_id and steps.estimate_date = starts.estimate_date
                and steps.report_date > starts.estimate_date
                and starts.area_id in (steps.area_id, steps.from_id)
        )
        and not exists (
            select 1 from controls
            where controls.study_id = starts.study_id and controls.area_id = starts.area_id
                and controls.estimate_date = starts.estimate_date
                and controls.measure != 'housing_units'
                and (controls.measure != 'population' or starts.given_households = 0)
        )
),

-- Other units on every side of an annexation may be that annexation.
annexed as (
    select moves.study_id, min(moves.area_id) as area_id, min(starts.estimate_date) as estimate_date
    from {{ ref('int_popest__annexations') }} as moves
    inner join starts on moves.study_id = starts.study_id and moves.area_id = starts.area_id
    where {{ popest.moved_between('moves', 'starts.census_date', 'starts.estimate_date') }}
    group by moves.study_id, moves.effective_date, moves.from_area_id, moves.to_area_id
    having bool_and(starts.late_units != 0)
),

otherwise_changed as (
    select study_id, area_id from controls
    union
    select study_id, area_id from {{ ref('int_popest__housing_specials') }}
    union
    select study_id, area_id from {{ ref('int_popest__corrections') }}
    union
    select study_id, to_area_id from {{ ref('int_popest__crosswalk') }}
    where until_date < date '9999-12-31' or area_id != to_area_id
),

-- From housing alone, an export's households can be made again in one step. Each year's export may
-- have rounded them.
remade as (
    select starts.*
    from starts
    inner join {{ ref('int_popest__housing_b_years') }} as years
        on starts.study_id = years.study_id and starts.area_id = years.area_id
            and years.year_number = 0
    inner join {{ ref('int_popest__housing_studies') }} as studies
        on starts.study_id = studies.study_id
    where starts.is_export and studies.housing_weight = 1
        and abs(
            years.base_households + years.built * years.persons_per_unit + years.annexed_people
            + coalesce(starts.rests_on_rates, 0) - starts.household_population
        ) > 5 + years.persons_per_unit
        and (years.annexed_units = 0 or coalesce(starts.rests_on_rates, 0) = 0)
        and starts.study_id not in (
            select study_id from {{ ref('int_popest__supplied_figures') }}
            where source = 'postcensal' and mart_study_id is null and measure like '%population'
        )
        and not exists (
            select 1 from otherwise_changed as others
            where others.study_id = starts.study_id
                and others.area_id in (starts.area_id, starts.county_id)
        )
),

changes as (
    select
        study_id, area_id, estimate_date,
        {{ popest.sentence(
            'give it {#quarters_now} in group quarters, not {#given_quarters}', is_prose=true
        ) }} as news,
        'facility_counts' as table_name
    from quarters
    union all
    select study_id, area_id, estimate_date, 'may have an annexation of it', 'annexations'
    from annexed
    union all
    select study_id, area_id, estimate_date, 'give it other households', 'postcensal_estimates'
    from remade
    where study_id not in (select study_id from annexed)
    union all
    select
        study_id, area_id, estimate_date,
        'give it other units, whose people a control or the composite has since scaled',
        'housing_changes'
    from starts
    where late_units != 0 and (had_composite or exists (
            select 1 from earlier
            where earlier.study_id = starts.study_id and earlier.area_id = starts.area_id
        ))
)

select {{ popest.issue(
    severity='question', check='assumed_start', table='{table_name}', date='estimate_date',
    kind='unused', cause='changed_behind_start',
    problem='The series starts from the figures of {area_id} on {estimate_date}, but the inputs up '
        'to that day now {news}. It goes on from those figures, with any late homes.',
    remedy='Keep every row since the census. To make the earlier years again, give start_date as '
        'series_from in studies.'
) }}
from changes
