"""Times popest beside the pandas script in one run, and prints the figures that docs/performance.md reports."""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import duckdb

ROOT = Path(__file__).parents[1]
COUNTIES = 3143


@dataclass
class Cost:
    seconds: float
    gigabytes: float


def measure(command: list[str], log: Path, environment: dict[str, str], folder: Path = ROOT) -> Cost:
    began = time.perf_counter()
    with log.open("w") as output:
        process = subprocess.Popen(command, stdout=output, stderr=output, cwd=folder, env=os.environ | environment)
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{' '.join(command)} failed:\n{log.read_text()[-3000:]}")
    return Cost(time.perf_counter() - began, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9)


def build(work: Path, name: str, counties: int, suffix: str, memory: str) -> Cost:
    # Generated in another process, since a child's peak memory starts from its parent's.
    script = f"import sys, pathlib, generate; generate.generate(pathlib.Path(sys.argv[1]), {counties}, {suffix!r})"
    subprocess.run([sys.executable, "-c", script, str(work / name)], cwd=ROOT / "bench", check=True)
    paths = ["--target-path", str(work / f"{name}_target"), "--log-path", str(work / f"{name}_target")]
    command = [
        str(Path(sys.executable).with_name("dbt")),
        "build",
        "--vars",
        json.dumps({"input_dir": str(work / name)}),
    ]
    environment = {"POPEST_DB": str(work / f"{name}.duckdb"), "POPEST_MEMORY_LIMIT": memory}
    cost = measure([*command, *paths], work / f"{name}.log", environment)
    print(f"popest, {name}: {cost.seconds:.1f} s, {cost.gigabytes:.2f} GB", flush=True)
    return cost


def profile(work: Path, name: str) -> None:
    results = json.loads((work / f"{name}_target" / "run_results.json").read_text())["results"]
    for result in sorted(results, key=lambda result: -result["execution_time"])[:12]:
        print(f"  {result['execution_time']:6.1f} s  {result['unique_id'].split('.')[2]}")


def rounding_drift(database: Path) -> None:
    """How far rounding moves state totals of small groups, beside largest remainder within each county."""
    query = """
        with cells as (
            select area_id[:3] as state, estimate_date, sex, age, race, origin, population, population_unrounded as exact,
                floor(exact) + (row_number() over (county order by exact - floor(exact) desc)
                    <= sum(population - floor(exact)) over county)::int as by_county
            from marts.population_by_characteristic
            where is_leaf and estimate_date = '2005-07-01'
            window county as (partition by area_id)
        ),
        states as (
            select abs(sum(population - exact)) as ours, abs(sum(by_county - exact)) as theirs
            from cells group by state, sex, age, race, origin having sum(exact) > 0 and sum(exact) < 100
        )
        select count(*), avg(ours), max(ours), avg(theirs), max(theirs) from states
    """
    with duckdb.connect(database, read_only=True) as connection:
        [figures] = connection.execute(query).fetchall()
    print("state groups under 100: {}; moved by {:.2f} on average, at most {:.2f}".format(*figures))
    print("  with largest remainder in each county: {3:.2f} on average, at most {4:.2f}".format(*figures))


def verdict(label: str, value: float, bar: float) -> None:
    print(f"{label}: {value:.2f} (bar {bar}: {'met' if value <= bar else 'MISSED'})", flush=True)


def small_job(work: Path) -> None:
    """Times `popest build` of three invented places, run again, and a dbt project of one trivial model, turn about."""
    floor = work / "floor"
    (floor / "models").mkdir(parents=True)
    (floor / "models" / "one.sql").write_text("select 1 as one\n")
    (floor / "dbt_project.yml").write_text("name: floor\nprofile: floor\nflags: {send_anonymous_usage_stats: false}\n")
    (floor / "profiles.yml").write_text("floor: {target: dev, outputs: {dev: {type: duckdb, path: floor.duckdb}}}\n")
    commands = {
        "dbt, one trivial model": [str(Path(sys.executable).with_name("dbt")), "build"],
        "popest build, three places": [
            *(str(Path(sys.executable).with_name("popest")), "build", str(ROOT / "bench" / "three_places")),
            *("--database", str(work / "three_places.duckdb")),
        ],
    }
    turns = [[measure(command, work / "small.log", {}, floor).seconds for command in commands.values()] for _ in range(6)]
    medians = []
    for name, (first, *again) in zip(commands, zip(*turns, strict=True), strict=True):
        medians.append(statistics.median(again))
        print(f"{name}: first {first:.1f} s; again {medians[-1]:.1f} s, the median of {min(again):.1f} to {max(again):.1f}")
    verdict("three places over one trivial model", medians[1] / medians[0], 2.5)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="leave out the job of ten times the cells")
    parser.add_argument("--small", action="store_true", help="time only the job of three places")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        small_job(work)
        if options.small:
            return
        tiny = build(work, "tiny", 3, "parquet", "2GB")
        national = build(work, "national", COUNTIES, "parquet", "2GB")
        profile(work, "national")
        command = [
            sys.executable,
            str(ROOT / "bench" / "baseline.py"),
            str(work / "national"),
            str(work / "out.parquet"),
        ]
        script = measure(command, work / "script.log", {})
        print(f"pandas and ipfn: {script.seconds:.1f} s, {script.gigabytes:.2f} GB")
        verdict("time less the tiny build's, over the script's", (national.seconds - tiny.seconds) / script.seconds, 1)
        print(f"whole process over the script's: {national.seconds / script.seconds:.2f}")
        verdict("peak memory, GB", national.gigabytes, 3)
        verdict("CSV over Parquet", build(work, "csv", COUNTIES, "csv", "2GB").seconds / national.seconds, 1.5)
        if not options.quick:
            tenfold = build(work, "tenfold", 10 * COUNTIES, "parquet", "6GB")
            profile(work, "tenfold")
            verdict("ten times the cells, time", tenfold.seconds / national.seconds, 12)
            print(f"the same, less the tiny build's: {(tenfold.seconds - tiny.seconds) / (national.seconds - tiny.seconds):.2f}")
            verdict("ten times the cells, peak memory, GB", tenfold.gigabytes, 8)
        rounding_drift(work / "national.duckdb")


if __name__ == "__main__":
    main()
