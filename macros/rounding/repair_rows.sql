{#
    Moves units within columns, from rows that hold too many to rows that hold too few, until every row is exact.
    `cells` are those with a fraction. Returns a work table of the cells whose first rounding is reversed.

    Most units move directly: first within groups of rows, which leaves a group's column totals as they are, and
    then between groups. Any left after a fixed number of rounds travel along chains: rows are labelled with
    their distance from a short row, and units are pushed one label down at a time. Each labelling brings a unit
    nearer and distances never shrink, so this ends, and it fails only if no rounding exists. The schedule is the
    same for every table, so a table's result does not depend on those rounded beside it.
#}
{% macro repair_rows(job, cells, balance) %}
    {% set columns = job.columns %}
    {% set state = namespace(
        flips='(select row_key, column_key from ' ~ cells ~ ' where false)',
        rows=balance, moves=0, open=popest.scalar('select count(*) from ' ~ balance ~ ' as r where excess != 0')) %}

    {% set grouped_rounds = 5 if job.has_groups else 0 %}
    {% for round in range(grouped_rounds + 12) if state.open > 0 %}
        {% set direct %}
            select cells.*, cells.excess as room, {{ 'cells.group_key' if round < grouped_rounds else 0 }} as lane
            from ({{ popest.movable_cells(cells, state, columns, 'r.excess != 0', round) }}) as cells
            where cells.is_up = (cells.excess > 0)
                -- A sample of a wide row's cells is enough, and keeps the sorts small.
                and cells.luck * cells.movable < 1048573 * {{ 16 * 2 ** round }}e0 * cast(abs(cells.excess) as {{ popest.type_double() }})
        {% endset %}
        {% do popest.move_units(state, direct) %}
    {% endfor %}

    {# Jinja has no `while`, and would try each number of a long range. So a turn that leaves work adds another to the list. #}
    {% set turns = [1] if state.open > 0 else [] %}
    {% for turn in turns %}
        {% set open_tables = 'r.table_key in (select table_key from ' ~ state.rows ~ ' as uneven where excess != 0)' %}
        {% set labels = popest.label_rows(
            popest.work_table('open_cells', popest.movable_cells(cells, state, columns, open_tables, 12)), state.rows) %}
        {% set stranded %}
            select named.*
            from {{ state.rows }} as r
            inner join {{ job.rows }} as named on r.row_key = named.row_key
            left join {{ labels }} as labels on r.row_key = labels.row_key
            where r.excess > 0 and labels.row_key is null
        {% endset %}
        {% if popest.refuse_tables(job, query=stranded, shown=job.names.row + ['target'], check='rounding_failed',
            problem='No rounding to floors and ceilings meets this row:', remedy='Rake the table before rounding it.') %}
            {% set state.rows = popest.cells_left(job, state.rows) %}
            {% set state.open = popest.scalar('select count(*) from ' ~ state.rows ~ ' as r where excess != 0') %}
        {% endif %}
        {% set depth = popest.scalar('select max(distance) from ' ~ labels) | int %}
        {% for level in range(depth, 0, -1) if state.open > 0 %}
            {% set downhill %}
                select cells.*, 0 as lane, case when labels.distance = 0 or cells.is_up then cells.excess else -1 end as room
                from ({{ popest.movable_cells(cells, state, columns, 'r.row_key in (select row_key from ' ~ labels ~ ')', 12) }}) as cells
                inner join {{ labels }} as labels on cells.row_key = labels.row_key
                where (cells.is_up and cells.excess > 0 and labels.distance = {{ level }})
                    or (not cells.is_up and labels.distance = {{ level - 1 }} and (labels.distance > 0 or cells.excess < 0))
            {% endset %}
            {% do popest.move_units(state, downhill) %}
        {% endfor %}
        {% if state.open > 0 and turn < 100000 %}{% do turns.append(turn + 1) %}{% endif %}
    {% endfor %}
    {% if state.open > 0 %}
        {% do exceptions.raise_compiler_error('Two-way rounding did not finish. Split the table.') %}
    {% endif %}
    {{ return(state.flips) }}
{% endmacro %}

{# The cells of the chosen rows, as they now stand. `luck` orders them the same way on any engine. #}
{% macro movable_cells(cells, state, columns, chosen, round) %}
    {% set mixed = '((cast(r.row_place as bigint) * 7919 + cast(c.column_place as bigint) * 104729 + ' ~ round * 350377 ~ ') % 1048573)' %}
    select
        cells.row_key, cells.column_key, r.excess, r.movable, r.group_key,
        cells.is_up != (flips.row_key is not null) as is_up,
        ({{ mixed }} * {{ mixed }} * 611953 + {{ mixed }}) % 1048573 as luck
    from {{ cells }} as cells
    inner join {{ state.rows }} as r on cells.row_key = r.row_key
    inner join {{ columns }} as c on cells.column_key = c.column_key
    left join {{ state.flips }} as flips on cells.row_key = flips.row_key and cells.column_key = flips.column_key
    where {{ chosen }}
{% endmacro %}

{# One round of moves among `candidates`: within a column and `lane`, up cells give and down cells take, as far as their rows have `room`. #}
{% macro move_units(state, candidates) %}
    {% set pool = popest.work_table('candidates', candidates) %}
    {% set pairing %}
        with takers as (
            select *, row_number() over (partition by column_key, lane order by luck, row_key) as turn
            from {{ pool }}
            where not is_up
        ),

        offers as (
            select *, row_number() over (partition by row_key order by luck, column_key) as choice
            from {{ pool }} as giver
            where is_up and exists (
                select 1 from {{ pool }} as taker where taker.column_key = giver.column_key and taker.lane = giver.lane and not taker.is_up
            )
        ),

        givers as (
            select *, row_number() over (partition by column_key, lane order by luck, row_key) as turn
            from offers
            where choice <= room
        ),

        pairs as (
            select
                givers.column_key, givers.row_key as giver_key, takers.row_key as taker_key, takers.room,
                row_number() over (partition by takers.row_key order by takers.luck, takers.column_key) as choice
            from givers
            inner join takers on givers.column_key = takers.column_key and givers.lane = takers.lane and givers.turn = takers.turn
        )

        select column_key, giver_key, taker_key from pairs where choice <= -room
    {% endset %}
    {% set moves = popest.work_table('moves', pairing) %}
    {% set changes %}
        select giver_key as row_key, column_key, -1 as change from {{ moves }}
        union all
        select taker_key as row_key, column_key, 1 as change from {{ moves }}
    {% endset %}
    {% set flips %}
        select row_key, column_key
        from (
            select row_key, column_key from {{ state.flips }} as earlier
            union all
            select row_key, column_key from ({{ changes }}) as changes
        ) as every_flip
        group by row_key, column_key
        having count(*) = 1
    {% endset %}
    {% set balance %}
        select r.table_key, r.row_key, r.row_place, r.movable, r.group_key, cast(r.excess + coalesce(moved.change, 0) as bigint) as excess
        from {{ state.rows }} as r
        left join (select row_key, sum(change) as change from ({{ changes }}) as changes group by row_key) as moved
            on r.row_key = moved.row_key
    {% endset %}
    {% set state.moves = state.moves + 1 %}
    {% set state.flips = popest.work_table('flips_' ~ state.moves % 2, flips) %}
    {% set state.rows = popest.work_table('excess_' ~ state.moves % 2, balance) %}
    {% set state.open = popest.scalar('select count(*) from ' ~ state.rows ~ ' as r where excess != 0') %}
{% endmacro %}

{# Labels the rows of unfinished tables with the number of moves that a unit needs to reach a short row. #}
{% macro label_rows(cells, excess) %}
    {% set search = namespace(labels=popest.work_table(
        'labels_0', 'select table_key, row_key, 0 as distance from ' ~ excess ~ ' as r where excess < 0')) %}
    {% set distances = [1] %}
    {% for distance in distances %}
        {% set widened %}
            select * from {{ search.labels }}
            union all
            select distinct r.table_key, r.row_key, {{ distance }} as distance
            from {{ cells }} as giver
            inner join {{ excess }} as r on giver.row_key = r.row_key
            left join {{ search.labels }} as known on giver.row_key = known.row_key
            where giver.is_up and known.row_key is null and giver.column_key in (
                select taker.column_key from {{ cells }} as taker
                inner join {{ search.labels }} as labels on taker.row_key = labels.row_key
                where not taker.is_up and labels.distance = {{ distance - 1 }}
            )
        {% endset %}
        {% set search.labels = popest.work_table('labels_' ~ distance % 2, widened) %}
        {% if popest.scalar('select count(*) from ' ~ search.labels ~ ' where distance = ' ~ distance) > 0 %}
            {% do distances.append(distance + 1) %}
        {% endif %}
    {% endfor %}
    {{ return(search.labels) }}
{% endmacro %}
