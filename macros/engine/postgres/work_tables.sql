{#
    A build's work tables stand beside the model. They are not temporary, since behind a pooler the next statement may have
    another session. A preview or a test leaves nothing behind, so its own are.
#}
{% macro postgres__work_table(name, query) %}
    {% if not popest.is_querying() %}{{ return(name) }}{% endif %}
    {% set kind, schema = ('unlogged', adapter.quote(this.schema)) if popest.is_building() else ('temporary', 'pg_temp') %}
    {% set relation = schema ~ '.' ~ name %}
    {#- Each is committed, since a transaction has room for only so many locks, and raking may take a thousand rounds. #}
    {% do run_query(popest.planner_settings() ~ ' drop table if exists ' ~ relation ~ '; create ' ~ kind ~ ' table ' ~ relation
        ~ ' as ' ~ query ~ '\n; analyze ' ~ relation ~ '; commit') %}
    {{ return(relation) }}
{% endmacro %}

{# A name has room for 63 characters. #}
{% macro postgres__work_prefix(checksum) %}{{ return('popest__work_' ~ checksum ~ '_') }}{% endmacro %}

{% macro postgres__drop_work_tables() %}
    {% if popest.is_building() %}
        {% for row in run_query('select tablename from pg_tables where schemaname = ' ~ popest.literal(this.schema)
            ~ " and starts_with(tablename, '" ~ popest.work_prefix() ~ "')") %}
            {% do run_query('drop table ' ~ this.replace_path(identifier=row[0])) %}
        {% endfor %}
    {% endif %}
    {{ return('') }}
{% endmacro %}
