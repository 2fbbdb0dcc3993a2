{#- Step 6 is the shared benching. #}
{% set forward, backward = ref('int_popest__maricopa_mag_1_forward'), ref('int_popest__maricopa_mag_2_backward') %}
{% set people, housing = "'population'", "'housing_units'" %}
{% set made, by_stock = 'obstacle is null', "'housing stock times persons per dwelling'" %}

{{ popest.steps([
    popest.step(forward, 1, 'forward stock', 'stock', "'opening census plus completions'", housing, where=made),
    popest.step(forward, 1, 'forward postcensal', 'postcensal', by_stock, people, role="'postcensal'", where=made),
    popest.step(backward, 2, 'backward stock', 'stock', "'closing census less later completions'", housing, where=made),
    popest.step(backward, 2, 'backward postcensal', 'postcensal', by_stock, people, where=made),
    popest.step(ref('int_popest__maricopa_mag_3_forward_closed'), 3, 'forward closed', measure=people,
        warning=popest.fallback_warning()),
    popest.step(ref('int_popest__maricopa_mag_4_backward_closed'), 4, 'backward closed', measure=people,
        warning=popest.fallback_warning()),
    popest.step(ref('int_popest__maricopa_mag_5_merged'), 5, 'merged', rule="'time-weighted'", measure=people,
        role="'estimate'"),
]) }}
