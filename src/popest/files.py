"""Replacing output files so that a reader never meets a half-written one."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from popest.errors import PopestError

MANIFEST = "manifest.json"


@contextmanager
def replacing(folder: Path) -> Iterator[Path]:
    """Yields a scratch folder. If the block ends well, each of its files replaces its namesake in `folder`: all, or none."""
    scratch = folder / ".popest-unfinished"
    shutil.rmtree(scratch, ignore_errors=True)  # what a killed run left
    scratch.mkdir(parents=True)
    try:
        yield scratch
        _replace_all(sorted(scratch.iterdir(), key=lambda path: (path.name == MANIFEST, path.name)), folder, scratch / "former")
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _replace_all(paths: list[Path], folder: Path, former: Path) -> None:
    """Windows will not replace a file that a program holds open. Those replaced by then are put back."""
    former.mkdir()
    replaced: list[str] = []
    try:
        for path in paths:
            target = folder / path.name
            if target.is_file():
                shutil.copy2(target, former / path.name)  # not a link, which would share the other program's hold on it
            path.replace(target)
            replaced.append(path.name)
    except (OSError, KeyboardInterrupt) as error:
        for name in replaced:
            if (former / name).exists():
                (former / name).replace(folder / name)
            else:
                (folder / name).unlink()
        if isinstance(error, KeyboardInterrupt):
            raise
        problem = f"{target} cannot be replaced ({error.strerror}), so no file was changed."
        raise PopestError(f"{problem} If a program such as Excel has it open, close it and try again.") from None
