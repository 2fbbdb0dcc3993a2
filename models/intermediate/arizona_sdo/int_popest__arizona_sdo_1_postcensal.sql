with studies as (
    {{ popest.studies_of('arizona_sdo') }}
)

select
    series.study_id,
    series.area_id,
    series.measure,
    series.estimate_date,
    series.postcensal,
    series.rule as origin,
    series.is_leaf,
    series.is_estimate_date,
    studies.closure,
    studies.end_date
from {{ ref('int_popest__postcensal') }} as series
inner join studies on series.study_id = studies.study_id
