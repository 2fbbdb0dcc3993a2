{{ config(enabled=project_name == 'popest') }}

-- If money follows each area's share of the total, who gains from the final series over the
-- postcensal one?
with figures as (
    select
        steps.study_id,
        steps.area_id,
        steps.estimate_date,
        max(case when steps.is_postcensal then steps.value end) as postcensal,
        max(case when steps.step = 'rounded' then steps.value end) as revised
    from {{ ref('popest', 'estimate_steps') }} as steps
    inner join {{ ref('popest', 'dim_areas') }} as areas
        on steps.study_id = areas.study_id and steps.area_id = areas.area_id
    where areas.is_leaf and steps.measure = 'population'
    group by steps.study_id, steps.area_id, steps.estimate_date
)

select
    study_id,
    area_id,
    estimate_date,
    1e6 * (
        revised / nullif(sum(revised) over everyone, 0)
        - postcensal / nullif(sum(postcensal) over everyone, 0)
    ) as gain_per_million_shared
from figures
where postcensal is not null and revised is not null
window everyone as (partition by study_id, estimate_date)
order by gain_per_million_shared desc nulls last
