"""Seeded histories of invented states: their areas, boundary changes, counts, series and indicators, as input rows."""

import random
from collections import defaultdict
from datetime import date, timedelta
from itertools import product

from harness import C2000, C2010, C2020, july

HH, GQ = "household_population", "group_quarters_population"
DATE_COLUMNS = {"census": "census_date", "housing": "change_date", "facility": "report_date", "indicators": "indicator_date"}
YEARLY = ("arizona_oeo", "housing_unit", "components")
POSTCENSAL = (*YEARLY, "alaska_dolwd")


class History:
    """One state and its studies. No row has a study_id, and `areas` lists the state as it is after its last change."""

    SIZES = (0, 2, 3000, 20000, 20000)

    def __init__(self, name, method, seed, with_cells=False):
        self.name, self.method, self.with_cells, self.rng = name, method, with_cells, random.Random(seed)
        self.tables, self.events, self.count = defaultdict(list), [], 0
        rng, self.top = self.rng, f"{name}-S"
        self.spans = self._draw_spans()
        self.censuses = sorted({day for span in self.spans for day in span[: 1 if method in POSTCENSAL else 2]})
        self.has_components = method in ("census_bureau", "bench") and rng.random() < 0.6
        self._draw_areas()
        self._draw_changes()
        settings = getattr(self, "_cells" if with_cells else f"_{method}")() or {}
        for number, (start, end) in enumerate(self.spans):
            self.add("studies", self.top, study_id=f"{name}/{number}", method=method, start_date=start, end_date=end, **settings)
        self.tables["areas"] = self.areas(date.max)

    def _draw_spans(self):
        if self.method in POSTCENSAL:
            return [(C2020, july(2023))]
        return [(C2000, C2010), (C2010, C2020)][: 1 if self.method == "bench" else self.rng.choice([1, 2])]

    def above(self, area):
        """The area, and those above it."""
        return [area, *self.above(self.parents[area])] if area else []

    def areas(self, day):
        """The rows of `areas` as they stand on a day."""
        listed = dict.fromkeys(area for leaf in self.live(day) for area in reversed(self.above(leaf)))
        levels = {area: ("state", "county", "place", "tract")[len(self.above(area)) - 1] for area in listed}
        return [
            {"area_id": area, "parent_id": self.parents[area], "level": levels[area], "area_name": f"Invented {area}"} for area in listed
        ]

    def add(self, table, area=None, day=None, /, **row):
        keys = {"area_id": area, DATE_COLUMNS.get(table.split("_")[0], "estimate_date"): day}
        self.tables[table].append({name: value for name, value in keys.items() if value is not None} | row)

    def _new_code(self, parent, size):
        self.count += 1
        code = f"{self.name}-{self.rng.choice('abcdefgh')}{self.count}"
        self.parents[code], self.sizes[code] = parent, size
        return code

    def _draw_areas(self):
        rng, self.parents, self.sizes, self.counties_with_places, self.first_leaves = self.rng, {self.top: None}, {}, [], []
        for county in range(rng.randint(1, 3)):
            places = rng.choice([0, 2, 3]) if county else rng.choice([2, 3])
            parent = self._new_code(self.top, None) if places else self.top
            self.counties_with_places += [parent] * bool(places)
            for place in range(places or 1):
                self.first_leaves.append(self._new_code(parent, rng.choice(self.SIZES) if place else 40000))

    def _draw_changes(self):
        """Only large areas are split, and at most twice, so that their counts of whole hundreds split exactly."""
        rng, (first, last) = self.rng, (self.spans[0][0], self.spans[-1][1])
        splits_left = {leaf: 2 * (self.sizes[leaf] > 100) for leaf in self.first_leaves}
        for offset in sorted(rng.sample(range(1, (last - first).days + 1), rng.choice([0, 1, 2, 3, 4]))):
            day = first + timedelta(offset)
            source = rng.choice(self.live(day))
            parent, size = self.parents[source], self.sizes[source]
            places = self._neighbours(source, day)
            siblings = [leaf for leaf in places if self.parents[leaf] == parent]
            kind = rng.choice(["rename", "dissolve", "dissolve", "split", "move", "found"]) if parent != self.top else "rename"
            if kind == "dissolve" and siblings:
                shares = {rng.choice(siblings): 1}
            elif kind == "split" and splits_left[source]:
                shares = {self._new_code(parent, size // 2): 0.5 for _ in "ab"}
            elif kind == "move" and splits_left[source] and places:
                shares = {source: 0.9, rng.choice(places): 0.1}
            elif kind == "found" and splits_left[source]:
                shares = {source: 0.8, self._new_code(parent, size // 5): 0.2}
            else:
                shares = {self._new_code(parent, size): 1}
            left = splits_left[source] - (len(shares) > 1)
            self.events.append((day, source, shares))
            for target, share in shares.items():
                splits_left[target] = min(splits_left.get(target, 2), left)
                self.add("area_changes", effective_date=day, from_area_id=source, to_area_id=target, share=share)

    def _neighbours(self, source, day):
        """The areas to which a part of this one may move."""
        return [leaf for leaf in self.live(day) if leaf != source and self.parents[leaf] != self.top and self.sizes[leaf] > 100]

    def live(self, day):
        leaves = list(self.first_leaves)
        for effective, source, shares in self.events:
            if effective <= day:
                leaves = [leaf for leaf in leaves if leaf != source]
                leaves += [target for target in shares if target not in leaves]
        return leaves

    @property
    def untouched(self):
        changed = {area for _, source, shares in self.events for area in (source, *shares)}
        return [leaf for leaf in self.first_leaves if leaf not in changed]

    def counted(self, area, share=1.0):
        """A count: whole hundreds for a large area."""
        people = self.sizes[area] * share * self.rng.uniform(0.7, 1.4)
        return int(round(people, -2)) if self.sizes[area] > 100 else round(people)

    def estimated(self, area, share=1.0):
        return round(self.sizes[area] * share * self.rng.uniform(0.8, 1.25))

    def people(self, area, draw):
        if self.has_components:
            return {HH: draw(area), GQ: draw(area, self.rng.choice([0, 0.05, 0.05]))}
        return {"population": draw(area)}

    def series_dates(self, in_april=False):
        """The figure at a census is the earlier decade's. The July after it is the later's, if there is one."""
        days = set()
        for start, end in self.spans:
            days |= {date(start.year + year, 4 if in_april else 7, 1) for year in (int(in_april), 5, 8, 9)}
            days |= {end} if in_april or self.rng.random() < 0.5 else set()
            days |= {july(end.year)} if not in_april and self.rng.random() < 0.6 else set()
        return sorted(days)

    def _adjust(self, **changes):
        day = self.rng.choice(self.censuses)
        area = self.rng.choice([leaf for leaf in self.live(day) if self.sizes[leaf] > 100])
        if self.rng.random() < 0.5:
            self.add("census_adjustments", area, day, reason="correction", **changes)

    def _series(self, parents=()):
        for day in self.censuses if self.method != "bench" else []:
            for area in self.live(day):
                self.add("census_counts", area, day, **self.people(area, self.counted))
        shows_components = self.rng.random() < 0.6
        for day in self.series_dates():
            figures = {area: self.people(area, self.estimated) for area in self.live(day)}
            for parent in parents:
                inside = [row for area, row in figures.items() if area not in parents and parent in (self.top, self.parents[area])]
                sums = {measure: round(sum(row[measure] for row in inside) * self.rng.uniform(0.97, 1.03)) for measure in inside[0]}
                figures[parent] = sums if shows_components else {"population": sum(sums.values())}
            for area, row in figures.items():
                self.add("postcensal_estimates", area, day, **row)

    def _bench(self):
        self._series()

    def _census_bureau(self):
        self._series([self.top] * (self.rng.random() < 0.4))
        self._adjust(population=200)
        return {"closure": self.rng.choice(["das_gupta", "das_gupta", "linear_ratio", "additive", "straight_line"])}

    def _arizona_sdo(self):
        self._series([area for area in (self.top, *self.counties_with_places) if self.rng.random() < 0.4])
        self._adjust(population=-100)
        for area in self.untouched[:1]:
            self.add("census_counts", area, date(2005, 9, 1), kind="special", population=self.counted(area))

    def _cells(self):
        prisons = {area: self.rng.choice([None, "male", "female"]) for area in self.parents}
        for table, days, draw in (("census", self.censuses, self.counted), ("postcensal", self.series_dates(), self.estimated)):
            for day in days:
                for area in self.live(day):
                    for sex in ("female", "male"):
                        self.add(f"{table}_characteristics", area, day, sex=sex, residence="household", population=draw(area, 0.5))
                        people = draw(area, 0.05 * (prisons[area] == sex))
                        self.add(f"{table}_characteristics", area, day, sex=sex, residence="prison", population=people)

    def _puerto_rico(self):
        for sex in ("female", "male"):
            for day in self.censuses:
                for area in self.live(day):
                    self.add("census_characteristics", area, day, sex=sex, population=self.counted(area, 0.5))
        for day in self.series_dates():
            for sex in ("female", "male"):
                people = sum(self.estimated(area, 0.5) for area in self.first_leaves)
                self.add("postcensal_characteristics", self.top, day, sex=sex, population=people)

    def _completions(self, days):
        for day in days:
            for area in self.live(day):
                self.add("housing_changes", area, day, kind="completion", units=self.estimated(area, self.rng.choice([0, 0.01, 0.1])))

    def _maricopa_mag(self):
        for day in self.censuses:
            for area in self.live(day):
                self.add("census_counts", area, day, population=self.counted(area), housing_units=self.counted(area, 0.4))
        self._completions(self.series_dates())
        self._adjust(population=300, housing_units=100)

    def _washington_ofm(self):
        for day in self.censuses:
            for area in self.live(day):
                homes = self.counted(area, 0.4)
                row = {HH: self.counted(area) * bool(homes), GQ: self.counted(area, 0.05), "occupied_units": homes}
                self.add("census_counts", area, day, **row)
        for day in self.series_dates(in_april=True):
            for area in self.live(day):
                self.add("postcensal_estimates", area, day, occupied_units=self.estimated(area, 0.4), **{GQ: self.estimated(area, 0.05)})
        for area in self.untouched[:1]:
            self.add("census_counts", area, date(2005, self.rng.choice([4, 9]), 1), kind="special", population=self.counted(area) + 1)
        self._adjust(occupied_units=100, household_population=200)

    def _prison(self):
        """It holds 500 people at the census, and follows its area through every change."""
        home = self.first_leaves[0]
        self.add("facility_counts", home, C2020, facility_id="prison", population=500)
        for _, source, shares in self.events:
            home = self.rng.choice(list(shares)) if source == home else home
        self.add("facility_counts", home, self.spans[0][1], facility_id="prison", population=self.rng.randrange(900))

    def _alaska_dolwd(self):
        for area in self.first_leaves:
            quarters = self.counted(area, 0.05)
            self.add("census_counts", area, C2020, population=self.counted(area) + quarters, **{GQ: quarters})
        self._prison()
        self._adjust(population=100)
        for day in (date(2020, 3, 31), date(2023, 3, 31)):
            for area in self.live(day):
                self.add("indicators", area, day, indicator="licenses", value=self.estimated(area, 0.8))
        return {"indicator": "licenses"}

    def _components(self):
        """From the census or from an estimate. A third have ages at two censuses."""
        rng, self.days = self.rng, [july(year) for year in range(2020, 2024)]
        kinds = rng.choice([["net_migration"], ["domestic_migration", "international_migration"]])
        for area in self.first_leaves:
            self.add("census_counts", area, C2020, population=self.counted(area))
        for day in self.days:
            for area in self.live(day):
                flows = {name: self.estimated(area, 0.003 if day.year == 2020 else 0.012) for name in ("births", "deaths")}
                for name, value in (flows | {name: self.estimated(area, rng.uniform(-0.02, 0.02)) for name in kinds}).items():
                    self.add("indicators", area, day, indicator=name, value=value)
        applied = rng.choice([july(2021), date(2022, 2, 3)])
        self._adjust(population=200, first_applied_date=applied)
        previous = rng.choice([None, None, july(2021), july(2022)])
        for area in self.live(previous) if previous else ():
            self.add("postcensal_estimates", area, previous, population=self.estimated(area))
        if rng.random() < 0.35:
            for area, day, sex, age in product(self.first_leaves, (C2010, C2020), ("female", "male"), range(0, 65, 5)):
                people = self.estimated(area, 0.04 * (rng.random() < 0.95))
                self.add("census_characteristics", area, day, sex=sex, age=age, population=people)
            return {"ages": "cohorts"}
