"""Histories for the methods of housing, with the events of an office's cycle."""

from collections import defaultdict
from datetime import date, timedelta

from harness import C2010, C2020
from histories import GQ, HH, History

INDICATORS = ("births", "deaths_to_births", "school_enrollment", "driver_licenses", "medicare_enrollment")
AGES = (0, 5, 18, 65)


class HousingHistory(History):
    """A few years since 2020, for July, April or January. `days` are the estimate days, and `start` is the census."""

    def __init__(self, name, seed, method="arizona_oeo"):
        super().__init__(name, method, seed)

    def _draw_spans(self):
        self.start, self.month = C2020, self.rng.choice([7, 7, 7, 4, 1])
        end = date(2020 if self.month == 7 and self.rng.random() < 0.2 else 2023, self.month, 1)
        return [(self.start, end)]

    def _draw_areas(self):
        """Some places are divided into tracts."""
        super()._draw_areas()
        for place in [leaf for leaf in self.first_leaves[1:] if self.parents[leaf] != self.top and self.rng.random() < 0.25]:
            self.first_leaves.remove(place)
            self.first_leaves += [self._new_code(place, self.rng.choice([3000, 20000])) for _ in "ab"]

    def county(self, area):
        return self.above(area)[-2]

    def large(self, leaves):
        return [leaf for leaf in leaves if self.sizes[leaf] > 2000]

    def some_day(self):
        start, end = self.spans[0]
        return start + timedelta(self.rng.randrange(1, (end - start).days + 1))

    def _arizona_oeo(self):
        start, end = self.spans[0]
        yearly = [date(year, self.month, 1) for year in range(start.year, end.year + 1)]
        self.days = [day for day in yearly if start < day < end] + [end]
        self.weight = self._draw_weight()
        for draw in (self._count, self._build, self._correct, self._annex, self._follow_a_prison, self._recount, self._begin):
            draw()
        if self.weight < 1:
            self._composite()
        return {"housing_weight": self.weight, "scholarship_share": 0} | ({"estimate_day": "January 1"} if self.month == 1 else {})

    def _draw_weight(self):
        return self.rng.choice([0.5, 0.5, 1])

    def _count(self):
        """A dormitory has far more people than its units could hold."""
        for area in self.first_leaves:
            is_dormitory = self.sizes[area] == 3000 and self.rng.random() < 0.5
            units = 100 if is_dormitory else self.counted(area, 0.4)
            self.add("census_counts", area, self.start, housing_units=units, **{HH: self.counted(area), GQ: self.counted(area, 0.05)})

    def _build(self):
        self._completions(sorted({self.start + timedelta(30), self.days[0], *(self.some_day() for _ in range(3))}))

    def _correct(self):
        for number, area in enumerate(self.rng.choices(self.large(self.first_leaves), k=self.rng.randrange(3))):
            applied = self.rng.choice([None, self.rng.choice(self.days), self.some_day(), self.days[-1] + timedelta(366)])
            changes = {HH: 200, GQ: self.rng.choice([0, 100]), "housing_units": 100}
            self.add("census_adjustments", area, self.start, reason=f"review {number}", first_applied_date=applied, **changes)

    def _annex(self):
        for day in (self.some_day(), *[self.some_day()] * 2):
            if len(large := self.large(self.live(day))) > 1:
                source, target = self.rng.sample(large, 2)
                moved = {"housing_units": len(self.tables["annexations"]) + 5, HH: self.rng.randrange(40)}
                self.add("annexations", effective_date=day, from_area_id=source, to_area_id=target, **moved)

    def _homes(self, day):
        return self.large(self.live(day))

    def _follow_a_prison(self):
        """It holds 500 at the census, misses some years and moves in others. An annexation that takes it takes 20 more."""
        rng, people, home = self.rng, 500, next(iter(self._homes(self.start)), None)
        self.beyond_facilities, last_day = [], self.start
        if home != self.first_leaves[0]:
            return
        self.add("facility_counts", home, self.start, facility_id="prison", population=people)
        for day in [day for day in self.days if day.year > self.start.year and day != C2020 and rng.random() < 0.8]:
            for effective, source, shares in self.events:
                home = rng.choice(list(shares)) if source == home and last_day < effective <= day else home
            there, now = rng.choice(self._homes(day) or [home]) if rng.random() < 0.5 else home, rng.randrange(1, 900)
            if there != home and {there, home} <= set(self.untouched):
                moved = {"effective_date": day - timedelta(30), "from_area_id": home, "to_area_id": there}
                self.add("annexations", **moved, **{GQ: max(500, people, now) + 20})
                self.beyond_facilities.append(moved | {GQ: 20})
            home, people, last_day = there, now, day
            self.add("facility_counts", home, day, facility_id="prison", population=people)
        if (held := rng.choice(self.tables["facility_counts"])["area_id"]) in self.untouched and rng.random() < 0.6:
            until = rng.choice([None, self.some_day()])
            self.add("area_overrides", held, setting="hold_group_quarters", reason="under review", until_date=until)

    def _recounted(self):
        """The areas that have a special census, with their leaves: some places, or a whole town or county that no change touches."""
        held = [row["area_id"] for row in self.tables["area_overrides"]]
        free = [leaf for leaf in self.untouched if leaf not in held]
        beneath = defaultdict(list)
        for leaf in dict.fromkeys(self.first_leaves + self.live(date.max)):
            for area in self.above(leaf)[1:-1]:
                beneath[area].append(leaf)
        whole = [(area, leaves) for area, leaves in beneath.items() if set(leaves) <= set(free) and self.large(leaves)]
        if whole and self.rng.random() < 0.5:
            return [self.rng.choice(whole)]
        return [(leaf, [leaf]) for leaf in self.large(free)[: self.rng.randrange(3)]]

    def _recount(self):
        """A special census gives the total alone, or the components, with or without housing."""
        for area, leaves in self._recounted():
            rows = [row for row in self.tables["census_counts"] if row["area_id"] in leaves]
            count = {name: sum(row[name] for row in rows) for name in (HH, GQ, "housing_units")}
            households, quarters = count[HH] + self.rng.randrange(-300, 900), count[GQ] + 1000
            row = self.rng.choice([{"population": households + quarters}, {HH: households, GQ: quarters}])
            row |= self.rng.choice([{}, {"housing_units": count["housing_units"] + 50}])
            day = self.rng.choice([self.some_day(), self.rng.choice(self.days)])
            if day != C2020:
                self.add("census_counts", area, day, kind="special", **row)

    def _begin(self):
        """Half start from last year's estimates, and the others from an earlier year's or from the census."""
        earlier = self.days[-2::-1]
        previous = self.rng.choice(earlier[:1] * 3 + earlier[1:2] + [None, None])
        for area in self.live(previous) if previous else ():
            self.add("postcensal_estimates", area, previous, **{HH: self.estimated(area), GQ: self.estimated(area, 0.05)})

    def _gives_ages(self, day):
        return day > self.start and self.rng.random() < 0.4

    def _composite(self):
        rng = self.rng
        for day in [date(year, self.month, 1) for year in range(self.start.year - 4, self.days[-1].year + 1)]:
            for county in sorted({self.county(leaf) for leaf in self.live(day)}):
                for name in INDICATORS:
                    self.add("indicators", county, day, indicator=name, value=rng.randint(980, 1040) // (100 if "deaths" in name else 1))
                for age in AGES if self._gives_ages(day) else ():
                    self.add("postcensal_characteristics", county, day, age=age, population=rng.randint(10, 50))
        for area in rng.choice([self.first_leaves, sorted(set(map(self.county, self.first_leaves)))]):
            for age in AGES:
                self.add("census_characteristics", area, self.start, age=age, population=rng.randint(10, 50) * (self.sizes[area] != 0))


class RatedHistory(HousingHistory):
    """Most have rates, for some places and some parents. The others have special censuses and corrections instead."""

    def __init__(self, name, seed):
        super().__init__(name, seed, "housing_unit")

    def _housing_unit(self):
        self.is_rated = self.rng.random() < 0.75
        settings = self._arizona_oeo()
        for row in self.tables["census_counts"] if self.is_rated else ():
            units = row["housing_units"]
            row["occupied_units"] = int(round(units * 0.9, -2)) if units > 100 else units
        housed = [row["area_id"] for row in self.tables["census_counts"] if row.get("housing_units", 0) > 100]
        rated = [area for area in (self.top, *self.counties_with_places, *sorted({*housed} & {*self.untouched})) if self.rng.random() < 0.5]
        for area in rated * self.is_rated:
            days = {self.rng.choice([self.some_day(), *self.days, date(2024, 7, 1)]) for _ in range(3)}
            for day in sorted(days):
                rates = {"vacancy_rate": self.rng.randint(6, 12) / 100, "persons_per_household": self.rng.randint(240, 300) / 100}
                self.add("housing_rates", area, rate_date=day, **dict(self.rng.sample(sorted(rates.items()), self.rng.choice([1, 2, 2]))))
        return {name: value for name, value in settings.items() if name == "estimate_day"}

    def _draw_weight(self):
        return 1

    def _correct(self):
        if not self.is_rated:
            super()._correct()

    def _recount(self):
        if not self.is_rated:
            super()._recount()


class Decade(HousingHistory):
    """A whole decade to 2020, of which an office makes the years up to `cut` first.

    A later boundary change restates earlier years in one pass, but not in a chain of builds. They agree only if it changes no
    ratio, so areas have the same persons per unit, and a part crosses a county line only where there is no composite.
    """

    SIZES = (3000, 20000, 20000)

    def _draw_spans(self):
        self.start, self.month = C2010, self.rng.choice([7, 7, 1])
        self.cut, self.crosses_counties = date(self.rng.randint(2011, 2018), self.month, 1), self.rng.random() < 0.4
        return [(C2010, C2020)]

    def _neighbours(self, source, day):
        return [leaf for leaf in super()._neighbours(source, day) if self.crosses_counties or self.county(leaf) == self.county(source)]

    def _draw_weight(self):
        return 1 if self.crosses_counties else self.rng.choice([0.5, 0.5, 1])

    def _count(self):
        for area in self.first_leaves:
            units = self.counted(area, 0.5)
            is_dormitory = not self.crosses_counties and area in self.untouched and self.sizes[area] == 3000 and self.rng.random() < 0.5
            row = {HH: 2 * units, GQ: self.counted(area, 0.05) + 300, "housing_units": 100 if is_dormitory else units}
            self.add("census_counts", area, self.start, **row)

    def _homes(self, day):
        return self.untouched

    def _begin(self):
        pass

    def _gives_ages(self, day):
        return day == self.cut or (day < C2020 and super()._gives_ages(day))
