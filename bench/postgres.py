"""Times every county on Postgres beside DuckDB, from the same warehouse tables, and checks that their estimates agree.

It builds in the database that psql's variables name (PGHOST, PGPORT, PGUSER, PGDATABASE), which should be an empty one.
"""

import argparse
import json
import os
import sys
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import duckdb
import psycopg2
from small_jobs import five_files
from timing import BIN, ROOT, Job, in_turn, measure

from popest.project import input_tables

FIGURES = "select study_id, area_id, estimate_date, population from marts.population_estimates"


def copy_inputs(source: Path, database: Path, cursor: Any) -> dict[str, str]:
    """Gives both engines, as text, the rows that `popest build` read into `source`. Returns the variables that name the tables."""
    variables, rows = {}, source.with_name("rows.csv")
    cursor.execute("create schema bench_inputs")
    with duckdb.connect(source) as read, duckdb.connect(database) as copy:
        copy.execute("create schema bench_inputs")
        for table in input_tables():
            given = read.sql(f"from popest_inputs.{table}")
            if given.limit(1).fetchall():
                given.write_csv(str(rows))
                copy.execute(f"create table bench_inputs.{table} as from read_csv(?, all_varchar=true, header=true)", [str(rows)])
                cursor.execute(f"create table bench_inputs.{table} ({', '.join(f'{name} text' for name in given.columns)})")
                with rows.open(encoding="utf-8") as file:
                    cursor.copy_expert(f"copy bench_inputs.{table} from stdin (format csv, header)", file)
                variables[f"popest_{table}"] = f"bench_inputs.{table}"
    cursor.execute("analyze")
    return variables


def compare(work: Path, downloads: Path, cursor: Any) -> None:
    folder = five_files(work, downloads)
    if not folder:
        sys.exit(1)
    source, database = work / "source.duckdb", work / "popest.duckdb"
    measure([str(BIN / "popest"), "build", str(folder), "--database", str(source)], work)
    with duckdb.connect(source) as read:
        methods = [method for (method,) in read.sql("select distinct method from marts.dim_studies").fetchall()]
    variables = json.dumps(copy_inputs(source, database, cursor) | {"popest_methods": ",".join(methods)})
    jobs: dict[str, Job] = {}
    for target in ("duckdb", "postgres"):
        command: list[str | Path] = [BIN / "dbt", "build", "--target", target, "--vars", variables, "--exclude-resource-type", "unit_test"]
        command += ["--target-path", str(work / f"{target}_target"), "--log-path", str(work / f"{target}_target")]
        command += ["--project-dir", ROOT, "--profiles-dir", ROOT]
        jobs[target] = partial(measure, command, work, POPEST_DB=str(database))
    seconds = in_turn(jobs, 3)
    print(f"Postgres over DuckDB: {seconds['postgres'] / seconds['duckdb']:.2f}")
    cursor.execute(FIGURES)
    with duckdb.connect(database) as built:
        ours, theirs = set(cursor.fetchall()), set(built.sql(FIGURES).fetchall())
    print(f"{len(theirs):,} estimates, of which {len(theirs - ours)} differ; {len(ours - theirs)} are on Postgres alone")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--downloads", type=Path, default=ROOT.parent / "shared" / "data", help="a folder with the five county files")
    downloads = parser.parse_args().downloads
    connection = psycopg2.connect(
        host=os.environ.get("PGHOST", "127.0.0.1"), user=os.environ.get("PGUSER", "popest"), dbname=os.environ["PGDATABASE"]
    )
    connection.autocommit = True
    with tempfile.TemporaryDirectory() as folder:
        compare(Path(folder), downloads, connection.cursor())


if __name__ == "__main__":
    main()
