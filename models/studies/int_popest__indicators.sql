{{ config(enabled=popest.reads('indicators')) }}

-- Each area's indicators on its closing boundaries.
with entries as (
    select
        study_id, area_id, indicator, indicator_date, value * share as value, source_file,
        source_line
    from {{ ref('int_popest__supplied_indicators') }}
    where area_id is not null
    union all
    select study_id, area_id, indicator, indicator_date, value, source_file, source_line
    from {{ ref('int_popest__indicator_moves') }}
)

select
    study_id,
    area_id,
    indicator,
    indicator_date,
    case when sum(value) < 0 then 0 else sum(value) end as value,
    {{ popest.location() }}
from entries
group by study_id, area_id, indicator, indicator_date
