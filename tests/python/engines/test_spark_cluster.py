"""A tenth of the benchmark's national job on two executor processes on loopback. Too slow for CI: `make test-cluster`."""

import json
import sys
import time
from collections import defaultdict
from pathlib import Path

import pytest
import yaml
from harness import ROOT, run
from on_spark import build_on_spark, compared_rows, fill_warehouse

pytestmark = pytest.mark.cluster

COUNTIES = 314
CELLS = COUNTIES * 432 * 11
# The sizes by which Spark splits, merges and broadcasts are a tenth of its defaults, so that it plans as for the whole job.
SETTINGS = {
    "spark.master": "local-cluster[2,1,4096]",
    "spark.executor.memory": "4g",
    "spark.sql.shuffle.partitions": "8",
    "spark.sql.autoBroadcastJoinThreshold": "1m",
    "spark.sql.files.maxPartitionBytes": "13m",
    "spark.sql.files.openCostInBytes": "400k",
    "spark.sql.adaptive.advisoryPartitionSizeInBytes": "6m",
    "spark.sql.adaptive.coalescePartitions.minPartitionSize": "100k",
    "spark.eventLog.enabled": "true",
    "spark.eventLog.compress": "false",
    "spark.eventLog.rolling.enabled": "false",
}


@pytest.fixture(scope="module")
def on_duckdb(new_project, popest):
    project = new_project()
    script = f"import sys, pathlib, generate; generate.generate(pathlib.Path(sys.argv[1]), {COUNTIES})"
    run(sys.executable, "-c", script, project.folder / "inputs", cwd=ROOT / "bench")
    popest(project, "build", "inputs")
    return project


@pytest.fixture(scope="module")
def on_cluster(new_project, on_duckdb):
    import pyspark

    project = new_project()
    tables = fill_warehouse(project, on_duckdb)
    (project.folder / "events").mkdir()
    target = yaml.safe_load((ROOT / "profiles.yml").read_text())["popest"]["outputs"]["spark"]
    target["server_side_parameters"] |= SETTINGS | {"spark.eventLog.dir": (project.folder / "events").as_uri()}
    (project.folder / "profiles.yml").write_text(yaml.safe_dump({"popest": {"target": "spark", "outputs": {"spark": target}}}))
    # Executors keep their work under Spark's home, which would otherwise be the installed package.
    home = project.folder / "spark"
    home.mkdir()
    for part in ("bin", "jars"):
        (home / part).symlink_to(Path(pyspark.__file__).with_name(part))
    (home / "RELEASE").touch()
    env = {"SPARK_HOME": str(home), "SPARK_SCALA_VERSION": "2.13", "PYSPARK_SUBMIT_ARGS": "pyspark-shell"}
    began = time.monotonic()
    done = build_on_spark(project, "build", profiles=project.folder, env=env, popest_methods="census_bureau", **tables)
    assert done.returncode == 0, done.stdout[-3000:]
    print(f"\nBuilt in {time.monotonic() - began:.0f} s. The slowest nodes:")
    for result in sorted(project.results(), key=lambda result: -result["execution_time"])[:5]:
        print(f"{result['execution_time']:6.0f} s  {result['unique_id'].split('.')[2]}")
    return project


def test_the_figures_are_the_same(on_cluster, on_duckdb):
    assert compared_rows(on_cluster, on_duckdb, "population_by_characteristic") > CELLS
    assert compared_rows(on_cluster, on_duckdb, "population_estimates") > COUNTIES * 11


def test_no_step_gathers_the_cells_in_one_task(on_cluster):
    [log] = (on_cluster.folder / "events").glob("app-*")
    stages, executors, returned = defaultdict(list), set(), 0
    with log.open() as lines:
        for task in (json.loads(line) for line in lines if line.startswith('{"Event":"SparkListenerTaskEnd"')):
            if metrics := task.get("Task Metrics"):
                read = metrics["Input Metrics"]["Records Read"] + metrics["Shuffle Read Metrics"]["Total Records Read"]
                stages[task["Stage ID"]].append(read)
                executors.add(task["Task Info"]["Executor ID"])
                returned = max(returned, metrics["Result Size"])
    # A fifth of the cells are enough to count, since zero cells pass most steps by.
    shares = [max(rows) / sum(rows) for rows in stages.values() if sum(rows) >= CELLS / 5]
    print(f"\n{len(shares)} of {len(stages)} stages read cells, and one task takes at most {max(shares):.0%} of a stage's rows.")
    print(f"The most that a task returns to the driver is {returned / 1e6:.1f} MB.")
    assert executors == {"0", "1"}
    assert max(shares) < 2 / 3
    assert returned < CELLS  # under a byte a cell
