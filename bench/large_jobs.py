"""A nation beside the pandas script, and a state of many places with its outputs."""

import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import duckdb
from generate_places import JOBS
from timing import BIN, ROOT, Cost, Job, compare, in_turn, measure

COUNTIES, PLACES = 3143, 30_000


def _build(folder: Path, generator: str, *arguments: object, memory: str = "2GB") -> Job:
    """Writes an invented folder, in another process, since a child's peak memory starts from its parent's."""
    script = f"import sys, pathlib, {generator}; {generator}.generate(pathlib.Path(sys.argv[1]), *{arguments!r})"
    subprocess.run([sys.executable, "-c", script, folder / "inputs"], cwd=ROOT / "bench", check=True)

    def job() -> Cost:
        (folder / "popest.duckdb").unlink(missing_ok=True)
        return measure([BIN / "popest", "build", "inputs"], folder, POPEST_MEMORY_LIMIT=memory)

    return job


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


def national_jobs(work: Path, runs: int, has_tenfold: bool) -> None:
    jobs: dict[str, Job] = {
        "nation": _build(work / "nation", "generate", COUNTIES),
        "script": partial(measure, [sys.executable, ROOT / "bench" / "baseline.py", "nation/inputs", "out.parquet"], work),
        "nation from CSV": _build(work / "csv", "generate", COUNTIES, "csv"),
    }
    if has_tenfold:
        jobs["ten nations"] = _build(work / "tenfold", "generate", 10 * COUNTIES, memory="6GB")
    seconds = in_turn(jobs, runs)
    compare(seconds, "nation", "script")
    for name in list(jobs)[2:]:
        compare(seconds, name, "nation")
    rounding_drift(work / "nation" / "popest.duckdb")


def _release(folder: Path) -> Cost:
    return measure([BIN / "popest", "release", Path(tempfile.mkdtemp(dir=folder)) / "release"], folder)


def places_jobs(work: Path, runs: int) -> None:
    jobs = {}
    commands = {"export": [], "report": [], "explain": ["P7", "2015-07-01"], "worksheets": [], "compare": ["exports", "arizona_oeo"]}
    for size in (PLACES // 10, PLACES):
        jobs[f"build of {size}"] = _build(work / str(size), "generate_places", size)
        jobs |= {f"{name} of {size}": partial(measure, [BIN / "popest", name, *more], work / str(size)) for name, more in commands.items()}
        jobs[f"release of {size}"] = partial(_release, work / str(size))
    seconds = in_turn(jobs, runs)
    compare(seconds, f"export of {PLACES}", f"build of {PLACES}")
    for name in ("build", *commands, "release"):
        compare(seconds, f"{name} of {PLACES}", f"{name} of {PLACES // 10}")
    print(f"  the report has {(work / str(PLACES) / 'report.html').stat().st_size / 1e6:.0f} MB")


def method_jobs(work: Path, runs: int) -> None:
    """Each method at two sizes, which are smaller where it has cells."""
    for name in JOBS:
        large = PLACES // (30 if name in ("puerto_rico", "cohorts") else 3)
        seconds = in_turn(
            {f"{name}, {size}": _build(work / f"{name}_{size}", "generate_places", size, name) for size in (large // 10, large)}, runs
        )
        compare(seconds, *reversed(seconds))
