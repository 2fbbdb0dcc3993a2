{% test unique_key(model, columns) %}
    select {{ columns | join(', ') }}, count(*) as times_given
    from {{ model }}
    group by {{ columns | join(', ') }}
    having count(*) > 1
{% endtest %}

{# dbt's own `relationships` takes one column, and an area's id is unique only within its study. #}
{% test references(model, columns, to) %}
    select child.*
    from (select distinct {{ columns | join(', ') }} from {{ model }}) as child
    left join {{ to }} as parent on
        {% for name in columns -%}
        {{ 'and' if not loop.first }} child.{{ name }} = parent.{{ name }}
        {% endfor %}
    where parent.{{ columns[0] }} is null
{% endtest %}
