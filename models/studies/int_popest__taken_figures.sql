{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- The figures that each study takes, with those of the areas that left it whole.
with offered as (
    select * from {{ ref('int_popest__offered_figures') }}
    where not is_of_other_series
),

-- Beside an export of the same day, a stock is only a stock. A series starts from the export.
exported as (
    select distinct study_id, area_id, figure_date, measure from offered
    where source = 'postcensal' and mart_study_id is not null
        and study_id in (
            select study_id from offered
            where is_stock
        )
)

select
    offered.study_id, offered.area_id, offered.supplied_area_id, offered.share,
    offered.share_before, offered.is_general, offered.figure_date, offered.source,
    offered.kind, offered.measure, offered.table_name, offered.value, offered.mart_study_id,
    offered.source_file, offered.source_line, offered.source_series, offered.census_date,
    offered.made_by, offered.corrections, offered.boundaries_date, offered.rests_on_special_census,
    offered.rests_on_population, offered.rests_on_group_quarters, offered.rests_on_housing_units
from offered
left join {{ ref('int_popest__compared_exports') }} as compared
    on offered.study_id = compared.study_id and offered.mart_study_id = compared.mart_study_id
left join exported
    on offered.is_stock and offered.study_id = exported.study_id
        and offered.area_id = exported.area_id and offered.figure_date = exported.figure_date
        and offered.measure = exported.measure
where not offered.is_replaced and exported.area_id is null
    and (
        offered.source != 'published' or offered.mart_study_id is null
        or compared.study_id is not null
    )
{% if popest.reads('moves') %}
and not exists (
    select 1 from {{ ref('int_popest__partial_figures') }} as parts
    where parts.is_left_out and parts.study_id = offered.study_id
        and parts.area_id = offered.area_id and parts.table_name = offered.table_name
        and parts.kind = offered.kind and parts.row_date = offered.figure_date
)
{% endif %}
