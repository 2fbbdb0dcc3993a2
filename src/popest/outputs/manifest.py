"""An export's manifest: which build it is of, and which files popest wrote."""

import json
import shutil
import sys
from itertools import count
from pathlib import Path
from typing import Any

from popest.checksums import checksum
from popest.outputs.files import MANIFEST, not_ours, unfinished


def write_manifest(folder: Path, build_id: str) -> None:
    checksums = {path.name: checksum(path) for path in sorted(folder.iterdir())}
    manifest = {"format": 1, "build_id": build_id, "sha256": checksums}
    (folder / MANIFEST).write_text(json.dumps(manifest, indent=2) + "\n", encoding="utf-8")


def read_manifest(folder: Path) -> dict[str, Any] | None:
    """None if the folder has none, or another program's."""
    try:
        manifest = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return None
    is_ours = isinstance(manifest, dict) and "build_id" in manifest and isinstance(manifest.get("sha256"), dict)
    return manifest if is_ours else None


def written_files(folder: Path) -> dict[str, set[str]]:
    """The checksums with which exports wrote each file there. One that was killed may have replaced some."""
    written: dict[str, set[str]] = {}
    for place in (folder, *unfinished(folder)):
        for name, digest in (read_manifest(place) or {"sha256": {}})["sha256"].items():
            written.setdefault(name, set()).add(digest)
    return written


def make_room(paths: list[Path], written: dict[str, set[str]]) -> None:
    """Refuses a file that no export wrote. One that was changed after it was written is kept under another name."""
    files = [path for path in paths if path.name != MANIFEST or not read_manifest(path.parent)]
    if others := [path for path in files if path.name not in written or not path.is_file()]:
        raise not_ours(others)
    for path in files:
        if checksum(path) not in written[path.name]:
            copies = (path.with_stem(f"{path.stem} (edited {number})") for number in count(1))
            copy = shutil.copy2(path, next(copy for copy in copies if not copy.exists()))
            print(f"{path} was changed after it was exported, so it is kept as {copy}.", file=sys.stderr)


def remove_stale(folder: Path, written: dict[str, set[str]]) -> None:
    """Removes what an earlier run wrote and the manifest no longer lists, unless it has been edited."""
    listed = (read_manifest(folder) or {"sha256": {}})["sha256"]
    for path in folder.iterdir():
        if path.name in written and path.name not in listed and path.is_file() and checksum(path) in written[path.name]:
            path.unlink()
