{{ config(enabled=popest.has_input()) }}

with linked as (
    select * from {{ ref('int_popest__linked') }}
    where yields_to is null
),

tops as (
    select area_id, estimate_date, {{ popest.max_by('ancestor_id', 'distance') }} as top_area_id
    from ({{ popest.ancestors('linked', by=['estimate_date']) }}) as lineage
    group by area_id, estimate_date
),

names as (
    select area_id, {{ popest.max_by('area_name', 'estimate_date') }} as area_name from linked
    where area_name is not null
    group by area_id
)

select
    linked.area_id,
    names.area_name,
    linked.level,
    linked.parent_id,
    tops.top_area_id,
    linked.estimate_date,
    {{ popest.date_kind('linked.estimate_date') }} as date_kind,
    {% for measure in popest.measures() %}
    linked.{{ measure }},
    {% endfor %}
    linked.study_id,
    linked.base_change,
    linked.series_break,
    linked.is_leaf and divided.parent_id is null as is_leaf,
    {{ popest.build_id() }} as build_id
from linked
inner join {{ ref('chk_popest__gate') }} as studies on linked.study_id = studies.study_id
inner join tops on linked.area_id = tops.area_id and linked.estimate_date = tops.estimate_date
left join (select distinct parent_id, estimate_date from linked) as divided
    on linked.area_id = divided.parent_id and linked.estimate_date = divided.estimate_date
left join names on linked.area_id = names.area_id
