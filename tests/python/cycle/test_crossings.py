"""When people cross a parent's boundary, all its earlier figures move by those people. Each is worked by hand."""

from datetime import date

import pytest
from harness import C2000, C2010, C2020, july
from small_studies import Places

MID, MOVED = july(2015), july(2016)
PEOPLE = {"a": {"male": 800, "female": 200}, "b": {"male": 500, "female": 500}}
BEFORE = {"male": 1300, "female": 700}
APPLICANTS = ["applicants of the giver", "applicants restated", "applicants of unknown sex"]
TABLES = [("census", C2010), ("postcensal", MID), ("postcensal", C2020), ("census", C2020)]


def add_sexes(places, table, area, day, people, share=1, **row):
    for sex, count in people.items():
        places.add(f"{table}_characteristics", area, day, sex=sex, population=round(count * share), **row)


def unchanging(inputs, study, share=0.1):
    """Nobody is born, dies or moves house, but a share of a leaves the study."""
    places = Places(inputs, study, "census_bureau", C2010, C2020)
    places.add("areas", "x", None)
    if share < 1:
        places.move(MOVED, "a", "x", share)
    else:
        places.add("area_changes", None, None, effective_date=MOVED, from_area_id=places.id("a"), to_area_id=places.id("x"))
    for table, day in TABLES:
        add_sexes(places, table, "b", day, PEOPLE["b"])
        if day < MOVED or share < 1:
            add_sexes(places, table, "a", day, PEOPLE["a"], 1 - share * (day > MOVED))
    return places


def add_cells(inputs):
    places = unchanging(inputs, "control by sex")
    add_sexes(places, "control", "T", MID, BEFORE)
    for area, people in (PEOPLE | {"T": BEFORE}).items():
        add_sexes(places, "published", area, MID, people)
    places = unchanging(inputs, "control by sex and in total")
    add_sexes(places, "control", "T", MID, BEFORE)
    places.add("control_totals", "T", MID, population=2000)
    add_sexes(unchanging(inputs, "restated by sex"), "control", "T", MID, {"male": 1220, "female": 680}, boundaries_date=MOVED)
    places = unchanging(inputs, "top series by sex")
    for table, day in TABLES:
        add_sexes(places, table, "T", day, BEFORE if day < MOVED else {"male": 1220, "female": 680})
    unchanging(inputs, "left whole", share=1).add("control_totals", "T", MID, population=2000)
    add_sexes(unchanging(inputs, "left whole by sex", share=1), "control", "T", MID, BEFORE)
    places = unchanging(inputs, "left whole, with an older series", share=1)
    places.add("control_totals", "T", MID, population=2000)
    places.export("a", MID, population=1500, rests_on_census=C2000)
    add_sexes(unchanging(inputs, "published for the parent alone"), "published", "T", MID, BEFORE)
    places = unchanging(inputs, "published by age too")
    for age, share in ((0, 0.25), (18, 0.75)):
        add_sexes(places, "published", "T", MID, BEFORE, share, age=age)


def add_changing_parents(inputs):
    """A tenth of a goes from the county Q to R. Before or after that, Q has a change of its own."""
    early, changed, late = july(2011), july(2013), july(2018)
    uncontrolled = {"only the giver controlled": "R", "only the receiver controlled": "Q"}
    for study in ("merged parent", "parent that shrank before", "parent that shrank after", *uncontrolled):
        places = Places(inputs, study, "arizona_sdo", C2010, C2020, {"S": None, "Q": "S", "R": "S", "a": "Q", "b": "Q", "c": "R"})
        places.move(MOVED, "a", "c", 0.1)
        controls, last = {"Q": 2000, "R": 1000}, {"a": 900, "b": 1000, "c": 1100}
        if study == "merged parent":
            controls = {"Q1": 1200, "Q2": 800, "R": 1000}
            for old in ("Q1", "Q2"):
                places.add("area_changes", None, None, effective_date=changed, from_area_id=places.id(old), to_area_id=places.id("Q"))
        else:
            day, lost = (changed, 500) if "before" in study else (late, 475)
            places.move(day, "Q", "R", 0.25, to_area_status="existing")
            places.move(day, "b", "c", lost / 1000)
            last = {"a": 900, "b": 1000 - lost, "c": 1100 + lost}
        controls.pop(uncontrolled.get(study), None)
        if study == "only the receiver controlled":
            controls["R"] += lost
        for area, people in controls.items():
            places.add("control_totals", area, early, population=people)
        for area in "abc":
            for day, people in ((C2010, 1000), (C2020, last[area])):
                places.add("census_counts", area, day, population=people)
                places.add("postcensal_estimates", area, early if day == C2010 else day, population=people)


SPLITS = {
    # Where a tenth of a goes, the old county's heirs with their shares, and the counties' people in the end.
    "split after a move within": ("b", {"Q1": 0.45, "N": 0.55}, {"Q1": 900, "N": 1100, "R": 1000}),
    "split after a move within, keeping its code": ("b", {"Q": 0.45, "N": 0.55}, {"Q": 900, "N": 1100, "R": 1000}),
    "split after a move out": ("c", {"Q1": 9 / 19, "N": 10 / 19}, {"Q1": 900, "N": 1000, "R": 1100}),
    "split after a move out, with its counts retabulated": ("c", {"Q1": 9 / 19, "N": 10 / 19}, {"Q1": 900, "N": 1000, "R": 1100}),
}


def add_splitting_parents(inputs):
    """The county Q has a and b, and splits between them two years after a move. Its shares are those of that later day."""
    for study, (target, shares, people) in SPLITS.items():
        kept = next(iter(shares))
        places = Places(
            inputs, study, "arizona_sdo", C2010, C2020, {"S": None, kept: "S", "N": "S", "R": "S", "a": kept, "b": "N", "c": "R"}
        )
        places.move(MOVED, "a", target, 0.1)
        for heir, share in shares.items():
            ids = {"from_area_id": places.id("Q"), "to_area_id": places.id(heir)}
            places.add("area_changes", None, None, effective_date=july(2018), share=share, **ids)
        for area, count in (("Q", 2000), ("R", 1000)):
            places.add("control_totals", area, july(2011), population=count)
        for area, county in zip("abc", people, strict=True):
            for day, count in ((C2010, 1000), (C2020, people[county])):
                places.add("census_counts", area, day, population=count)
                places.add("postcensal_estimates", area, july(2011) if day == C2010 else day, population=count)
            if "retabulated" in study:
                places.add("census_counts", county, C2010, population=people[county], boundaries_date=C2020)


def add_types(inputs):
    """Half of a's prison leaves. The leaves' series give it as one total, and the top area's by sex."""
    places = Places(inputs, "prison as a total", "census_bureau", C2010, C2020)
    places.add("areas", "x", None)
    places.move(MOVED, "a", "x", 0.5)
    for table, day in TABLES:
        kept = 0.5 if day > MOVED else 1
        for area, share in (("a", kept), ("b", 1), ("T", 1 + kept)):
            add_sexes(places, table, area, day, {"male": 500, "female": 500}, share, residence="household")
            if table == "census" or area == "T":
                add_sexes(places, table, area, day, {"male": 300, "female": 100}, share, residence="prison")
            else:
                places.add("postcensal_characteristics", area, day, residence="prison", population=400 * share)


def add_indicators(inputs):
    """A fifth of the place p goes from the borough Q to R. Everybody applies, but for half of p's men."""
    before = {"Q": {"male": 1800, "female": 1200}, "R": {"male": 500, "female": 500}, "p": PEOPLE["a"], "r": {"male": 100, "female": 100}}
    moved = {"Q": -1, "p": -1, "R": 1, "r": 1}
    for study in APPLICANTS:
        places = Places(inputs, study, "alaska_dolwd", C2010, july(2012), {"S": None, "Q": "S", "R": "S"})
        for area, parent in (("p", "Q"), ("r", "R")):
            places.add("areas", area, None, parent_id=places.id(parent), geography="place")
        places.move(july(2011), "p", "r", 0.2)
        places.add("control_totals", "S", july(2012), population=4000)
        for area, people in before.items():
            add_sexes(places, "census", area, C2010, people)
            places.add("census_counts", area, C2010, population=sum(people.values()))
            for sex, count in people.items():
                first = count - 400 * (sex == "male" and area in "Qp")
                last = first + moved[area] * {"male": 80, "female": 40}[sex]
                stated = {"value": last, "boundaries_date": july(2011)} if "restated" in study else {"value": first}
                places.add("indicators", area, date(2010, 3, 31), indicator="pfd_applicants", sex=sex, **stated)
                places.add("indicators", area, date(2012, 3, 31), indicator="pfd_applicants", sex=sex, value=last)
            if "unknown" in study:
                first = sum(people.values()) - 400 * (area in "Qp")
                for year, value in ((2010, first), (2012, first + moved[area] * 120)):
                    places.add("indicators", area, date(year, 3, 31), indicator="pfd_applicants", value=2 * value)


def composite(inputs, study, scale=1):
    """A fifth of a goes to the other county. Each county has a quarter of its people in each age group."""
    parents = {"S": None, "Q": "S", "R": "S", "a": "Q", "b": "Q", "c": "R"}
    places = Places(inputs, study, "arizona_oeo", C2020, july(2022), parents, housing_weight=0.5)
    places.move(date(2021, 12, 1), "a", "c", 0.2)
    for area in "abc":
        places.add("census_counts", area, C2020, household_population=1000, group_quarters_population=0, housing_units=400)
        places.add("postcensal_estimates", area, july(2021), household_population=1000, group_quarters_population=0)
        places.add("housing_changes", area, july(2021), kind="completion", units=0)
    for county, people in (("Q", 2000), ("R", 1000)):
        for age in (0, 5, 18, 65):
            places.add("postcensal_characteristics", county, july(2021), age=age, population=people / 4 * scale)
    return places


def add_county_indicators(places, medicare_growth, counties=(("Q", 2000, 1800), ("R", 1000, 1200))):
    for county, before, after in counties:
        for year in range(2016, 2023):
            people, growth = (after, medicare_growth) if year == 2022 else (before, 1)
            shares = {"births": 0.05, "school_enrollment": 0.2, "driver_licenses": 0.5, "medicare_enrollment": 0.25 * growth}
            for indicator, share in (shares | {"deaths_to_births": 0, "scholarship_students": 0}).items():
                places.add("indicators", county, date(year, 6, 30), indicator=indicator, value=people * share)


def add_composites(inputs):
    add_county_indicators(composite(inputs, "indicators of counties"), medicare_growth=1)
    for study, scale in (("older people move", 1), ("ages in hundreds", 0.01)):
        add_county_indicators(composite(inputs, study, scale), medicare_growth=1.2)


def add_built(inputs):
    for add in (add_cells, add_types, add_changing_parents, add_splitting_parents, add_indicators, add_composites):
        add(inputs)


def add_refused(inputs):
    """Q gives R a tenth of itself, and only Q has indicators."""
    parents = {"S": None, "Q": "S", "R": "S", "a": "Q", "b": "Q", "c": "R"}
    places = Places(inputs, "only the giver indicated", "arizona_oeo", C2020, july(2022), parents, housing_weight=0.5)
    places.move(date(2022, 7, 1), "Q", "R", 0.1, to_area_status="existing")
    places.move(date(2022, 7, 1), "a", "c", 0.2)
    for area in "abc":
        places.add("census_counts", area, C2020, household_population=1000, group_quarters_population=0, housing_units=400)
        places.add("postcensal_estimates", area, july(2021), household_population=1000, group_quarters_population=0)
        places.add("housing_changes", area, july(2021), kind="completion", units=0)
        for age in (0, 5, 18, 65):
            places.add("census_characteristics", area, C2020, age=age, population=250)
    add_county_indicators(places, medicare_growth=2, counties=[("Q", 2000, 2000)])


def by_sex(built, study, day):
    query = (
        "select area_id, sex, sum(population) from marts.population_by_characteristic where (study_id, estimate_date) = (?, ?) group by all"
    )
    cells = built.lookup(query, study, day)
    return {area.partition(":")[2]: (cells[area, "male"], cells[area, "female"]) for area, _ in cells}


@pytest.mark.parametrize("study", ["control by sex", "control by sex and in total", "top series by sex"])
def test_a_parents_characteristics_move_in_proportion_to_its_total(built, study):
    assert by_sex(built, study, MID)["T"] == (1300 * 0.95, 700 * 0.95)
    assert "restated" in built.issues(study)


def test_characteristics_on_the_later_boundaries_stay_as_they_are(built):
    assert by_sex(built, "restated by sex", MID) == {"a": (720, 180), "b": (500, 500), "T": (1220, 680)}
    assert "restated" not in built.issues("restated by sex")


@pytest.mark.parametrize("study", ["control by sex", "published for the parent alone", "published by age too"])
def test_a_parents_published_characteristics_move_too(built, study):
    query = "select sex, published from marts.published_cell_comparison where area_id = ?"
    assert built.lookup(query, f"{study}:T") == pytest.approx({"male": 1235, "female": 665})


@pytest.mark.parametrize(
    ("study", "people"), [("left whole", (500, 500)), ("left whole by sex", (650, 350)), ("left whole, with an older series", (500, 500))]
)
def test_an_area_that_leaves_whole_takes_its_people_from_the_control(built, study, people):
    assert by_sex(built, study, MID) == {"b": people, "T": people}


def test_a_type_that_the_giver_has_as_one_total_moves_over_the_parents_cells(built):
    assert by_sex(built, "prison as a total", MID) == {"a": (400, 300), "b": (800, 600), "T": (1200, 900)}


@pytest.mark.parametrize("study", APPLICANTS)
def test_a_parents_indicator_moves_in_proportion_to_its_people(built, study):
    """Q has 2,800 of its 3,000 people left, and R has 1,200. Their applicants of 2010 were 2,600 and 1,000, and become 2,480 and 1,120."""
    grown = [2800, 1200] if "restated" in study else [2800 * 2480 / (2600 * 2800 / 3000), 1200 * 1120 / (1000 * 1.2)]
    cells = by_sex(built, study, july(2012))
    assert [sum(cells[area]) for area in "QR"] == [round(4000 * people / sum(grown)) for people in grown]


def test_a_move_of_people_is_no_change_in_the_indicators_of_counties(built):
    estimates = built.estimates("indicators of counties")
    assert [estimates[f"indicators of counties:{area}", july(2022)] for area in "QR"] == [1800, 1200]
    assert "earlier indicators move too" in built.issues("indicators of counties")["restated"]


@pytest.mark.parametrize("study", ["older people move", "ages in hundreds"])
def test_those_who_cross_take_the_ages_of_the_county(built, study):
    """A quarter of each county is over 65, a group that grows by a fifth. The composite has half the weight."""
    estimates = built.estimates(study)
    assert [estimates[f"{study}:{area}", july(2022)] for area in "QR"] == [1800 + 450 * 0.2 / 2, 1200 + 300 * 0.2 / 2]


@pytest.mark.parametrize(
    ("study", "kept"), [("merged parent", 2000 - 100), ("parent that shrank before", 1500 - 100), ("parent that shrank after", 1900 * 0.75)]
)
def test_a_parent_with_a_change_of_its_own_moves_once(built, study, kept):
    estimates = built.estimates(study)
    assert [estimates[f"{study}:{area}", july(2011)] for area in "QR"] == [kept, 3000 - kept]


@pytest.mark.parametrize("study", SPLITS)
def test_a_move_before_its_county_split_is_of_the_county_as_it_was(built, study):
    estimates, people = built.estimates(study), SPLITS[study][2]
    assert {county: estimates[f"{study}:{county}", july(2011)] for county in people} == people


def test_a_share_of_a_neighbours_control_is_no_control_of_a_county_that_was_there_before(built):
    study = "only the giver controlled"
    estimates = built.estimates(study)
    assert [estimates[f"{study}:{area}", july(2011)] for area in "QR"] == [1900 * 0.75, 1000 + 100 + 475]


def test_a_control_that_may_lack_what_its_county_received_is_warned_of(built):
    assert "only the receiver controlled:Q has no row for 2011-07-01" in built.issues("only the receiver controlled")["assumed_whole"]


def test_a_share_of_a_neighbours_indicator_is_no_indicator_of_a_county_that_was_there_before(refused):
    assert "only the giver indicated:R has no row" in refused.issues("only the giver indicated")["missing_indicator"]
