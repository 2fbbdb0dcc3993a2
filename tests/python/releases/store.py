"""Stores what a release makes of its own example as tests/stored/format_N.tar.xz: `python store.py N COMMIT`.

The archive has the input folder, its database, its exports, its report, and what `explain` printed.
"""

import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[3]


def store(number, commit, scratch):
    def run(*command, cwd=scratch):
        return subprocess.run(command, cwd=cwd, check=True, stdout=subprocess.PIPE).stdout

    run("git", "clone", "--quiet", ROOT, "release")
    run("git", "checkout", "--quiet", commit, cwd=scratch / "release")
    run(sys.executable, "-m", "venv", "venv")
    run("venv/bin/pip", "install", "--quiet", "--constraint", ROOT / "constraints.txt", "./release")
    folder, popest = scratch / "stored", scratch / "venv" / "bin" / "popest"
    shutil.copytree(scratch / "release" / "seeds", folder / "inputs")
    for command in (["build", "inputs"], ["export"], ["report"]):
        run(popest, *command, cwd=folder)
    (folder / "explained.txt").write_bytes(run(popest, "explain", "Tarnmere", "2004-07-01", cwd=folder))
    # The report keeps its data, but not its scripts, of which the chart library is not ours.
    report = folder / "report.html"
    report.write_bytes(re.sub(rb"(?s)<script>.*?</script>", b"", report.read_bytes()))
    with tarfile.open(ROOT / "tests" / "stored" / f"format_{number}.tar.xz", "w:xz", preset=9) as archive:
        for name in ("inputs", "popest.duckdb", "exports", "report.html", "explained.txt"):
            archive.add(folder / name, name)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        store(*sys.argv[1:], Path(temporary))
