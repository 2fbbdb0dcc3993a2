{#
    What staging inferred about a cell that it could read. Each is listed in the row's `problems`, its type after a ~,
    and reported once for each text, or with `once` for each column of a file. `meant` is what the cell was taken for.
#}
{% macro readings() %}
    {{ return({
        'month_first': {
            'severity': 'question', 'check': 'assumed_day', 'cause': 'date_order', 'once': true,
            'problem': '{column_name} could be read either way, and is read month first.',
            'remedy': 'If the day comes first, set the variable date_order to dmy; set it to mdy to confirm.'},
        'quarter_start': {
            'severity': 'question', 'check': 'assumed_day', 'once': true,
            'problem': 'A quarter such as {text} is read as its first day.',
            'remedy': 'To confirm or change it, set period_anchor to start or end, as a variable or in layouts.yml.'},
        'name_alone': {
            'severity': 'question', 'check': 'assumed_area', 'once': false,
            'problem': 'No "{text}" is listed within the area that the row puts it in, so it is read as {meant}.',
            'remedy': 'If it is another place of that name, add it to the areas table.'},
        'code_differs': {
            'severity': 'question', 'check': 'assumed_area', 'once': false,
            'problem': '"{text}" is read as {meant}, though the code on its row is that of another area.',
            'remedy': 'Correct one, or say in layouts.yml which column is area_id.'},
        'loose_name': {
            'severity': 'info', 'check': 'inferred', 'once': false,
            'problem': '"{text}" is read as the area {meant}.',
            'remedy': 'If it is another area, add that to the areas table.'},
        'bracketed': {
            'severity': 'info', 'check': 'inferred', 'once': false,
            'problem': '{text} is read as negative.',
            'remedy': 'If it is not, remove the brackets.'},
    }) }}
{% endmacro %}

{# Whether a staged row has no problem other than such readings. #}
{% macro is_readable(problems) -%}
    ({{ problems }} is null or not {{ popest.matches(
        'translate(' ~ problems ~ ", chr(30) || chr(31) || chr(10) || chr(13) || '<>', '<>')", '(?:.*<)?[a-z_]+>[^~].*') }})
{%- endmacro %}
