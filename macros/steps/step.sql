{#
    One published step, in the shape in which every method ends. `role` says what later models do with the row:
    `estimate` is the method's result for an area, `control` a total that the areas beneath it are benched to,
    `postcensal` the series that is compared with the closing census, and `step` is only recorded.
    `whole` is for a method that rounds for itself, and `warning` is a sentence for input_issues.
#}
{% macro step(relation, number, name, value='value', rule='rule', measure='measure', role="'step'", whole='null', warning='null',
    date='estimate_date', where='true') %}
    select
        study_id,
        area_id,
        {{ date }} as estimate_date,
        cast({{ measure }} as string) as measure,
        {{ number }} as step_number,
        '{{ name }}' as step,
        cast({{ rule }} as string) as rule,
        cast({{ value }} as double) as value,
        {{ role }} as role,
        cast({{ whole }} as bigint) as whole,
        cast({{ warning }} as string) as warning
    from {{ relation }} as step_rows
    where {{ where }}
{% endmacro %}

{% macro steps(list) %}
    {{ list | join('    union all') }}
{% endmacro %}

{# The studies of one method that have passed the input checks. #}
{% macro studies_of(method) %}
    select * from {{ ref('int_popest__checked_studies') }} where method = '{{ method }}'
{% endmacro %}

{# The rows of a shared model that belong to the studies in the CTE `studies`. #}
{% macro own_rows(model) %}
    select * from {{ ref(model) }} where study_id in (select study_id from studies)
{% endmacro %}

{# The postcensal series as a first step. #}
{% macro postcensal_step(relation, where='true') %}
    {{ popest.step(relation, 1, 'postcensal', value='postcensal', role="'postcensal'", where=where) }}
{% endmacro %}

{# The warning for a total that took the straight line, unless it is simply empty. #}
{% macro fallback_warning() -%}
    case
        when rule like 'straight_line:%' and not (value = 0 and rule = 'straight_line: postcensal is 0')
            then 'The closure fell back to the ' || replace(rule, 'straight_line:', 'straight line:') || '.'
    end
{%- endmacro %}
