{% macro round_two_way(cells, row_targets, column_targets, rows, columns, by=[], value='raked', target='target', carry=[], row_order=[], row_groups=[]) %}
    {% set keyed = popest.keyed_margins('round', cells, row_targets, column_targets, by, rows, columns, value, target, carry, row_order, row_groups) %}
    {% do popest.refuse_repeats(cells, by + rows + columns) %}
    {{ popest.round_keyed(keyed, keyed.cells, by, rows, columns, carry) }}
{% endmacro %}

{% macro refuse_repeats(cells, key) %}
    {% set repeats %}
        select {{ popest.listed(key) }}count(*) as times_given from {{ cells }} as cells group by {{ key | join(', ') }} having count(*) > 1
    {% endset %}
    {% do popest.refuse_rows(repeats, 'A cell is given more than once:', 'Add the repeats up first.') %}
{% endmacro %}

{#
    Rounds `cells` (row_key, column_key, amount). Down each column a running total of the fractions sends a cell up
    whenever it passes a whole number. So columns hold, and so, to within one, does any run of neighbouring rows,
    such as a state's counties: small groups do not drift. Each column starts from its own offset, so that the rows'
    errors cancel. What is left of them is then repaired.
#}
{% macro round_keyed(keyed, cells, by, rows, columns, carry, row_carry=[]) %}
    {% for side in ['row', 'column'] %}
        {% do popest.refuse_rows(
            'select ' ~ popest.listed(keyed.names[side]) ~ 'target from ' ~ keyed[side ~ 's'] ~ ' where target != floor(target)',
            'A target is not a whole number:', 'Round both sets of margins to the same total first.') %}
    {% endfor %}
    {% set first_pass %}
        with parts as (
            select
                {{ popest.listed(carry, 'cells') }}cells.row_key, cells.column_key, cells.amount,
                cast({{ popest.millionths('cells.amount') }} % 1000000 as int) as fraction,
                cast(100000 + (cast(c.column_place as bigint) * 494427) % 800000 as int) as head_start
            from {{ cells }} as cells
            inner join {{ keyed.columns }} as c on cells.column_key = c.column_key
        )

        select
            {{ popest.listed(carry) }}row_key, column_key, amount, fraction > 0 as is_movable,
            -- Summed as doubles, which is exact for these whole numbers and quicker than wide integers.
            (head_start + cast(sum(cast(fraction as double)) over (
                partition by column_key order by row_key rows between unbounded preceding and current row
            ) as bigint)) % 1000000 < fraction as is_up
        from parts
    {% endset %}
    {% set rounded = popest.work_table('first_pass', first_pass) %}
    {% set whole = popest.whole_part(popest.millionths('cells.amount')) %}
    {% set balances = {} %}
    {% for side in ['row', 'column'] %}
        {% set balance %}
            select margin.*, cast(coalesce(sums.total, 0) - margin.target as bigint) as excess, coalesce(sums.movable, 0) as movable
            from {{ keyed[side ~ 's'] }} as margin
            left join (
                select {{ side }}_key, sum({{ whole }} + cast(is_up as int)) as total, sum(cast(is_movable as int)) as movable
                from {{ rounded }} as cells
                group by {{ side }}_key
            ) as sums on margin.{{ side }}_key = sums.{{ side }}_key
        {% endset %}
        {% do balances.update({side: popest.work_table(side ~ '_balance', balance)}) %}
    {% endfor %}
    {% do popest.refuse_rows(
        'select ' ~ popest.listed(keyed.names.column) ~ 'target, excess from ' ~ balances.column ~ ' where excess != 0',
        'The cells of a column do not add up to its target:', 'Rake the table before rounding it.') %}
    {% set flips = popest.repair_rows(rounded, balances.row, keyed.columns, keyed.names.row, keyed.has_groups) %}

    select
        {{ popest.listed(by + rows + row_carry, 'r') }}{{ popest.listed(columns, 'c') }}{{ popest.listed(carry, 'cells') }}
        cells.amount as unrounded,
        {{ whole }} + case when cells.is_up != (flips.row_key is not null) then 1 else 0 end as rounded
    from {{ rounded }} as cells
    left join {{ flips }} as flips on cells.row_key = flips.row_key and cells.column_key = flips.column_key
    inner join {{ keyed.rows }} as r on cells.row_key = r.row_key
    inner join {{ keyed.columns }} as c on cells.column_key = c.column_key
{% endmacro %}
