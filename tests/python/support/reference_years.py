"""Arizona's yearly method in plain Python: one pass through a history, each year from the one before. It shares nothing with the SQL."""

from collections import Counter, defaultdict
from datetime import date
from functools import cache

import reference as ref
from dateutil.relativedelta import relativedelta
from histories import GQ, HH
from reference_controls import Controlled

UNITS, AGES = "housing_units", (0, 5, 18, 65)


class Years:
    """Fills in a study's estimates and controls. `figures[day]` are its results, and `causes[leaf, day]` some of its changes."""

    def __init__(self, study):
        self.study, self.history, self.start = study, study.history, study.start
        self.read, self.figures, self.causes, self.ages = cache(study.read), {}, defaultdict(Counter), {}
        self.specials = {
            leaf: row for row in self.rows("census_counts") if row.get("kind") == "special" for leaf in study.under(row["area_id"])
        }
        given = self.read("postcensal_estimates", HH)
        self.is_given = bool(given)
        self.first = previous = max(given, default=self.start)
        if self.is_given:
            last = {
                (leaf, name): self.read("postcensal_estimates", name)[previous][leaf]
                for leaf in study.leaves
                for name in (HH, "population")
            }
        else:
            last = {(leaf, HH): self.base(HH, leaf, previous) for leaf in study.leaves}
        for day in [self.start] * (not self.is_given) + [day for day in self.history.days if day > previous]:
            for county in sorted(set(map(self.history.county, study.leaves))):
                self.make(county, previous, day, last)
            rows = [row for row in self.rows("control_totals") if row["estimate_date"] == day]
            controls = {(row["area_id"], name): row[name] for row in rows for name in ("population", HH, GQ) if name in row}
            previous, last = day, Controlled(study, day, controls).figures
            self.figures[day] = last
            if day == self.start:  # whose controls are not carried forward
                last = Controlled(study, day, {}).figures

    def rows(self, table):
        return self.history.tables.get(table, [])

    def special(self, leaf, day):
        row = self.specials.get(leaf)
        return row if row and row["census_date"] <= day else None

    def base(self, measure, leaf, day):
        """The count with the corrections that a day has. A typed table has none that is undated, and a special census ends them."""
        special = self.special(leaf, day)
        until, has_undated = (special["census_date"], True) if special else (day, not (self.is_given and day == self.first))
        people = self.read("census_counts", measure)[self.start][leaf]
        for row in self.rows("census_adjustments"):
            if row["first_applied_date"] <= until if row["first_applied_date"] else has_undated:
                people += self.study.carry({row["area_id"]: row[measure]}, self.start)[leaf]
        return round(people, 6)

    def annexed(self, measure, leaf, after, until, rows=None):
        total = 0
        for row in self.rows("annexations") if rows is None else rows:
            if after < row["effective_date"] <= until:
                for side, sign in (("to_area_id", 1), ("from_area_id", -1)):
                    total += sign * self.study.carry({row[side]: row.get(measure, 0)}, row["effective_date"])[leaf]
        return total

    def completed(self, leaf, after, until):
        return sum(units[leaf] for day, units in self.read("housing_changes", "units", kind="completion").items() if after < day <= until)

    def home(self, report):
        """Of the pieces of its area, the one that next reports the prison, or else the largest."""

        def pieces(row):
            return self.study.carry({row["area_id"]: 1}, row["report_date"])

        own = pieces(report)
        later = [pieces(row) for row in self.rows("facility_counts") if row["report_date"] > report["report_date"]]
        named = [area for each in later for area in each if len(each) == 1 and area in own]
        return named[0] if named else min(own, key=lambda area: (-round(own[area], 9), area))

    def prison(self, leaf, day):
        """What the prison's moves have brought to an area by a day, and what its reports have."""
        latest = day + relativedelta(months=6)
        known = [row for row in self.rows("facility_counts") if row["report_date"] <= latest]
        if not known:
            return 0, 0
        near = [row for row in known if row["report_date"] >= day - relativedelta(months=6)]
        reading = min(near or known, key=lambda row: abs(row["report_date"] - day))
        reports = known[: known.index(reading) + 1]
        held = {row["area_id"] for row in self.rows("area_overrides") if day <= (row["until_date"] or date.max)}
        people, where, changed = 500, self.home(reports[0]), Counter()
        moved = Counter({where: people})
        moved.subtract(self.study.carry({reports[0]["area_id"]: people}, self.start))
        journey = [(self.home(row), row["population"]) for row in reports[1:]]
        for there, now in journey:
            moved[where] -= people
            moved[there] += people
            where, now = there, people if there in held else now
            changed[where] += now - people
            people = now
        return moved[leaf], changed[leaf]

    def quarters(self, leaf, day):
        """Their parts, by cause."""
        moved, changed = self.prison(leaf, day)
        parts = {"correction": self.base(GQ, leaf, day), "facility_move": moved, "facilities": changed}
        parts["annexation"] = self.annexed(GQ, leaf, self.start, day, self.history.beyond_facilities)
        special = self.special(leaf, day)
        if special and GQ in special:
            then = special["census_date"]

            def expected(place):
                annexed = self.annexed(GQ, place, self.start, then, self.history.beyond_facilities)
                return self.base(GQ, place, then) + sum(self.prison(place, then)) + annexed

            parts["special_census"] = self.found(leaf, special[GQ], expected)
        return parts

    def found(self, leaf, count, expected):
        """What a leaf gains when those that were counted with it are scaled to the count."""
        figures = {place: max(expected(place), 0) for place in self.study.under(self.specials[leaf]["area_id"])}
        return count * (figures[leaf] / sum(figures.values()) if len(figures) > 1 else 1) - expected(leaf)

    def counted_households(self, leaf):
        """Of the whole area that was counted."""
        special = self.specials[leaf]
        if HH in special:
            return special[HH]
        places = self.study.under(special["area_id"])
        return special["population"] - sum(sum(self.quarters(place, special["census_date"]).values()) for place in places)

    def persons_per_unit(self, leaf, day):
        special, people, units = self.special(leaf, day), self.base(HH, leaf, day), self.base(UNITS, leaf, day)
        if special and UNITS in special:
            people, units = self.counted_households(leaf), special[UNITS]
        if units and people / units <= 6:
            return people / units
        county = self.study.under(self.history.county(leaf))
        ordinary = [place for place in self.study.leaves if self.base(HH, place, day) <= 6 * self.base(UNITS, place, day)]
        has_housing = bool(units or sum(self.base(UNITS, place, day) for place in county))
        for places in (county, set(county) & set(ordinary), ordinary):
            people, units = (sum(self.base(measure, place, day) for place in places) for measure in (HH, UNITS))
            if units and people / units <= 6:
                return people / units
        return 6 if has_housing else 0

    def households(self, leaf, previous, day, last):
        """Their changes in the year, by cause."""
        ratio, special = self.persons_per_unit(leaf, day), self.special(leaf, day)
        changes = {
            "annexation": self.annexed(HH, leaf, previous, day),
            "correction": self.base(HH, leaf, day) - self.base(HH, leaf, previous),
        }
        if not special or special["census_date"] <= previous:
            return changes | {"housing": self.completed(leaf, previous, day) * ratio}
        then = special["census_date"]

        def until_then(place):
            return self.completed(place, previous, then) * self.persons_per_unit(place, previous)

        def expected(place):
            correction = self.base(HH, place, day) - self.base(HH, place, previous)
            return last[place, HH] + until_then(place) + self.annexed(HH, place, previous, then) + correction

        return changes | {
            "housing": until_then(leaf) + self.completed(leaf, then, day) * ratio,
            "special_census": self.found(leaf, self.counted_households(leaf), expected),
        }

    def make(self, county, previous, day, last):
        places, estimates = self.study.under(county), self.study.estimates[day]
        for leaf in places:
            changes, quarters = self.households(leaf, previous, day, last), self.quarters(leaf, day)
            estimates[leaf, HH], estimates[leaf, GQ] = last[leaf, HH] + sum(changes.values()), sum(quarters.values())
            self.causes[leaf, day].update(changes)
            self.causes[leaf, day].update(quarters)
            self.causes[leaf, day].subtract(self.quarters(leaf, previous))
        if self.history.weight < 1 and previous == day.replace(year=day.year - 1):
            by_housing, quarters = (sum(estimates[leaf, measure] for leaf in places) for measure in (HH, GQ))
            self.ages[county] = self.composite(county, previous, day, sum(last[leaf, "population"] for leaf in places))
            late = sum(self.causes[leaf, day][cause] for leaf in places for cause in ("correction", "special_census"))
            self.study.controls[day][county, HH] = (by_housing + sum(self.ages[county].values()) + late - quarters) / 2

    def growth_by_moves(self, county, day):
        """The people of its leaves now over those of its leaves on a day, by their figures of that day, or else by the census."""
        given = self.read("postcensal_estimates", "population", is_carried=False)
        since, figures = (
            (day, given[day]) if day in given else (self.start, self.read("census_counts", "population", is_carried=False)[self.start])
        )
        now, then = (
            sum(people for area, people in self.study.carry(figures, since, until=until).items() if county in self.history.above(area)[1:])
            for until in (date.max, day)
        )
        return now / then

    def given_ages(self, table, county, day):
        """Those who have since crossed a county's line take its ages, so its shares stay as they are."""
        own = {age: self.read(f"{table}_characteristics", "population", age=age)[day][county] for age in AGES}
        return own if any(own.values()) else None

    def composite(self, county, previous, day, total):
        def indicator(name, day):
            restated = 1 if county in self.study.leaves else self.growth_by_moves(county, day)
            return self.read("indicators", "value", indicator=name)[day][county] * restated

        def children(day):
            return sum(indicator("births", day.replace(year=day.year - back)) for back in range(5)) - indicator("deaths_to_births", day)

        ratios = {0: children(day) / children(previous)}
        for age, name in ((5, "school_enrollment"), (18, "driver_licenses"), (65, "medicare_enrollment")):
            ratios[age] = indicator(name, day) / indicator(name, previous)
        ages = self.given_ages("postcensal", county, previous) or self.ages.get(county) or self.given_ages("census", county, self.start)
        if not ages:
            counts = {age: self.read("census_characteristics", "population", age=age)[self.start] for age in AGES}
            ages = {age: sum(counts[age][leaf] for leaf in self.study.under(county)) for age in AGES}
        return {age: people * ratios[age] for age, people in ref.scaled(ages, total).items()}


class RatedYears(Years):
    """The housing unit method. Each year's households gain what its units hold now, less what last year's held then."""

    def counted(self, measure, area):
        return sum(self.base(measure, leaf, self.start) for leaf in self.study.under(area))

    def points(self, area, column):
        rows = [row for row in self.rows("housing_rates") if row["area_id"] == area and column in row]
        return {row["rate_date"]: 1 - row[column] if column == "vacancy_rate" else row[column] for row in rows}

    def at_census(self, area, column):
        above, below = ("occupied_units", UNITS) if column == "vacancy_rate" else (HH, "occupied_units")
        return (
            self.counted(above, area) / self.counted(below, area) if self.counted(below, area) else self.at_census(self.study.top, column)
        )

    def rate(self, leaf, column, first, day):
        for area in self.history.above(leaf):
            if points := self.points(area, column):
                points[self.start] = self.at_census(area, column)
                value = points[max(points)] if day >= max(points) else ref.read_at(points, day)
                return value if area == leaf else first * value / points[self.start]
        return first

    def holds(self, leaf, day):
        """A unit's occupancy and household size."""
        occupancy = self.at_census(leaf, "vacancy_rate")
        size = self.rate(leaf, "persons_per_household", self.persons_per_unit(leaf, day) / occupancy, day)
        return min(self.rate(leaf, "vacancy_rate", occupancy, day), 1), size

    def households(self, leaf, previous, day, last):
        changes = super().households(leaf, previous, day, last)
        if not self.history.is_rated:
            return changes
        (was_occupied, was_size), (occupied, size) = self.holds(leaf, previous), self.holds(leaf, day)
        units = self.base(UNITS, leaf, day) + self.completed(leaf, self.start, day) + self.annexed(UNITS, leaf, self.start, previous)
        return changes | {
            "housing": self.completed(leaf, previous, day) * was_occupied * was_size,
            "occupancy": units * (occupied - was_occupied) * was_size,
            "household_size": units * occupied * (size - was_size),
        }
