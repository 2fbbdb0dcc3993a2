{{ config(enabled=popest.has_input()) }}
{% set checks = {
    'always': [
        'values', 'repeats', 'studies', 'hierarchy', 'missing_counts', 'counts',
        'figures', 'series_gaps', 'series_shape', 'origins',
    ],
    'moves': ['boundaries', 'stated_parents', 'past_parents', 'merged_figures', 'moved_figures'],
    'cells': ['cell_labels', 'cell_gaps', 'cell_sums', 'cell_totals'],
    'cohorts': ['cohorts'],
    'housing': ['housing', 'housing_rows', 'permits', 'stock'],
    'annexations': ['annexations'],
    'facility_counts': ['facilities', 'facility_places'],
    'indicators': ['indicators'],
} %}

select
    severity, check_name, {{ popest.as_text('null') }} as study_id,
    {{ popest.as_text('null') }} as area_id,
    cast(null as date) as issue_date, table_name, source_file, source_line, value, problem, remedy,
    issue_kind, cause
from {{ ref('stg_popest__input_files') }}
{% if popest.is_declared('has_fiscal_years') %}
union all
select * from {{ ref('chk_popest__starts') }}
{% endif %}
{% for part, names in checks.items() if part == 'always' or popest.reads(part) %}
{% for name in names %}
union all
select * from {{ ref('chk_popest__' ~ name) }}
{% endfor %}
{% endfor %}
