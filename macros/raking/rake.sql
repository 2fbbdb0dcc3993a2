{% macro rake(cells, row_targets, column_targets, rows, columns, by=[], value='value', target='target', carry=[], tolerance=1e-9,
    max_rounds=1000) %}
    {% set job = popest.two_way_job('rake', cells=cells, row_targets=row_targets, column_targets=column_targets, by=by, rows=rows,
        columns=columns, value=value, target=target, carry=carry) %}
    {% set fit = popest.fit_factors(job, tolerance, max_rounds) %}
    {% set raked = 'select *, amount as raked from ' ~ popest.raked_cells(job.cells, fit, carry) ~ ' as keyed' %}
    {{ popest.named_cells(job, raked, row_columns=by + rows, column_columns=columns, cell_columns=carry + ['unraked', 'raked', 'rounds', 'gap']) }}
{% endmacro %}

{# Keyed cells, each times the factors of its row and column. #}
{% macro raked_cells(cells, fit, carry) %}
    (
        select
            {{ popest.listed(carry, 'cells') }}cells.row_key, cells.column_key, cells.amount as unraked,
            cells.amount * row_fit.factor * column_fit.factor as amount, row_fit.rounds, row_fit.gap
        from {{ cells }} as cells
        inner join {{ fit.rows }} as row_fit on cells.row_key = row_fit.row_key
        inner join {{ fit.columns }} as column_fit on cells.column_key = column_fit.column_key
    )
{% endmacro %}

{#
    The cells never change: a round sets one factor for each row, then one for each column. The columns then hold
    exactly, and a table's gap is its worst row. A table that fits keeps its factors from then on, so its result
    does not depend on the tables raked beside it. Returns the work tables of `rows` and `columns` factors.
#}
{% macro fit_factors(job, tolerance, max_rounds) %}
    {% for side, other in [('row', 'column'), ('column', 'row')] %}
        {% set uncarried %}
            select margin.* from {{ job[side ~ 's'] }} as margin
            left join (
                select cells.{{ side }}_key, sum(cells.amount * sign(other.target)) as total from {{ popest.filled_cells(job) }} as cells
                inner join {{ job[other ~ 's'] }} as other on cells.{{ other }}_key = other.{{ other }}_key
                group by cells.{{ side }}_key
            ) as carried on carried.{{ side }}_key = margin.{{ side }}_key
            where target > 0 and coalesce(carried.total, 0) = 0
        {% endset %}
        {% do popest.refuse_tables(job, query=uncarried, shown=job.names[side] + ['target'], check='uncarried_control',
            problem='A ' ~ side ~ ' target has no one to carry it: all of its cells are zero.',
            remedy='Correct the target, or give one of its cells a value, or merge the group with another.') %}
    {% endfor %}

    {% set state = namespace(
        rows='(select table_key, row_key, target, 0e0 as factor, 0e0 as next_factor, 0 as rounds, 0e0 as miss, -1e0 as earlier_misses, '
        ~ 'true as is_open from ' ~ job.rows ~ ')',
        columns='(select column_key, sign(target) as factor, true as is_open from ' ~ job.columns ~ ')',
        cells=popest.filled_cells(job), open=1) %}
    {% for round in range(max_rounds + 1) if state.open > 0 %}
        {% if round % 40 == 20 %}
            {#- A few sparse tables can take hundreds of rounds, which need not read the cells of all the others. #}
            {% set state.cells = popest.work_table('open_cells',
                'select * from ' ~ popest.filled_cells(job) ~ ' as cells where row_key in (select row_key from ' ~ state.rows ~ ' where is_open)') %}
        {% endif %}
        {% if round > 0 %}
            {% set column_query %}
                select
                    c.column_key, sums.column_key is not null as is_open,
                    case when sums.column_key is null then before.factor else coalesce(c.target / nullif(sums.total, 0), 0) end as factor
                from {{ job.columns }} as c
                inner join {{ state.columns }} as before on c.column_key = before.column_key
                left join (
                    select cells.column_key, sum(cells.amount * r.next_factor) as total
                    from {{ state.cells }} as cells
                    inner join {{ state.rows }} as r on cells.row_key = r.row_key and r.is_open
                    group by cells.column_key
                ) as sums on c.column_key = sums.column_key
            {% endset %}
            {% set state.columns = popest.work_table('column_factors_' ~ round % 2, column_query) %}
        {% endif %}
        {% set row_query %}
            with sums as (
                select cells.row_key, sum(cells.amount * c.factor) as total
                from {{ state.cells }} as cells
                inner join {{ state.columns }} as c on cells.column_key = c.column_key and c.is_open
                group by cells.row_key
            ),

            measured as (
                select
                    r.table_key, r.row_key, r.target, r.is_open, r.earlier_misses, r.miss as last_miss,
                    case when r.is_open then r.next_factor else r.factor end as factor,
                    case when r.is_open then {{ round }} else r.rounds end as rounds,
                    coalesce(sums.total, 0) as total
                from {{ state.rows }} as r
                left join sums on r.row_key = sums.row_key
            ),

            missed as (
                select
                    *,
                    case when is_open then coalesce(abs(factor * total - target) / nullif(target, 0), 0) else last_miss end as miss,
                    coalesce(target / nullif(total, 0), 0) as next_factor
                from measured
            )

            -- Margins that cannot be met show as factors that run away, or as misses that fifty rounds do not move.
            select
                table_key, row_key, target, factor, rounds, miss, next_factor,
                max(miss) over its_table as gap,
                {{ 'sum(miss) over its_table' if round % 50 == 0 else 'earlier_misses' }} as earlier_misses,
                is_open and max(miss) over its_table > {{ tolerance }} and max(next_factor) over its_table <= 1e100
                {{ 'and abs(earlier_misses - sum(miss) over its_table) > 1e-12 * earlier_misses' if round % 50 == 0 }} as is_open
            from missed
            window its_table as (partition by table_key)
        {% endset %}
        {% set state.rows = popest.work_table('row_factors_' ~ round % 2, row_query) %}
        {% set state.open = popest.scalar('select count(*) from ' ~ state.rows ~ ' where is_open') %}
    {% endfor %}

    {% set unfitted %}
        select r.*, fit.miss as relative_gap, fit.rounds
        from {{ state.rows }} as fit
        inner join {{ job.rows }} as r on fit.row_key = r.row_key
        where fit.gap > {{ tolerance }} and fit.miss >= fit.gap * 0.999
    {% endset %}
    {% do popest.refuse_tables(job, query=unfitted, shown=job.names.row + ['target', 'relative_gap', 'rounds'], check='raking_failed',
        problem='Raking did not converge. The row furthest from its target:',
        remedy='Its non-zero cells cannot meet both sets of margins. Correct the margins, or merge sparse groups or split the table; '
        ~ 'if the gap is small, allow more rounds.') %}
    {{ return({'rows': state.rows, 'columns': state.columns}) }}
{% endmacro %}
