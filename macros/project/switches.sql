{# Which of popest's models a run builds. #}

{# A project that installs popest and gives it no input wants the macros alone. #}
{% macro has_input() %}
    {{ return(project_name == 'popest' or popest.reads_folder() or popest.named_tables() | length > 0) }}
{% endmacro %}

{# The declarations of the methods that popest_methods names, in a list or separated by commas. #}
{% macro chosen_methods() %}
    {% set methods, chosen = popest.methods(), {} %}
    {% set given = var('popest_methods', methods | list) %}
    {% set names = given if given is sequence and given is not string else modules.re.findall('[^, ]+', given | string) %}
    {% for name in names if name not in methods %}
        {% do exceptions.raise_compiler_error(
            'The variable popest_methods names "' ~ name ~ '". Use any of ' ~ methods | join(', ') ~ '.') %}
    {% endfor %}
    {% for name in methods if name in names %}{% do chosen.update({name: methods[name]}) %}{% endfor %}
    {{ return(chosen) }}
{% endmacro %}

{% macro runs(method) %}
    {{ return(popest.has_input() and method in popest.chosen_methods()) }}
{% endmacro %}

{#
    The optional parts of the inputs whose models are built: those that a method that is on reads.
    `popest build` knows which tables have rows. Each of those is read and checked, whatever the methods; and
    without characteristics, a method that can do without them is spared the cells. The part `moves` is the models
    that follow area_changes, and `cohorts` those that move the census's ages.
#}
{% macro read_parts() %}
    {% set tables, parts = popest.input_tables(), [] %}
    {% set is_surveyed = var.has_var('popest_stored_tables') %}
    {% for method in popest.chosen_methods().values() %}
        {% for table in method.tables if not is_surveyed
            or table not in method.optional and (tables[table].get('part') != 'cells' or method.needs_cells) %}
            {% do parts.append(tables[table].get('part')) %}
        {% endfor %}
    {% endfor %}
    {% for table in tables if is_surveyed and (table in var('popest_stored_tables') or var.has_var('popest_' ~ table)) %}
        {% do parts.append(tables[table].get('part')) %}
    {% endfor %}
    {% set has_changes = 'area_changes' in var('popest_stored_tables', ['area_changes']) or var.has_var('popest_area_changes') %}
    {% if has_changes %}{% do parts.append('moves') %}{% endif %}
    {% set has_ages = 'census_characteristics' in var('popest_stored_tables', ['census_characteristics'])
        or var.has_var('popest_census_characteristics') %}
    {% for method in popest.chosen_methods().values() if has_ages and 'ages' in method.settings %}{% do parts.append('cohorts') %}{% endfor %}
    {{ return(parts if popest.has_input() else []) }}
{% endmacro %}

{% macro reads(part) %}
    {{ return(part in popest.read_parts()) }}
{% endmacro %}

{% macro reads_ages() %}
    {{ return(popest.read_parts() | select('in', ['cells', 'indicators', 'race_estimates']) | list != []) }}
{% endmacro %}

{# The input tables that have a staging model in this run. #}
{% macro staged_tables() %}
    {% set staged, parts = {}, popest.read_parts() %}
    {% for name, table in popest.input_tables().items() if 'part' not in table or table.part in parts %}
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
    {% for method in popest.chosen_methods().values() if method[key] %}{{ return(popest.has_input()) }}{% endfor %}
    {{ return(false) }}
{% endmacro %}
