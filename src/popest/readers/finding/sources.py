"""Finds the files of a folder, also inside archives and folders of parts, and tells their kind by their content."""

import bz2
import gzip
import lzma
import re
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import IO, Any
from urllib.parse import unquote

from popest.readers.model import Refused
from popest.readers.names import table_named

MAX_UNPACKED_BYTES = 2 * 1024**3

_TABLE_SUFFIXES = {".csv", ".tsv", ".txt", ".tab", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".parquet"}
_PACKED_SUFFIXES = {".gz", ".bz2", ".xz", ".zip"}
_COMPRESSIONS: dict[bytes, Callable[[Path], Any]] = {b"\x1f\x8b": gzip.open, b"BZh": bz2.open, b"\xfd7zXZ": lzma.open}
_DEEPEST = 2


@dataclass
class Source:
    """`kind` is text, workbook or parquet; or, for what is not read, folder, copy or other."""

    name: str  # as messages give it: its path from the input folder
    path: Path
    kind: str
    stems: list[str]  # its own name and those of what holds it, any of which may be its table's
    values: dict[str, str] = field(default_factory=dict)  # from folders named column=value
    is_unpacked: bool = False  # so `path` will not outlast the reading


def stem_of(name: str) -> str:
    path = PurePosixPath(name)
    while path.suffix.lower() in _TABLE_SUFFIXES | _PACKED_SUFFIXES:
        path = path.with_suffix("")
    return path.name


def _stems(name: str, outer: list[str]) -> list[str]:
    """A file among a table's parts is one of them, unless it is their read-me."""
    own = [stem_of(part) for part in reversed(PurePosixPath(name).parts[1:])]
    return own[:1] if re.search("read.?me|notes|licen[cs]e|metadata", own[0], re.I) else own + outer


def _is_aside(name: str) -> bool:
    """Lock files, checksums and Spark's _SUCCESS."""
    return any(part.startswith((".", "~$", "__", "_SUCCESS", "_metadata", "_common", "_temporary")) for part in PurePosixPath(name).parts)


def _is_readable(name: str) -> bool:
    return PurePosixPath(name).suffix.lower() in _TABLE_SUFFIXES | _PACKED_SUFFIXES


class Walk:
    """`is_wanted` says that a name is described, which makes a file or folder input whatever it is called."""

    def __init__(self, folder: Path, scratch: Path, is_wanted: Callable[[str], bool]) -> None:
        self.folder, self.scratch, self.is_wanted = folder, scratch, is_wanted
        self.plain_names = {path.name.lower() for path in folder.iterdir()}
        self.opened: list[Path] = []  # the folder's own files that were read
        self._count = self._room = 0

    def sources(self, path: Path) -> Iterator[Source]:
        """Those of one entry of the folder."""
        self._room = MAX_UNPACKED_BYTES
        source = Source(path.name, path, "other", [stem_of(path.name)])
        if _is_aside(path.name):
            return
        if path.is_dir():
            yield from self._parts(source)
        elif path.is_file() and (_is_readable(path.name) or self.is_wanted(path.name)):
            yield from self._open(source, depth=0)
        else:
            yield source

    def _parts(self, folder: Source) -> Iterator[Source]:
        if not (table_named(folder.stems[0]) or self.is_wanted(folder.name)):
            yield Source(folder.name, folder.path, "folder", folder.stems)
            return
        if (folder.path / "_delta_log").exists():
            raise Refused("unknown_file", "A Delta table keeps parts that are no longer in it.", "Export it as Parquet.")
        parts = [path for path in sorted(folder.path.rglob("*")) if path.is_file()]
        for path in parts:
            name = path.relative_to(self.folder).as_posix()
            if not _is_aside(name):
                part = Source(name, path, "other", _stems(name, folder.stems), _partition(name))
                yield from self._open(part, depth=0) if _is_readable(name) else [part]
        if not parts:
            yield Source(folder.name, folder.path, "folder", folder.stems)

    def _open(self, source: Source, depth: int) -> Iterator[Source]:
        with source.path.open("rb") as file:
            start = file.read(8)
        self.opened += [source.path] * (depth == 0)
        unpack = next((opener for mark, opener in _COMPRESSIONS.items() if start.startswith(mark)), None)
        is_archive = start.startswith(b"PK") and zipfile.is_zipfile(source.path) and not _is_workbook(source.path)
        if (unpack or is_archive) and depth >= _DEEPEST:
            yield source
        elif is_archive:
            yield from self._members(source, depth)
        elif unpack:
            inner = re.sub(r"\.(gz|bz2|xz)$", "", source.name, flags=re.I)
            if inner != source.name and inner.lower() in self.plain_names:
                yield Source(source.name, source.path, "copy", source.stems)
            elif PurePosixPath(inner).suffix and not _is_readable(inner):
                yield source
            else:
                with unpack(source.path) as packed:
                    path = self._unpacked(packed)
                yield from self._open(Source(source.name, path, "other", source.stems, source.values, True), depth + 1)
        else:
            is_workbook = start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x09\x00\x04", b"\x09\x02\x06", b"\x09\x04\x06"))
            is_parquet = start.startswith(b"PAR1") or source.name.lower().endswith(".parquet")
            source.kind = "parquet" if is_parquet else "workbook" if is_workbook else "text"
            yield source

    def _members(self, source: Source, depth: int) -> Iterator[Source]:
        with zipfile.ZipFile(source.path) as archive:
            members = [member for member in archive.infolist() if not member.is_dir() and not _is_aside(member.filename)]
            unpacked = [PurePosixPath(each.filename).name.lower() in self.plain_names for each in members if _is_readable(each.filename)]
            if any(unpacked):
                yield Source(source.name, source.path, "copy" if all(unpacked) else "overlap", source.stems)
                return
            for member in sorted(members, key=lambda member: member.filename):
                name = f"{source.name}/{member.filename}"
                part = Source(name, source.path, "other", _stems(name, source.stems), _partition(name), True)
                if not _is_readable(name):
                    yield part
                    continue
                if member.flag_bits & 1:
                    raise Refused("unreadable_file", "The archive has a password.", "Unpack it.")
                with archive.open(member) as packed:
                    part.path = self._unpacked(packed)
                yield from self._open(part, depth + 1)

    def _unpacked(self, packed: IO[bytes]) -> Path:
        self._count += 1
        path = self.scratch / str(self._count)
        with path.open("wb") as file:
            while block := packed.read(1 << 22):
                self._room -= len(block)
                if self._room < 0:
                    raise Refused("limit", f"The file unpacks to over {MAX_UNPACKED_BYTES // 1024**3} GB.", "Unpack it into the folder.")
                file.write(block)
        return path


def _is_workbook(path: Path) -> bool:
    with zipfile.ZipFile(path) as archive:
        return bool({"[Content_Types].xml", "content.xml"} & set(archive.namelist()))


def _partition(name: str) -> dict[str, str]:
    pairs = [part.split("=", 1) for part in PurePosixPath(name).parts[1:-1] if "=" in part]
    return {column: "" if value == "__HIVE_DEFAULT_PARTITION__" else unquote(value) for column, value in pairs}
