{# How shared models read the methods' declarations. #}

{% macro literal(value) -%}
    {%- if value is none -%}{{ popest.as_text('null') }}
    {%- elif value is string -%}'{{ value | replace("'", "''") }}'
    {%- else -%}{{ value | lower }}
    {%- endif -%}
{%- endmacro %}

{% macro literals(values) -%}
    {% for value in values %}{{ popest.literal(value) }}{{ ', ' if not loop.last }}{% endfor %}
{%- endmacro %}

{# One row for each method: its traits, and which inputs it reads. A trait that is also a study setting is its default. #}
{% macro declared_methods() %}
    {%- set settings = popest.study_settings() %}
    {%- for name, method in popest.methods().items() %}
    select
        '{{ name }}' as method,
        {%- for trait in popest.default_traits() if trait not in settings %}
        {{ popest.literal(method[trait]) }} as {{ trait }},
        {%- endfor %}
        {{ (method.series | length > 0) | lower }} as reads_series,
        {{ ('ages' in method.settings) | lower }} as moves_ages,
        {{ (method.tables | select('in', ['postcensal_estimates', 'postcensal_characteristics']) | list != []) | lower }}
            as reads_postcensal,
        {{ (method.uses_censuses and 'first_applied_date' not in method.tables.get('census_adjustments', '')) | lower }}
            as corrects_throughout,
        {{ ('housing_changes' in method.tables) | lower }} as reads_housing,
        {{ ('annexations' in method.tables) | lower }} as reads_annexations,
        {{ ('facility_counts' in method.tables) | lower }} as reads_facilities,
        {{ ('area_overrides' in method.tables) | lower }} as reads_overrides,
        {{ ('indicators' in method.tables) | lower }} as reads_indicators
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{% endmacro %}

{# One row for each method and each measure that it declares under series, counts or controllable. #}
{% macro declared_measures() %}
    select * from (values
        {%- set comma = joiner(',') %}
        {%- for name, method in popest.methods().items() %}
        {%- for measure in (method.series | list + method.counts | list + method.controllable) | unique %}{{ comma() }}
        (
            '{{ name }}', '{{ measure }}', '{{ method.series.get(measure, "unused") }}',
            '{{ method.counts.get(measure, "unused") }}', {{ (measure in method.controllable) | lower }}
        )
        {%- endfor %}
        {%- endfor %}
    ) as declared (method, measure, series, counts, is_controllable)
{% endmacro %}

{# Every method's study settings as a select list, each with the default of the study's own method. #}
{% macro settings_with_defaults() %}
    {%- set methods = popest.methods() -%}
    {%- for setting in popest.study_settings() %}
    case method
        {%- for name, method in methods.items() %}
        {%- if setting in method.settings %}
        when '{{ name }}' then coalesce({{ setting }}, {{ method.settings[setting][1] }})
        {%- elif setting in method %}
        when '{{ name }}' then {{ popest.literal(method[setting]) }}
        {%- endif %}
        {%- endfor %}
        else {{ setting }}
    end as {{ setting }}{{ ',' if not loop.last }}
    {%- endfor %}
{% endmacro %}

{% macro methods_reading(setting) %}
    {% set names = [] %}
    {% for name, method in popest.methods().items() if setting in method.settings or setting == 'closure' and method.default_closure %}
        {% do names.append(name) %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}

{# The models that give one kind of output, among the methods that are on. #}
{% macro models_giving(output) %}
    {% set models = [] %}
    {% for name, method in popest.chosen_methods().items()
        if output in method.gives and (output in ('checks', 'results', 'result_checks', 'scope', 'ledger') or popest.reads('cells'))
        and (output not in ('scope', 'ledger') or method.optional | reject('in', popest.read_parts()) | list == []) %}
        {% do models.append('int_popest__' ~ name ~ '_' ~ output) %}
    {% endfor %}
    {{ return(models) }}
{% endmacro %}

{# The rows of those models together. There are none if no such method is on. #}
{% macro from_methods(output) %}
    {%- set columns = popest.output_columns(output) -%}
    {%- for model in popest.models_giving(output) %}
    select {% for name, type in columns.items() %}cast({{ name }} as {{ popest.type_of(type) }}) as {{ name }}{{ ', ' if not loop.last }}{% endfor %}
    from {{ ref(model) }}
    {{ 'union all' if not loop.last }}
    {%- else %}
    {{ popest.no_rows(output) }}
    {%- endfor %}
{% endmacro %}

{% macro no_rows(output) %}
    {%- set columns = popest.output_columns(output) %}
    select {% for name, type in columns.items() %}cast(null as {{ popest.type_of(type) }}) as {{ name }}{{ ', ' if not loop.last }}{% endfor %}
    where false
{% endmacro %}

{# What was done in a row of `studies`: the first of its method's `described_as` that holds, or else its description. #}
{% macro described_method() -%}
    case
        {%- for name, method in popest.methods().items() %}
        {%- for condition, text in method.described_as + [['true', method.description]] %}
        when studies.method = '{{ name }}' and ({{ condition }}) then {{ popest.literal(text) }}
        {%- endfor %}
        {%- endfor %}
    end
{%- endmacro %}

{# The settings that the method of a row of `studies` reads, with their defaults, as name=value between semicolons. #}
{% macro listed_settings() -%}
    {%- set types = dict(closure='text', previous_study_id='text', ranges_from='text', **popest.study_settings()) -%}
    nullif(concat_ws('; '
        {%- for name, type in types.items() %},
        {%- set value = 'studies.' ~ name %}
        case when {{ 'studies.method in (' ~ popest.literals(popest.methods_reading(name)) ~ ')' if popest.methods_reading(name) else 'true' }} then
            '{{ name }}=' || {{ popest.number_text(value, digits=6) if type in ('count', 'amount', 'share') else popest.as_text(value) }}
        end
        {%- endfor %}
    ), '')
{%- endmacro %}
