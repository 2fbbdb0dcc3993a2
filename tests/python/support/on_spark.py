"""Builds on a local Spark session, from warehouse tables that hold what a DuckDB build read."""

import sys

import duckdb
from comparing import assert_same_rows
from harness import ROOT, run

from popest.project import input_tables

# On small tables, Spark spends longer compiling and planning a query than running it.
QUICK = (
    "--conf spark.sql.codegen.wholeStage=false --conf spark.sql.codegen.factoryMode=NO_CODEGEN "
    "--conf spark.sql.adaptive.enabled=false --conf spark.sql.constraintPropagation.enabled=false "
    "--driver-java-options '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=256m' pyspark-shell"
)
LOOPBACK = {"SPARK_LOCAL_IP": "127.0.0.1", "PYSPARK_PYTHON": sys.executable, "PYSPARK_SUBMIT_ARGS": QUICK}
_REGISTER = """
import pathlib
from pyspark.sql import SparkSession
spark = SparkSession.builder.config("spark.ui.enabled", "false").enableHiveSupport().getOrCreate()
spark.sql("create schema warehouse")
spark.sql("create schema intermediate")
spark.sql("create table intermediate.int_popest__raked_leaves__work_force using parquet as select 'kept' as note")
for folder in pathlib.Path("tables").absolute().iterdir():
    spark.catalog.createTable(f"warehouse.{folder.name}", str(folder), "parquet")
"""


def build_on_spark(project, *arguments, profiles=ROOT, env=None, **variables):
    command = project.command(*arguments, "--target", "spark", variables=variables)
    return run(*command, "--profiles-dir", profiles, cwd=project.folder, env=LOOPBACK | (env or {}), check=False)


def fill_warehouse(project, source):
    """Gives `project` a typed table for each input of the DuckDB build `source`. Returns the variables that name them."""
    variables = {}
    with duckdb.connect(source.database, read_only=True) as connection:
        for name, table in input_tables().items():
            rows = connection.sql(f"from popest_inputs.{name}")
            if rows.limit(1).fetchall():
                kinds = {"date": "date", "count": "bigint", "age": "int", "amount": "double", "signed": "double", "size": "double"}
                types = {column: kinds.get(kind, "varchar") for column, kind in table.types.items()} | {"source_series": "varchar"}
                columns = [f"cast({column} as {types[column]}) as {column}" for column in rows.columns if column in types]
                (project.folder / "tables" / name).mkdir(parents=True)
                rows.select(", ".join(columns)).write_parquet(str(project.folder / "tables" / name / "rows.parquet"))
                variables[f"popest_{name}"] = f"warehouse.{name}"
    run(sys.executable, "-c", _REGISTER, cwd=project.folder, env=LOOPBACK)
    return variables


def compared_rows(on_spark, on_duckdb, mart):
    """Asserts that Spark's mart is DuckDB's, and returns its number of rows."""
    stored = f"read_parquet('{on_spark.folder}/spark-warehouse/marts.db/{mart}/*.parquet')"
    return assert_same_rows(on_duckdb, on_duckdb, mart, relation=stored)
