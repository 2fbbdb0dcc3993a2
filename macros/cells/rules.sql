{# The rules of a leaf's cells. Millions of cells carry a rule's place in this list, not its text. #}
{% macro cell_rules() %}
    {% set rules = ['census count', 'straight_line', 'held at the census', 'straight_line, scaled to the type total', 'postcensal, scaled to the type total'] %}
    {% for name, cases in popest.fallbacks(q='', f='', p0='', q0='', p1='', q1='').items() %}
        {% do rules.append(name) %}
        {% for condition, reason in cases %}{% do rules.append('straight_line: ' ~ reason) %}{% endfor %}
    {% endfor %}
    {{ return(rules | unique | list) }}
{% endmacro %}

{% macro rule_key(rule) -%}
    cast(case {{ rule }} {% for text in popest.cell_rules() %}when '{{ text }}' then {{ loop.index }} {% endfor %}end as {{ popest.type_of('tinyint') }})
{%- endmacro %}

{% macro each_rule() -%}
    ({% for text in popest.cell_rules() %}select {{ loop.index }} as rule_key, '{{ text }}' as rule{{ ' union all ' if not loop.last }}{% endfor %})
{%- endmacro %}
