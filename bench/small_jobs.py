"""The jobs whose time is nearly all dbt's, beside a dbt project of one model."""

import os
import shutil
import subprocess
import tempfile
import time
from functools import partial
from pathlib import Path

from timing import BIN, ROOT, Cost, Job, compare, in_turn, measure

FIVE_FILES = ("co-est2010-alldata.csv", "co-est00int-tot.csv", "co-est2020.csv", "co-est2020int-pop.xlsx", "co-est2024-alldata.csv")
THREE_PLACES, REFUSED = ROOT / "bench" / "three_places", ROOT / "tests" / "boundary_cases" / "small_county_taken_for_new"


def five_files(work: Path, downloads: Path) -> Path | None:
    found = {path.name: path for path in downloads.rglob("co-est*")}
    if missing := [name for name in FIVE_FILES if name not in found]:
        print(f"Every county is not timed, since {downloads} lacks {', '.join(missing)}. Name their folder with --downloads.")
        return None
    (work / "five_files").mkdir()
    for name in FIVE_FILES:
        shutil.copyfile(found[name], work / "five_files" / name)
    return work / "five_files"


def _floor(work: Path) -> Path:
    floor = Path(tempfile.mkdtemp(dir=work))
    (floor / "models").mkdir()
    (floor / "models" / "one.sql").write_text("select 1 as one\n")
    (floor / "dbt_project.yml").write_text("name: floor\nprofile: floor\nflags: {send_anonymous_usage_stats: false}\n")
    (floor / "profiles.yml").write_text("floor: {target: dev, outputs: {dev: {type: duckdb, path: floor.duckdb}}}\n")
    return floor


def _first_build(work: Path) -> Cost:
    """A temporary folder of its own holds no parse and no template, as a new user's does not."""
    folder = tempfile.mkdtemp(dir=work)
    return measure([BIN / "popest", "build", THREE_PLACES], Path(folder), TMPDIR=folder)


def _edit(watching: "subprocess.Popen[str]", path: Path | None) -> Cost:
    began = time.perf_counter()
    if path:
        path.write_text(path.read_text() + "\n")
    assert watching.stdout
    next(line for line in watching.stdout if line.startswith("Watching"))
    return Cost(time.perf_counter() - began)


def _popest(work: Path, command: str, inputs: Path, code: int = 0) -> Job:
    return partial(measure, [BIN / "popest", command, inputs], Path(tempfile.mkdtemp(dir=work)), code)


def small_jobs(work: Path, downloads: Path, runs: int) -> None:
    jobs: dict[str, Job] = {
        "one model": partial(measure, [BIN / "dbt", "build"], _floor(work)),
        "three places": _popest(work, "build", THREE_PLACES),
        "check": _popest(work, "check", THREE_PLACES),
        "refusal": _popest(work, "build", REFUSED, code=1),
    }
    if counties := five_files(work, downloads):
        jobs["every county"] = _popest(work, "build", counties)
    for job in jobs.values():
        job()
    edited = Path(shutil.copytree(THREE_PLACES, work / "edited"))
    with subprocess.Popen(
        [BIN / "popest", "check", edited, "--watch"], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as watching:
        try:
            _edit(watching, None)
            jobs["edit"] = partial(_edit, watching, edited / "areas.csv")
            seconds = in_turn(jobs, runs)
        finally:
            watching.terminate()
    for name in list(jobs)[1:]:
        compare(seconds, name, "one model")
    first: dict[str, Job] = {
        "one model, first": lambda: measure([BIN / "dbt", "build"], _floor(work)),
        "three places, first": partial(_first_build, work),
    }
    compare(in_turn(first, runs), "three places, first", "one model, first")


def example_jobs(work: Path, commit: str, runs: int) -> None:
    """A plain `dbt build` of the example, run again, as it is now and as it was at a commit."""
    jobs: dict[str, Job] = {}
    for name in ("HEAD", commit):
        (work / name).mkdir()
        subprocess.run(["tar", "-x"], input=subprocess.check_output(["git", "archive", name], cwd=ROOT), cwd=work / name, check=True)
        jobs[name] = partial(measure, [BIN / "dbt", "build"], work / name, PYTHONPATH=os.fspath(work / name / "src"))
        jobs[name]()
    compare(in_turn(jobs, runs), "HEAD", commit)
