"""popest under the settings of somebody else's project."""

import pytest
from consumer_project import Consumer

pytestmark = pytest.mark.slow

MARTS, FIGURE = "analytics_popest_marts", "select population from analytics_popest_marts.yearly_estimates where estimate_year = 2005"


@pytest.fixture
def consumer(repository, tmp_path):
    return Consumer(tmp_path / "consumer", repository)


def configure(consumer, /, **settings):
    consumer.edit("dbt_project.yml", lambda project: project["models"].update(settings))


def test_with_tables_throughout_the_marts_are_still_not_made_from_two_builds(consumer):
    configure(consumer, **{"+materialized": "table", "+persist_docs": {"relation": True, "columns": True}})
    consumer.dbt("build")
    assert consumer.rows(FIGURE) == [(1320,), (1320,)]
    assert consumer.one(f"select is_complete from {MARTS}.build_status") is True
    consumer.dbt("run", "--select", "dim_areas")
    assert consumer.one(f"select is_complete from {MARTS}.build_status") is False
    consumer.dbt("run", "--select", "stg_popest__areas")
    done = consumer.dbt("run", "--select", "dim_areas", check=False)
    assert (done.returncode, "is older than a model that it reads" in done.stdout) == (1, True)
    consumer.dbt("run")
    assert consumer.one(f"select is_complete from {MARTS}.build_status") is True


@pytest.mark.parametrize("kind", ["view", "incremental"])
def test_what_cannot_be_kept_right_is_refused_by_the_first_model_with_how_to_scope_it(consumer, kind):
    configure(consumer, **{"+materialized": kind, "+on_schema_change": "fail"})
    done = consumer.dbt("run", check=False)
    assert (done.returncode, "to under your own project's name" in done.stdout, f"+materialized: {kind}" in done.stdout) == (1, True, True)
    outcomes = {result["unique_id"]: result["status"] for result in consumer.results() if result["unique_id"] in consumer.popest_nodes()}
    assert {name: status for name, status in outcomes.items() if status != "skipped"} == {"model.popest.stg_popest__input_files": "error"}


def test_ephemeral_inputs_indexes_no_descriptions_and_refs_to_internal_models(consumer):
    index = {"+indexes": [{"columns": ["area_id"]}]}
    marts = {"+persist_docs": {"relation": False, "columns": False}, "population_estimates": index}
    configure(consumer, consumer={"+materialized": "ephemeral"}, popest={"marts": marts, "controls": {"int_popest__totals": index}})
    reader = "{{ config(materialized='view') }} select count(*) as areas from {{ ref('int_popest__areas') }}"
    (consumer.folder / "models" / "reader.sql").write_text(reader)
    counts = consumer.folder / "models" / "counts.sql"
    counts.write_text(counts.read_text().replace("ref('areas')", "ref('stg_popest__areas')"))
    described = f"from duckdb_columns() where schema_name = '{MARTS}' and comment != '' union all by name from duckdb_views() "
    described += f"where schema_name = '{MARTS}' and comment != ''"
    indexed = "select list(table_name order by table_name) from duckdb_indexes()"
    assert "WARNING" not in consumer.dbt("build").stdout
    assert (consumer.rows(FIGURE), consumer.one("from analytics.reader")) == ([(1320,), (1320,)], 3)
    assert (consumer.rows(described), consumer.one(indexed)) == ([], ["int_popest__totals", "population_estimates"])

    configure(consumer, popest={"marts": {"population_by_characteristic": index}, "controls": {"int_popest__totals": index}})
    consumer.dbt("run")
    assert consumer.one(indexed) == ["int_popest__totals", "population_by_characteristic"]
    assert len(consumer.rows(described)) > 200
    assert consumer.rows(f"from duckdb_tables() where schema_name = '{MARTS}_parts'") == []
