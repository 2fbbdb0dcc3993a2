{#- Step 4 is the shared benching: a county's or state's own closed series controls the areas in it. #}
{% set role = "case when not is_estimate_date then 'step' when is_leaf then 'estimate' else 'control' end" %}

{{ popest.steps([
    popest.step(ref('int_popest__arizona_sdo_1_postcensal'), 1, 'postcensal', value='postcensal', rule='origin',
        role="'postcensal'"),
    popest.step(ref('int_popest__arizona_sdo_2_special_census'), 2, 'closed to the special census',
        warning=popest.fallback_warning()),
    popest.step(ref('int_popest__arizona_sdo_3_decade'), 3, 'closed over the decade', role=role,
        warning=popest.fallback_warning()),
]) }}
