{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- Step 3. Group quarters and military are added back.
with controlled as (
    select * from {{ ref('int_popest__alaska_dolwd_2_controlled') }}
),

facilities as (
    select * from {{ ref('int_popest__alaska_dolwd_facilities') }}
)

select
    facilities.*,
    controlled.value + facilities.group_quarters_population + facilities.military_population
        as population
from controlled
inner join facilities
    on controlled.study_id = facilities.study_id and controlled.area_id = facilities.area_id
        and controlled.estimate_date = facilities.estimate_date
