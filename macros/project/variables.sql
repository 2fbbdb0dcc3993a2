{# The variables that popest reads, other than those that name a table. #}
{% macro setting_names() %}
    {{ return([
        'input_dir', 'popest_methods', 'popest_stored_tables', 'popest_stops_early', 'popest_inputs_only', 'popest_checks_only',
        'date_order', 'decimal_mark', 'area_code_width', 'year_date',
        'period_anchor', 'permit_state', 'raking_tolerance', 'raking_max_rounds', 'warn_closure_error_percent',
        'warn_yearly_change_percent', 'warn_control_move_percent', 'warn_household_size_below', 'warn_household_size_above',
        'warn_minimum_difference',
    ]) }}
{% endmacro %}

{% macro release_version() %}{{ return('0.4.0') }}{% endmacro %}

{# The variables that this run was given, and that bear on what it reads or asks, as JSON. #}
{% macro stated_variables() %}
    {% set stated = {} %}
    {% for name in popest.setting_names() if name != 'input_dir' and not name.startswith('popest_') and var.has_var(name) %}
        {% do stated.update({name: var(name) | string}) %}
    {% endfor %}
    {{ return(tojson(stated)) }}
{% endmacro %}

{# A setting that is pasted into SQL, so it must match a pattern first. #}
{% macro setting(name, default, pattern, expected) %}
    {% set value = var(name, default) %}
    {% if value is not none and not modules.re.fullmatch(pattern, value | string) %}
        {% do exceptions.raise_compiler_error('The variable ' ~ name ~ ' is "' ~ value ~ '". Set it to ' ~ expected ~ '.') %}
    {% endif %}
    {{ return(value) }}
{% endmacro %}

{% macro number_setting(name, default) %}
    {{ return(popest.setting(name, default, '[0-9]+([.][0-9]+)?([eE]-?[0-9]+)?', 'a number, such as ' ~ default)) }}
{% endmacro %}

{# The variables that popest can see, as they were written. var() would run a folder name that holds braces as a template. dbt 2 shows none. #}
{% macro written_variables() %}
    {% if dbt_version >= '2' %}{{ return({}) }}{% endif %}
    {% set in_project = adapter.config.vars.to_dict() %}
    {{ return(dict(dict(in_project, **in_project.get('popest') or {}), **adapter.config.cli_vars)) }}
{% endmacro %}

{#
    dbt ignores a variable that nothing reads, so a misspelt one would drop an input without a word. In someone
    else's project only the names that begin with popest, or stand under `popest:`, are judged.
#}
{% macro refuse_misspelt_variables() %}
    {% set known = popest.setting_names() %}
    {% for table in popest.input_tables() %}{% do known.append('popest_' ~ table) %}{% endfor %}
    {% set written = popest.written_variables() %}
    {% for name, value in written.items() if name not in known and name != 'popest' %}
        {% if value is mapping %}
            {% for inner in value if inner in known and inner.startswith('popest_') and inner not in written %}
                {% do exceptions.raise_compiler_error('The variable ' ~ inner ~ ' stands under `' ~ name
                    ~ ':`, where popest cannot see it. Move it directly under `vars:`.') %}
            {% endfor %}
        {% elif project_name == 'popest' or name.lower().startswith('popest') or name in (written.get('popest') or {}) %}
            {% set likeness = {} %}
            {% for other in known %}{% do likeness.update({other: popest.likeness(name, other)}) %}{% endfor %}
            {% set nearest, score = likeness | dictsort(by='value') | last %}
            {% if score >= 0.6 %}
                {% do exceptions.raise_compiler_error('popest has no variable ' ~ name ~ '. Rename it to ' ~ nearest
                    ~ ', or to something unlike it if it is not meant for popest.') %}
            {% endif %}
        {% endif %}
    {% endfor %}
{% endmacro %}

{# The share of their pairs of letters that two names have in common, from 0 to 1, apart from the prefix. #}
{% macro likeness(left, right) %}
    {% set pairs = [] %}
    {% for name in (left, right) %}
        {% set letters = ' ' ~ modules.re.sub('^popest|[^a-z]', '', name | lower) ~ ' ' %}
        {% do pairs.append(modules.re.findall('(?=(..))', letters) | unique | list) %}
    {% endfor %}
    {{ return(2 * (pairs[0] | select('in', pairs[1]) | list | length) / (pairs[0] + pairs[1]) | length) }}
{% endmacro %}
