with measures as (
    select distinct study_id, measure, has_components from {{ ref('int_popest__series') }}
    union all
    select study_id, 'population' as measure, false as has_components
    from {{ ref('int_popest__studies') }}
    where method = 'maricopa_mag'
),

estimated as (
    select study_id, measure from measures
    union
    select measures.study_id, family.measure
    from measures
    cross join {{ popest.each_measure(['population', 'household_population']) }} as family
    where measures.has_components
),

controls as (
    select
        controls.*,
        estimated.measure is not null and studies.is_benched_to_controls as is_estimated,
        not studies.is_benched_to_controls and studies.method != 'arizona_oeo' and controls.area_id = studies.area_id
            as is_used_by_method
    from {{ ref('int_popest__measures') }} as controls
    inner join {{ ref('int_popest__studies') }} as studies on controls.study_id = studies.study_id
    left join estimated on controls.study_id = estimated.study_id and controls.measure = estimated.measure
    where controls.source = 'control' and controls.figure_date between studies.start_date and studies.last_date
)

-- A total that is given with its components is controlled through them.
select
    study_id,
    area_id,
    figure_date as estimate_date,
    measure,
    value,
    is_estimated,
    is_used_by_method,
    is_estimated and not (
        measure = 'population' and bool_or(is_estimated and measure in {{ popest.components() }})
            over (partition by study_id, area_id, figure_date)
    ) as is_applied,
    source_file,
    source_line
from controls
