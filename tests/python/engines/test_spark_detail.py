"""Connecticut's real detail and an invented sparse table, built on Spark from warehouse tables, against DuckDB."""

import duckdb
import pytest
from harness import DATA, MARTS, real_data, real_folder
from on_spark import build_on_spark, compared_rows, fill_warehouse
from small_studies import CLOSING, HALFWAY, OPENING, RING, ring

pytestmark = pytest.mark.slow

# These list the files and lines of a folder, which warehouse tables do not have.
OF_FILES = ("input_files", "input_issues", "input_usage", "build_status", "last_build", "dim_studies")


@pytest.fixture(scope="module")
def on_duckdb(new_project, popest):
    project = new_project()
    folder = ring().write(project.folder / "inputs")
    popest(project, "build", real_folder(folder, "connecticut_detail") if DATA.exists() else folder)
    return project


@pytest.fixture(scope="module")
def on_spark(new_project, on_duckdb):
    project = new_project()
    tables = fill_warehouse(project, on_duckdb)
    done = build_on_spark(project, "build", env={"DBT_LOG_LEVEL_FILE": "debug"}, popest_methods="census_bureau", **tables)
    assert done.returncode == 0, done.stdout[-3000:]
    return project


def test_every_mart_of_figures_is_the_same(on_spark, on_duckdb):
    rows = {mart: compared_rows(on_spark, on_duckdb, mart) for mart in MARTS if mart not in OF_FILES}
    assert min(rows["population_by_characteristic"], rows["population_estimates"], rows["estimate_steps"]) > 0


def test_of_the_tables_named_like_work_tables_only_the_users_is_left(on_spark):
    [table] = (on_spark.folder / "spark-warehouse").glob("*/*__work_*")
    assert duckdb.sql(f"from '{table}/*.parquet'").fetchall() == [("kept",)]


def test_connecticuts_cells_are_among_them(on_duckdb):
    real_data("connecticut_detail")
    query = "select count(distinct area_id), count(distinct (sex, age, race, origin)) from marts.population_by_characteristic "
    assert on_duckdb.one(query + "where is_leaf and area_id like '09%'") == (8, 2 * 18 * 6 * 2)


def test_the_sparse_table_is_rounded_along_chains(on_spark, on_duckdb):
    cells = on_duckdb.rows(
        "select population_unrounded, population from marts.population_by_characteristic "
        "where study_id = 'ring' and is_leaf and estimate_date = ? and population > 0 order by population",
        HALFWAY,
    )
    assert cells == [(pytest.approx(10.5), 10)] * RING + [(pytest.approx(10.5), 11)] * RING
    # A unit that lay two moves from a short row went through a row that was exact.
    assert "and labels.distance = 2)" in "".join(log.read_text() for log in (on_spark.folder / "target").glob("dbt.log*"))


def test_a_bad_warehouse_table_is_explained(new_project, on_duckdb):
    project = new_project()
    (project.folder / "tables" / "bad_studies").mkdir(parents=True)
    study = f"select 'ring' as study_id, 'arizona_sdo' as method, 'R' as area_id, '{OPENING}' as start_date, '{CLOSING}' as end_date"
    duckdb.sql(f"{study}, 'crooked' as closure").write_parquet(str(project.folder / "tables" / "bad_studies" / "rows.parquet"))
    tables = {"popest_areas": fill_warehouse(project, on_duckdb)["popest_areas"], "popest_studies": "warehouse.bad_studies"}
    done = build_on_spark(project, "run", "--select", "+chk_popest__gate", popest_methods="arizona_sdo", **tables)
    assert done.returncode == 1
    assert 'value "crooked": closure is not a known category' in done.stdout
    assert [result["unique_id"] for result in project.results() if result["status"] == "error"] == ["model.popest.chk_popest__gate"]
