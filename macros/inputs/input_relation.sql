{# Another project may have an input_dir of its own. It is popest's if it stands under `popest:`, or the profile has the plugin that reads it. #}
{% macro reads_folder() %}
    {% if project_name == 'popest' or not var.has_var('input_dir') %}{{ return(var.has_var('input_dir')) }}{% endif %}
    {% set has_plugin = target.get('plugins') and target.plugins | selectattr('module', 'eq', 'popest.plugin') | list %}
    {{ return(true if has_plugin else 'input_dir' in (popest.written_variables().get('popest') or {})) }}
{% endmacro %}

{# The input tables that a variable points at. #}
{% macro named_tables() %}
    {% set named = [] %}
    {% for table in popest.input_tables() if var.has_var('popest_' ~ table) %}{% do named.append(table) %}{% endfor %}
    {{ return(named) }}
{% endmacro %}

{% macro reads_example() %}
    {{ return(project_name == 'popest' and not popest.reads_folder() and not popest.named_tables()) }}
{% endmacro %}

{# Where a folder's table is stored: beside `reader`, the model that read it, so that each target has its own. #}
{% macro stored_input(reader, table) %}
    {{ return(reader.replace_path(schema='popest_inputs' if reader.schema == 'staging' else reader.schema ~ '_inputs', identifier=table)) }}
{% endmacro %}

{# The three doors. Returns the relation that holds an input table, or none if there is no such table. #}
{% macro input_relation(table) %}
    {# Whichever door it is, every input waits for the first model, which checks the engine and reads the folder. #}
    {% set first_model = ref('stg_popest__input_files') %}
    {% if var.has_var('popest_' ~ table) %}
        {{ return(var('popest_' ~ table)) }}
    {% elif popest.reads_folder() %}
        {{ return(popest.stored_input(first_model, table)) }}
    {% elif popest.reads_example() %}
        {{ return(ref('popest', table)) }}
    {% endif %}
    {{ return(none) }}
{% endmacro %}

{#
    An input table under its documented column names. Returns `relation`, a subquery in which every column exists,
    and `types`, the stored type of each column that was supplied. While dbt only compiles, the table may not
    exist yet, and every column is taken to be there as text.
#}
{% macro raw_input(table) %}
    {% set relation, columns = popest.input_relation(table), popest.input_tables()[table].columns | list %}
    {% set wanted = columns + ['source_file', 'source_line', 'source_series'] %}
    {% set names, types = {}, {} %}
    {% set shape = ref('stg_popest__shape_of_' ~ table) if var.has_var('popest_' ~ table) %}
    {% if relation is not none and popest.is_querying() %}
        {% for name, type in popest.column_types(shape if popest.is_ephemeral(relation) else relation).items() %}
            {% set known = name | lower | trim | replace(' ', '_') %}
            {% do names.update({known: popest.input_cell(adapter.quote(name), type)}) %}
            {% do types.update({known: type}) %}
        {% endfor %}
        {% set others = [] %}
        {% for name, cell in names.items() if name not in wanted and 'record_id' in columns %}{% do others.append(popest.as_text(cell)) %}{% endfor %}
        {% if others and 'record_id' not in names %}
            {% do names.update({'record_id': "concat_ws(', ', " ~ others | join(', ') ~ ')'}) %}
            {% do types.update({'record_id': 'string'}) %}
        {% endif %}
    {% elif relation is not none %}
        {% for name in columns %}
            {% do names.update({name: name}) %}
            {% do types.update({name: 'string'}) %}
        {% endfor %}
    {% endif %}
    {% set absent = popest.as_text('null') %}
    {% set query -%}
        (select {% for name in wanted %}{{ names.get(name, absent) }} as {{ name }}{{ ', ' if not loop.last }}{% endfor %}
        {{ 'where false' if relation is none else 'from ' ~ relation }})
    {%- endset %}
    {{ return({'relation': query, 'types': types}) }}
{% endmacro %}
