"""Each method in plain Python, from a history's input rows to its unbenched estimates. It shares nothing with the SQL."""

from collections import Counter, defaultdict
from datetime import date

import reference as ref
from harness import july
from histories import DATE_COLUMNS, GQ, HH
from reference_controls import Controlled
from reference_years import RatedYears, Years


def close(closure, q, f, p0, q0, p1, q1):
    straight = ref.line(p0, p1, f)
    if f in (0, 1) or closure == "straight_line":
        return straight
    if closure == "additive":
        value = q + ref.line(p0 - q0, p1 - q1, f)
        return value if value >= 0 else straight
    if closure == "linear_ratio":
        return straight if q1 == 0 or (q0 == 0 and p0) else q * ref.line(p0 / q0 if q0 else 1, p1 / q1, f)
    return straight if (p0 == 0) != (q0 == 0) else ref.das_gupta(q, f, p0, p1, round(q1, 9), q0)


class Study:
    """`estimates[day][leaf, measure]` are the method's figures, and `controls[day][area, measure]` its own controls."""

    def __init__(self, history, number):
        self.history, self.row = history, history.tables["studies"][number]
        self.id, self.top = self.row["study_id"], history.top
        self.start, self.end = history.spans[number]
        self.has_earlier, self.has_later = number > 0, number + 1 < len(history.spans)
        self.leaves, self.closure = history.live(self.end), self.row.get("closure", "das_gupta")
        self.estimates, self.controls, self.derived = defaultdict(dict), defaultdict(dict), set()
        getattr(self, "cells" if history.with_cells else history.method)()

    def under(self, area):
        return [leaf for leaf in self.leaves if area in self.history.above(leaf)]

    def carry(self, figures, day, until=date.max):
        """The figures of one day, put through each later change up to the study's end, or `until`."""
        figures = Counter(figures)
        for effective, source, shares in self.history.events:
            if day < effective <= min(self.end, until) and source in figures:
                moved = figures.pop(source)
                for target, share in shares.items():
                    figures[target] += moved * share
        return figures

    def read(self, table, measure, area="area_id", dated=None, is_carried=True, **where):
        """A column by date and closing area."""
        dated, days = dated or DATE_COLUMNS.get(table.split("_")[0], "estimate_date"), defaultdict(Counter)
        for row in self.history.tables.get(table, []):
            value = row.get(measure)
            if value is None and measure in ("population", HH) and table != "control_totals":
                value = row.get("population", row[HH] + row.get(GQ, 0) if HH in row else None)
                value = value if measure == "population" or table == "census_adjustments" else None
            if value is not None and all(row.get(name) == wanted for name, wanted in ({"kind": None} | where).items()):
                days[row[dated]][row[area]] += value
        return defaultdict(Counter, {day: self.carry(figures, day) if is_carried else figures for day, figures in days.items()})

    def census(self, measure, area, day, adjusted=True, table="census_counts", **where):
        tables = [table, "census_adjustments"][: 1 + adjusted]
        return round(sum(self.read(name, measure, **where)[day][leaf] for name in tables for leaf in self.under(area)), 6)

    def series(self, measure, area, table="postcensal_estimates", **where):
        """The rows of an area that are this study's, by the census that their series starts from."""
        as_given = self.read(table, measure, is_carried=False, **where)
        return {
            day: figures[area] + self.gained(area, day, as_given[day])
            for day, figures in self.read(table, measure, **where).items()
            if area in figures and (day > self.start or not self.has_earlier) and (day <= self.end or not self.has_later)
        }

    def gained(self, area, day, figures):
        """What a county has since gained of the people that the places had on a day."""
        if area not in self.history.counties_with_places:
            return 0
        now = self.carry(figures, day)
        return sum(now[leaf] for leaf in self.under(area)) - sum(figures[leaf] for leaf in figures if self.history.parents[leaf] == area)

    def closed(self, series, q0, p0, p1, after=None, share=None):
        """A series closed over the decade. `after` gives a figure of the year after it, from q, p1 and q1."""
        series = {self.start: q0} | series
        q1, share = ref.read_at(series, self.end), share or (lambda day: ref.share(day, self.start, self.end))
        inside = {day: q for day, q in (series | {self.end: q1}).items() if day <= self.end}
        result = {day: close(self.closure, q, share(day), p0, q0, p1, q1) for day, q in inside.items()}
        return result | {day: after(q, p1, q1) for day, q in series.items() if after and day > self.end}

    def anchors(self, measure, area, **where):
        return [self.census(measure, area, day, adjusted, **where) for day, adjusted in ((self.start, 0), (self.start, 1), (self.end, 1))]

    def give(self, area, measure, figures):
        for day, value in figures.items():
            (self.estimates if area in self.leaves else self.controls)[day][area, measure] = value

    def bench(self):
        for measure in (HH, GQ) if self.history.has_components else ("population",):
            for leaf in self.leaves:
                self.give(leaf, measure, {day: q for day, q in self.series(measure, leaf).items() if day <= self.end})

    @staticmethod
    def extension(measure):
        return lambda q, p1, q1: p1 if measure == GQ or not q1 else p1 * q / q1

    def census_bureau(self):
        for area in (*self.leaves, self.top):
            for measure in (HH, GQ) if self.series(GQ, area) else ("population",):
                if series := self.series(measure, area):
                    self.give(area, measure, self.closed(series, *self.anchors(measure, area), self.extension(measure)))

    def closed_cells(self, areas, after, **where):
        """The sum of some areas' cells, closed. Group quarters are read at the closing census cell by cell."""
        cells = {sex: Counter() for sex in ("female", "male") if where.get("sex", sex) == sex}
        for sex, series in cells.items():
            for area in areas:
                series.update(self.series("population", area, "postcensal_characteristics", **where | {"sex": sex}))
        series = {day: sum(cell[day] for cell in cells.values()) for day in next(iter(cells.values()))}
        if where.get("residence") == "prison":
            series[self.end] = sum(ref.read_at(cell, self.end) for cell in cells.values())
        anchors = [self.anchors("population", area, table="census_characteristics", **where) for area in areas]
        return self.closed(series, *map(sum, zip(*anchors, strict=True)), after)

    @staticmethod
    def added(q, p1, q1):
        return max(p1 + q - q1, 0) if p1 else 0

    def cells(self):
        self.derived = self.estimates.keys()  # every date
        top = [self.closed_cells(self.leaves, self.added, sex=sex, residence="household") for sex in ("female", "male")]
        self.give(self.top, HH, {day: top[0][day] + top[1][day] for day in top[0]})
        prisons = {leaf: self.closed_cells([leaf], self.extension(GQ), residence="prison") for leaf in self.leaves}
        for day, total in self.closed_cells(self.leaves, self.extension(GQ), residence="prison").items():
            self.controls[day][self.top, GQ] = total
            for leaf, value in ref.scaled({leaf: series[day] for leaf, series in prisons.items()}, total).items():
                self.estimates[day][leaf, GQ] = value
        for leaf in self.leaves:
            self.give(leaf, HH, self.closed_cells([leaf], self.extension(HH), residence="household"))

    def puerto_rico(self):
        top = {sex: self.closed_cells([self.top], self.added, sex=sex) for sex in ("female", "male")}
        given = self.read("control_totals", "population")
        for day in top["male"]:
            cells, totals = {sex: series[day] for sex, series in top.items()}, Counter()
            for sex, people in (ref.scaled(cells, given[day][self.top]) if given[day] else cells).items():
                ends = {leaf: self.anchors("population", leaf, table="census_characteristics", sex=sex)[1:] for leaf in self.leaves}
                f = min(ref.share(day, self.start, self.end), 1)
                totals.update(ref.scaled({leaf: ref.line(*counts, f) for leaf, counts in ends.items()}, people))
            self.estimates[day] = {(leaf, "population"): totals[leaf] for leaf in self.leaves}

    def specials(self, area):
        counts = self.read("census_counts", "population", kind="special")
        return {day: figures[area] for day, figures in counts.items() if area in figures and self.start < day < self.end}

    def arizona_sdo(self):
        for area in (*self.leaves, *self.history.counties_with_places, self.top):
            if series := self.series("population", area):
                q0, p0, p1 = self.anchors("population", area)
                days, series = {self.start, self.end, *series}, {self.start: q0} | series
                series[self.end] = ref.read_at(series, self.end)
                for special, count in self.specials(area).items():
                    at_special = ref.read_at(series, special)
                    for day in [day for day in series if day < special]:
                        f = ref.share(day, self.start, special)
                        series[day] = close("das_gupta", series[day], f, p0, q0, count, at_special) if series[day] or not f else 0
                closed = self.closed(series, series[self.start], p0, p1)
                at_ends = (self.start, self.end)
                self.give(area, "population", {day: closed[day] if series[day] or day in at_ends else 0 for day in days & closed.keys()})

    def completed(self, leaf, after, until):
        units = self.read("housing_changes", "units", kind="completion")
        return sum(figures[leaf] for day, figures in units.items() if after < day <= until)

    def maricopa_mag(self):
        days = [self.start, *map(july, range(self.start.year, self.end.year)), self.end]
        for leaf in self.leaves:
            (p0, p1), (h0, h1) = (self.anchors(measure, leaf)[1:] for measure in ("population", "housing_units"))
            built = {day: self.completed(leaf, self.start, day) for day in days}
            for day in days:
                f = ref.share(day, self.start, self.end)
                forward = backward = ref.line(p0, p1, f)
                if h0:
                    forward = close("das_gupta", (h0 + built[day]) * p0 / h0, f, p0, p0, p1, (h0 + built[self.end]) * p0 / h0)
                if h1 and h1 - built[self.end] > -1e-9:
                    r, r0 = (max(h1 - built[self.end] + so_far, 0) * p1 / h1 for so_far in (built[day], 0))
                    backward = close("das_gupta", r, 1 - f, p1, p1, p0, r0)
                self.estimates[day][leaf, "population"] = ref.line(forward, backward, f)

    def washington_ofm(self):
        self.closure = "linear_ratio"
        for leaf in self.leaves:
            homes, quarters = (
                self.closed(self.series(measure, leaf), *self.anchors(measure, leaf), share=lambda day: (day.year - self.start.year) / 10)
                for measure in ("occupied_units", GQ)
            )
            sizes = [self.census(HH, leaf, day) / homes[day] for day in (self.start, self.end) if homes[day]] or [0]
            people = {day: value * ref.line(sizes[0], sizes[-1], (day.year - self.start.year) / 10) for day, value in homes.items()}
            for special, count in self.specials(leaf).items():
                day = date(special.year, 4, 1)
                quarters[day] = int(quarters[day] + 0.5 + 1e-9)
                people[day] = count - quarters[day]
            self.give(leaf, HH, people)
            self.give(leaf, GQ, quarters)

    def prison(self):
        """Where the census counted its people, and its area and people at the end."""
        (first, last) = self.history.tables["facility_counts"]
        return self.carry({first["area_id"]: first["population"]}, self.start), last["area_id"], last["population"]

    def arizona_oeo(self):
        self.years = Years(self)

    def housing_unit(self):
        self.years = RatedYears(self)

    def components(self):
        given = self.read("postcensal_estimates", "population")
        previous = max(given, default=self.start)
        last = given[previous] if given else self.read("census_counts", "population")[self.start]
        for day in [self.start] * (not given) + [day for day in self.history.days if day > previous]:
            changes = Counter()
            for row in self.history.tables["indicators"]:
                if row["indicator_date"] == day:
                    changes.update(self.carry({row["area_id"]: row["value"] * (-1 if row["indicator"] == "deaths" else 1)}, day))
            for row in self.history.tables.get("census_adjustments", []):
                if previous < row["first_applied_date"] <= day:
                    changes.update(self.carry({row["area_id"]: row["population"]}, self.start))
            self.estimates[day] = {(leaf, "population"): last[leaf] + changes[leaf] for leaf in self.leaves}
            rows = [row for row in self.history.tables.get("control_totals", []) if row["estimate_date"] == day != self.start]
            figures = Controlled(self, day, {(row["area_id"], "population"): row["population"] for row in rows}).figures
            previous, last = day, {leaf: figures[leaf, "population"] for leaf in self.leaves}

    def alaska_dolwd(self):
        """Its "households" are the people outside group quarters, on whom alone a control falls."""
        counted, home, inmates = self.prison()
        applicants = self.read("indicators", "value", indicator="licenses")
        then = applicants[date(2020, 3, 31)]
        for day in (self.start, july(2020), self.end):
            for leaf in self.leaves:
                quarters = self.census(GQ, leaf, self.start)
                ratio = applicants[date(day.year, 3, 31)][leaf] / then[leaf] if then[leaf] else 1
                self.estimates[day][leaf, HH] = (self.census("population", leaf, self.start) - quarters) * ratio
                self.estimates[day][leaf, GQ] = quarters - counted[leaf] + (inmates if day == self.end else 500) * (leaf == home)
