{{ config(enabled=popest.reads('race_estimates')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

supplied as (
    {{ popest.study_rows(
        ref('stg_popest__race_estimates'), date='estimate_date', key=[],
        columns=['tabulation', 'sex', 'age', 'race', 'origin', 'population']
    ) }}
)

select
    study_id, area_id, estimate_date, tabulation, sex, age, race, origin,
    population * share as population, source_file, source_line
from supplied
