{# What the first model does before any input is read. Nothing happens while dbt only compiles. #}
{% macro start_build() %}
    {% do popest.refuse_misspelt_variables() %}
    {% if popest.is_building() %}
        {% if target.type not in ('duckdb', 'postgres', 'spark', 'databricks') %}
            {% do exceptions.raise_compiler_error("popest's models run on DuckDB, Postgres and Spark, and this target is " ~ target.type
                ~ '. Build them in such a target, or switch them off here with `+enabled: false`.') %}
        {% elif target.type == 'postgres' %}
            {% do popest.refuse_unfit_postgres() %}
            {% do popest.refuse_fixed_keys() %}
        {% endif %}
        {% if popest.reads_folder() and target.type != 'duckdb' %}
            {% do exceptions.raise_compiler_error('input_dir needs DuckDB. Name each table with a popest_<table> variable.') %}
        {% endif %}
        {% do popest.refuse_materializations() %}
        {% if target.type in ('duckdb', 'postgres') %}{% do popest.claim_schemas() %}{% endif %}
        {% if target.type == 'duckdb' %}{% do popest.store_folder() %}{% endif %}
    {% endif %}
    {{ return('') }}
{% endmacro %}

{# Has the plugin read the folder, unless `popest build` just did. A build that reads none forgets the last one. #}
{% macro store_folder() %}
    {% set files = popest.stored_input(this, 'files') %}
    {% if not popest.reads_folder() %}
        {% if project_name == 'popest' %}{% do popest.forget_folder(files) %}{% endif %}
    {% elif not var.has_var('popest_stored_tables') %}
        {% set folder = popest.written_variables().get('input_dir') or '' %}
        {% set is_template = 'input_dir' not in adapter.config.cli_vars %}
        {% set path = (var('input_dir') if is_template else folder) | string %}
        {% set variables = {'year_date': popest.year_date(), 'decimal_mark': popest.decimal_mark()} %}
        {% do adapter.store_relation('popest', files, [], path, 'folder', {'variables': variables, 'elsewhere': popest.named_tables()}) %}
    {% endif %}
{% endmacro %}
