{#
    Gives the tables, rows and columns of a two-way problem integer keys, and refuses margins that no table can
    meet. Returns the job: the work tables `rows` (table_key, row_key, target), `columns` (table_key, column_key,
    column_place, target) and `cells` (row_key, column_key, amount, the carried columns), of which the first two
    also hold the caller's own key columns, and `names`, the columns that name a row or column in an error.
#}
{% macro two_way_job(name, cells, row_targets, column_targets, by, rows, columns, value, target, carry, row_order=[], row_groups=[],
    row_labels=none, column_labels=none, is_unique=true, on_failure='stop') %}
    {% do popest.drop_work_tables_afterwards() %}
    {% set names = {'row': row_labels or by + rows, 'column': column_labels or by + columns} %}
    {% set job = {'by': by, 'names': names, 'has_groups': row_groups | length > 0, 'on_failure': on_failure, 'failures': []} %}
    {% set totals_query %}
        select
            {{ popest.listed(by) }}cast(row_number() over (order by {{ popest.listed(by) }}1 + 0) as int) as table_key,
            sum(row_total) as row_total, sum(column_total) as column_total
        from (
            select {{ popest.listed(by) }}cast({{ target }} as {{ popest.type_double() }}) as row_total, 0e0 as column_total from {{ row_targets }} as r
            union all
            select {{ popest.listed(by) }}0e0 as row_total, cast({{ target }} as {{ popest.type_double() }}) as column_total from {{ column_targets }} as c
        ) as margins
        {{ 'group by ' ~ by | join(', ') if by }}
    {% endset %}
    {% set tables = popest.work_table(name ~ '_tables', totals_query) %}

    {% for side, relation, keys, order in [('row', row_targets, rows, row_groups + row_order + rows), ('column', column_targets, columns, columns)] %}
        {% set groups = row_groups if side == 'row' else [] %}
        {% set ordering = 'margin.' ~ order | join(' nulls first, margin.') ~ ' nulls first' %}
        {% set margin_query %}
            with placed as (
                select
                    {{ popest.listed((by + keys + names[side] + groups) | unique, 'margin') }}
                    tables.table_key, cast(margin.{{ target }} as {{ popest.type_double() }}) as target,
                    row_number() over (partition by tables.table_key order by {{ ordering }}) as {{ side }}_place
                from {{ relation }} as margin
                inner join {{ tables }} as tables on {{ popest.same(by, 'margin', 'tables', nullable=true) }}
            ),

            starts as (
                select table_key, sum(count(*)) over (order by table_key) - count(*) as first_key
                from placed
                group by table_key
            )

            select
                placed.*, cast(starts.first_key + placed.{{ side }}_place as int) as {{ side }}_key,
                min(placed.{{ side }}_place) over (partition by {{ popest.listed(groups, 'placed') }}placed.table_key) as group_key
            from placed
            inner join starts on placed.table_key = starts.table_key
        {% endset %}
        {% do job.update({side ~ 's': popest.work_table(name ~ '_' ~ side ~ 's', margin_query)}) %}
    {% endfor %}

    {% set keyed_cells %}
        from {{ cells }} as cells
        left join {{ job.rows }} as r on {{ popest.same(by + rows, 'cells', 'r', nullable=true) }}
        left join {{ job.columns }} as c on {{ popest.same(by + columns, 'cells', 'c', nullable=true) }}
    {% endset %}
    {% set keyed = popest.work_table(name ~ '_cells',
        'select ' ~ popest.listed(carry, 'cells') ~ 'r.row_key, c.column_key, ' ~ popest.as_double('cells.' ~ value) ~ ' as amount '
        ~ keyed_cells) %}
    {% do job.update({'cells': keyed}) %}

    {% if not is_unique %}
        {% set key = by + rows + columns %}
        {% do popest.refuse_tables(job,
            query='select ' ~ popest.listed(key) ~ 'count(*) as times_given from ' ~ cells ~ ' as cells group by ' ~ key | join(', ')
            ~ ' having count(*) > 1',
            shown=key + ['times_given'], check='duplicate_row', problem='A cell is given more than once:', remedy='Add the repeats up first.') %}
    {% endif %}
    {% for side, keys in [('row', rows), ('column', columns)] %}
        {% set key = (by + keys + names[side]) | unique | list %}
        {% set faulty %}
            select * from (
                select *, count(*) over (partition by {{ (by + keys) | join(', ') }}) as times_given from {{ job[side ~ 's'] }}
            ) as counted
            where times_given > 1 or target is null or target < 0 or target >= cast('inf' as {{ popest.type_double() }})
        {% endset %}
        {% do popest.refuse_tables(job, query='select distinct ' ~ popest.listed(key) ~ 'times_given, target from (' ~ faulty ~ ') as faulty',
            shown=names[side] + ['times_given', 'target'], check='raking_failed',
            problem='A ' ~ side ~ ' target is repeated, missing, negative or not finite:', remedy='Give each one target of zero or more.') %}
    {% endfor %}

    {# A table is named by the labels that its rows and columns share. #}
    {% set table_names = names.row | select('in', names.column) | list %}
    {% set disagreeing %}
        select distinct {{ popest.listed((by + table_names) | unique, 'named') }}tables.row_total, tables.column_total
        from {{ tables }} as tables
        inner join (
            select {{ popest.listed((by + table_names) | unique) }}table_key from {{ job.rows }}
            union
            select {{ popest.listed((by + table_names) | unique) }}table_key from {{ job.columns }}
        ) as named on tables.table_key = named.table_key
        where abs(tables.row_total - tables.column_total) > 1e-11 * greatest(tables.row_total, 1)
    {% endset %}
    {% do popest.refuse_tables(job, query=disagreeing, shown=table_names + ['row_total', 'column_total'], check='margins_disagree',
        problem='The two sets of margins disagree:', remedy='Make the row targets and the column targets add up to the same total.') %}

    {% set unfit = "(row_key is null or column_key is null or {0} is null or {0} < 0 or {0} >= " ~ popest.as_double("'inf'") ~ ')' %}
    {% if popest.scalar('select count(*) from ' ~ keyed ~ ' where ' ~ unfit.format('amount')) > 0 %}
        {% set unfit_cells %}
            select {{ popest.listed(by + rows + columns, 'cells') }}{{ popest.shown('cells.' ~ value) }} as cell_value
            {{ keyed_cells }}
            where {{ unfit.format('cells.' ~ value) }}
            {% for failures in job.failures %}
                and not exists (select 1 from {{ failures }} as failed where {{ popest.same(by, 'cells', 'failed', nullable=true) }})
            {% endfor %}
        {% endset %}
        {% do popest.refuse_tables(job, query=unfit_cells, shown=by + rows + columns + ['cell_value'], check='raking_failed',
            problem='A cell has no row or column target, or is missing, negative or not finite:',
            remedy='Give every row and column a target, and every cell a value of zero or more.') %}
    {% endif %}
    {{ return(job) }}
{% endmacro %}

{# A cell of zero stays zero, so raking and rounding pass it by. In a national table, a third are. #}
{% macro filled_cells(job) -%}
    (select * from {{ job.cells }} as every_cell where amount > 0)
{%- endmacro %}
