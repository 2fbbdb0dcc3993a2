{{ config(enabled=popest.has_input()) }}

with listed_parts as (
    select study_id, part_of, count(*) as parts
    from {{ ref('int_popest__listed_areas') }}
    where is_present
    group by study_id, part_of
)

select
    estimates.study_id,
    areas.part_of as place,
    coalesce(min(wholes.area_name), areas.part_of) as place_name,
    estimates.estimate_date,
    min(estimates.date_kind) as date_kind,
    {% for measure in popest.measures() %}
    cast(sum(estimates.{{ measure }}) as bigint) as {{ measure }},
    {% endfor %}
    count(*) as parts,
    count(*) = max(listed_parts.parts) as has_every_part,
    {{ popest.build_id() }} as build_id
from {{ ref('popest', 'population_estimates') }} as estimates
inner join {{ ref('int_popest__areas') }} as areas
    on estimates.study_id = areas.study_id and estimates.area_id = areas.area_id
inner join listed_parts
    on areas.study_id = listed_parts.study_id and areas.part_of = listed_parts.part_of
left join {{ ref('int_popest__listed_areas') }} as wholes
    on areas.study_id = wholes.study_id and areas.part_of = wholes.area_id
group by estimates.study_id, areas.part_of, estimates.estimate_date
