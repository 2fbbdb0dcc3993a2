"""Reads the outlines of a GeoJSON file, for the report's map. No figure depends on them, so a fault is only a warning."""

import json
import math
import re
from collections.abc import Iterator
from typing import Any

from popest.readers.finding.sources import Source
from popest.readers.model import Issue, Refused, normal
from popest.readers.storing.reading import Reading, refusal

MAX_MEGABYTES = 200
_KEYS = ("area_id", "geoid", "geoid20", "geoid10")
_SAVE_AGAIN = "Save it again as GeoJSON, with a polygon and an area_id for each area."

Ring = list[tuple[float, float]]


def is_geojson(source: Source) -> bool:
    if source.kind != "other" or source.is_unpacked or not source.path.is_file():
        return False
    if not source.name.lower().endswith(".json"):
        return source.name.lower().endswith(".geojson")
    with source.path.open("rb") as file:
        return bool(re.search(rb'"(FeatureCollection|Feature|features)"', file.read(1 << 16).replace(b"\0", b"")))


def _unusable(source: Source, problem: str, remedy: str, line: int | None = None) -> Issue:
    return Issue("finding", "not_used", source.name, problem, remedy, line, cause="unusable_shapes")


def read_shapes(source: Source, reading: Reading) -> None:
    try:
        outlines = [(_key(feature), list(_rings(feature.get("geometry")))) for feature in _features(source)]
    except (Refused, OSError, MemoryError) as error:
        refused = refusal(error)
        reading.say(_unusable(source, f"{refused.problem} It gives no map.", refused.remedy))
        return
    except (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError) as error:
        line = error.lineno if isinstance(error, json.JSONDecodeError) else None
        reading.say(_unusable(source, "This is not sound GeoJSON, so it gives no map.", _SAVE_AGAIN, line))
        return
    usable = [(key, rings) for key, rings in outlines if key and rings]
    # The more shapes share a map, the less of each one's detail shows.
    steps = min(400, max(25, 1500 / math.sqrt(len(usable) or 1)))
    for key, rings in usable:
        reading.shapes.append([source.name, key, json.dumps(_thinned(rings, steps), separators=(",", ":"))])
    reading.shapes.flush()
    if len(usable) < len(outlines) or not usable:
        first = next((f" The first is feature {at:,}." for at, outline in enumerate(outlines, 1) if not all(outline)), "")
        problem = f"{len(outlines) - len(usable):,} of its {len(outlines):,} features have no area_id or no polygon, and are not mapped."
        reading.say(_unusable(source, problem + first, "Give each a polygon, and a property named area_id."))


def _features(source: Source) -> list[dict[str, Any]]:
    if source.path.stat().st_size > MAX_MEGABYTES * 1024**2:
        raise Refused("limit", f"The file is over {MAX_MEGABYTES} MB.", "Simplify its outlines.")
    content = source.path.read_bytes()
    try:
        document = json.loads(content)
    except UnicodeDecodeError:  # a GIS on Windows may write names in its own code page
        document = json.loads(content.decode("cp1252", errors="replace"))
    return [document] if document.get("type") == "Feature" else list(document["features"])


def _key(feature: dict[str, Any]) -> str:
    properties = {normal(name): value for name, value in (feature.get("properties") or {}).items()}
    key = next((properties[name] for name in _KEYS if name in properties), feature.get("id"))
    return "" if key is None else str(int(key) if isinstance(key, float) and key.is_integer() else key).strip()


def _rings(geometry: dict[str, Any] | None) -> Iterator[Ring]:
    if not geometry:
        return
    for part in geometry.get("geometries", []):
        yield from _rings(part)
    coordinates = geometry.get("coordinates") or []
    for polygon in {"Polygon": [coordinates], "MultiPolygon": coordinates}.get(geometry["type"], []):
        for positions in polygon:
            ring = [(float(x), float(y)) for x, y, *_ in positions]
            if not all(abs(x) < 1e12 and abs(y) < 1e12 for x, y in ring):
                raise ValueError(ring)
            if len(set(ring)) >= 3:
                yield ring


def _span(ring: Ring) -> float:
    return max(max(point[axis] for point in ring) - min(point[axis] for point in ring) for axis in (0, 1))


def _thinned(rings: list[Ring], steps: float) -> list[list[float]]:
    """Drops each point that lies within one step of the last, where `steps` of them cross the largest ring."""
    step = max(map(_span, rings)) / steps
    digits, thinned = 1 - math.floor(math.log10(step)), []
    for first, *others in rings:
        kept = [first]
        for point in others:
            if math.dist(point, kept[-1]) >= step:
                kept.append(point)
        if len(kept) >= 3:
            thinned.append([round(value, digits) for point in kept for value in point])
    return thinned
