{#
    Each of the `counts`, with its `rest`: its value less those of the areas in it that were counted on the same day. Those
    name it as their `outer_id`.
#}
{% macro with_rest(counts) -%}
    select own.*, own.value - coalesce(inside.value, 0) as rest
    from {{ counts }} as own
    left join (
        select study_id, outer_id, special_date, measure, sum(value) as value from {{ counts }}
        group by study_id, outer_id, special_date, measure
    ) as inside
        on own.study_id = inside.study_id and own.area_id = inside.outer_id
            and own.special_date = inside.special_date and own.measure = inside.measure
{%- endmacro %}
