{{ config(enabled=popest.reads('indicators')) }}

-- Each area's indicators on its closing boundaries. One is null if a piece of it is blank; or has
-- no row, in a study that can do without it.
with entries as (
    select
        study_id, area_id, indicator, indicator_date, value * share as value,
        value is null as is_blank, is_summed, source_file, source_line
    from {{ ref('int_popest__supplied_indicators') }}
    where area_id is not null
    union all
    select
        study_id, area_id, indicator, indicator_date, value, false as is_blank, false as is_summed,
        source_file, source_line
    from {{ ref('int_popest__indicator_moves') }}
),

gaps as (
    select distinct study_id, area_id, kind, row_date from {{ ref('int_popest__partial_figures') }}
    where is_gap and may_be_missing
),

sums as (
    select
        study_id, area_id, indicator, indicator_date, sum(value) as value,
        bool_or(is_blank) as has_blank, bool_or(is_summed) as is_summed, {{ popest.location() }}
    from entries
    group by study_id, area_id, indicator, indicator_date
)

select
    sums.study_id,
    sums.area_id,
    sums.indicator,
    sums.indicator_date,
    case
        when sums.has_blank or gaps.area_id is not null then null
        when sums.value < 0 then 0
        else sums.value
    end as value,
    sums.is_summed,
    sums.source_file,
    sums.source_line
from sums
left join gaps
    on sums.study_id = gaps.study_id and sums.area_id = gaps.area_id
        and sums.indicator = gaps.kind and sums.indicator_date = gaps.row_date
