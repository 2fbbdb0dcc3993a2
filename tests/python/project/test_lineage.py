"""The graph that dbt docs draws: thin enough to open, and true to the models."""

import json
import re
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager, suppress

import networkx as nx
import pytest
from consumer_project import Consumer
from harness import ENVIRONMENT, MARTS

from popest.project import methods

PATIENCE = 90_000  # in milliseconds. The whole graph would take days, so this tells an answer from a freeze on any machine
GRAPH = "document.querySelector('#cy')?._cyreg?.cy"


def drawn(manifest):
    edges = [(parent, key) for key, parents in manifest["parent_map"].items() for parent in parents]
    edges = [(parent, key) for parent, key in edges if "test_metadata" not in manifest["nodes"].get(key, {})]
    return nx.DiGraph([re.sub(r"^(model|seed)\.popest\.", "", key) for key in edge] for edge in edges)


def most_paths(graph):
    """How many paths the viewer walks above the node that has the most."""
    paths = {}
    for node in nx.topological_sort(graph):
        paths[node] = 1 + sum(paths[parent] for parent in graph.predecessors(node))
    return max(paths.values())


def test_the_docs_have_few_paths_and_the_manifest_of_a_build_has_every_edge(documented, example):
    built = json.loads((example.folder / "target" / "manifest.json").read_text())
    for key, node in built["nodes"].items():
        parents = set(node["depends_on"].get("nodes", []))
        assert set(built["parent_map"][key]) == parents == set(documented.manifest["nodes"][key]["depends_on"].get("nodes", [])), key
        assert set(documented.manifest["parent_map"][key]) <= parents
    graph = drawn(documented.manifest)
    assert max(most_paths(graph), most_paths(graph.reverse())) < 500_000 < most_paths(drawn(built))


@pytest.mark.parametrize("method", methods())
def test_a_methods_steps_lie_between_its_inputs_and_the_marts(documented, method):
    graph = drawn(documented.manifest)
    above = nx.ancestors(graph, f"int_popest__{method}_results")
    assert {"areas", "studies", "census_counts"} <= above
    assert ("housing_changes" in above) == ("housing_changes" in methods()[method].tables)
    assert ("facility_counts" in above) == ("facility_counts" in methods()[method].tables)
    assert [name for name in above if name.startswith("chk_") or name.endswith("_checks")] == []
    assert {"population_estimates", "estimate_steps", "yearly_estimates"} <= nx.descendants(graph, f"int_popest__{method}_results")
    assert f"g_i=%2Btag:{method}%2B" in documented.manifest["docs"]["doc.popest.__overview__"]["block_contents"]


def test_every_mart_and_the_gate_lead_to_build_status(documented):
    assert nx.ancestors(drawn(documented.manifest), "build_status") >= {*MARTS, "chk_popest__gate"} - {"build_status"}


@contextmanager
def served(project):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = project.command("docs", "serve", "--host", "127.0.0.1", "--port", str(port), "--no-browser")
    with subprocess.Popen(command, cwd=project.folder, env=ENVIRONMENT, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as server:
        try:
            while server.poll() is None:
                with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                    break
                time.sleep(0.2)
            yield f"http://127.0.0.1:{port}/"
        finally:
            server.terminate()


def shown(page, *names):
    """Waits until the graph has these models, and returns the names of all that it has."""
    page.wait_for_function(f"names => names.every(name => {GRAPH}?.nodes(':visible').some(node => node.data('name') == name))", arg=names)
    return set(page.evaluate(f"{GRAPH}.nodes(':visible').map(node => node.data('name'))"))


def expand(context, address, model):
    page = context.new_page()
    page.set_default_timeout(PATIENCE)
    page.goto(f"{address}#!/model/{model}")
    page.wait_for_selector(f"h1:has-text('{model.rpartition('.')[2]}')")
    page.click("[ng-click='onLauncherClick()']")
    page.click("[ng-click='showExpanded()']")
    return page


@pytest.mark.slow
def test_the_served_graph_answers_the_expand_button_selections_and_clicks(documented, browser):
    with served(documented) as address, browser.new_context() as context:
        page = expand(context, address, "model.popest.population_estimates")
        assert "int_popest__maricopa_mag_1_forward" in shown(page, "stg_popest__areas", "build_status")
        for selection, wanted, unwanted in [
            ("+population_estimates", "population_estimates", "build_status"),
            ("+stg_popest__areas+", "build_status", "stg_popest__indicators"),
            ("+build_status", "stg_popest__indicators", "popest_exports"),
        ]:
            page.locator("input[ng-model='selectorService.selection.dirty.include']").fill(selection)
            page.click("#submit-graph-selection")
            page.wait_for_function(f"!{GRAPH}.nodes(':visible').some(node => node.data('name') == '{unwanted}')")
            assert len(shown(page, wanted)) > 100
        for name in ("build_status", "population_estimates", "int_popest__totals", "stg_popest__areas", "stg_popest__cell_rows"):
            page.evaluate(f"void {GRAPH}.elements().unselect().getElementById('model.popest.{name}').select()")
            assert page.evaluate(f"{GRAPH}.edges().filter(edge => edge.data('selected')).length") > 100


@pytest.mark.slow
def test_the_command_writes_one_file_whose_method_links_open_offline_and_replaces_no_other(new_project, popest, browser):
    project, fetched = new_project(), []
    (project.folder / "docs.html").write_text("mine")
    assert "popest did not write docs.html" in popest(project, "docs", check=False).stdout
    popest(project, "docs", "--out", "site.html")
    assert {path.name: path.stat().st_size > 4 for path in project.folder.iterdir()} == {"docs.html": False, "site.html": True}
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        page.set_default_timeout(PATIENCE)
        page.on("request", lambda request: request.url.startswith(("file:", "data:")) or fetched.append(request.url))
        page.goto((project.folder / "site.html").as_uri())
        page.click(".panel-body a:text-is('maricopa_mag')")
        names = shown(page, "stg_popest__housing_changes", "int_popest__maricopa_mag_5_merged", "population_estimates")
    assert [name for name in names if re.search("arizona|alaska|chk_popest__closure", name)] == []
    assert fetched == []


@pytest.mark.slow
def test_the_command_mends_the_docs_of_a_project_that_installs_popest(repository, tmp_path, popest, browser):
    consumer = Consumer(tmp_path / "consumer", repository)
    consumer.edit("dbt_project.yml", lambda settings: settings["vars"].pop("popest_methods"))
    marts = " union all ".join(f"select build_id from {{{{ ref('popest', '{mart}') }}}}" for mart in ("yearly_estimates", "dim_areas"))
    (consumer.folder / "models" / "ours.sql").write_text(marts + " -- </script>")
    assert "Run `dbt docs generate`" in popest(consumer, "docs", "--project", ".", check=False).stdout
    consumer.dbt("docs", "generate")
    manifest = consumer.folder / "target" / "manifest.json"
    before = json.loads(shutil.copy(manifest, tmp_path / "before.json").read_text())
    for _ in range(2):
        popest(consumer, "docs", "--project", ".")
    after = json.loads(manifest.read_text())
    assert after | {"parent_map": 0} == before | {"parent_map": 0}
    assert all(after["parent_map"][key] == parents for key, parents in before["parent_map"].items() if ".consumer." in key)
    assert most_paths(drawn(after)) < 500_000 < most_paths(drawn(before))
    with browser.new_context(offline=True) as context:
        page = expand(context, (consumer.folder / "docs.html").as_uri(), "model.consumer.ours")
        assert "int_popest__totals" in shown(page, "counts")
