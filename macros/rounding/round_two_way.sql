{% macro round_two_way(cells, row_targets, column_targets, rows, columns, by=[], value='raked', target='target', carry=[], row_order=[], row_groups=[]) %}
    {% set job = popest.two_way_job('round', cells=cells, row_targets=row_targets, column_targets=column_targets, by=by, rows=rows,
        columns=columns, value=value, target=target, carry=carry, row_order=row_order, row_groups=row_groups, is_unique=false) %}
    {{ popest.named_cells(job, popest.round_job(job, popest.filled_cells(job), carry), row_columns=by + rows, column_columns=columns,
        cell_columns=carry + ['unrounded', 'rounded']) }}
{% endmacro %}

{#
    Rounds the cells of a two-way job. Down each column a running total of the fractions sends a cell up
    whenever it passes a whole number. So columns hold, and so, to within one, does any run of neighbouring rows,
    such as a state's counties: small groups do not drift. Each column starts from its own offset, so that the rows'
    errors cancel. What is left of them is then repaired. `filled` has the amounts of the cells that are not zero.
    Returns the query of every cell's row_key, column_key, carried columns, unrounded and rounded.
#}
{% macro round_job(job, filled, carry) %}
    {% for side in ['row', 'column'] %}
        {% do popest.refuse_tables(job, query='select * from ' ~ job[side ~ 's'] ~ ' where target != floor(target)',
            shown=job.names[side] + ['target'], check='rounding_failed',
            problem='A target is not a whole number:', remedy='Round both sets of margins to the same total first.') %}
    {% endfor %}
    {% set fraction = 'cast(' ~ popest.millionths('cells.amount') ~ ' % 1000000 as int)' %}
    {% set whole = popest.whole_part(popest.millionths('cells.amount')) %}
    {% set first_pass %}
        with parts as (
            select
                {{ popest.listed(carry, 'cells') }}cells.row_key, cells.column_key, cells.amount, {{ fraction }} as fraction,
                cast(100000 + (cast(c.column_place as bigint) * 494427) % 800000 as int) as head_start
            from {{ filled }} as cells
            inner join {{ job.columns }} as c on cells.column_key = c.column_key
        )

        select
            {{ popest.listed(carry) }}row_key, column_key, amount,
            -- Summed as doubles, which is exact for these whole numbers and quicker than wide integers.
            (head_start + cast(sum(cast(fraction as {{ popest.type_double() }})) over (
                partition by column_key order by row_key rows between unbounded preceding and current row
            ) as bigint)) % 1000000 < fraction as is_up
        from parts
        where fraction > 0
    {% endset %}
    {% set movable = popest.work_table('movable', first_pass) %}
    {% set settled = popest.work_table('settled', 'select ' ~ popest.listed(carry) ~ 'row_key, column_key, amount from ' ~ filled
        ~ ' as cells where ' ~ fraction ~ ' = 0') %}
    {% set balances = {} %}
    {% for side in ['row', 'column'] %}
        {% set balance %}
            select margin.*, cast(coalesce(sums.total, 0) - margin.target as bigint) as excess, coalesce(sums.movable, 0) as movable
            from {{ job[side ~ 's'] }} as margin
            left join (
                select {{ side }}_key, sum({{ whole }} + cast(is_up as int)) as total, count(*) filter (where is_movable) as movable
                from (
                    select {{ side }}_key, amount, is_up, true as is_movable from {{ movable }}
                    union all
                    select {{ side }}_key, amount, false, false from {{ settled }}
                ) as cells
                group by {{ side }}_key
            ) as sums on margin.{{ side }}_key = sums.{{ side }}_key
        {% endset %}
        {% do balances.update({side: popest.work_table(side ~ '_balance', balance)}) %}
    {% endfor %}
    {% do popest.refuse_tables(job, query='select * from ' ~ balances.column ~ ' where excess != 0',
        shown=job.names.column + ['target', 'excess'], check='rounding_failed',
        problem='The cells of a column do not add up to its target:', remedy='Rake the table before rounding it.') %}
    {% set flips = popest.repair_rows(job, movable, popest.cells_left(job, balances.row)) %}

    select
        {{ popest.listed(carry + ['row_key', 'column_key'], 'cells') }}cells.amount as unrounded,
        {{ whole }} + case when cells.is_up != (flips.row_key is not null) then 1 else 0 end as rounded
    from {{ movable }} as cells
    left join {{ flips }} as flips on cells.row_key = flips.row_key and cells.column_key = flips.column_key
    union all
    select {{ popest.listed(carry) }}row_key, column_key, amount, {{ whole }} from {{ settled }} as cells
    union all
    select {{ popest.listed(carry) }}row_key, column_key, amount, 0 from {{ job.cells }} as cells where amount = 0
{% endmacro %}

{# Rounded cells with the caller's own columns in place of the keys. Those of a table that has failed drop out. #}
{% macro named_cells(job, cells, row_columns, column_columns, cell_columns) %}
    select {{ popest.listed(row_columns, 'r') }}{{ popest.listed(column_columns, 'c') }}cells.{{ cell_columns | join(', cells.') }}
    from ({{ cells }}) as cells
    inner join {{ job.rows }} as r on cells.row_key = r.row_key
    inner join {{ job.columns }} as c on cells.column_key = c.column_key
{% endmacro %}
