{{ config(enabled=popest.reads('cells')) }}

with labels as (
    select * from {{ ref('int_popest__cell_labels') }}
),

own_ages as (
    select * from labels
    where not may_be_type_total
),

ages as (
    {{ popest.common_ages('own_ages', by=['study_id'], input=['source', 'slice_date', 'is_top']) }}
),

supplied as (
    select
        sex, age, race, origin, residence, study_id,
        bool_and(may_be_type_total) as may_be_type_total
    from labels
    group by sex, age, race, origin, residence, study_id
),

mapped as (
    select
        supplied.*,
        case when used.uses_sex then supplied.sex end as cell_sex,
        case when used.uses_race then supplied.race end as cell_race,
        case when used.uses_origin then supplied.origin end as cell_origin,
        case when used.uses_residence then supplied.residence end as cell_residence,
        case when used.uses_age then ages.common_age end as cell_age,
        supplied.may_be_type_total and (
            used.uses_sex and supplied.sex is null or used.uses_age and ages.common_age is null
            or used.uses_race and supplied.race is null
            or used.uses_origin and supplied.origin is null
        ) as is_type_total
    from supplied
    inner join {{ ref('int_popest__cell_dimensions') }} as used on supplied.study_id = used.study_id
    left join ages on supplied.study_id = ages.study_id and supplied.age = ages.age
),

numbered as (
    select
        *,
        cast(dense_rank() over (
            order by
                study_id, cell_sex nulls first, cell_age nulls first, cell_race nulls first,
                cell_origin nulls first, cell_residence nulls first
        ) as int) as cell_id
    from mapped
)

select
    *,
    count(*) over (partition by cell_id) > 1 as is_merged
from numbered
