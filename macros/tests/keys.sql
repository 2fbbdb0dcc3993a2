{% test unique_key(model, columns) %}
    select {{ columns | join(', ') }}, count(*) as times_given
    from {{ popest.model_under_test(model) }}
    group by {{ columns | join(', ') }}
    having count(*) > 1
{% endtest %}

{# dbt's own `relationships` takes one column, and an area's id is unique only within its study. #}
{% test references(model, columns, to) %}
    select child.*
    from (select distinct {{ columns | join(', ') }} from {{ popest.model_under_test(model) }}) as child
    left join {{ to }} as parent on
        {% for name in columns -%}
        {{ 'and' if not loop.first }} child.{{ name }} = parent.{{ name }}
        {% endfor %}
    where parent.{{ columns[0] }} is null
{% endtest %}

{# dbt gives a package's test the installing project's model of the same name, if it has one. popest's tests want its own. #}
{% macro model_under_test(given) %}
    {% set test = context.model %}
    {{ return(ref('popest', test.file_key_name.removeprefix('models.')) if test.package_name == 'popest' else given) }}
{% endmacro %}
