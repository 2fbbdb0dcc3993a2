"""A housing stock in place of completions. Each figure is worked by hand."""

from datetime import date

import pytest
from harness import C2000, C2010, C2020, close_to, july
from small_studies import GQ, HH, Places

END = july(2023)
JANUARIES = [date(year, 1, 1) for year in (2021, 2022, 2023)]


def stocked(inputs, study, start=C2020, end=END, **settings):
    """Two places of 400 units, with 1,000 people in households and 500 in group quarters. b's stock does not change."""
    places = Places(inputs, f"stock {study}", "arizona_oeo", start, end, housing_weight=1, housing_source="stock", **settings)
    for area in "ab":
        places.add("census_counts", area, start, housing_units=400, **{HH: 1000, GQ: 500})
    return places


def stock(places, area, units, days=None, measure="housing_units"):
    for day, count in zip(days or map(july, range(2021, 2024)), units, strict=True):
        places.add("postcensal_estimates", area, day, **{measure: count})


def of_a(inputs, study, units, days=None, **settings):
    places = stocked(inputs, study, **settings)
    stock(places, "a", units, days)
    stock(places, "b", [400] * 3)
    return places


def add_built(inputs):
    places = of_a(inputs, "by July", [420, 440, 480])
    places.add("housing_changes", "a", july(2021), kind="completion", units=1000)
    of_a(inputs, "by January", [400, 765, 1130], JANUARIES)
    of_a(inputs, "of addresses", [600, 620, 640, 680], [C2020, *map(july, range(2021, 2024))])
    of_a(inputs, "of addresses without the census day", [620, 640, 680])
    of_a(inputs, "of a few more addresses than homes", [455, 456, 457])
    of_a(inputs, "that is started anew", [900, 410, 420, 430], [date(2020, 1, 1), *JANUARIES])
    stock(of_a(inputs, "whose group quarters end early", [400] * 3), "a", [510], [july(2021)], GQ)
    of_a(inputs, "that runs out", [400, 100], [july(2021), july(2022)])

    places = stocked(inputs, "with an annexation")
    stock(places, "a", [400, 500, 500], JANUARIES)
    stock(places, "b", [400, 300, 300], JANUARIES)
    stock(places, "a", [500, 530, 530], JANUARIES, GQ)
    stock(places, "b", [500, 470, 470], JANUARIES, GQ)
    ends = {"from_area_id": places.id("b"), "to_area_id": places.id("a")}
    places.add("annexations", None, None, effective_date=date(2021, 10, 1), housing_units=100, **ends, **{HH: 150, GQ: 30})

    for kind, units in (("takes in", [400, 400, 440, 440]), ("starts from", [440] * 4), ("does not count", [600] * 4)):
        places = of_a(inputs, f"that {kind} a correction", units, [C2020, *map(july, range(2021, 2024))])
        places.add("census_adjustments", "a", C2020, first_applied_date=july(2022), reason="A missed block", housing_units=40, **{HH: 100})

    places = of_a(
        inputs, "that starts from one correction and takes in another", [440, 440, 450, 450], [C2020, *map(july, range(2021, 2024))]
    )
    for year, units in ((2021, 40), (2022, 10)):
        places.add(
            "census_adjustments", "a", C2020, first_applied_date=july(year), reason="A block", housing_units=units, **{HH: 2.5 * units}
        )

    for study in ("of group quarters", "of group quarters that are held"):
        places = of_a(inputs, study, [400] * 3)
        stock(places, "a", [500, 865, 865], JANUARIES, GQ)
        for area in "ab":
            for day, people in ((C2020, 500), *((july(year), 510) for year in range(2020, 2024))):
                places.add("facility_counts", area, day, facility_id=places.id(area), population=people)
    places.add("area_overrides", "a", None, setting="hold_group_quarters", reason="Under review")

    places = of_a(inputs, "after a typed estimate", [420, 440, 480])
    for area in "ab":
        places.add("postcensal_estimates", area, july(2022), **{HH: 2000, GQ: 600})

    places = of_a(inputs, "after an export", [600, 620, 640, 680], [C2020, *map(july, range(2021, 2024))])
    for day, built in ((C2020, 0), (july(2021), 20), (july(2022), 40)):
        for area, units in (("a", built), ("b", 0)):
            places.export(area, day, housing_units=400 + units, population=1500 + 2.5 * units, **{HH: 1000 + 2.5 * units, GQ: 500})

    for study, days, units in (("on its day", map(july, range(2021, 2024)), [420, 500, 540]), ("between", JANUARIES, [400, 400, 400])):
        places = of_a(inputs, f"with a special census {study}", units, list(days))
        places.add("census_counts", "a", july(2022), kind="special", housing_units=500, **{HH: 1500, GQ: 500})

    for source in ("stock", "completions"):
        places = Places(inputs, f"stock or {source}", "maricopa_mag", C2000, C2010, housing_source=source)
        for area, built in (("a", 30), ("b", 10)):
            places.add("census_counts", area, C2000, population=1000, housing_units=400)
            places.add("census_counts", area, C2010, population=1500, housing_units=650)
            days = [C2000, *map(july, range(2000, 2010)), C2010]
            if source == "stock":
                stock(places, area, [450 + built * at for at in range(len(days))], days)
            for day in days[1:] if source == "completions" else ():
                places.add("housing_changes", area, day, kind="completion", units=built)


def add_refused(inputs):
    stocked(inputs, "not given")
    of_a(inputs, "that ends early", [420], [july(2021)])
    stock(stocked(inputs, "of one place"), "a", [420, 440, 480])


def series(built, study, column="population", area="a"):
    estimates = built.estimates(f"stock {study}", column)
    return [estimates[f"stock {study}:{area}", july(year)] for year in range(2021, 2024)]


@pytest.mark.parametrize("study", ["by July", "of addresses"])
def test_each_new_unit_brings_the_persons_per_unit_whatever_the_stock_counts(built, study):
    assert (series(built, study), series(built, study, "housing_units")) == ([1550, 1600, 1700], [420, 440, 480])
    assert built.issues(f"stock {study}").keys() <= {"rough_range"}  # housing_source says why completions are left out


def test_a_stock_is_interpolated_and_carried_on(built):
    """A unit a day from 2021, and July 1 is 181 days into the year."""
    assert series(built, "by January", "housing_units") == [400 + 181, 765 + 181, 1130 + 181]


def test_it_is_not_carried_below_nothing(built):
    assert series(built, "that runs out", "housing_units") == [400, 100, 0]


def test_a_stock_that_begins_far_from_the_count_is_warned_of(built):
    assert "begins at 620 on 2021-07-01" in built.issues("stock of addresses without the census day")["opening_count_differs"]
    assert "begins at 455" in built.questions("stock of a few more addresses than homes")["opening_count_differs"]


def test_so_is_one_that_may_have_been_started_anew_at_the_census(built):
    assert "from 900 to 410 across the census" in built.questions("stock that is started anew")["stock_rebased"]


def test_group_quarters_are_held_after_their_last_figure(built):
    assert series(built, "whose group quarters end early", GQ) == [510] * 3
    assert "after 2021-07-01" in built.issues("stock whose group quarters end early")["quarters_held"]


def test_annexed_units_and_people_count_once_and_on_their_day(built):
    assert series(built, "with an annexation") == [1500, 1680, 1680]
    assert series(built, "with an annexation", area="b") == [1500, 1320, 1320]
    assert series(built, "with an annexation", "housing_units") == [400, 500, 500]
    query = "select distinct cause from marts.components_of_change where study_id = ? and is_leaf and abs(population_change) > 1e-6"
    assert built.rows(query, "stock with an annexation") == [("annexation",)]


@pytest.mark.parametrize("kind", ["takes in", "starts from", "does not count"])
def test_a_correction_counts_once(built, kind):
    assert series(built, f"that {kind} a correction") == [1500, 1600, 1600]
    assert series(built, f"that {kind} a correction", "housing_units") == [400, 440, 440]


def test_a_stock_that_starts_from_a_corrected_count_takes_in_a_later_correction_once(built):
    study = "that starts from one correction and takes in another"
    assert (series(built, study), series(built, study, "housing_units")) == ([1600, 1625, 1625], [440, 450, 450])


def test_a_places_group_quarters_follow_its_stock_if_it_has_one_and_is_not_held(built):
    assert series(built, "of group quarters", GQ) == [500 + 181, 865, 865]
    assert series(built, "of group quarters", GQ, "b") == [510] * 3
    assert series(built, "of group quarters that are held", GQ) == [500] * 3


def test_a_series_goes_on_from_an_earlier_estimate_which_is_no_stock(built):
    for study, people in (("after a typed estimate", 2000 + 100 + 500), ("after an export", 1700)):
        assert built.estimates(f"stock {study}")[f"stock {study}:a", END] == people
        assert built.estimates(f"stock {study}", "housing_units")[f"stock {study}:a", END] == 480


def test_a_special_census_rebases_the_place_once(built):
    assert series(built, "with a special census on its day") == [1550, 2000, 2000 + 40 * 3]
    assert "assumed_start" not in built.issues("stock with a special census on its day")
    assert "counted twice" in built.issues("stock with a special census between")["assumed_start"]


def test_mag_gives_the_same_from_a_stock_as_from_its_completions(built):
    stocks, completions = (
        {(area[-1], day): value for (area, day), value in built.estimates(f"stock or {source}", "population_unrounded").items()}
        for source in ("stock", "completions")
    )
    assert len(stocks) == 36 and stocks == close_to(completions)
    assert built.step("stock or stock", "forward stock", "housing_units")["stock or stock:a", july(2001)] == close_to(460)


@pytest.mark.parametrize(("study", "rows"), [("or stock", 24), ("of group quarters", 9)])
def test_its_rows_are_counted_as_used(built, study, rows):
    query = "select rows_used from marts.input_usage where (study_id, table_name) = (?, 'postcensal_estimates')"
    assert built.one(query, f"stock {study}") == rows
    assert "unused_rows" not in built.issues(f"stock {study}")


@pytest.mark.parametrize(
    ("study", "check", "said"),
    [
        ("not given", "missing_housing", "no leaf of the study has housing_units"),
        ("that ends early", "missing_housing", ":a has no housing_units after 2021-07-01"),
        ("of one place", "missing_housing", ":b has no housing_units after 2020-04-01"),
    ],
)
def test_a_stock_that_does_not_reach_the_end_is_refused(refused, study, check, said):
    assert said in refused.issues(f"stock {study}")[check]
