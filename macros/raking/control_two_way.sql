{# Raking and rounding on one set of keys, which saves a pass over the cells. #}
{% macro control_two_way(cells, row_targets, column_targets, rows, columns, by=[], value='value', target='target', carry=[], row_order=[], row_groups=[],
    row_labels=none, column_labels=none, tolerance=1e-9, max_rounds=1000, is_unique=false, on_failure='stop') %}
    {% if on_failure not in ('stop', 'list') %}
        {% do exceptions.raise_compiler_error('on_failure is "' ~ on_failure ~ '". Set it to stop or list.') %}
    {% endif %}
    {% set job = popest.two_way_job('control', cells=cells, row_targets=row_targets, column_targets=column_targets, by=by, rows=rows,
        columns=columns, value=value, target=target, carry=carry, row_order=row_order, row_groups=row_groups, row_labels=row_labels,
        column_labels=column_labels, is_unique=is_unique, on_failure=on_failure) %}
    {% set keyed = popest.control_job(job, carry=carry, tolerance=tolerance, max_rounds=max_rounds) %}
    {% set rounded = popest.named_cells(job, keyed, row_columns=by + rows + ['rounds', 'gap'], column_columns=columns,
        cell_columns=carry + ['unrounded', 'rounded']) %}
    {% if on_failure == 'stop' %}
        {{ rounded }}
    {% else %}
        select *, cast(null as {{ dbt.type_string() }}) as failure from ({{ rounded }}) as rounded_cells
        union all
        select {{ popest.listed(by) }}{{ 'null, ' * ((rows + columns + carry) | length + 4) }}failure from ({{ popest.failed_tables(job) }}) as failures
    {% endif %}
{% endmacro %}

{# Rakes and rounds a two-way job, and returns the query of its keyed cells. Its rows gain their table's rounds and gap. #}
{% macro control_job(job, carry, tolerance, max_rounds) %}
    {% set fit = popest.fit_factors(job, tolerance, max_rounds) %}
    {% do job.update({
        'rows': popest.work_table('fitted_rows',
            'select r.*, fit.rounds, fit.gap from ' ~ job.rows ~ ' as r inner join ' ~ fit.rows ~ ' as fit on r.row_key = fit.row_key'),
    }) %}
    {{ popest.round_job(job, popest.raked_cells(popest.filled_cells(job), fit, carry), carry) }}
{% endmacro %}
