"""The command parses the project once, and narrows that for each folder. dbt's own parse with the folder's variables is the reference."""

import json
import re

import pytest
from harness import ROOT

from popest.project import input_tables, methods
from popest.running.needed import narrowed
from popest.running.parsed import parsed_project

TOTALS = ["studies", "areas", "census_counts", "postcensal_estimates"]
FOLDERS = [
    pytest.param(["census_bureau"], TOTALS, id="totals"),
    pytest.param(["arizona_oeo", "bench"], [*TOTALS, "area_changes"], id="housing and changes", marks=pytest.mark.slow),
    pytest.param([], ["indicators", "census_characteristics", "annexations"], id="no study", marks=pytest.mark.slow),
    pytest.param(list(methods()), list(input_tables()), id="everything", marks=pytest.mark.slow),
    *(pytest.param([name], TOTALS, id=name, marks=pytest.mark.slow) for name in methods() if name != "census_bureau"),
]


@pytest.mark.parametrize(("named", "tables"), FOLDERS)
def test_it_has_the_models_of_dbts_parse_and_all_that_they_read(new_project, monkeypatch, named, tables):
    project, variables = new_project(), {"input_dir": "inputs", "popest_methods": named, "popest_stored_tables": tables}
    project.dbt("parse", variables=variables)
    own = json.loads((project.folder / "target" / "manifest.json").read_text())["nodes"]
    own = {key: node for key, node in own.items() if node["resource_type"] in ("model", "test")}
    monkeypatch.setenv("POPEST_DB", str(project.database))
    nodes = narrowed(parsed_project({}, lambda _: None), variables, "popest").nodes
    assert nodes.keys() == own.keys()
    assert {
        key: lacking for key, node in own.items() if (lacking := set(node["depends_on"]["nodes"]) - set(nodes[key].depends_on.nodes))
    } == {}
    assert [key for key, node in own.items() if node["config"]["materialized"] != nodes[key].config.materialized] == []


def test_a_ref_that_only_some_folders_make_is_in_the_parse_of_all():
    """A branch that is off when everything is on would hide its ref from the one parse, unless the model makes that ref elsewhere too."""
    for path in ROOT.glob("models/**/*.sql"):
        text = path.read_text()
        otherwise = re.findall(r"(?s)\{% else %\}.*?\{% endif %\}", text)
        for branch in otherwise:
            text = text.replace(branch, "")
        assert {ref for branch in otherwise for ref in re.findall(r"ref\(.*?\)", branch) if ref not in text} == set(), path.name
