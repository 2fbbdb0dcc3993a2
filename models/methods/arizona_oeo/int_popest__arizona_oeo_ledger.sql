{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- What each place's figures are made of on each date, by cause. The parts add up to steps A.4, B.3
-- and B.6, or in year 0 to the figures that were given.
with years as (
    select
        *, household_population * (control / nullif(by_housing, 0) - 1) as by_the_composite
    from {{ ref('int_popest__arizona_oeo_d_control') }}
),

-- This year's composite is met by the shared benching, which counts it as a control. So it is
-- taken back out of that cause here.
entries as (
    {{ popest.carried_entries('years', ref('int_popest__housing_starts')) }}
    union all
    select study_id, area_id, estimate_date, 'composite', by_the_composite from years
    union all
    select study_id, area_id, estimate_date, 'control', -by_the_composite from years
)

select * from {{ ref('int_popest__housing_ledger') }}
where study_id in (select study_id from {{ ref('int_popest__arizona_oeo_studies') }})
union all
{{ popest.household_parts('entries') }}
