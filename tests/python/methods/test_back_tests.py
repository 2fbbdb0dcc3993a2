"""Postcensal studies that end at a census, their ranking, and the ranges that later studies learn from them."""

import random
import shutil
from datetime import date

import numpy as np
import pytest
from harness import C2000, C2010, C2020, Inputs, july

TWO = {"T": None, "a": "T", "b": "T"}
C2030 = date(2030, 4, 1)


def housing(inputs, study, closing, start=C2010, end=C2020, level="town", **settings):
    """a grows from 1,000 by 100 permits at 2.5 persons, and b stays at 2,000."""
    add = inputs.study(study, "arizona_oeo", TWO, start, end, housing_weight=1, **settings)
    for row in inputs.tables["areas"][-2:]:
        row["level"] = level
    for area, people, units in (("a", 1000, 100), ("b", 2000, 0)):
        add("census_counts", area, start, population=people, group_quarters_population=0, housing_units=400)
        add("housing_changes", area, date(start.year + 1, 1, 1), kind="permit", structure="single_family", units=units)
    for area, people in closing.items():
        add("census_counts", area, end, population=people)
    return add


def alaska(inputs, study, closing, years=(2010, 2015, 2020)):
    add = inputs.study(study, "alaska_dolwd", TWO, C2010, C2020, indicator="licenses")
    for area, growth in (("a", 10), ("b", -5)):
        add("census_counts", area, C2010, population=1000)
        if closing:
            add("census_counts", area, C2020, population=closing)
        for year in years:
            add("indicators", area, date(year, 3, 31), indicator="licenses", value=500 + growth * (year - 2010))


rng = random.Random(90)
# Two classes with enough areas, and three middling areas that must join one of them.
SIZES = [500] * 25 + [3000] * 2 + [20000] + [50000] * 20
ERRORS = [rng.uniform(-1, 1) * (0.3 if size < 5000 else 0.05) for size in SIZES]


def closed(inputs, study, start, end, sizes, errors, level, **settings):
    add = inputs.study(study, "census_bureau", {"U": None}, start, end, **settings)
    for number, (size, error) in enumerate(zip(sizes, errors, strict=True)):
        add("areas", f"u{number}", parent_id="U", level=level)
        add("census_counts", f"u{number}", start, population=size)
        add("census_counts", f"u{number}", end, population=round(size / (1 + error)))
        for day in (july(start.year + 5), end):
            add("postcensal_estimates", f"u{number}", day, population=size)


@pytest.fixture(scope="module")
def built(new_project):
    inputs = Inputs()
    housing(inputs, "all built", {"a": 1200, "b": 2100}, built_share=1)
    housing(inputs, "half built", {"a": 1200, "b": 2100}, built_share=0.5)
    add = housing(inputs, "other counts", {"a": 9000, "b": 5}, level="other", built_share=1)
    add("census_adjustments", "a", C2020, reason="review", first_applied_date=C2020, population=700)
    add("census_adjustments", "a", C2020, reason="review", first_applied_date=july(2022), population=300)
    housing(inputs, "part counted", {"a": 1200}, level="part", built_share=1)
    housing(inputs, "no counts", {}, level="none", built_share=1)
    add = housing(inputs, "from 2019", {"a": 1200, "b": 2100}, level="late")
    for area in "ab":
        add("postcensal_estimates", area, july(2019), household_population=1190)
    alaska(inputs, "alaska", 1100)
    alaska(inputs, "alaska, other counts", 7)
    alaska(inputs, "alaska, no counts", None)
    alaska(inputs, "alaska, no indicator", 1100, years=(2010, 2015))

    closed(inputs, "old towns", C2000, C2010, [1000, 1000], [0.5, 0.5], "town")
    closed(inputs, "boroughs", C2000, C2010, SIZES, ERRORS, "Borough")
    closed(inputs, "wild", C2000, C2010, [3000], [2], "wild")
    closed(inputs, "five years", C2000, date(2005, 12, 1), [1100], [0.1], "brief")
    closed(inputs, "later boroughs", C2010, C2020, [900, 4000, 12000, 200000], [0] * 4, "borough")
    for study, level, settings in (
        ("latest", "town", {}),
        ("named", "town", {"ranges_from": "old towns"}),
        ("named has none", "town", {"ranges_from": "no counts"}),
        ("new level", "hamlet", {}),
        ("unbounded", "wild", {}),
        ("from five years", "brief", {}),
    ):
        housing(inputs, study, {}, C2020, july(2026), level, **settings)

    add = inputs.study("follows it", "arizona_oeo", {"V": None}, C2020, july(2022), housing_weight=1)
    inputs.study("precedes it", "bench", {"V": None}, C2010, C2020)("postcensal_estimates", "V", july(2015), population=900)
    add("census_counts", "V", C2020, household_population=1000, group_quarters_population=0, housing_units=400)
    add("housing_changes", "V", july(2021), kind="completion", units=4)
    add("postcensal_estimates", "V", july(2020), study_id=None, household_population=950)
    return new_project().build(inputs)


def errors(built, study):
    return built.lookup("select area_id, error from marts.closure_errors where study_id = ? and measure = 'population'", study)


def test_a_study_that_ends_at_a_census_makes_each_july_and_is_scored(built):
    assert {day for _, day in built.estimates("all built")} == {C2010, C2020, *map(july, range(2010, 2020))}
    assert errors(built, "all built") == {"a": 50, "b": -100, "T": -50}
    assert errors(built, "alaska") == {"a": 100, "b": -200, "T": -100}
    query = "select mape from marts.estimate_accuracy where (study_id, level, size_class, growth_class) = (?, 'town', 'all', 'all')"
    assert built.one(query, "all built") == pytest.approx(50 * (50 / 1200 + 100 / 2100))


def test_the_closing_counts_and_their_adjustments_move_no_estimate(built):
    assert built.estimates("other counts") == built.estimates("no counts") == built.estimates("all built")
    assert built.estimates("alaska, other counts") == built.estimates("alaska, no counts") == built.estimates("alaska")
    assert errors(built, "other counts")["a"] == 1250 - 10000


def test_only_whole_counts_score_and_the_rest_is_reported(built):
    assert errors(built, "part counted") == {"a": 50}
    assert errors(built, "no counts") == errors(built, "alaska, no indicator") == {}
    assert built.rows("select study_id from marts.input_issues where cause = 'not_scored' order by 1") == [
        ("alaska, no indicator",),
        ("part counted",),
    ]
    assert ("T", C2020) not in built.step("part counted", "census")


def test_a_start_that_may_not_be_meant_is_reported(built):
    assert built.estimates("follows it") == {("V", july(2021)): 960, ("V", july(2022)): 960}
    assert errors(built, "from 2019")["a"] == -10
    query = "select study_id from marts.input_issues where check_name = 'assumed_start' order by 1"
    assert built.rows(query) == [("follows it",), ("from 2019",)]


def test_the_analysis_ranks_settings_beside_no_change(built, documented):
    query = (documented.folder / "target" / "compiled" / "popest" / "analyses" / "rank_back_tests.sql").read_text()
    ranks = built.rows(f"select study_id, place, mape, no_change_mape from ({query}) where (top_area_id, level) = ('T', 'town') order by 2")
    no_change = pytest.approx(50 * (200 / 1200 + 100 / 2100))
    assert ranks == [
        ("all built", 1, pytest.approx(50 * (50 / 1200 + 100 / 2100)), no_change),
        ("half built", 2, pytest.approx(50 * (75 / 1200 + 100 / 2100)), no_change),
    ]


def ranges(built, study):
    query = (
        "select area_id, estimate_date, [estimate, low, high] from marts.estimate_ranges where study_id = ? and area_id not in ('T', 'U')"
    )
    return built.lookup(query, study)


def around(estimate, bound, day, start=C2020, end=C2030):
    scaled = bound * (day - start) / (end - start) if day != start else 0
    return pytest.approx([estimate, estimate / (1 + scaled), estimate / (1 - scaled)], rel=1e-9)


def test_each_level_learns_from_the_latest_earlier_study_or_the_one_named(built):
    sources = built.lookup(
        "select distinct study_id, from_study_id from marts.estimate_ranges where area_id = 'a' and estimate_date > ?", july(2020)
    )
    assert sources == {"latest": "all built", "named": "old towns", "unbounded": "wild", "from five years": "five years"}
    bound = np.percentile([50 / 1200, 100 / 2100], 90)
    assert ranges(built, "latest")["a", july(2026)] == around(1245, bound, july(2026))
    assert ranges(built, "all built")["b", C2020] == around(2000, 1000 / 667 - 1, C2020, C2010, C2020)
    assert "has no errors of closure" in built.issues("named has none")["ranges_from"]


def test_a_class_with_too_few_areas_joins_its_neighbour(built):
    missed = [abs(size / round(size / (1 + error)) - 1) for size, error in zip(SIZES, ERRORS, strict=True)]
    small, large = np.percentile(missed[:27], 90), np.percentile(missed[27:], 90)
    actual = ranges(built, "later boroughs")
    for number, (size, bound) in enumerate([(900, small), (4000, small), (12000, large), (200000, large)]):
        for day in (C2010, july(2015), C2020):
            assert actual[f"u{number}", day] == around(size, bound, day, C2010, C2020)


def test_errors_of_a_shorter_study_are_scaled_to_a_decade(built):
    bound = 0.1 * (C2010 - C2000) / (date(2005, 12, 1) - C2000)
    assert ranges(built, "from five years")["b", july(2023)] == around(2000, bound, july(2023))


def test_errors_of_100_percent_give_no_upper_end(built):
    assert [ranges(built, "unbounded")["b", july(year)][2] is None for year in (2024, 2025)] == [False, True]


def test_explain_gives_the_range_and_its_source_unless_that_has_under_nine_errors(built, new_project, popest):
    question, from_nine = ("explain", "b", "2023-07-01", "--study", "from five years"), new_project()
    assert "90% range" not in popest(built, *question).stdout
    shutil.copy(built.database, from_nine.database)
    from_nine.execute("update marts.estimate_ranges set from_areas = 9")
    said = popest(from_nine, *question).stdout
    _, low, high = ranges(built, "from five years")["b", july(2023)]
    assert f"90% range of the postcensal population of 2,000: {low:,.0f} to {high:,.0f}" in said
    assert "9 area(s) in study five years (census_bureau), which are too few" in said
    assert "or more" in popest(from_nine, "explain", "b", "2026-07-01", "--study", "unbounded").stdout
    assert "only compared with" in popest(built, "explain", "b", "2020-04-01", "--study", "all built").stdout
