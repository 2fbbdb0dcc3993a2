{#- Step D.4 is the shared benching, and section E the shared sums. #}
{% set quarters, housing = ref('int_popest__arizona_oeo_a_group_quarters'), ref('int_popest__arizona_oeo_b_housing') %}
{% set ages, county = ref('int_popest__arizona_oeo_c_composite'), ref('int_popest__arizona_oeo_d_control') %}
{% set gq, hh, hu, total = "'group_quarters_population'", "'household_population'", "'housing_units'", "'population'" %}

{{ popest.steps([
    popest.step(quarters, 11, 'A.1 base', 'base', "'adjusted census'", gq),
    popest.step(quarters, 13, 'A.3 change in facilities', 'change', measure="'group_quarters_change'"),
    popest.step(quarters, 14, 'A.4 group quarters', measure=gq, role="'estimate'", warning='warning'),
    popest.step(county, 15, 'A.5 county group quarters', 'group_quarters', "'sum of places'", gq),
    popest.step(housing, 21, 'B.1 base', 'base_housing', "'adjusted census'", hu),
    popest.step(housing, 21, 'B.1 persons per unit', 'persons_per_unit',
        "case when base_housing > 0 then 'adjusted census' else 'the county figure' end", "'persons_per_unit'",
        warning="case when base_housing = 0 then 'It had no housing at the census, so the persons per unit of its county are used.' end"),
    popest.step(housing, 22, 'B.2 stock', 'housing_before_annexation', "'completions or lagged permits, less demolitions'", hu),
    popest.step(housing, 23, 'B.3 stock with annexations', 'housing_units', "'plus annexed units'", hu, "'estimate'"),
    popest.step(housing, 24, 'B.4 change in the year', 'change_before_annexation', "'units times persons per unit'",
        "'household_change'"),
    popest.step(housing, 25, 'B.5 change with annexations', 'change', "'plus annexed people'", "'household_change'"),
    popest.step(housing, 26, 'B.6 uncontrolled', 'household_population', "'previous estimate plus change'", hh, "'estimate'"),
    popest.step(county, 27, 'B.7 county uncontrolled', 'by_housing', "'sum of places'", hh),
    popest.step(ages, 31, 'C.1 previous year', 'previous_population', "'total times age share'"),
    popest.step(ages, 32, 'C.2 indicator ratio', 'indicator_ratio', "'this year over last'",
        "replace(measure, 'population', 'indicator_ratio')"),
    popest.step(ages, 33, 'C.3 age group', rule="'previous year times ratio'"),
    popest.step(county, 33, 'C.3 composite', 'composite', "'sum of age groups'", total),
    popest.step(county, 34, 'C.4 late adjustments', 'adjusted_composite', "'plus adjustments first applied now'", total),
    popest.step(county, 41, 'D.1 composite households', 'by_composite', "'less group quarters'", hh),
    popest.step(county, 42, 'D.2 control', 'control', "'weighted average of B.7 and D.1'", hh, "'control'"),
    popest.step(county, 43, 'D.3 control factor', 'control / by_housing', "'D.2 over B.7'", "'control_factor'",
        where='by_housing != 0'),
]) }}
