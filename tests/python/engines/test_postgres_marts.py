"""What a user of Postgres sees: the example's marts, their views and grants across builds, and the macros on their own tables."""

import re
import shutil

import pytest
from consumer_data import write_data
from consumer_project import Consumer
from harness import MARTS, ROOT
from on_postgres import TYPES, Database, compared_rows

pytestmark = pytest.mark.slow

SCHEMA = "analytics_popest_marts"


def test_the_example_has_duckdbs_marts_in_ordinary_types(postgres, new_project, example):
    database = Database(postgres)
    done = database.dbt(new_project(), "build")
    assert (done.returncode, "WARNING" in done.stdout) == (0, False), done.stdout[-3000:]
    for mart in MARTS:
        assert compared_rows(database, example, f"marts.{mart}") > 0 or mart == "input_files"  # seeds are no folder
        assert database.columns(f"marts.{mart}") == [(name, TYPES[kind]) for name, kind, *_ in example.rows(f"describe marts.{mart}")]
    assert database.rows("select 1 from information_schema.columns where table_schema = 'marts' and collation_name is not null") == []


@pytest.fixture
def consumer(repository, tmp_path, postgres):
    consumer = Consumer(tmp_path / "consumer", repository)
    consumer.warehouse = Database(postgres, privileges="connect, create, temporary")
    consumer.add_target("postgres", schema="analytics", threads=2, **consumer.warehouse.target())
    return consumer


def on_postgres(consumer, *arguments, check=True):
    return consumer.dbt(*arguments, "--target", "postgres", check=check)


def test_views_grants_and_indexes_outlast_builds_and_a_refusal_changes_no_figure(consumer):
    database, counts = consumer.warehouse, consumer.folder / "models" / "counts.sql"
    marts = {"+grants": {"select": ["analyst"]}, "population_estimates": {"+indexes": [{"columns": ["area_id"]}]}}
    counts.write_text("{{ config(materialized='ephemeral') }}" + counts.read_text())
    consumer.edit("dbt_project.yml", lambda project: project["models"].update(popest={"marts": marts}))
    on_postgres(consumer, "build")
    database.rows(
        f"grant usage on schema {SCHEMA} to analyst; create schema bi; "
        f"create view bi.total as select sum(population), bool_and(is_complete) from {SCHEMA}.yearly_estimates, {SCHEMA}.build_status "
        "where estimate_year = 2010; create view bi.inner_areas as select * from analytics_popest_intermediate.int_popest__areas; "
        f"alter table {SCHEMA}.population_by_characteristic drop column rests_on_census, drop column boundaries_date"
    )
    assert database.rows("select * from bi.total") == [(2880, True)]
    assert all(database.rows(f"select count(*) from {SCHEMA}.{mart}", user="analyst") for mart in MARTS)

    counts.write_text(counts.read_text().replace("1440", "1500"))
    marts["dim_areas"] = {"+grants": {"select": []}}
    consumer.edit("dbt_project.yml", lambda project: project["models"].update(popest={"marts": marts}))
    on_postgres(consumer, "run")
    assert database.rows("select * from bi.total") == [(3000, True)]
    assert database.rows("select count(*) from bi.inner_areas") == [(3,)]
    assert ("boundaries_date", "date") in database.columns(f"{SCHEMA}.population_by_characteristic")
    may_read = [f"has_table_privilege('analyst', '{SCHEMA}.{mart}', 'select')" for mart in ("dim_areas", "dim_studies")]
    assert database.rows("select " + ", ".join(may_read)) == [(False, True)]
    assert database.rows(f"select tablename from pg_indexes where schemaname = '{SCHEMA}'") == [("population_estimates",)]
    assert "ancestors" in database.rows(f"select obj_description('{SCHEMA}.yearly_estimates'::regclass)")[0][0]

    on_postgres(consumer, "run", "--select", "stg_popest__areas")
    assert "is older than a model that it reads" in on_postgres(consumer, "run", "--select", "dim_areas", check=False).stdout
    counts.write_text(counts.read_text().replace("1500", "-1"))
    assert "popest refused the input" in on_postgres(consumer, "run", check=False).stdout
    assert database.rows("select * from bi.total") == [(3000, True)]


@pytest.mark.parametrize(
    ("fault", "said"),
    [
        ("table in the way", f"popest would replace {SCHEMA}.dim_areas, which it did not make"),
        ("tables throughout", "to under your own project's name"),
        ("another encoding", "a database whose encoding is UTF8"),
    ],
)
def test_the_first_model_refuses_what_would_go_wrong(consumer, postgres, fault, said):
    if fault == "table in the way":
        consumer.warehouse.rows(f"create schema {SCHEMA}; create table {SCHEMA}.dim_areas as select 'mine' as note")
    elif fault == "tables throughout":
        consumer.edit("dbt_project.yml", lambda project: project["models"].update({"+materialized": "table"}))
    else:
        consumer.add_target("postgres", schema="analytics", **Database(postgres, "encoding 'LATIN1' locale 'C'").target())
    assert on_postgres(consumer, "run", check=False).returncode == 1
    [error] = [result["message"] for result in consumer.results() if result["status"] == "error"]
    assert said in error


def test_the_macros_give_the_same_on_a_projects_own_tables(consumer):
    names = ["benched", "closures", "controlled", "expressions", "raked", "rounded", "seats"]
    consumer.edit("dbt_project.yml", lambda project: project.pop("vars"))
    write_data(consumer.folder)
    consumer.execute("create schema warehouse")
    for path in consumer.folder.glob("*.parquet"):
        consumer.execute(f"create table warehouse.{path.stem} as from '{path}'")
        consumer.warehouse.copy(consumer, f"from warehouse.{path.stem}", path.stem)
    for name in names:
        model = shutil.copy(ROOT / "tests" / "consumer" / "models" / f"{name}.sql", consumer.folder / "models" / f"{name}.sql")
        model.write_text(re.sub(r"read_parquet\('(\w+).parquet'\)", r"warehouse.\1", model.read_text()))
    consumer.dbt("run", "--select", *names)
    on_postgres(consumer, "run", "--select", *names)
    assert all(compared_rows(consumer.warehouse, consumer, f"analytics.{name}") for name in names)
    assert consumer.warehouse.rows("select tablename from pg_tables where tablename ~ '__work_'") == []


def test_a_build_replaces_the_views_of_a_clone(consumer):
    on_postgres(consumer, "run")
    shutil.copytree(consumer.folder / "target", consumer.folder / "production")
    consumer.add_target("ci", schema="ci", threads=2, **consumer.warehouse.target())
    consumer.dbt("clone", "--target", "ci", "--state", "production")
    consumer.dbt("run", "--target", "ci")
    assert consumer.warehouse.rows("select viewname from pg_views where schemaname like 'ci_popest%'") == [("build_status",)]
