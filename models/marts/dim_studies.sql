{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('chk_popest__gate') }}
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
    studies.area_id,
    studies.start_date,
    studies.end_date,
    studies.closure,
    {{ popest.sorted_list('inputs.input') }} as inputs,
    {{ popest.build_id() }} as build_id
from studies
left join inputs on studies.study_id = inputs.study_id
group by
    studies.study_id, studies.method, studies.area_id, studies.start_date, studies.end_date,
    studies.closure
