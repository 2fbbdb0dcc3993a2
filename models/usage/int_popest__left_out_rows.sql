{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- The rows that the shared models leave out, each with the reason that the model gives. A figure is
-- left out measure by measure, and any other row whole.
select
    study_id, table_name, precedence, mart_study_id, measure, reason,
    case source
        when 'census' then {{ popest.row_key(['supplied_area_id', 'figure_date', 'kind']) }}
        else {{ popest.row_key(['supplied_area_id', 'figure_date']) }}
    end as row_key
from {{ ref('int_popest__judged_figures') }}
where reason is not null
{% if popest.reads('cells') %}
union all
select
    study_id, source || '_characteristics', precedence, mart_study_id, null, reason,
    {{ popest.row_key(['supplied_area_id', 'slice_date']) }}
from {{ ref('int_popest__offered_slices') }}
where reason is not null
{% endif %}
{% if popest.reads('housing') %}
union all
select study_id, table_name, precedence, null, null, reason, row_key
from {{ ref('int_popest__housing_changes') }}
where reason is not null
{% endif %}
union all
-- In any other table a row gives way to a more specific one of the same key.
select study_id, table_name, precedence, null, null, 'replaced', row_key
from (
    select *, {{ popest.is_outranked('precedence', 'study_id, table_name, row_key') }} as is_lower
    from {{ ref('int_popest__found_rows') }}
    where table_name not like '%characteristics'
        {% for table, date, kind in popest.figure_tables().values() %}
        and table_name != '{{ table }}'
        {% endfor %}
) as ranked
where is_lower
