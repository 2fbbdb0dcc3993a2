{{ config(enabled=popest.reads('cells'), materialized='popest_view') }}

-- Each study's people by characteristic as they were given, on its closing boundaries. It serves
-- those who only read them; the cells that are estimated are in int_popest__cell_figures.
select
    offered.study_id, offered.area_id, offered.source, offered.slice_date, labels.sex, labels.age,
    labels.race, labels.origin, labels.residence,
    cell_rows.population * offered.share * coalesce(
        case
            when labels.residence != 'household' then scales.quarters_factor
            else scales.household_factor
        end,
        1
    ) as population
from {{ ref('stg_popest__cell_rows') }} as cell_rows
inner join {{ ref('int_popest__offered_slices') }} as offered
    on cell_rows.place_id = offered.place_id
inner join {{ ref('stg_popest__cell_labels') }} as labels on cell_rows.label_id = labels.label_id
left join {{ ref('int_popest__slice_scales') }} as scales
    on {{ popest.same(['study_id', 'area_id', 'source', 'slice_date'], 'offered', 'scales') }}
where offered.reason is null and offered.area_id is not null and offered.source != 'indicator'
