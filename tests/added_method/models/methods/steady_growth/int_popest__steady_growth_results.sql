{{ config(enabled=popest.runs('steady_growth'), tags='steady_growth') }}

with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'steady_growth'
),

counts as (
    select * from {{ ref('int_popest__counts') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
)

select
    counts.study_id,
    counts.area_id,
    studies.end_date as estimate_date,
    'population' as measure,
    1 as step_number,
    'grown' as step,
    'steady growth' as rule,
    counts.population * power(
        1 + studies.yearly_growth, year(studies.end_date) - year(studies.start_date)
    ) as value,
    'estimate' as role,
    cast(null as bigint) as whole,
    cast(null as string) as warning
from counts
inner join studies on counts.study_id = studies.study_id and counts.census_date = studies.start_date
inner join areas on counts.study_id = areas.study_id and counts.area_id = areas.area_id
where areas.is_leaf
