{# Which of popest's models a run builds. #}

{# A project that installs popest and gives it no input wants the macros alone. #}
{% macro has_input() %}
    {{ return(project_name == 'popest' or popest.reads_folder() or popest.named_tables() | length > 0) }}
{% endmacro %}

{# The variable popest_methods: a list, or names separated by commas. #}
{% macro chosen_methods() %}
    {% set known = popest.methods() | list %}
    {% set chosen = var('popest_methods', known) %}
    {% set names = chosen if chosen is sequence and chosen is not string else modules.re.findall('[^, ]+', chosen | string) %}
    {% for name in names if name not in known %}
        {% do exceptions.raise_compiler_error(
            'The variable popest_methods names "' ~ name ~ '". Use any of ' ~ known | join(', ') ~ '.') %}
    {% endfor %}
    {{ return(known | select('in', names) | list) }}
{% endmacro %}

{% macro runs(method) %}
    {{ return(popest.has_input() and method in popest.chosen_methods()) }}
{% endmacro %}

{#
    Whether the models of one optional part of the inputs are built: they are if a method that is on reads it.
    `popest build` knows which tables have rows. Each of those is read and checked, whatever the methods; and
    without characteristics, a method that can do without them is spared the cells.
#}
{% macro reads(part) %}
    {% set tables, methods = popest.input_tables(), popest.methods() %}
    {% set stored = var('popest_stored_tables', none) %}
    {% set wanted = (stored or []) + ([] if stored is none else popest.named_tables()) %}
    {% for name in popest.chosen_methods() %}
        {% if part != 'cells' or stored is none or methods[name].needs_cells %}
            {% do wanted.extend(methods[name].tables) %}
        {% endif %}
    {% endfor %}
    {% for table in wanted if tables[table].get('part') == part %}
        {{ return(popest.has_input()) }}
    {% endfor %}
    {{ return(false) }}
{% endmacro %}

{# The input tables that have a staging model in this run. #}
{% macro staged_tables() %}
    {% set staged = {} %}
    {% for name, table in popest.input_tables().items() if 'part' not in table or popest.reads(table.part) %}
        {% do staged.update({name: table}) %}
    {% endfor %}
    {{ return(staged) }}
{% endmacro %}

{# Whether a method that is on gives this output. #}
{% macro is_given(output) %}
    {{ return(popest.has_input() and popest.models_giving(output) | length > 0) }}
{% endmacro %}

{# Whether a method that is on declares anything under this key. #}
{% macro is_declared(key) %}
    {% set methods = popest.methods() %}
    {% for name in popest.chosen_methods() if methods[name][key] %}{{ return(popest.has_input()) }}{% endfor %}
    {{ return(false) }}
{% endmacro %}
