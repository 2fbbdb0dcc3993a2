{#
    A project's own +materialized outranks a package's, even when it is set for the whole project.
    popest works with `table`, and refuses what it cannot keep right.
#}
{% macro refuse_materializations() %}
    {% set nodes, unfit = popest.own_models(), [] %}
    {% for node in nodes if not node.config.materialized.startswith('popest_') %}
        {% set kind = node.config.materialized %}
        {% if kind not in ('table', 'view', 'ephemeral') or target.type == 'postgres' and not popest.is_mart(node) %}
            {% do unfit.append(node) %}
        {% elif kind != 'table' and not popest.is_mart(node) and node.fqn[1] != 'staging' %}
            {#- A view of views is worked out again for every reader, and the gate must be a step of its own. #}
            {% set parents = nodes | selectattr('unique_id', 'in', node.depends_on.nodes) | selectattr('config.materialized', 'eq', kind) %}
            {% if node.name == 'chk_popest__gate' or parents | rejectattr('fqn.1', 'eq', 'staging') | list %}
                {% do unfit.append(node) %}
            {% endif %}
        {% endif %}
    {% endfor %}
    {% if unfit %}
        {% set first = unfit | sort(attribute='name') | first %}
        {% do exceptions.raise_compiler_error('Your project materializes ' ~ unfit | length ~ " of popest's models in a way that they cannot be built, "
            ~ 'such as ' ~ first.name ~ ' as ' ~ first.config.materialized ~ '. In dbt_project.yml, move +materialized from under `models:`, '
            ~ "or `popest:`, to under your own project's name:\n\nmodels:\n  " ~ project_name ~ ':\n    +materialized: ' ~ first.config.materialized) %}
    {% endif %}
{% endmacro %}

{#
    Every model's last hook, which does for dbt's `table` what popest's materializations do: an internal table is stamped, and
    build_status becomes a view again. It must follow persist_docs. Spark has no hooks but those within the transaction.
#}
{% macro finish_plain_table(is_within_transaction) %}
    {% if execute and model.config.materialized == 'table' and is_within_transaction == (target.type not in ('duckdb', 'postgres')) %}
        {% if model.name == 'build_status' %}
            {% do run_query('drop table ' ~ this) %}
            {{ return('create view ' ~ this ~ ' as ' ~ model.compiled_code) }}
        {% elif not popest.is_mart(model) %}
            {{ return(popest.stamp()) }}
        {% endif %}
    {% endif %}
    {{ return('') }}
{% endmacro %}

{% macro users_hooks(hooks) %}
    {% set own = [] %}
    {% for hook in hooks if 'popest.finish_plain_table' not in hook.sql %}{% do own.append(hook) %}{% endfor %}
    {{ return(own) }}
{% endmacro %}
