{# dbt's own table, which is then stamped. #}
{% macro build_spark_table() %}
    {% set query = popest.store_marked_ctes(compiled_code) %}
    {% do context.update({'compiled_code': query}) %}
    {% set built = dbt.materialization_table_spark() %}
    {% do run_query(popest.stamp()) %}
    {% if popest.work_prefix() in query %}{% do popest.drop_work_tables() %}{% endif %}
    {{ return(built) }}
{% endmacro %}

{# Spark cannot replace a table that the query reads, so callers alternate between two names. #}
{% macro spark__work_table(name, query) %}
    {% set relation = this.schema ~ '.' ~ name %}
    {% if popest.is_querying() %}
        {% do run_query('drop table if exists ' ~ relation) %}
        {% do run_query('create table ' ~ relation ~ ' using parquet as ' ~ popest.store_marked_ctes(query)) %}
    {% endif %}
    {{ return(relation) }}
{% endmacro %}

{#
    Spark plans and runs a CTE again wherever it is read, and at each level of a recursion. This stores each CTE that
    follows a line `-- Spark stores this.`, and returns the query with those read from their work tables.
#}
{% macro store_marked_ctes(query) %}
    {% set cte = modules.re.search('(?ms)^( *)-- Spark stores this[.]\\s+(\\w+) as [(].*?^\\1[)]', query) %}
    {% if cte is none %}{{ return(query) }}{% endif %}
    {% set stored = popest.work_table('cte_' ~ cte[2], query[:cte.start()] ~ query[cte.start(2):cte.end()] ~ ' select * from ' ~ cte[2]) %}
    {{ return(popest.store_marked_ctes(query[:cte.start()] ~ cte[2] ~ ' as (select * from ' ~ stored ~ ')' ~ query[cte.end():])) }}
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
