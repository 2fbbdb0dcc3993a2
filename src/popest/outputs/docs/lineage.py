"""Thins the graph that dbt docs draws.

The viewer reads the manifest's `parent_map`, and walks every path above and below a node. Among popest's models there are
trillions. Only edges between popest's own nodes are left out, and only from that map: `depends_on` and `child_map` stay true.
"""

import json
from pathlib import Path
from typing import Any

import networkx as nx

Manifest = dict[str, Any]


def _watches(node: dict[str, Any]) -> bool:
    """Whether it checks or accounts for what others calculate."""
    is_check = node["name"].startswith("chk_") or node["name"].endswith("_checks")
    return is_check or node["resource_type"] not in ("model", "seed") or bool(node["config"].get("meta", {}).get("popest_watches"))


def _is_input(node: dict[str, Any]) -> bool:
    """Whether it stages one input table. The cells of all tables are staged together."""
    return bool(node["name"].startswith("stg_") and not node["name"].startswith("stg_popest__cell_"))


def _is_step(node: dict[str, Any]) -> bool:
    return "methods" in node["fqn"] and not _watches(node)


def thin(manifest: Manifest) -> None:
    """Leaves out the edges by which a check only holds a calculation back, and then those that a longer path implies.

    An input keeps its edge to each step of a method that reads it, so that a method's graph shows where its inputs go.
    """
    nodes = {key: node for key, node in (manifest["nodes"] | manifest["exposures"]).items() if node["package_name"] == "popest"}
    nodes = {key: node for key, node in nodes.items() if "test_metadata" not in node}  # generic tests are not drawn
    flow = nx.DiGraph(
        (parent, key)
        for key, node in nodes.items()
        for parent in node["depends_on"].get("nodes", [])
        if parent in nodes and (_watches(node) or not _watches(nodes[parent]))
    )
    drawn = set(nx.transitive_reduction(flow).edges)
    drawn |= {(parent, key) for parent, key in flow.edges if _is_input(nodes[parent]) and _is_step(nodes[key])}
    for key in nodes:
        parents = manifest["parent_map"].get(key, [])
        manifest["parent_map"][key] = [parent for parent in parents if parent not in nodes or (parent, key) in drawn]


def thin_file(path: Path) -> Manifest:
    manifest: Manifest = json.loads(path.read_text(encoding="utf-8"))
    thin(manifest)
    unfinished = path.with_name(f"{path.name}.popest-unfinished")
    unfinished.write_text(json.dumps(manifest), encoding="utf-8")
    unfinished.replace(path)
    return manifest
