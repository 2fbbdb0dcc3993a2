"""Narrows a parse of the whole project to the nodes that one folder needs, as parsing with its variables would."""

import re
from dataclasses import replace
from typing import Any

from dbt.contracts.graph.manifest import Manifest

from popest.project import switch_of

_CONFIG = re.compile(r"\{\{ config\(.*?\) \}\}", re.DOTALL)


def narrowed(whole: Manifest, variables: dict[str, Any], catalog: str) -> Manifest:
    """A node is on by the `enabled` of its own config. `catalog` is DuckDB's name for the database."""
    is_enabled = switch_of(variables)
    on = {key for key, node in whole.nodes.items() if not (config := _CONFIG.search(node.raw_code)) or is_enabled(config[0])}
    nodes: dict[str, Any] = {}
    node: Any
    for key, node in whole.nodes.items():
        parents = [parent for parent in node.depends_on_nodes if parent in on]
        if key in on:
            nodes[key] = replace(node, database=catalog, depends_on=replace(node.depends_on, nodes=parents))
    flat = whole.flat_graph | {"nodes": {key: whole.flat_graph["nodes"][key] | {"database": catalog} for key in nodes}}
    return Manifest(nodes=nodes, macros=whole.macros, groups=whole.groups, metadata=whole.metadata, flat_graph=flat)
