{#
    The rows of a linked series whose figures are not the sums of the rows that have them as parent on that date: as
    study_id, area_id, estimate_date, and the part_study_id of one of those.
#}
{% macro unsummed(linked) %}
    select parents.study_id, parents.area_id, parents.estimate_date, parts.part_study_id
    from {{ linked }} as parents
    inner join (
        select
            {% for measure in popest.measures() %}sum({{ measure }}) as {{ measure }}, {% endfor %}
            parent_id, estimate_date, min(study_id) as part_study_id
        from {{ linked }} as children
        group by parent_id, estimate_date
    ) as parts on parents.area_id = parts.parent_id and parents.estimate_date = parts.estimate_date
    where false{% for measure in popest.measures() %} or parents.{{ measure }} != parts.{{ measure }}{% endfor %}
{% endmacro %}
