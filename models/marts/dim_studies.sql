{% set tables = {
    'int_popest__supplied_figures': [popest.source_table(), "source != 'published'"],
    'int_popest__slices': [popest.source_table('cells'), 'true'],
    'int_popest__adjustments': ["'census_adjustments'", 'true'],
    'int_popest__housing_changes': ["'housing_changes'", 'true'],
    'int_popest__indicators': ["'indicators'", "method in ('arizona_oeo', 'alaska_dolwd')"],
    'int_popest__area_changes': ["'area_changes'", 'is_in_force'],
} %}

with studies as (
    select * from {{ ref('chk_popest__results_gate') }}
),

inputs as (
    {% for model, (table, condition) in tables.items() %}
    select studies.study_id, coalesce(used.source_file, {{ table }}) as input
    from {{ ref(model) }} as used
    inner join studies on used.study_id = studies.study_id
    where {{ condition }}
    {{ 'union' if not loop.last }}
    {% endfor %}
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
group by studies.study_id, studies.method, studies.area_id, studies.start_date, studies.end_date, studies.closure
