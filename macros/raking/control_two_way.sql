{# Raking and rounding on one set of keys, which saves a pass over the cells. #}
{% macro control_two_way(cells, row_targets, column_targets, rows, columns, by=[], value='value', target='target', carry=[], row_order=[], row_groups=[],
    row_labels=none, column_labels=none, tolerance=1e-9, max_rounds=1000, is_unique=false) %}
    {% if not is_unique %}{% do popest.refuse_repeats(cells, by + rows + columns) %}{% endif %}
    {% set keyed = popest.keyed_margins('control', cells, row_targets, column_targets, by, rows, columns, value, target, carry, row_order, row_groups,
        row_labels, column_labels) %}
    {% set fit = popest.fit_factors(keyed, tolerance, max_rounds) %}
    {% set raked %}
        (
            select
                {{ popest.listed(carry, 'cells') }}cells.row_key, cells.column_key,
                cells.amount * row_fit.factor * column_fit.factor as amount
            from {{ keyed.cells }} as cells
            inner join {{ fit.rows }} as row_fit on cells.row_key = row_fit.row_key
            inner join {{ fit.columns }} as column_fit on cells.column_key = column_fit.column_key
        )
    {% endset %}
    {% set fitted_rows = popest.work_table('fitted_rows',
        'select r.*, fit.rounds, fit.gap from ' ~ keyed.rows ~ ' as r inner join ' ~ fit.rows ~ ' as fit on r.row_key = fit.row_key') %}
    {{ popest.round_keyed(dict(keyed, rows=fitted_rows), raked, by, rows, columns, carry, ['rounds', 'gap']) }}
{% endmacro %}

{% macro raking_settings() %}
    {{ return({
        'tolerance': popest.number_setting('raking_tolerance', 1e-9) | float,
        'max_rounds': popest.number_setting('raking_max_rounds', 1000) | int,
    }) }}
{% endmacro %}
