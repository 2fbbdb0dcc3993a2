"""One small job, built and built again behind a pooler, in a database with a user's keys, views, hooks, grants and publication."""

import re

import pytest
from consumer_project import Consumer
from harness import ROOT, july
from on_postgres import Database, pooler

pytestmark = pytest.mark.system

MARTS = "analytics_popest_marts"
CONFIGS = {
    "+grants": {"select": ["auditor"]},
    "dim_areas": {"+post-hook": ["alter table {{ this }} add primary key (study_id, area_id)"]},
    "population_estimates": {
        "+post-hook": [
            "create index on {{ this }} (area_id)",
            "create policy everyone on {{ this }} using (true)",
            "alter table {{ this }} add foreign key (study_id, area_id) references {{ ref('popest', 'dim_areas') }} on delete cascade",
            {"sql": "create index concurrently on {{ this }} (estimate_date)", "transaction": False},
        ]
    },
}


@pytest.fixture(scope="module")
def consumer(repository, tmp_path_factory, postgres):
    """The guide's town, from warehouse tables. Before the second build it is given 1,000 more homes."""
    consumer = Consumer(tmp_path_factory.mktemp("rebuilds") / "consumer", repository)
    database = consumer.warehouse = Database(postgres, privileges="connect, create, temporary")
    database.rows("create schema warehouse; create schema bi; grant all on schema bi to analyst")
    database.rows("alter default privileges grant select on tables to analyst; alter default privileges grant usage on schemas to analyst")
    database.rows("create publication everything for all tables; create role auditor", user="admin")
    guide = (ROOT / "docs" / "guides" / "estimate-this-year.md").read_text()
    tables = dict(
        zip(("areas", "studies", "census_counts", "housing_changes"), re.findall(r"(?s)```csv\n(.*?)```", guide)[:4], strict=True)
    )
    consumer.execute("select 1")
    for name, text in tables.items():
        (consumer.folder / "rows.csv").write_text(text)
        database.copy(consumer, f"from read_csv('{consumer.folder}/rows.csv', all_varchar = true)", name)
    variables = {f"popest_{name}": f"warehouse.{name}" for name in tables} | {"popest_methods": ["housing_unit"]}
    consumer.edit("dbt_project.yml", lambda project: project.update(vars=variables))
    consumer.edit("dbt_project.yml", lambda project: project["models"].update(popest={"marts": CONFIGS}))
    with pooler(database) as port:
        consumer.add_target("dev", schema="analytics", threads=2, **database.target() | {"port": port})
        consumer.dbt("run")
        database.rows(
            "create table bi.notes (study_id text, area_id text, "
            f"constraint noted foreign key (study_id, area_id) references {MARTS}.dim_areas on delete cascade); "
            "comment on constraint noted on bi.notes is 'ours'; alter table bi.notes replica identity full; "
            f"insert into bi.notes select study_id, area_id from {MARTS}.dim_areas where is_leaf; "
            f"create index by_hand on {MARTS}.population_estimates (level); grant delete on {MARTS}.dim_areas to public; "
            "insert into warehouse.housing_changes (area_id, change_date, kind, units) values ('Q1', '2020-05-01', 'completion', '1000')"
        )
        database.rows(
            f"create view bi.town as select estimate_date, population from {MARTS}.population_estimates where area_id = 'Q1'",
            user="analyst",
        )
        consumer.dbt("run")
        yield consumer


def test_the_second_build_reads_nothing_of_the_first_and_leaves_no_work_table(consumer):
    # The guide's figures, and 1,000 homes at its 2.5 people each.
    town = dict(consumer.warehouse.rows("select * from bi.town", user="analyst"))
    assert [town[july(year)] for year in range(2020, 2024)] == [53500, 54000, 54600, 55000]
    assert consumer.warehouse.rows("select tablename from pg_tables where tablename ~ '__work_|__dbt_'") == []


def test_the_users_rows_and_foreign_key_stay(consumer):
    assert consumer.warehouse.rows("select count(*) from bi.notes") == [(2,)]
    key = "select convalidated, confdeltype, obj_description(oid, 'pg_constraint') from pg_constraint where conname = 'noted'"
    assert consumer.warehouse.rows(key) == [(True, "c", "ours")]


def test_what_the_hooks_make_is_there_once_beside_what_was_made_by_hand(consumer):
    indexes = f"select substring(indexdef, '[(](.*)[)]') from pg_indexes where schemaname = '{MARTS}' order by 1"
    assert consumer.warehouse.rows(indexes) == [("area_id",), ("estimate_date",), ("level",), ("study_id, area_id",)]
    assert consumer.warehouse.rows("select count(*) from pg_constraint where contype = 'f'") == [(2,)]
    assert consumer.warehouse.rows("select policyname from pg_policies") == [("everyone",)]


@pytest.mark.parametrize("mart", ["dim_areas", "build_status"])
def test_a_mart_has_the_configured_and_the_default_privileges_and_no_others(consumer, mart):
    query = f"select grantee, privilege_type from information_schema.table_privileges where table_name = '{mart}' and grantee != 'popest'"
    assert sorted(consumer.warehouse.rows(query)) == [("analyst", "SELECT"), ("auditor", "SELECT")]


def test_a_mart_that_would_lose_a_row_which_a_key_refers_to_stays_as_it_was(consumer):
    database, areas = consumer.warehouse, f"select * from {MARTS}.dim_areas order by area_id"
    database.rows(f"insert into {MARTS}.dim_areas (study_id, area_id) values ('s', 'gone'); insert into bi.notes values ('s', 'gone')")
    before = database.rows(areas)
    done = consumer.dbt("run", "--select", "dim_areas", check=False)
    assert (done.returncode, '"noted"' in done.stdout, "(s, gone)" in done.stdout) == (1, True, True)
    assert (database.rows(areas), database.rows("select count(*) from bi.notes")) == (before, [(3,)])
    database.rows("delete from bi.notes where area_id = 'gone'")


def test_another_roles_foreign_key_stops_the_first_model(consumer):
    consumer.warehouse.rows("alter table bi.notes owner to analyst", user="admin")
    done = consumer.dbt("run", "--select", "stg_popest__input_files", check=False)
    consumer.warehouse.rows("alter table bi.notes owner to popest", user="admin")
    assert (done.returncode, f"bi.notes has the foreign key noted into {MARTS}.dim_areas" in done.stdout) == (1, True)
