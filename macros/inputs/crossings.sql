{# Whether a row is of one of the `parts`, which are int_popest__crossing_parts. #}
{% macro is_part(rows) -%}
    parts.study_id = {{ rows }}.study_id and parts.supplied_area_id = {{ rows }}.supplied_area_id
    and parts.from_date <= {{ rows }}.boundaries_date and parts.until_date > {{ rows }}.boundaries_date
{%- endmacro %}

{#
    Those who cross, as a share of the parent before all the crossings that one figure lacks. `people` is
    int_popest__crossing_people, and `figure` the columns that tell the figures apart.
#}
{% macro share_of_parent(figure) -%}
    people.moved / nullif(people.population - sum(people.moved) over (partition by {{ figure }}), 0)
{%- endmacro %}
