"""Joins the page, its script, the chart library and the data into one file."""

import base64
import json
import re
import zlib
from concurrent.futures import ThreadPoolExecutor
from importlib.resources import files
from pathlib import Path

from plotly.offline import get_plotlyjs

from popest.outputs.files import not_ours, replacing
from popest.outputs.marts import Marts
from popest.outputs.report.data import index, packs

_SCRIPTS = (
    "common",
    "packs",
    "series",
    "area",
    "columns",
    "frames",
    "map",
    "search",
    "overview",
    "review",
    "warnings",
    "printing",
    "report",
)
_BUILD = re.compile(rb'<script id="data" type="application/json">\{"build":\{[^{}]*"build_id":"([^"]+)"')


def build_of(path: Path) -> str | None:
    """The id of the build that a report shows. None if the file is no report of popest's."""
    found = path.is_file() and _BUILD.search(path.read_bytes())
    return found[1].decode() if found else None


def _make_room(paths: list[Path]) -> None:
    if others := [path for path in paths if path.stat().st_size and not build_of(path)]:
        raise not_ours(others)


def _packed(pack: tuple[str, str]) -> str:
    name, text = pack
    return f'<script id="{name}" type="application/octet-stream">{base64.b64encode(zlib.compress(text.encode())).decode()}</script>'


def write_report(marts: Marts, path: Path) -> None:
    assets = files("popest.outputs.report")
    parts = {
        "style": assets.joinpath("report.css").read_text(encoding="utf-8"),
        "script": "\n".join(assets.joinpath(f"{name}.js").read_text(encoding="utf-8") for name in _SCRIPTS),
        "plotly": get_plotlyjs(),
        # With no "<" in it, no name can end the script element that holds it.
        "data": json.dumps(index(marts), default=str, separators=(",", ":")).replace("<", "\\u003c"),
    }
    with ThreadPoolExecutor() as workers:
        parts["packs"] = "\n".join(workers.map(_packed, packs(marts)))
    template = assets.joinpath("report.html").read_text(encoding="utf-8")
    with replacing(path.parent, _make_room) as scratch:
        (scratch / path.name).write_text(re.sub(r"@(\w+)@", lambda mark: parts[mark[1]], template), encoding="utf-8")
