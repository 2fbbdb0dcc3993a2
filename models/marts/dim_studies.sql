{{ config(enabled=popest.has_input()) }}

with used as (
    select
        study_id, bool_or(table_name = 'control_totals') as has_controls,
        bool_or(table_name = 'housing_rates') as has_rates
    from {{ ref('int_popest__row_usage') }}
    where reason is null
    group by study_id
),

studies as (
    select studies.*, used.has_controls, used.has_rates
    from {{ ref('int_popest__checked_studies') }} as studies
    inner join {{ ref('chk_popest__gate') }} as gate on studies.study_id = gate.study_id
    left join used on studies.study_id = used.study_id
),

inputs as (
    select study_id, coalesce(source_file, table_name) as input
    from {{ ref('int_popest__supplied_figures') }}
    where source != 'published'
    union
    select study_id, coalesce(source_file, 'census_adjustments')
    from {{ ref('int_popest__adjustments') }}
    union
    select study_id, coalesce(source_file, 'area_changes')
    from {{ popest.ref_or_empty('int_popest__area_changes') }}
    where is_in_force
    {% if popest.reads('cells') %}
    union
    select
        study_id,
        coalesce(
            source_file,
            case source when 'indicator' then 'indicators' else source || '_characteristics' end
        )
    from {{ ref('int_popest__slices') }}
    {% endif %}
    {% if popest.reads('housing') %}
    union
    select study_id, coalesce(source_file, 'housing_changes')
    from {{ ref('int_popest__housing_changes') }}
    {% endif %}
    {% if popest.reads('housing_rates') %}
    union
    select study_id, coalesce(source_file, table_name) from {{ ref('int_popest__row_usage') }}
    where table_name = 'housing_rates' and reason is null
    {% endif %}
    {% if popest.reads('indicators') %}
    union
    select indicators.study_id, coalesce(indicators.source_file, 'indicators')
    from {{ ref('int_popest__indicators') }} as indicators
    inner join {{ ref('int_popest__studies') }} as traits on indicators.study_id = traits.study_id
    where traits.reads_indicators
    {% endif %}
)

select
    studies.study_id,
    studies.method,
    studies.top_id as area_id,
    studies.start_date,
    studies.end_date,
    studies.closure,
    listed.inputs,
    studies.is_postcensal or coalesce(studies.series_kind = 'postcensal', false) as is_postcensal,
    concat_ws(
        ' ', {{ popest.described_method() }},
        case when studies.has_controls then 'Scaled to control totals.' end,
        case when studies.cells = 'cohorts' then 'Ages by cohort, from two censuses.' end
    ) as description,
    {{ popest.listed_settings() }} as settings,
    {{ popest.build_id() }} as build_id
from studies
left join (
    select study_id, {{ popest.sorted_list('input') }} as inputs from inputs
    group by study_id
) as listed on studies.study_id = listed.study_id
