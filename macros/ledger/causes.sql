{#
    The causes by which a postcensal figure changes, in the order in which they are shown, each with its words. A figure
    is its base plus these. Python loads this file with plain Jinja.
#}
{% macro causes() %}
    {{ return({
        'births': 'births',
        'deaths': 'deaths',
        'domestic_migration': 'moves from and to the rest of the country',
        'international_migration': 'moves from and to other countries',
        'net_migration': 'moves in, less moves out',
        'residual': 'what the series has beyond its components',
        'housing': 'units built and demolished',
        'occupancy': 'the change in the share of units that are lived in',
        'household_size': 'the change in persons per household',
        'indicator': 'the change in its indicator',
        'facilities': 'the change that facilities reported',
        'annexation': 'annexations within the study',
        'facility_move': 'facilities that moved within the study',
        'outside_move': 'annexations and facilities that crossed the edge of the study',
        'correction': 'corrections to the census',
        'special_census': 'a special census',
        'composite': "the county's composite of indicators",
        'containing_areas': 'the change in the areas that it lies in',
        'control': 'a control total',
        'revision': 'what the inputs now say of the figures that the series starts from',
        'rounding': 'rounding to whole numbers',
    }) }}
{% endmacro %}

{# The causes that only move people, and so cancel over a study. #}
{% macro moving_causes() %}
    {{ return(['annexation', 'facility_move']) }}
{% endmacro %}

{# The causes that say why a figure leaps, so that nothing is asked. #}
{% macro explaining_causes() %}
    {{ return(['facilities', 'annexation', 'facility_move', 'outside_move', 'correction', 'special_census']) }}
{% endmacro %}

{# The measures that the ledger follows, each with its column in components_of_change. #}
{% macro ledger_measures() %}
    {{ return({
        'population': 'population_change', 'household_population': 'household_population_change',
        'group_quarters_population': 'group_quarters_population_change', 'military_population': 'military_population_change',
        'housing_units': 'housing_units_change',
    }) }}
{% endmacro %}

{# A query of the base and each cause, with its place in the order. #}
{% macro each_cause() %}
    select * from (values
        {%- for cause in ['base'] + popest.causes() | list %}
        ('{{ cause }}', {{ loop.index0 }}){{ ',' if not loop.last }}
        {%- endfor %}
    ) as causes (cause, sort_order)
{% endmacro %}

{# The causes that are indicators too, each with its sign. net_migration stands for the two before it. #}
{% macro demographic_components() %}
    {{ return({
        'births': 1, 'deaths': -1, 'domestic_migration': 1, 'international_migration': 1, 'net_migration': 1, 'residual': 1,
    }) }}
{% endmacro %}
