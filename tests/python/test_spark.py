"""The example built on Spark, mart by mart against DuckDB's."""

import sys

import duckdb
import pytest
from harness import MARTS, run

pytestmark = pytest.mark.spark

# On tables this small, Spark spends longer compiling and planning a query than running it.
QUICK = (
    "--conf spark.sql.codegen.wholeStage=false --conf spark.sql.codegen.factoryMode=NO_CODEGEN "
    "--conf spark.sql.adaptive.enabled=false --conf spark.sql.constraintPropagation.enabled=false "
    "--driver-java-options '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=256m' pyspark-shell"
)
LOOPBACK = {"SPARK_LOCAL_IP": "127.0.0.1", "PYSPARK_PYTHON": sys.executable, "PYSPARK_SUBMIT_ARGS": QUICK}


def build_on_spark(project, *arguments, **variables):
    command = project.command(*arguments, "--target", "spark", variables=variables)
    return run(*command, cwd=project.folder, env=LOOPBACK, check=False)


@pytest.fixture(scope="module")
def spark(new_project):
    project = new_project()
    done = build_on_spark(project, "build")
    assert done.returncode == 0, done.stdout[-3000:]
    return project


def stored(project, schema, table):
    return f"read_parquet('{project.folder}/spark-warehouse/{schema}.db/{table}/*.parquet')"


@pytest.mark.parametrize("mart", [mart for mart in MARTS if mart != "build_status"])
def test_each_mart_has_the_same_text_and_integers_and_nearly_the_same_floats(spark, example, mart):
    types = {name: kind for name, kind, *_ in example.rows(f"describe marts.{mart}") if name not in ("build_id", "started_at")}
    columns = ", ".join(sorted(types, key=lambda name: types[name] == "DOUBLE"))
    expected = example.rows(f"select {columns} from marts.{mart} order by all")
    actual = duckdb.sql(f"select {columns} from {stored(spark, 'marts', mart)} order by all").fetchall()
    assert len(actual) == len(expected) > 0
    for ours, theirs in zip(expected, actual, strict=True):
        assert list(theirs) == [pytest.approx(value, rel=1e-9, abs=1e-9) if isinstance(value, float) else value for value in ours]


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
