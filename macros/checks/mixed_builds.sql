{#
    Stops the build if a model above the gate is older than one that it reads, as a selection or a killed run can
    leave it. The marts would otherwise join one input's areas to another's figures.
#}
{% macro refuse_mixed_builds() %}
    {% set nodes = popest.own_models() %}
    {% set comments, stamps, stale = popest.table_comments(nodes), {}, [] %}
    {% for node in nodes %}
        {% set stamp = modules.re.match(popest.stamp_pattern(), comments.get((node.schema ~ '.' ~ node.alias) | lower, '')) %}
        {% do stamps.update({node.unique_id: stamp[0] if stamp and node.unique_id != model.unique_id else ''}) %}
    {% endfor %}
    {% do popest.newest_stamp('model.popest.chk_popest__gate', stamps, newest={}, stale=stale) %}
    {% if stale %}
        {% do exceptions.raise_compiler_error('No estimate was changed, since ' ~ stale[0]
            ~ ' is older than a model that it reads. Run the whole build, or select the marts with a leading +.') %}
    {% endif %}
{% endmacro %}

{# The latest stamp of a model and all above it. Plain views have none. Adds the names of outdated models to `stale`. #}
{% macro newest_stamp(id, stamps, newest, stale) %}
    {% set above = [''] %}
    {% for parent in graph.nodes[id].depends_on.nodes if parent in stamps %}
        {% do above.append(newest[parent] if parent in newest else popest.newest_stamp(parent, stamps, newest=newest, stale=stale)) %}
    {% endfor %}
    {% if stamps[id] and stamps[id] < above | max %}{% do stale.append(graph.nodes[id].name) %}{% endif %}
    {% do newest.update({id: (above + [stamps[id]]) | max}) %}
    {{ return(newest[id]) }}
{% endmacro %}
