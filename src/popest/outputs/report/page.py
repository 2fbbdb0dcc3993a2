"""Joins the page, its script, the chart library and the data into one file."""

import json
import re
from importlib.resources import files
from pathlib import Path

from plotly.offline import get_plotlyjs

from popest.outputs.files import not_ours, replacing
from popest.outputs.marts import Marts
from popest.outputs.report.data import gather

_SCRIPTS = ("common", "series", "area", "columns", "frames", "map", "overview", "report")
_BUILD = re.compile(rb'<script id="data" type="application/json">\{"build":\{[^{}]*"build_id":"([^"]+)"')


def build_of(path: Path) -> str | None:
    """The id of the build that a report shows. None if the file is no report of popest's."""
    found = path.is_file() and _BUILD.search(path.read_bytes())
    return found[1].decode() if found else None


def _make_room(paths: list[Path]) -> None:
    if others := [path for path in paths if path.stat().st_size and not build_of(path)]:
        raise not_ours(others)


def write_report(marts: Marts, path: Path) -> None:
    assets = files("popest.outputs.report")
    parts = {
        "style": assets.joinpath("report.css").read_text(encoding="utf-8"),
        "script": "\n".join(assets.joinpath(f"{name}.js").read_text(encoding="utf-8") for name in _SCRIPTS),
        "plotly": get_plotlyjs(),
        # With no "<" in it, no name can end the script element that holds it.
        "data": json.dumps(gather(marts), default=str, separators=(",", ":")).replace("<", "\\u003c"),
    }
    template = assets.joinpath("report.html").read_text(encoding="utf-8")
    with replacing(path.parent, _make_room) as scratch:
        (scratch / path.name).write_text(re.sub(r"@(\w+)@", lambda mark: parts[mark[1]], template), encoding="utf-8")
