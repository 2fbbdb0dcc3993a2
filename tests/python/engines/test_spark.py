"""The example built on Spark, mart by mart against DuckDB's."""

import pytest
from harness import MARTS
from on_spark import build_on_spark, compared_rows

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def spark(new_project):
    project = new_project()
    done = build_on_spark(project, "build")
    assert done.returncode == 0, done.stdout[-3000:]
    return project


@pytest.mark.parametrize("mart", [mart for mart in MARTS if mart not in ("build_status", "input_files")])
def test_each_mart_has_the_same_text_and_integers_and_nearly_the_same_floats(spark, example, mart):
    assert compared_rows(spark, example, mart) > 0


def test_no_work_table_is_left(spark):
    assert list((spark.folder / "spark-warehouse").glob("*/*__work_*")) == []


def test_a_mart_built_alone_is_refused_once_a_model_above_it_has_moved_on(spark):
    assert build_on_spark(spark, "run", "--select", "stg_popest__areas").returncode == 0
    assert "is older than a model that it reads" in build_on_spark(spark, "run", "--select", "dim_areas").stdout
