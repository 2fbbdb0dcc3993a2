"""Prints the figures that docs/developing/performance.md reports. Each ratio is of two jobs of one run."""

import argparse
import tempfile
from pathlib import Path

from large_jobs import method_jobs, national_jobs, places_jobs
from small_jobs import THREE_PLACES, example_jobs, small_jobs
from timing import BIN, ROOT, measure

PARTS = ("small", "example", "nation", "tenfold", "places", "methods")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=PARTS, help="repeatable")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--against", default="a916ec3", help="the commit whose example is built beside today's")
    parser.add_argument("--downloads", type=Path, default=ROOT.parent / "shared" / "data", help="a folder with the five county files")
    options = parser.parse_args()
    parts = options.only or PARTS
    with tempfile.TemporaryDirectory() as folder:
        measure([BIN / "popest", "build", THREE_PLACES], Path(folder))  # so that no job has the one parse to make
        if "small" in parts:
            small_jobs(Path(folder), options.downloads, options.runs)
        if "example" in parts:
            example_jobs(Path(folder), options.against, options.runs)
        if "nation" in parts or "tenfold" in parts:
            national_jobs(Path(folder), options.runs, "tenfold" in parts)
        if "places" in parts:
            places_jobs(Path(folder), options.runs)
        if "methods" in parts:
            method_jobs(Path(folder), options.runs)


if __name__ == "__main__":
    main()
