{{ config(enabled=popest.has_input()) }}

select
    kind,
    alias,
    case when min(area_id) = max(area_id) then min(area_id) end as area_id,
    min(area_id) as first_match,
    max(area_id) as last_match
from (
    select *, min(choice) over (partition by kind, alias) as best
    from {{ ref('stg_popest__area_spellings') }}
) as ranked
where choice = best
group by kind, alias
