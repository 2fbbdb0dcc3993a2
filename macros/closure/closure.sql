{# In every macro here q is the postcensal figure, p a census count, 0 and 1 the two anchors and f the share elapsed. #}

{# Where the series starts from the count the ratio is 1, even if both are 0. #}
{% macro opening_ratio(p0, q0) -%}
    (case when ({{ p0 }}) = ({{ q0 }}) then 1e0 else cast({{ p0 }} as {{ popest.type_double() }}) / nullif({{ q0 }}, 0) end)
{%- endmacro %}

{% macro das_gupta(q, f, p0, q0, p1, q1) -%}
    (({{ q }}) * power({{ popest.opening_ratio(p0, q0) }}, 1 - ({{ f }})) * power(cast({{ p1 }} as {{ popest.type_double() }}) / nullif({{ q1 }}, 0), {{ f }}))
{%- endmacro %}

{% macro linear_ratio(q, f, p0, q0, p1, q1) -%}
    (({{ q }}) * {{ popest.interpolate(popest.opening_ratio(p0, q0), popest.as_double(p1) ~ ' / nullif(' ~ q1 ~ ', 0)', f) }})
{%- endmacro %}

{% macro additive(q, f, p0, q0, p1, q1) -%}
    (({{ q }}) + {{ popest.interpolate('(' ~ p0 ~ ') - (' ~ q0 ~ ')', '(' ~ p1 ~ ') - (' ~ q1 ~ ')', f) }})
{%- endmacro %}

{% macro straight_line(f, p0, p1) -%}
    {{ popest.interpolate(p0, p1, f) }}
{%- endmacro %}

{#
    For each closure, the cases in which it gives way to the straight line, as [condition, reason]. The 1e-9 keeps
    an interpolated figure that lies on a boundary from crossing it by its last bits.
#}
{% macro fallbacks(q, f, p0, q0, p1, q1) %}
    {% set q, p0, q0, p1, q1 = '(' ~ q ~ ')', '(' ~ p0 ~ ')', '(' ~ q0 ~ ')', '(' ~ p1 ~ ')', '(' ~ q1 ~ ')' %}
    {{ return({
        'das_gupta': [
            [q ~ ' = 0', 'postcensal is 0'],
            [q1 ~ ' <= 1 + 1e-9', 'closing postcensal is 0 or 1'],
            [p1 ~ ' <= 1', 'closing count is 0 or 1'],
            [q1 ~ ' < ' ~ p1 ~ ' / 2e0 - 1e-9', 'closing postcensal is under half the count'],
            ['(' ~ p0 ~ ' = 0) != (' ~ q0 ~ ' = 0)', 'no opening ratio'],
        ],
        'linear_ratio': [
            [q1 ~ ' = 0', 'closing postcensal is 0'],
            [q0 ~ ' = 0 and ' ~ p0 ~ ' != 0', 'no opening ratio'],
        ],
        'additive': [[popest.additive(q, f, p0, q0, p1, q1) ~ ' < 0', 'additive would be negative']],
    }) }}
{% endmacro %}

{% macro close(closure, q='q', f='f', p0='p0', q0='q0', p1='p1', q1='q1') -%}
    case
        when ({{ f }}) = 0 then cast({{ p0 }} as {{ popest.type_double() }})
        when ({{ f }}) = 1 then cast({{ p1 }} as {{ popest.type_double() }})
        when {{ closure }} = 'straight_line' then {{ popest.straight_line(f, p0, p1) }}
        {% for name, cases in popest.fallbacks(q, f, p0, q0, p1, q1).items() -%}
        when {{ closure }} = '{{ name }}' then case
            when ({{ cases | map('first') | join(') or (') }}) then {{ popest.straight_line(f, p0, p1) }}
            else {{ popest[name](q, f, p0, q0, p1, q1) }}
        end
        {% endfor -%}
    end
{%- endmacro %}

{% macro closure_rule(closure, q='q', f='f', p0='p0', q0='q0', p1='p1', q1='q1') -%}
    case
        when ({{ f }}) = 0 or ({{ f }}) = 1 then 'census count'
        {% for name, cases in popest.fallbacks(q, f, p0, q0, p1, q1).items() %}{% for condition, reason in cases -%}
        when {{ closure }} = '{{ name }}' and ({{ condition }}) then 'straight_line: {{ reason }}'
        {% endfor %}{% endfor -%}
        else {{ closure }}
    end
{%- endmacro %}

{# What to report of a total that took the straight line, unless it is simply empty. #}
{% macro fallback_warning(rule, value) -%}
    case
        when {{ rule }} like 'straight_line:%' and not ({{ value }} = 0 and {{ rule }} = 'straight_line: postcensal is 0')
            then 'The closure fell back to the ' || replace({{ rule }}, 'straight_line:', 'straight line:') || '.'
    end
{%- endmacro %}
