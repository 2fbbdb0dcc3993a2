"""The example built on Spark, mart by mart against DuckDB's."""

import pytest
from harness import MARTS
from on_spark import build_on_spark, compared_rows

pytestmark = pytest.mark.spark


@pytest.fixture(scope="module")
def spark(new_project):
    project = new_project()
    done = build_on_spark(project, "build")
    assert done.returncode == 0, done.stdout[-3000:]
    return project


@pytest.mark.parametrize("mart", [mart for mart in MARTS if mart != "build_status"])
def test_each_mart_has_the_same_text_and_integers_and_nearly_the_same_floats(spark, example, mart):
    assert compared_rows(spark, example, mart) > 0


def test_no_work_table_is_left(spark):
    assert list((spark.folder / "spark-warehouse").glob("*/*__work_*")) == []


def test_a_mart_built_alone_is_refused_once_a_model_above_it_has_moved_on(spark):
    assert build_on_spark(spark, "run", "--select", "stg_popest__areas").returncode == 0
    assert "is older than a model that it reads" in build_on_spark(spark, "run", "--select", "dim_areas").stdout


def test_warehouse_tables_serve_as_input_and_a_bad_one_is_explained(spark):
    tables = {f"popest_{table}": f"example.{table}" for table in ("studies", "areas")}
    # Read as a warehouse table, a seed's empty cells are the text "None", which no setting accepts.
    done = build_on_spark(spark, "run", "--select", "+chk_popest__gate", popest_methods="arizona_sdo", **tables)
    assert done.returncode == 1
    assert 'value "None": closure is not a known category' in done.stdout
    assert [result["unique_id"] for result in spark.results() if result["status"] == "error"] == ["model.popest.chk_popest__gate"]
