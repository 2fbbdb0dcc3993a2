{{ config(enabled=popest.is_given('leaf_cells'), materialized='popest_keyed_view') }}

{# A study whose top margin has failed is not raked. #}
{% set tables %}
    select distinct study_id, estimate_date, state_id, control_key
    from {{ ref('int_popest__cell_dates') }}
    where is_leaf
        and study_id in (select study_id from {{ ref('int_popest__top_margin') }} where is_sound)
{% endset %}

{% set leaf_cells %}
    select * from ({{ popest.from_methods('leaf_cells') }}) as cells
    where control_key in (select control_key from ({{ tables }}) as sound)
{% endset %}

{% set leaf_totals %}
    select margin.*, residences.residence_key, areas.parent_id
    from {{ ref('int_popest__leaf_margin') }} as margin
    inner join {{ ref('int_popest__areas') }} as areas
        on margin.study_id = areas.study_id and margin.area_id = areas.area_id
    inner join (
        select distinct study_id, residence_group, residence_key from {{ ref('int_popest__cells') }}
    ) as residences
        on margin.study_id = residences.study_id
            and margin.residence_group = residences.residence_group
    where margin.control_key in (select control_key from ({{ tables }}) as sound)
{% endset %}

{# Up to the closing census a leaf is controlled to the top area's cells, then to its state's. #}
{% set cell_totals %}
    select margins.*, sound.control_key, cells.residence_key, cells.cell
    from (
        select
            study_id, estimate_date,
            {{ popest.as_text('null') }} as state_id, cell_id, rounded as target
        from {{ ref('int_popest__top_margin') }}
        union all
        select study_id, estimate_date, state_id, cell_id, rounded as target
        from {{ ref('int_popest__raked_states') }}
    ) as margins
    inner join ({{ tables }}) as sound
        on margins.study_id = sound.study_id and margins.estimate_date = sound.estimate_date
            and (margins.state_id is not distinct from sound.state_id)
    inner join {{ ref('int_popest__cells') }} as cells on margins.cell_id = cells.cell_id
{% endset %}

{# The two steps of control_two_way, whose integer keys are kept: they are far quicker to store. #}
{% set job = popest.two_way_job(
    name='control',
    cells='(' ~ leaf_cells ~ ')',
    row_targets='(' ~ leaf_totals ~ ')',
    column_targets='(' ~ cell_totals ~ ')',
    rows=['area_key'], columns=['cell_id'], by=['control_key', 'residence_key'],
    value='value', target='target',
    carry=['rule_key'], row_order=['area_id'], row_groups=['parent_id'],
    row_labels=['study_id', 'estimate_date', 'residence_group', 'area_id'],
    column_labels=['study_id', 'estimate_date', 'state_id', 'cell'],
    on_failure='list'
) %}

with figures as (
    {% call popest.stored_part('figures') %}
    {{ popest.control_job(
        job, carry=['rule_key'],
        tolerance=popest.number_setting('raking_tolerance', 1e-9) | float,
        max_rounds=popest.number_setting('raking_max_rounds', 1000) | int
    ) }}
    {% endcall %}
),

-- A table that has failed is no longer among the job's rows and columns.
leaves as (
    {% call popest.stored_part('leaves') %}
    select
        fitted.row_key, fitted.control_key, fitted.residence_key, totals.total_key,
        fitted.rounds, fitted.gap
    from {{ job.rows }} as fitted
    inner join (
        select distinct study_id, area_id, estimate_date, total_key
        from {{ ref('int_popest__totals') }}
    ) as totals
        on fitted.study_id = totals.study_id and fitted.area_id = totals.area_id
            and fitted.estimate_date = totals.estimate_date
    {% endcall %}
),

cells as (
    {% call popest.stored_part('cells') %}
    select column_key, cell_id from {{ job.columns }}
    {% endcall %}
),

failures as (
    {% call popest.stored_part('failures') %}
    {{ popest.failed_tables(job) }}
    {% endcall %}
)

select
    leaves.control_key, leaves.residence_key, leaves.total_key, leaves.rounds, leaves.gap,
    cells.cell_id, figures.rule_key, figures.unrounded, figures.rounded,
    {{ popest.as_text('null') }} as failure
from figures
inner join leaves on figures.row_key = leaves.row_key
inner join cells on figures.column_key = cells.column_key
union all
select control_key, residence_key, null, null, null, null, null, null, null, failure
from failures
