{{ config(enabled=popest.reads('cohorts')) }}

-- On a date with controlled cells, the areas' cells are raked to those and to their own totals.
{% set cells %}
    select cells.*, cells.unrounded as value from {{ ref('int_popest__cohort_cells') }} as cells
    inner join (
        select distinct study_id, estimate_date from {{ ref('int_popest__cohort_controls') }}
    ) as dates on cells.study_id = dates.study_id and cells.estimate_date = dates.estimate_date
{% endset %}

{% set totals %}
    select study_id, estimate_date, measure, area_id, sum(rounded) as target
    from ({{ cells }}) as cells
    group by study_id, estimate_date, measure, area_id
{% endset %}

{{ popest.control_two_way(
    cells='(' ~ cells ~ ')',
    row_targets='(' ~ totals ~ ')',
    column_targets=ref('int_popest__cohort_controls'),
    rows=['area_id'], columns=['cell_id'], by=['study_id', 'estimate_date', 'measure'],
    column_labels=['study_id', 'estimate_date', 'measure', 'cell'],
    tolerance=popest.number_setting('raking_tolerance', 1e-9) | float,
    max_rounds=popest.number_setting('raking_max_rounds', 1000) | int,
    is_unique=true, on_failure='list'
) }}
