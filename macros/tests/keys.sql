{% test unique_key(model, columns) %}
    select {{ columns | join(', ') }}, count(*) as times_given
    from {{ model }}
    group by {{ columns | join(', ') }}
    having count(*) > 1
{% endtest %}

{#
    The same for tens of millions of rows, most of whose places each have every label of their study. A place that has
    as many rows as its study has labels, and the same checksum of them, has each once. Only the others are grouped.
#}
{% test unique_cells(model, labels) %}
    {% set label = popest.checksum_of(labels) %}
    with studies as (
        select study_id, count(*) as labels, bit_xor({{ label }}) as checksum
        from (select distinct study_id, {{ labels | join(', ') }} from {{ model }}) as labels
        group by study_id
    ),

    places as (
        select study_id, area_id, estimate_date, count(*) as labels, bit_xor({{ label }}) as checksum
        from {{ model }}
        group by study_id, area_id, estimate_date
    ),

    doubtful as (
        select places.study_id, places.area_id, places.estimate_date
        from places
        left join studies on places.study_id = studies.study_id and places.labels = studies.labels and places.checksum = studies.checksum
        where studies.study_id is null
    )

    {% set place = ['study_id', 'area_id', 'estimate_date'] %}
    select {{ popest.listed(place + labels, 'cells') }}count(*) as times_given
    from {{ model }} as cells
    inner join doubtful on {{ popest.same(place, 'cells', 'doubtful', nullable=true) }}
    group by cells.{{ (place + labels) | join(', cells.') }}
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
