{#
    Benches a running figure to the controls on its `measure`, date by date, each time with what the earlier ones added. The calling block gives
    study_id, area_id, estimate_date, value, and the `counted_on` day after which nothing earlier counts. Returns those keys with
    what is `added`, for each date that has a control.
#}
{% macro rebase_in_turn(supplied_controls, ancestors, measure) %}
    {% set stock = caller() %}
    {% set controls %}
        select study_id, area_id, estimate_date, measure, value, false as yields,
            dense_rank() over (partition by study_id order by estimate_date) as turn
        from {{ supplied_controls }}
        where is_applied and measure = '{{ measure }}'
            and (study_id, estimate_date) in (select study_id, estimate_date from ({{ stock }}) as stock)
    {% endset %}
    {% set done = ['select study_id, area_id, estimate_date, counted_on, value as added from (' ~ stock ~ ') as stock where false'] %}
    {% for turn in range(1, popest.scalar('select max(turn) from (' ~ controls ~ ') as controls') | int + 1) %}
        {% set query %}
            with lineage as (select * from {{ ancestors }}),

            controls as (select * from ({{ controls }}) as every_turn where turn = {{ turn }}),

            figures as (
                select
                    stock.study_id, stock.area_id, stock.estimate_date, stock.counted_on, '{{ measure }}' as measure,
                    stock.value + coalesce(sum(earlier.added), 0) as value
                from ({{ stock }}) as stock
                inner join (select distinct study_id, estimate_date from controls) as days
                    on {{ popest.same(['study_id', 'estimate_date'], 'stock', 'days') }}
                left join ({{ done | join(' union all ') }}) as earlier on {{ popest.same(['study_id', 'area_id', 'counted_on'], 'stock', 'earlier') }}
                group by stock.study_id, stock.area_id, stock.estimate_date, stock.counted_on, stock.value
            ),

            benched as ({{ popest.bench_study('figures', 'controls', by=['measure']) }})

            select figures.study_id, figures.area_id, figures.estimate_date, figures.counted_on, benched.benched - figures.value as added
            from figures
            inner join benched on {{ popest.same(['study_id', 'area_id', 'estimate_date'], 'figures', 'benched') }}
            where benched.benched != figures.value
        {% endset %}
        {% do done.append('select * from ' ~ popest.work_table('turn_' ~ turn, query)) %}
    {% endfor %}
    {{ done | join(' union all ') }}
{% endmacro %}
