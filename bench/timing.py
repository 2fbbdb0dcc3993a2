"""Measures commands, in turns."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parents[1]
BIN = Path(sys.executable).parent


@dataclass
class Cost:
    seconds: float
    gigabytes: float = 0


Job = Callable[[], Cost]


def measure(command: list[str | Path], folder: Path, code: int = 0, **environment: str) -> Cost:
    log, began = folder / "output.log", time.perf_counter()
    with log.open("w") as output:
        process = subprocess.Popen(command, stdout=output, stderr=output, cwd=folder, env=os.environ | environment)
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) != code:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{log.read_text()[-3000:]}")
    return Cost(time.perf_counter() - began, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9)


def in_turn(jobs: dict[str, Job], runs: int) -> dict[str, float]:
    """Each job's median time. They take turns, so that a busy spell slows them alike."""
    turns = [[job() for job in jobs.values()] for _ in range(runs)]
    seconds = {}
    for name, costs in zip(jobs, zip(*turns, strict=True), strict=True):
        seconds[name] = statistics.median(cost.seconds for cost in costs)
        times = ", ".join(f"{cost.seconds:.1f}" for cost in costs)
        print(f"{name}: {seconds[name]:.1f} s, the median of {times}; at most {max(cost.gigabytes for cost in costs):.2f} GB", flush=True)
    return seconds


def compare(seconds: dict[str, float], job: str, beside: str) -> None:
    print(f"  {job} over {beside}: {seconds[job] / seconds[beside]:.2f}", flush=True)
