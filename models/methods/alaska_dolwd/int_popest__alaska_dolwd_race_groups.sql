{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- The ages and sexes that the figures by race have in common with Alaska's own cells.
with supplied as (
    select * from {{ ref('int_popest__alaska_dolwd_race_rows') }}
),

labels as (
    select distinct study_id, tabulation || {{ popest.as_text('estimate_date') }} as input, sex, age
    from supplied
    union all
    select study_id, 'cells' as input, sex, age
    from {{ ref('int_popest__cells') }}
    where study_id in (select study_id from supplied)
),

used as (
    select study_id, count(sex) = count(*) as uses_sex, count(age) = count(*) as uses_age
    from labels
    group by study_id
),

ages as (
    {{ popest.common_ages('labels', by=['study_id'], input=['input']) }}
)

select distinct
    labels.study_id,
    labels.sex,
    labels.age,
    case when used.uses_sex then labels.sex end as common_sex,
    case when used.uses_age then ages.common_age end as common_age
from labels
inner join used on labels.study_id = used.study_id
left join ages on labels.study_id = ages.study_id and labels.age = ages.age
