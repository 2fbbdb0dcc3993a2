"""The rules of docs/developing/architecture.md, read off the graph and the files."""

import re
from functools import cache

import pytest
from harness import MARTS, ROOT

from popest.project import methods

FOLDERS = ["staging", "studies", "input_checks", "housing_steps", "methods", "controls", "links", "usage", "result_checks", "marts"]


@pytest.fixture(scope="module")
def models(documented):
    nodes = documented.manifest["nodes"]
    for node in nodes.values():
        parents = node["depends_on"].get("nodes", [])
        node["parents"] = {nodes[parent]["name"] for parent in parents if parent.startswith("model.")}
    return {node["name"]: node for node in nodes.values() if node["resource_type"] == "model"}


@pytest.fixture(scope="module")
def above(models):
    @cache
    def ancestors(name):
        return models[name]["parents"].union(*map(ancestors, models[name]["parents"]))

    return ancestors


def method_of(node):
    return node["fqn"][2] if node["fqn"][1] == "methods" else None


def test_no_folder_reads_one_to_its_right(models):
    place = {name: FOLDERS.index(node["fqn"][1]) for name, node in models.items()}
    assert [(name, parent) for name, node in models.items() for parent in node["parents"] if place[parent] > place[name]] == []


def test_a_methods_lineage_holds_no_other_method(models, above):
    assert {method_of(node) for node in models.values()} == {None, *methods()}
    for name, node in models.items():
        if method := method_of(node):
            assert node["tags"] == [method]
            assert {method_of(models[ancestor]) for ancestor in above(name)} <= {None, method}, name


def test_one_gate_follows_every_calculation_and_input_issues_and_stands_before_every_other_mart(models, above):
    assert [name for name, node in models.items() if "popest.gate(" in node["raw_code"]] == ["chk_popest__gate"]
    behind = set(MARTS) - {"input_issues"}
    assert all("chk_popest__gate" in above(mart) for mart in behind)
    assert above("chk_popest__gate") == models.keys() - behind - {"chk_popest__gate"}
    assert {name for name in models if name.startswith("chk_") or name.endswith("checks")} - above("input_issues") == {"chk_popest__gate"}


def test_no_model_macro_or_hook_writes_into_another_table():
    files = [ROOT / "dbt_project.yml", *ROOT.glob("models/**/*.sql"), *ROOT.glob("macros/**/*.sql")]
    writes = re.compile(r"(insert into|truncate only)(?! \{\{ this \}\})|merge into|delete from|update \S+ set", re.I)
    assert [path.name for path in files if writes.search(path.read_text())] == []


def test_only_the_engines_macros_spell_what_an_engine_lacks_and_every_descending_sort_places_its_nulls():
    files = [path for folder in ("models", "macros", "tests/data", "analyses") for path in ROOT.glob(f"{folder}/**/*.sql")]
    files = [path for path in files if not {"engine", "ownership", "unit_test_precision.sql"} & set(path.relative_to(ROOT).parts)]
    own = re.compile(r" as (string|double)\)|(?<![\w.])(min_by|max_by|try_cast|regexp_\w+|instr|year|month|day)\(| desc\b(?! nulls)")
    assert len(files) > 300
    assert [path.name for path in files if own.search(path.read_text())] == []


def test_the_marts_are_public_and_every_other_model_is_grouped_and_may_still_be_read(models):
    for name, node in models.items():
        assert (node["access"], node["group"]) == (("public", "popest_marts") if name in MARTS else ("protected", "popest_internal")), name


def test_the_package_the_wheel_and_the_changelog_have_one_version():
    patterns = {"dbt_project.yml": r'^version: "(.+)"', "pyproject.toml": r'^version = "(.+)"', "CHANGELOG.md": r"^## (\S+)"}
    patterns["macros/project/variables.sql"] = r"release_version.*return\('(.+)'"
    assert len({re.search(pattern, (ROOT / name).read_text(), re.M)[1] for name, pattern in patterns.items()}) == 1


def test_no_macro_reads_a_models_text_or_cuts_its_compiled_sql():
    cuts = re.compile(r"raw_code|\brender\(|modules\.re\..*(compiled_code|query)\)|(compiled_code|query)(\[|\.split|\.r?partition)")
    assert [path.name for path in ROOT.glob("macros/**/*.sql") if cuts.search(path.read_text())] == []


def test_the_package_guide_pins_the_newest_release_that_has_a_commit():
    version, commit = re.search(r"## (\S+)\n\nFormat \d+, commit `(\w+)`", (ROOT / "CHANGELOG.md").read_text()).groups()
    assert f"revision: {commit}  # {version}" in (ROOT / "docs" / "guides" / "package.md").read_text()


def test_no_model_chooses_by_the_wording_of_a_reason_or_issue_or_by_a_list_of_checks():
    chooses = re.compile(
        r"\b(reason|why|problem|remedy|check_name) (not )?like|check_name (not )?in \(|reason !?= '\w+ |split_part\(remedy"
    )
    files = [*ROOT.glob("models/**/*.sql"), *ROOT.glob("macros/**/*.sql")]
    assert [path.name for path in files if chooses.search(path.read_text())] == []


def test_every_kind_of_issue_and_every_reason_is_one_that_is_defined():
    kinds = re.findall(r"(?m)^    (\w+)  +\w", (ROOT / "macros" / "checks" / "issue.sql").read_text())
    text = "".join(path.read_text() for path in [*ROOT.glob("models/**/*.sql"), *ROOT.glob("src/popest/readers/**/*.py")])
    assert set(re.findall(r"""\b(?:kind=|issue_kind !?= )['"](\w+)['"]""", text)) == set(kinds)
    reasons = re.findall(r"(?m)^        '(\w+)': \[", (ROOT / "macros" / "checks" / "reasons.sql").read_text())
    givers = ("row_usage", "read_rows", "judged_figures", "housing_changes")
    paths = [*(path for name in givers for path in ROOT.glob(f"models/**/int_popest__{name}.sql")), ROOT / "macros/inputs/study_rows.sql"]
    cases = re.findall(r"(?s)case\b(?:(?!\bas ).)*?\bend\)? as \w*reason", "".join(path.read_text() for path in paths))
    given = re.findall(r"then '(\w+)'", "".join(cases))
    assert {*given, "other_study", "measure_not_read"} == set(reasons)


def test_shared_sql_and_python_name_no_method():
    # A method whose name is also a plain word counts only as a text, or in the name of a model.
    plain = {name: rf"""['"]{name}['"](?!:)|__{name}_""" for name in ("bench", "components", "housing_unit")}
    named = re.compile("|".join(plain.get(name, name) for name in methods()))
    patterns = ["dbt_project.yml", "models/**/*.sql", "macros/**/*.sql", "tests/data/*.sql", "analyses/*.sql", "src/**/*.py", "src/**/*.js"]
    shared = [path for pattern in patterns for path in ROOT.glob(pattern) if "methods" not in path.relative_to(ROOT).parts[:2]]
    shared.remove(ROOT / "macros" / "ownership" / "released.sql")  # the names of the releases' tables
    assert len(shared) > 150
    assert [path.name for path in shared if named.search(path.read_text())] == []
    for path in [*ROOT.glob("models/methods/*/*.sql"), *ROOT.glob("macros/methods/[!_]*.sql")]:
        own = path.parent.name if path.parent.name != "methods" else path.stem
        assert all(own in mention for mention in named.findall(path.read_text())), path.name


def test_method_models_show_their_refs_in_short_lines(models):
    for name, node in models.items():
        if method_of(node):
            assert set(re.findall(r"ref\('(\w+)'\)", node["raw_code"])) == node["parents"], name
            assert max(map(len, node["raw_code"].splitlines())) <= 100, name


def test_each_method_has_unit_tests_beside_it_and_the_example_runs_them(documented, example, models):
    tests = documented.manifest["unit_tests"]
    assert {(test["fqn"][2], method_of(models[test["model"]])) for test in tests.values()} >= {(name, name) for name in methods()}
    assert {result["unique_id"] for result in example.results() if result["status"] == "pass"} >= tests.keys()
