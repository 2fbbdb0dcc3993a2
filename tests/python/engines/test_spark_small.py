"""One small job on Spark, from Parquet files, against a worked calculation."""

import duckdb
import pytest
from harness import C2000, C2010, Inputs, july
from on_spark import build_on_spark

pytestmark = pytest.mark.system


def test_two_towns_are_closed_benched_and_summed(new_project):
    project, inputs, tables = new_project(), Inputs(), {}
    add = inputs.study("s", "arizona_sdo", {"T": None, "a": "T", "b": "T"})
    for area, people in (("a", 100), ("b", 300)):
        for day, share in ((C2000, 1), (july(2005), 1.5), (C2010, 2)):
            add("postcensal_estimates", area, day, population=people * share)
            if day != july(2005):
                add("census_counts", area, day, population=people * share)
    add("control_totals", "T", july(2005), population=801)
    for path in inputs.write(project.folder / "inputs").iterdir():
        duckdb.read_csv(str(path), all_varchar=True).write_parquet(str(path.with_suffix(".parquet")))
        tables[f"popest_{path.stem}"] = f"parquet.`{path.with_suffix('.parquet')}`"
    done = build_on_spark(project, "run", "--select", "+population_estimates", popest_methods="arizona_sdo", **tables)
    assert done.returncode == 0, done.stdout[-3000:]
    mart = f"read_parquet('{project.folder}/spark-warehouse/marts.db/population_estimates/*.parquet')"
    # The series meet both censuses, so closing leaves 150 and 450. Their shares of 801 are 200.25 and 600.75.
    figures = duckdb.sql(f"select area_id, population from {mart} where estimate_date = '{july(2005)}'").fetchall()
    assert dict(figures) == {"T": 801, "a": 200, "b": 601}
