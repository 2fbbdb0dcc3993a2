{#
    Benches a query of results in work tables, and returns the last. These are the steps of the shared models, from
    int_popest__controls to int_popest__benched, so what a series carries forward is what it publishes.
#}
{% macro bench_results(results, supplied_controls, ancestors, studies) %}
    {% set results = popest.work_table('results', results) %}
    {% set controls = popest.work_table('controls', popest.holding_controls(results, ancestors, supplied_controls)) %}
    {% set measures = popest.work_table('measures', popest.bench_measures(results, controls, ancestors)) %}
    {% set totals = popest.work_table('totals', popest.bench_totals(measures=measures, controls=controls, ancestors=ancestors, studies=studies)) %}
    {% set quarters = popest.work_table('quarters', popest.bench_quarters(totals, controls, ancestors)) %}
    {% set settled = popest.work_table('settled_quarters', popest.settle_quarters(quarters, controls, ancestors)) %}
    {{ return(popest.work_table('benched', popest.bench_households(
        results=results, measures=measures, totals=totals, quarters=settled, controls=controls, ancestors=ancestors, studies=studies))) }}
{% endmacro %}
