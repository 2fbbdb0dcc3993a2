"""popest as a well-behaved package in someone else's project."""

import json
import shutil

import pytest
from consumer_project import Consumer
from harness import ROOT

pytestmark = pytest.mark.slow


@pytest.fixture
def consumer(repository, tmp_path):
    return Consumer(tmp_path / "consumer", repository)


def test_its_docs_generate_and_a_deferred_ci_build_leaves_production_alone(consumer):
    assert "WARNING" not in consumer.dbt("build").stdout + consumer.dbt("docs", "generate").stdout
    assert "model.popest.population_estimates" in json.loads((consumer.folder / "target" / "catalog.json").read_text())["nodes"]
    shutil.copytree(consumer.folder / "target", consumer.folder / "production")
    before = consumer.contents("analytics%")
    consumer.add_target("ci", type="duckdb", path="popest.duckdb", schema="ci")
    consumer.dbt(
        *("build", "--target", "ci", "--defer", "--state", "production", "--select", "int_popest__method_results+"),
        *("--vars", "{warn_closure_error_percent: 50}"),
    )
    assert consumer.contents("analytics%") == before
    assert consumer.rows("from ci_popest_marts.population_estimates select study_id, area_id, estimate_date, population order by all") == (
        consumer.rows("from analytics_popest_marts.population_estimates select study_id, area_id, estimate_date, population order by all")
    )
    warned = "select count(*) from {}_popest_marts.input_issues where check_name = 'large_closure_error'"
    assert (consumer.one(warned.format("analytics")), consumer.one(warned.format("ci"))) == (3, 0)


def test_in_one_schema_its_own_models_keep_their_rows_whatever_they_are_called(consumer):
    (consumer.folder / "macros").mkdir()
    (consumer.folder / "macros" / "names.sql").write_text("{% macro generate_schema_name(name, node) %}{{ target.schema }}{% endmacro %}")
    models = consumer.folder / "models"
    namesake = models / "population_estimates.sql"
    namesake.write_text("{{ config(alias='our_estimates') }}" + namesake.read_text())
    history = "{{ config(materialized='incremental') }} select distinct build_id from {{ ref('popest', 'population_estimates') }}"
    names = ("stg_popest__estimate_history", "chk_popest__results_gate")  # a release had a model of the second name
    for name in names:
        (models / f"{name}.sql").write_text(history)
    consumer.dbt("build")
    consumer.execute("comment on table analytics.stg_popest__input_files is null")  # as a release left it
    consumer.dbt("build")
    assert [consumer.one(f"select count(distinct build_id) from analytics.{name}") for name in names] == [2, 2]


@pytest.mark.parametrize(
    "change",
    [
        lambda settings: settings.update(vars={"input_dir": "its own"}),
        lambda settings: settings["models"].update(popest={"+enabled": False}),
    ],
    ids=["no variable of popest's", "disabled"],
)
def test_nothing_of_popests_is_built_but_its_macros_work(consumer, change):
    consumer.edit("dbt_project.yml", change)
    shutil.copy(ROOT / "tests" / "consumer" / "models" / "expressions.sql", consumer.folder / "models")
    assert "WARNING" not in consumer.dbt("build").stdout
    assert consumer.popest_nodes() == []
    assert consumer.one("select interpolated from analytics.expressions") == 125
    assert consumer.rows("from information_schema.schemata where schema_name like '%popest%'") == []


def test_a_project_with_the_plugin_in_its_profile_reads_a_folder(consumer):
    consumer.edit("dbt_project.yml", lambda settings: settings.update(vars={"input_dir": str(ROOT / "bench" / "three_places")}))
    consumer.add_target("dev", type="duckdb", path="popest.duckdb", plugins=[{"module": "popest.plugin", "alias": "popest"}])
    consumer.dbt("run", "--select", "+stg_popest__studies")
    assert consumer.rows("select study_id from main_popest_staging.stg_popest__studies") == [("v",)]


def test_a_build_replaces_the_views_of_a_clone_and_leaves_production_alone(consumer):
    counts = consumer.folder / "models" / "counts.sql"
    counts.write_text("{{ config(materialized='ephemeral') }}" + counts.read_text())
    consumer.dbt("run")
    shutil.copytree(consumer.folder / "target", consumer.folder / "production")
    before = consumer.contents("analytics%")
    consumer.add_target("ci", type="duckdb", path="popest.duckdb", schema="ci")
    consumer.dbt("clone", "--target", "ci", "--state", "production")
    assert consumer.one("select count(*) from duckdb_views() where view_name like 'stg_popest__shape%' and schema_name like 'ci%'") == 4
    counts.write_text(counts.read_text().replace("1440", "1500"))
    consumer.dbt("run", "--target", "ci")
    assert consumer.one("select sum(population) from ci_popest_marts.yearly_estimates where estimate_year = 2010") == 3000
    assert consumer.contents("analytics%") == before


def test_a_schema_macro_that_is_dispatched_from_another_package_wins(consumer):
    package = consumer.folder / "dbt_packages" / "house_rules"
    (package / "macros").mkdir(parents=True)
    (package / "dbt_project.yml").write_text("name: house_rules")
    (package / "macros" / "names.sql").write_text("{% macro default__generate_schema_name(name, node) %}ours_{{ name }}{% endmacro %}")
    order = {"macro_namespace": "dbt", "search_order": ["consumer", "house_rules", "dbt"]}
    consumer.edit("dbt_project.yml", lambda settings: settings.update(dispatch=[order]))
    consumer.dbt("parse")
    assert consumer.schema_of("population_estimates") == "ours_popest_marts"


@pytest.mark.parametrize(
    ("macro", "marts", "staging"),
    [
        (None, "analytics_popest_marts", "analytics_popest_raw"),
        ("generate_schema_name", "ours_popest_marts", "ours_raw"),
        ("default__generate_schema_name", "ours_popest_marts", "ours_raw"),
    ],
)
def test_the_projects_own_schema_names_win(consumer, macro, marts, staging):
    consumer.edit("dbt_project.yml", lambda settings: settings["models"].update(popest={"staging": {"+schema": "raw"}}))
    if macro:
        (consumer.folder / "macros").mkdir()
        (consumer.folder / "macros" / "names.sql").write_text(f"{{% macro {macro}(name, node) %}}ours_{{{{ name }}}}{{% endmacro %}}")
    consumer.dbt("parse")
    assert (consumer.schema_of("population_estimates"), consumer.schema_of("stg_popest__areas")) == (marts, staging)


@pytest.mark.parametrize(
    ("variables", "said"),
    [
        ({"popest_control_total": "analytics.totals"}, "no variable popest_control_total. Rename it to popest_control_totals"),
        ({"popest": {"warn_closure_percent": 5}}, "Rename it to warn_closure_error_percent"),
        ({"consumer": {"popest_control_totals": "analytics.totals"}}, "stands under `consumer:`, where popest cannot see it"),
    ],
)
def test_a_misspelt_or_misplaced_variable_is_refused(consumer, variables, said):
    consumer.edit("dbt_project.yml", lambda settings: settings["vars"].update(variables))
    done = consumer.dbt("build", check=False)
    assert (done.returncode, said in done.stdout) == (2, True)


def test_the_projects_own_variables_pass_and_the_command_line_is_judged_too(consumer):
    own = {"popest_schema": "x", "popest_enabled": True, "input_dirs": "y", "start_date": "2020-01-01", "other": {"area": 1}}
    consumer.edit("dbt_project.yml", lambda settings: settings["vars"].update(own))
    consumer.dbt("parse")
    assert "Rename it to popest_area_changes" in consumer.dbt("parse", "--vars", "{popest_areachanges: x}", check=False).stdout
