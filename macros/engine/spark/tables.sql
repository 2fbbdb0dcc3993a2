{# dbt's own table, which is then stamped. #}
{% macro build_spark_table() %}
    {% set built = dbt.materialization_table_spark() %}
    {% do run_query(popest.stamp()) %}
    {% if popest.work_prefix() in compiled_code %}{% do popest.drop_work_tables() %}{% endif %}
    {{ return(built) }}
{% endmacro %}

{# Spark cannot replace a table that the query reads, so callers alternate between two names. #}
{% macro spark__work_table(name, query) %}
    {% set relation = this.schema ~ '.' ~ name %}
    {% if popest.is_querying() %}
        {% do run_query('drop table if exists ' ~ relation) %}
        {% do run_query('create table ' ~ relation ~ ' using parquet as ' ~ query) %}
    {% endif %}
    {{ return(relation) }}
{% endmacro %}

{% macro spark__drop_work_tables() %}
    {% if popest.is_building() %}
        {% for row in run_query('show tables in ' ~ this.schema ~ " like '" ~ popest.work_prefix() ~ "*'") %}
            {% do run_query('drop table ' ~ this.schema ~ '.' ~ row[1]) %}
        {% endfor %}
    {% endif %}
    {{ return('') }}
{% endmacro %}

{% macro spark__table_comments(nodes) %}
    {% set comments = {} %}
    {% for schema in nodes | map(attribute='schema') | unique if adapter.check_schema_exists(none, schema) %}
        {% for row in run_query('show table extended in ' ~ schema ~ " like '*_popest__*'") %}
            {% do comments.update({(schema ~ '.' ~ row[1]) | lower: modules.re.findall('Comment: (.*)', row[3]) | join}) %}
        {% endfor %}
    {% endfor %}
    {{ return(comments) }}
{% endmacro %}
