"""Replacing output files, so that a reader never meets a half-written one and nothing of anyone else's is lost."""

import shutil
import sys
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from popest.errors import PopestError

MANIFEST = "manifest.json"
RELEASE = "popest-release.json"
LOCK = ".popest-lock"
_SCRATCH = ".popest-unfinished"


def refuse_in_release(folder: Path) -> None:
    if frozen := next((each for each in (folder.resolve(), *folder.resolve().parents) if (each / RELEASE).is_file()), None):
        raise PopestError(f"{frozen} is a release, and nothing is written into one. Choose another place.")


def unfinished(folder: Path) -> list[Path]:
    """The scratch folders that killed runs left."""
    return sorted(folder.glob(f"{_SCRATCH}*"))


@contextmanager
def alone_in(folder: Path) -> Iterator[None]:
    """Waits until no other export writes to the folder. If the block ends well, what killed ones left is removed."""
    refuse_in_release(folder)
    folder.mkdir(parents=True, exist_ok=True)
    lock = FileLock(folder / LOCK, mode=0o666)
    try:
        held = lock.acquire(blocking=False)
    except Timeout:
        print(f"Waiting for another export to {folder} to end.", file=sys.stderr, flush=True)
        held = lock.acquire()
    with held:
        yield
        for left in unfinished(folder):
            shutil.rmtree(left, ignore_errors=True)


@contextmanager
def replacing(folder: Path, make_room: Callable[[list[Path]], None]) -> Iterator[Path]:
    """Yields a scratch folder. If the block ends well, each of its files replaces its namesake in `folder`: all, or none.

    `make_room` is first given the namesakes that exist, and raises if one may not be replaced.
    """
    refuse_in_release(folder)
    # Not mkdtemp: its folder is private, and on Windows a file stays so when it is moved out.
    scratch = folder / f"{_SCRATCH}-{uuid.uuid4().hex[:8]}"
    scratch.mkdir(parents=True)
    try:
        yield scratch
        paths = sorted(scratch.iterdir(), key=lambda path: (path.name == MANIFEST, path.name))
        make_room([folder / path.name for path in paths if (folder / path.name).exists()])
        _replace_all(paths, folder, scratch / "former")
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def not_ours(paths: list[Path]) -> PopestError:
    return PopestError(
        f"popest did not write {', '.join(map(str, paths))}, so it replaced no file. Move that away, or choose another place with --out."
    )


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
