{# The words, marks and limits that SQL and Python must agree on. Python loads this file with plain Jinja. #}

{% macro missing_marks() %}
    {{ return(['', 'x', '(x)', 'na', 'n/a', '(na)', '#n/a', '.', '..', '-', 'null', 'nan']) }}
{% endmacro %}

{# A characteristic given as one of these is not broken down. #}
{% macro total_words() %}
    {{ return(['total', 'all', 'both', 'both sexes', 'all ages']) }}
{% endmacro %}

{# A range that comes from fewer errors of closure is only a rough guide. #}
{% macro enough_errors() %}
    {{ return(20) }}
{% endmacro %}

{% macro county_words() %}
    {{ return(['county', 'parish']) }}
{% endmacro %}

{# Patterns for what refers to a footnote: the signs that can be nothing else, and those with 1/, (1) and (a). #}
{% macro footnote_signs() %}
    {{ return('[*†‡§#⁰¹²³⁴⁵⁶⁷⁸⁹]') }}
{% endmacro %}

{% macro footnote_marks() %}
    {{ return(popest.footnote_signs() ~ '|[0-9]/|[(][0-9a-z][)]') }}
{% endmacro %}
