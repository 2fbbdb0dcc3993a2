{{ config(enabled=popest.has_input()) }}

-- What the figures of each export and agency file rest on, and those that say so themselves. Any
-- other has the census, the dated corrections and the boundaries of its own date.
with methods as (
    {{ popest.declared_methods() }}
),

spans as (
    select
        origin_key, min(row_date) as first_date, max(row_date) as last_date,
        max(stated_census) as stated_census, max(stated_boundaries) as stated_boundaries,
        max(mart_method) as mart_method,
        case
            when count(source_series) > 0 then 'vintage'
            when bool_or(is_result) then 'export'
            else 'table'
        end as kind
    from {{ ref('int_popest__input_rows') }}
    where origin_key is not null
    group by origin_key
)

select
    origin_key,
    -- A day in the decade serves for its census. No study has its opening day alone, so one with a
    -- single date began before it. A vintage's census is that of the study that takes it.
    coalesce(stated_census, case
        when kind = 'export' then least(first_date, last_date - 1)
    end) as census_date,
    coalesce(stated_boundaries, case when kind != 'table' then last_date end) as boundaries_date,
    case
        when kind = 'vintage' then 'none'
        when kind = 'table' then 'dated'
        when methods.corrects_throughout then 'throughout'
        else 'all'
    end as corrections,
    case kind when 'vintage' then 'the Census Bureau' when 'export' then mart_method end as made_by
from spans
left join methods on spans.mart_method = methods.method
