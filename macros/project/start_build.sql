{# What the first model does before any input is read. Nothing happens while dbt only compiles. #}
{% macro start_build() %}
    {% if not execute %}
        {% do popest.refuse_misspelt_variables() %}
    {% elif popest.is_building() %}
        {% if target.type not in ('duckdb', 'spark', 'databricks') %}
            {% do exceptions.raise_compiler_error("popest's models run on DuckDB and Spark, and this target is " ~ target.type
                ~ '. Build them in a DuckDB or Spark target, or switch them off here with `+enabled: false`.') %}
        {% elif target.type == 'duckdb' %}
            {% do popest.drop_leftovers() %}
            {% do popest.store_folder() %}
        {% elif popest.reads_folder() %}
            {% do exceptions.raise_compiler_error('input_dir needs DuckDB. Name each table with a popest_<table> variable.') %}
        {% endif %}
    {% endif %}
    {{ return('') }}
{% endmacro %}

{# Drops the internal tables of an earlier build that this one has no model for, so that none passes as current. A keyed view's parts go with it. #}
{% macro drop_leftovers() %}
    {% set nodes = graph.nodes.values() | selectattr('package_name', 'eq', 'popest') | selectattr('resource_type', 'eq', 'model') | list %}
    {% set schemas, names = nodes | map(attribute='schema') | unique | list, nodes | map(attribute='alias') | list %}
    {% for row in run_query("select table_catalog, table_schema, table_name, table_type from information_schema.tables "
        ~ "where regexp_matches(table_name, '^(stg|int|chk)_popest__')") %}
        {% if row[0] == this.database and row[1].removesuffix('_parts') in schemas and row[2].split('__')[:2] | join('__') not in names %}
            {% do adapter.drop_relation(api.Relation.create(row[0], row[1], row[2], type='view' if row[3] == 'VIEW' else 'table')) %}
        {% endif %}
    {% endfor %}
{% endmacro %}

{# Has the plugin read the folder, unless `popest build` just did. A build that reads none forgets the last one. #}
{% macro store_folder() %}
    {% set files = popest.stored_input(this, 'files') %}
    {% if not popest.reads_folder() %}
        {% if project_name == 'popest' %}{% do adapter.drop_schema(files) %}{% endif %}
    {% elif not var.has_var('popest_stored_tables') %}
        {% set folder = popest.written_variables().get('input_dir') or '' %}
        {% set is_template = 'input_dir' not in adapter.config.cli_vars %}
        {% set path = (var('input_dir') if is_template else folder) | string %}
        {% do adapter.store_relation('popest', files, [], path, 'folder', {'year_date': popest.year_date(), 'elsewhere': popest.named_tables()}) %}
    {% endif %}
{% endmacro %}
