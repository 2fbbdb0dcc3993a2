"""The example built on Spark, mart by mart against DuckDB's."""

import json
import sys

import duckdb
import pytest
from harness import ROOT, run

pytestmark = pytest.mark.spark

MARTS = sorted(path.stem for path in (ROOT / "models" / "marts").glob("*.sql") if path.stem != "build_status")
LOOPBACK = {"SPARK_LOCAL_IP": "127.0.0.1", "PYSPARK_PYTHON": sys.executable}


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


@pytest.mark.parametrize("mart", MARTS)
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


def test_warehouse_tables_serve_as_input_and_a_bad_one_is_explained(spark):
    tables = {f"popest_{table}": f"example.{table}" for table in ("studies", "areas")}
    # Read as a warehouse table, a seed's empty cells are the text "None", which no setting accepts.
    done = build_on_spark(spark, "run", "--select", "+int_popest__checked_studies", **tables)
    assert done.returncode == 1
    assert 'value "None": closure is not a known category' in done.stdout
    results = json.loads((spark.folder / "target" / "run_results.json").read_text())["results"]
    assert [result["unique_id"] for result in results if result["status"] == "error"] == ["model.popest.int_popest__checked_studies"]
