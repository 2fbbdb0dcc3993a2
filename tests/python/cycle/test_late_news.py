"""News that comes after an export, controls on housing, new towns, and what facilities leave in doubt. Each is worked by hand."""

from datetime import date

import pytest
from harness import C2020, july
from small_studies import GQ, HH, NOW, Places

LAST = july(2022)


def places(inputs, study, is_exported=False, parents=None, **settings):
    """a and b each have 1,000 people in 400 units, and 500 in group quarters. An export has them so in July 2022."""
    made = Places(inputs, study, "arizona_oeo", C2020, NOW, parents, housing_weight=1, **settings)
    for area in "ab":
        made.add("census_counts", area, C2020, housing_units=400, **{HH: 1000, GQ: 500})
        made.add("housing_changes", area, NOW, period_start=C2020, kind="completion", units=0)
        for day in (C2020, july(2021), LAST) if is_exported else ():
            made.export(area, day, population=1500, housing_units=400, **{HH: 1000, GQ: 500})
    return made


def build(made, area, day, units, kind="completion"):
    made.add("housing_changes", area, day, kind=kind, units=units)
    return made


def annex(made, day, source="b", target="a", **moved):
    made.add("annexations", None, None, effective_date=day, from_area_id=made.id(source), to_area_id=made.id(target), **moved)


def jail(made, *reports, name="jail"):
    for area, day, people in reports:
        made.add("facility_counts", area, day, facility_id=made.id(name), population=people)
    return made


def add_late_news(inputs):
    build(places(inputs, "late demolitions", True), "a", date(2021, 2, 3), 40, "demolition")
    places(inputs, "late county total", True).add("control_totals", "T", LAST, population=3200)
    build(places(inputs, "late homes under a total", True), "a", date(2022, 2, 3), 200).add("control_totals", "T", LAST, population=3000)
    places(inputs, "late control on housing", True).add("control_totals", "a", july(2021), housing_units=440)
    places(inputs, "an earlier control that is met", True).add("control_totals", "a", july(2021), population=1500)
    places(inputs, "an earlier control that is not", True).add("control_totals", "a", july(2021), population=1600)
    annex(places(inputs, "late annexation", True), july(2021), housing_units=10, **{HH: 26})
    annex(places(inputs, "late annexed people", True), july(2021), housing_units=0, **{HH: 90})
    jail(places(inputs, "late report", True), ("a", C2020, 300), ("a", LAST, 320), ("a", NOW, 330))
    jail(places(inputs, "a report after the start", True), ("a", C2020, 300), ("a", date(2022, 10, 1), 320))


def add_controls_and_towns(inputs):
    made = build(places(inputs, "a county's units"), "b", date(2021, 9, 9), 80)
    made.add("control_totals", "T", july(2021), housing_units=880)
    made.add("control_totals", "a", LAST, housing_units=500)
    made = places(inputs, "counted after a control")
    made.add("control_totals", "a", july(2021), housing_units=440)
    made.add("census_counts", "a", date(2022, 1, 5), kind="special", housing_units=420, **{HH: 1050, GQ: 500})
    for study, source in (("a new town", "b"), ("new town after an export", "b"), ("new town with a census", "b")):
        made = places(inputs, study, "export" in study, {"T": None, "a": "T", "b": "T", "n": "T"})
        made.add(
            "census_counts", "n", date(2022, 9, 1), kind="incorporation", from_area_id=made.id(source), population=300, housing_units=100
        )
        build(made, "n", date(2023, 2, 3), 10)
    made.add("census_counts", "n", C2020, housing_units=100, **{HH: 300, GQ: 0})


def add_facilities(inputs):
    for gaps in ("last_report", "as_published"):
        made = jail(places(inputs, f"gaps {gaps}", facility_gaps=gaps), ("a", C2020, 300), ("a", july(2021), 0))
        jail(made, ("b", NOW, 70), name="home")
    made = jail(places(inputs, "a total that is missed"), ("a", C2020, 300), ("a", NOW, 310))
    made.add("facility_counts", "a", NOW, facility_id=f"{made.study} total", population=400)


def add_built(inputs):
    for add in (add_late_news, add_controls_and_towns, add_facilities):
        add(inputs)


def add_refused(inputs):
    made = places(inputs, "new town from nowhere", parents={"T": None, "a": "T", "b": "T", "n": "T"})
    made.add("census_counts", "n", july(2021), kind="incorporation", population=300, housing_units=100)
    jail(jail(places(inputs, "one jail in two spellings"), ("a", C2020, 300)), ("a", C2020, 300), name="JAIL")


def now(built, study, column="population"):
    return {area[-1]: value for (area, day), value in built.estimates(study, column).items() if day == NOW and area[-1] != "T"}


@pytest.mark.parametrize(
    ("study", "people", "units"),
    [
        ("late demolitions", [1400, 1500], [360, 400]),
        ("late county total", [1600, 1600], [400, 400]),
        ("late homes under a total", [500 + 1500 * 0.8, 500 + 1000 * 0.8], [600, 400]),
        ("late control on housing", [1600, 1500], [440, 400]),
        ("an earlier control that is met", [1500, 1500], [400, 400]),
        ("a report after the start", [1520, 1500], [400, 400]),
        ("a county's units", [1500 + 100 * 2.5, 1500 + 120 * 2.5], [500, 520]),
        ("counted after a control", [1550, 1500], [420, 400]),
        ("a new town", [1500, 1200, 330], [400, 300, 110]),
        ("new town after an export", [1500, 1200, 330], [400, 300, 110]),
        ("gaps as_published", [1500, 1500], [400, 400]),
    ],
)
def test_the_right_figures_without_a_question(built, study, people, units):
    actual = [[value for _, value in sorted(now(built, study, column).items())] for column in ("population", "housing_units")]
    assert (actual, built.questions(study)) == ([people, units], {})


@pytest.mark.parametrize(
    ("study", "cause", "words"),
    [
        ("an earlier control that is not", "unused_control", "on 2021-07-01 meets its control"),
        ("late annexation", "changed_behind_start", "an annexation"),
        ("late annexed people", "changed_behind_start", "other households"),
        ("late report", "changed_behind_start", "520 in group quarters, not 500"),
        ("new town with a census", "incorporation", "has people already"),
        ("gaps last_report", "no_census_report", "gaps last_report:home in"),
        ("a total that is missed", "total_row", "has 400 for 2023-07-01, but its facilities add up to 310"),
    ],
)
def test_the_one_right_question(built, study, cause, words):
    [(asked, said)] = built.questions(study).items()
    assert (asked, words in said, "series_from" in said) == (cause, True, "late" in study or "earlier" in study)


def test_a_closed_facility_stays_closed_and_a_total_is_left_out(built):
    assert (now(built, "gaps last_report", GQ), now(built, "a total that is missed", GQ)) == ({"a": 200, "b": 500}, {"a": 510, "b": 500})


def test_what_is_refused(refused):
    assert "from_area_id" in refused.issues("new town from nowhere")["incorporation"]
    assert "in other letter case" in refused.issues("one jail in two spellings")["duplicate_row"]
