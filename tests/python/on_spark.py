"""Builds on a local Spark session, from warehouse tables that hold what a DuckDB build read."""

import sys

import duckdb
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
                kinds = {"date": "date", "count": "bigint", "age": "int", "amount": "double"}
                types = {column: kinds.get(kind, "varchar") for column, kind in table.types.items()} | {"source_series": "varchar"}
                columns = [f"cast({column} as {types[column]}) as {column}" for column in rows.columns if column in types]
                (project.folder / "tables" / name).mkdir(parents=True)
                rows.select(", ".join(columns)).write_parquet(str(project.folder / "tables" / name / "rows.parquet"))
                variables[f"popest_{name}"] = f"warehouse.{name}"
    run(sys.executable, "-c", _REGISTER, cwd=project.folder, env=LOOPBACK)
    return variables


def compared_rows(on_spark, on_duckdb, mart):
    """Asserts that text and integers are identical, and that floats agree to 1e-9. Returns the number of rows."""
    stored = f"read_parquet('{on_spark.folder}/spark-warehouse/marts.db/{mart}/*.parquet')"
    types = {name: kind for name, kind, *_ in on_duckdb.rows(f"describe marts.{mart}") if name not in ("build_id", "started_at")}
    columns = ", ".join(sorted(types, key=lambda name: types[name] == "DOUBLE"))
    differs = " or ".join(
        f"(ours.{name} is distinct from theirs.{name}"
        + (f" and (abs(ours.{name} - theirs.{name}) <= 1e-9 * greatest(1, abs(ours.{name}))) is not true)" if kind == "DOUBLE" else ")")
        for name, kind in types.items()
    )
    pairs = (
        f"(select {columns} from marts.{mart} order by all) as ours positional join (select {columns} from {stored} order by all) as theirs"
    )
    assert on_duckdb.rows(f"select ours, theirs from {pairs} where {differs} limit 3") == [], mart
    return on_duckdb.one(f"select count(*) from {stored}")
