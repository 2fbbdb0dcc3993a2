{# Not var('input_dir'), which would run a folder name that holds braces as a template. #}
{% macro reads_folder() %}
    {{ return(var.has_var('input_dir')) }}
{% endmacro %}

{% macro reads_example() %}
    {% set named = [] %}
    {% for table in popest.input_tables() if var.has_var('popest_' ~ table) %}{% do named.append(table) %}{% endfor %}
    {{ return(project_name == 'popest' and not named and not popest.reads_folder()) }}
{% endmacro %}

{# The three doors. Returns the relation that holds an input table, or none if there is no such table. #}
{% macro input_relation(table) %}
    {% if var.has_var('popest_' ~ table) %}
        {{ return(var('popest_' ~ table)) }}
    {% elif popest.reads_folder() %}
        {# Building that model is what reads the folder. #}
        {% set files = ref('stg_popest__input_files') %}
        {{ return('popest_inputs.' ~ table) }}
    {% elif popest.reads_example() %}
        {{ return(ref('popest', table)) }}
    {% endif %}
    {{ return(none) }}
{% endmacro %}

{#
    An input table under its documented column names. Returns `relation`, a subquery in which every column exists,
    and `types`, the stored type of each column that was supplied.
#}
{% macro raw_input(table) %}
    {% set relation = popest.input_relation(table) %}
    {% set wanted = popest.input_tables()[table].columns | list + ['source_file', 'source_line', 'source_decade'] %}
    {% set names, types, is_seed = {}, {}, popest.reads_example() %}
    {% if relation is not none and popest.is_building() %}
        {% for name, type in popest.column_types(relation).items() %}
            {% set known = name | lower | trim | replace(' ', '_') %}
            {% do names.update({known: popest.seed_cell(adapter.quote(name)) if is_seed else adapter.quote(name)}) %}
            {% do types.update({known: type}) %}
        {% endfor %}
    {% elif relation is not none %}
        {% for name in popest.input_tables()[table].columns %}
            {% do names.update({name: name}) %}
            {% do types.update({name: 'string'}) %}
        {% endfor %}
    {% endif %}
    {% set query -%}
        (select {% for name in wanted %}{{ names.get(name, 'cast(null as string)') }} as {{ name }}{{ ', ' if not loop.last }}{% endfor %}
        {{ 'where false' if relation is none else 'from ' ~ relation }})
    {%- endset %}
    {{ return({'relation': query, 'types': types}) }}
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

{# A build that reads no folder removes what was read from an earlier one. #}
{% macro forget_folder() %}
    {% set is_own_database = project_name == 'popest' and target.type == 'duckdb' %}
    {{ return('drop schema if exists popest_inputs cascade' if is_own_database and not popest.reads_folder() else '') }}
{% endmacro %}
