{# Only the tags, which sqlfluff cannot read. The engines' folders have the SQL. #}
{% materialization popest_table, adapter='duckdb' %}{{ return(popest.build_duckdb_table()) }}{% endmaterialization %}
{% materialization popest_view, adapter='duckdb' %}{{ return(popest.build_duckdb_view()) }}{% endmaterialization %}
{% materialization popest_unstored_view, adapter='duckdb' %}{{ return(popest.build_duckdb_view()) }}{% endmaterialization %}
{% materialization popest_keyed_view, adapter='duckdb' %}{{ return(popest.build_keyed_view()) }}{% endmaterialization %}

{% materialization popest_table, adapter='postgres' %}{{ return(popest.build_postgres_table()) }}{% endmaterialization %}
{% materialization popest_view, adapter='postgres' %}{{ return(popest.build_postgres_table()) }}{% endmaterialization %}
{% materialization popest_unstored_view, adapter='postgres' %}{{ return(popest.build_postgres_table()) }}{% endmaterialization %}
{% materialization popest_keyed_view, adapter='postgres' %}{{ return(popest.build_postgres_table()) }}{% endmaterialization %}
{% materialization popest_lasting_view, adapter='postgres' %}{{ return(popest.build_postgres_view()) }}{% endmaterialization %}

{% materialization popest_table, default %}{{ return(popest.build_spark_table()) }}{% endmaterialization %}
{% materialization popest_view, default %}{{ return(popest.build_spark_table()) }}{% endmaterialization %}
{% materialization popest_unstored_view, default %}{{ return(dbt.materialization_view_spark()) }}{% endmaterialization %}
{% materialization popest_keyed_view, default %}{{ return(popest.build_spark_table()) }}{% endmaterialization %}
