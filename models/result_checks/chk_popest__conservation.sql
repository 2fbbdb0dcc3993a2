{{ config(enabled=popest.has_input()) }}

-- What the data test of conservation would find, before any mart changes.
with totals as (
    select * from {{ ref('int_popest__totals') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
    where study_id in (select study_id from totals)
),

counts as (
    select study_id, area_id, census_date, adjusted as value from {{ ref('int_popest__census') }}
    where measure = 'population' and study_id in (
            select study_id from totals
            where measure = 'population' and rounded is not null
        )
),

unconserved as (
    {{ popest.unconserved('counts', 'areas') }}
)

select {{ popest.issue(
    severity='error', check='people_lost', table='census_counts', date='census_date',
    kind='symptom',
    problem='The counts of {census_date} add up to {#supplied}, but the leaves of the study to '
        '{#carried}.',
    remedy='Check that each row of area_changes leads to a leaf, and that each count is whole.'
) }}
from unconserved
where area_id is null
union all
select {{ popest.issue(
    severity='error', check='people_lost', table='areas', date='census_date',
    kind='symptom',
    problem='{area_id} has figures from {census_date}, but they reach no area of the study.',
    remedy='List it in areas, or add the rows of area_changes that lead from it to a listed area.'
) }}
from unconserved
where area_id is not null
