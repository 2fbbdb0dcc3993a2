with studies as (
    {{ popest.studies_of('alaska_dolwd') }}
),

wholes as (
    select estimates.study_id, lineage.ancestor_id as area_id, estimates.estimate_date, sum(estimates.population) as population
    from {{ ref('int_popest__alaska_dolwd_3_final') }} as estimates
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on estimates.study_id = lineage.study_id and estimates.area_id = lineage.area_id
    group by estimates.study_id, lineage.ancestor_id, estimates.estimate_date
)

select
    parts.study_id,
    parts.special_area_id as area_id,
    parts.area_id as whole_area_id,
    wholes.estimate_date,
    {{ popest.census_ratio('parts.population', 'base.population', 'wholes.population') }} as value
from ({{ popest.study_table('special_area_parts') }}) as parts
inner join wholes on parts.study_id = wholes.study_id and parts.area_id = wholes.area_id
inner join ({{ popest.census_base('studies') }}) as base on parts.study_id = base.study_id and parts.area_id = base.area_id
inner join {{ ref('int_popest__areas') }} as areas on parts.study_id = areas.study_id and parts.special_area_id = areas.area_id
