{% set names = popest.characteristics() %}

with labels as (
    select * from {{ ref('int_popest__cell_labels') }}
),

ages as (
    {{ popest.common_ages('(select * from labels where not may_be_type_total)', ['study_id'], ['source', 'slice_date', 'is_top']) }}
),

supplied as (
    select {{ popest.listed(names) }}study_id, bool_and(may_be_type_total) as is_type_total
    from labels
    group by {{ popest.listed(names) }}study_id
),

mapped as (
    select
        supplied.*,
        {{ popest.each(['sex', 'race', 'origin', 'residence'], 'case when used.uses_{0} then supplied.{0} end as cell_{0}') }},
        case when used.uses_age then ages.common_age end as cell_age
    from supplied
    inner join {{ ref('int_popest__cell_dimensions') }} as used on supplied.study_id = used.study_id
    left join ages on supplied.study_id = ages.study_id and supplied.age = ages.age
),

numbered as (
    select
        *,
        cast(dense_rank() over (
            order by study_id, {{ popest.each(names, 'cell_{0} nulls first') }}
        ) as int) as cell_id
    from mapped
)

select
    *,
    count(*) over (partition by cell_id) > 1 as is_merged
from numbered
