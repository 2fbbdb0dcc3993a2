{# Makes room for a build on DuckDB or Postgres, without touching anything that is not popest's. #}
{% macro claim_schemas() %}
    {% set places, schemas, relations = {}, [], {} %}
    {% for node in popest.own_models() %}
        {% do places.update({(node.schema ~ '.' ~ node.alias) | lower: node}) %}
        {% do schemas.extend([node.schema, node.schema ~ '_parts']) %}
    {% endfor %}
    {% for row in run_query(popest.catalog(schemas | unique | list)) %}
        {% do relations.update({(row.schema_name ~ '.' ~ row.name) | lower: {
            'relation': api.Relation.create(this.database, row.schema_name, row.name, type=row.kind),
            'comment': row.comment or '', 'is_marked': row.is_marked,
            'is_stamped': modules.re.fullmatch(popest.stamp_pattern(), row.comment or '') is not none,
            'is_clone': popest.is_clone(row.name, row.definition or ''),
            'columns': (row.column_names or '').split('\x1f')}}) %}
    {% endfor %}

    {% set last_start = relations.get((this.schema ~ '.' ~ this.identifier) | lower) %}
    {% if last_start and not last_start.is_marked %}{% do popest.adopt_released(relations, places) %}{% endif %}
    {% do popest.refuse_to_replace(relations, places) %}
    {% do popest.drop_leftovers(relations, places) %}
{% endmacro %}

{# A query of the tables and views in some schemas: schema_name, name, kind, definition, comment, is_marked, and column_names between the characters 31. #}
{% macro catalog(schemas) %}{{ return(adapter.dispatch('catalog', 'popest')(schemas)) }}{% endmacro %}

{% macro default__catalog(schemas) %}
    select
        schema_name, name, kind, definition, comment, is_marked,
        (
            select string_agg(lower(column_name), chr(31)) from duckdb_columns() as columns
            where columns.database_name = {{ popest.literal(this.database) }} and columns.schema_name = relations.schema_name
                and columns.table_name = relations.name
        ) as column_names
    from ({{ popest.relations_in(popest.literal(this.database), schemas) }}) as relations
{% endmacro %}

{# Whether a view only shows its namesake in another schema, as one that `dbt clone` makes does. It holds nothing that could be lost. #}
{% macro is_clone(name, definition) %}
    {% set pattern = '(?is)(create view \\S+ as)?[\\s(]*select [\\w\\s*,."]+\\sfrom \\S+[.]"?' ~ modules.re.escape(name) ~ '"?[\\s);]*' %}
    {{ return(definition != '' and modules.re.fullmatch(pattern, definition) is not none) }}
{% endmacro %}

{% macro own_models() %}
    {{ return(graph.nodes.values() | selectattr('package_name', 'eq', 'popest') | selectattr('resource_type', 'eq', 'model') | list) }}
{% endmacro %}

{#
    Stops the build if something else stands where a model goes. A mart's comment is its description, so it is known by its
    columns; an earlier release's has fewer, and a project's hook may add some.
    An internal model that the project materializes in its own way is left to dbt.
#}
{% macro refuse_to_replace(relations, places) %}
    {% set taken = [] %}
    {% for key, found in relations.items() if key in places and not (found.is_marked or found.is_stamped or found.is_clone) %}
        {% set node = places[key] %}
        {% set fits = (found.columns | reject('in', node.columns) | list == [] or popest.users_hooks(node.config['post-hook']))
            and ('build_id' in found.columns or found.columns | length == node.columns | length) %}
        {% if not fits and (popest.is_mart(node) or node.config.materialized.startswith('popest_')) %}
            {% do taken.append(key) %}
        {% endif %}
    {% endfor %}
    {% if taken %}
        {% do exceptions.raise_compiler_error('popest would replace ' ~ taken | sort | join(', ') ~ ', which it did not make, or which has '
            ~ 'been given other columns. No estimate was changed. Rename or drop each, or build into another database or schema.') %}
    {% endif %}
{% endmacro %}

{# Drops what an earlier build made and this one has no model for, so that none passes as current. A keyed view's parts go with it. #}
{% macro drop_leftovers(relations, places) %}
    {% for key, found in relations.items() if found.is_marked and key not in places %}
        {% set owner = found.relation.schema.removesuffix('_parts') ~ '.' ~ found.relation.identifier.rpartition('__')[0] %}
        {% if owner | lower not in places and not (target.type == 'postgres' and popest.is_read_by_a_view(found.relation)) %}
            {% do adapter.drop_relation(found.relation) %}
        {% endif %}
    {% endfor %}
{% endmacro %}

{# Drops what was stored of a folder. `files` is one of its views. #}
{% macro forget_folder(files) %}
    {% for row in run_query(popest.stored_relations(popest.literal(this.database), files.schema)) if row.is_popests %}
        {% do run_query('drop ' ~ row.kind ~ ' ' ~ files.replace_path(identifier=row.name)) %}
    {% endfor %}
{% endmacro %}

{# Says so when the example is about to take the place of marts that were made from other input. #}
{% macro announce_example(studies) %}
    {% set node = graph.nodes.get('model.popest.dim_studies') if popest.is_building() and popest.reads_example() %}
    {% set last = node and adapter.get_relation(node.database, node.schema, node.alias) %}
    {% set others = run_query(popest.studies_beyond_example(last, studies)) | map('first') | list if last else [] %}
    {% if others %}
        {% do log("popest warning: no input was named, so this build replaces your marts with the invented example's. They held "
            ~ others[:5] | join(', ') ~ (' and others' if others | length > 5 else '') ~ '. Your input files and exports are untouched. '
            ~ 'To have your marts back, run `popest build FOLDER`, or dbt with the variables that name your input.', info=true) %}
    {% endif %}
    {{ return('') }}
{% endmacro %}
