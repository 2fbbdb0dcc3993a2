"""yearly_estimates counts each person once in each year, whatever dates and levels the studies have."""

from datetime import date

from harness import C2010, C2020, july
from small_studies import Places

STATE = {"S": None, "Q": "S", "R": "S", "a": "Q", "b": "Q"}


def add_built(inputs):
    places = Places(inputs, "many dates", "census_bureau", C2010, C2020, STATE)
    for area in "abR":
        for day, people in ((C2010, 100), (C2020, 100)):
            places.add("census_counts", area, day, population=people)
        for day, people in ((july(2010), 101), (date(2015, 1, 1), 150), (july(2015), 155), (date(2015, 10, 1), 159), (C2020, 100)):
            places.add("postcensal_estimates", area, day, population=people)

    # The state has its counties in July, and one county its places in April, which go on for a year longer.
    state = Places(inputs, "july state", "bench", C2010, july(2011), {"S": None, "Q": "S", "R": "S"}, link_priority=1)
    for area in "QR":
        state.add("postcensal_estimates", area, july(2011), population=1000)
    towns = {state.id("Q"): None, state.id("a"): state.id("Q"), state.id("b"): state.id("Q")}
    add = inputs.study("april towns", "bench", towns, C2010, date(2012, 4, 1), link_priority=2)
    for year in (2011, 2012):
        for area in "ab":
            add("postcensal_estimates", state.id(area), date(year, 4, 1), population=490)


def totals(built, study):
    query = "select estimate_year, list(distinct estimate_date), count(*), sum(population) from marts.yearly_estimates where area_id like ?"
    return built.rows(query + " group by 1 order by 1", f"{study}:%")


def test_a_year_has_its_estimate_nearest_to_july_or_else_its_census(built):
    assert totals(built, "many dates") == [(2010, [july(2010)], 3, 303), (2015, [july(2015)], 3, 465), (2020, [C2020], 3, 300)]


def test_a_leaf_has_its_ancestors_from_the_top_down(built):
    query = "select area_id[-1], [depth_0_id[-1], depth_1_id[-1], depth_2_id[-1], depth_3_id] from marts.yearly_estimates"
    assert built.lookup(query + " where study_id = 'many dates' and estimate_year = 2015") == {
        "a": ["S", "Q", "a", None],
        "b": ["S", "Q", "b", None],
        "R": ["S", "R", None, None],
    }


def test_a_county_and_its_places_never_share_a_year(built):
    assert totals(built, "july state") == [(2011, [july(2011)], 2, 2000), (2012, [date(2012, 4, 1)], 2, 980)]
