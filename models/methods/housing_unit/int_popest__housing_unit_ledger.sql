{{ config(enabled=popest.runs('housing_unit'), tags='housing_unit') }}

-- What each place's figures are made of on each date, by cause.
with rates as (
    select * from {{ ref('int_popest__housing_unit_3_changes') }}
),

entries as (
    {{ popest.carried_entries(
        ref('int_popest__housing_unit_4_households'), ref('int_popest__housing_unit_starts')
    ) }}
    union all
    select study_id, area_id, estimate_date, 'housing', by_housing from rates
    union all
    select study_id, area_id, estimate_date, 'occupancy', by_occupancy from rates
    union all
    select study_id, area_id, estimate_date, 'household_size', by_household_size from rates
)

select * from {{ ref('int_popest__housing_ledger') }}
where study_id in (select study_id from {{ ref('int_popest__housing_unit_studies') }})
union all
{{ popest.household_parts('entries') }}
