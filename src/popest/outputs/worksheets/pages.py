"""Writes the pages of one study into a folder, with a list of them."""

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import partial
from importlib.resources import files
from itertools import count
from pathlib import Path

import jinja2

from popest.errors import PopestError
from popest.outputs.files import alone_in, replacing
from popest.outputs.manifest import make_room, remove_stale, write_manifest, written_files
from popest.outputs.marts import Marts, Record, printed
from popest.outputs.worksheets.figures import last_year, places


def _whole(value: float) -> int:
    return math.floor(value + 0.5)


def _arithmetic(place: Record) -> list[Record]:
    """Each cause in whole people, with what is then left as rounding, so that the lines add up as they are printed."""
    lines = [cause | {"people": _whole(cause["people"] or 0), "exact": cause["people"]} for cause in place["causes"] or []]
    lines = [line for line in lines if line["cause"] != "rounding" and (line["people"] or line["cause"] == "housing")]
    rest = place["population"] - place["previous"] - sum(line["people"] for line in lines)
    return lines + [{"cause": "rounding", "people": rest, "units": None}] * bool(rest)


def _file_names(found: Iterable[Record]) -> Iterable[tuple[str, Record]]:
    """Of plain letters, so that any system can hold them and none leads out of the folder."""
    taken = {"index"}
    for place in found:
        text = place["place_name"] if place["place_name"] == place["place_id"] else f"{place['place_name'][:60]} {place['place_id']}"
        stem = re.sub(r"[^a-z0-9]+", "-", unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().lower()).strip("-")[:100]
        stem = f"place-{stem}".strip("-") if re.fullmatch(r"|con|prn|aux|nul|com\d|lpt\d", stem) else stem
        name = next(name for number in count(1) if (name := stem if number == 1 else f"{stem}-{number}") not in taken)
        taken.add(name)
        yield f"{name}.html", place


def _study(marts: Marts, study_id: str | None) -> Record:
    marts.require("counted_items", "worksheets")
    with_causes = [row["study_id"] for row in marts.rows("select distinct study_id from marts.components_of_change order by 1")]
    studies = marts.studies([study_id] if study_id else with_causes)
    if not with_causes or studies[0]["study_id"] not in with_causes:
        raise PopestError(
            f"Worksheets show why a postcensal figure changed. The studies that say so are: {', '.join(with_causes) or 'none'}."
        )
    if studies[1:]:
        raise PopestError(f"Choose the study with --study, from {', '.join(with_causes)}.")
    return studies[0]


def write_worksheets(marts: Marts, folder: Path, study_id: str | None, office: str | None, reply_by: str | None) -> int:
    """Returns the number of places."""
    study = _study(marts, study_id)
    year = last_year(marts, study["study_id"])
    assets = files("popest.outputs.worksheets")
    loader = jinja2.FunctionLoader(lambda name: assets.joinpath(name).read_text(encoding="utf-8"))
    environment = jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)
    environment.filters |= {
        "day": printed,
        "whole": lambda value: f"{_whole(value):,}",
        "signed": lambda value: f"{value:+,.2f}".removesuffix(".00").replace("-", "\u2212") if abs(value) >= 0.005 else "0",
    }
    environment.globals |= {"study": study, "year": year, "office": office, "reply_by": reply_by, "build": marts.build}
    page, named = environment.get_template("place.html"), list(_file_names(places(marts, study["study_id"], year)))
    with alone_in(folder):
        written = written_files(folder)
        if any(not name.endswith(".html") for name in written):
            raise PopestError(f"{folder} holds an export. Choose another place with --out.")
        with replacing(folder, partial(make_room, written=written)) as scratch:
            for name, place in named:
                (scratch / name).write_text(page.render(place=place, lines=_arithmetic(place)), encoding="utf-8")
            (scratch / "index.html").write_text(environment.get_template("index.html").render(pages=named), encoding="utf-8")
            write_manifest(scratch, marts.build["build_id"])
        remove_stale(folder, written)
    return len(named)
