{# The words, marks and limits that SQL and Python must agree on. Python loads this file with plain Jinja. #}

{% macro missing_marks() %}
    {{ return(['', 'x', '(x)', 'na', 'n/a', '(na)', '#n/a', '.', '..', '-', 'null', 'nan']) }}
{% endmacro %}

{# A characteristic given as one of these is not broken down. Another word, such as an indicator, has only the first few. #}
{% macro total_words(is_label=true) %}
    {% set words = ['total', 'all', 'both', 'both sexes', 'all ages'] %}
    {% for noun in ['sexes', 'genders', 'ages', 'races', 'origins', 'hispanic origins', 'ethnicities', 'ethnic groups', 'persons',
        'people', 'population'] if is_label %}
        {% set _ = words.extend(['all ' ~ noun, 'both ' ~ noun, 'total ' ~ noun, 'total, all ' ~ noun]) %}
    {% endfor %}
    {{ return((words + (['persons', 'people'] if is_label else [])) | unique | list) }}
{% endmacro %}

{# The source_series of an agency's indicators. They serve every study, and are on the boundaries of their own day. #}
{% macro any_series() %}
    {{ return('any') }}
{% endmacro %}

{# The largest of n errors is passed once in n + 1 times, so fewer than these can give no 90% range, and none is shown. #}
{% macro fewest_errors() %}
    {{ return(9) }}
{% endmacro %}

{# A range that comes from fewer errors of closure is only a rough guide. #}
{% macro enough_errors() %}
    {{ return(20) }}
{% endmacro %}

{# Patterns for the dates that give no day, in lower case. #}
{% macro date_forms() %}
    {% set year, month = '(?:19|20)[0-9]{2}', '(?:0?[1-9]|1[0-2])' %}
    {# The second of a split year's two follows the first, which a pattern can say only by listing them. #}
    {% set pairs = [] %}
    {% for first in range(100) %}{% do pairs.append('%02d(?:-|/|–)(?:19|20)?%02d' % (first, (first + 1) % 100)) %}{% endfor %}
    {{ return({
        'quarter': 'q[1-4][ -]?' ~ year ~ '|' ~ year ~ '[ -]?q[1-4]',
        'middle': 'mid[ -]?' ~ year,
        'fiscal': 'fy ?' ~ year,
        'month': year ~ '[-/m]' ~ month ~ '|' ~ month ~ '[-/]' ~ year,
        'split': '(?:fy ?)?(?:19|20)(?:' ~ pairs | join('|') ~ ')',
    }) }}
{% endmacro %}

{# What a line is called that sums others, in lower case. #}
{% macro total_pattern() %}
    {{ return('(?:grand |sub-?)?totals?(?:[ ,:-].*)?|.*[ ,:-](?:sub-?)?totals?|all (?:areas|places|cities|towns|counties|facilities)|state-?wide') }}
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
