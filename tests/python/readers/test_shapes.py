"""GeoJSON as people save it, read as far as the outlines that the report is given."""

import gzip
import json

import pytest
from folders import geojson, read, square

from popest.readers.formats import geojson as shapes

AREAS = {"areas.csv": "area_id\n01001\n"}
SQUARE = [-125, 0, -124, 0, -124, 1, -125, 1, -125, 0]
ONE = geojson(["01001"])


def outlines(done):
    return {key: json.loads(rings) for key, rings in done.connection.sql("select area_id, rings from popest_inputs.shapes").fetchall()}


def feature(geometry, **members):
    return json.dumps({"type": "Feature", "properties": {"area_id": "a"}, "geometry": geometry} | members)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("counties.geojson", ONE),
        ("My Counties.GeoJSON", ONE),
        ("areas.geojson", ONE),
        ("counties.json", json.dumps(json.loads(ONE), indent=2, sort_keys=True)),
        ("counties.geo.json", "\ufeff" + ONE),
        ("counties.json", ONE.encode("utf-16")),
        ("counties.geojson", ONE.replace('"area_id"', '"name": "Cañon", "area_id"').encode("cp1252")),
        ("counties.geojson", geojson([" 01001 "], key="Area ID")),
        ("counties.geojson", geojson(["01001"], key="GEOID")),
        ("counties.geojson", feature({"type": "Polygon", "coordinates": [square(-125, 0)]}, id="01001", properties=None)),
    ],
    ids=range(10),
)
def test_a_file_is_found_and_keyed_however_it_was_saved(tmp_path, name, content):
    done = read(tmp_path, AREAS | {name: content})
    assert (done.said, outlines(done)) == ([], {"01001": [SQUARE]})


def test_every_ring_of_every_part_is_kept_without_its_height(tmp_path):
    with_hole = [[[*point, 7] for point in square(0, 0, 4)], square(1, 1)]
    parts = [{"type": "MultiPolygon", "coordinates": [with_hole, [square(6, 0)]]}, {"type": "Point", "coordinates": [0, 0]}]
    done = read(tmp_path, AREAS | {"a.geojson": feature({"type": "GeometryCollection", "geometries": parts})})
    assert [ring[:4] for ring in outlines(done)["a"]] == [[0, 0, 4, 0], [1, 1, 2, 1], [6, 0, 7, 0]]


def test_detail_too_fine_to_see_is_dropped(tmp_path):
    edge = [[at / 10000, 0] for at in range(10001)]
    done = read(tmp_path, AREAS | {"a.geojson": feature({"type": "Polygon", "coordinates": [[*edge, [1, 1], [0, 1], [0, 0]]]})})
    [ring] = outlines(done)["a"]
    assert 2 * 380 < len(ring) < 2 * 410 and ring[-6:] == [1, 1, 0, 1, 0, 0]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (ONE[:-20], "not sound GeoJSON"),
        ("[]", "not sound GeoJSON"),
        ("", "not sound GeoJSON"),
        (ONE.replace("-124", "NaN"), "not sound GeoJSON"),
        (ONE.replace("-124", '"<b>"'), "not sound GeoJSON"),
        (geojson(["01001"], key="county"), "1 of its 1 features have no area_id"),
        (geojson(["01001", None]), "The first is feature 2."),
        (feature({"type": "Point", "coordinates": [0, 0]}), "or no polygon"),
    ],
    ids=range(8),
)
def test_a_faulty_file_is_only_a_finding(tmp_path, content, said):
    [issue] = read(tmp_path, AREAS | {"counties.geojson": content}).issues
    assert (issue.severity, issue.cause, issue.source_file) == ("finding", "unusable_shapes", "counties.geojson")
    assert said in issue.problem


def test_a_file_that_is_packed_or_too_large_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(shapes, "MAX_MEGABYTES", 0)
    issues = read(tmp_path, AREAS | {"large.geojson": ONE, "packed.geojson.gz": gzip.compress(ONE.encode())}).issues
    assert {issue.severity for issue in issues} == {"finding"}
    assert sorted(issue.remedy[:8] for issue in issues) == ["Simplify", "Unpack i"]
