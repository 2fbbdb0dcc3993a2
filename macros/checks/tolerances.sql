{# A tolerance decides whether popest asks or only remarks. It never chooses a figure. #}

{# Whether a figure has changed by over a half, for each of its `years`, and by over 1,000. #}
{% macro is_leap(before, after, years='1') -%}
    (abs({{ after }} - {{ before }}) > greatest(1000, {{ before }} * {{ years }} / 2e0))
{%- endmacro %}

{# Whether the parts miss their whole by over 1% and 50. The readers judge a sheet's totals by the same bounds. #}
{% macro is_miss(whole, parts) -%}
    {%- set bounds = popest.miss_bounds() -%}
    (abs({{ parts }} - {{ whole }}) > greatest({{ bounds.least }}, {{ whole }} * {{ bounds.share }}))
{%- endmacro %}

{% macro miss_bounds() %}{{ return({'share': 0.01, 'least': 50}) }}{% endmacro %}

{# The severity of an issue that is asked about under a condition, as a column `gravity`. #}
{% macro asked_if(condition) -%}
    case when {{ condition }} then 'question' else 'finding' end as gravity
{%- endmacro %}
