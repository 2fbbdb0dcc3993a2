{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- Each figure that is offered to a study, with the reason if the study does not take it.
with offered as (
    select * from {{ ref('int_popest__offered_figures') }}
),

exported as (
    select distinct study_id, area_id, figure_date, measure from offered
    where source = 'postcensal' and mart_study_id is not null
        and coalesce(reason, '') != 'other_series'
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
    offered.rests_on_population, offered.rests_on_group_quarters, offered.rests_on_housing_units,
    offered.rests_on_rates, offered.precedence,
    case
        when offered.source = 'published' and offered.mart_study_id is not null
            and compared.study_id is null then 'other_export'
        when offered.reason is not null then offered.reason
        {% if popest.reads('moves') %}
        when parts.area_id is not null then 'part_of_merged'
        {% endif %}
    end as reason
from offered
left join {{ ref('int_popest__compared_exports') }} as compared
    on offered.study_id = compared.study_id and offered.mart_study_id = compared.mart_study_id
left join exported
    on offered.is_stock and offered.study_id = exported.study_id
        and offered.area_id = exported.area_id and offered.figure_date = exported.figure_date
        and offered.measure = exported.measure
{% if popest.reads('moves') %}
left join (
    select distinct study_id, area_id, table_name, kind, row_date
    from {{ ref('int_popest__partial_figures') }}
    where outcome = 'left_out'
) as parts
    on offered.study_id = parts.study_id and offered.area_id = parts.area_id
        and offered.table_name = parts.table_name and offered.kind = parts.kind
        and offered.figure_date = parts.row_date
{% endif %}
-- Beside an export of the same day, a stock is only a stock. A series starts from the export.
where exported.area_id is null or offered.reason is not null
