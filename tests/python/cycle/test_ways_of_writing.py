"""One true history of homes and facilities, written in each way that offices keep it. Each gives the same figures, or a question."""

import random
import tempfile
from collections import Counter
from datetime import date, timedelta
from functools import cache, partial
from itertools import cycle, groupby
from pathlib import Path

import pytest
from cases import add_apart
from folders import read
from harness import C2020, july

YEARS, SEEDS = range(2020, 2024), range(2)
DAYS = [date(2019, 7, 1) + timedelta(number) for number in range(1645)]  # to the end of 2023
ONE_DAY = timedelta(1)


class Truth:
    """Each place builds at one rate through a calendar year. A jail changes in some years, and a hall closes."""

    def __init__(self, seed):
        rng = random.Random(seed)
        self.rates = {(place, year): rng.randrange(1, 4) for place in "ab" for year in YEARS}
        closing, jail = rng.choice(YEARS[1:]), 600
        self.people = {}
        for year in YEARS:
            jail += rng.choice([0, rng.randrange(-90, 90)]) * (year > 2020)
            self.people |= {("jail", year): jail, ("hall", year): 300 * (year < closing)}

    def built(self, place, days):
        return sum(self.rates[place, max(day.year, 2020)] for day in days)

    def by(self, period, days=DAYS):
        """Place, period and units."""
        return [(place, name, self.built(place, run)) for place in "ab" for name, run in groupby(days, period)]

    def until(self, place, day):
        return self.built(place, [each for each in DAYS if each < day]) - self.built(place, [each for each in DAYS if each < C2020])

    def population(self, place, year):
        quarters = 100 + (place == "a") * (self.people["jail", year] + self.people["hall", year])
        return 50_000 + 2 * self.until(place, july(year)) + quarters


def table(header, rows):
    return "\n".join([header, *(",".join(map(str, row)) for row in rows)])


def down(period, truth, header="Date", days=DAYS, kind="completion"):
    return {"housing_changes.csv": table(f"Place,{header},units,kind", ((*row, kind) for row in truth.by(period, days)))}


def across(period, truth, days=DAYS):
    rows = truth.by(period, days)
    lines = ((place, "completion", *(units for area, _, units in rows if area == place)) for place in "ab")
    return {"housing_changes.csv": table(",".join(["Place,kind", *dict.fromkeys(str(name) for _, name, _ in rows)]), lines)}


def fiscal(day):
    return day.year + (day.month > 6)


def quarter(day):
    return (day.month + 2) // 3


def described(keys, way):
    return lambda truth: way(truth) | {"layouts.yml": f"{{file: housing_changes.csv, table: housing_changes, {keys}}}"}


def listed(truth, numbered):
    """Each month's homes are two rows of its 15th, which only a number or the time tells apart."""
    rows = [
        (place, f"{month}-15{'' if numbered else time}", units / 2, "completion", *[f"P{at}-{time[1]}"] * numbered)
        for at, (place, month, units) in enumerate(truth.by(lambda day: f"{day:%Y-%m}"))
        for time in (" 9:30 AM", "T14:05:00")
    ]
    return {"housing_changes.csv": table("Place,Date,units,kind" + ",Permit No" * numbered, rows)}


def stock(days, truth):
    rows = ((place, day, 26_000 + truth.until(place, day)) for place in "ab" for day in days)
    return {"postcensal_estimates.csv": table("area_id,estimate_date,housing_units", rows)}


def earlier(day):
    return f"{day.year - (day.month < 7)}-{(day.month + 5) % 12 + 1:02}"


def with_rows(way, more):
    return lambda truth: {name: "\n".join([text, *more(truth)]) for name, text in way(truth).items()}


WHOLE_YEARS, FISCAL_YEARS = DAYS[184:], DAYS[:-184]
BY_QUARTER = partial(down, lambda day: f"Q{quarter(day)} {day.year}")
HOUSING = {
    "months": partial(down, lambda day: f"{day:%Y-%m}"),
    "named months": partial(down, lambda day: f"{day:%b %Y}", header="Month"),
    "quarters": BY_QUARTER,
    "years": partial(down, lambda day: day.year, header="Year", days=WHOLE_YEARS),
    "year and month": partial(down, lambda day: f"{day.year},{day.month}", header="Year,Month"),
    "month name and year": partial(down, lambda day: f"{day:%B},{day.year}", header="Month,Year"),
    "year and quarter": partial(down, lambda day: f"{day.year},{quarter(day)}", header="Year,Qtr"),
    "first and last days": partial(
        down, lambda day: f"{fiscal(day) - 1}-07-01,{fiscal(day)}-06-30", header="period_start,change_date", days=FISCAL_YEARS
    ),
    "fiscal years": described("year_date: 07-01", partial(down, lambda day: f"FY{fiscal(day)}", days=FISCAL_YEARS)),
    "split years": described("year_date: 06-30", partial(across, lambda day: f"{fiscal(day) - 1}/{fiscal(day) % 100}", days=FISCAL_YEARS)),
    "years that end in June": described("year_date: 06-30, period_anchor: end", partial(across, fiscal, days=FISCAL_YEARS)),
    "years across": partial(across, lambda day: day.year, days=WHOLE_YEARS),
    "months across": partial(across, lambda day: f"Units {day:%B %Y}"),
    "numbered list": partial(listed, numbered=True),
    "timed list": partial(listed, numbered=False),
    "permits": partial(down, earlier, kind="permit"),
    "permits beside completions": with_rows(BY_QUARTER, lambda _: [f"a,{year},77,permit" for year in range(2019, 2024)]),
    "stock of Julys": partial(stock, [C2020, *map(july, YEARS)]),
    "stock of Januaries": partial(stock, [date(year, 1, 1) for year in range(2020, 2025)]),
}
DOUBTFUL = {
    "months as their first days": partial(down, lambda day: day.replace(day=1)),
    "years as their last days": partial(down, lambda day: date(day.year, 12, 31), days=WHOLE_YEARS),
    "a year beside its quarters": with_rows(BY_QUARTER, lambda truth: [f"a,2021,{365 * truth.rates['a', 2021]},completion"]),
    "a day inside a quarter": with_rows(BY_QUARTER, lambda _: ["a,2021-05-05,3,completion"]),
    "a quarter left out": partial(BY_QUARTER, days=[day for day in DAYS if (day.year, quarter(day)) != (2022, 1)]),
    "the last half year left out": partial(down, lambda day: day.year, header="Year", days=WHOLE_YEARS[:-365]),
    "permits beside a list": with_rows(partial(listed, numbered=False), lambda _: ["a,2021,77,permit"]),
}


def reports(truth, day=july, name=lambda facility, _: facility, header="Date", is_kept=lambda *_: True, total=None):
    rows = [(name(facility, year), "a", day(year), people) for (facility, year), people in truth.people.items() if is_kept(facility, year)]
    if total is not None:
        rows += [("Total", total, day(year), truth.people["jail", year] + truth.people["hall", year]) for year in YEARS]
    return table(f"facility_id,area_id,{header},population", rows)


FACILITIES = [
    reports,
    partial(reports, day=lambda year: july(year) - ONE_DAY),
    partial(reports, day=lambda year: date(year, 9, 15)),
    partial(reports, day=lambda year: f"{year},05", header="year,month"),
    partial(reports, name=lambda facility, year: facility.upper() if year % 2 else facility),
    lambda truth: reports(truth, is_kept=lambda name, year: truth.people[name, year] != truth.people.get((name, year - 1))),
    *(partial(reports, total=area) for area in ("a", "T", "")),
]


@cache
def truth_of(seed):
    return Truth(seed)


def add_built(inputs):
    facilities = cycle(FACILITIES)
    for seed in SEEDS:
        for name, way in (HOUSING | DOUBTFUL).items():
            files = way(truth_of(seed)) | {
                "facility_counts.csv": next(facilities)(truth_of(seed)),
                "areas.csv": "area_id,parent_id\nT,\na,T\nb,T",
                "census_counts.csv": "area_id,census_date,household_population,group_quarters_population,housing_units\n"
                "a,2020-04-01,50000,1000,25000\nb,2020-04-01,50000,100,25000",
                "studies.csv": "study_id,method,area_id,start_date,end_date,housing_weight,built_share,housing_source\n"
                f"s,arizona_oeo,T,2020-04-01,2023-07-01,1,1,{'stock' * ('stock' in name)}",
            }
            with tempfile.TemporaryDirectory() as folder:
                found = read(Path(folder), files)
                assert found.said == [], name
                add_apart(inputs, f"{name} {seed}", found)


@pytest.mark.parametrize("way", HOUSING)
def test_a_sound_way_gives_the_true_figures_and_asks_nothing(built, way):
    for seed in SEEDS:
        study = f"{way} {seed}"
        true = {(f"{study}/{place}", july(year)): truth_of(seed).population(place, year) for place in "ab" for year in YEARS}
        assert ({key: built.estimates(study)[key] for key in true}, built.questions(study)) == (true, {})


def test_a_doubtful_way_is_asked_about(built):
    asked = Counter(cause for way in DOUBTFUL for seed in SEEDS for cause in built.questions(f"{way} {seed}"))
    assert [way for way in DOUBTFUL for seed in SEEDS if not built.questions(f"{way} {seed}")] == []
    assert asked.keys() == {"period_as_day", "overlapping_periods", "skipped_year", "permits_replaced"}
