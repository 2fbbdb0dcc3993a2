"""Invented towns whose people never change, while the towns and their counties are redrawn. It knows where each lay on every day."""

import random
from collections import Counter

from harness import C2010, C2020, july
from small_studies import Places

REGIONS = ("East", "West")
YEARS = range(2012, 2020)
CONTROLLED = (2011, 2015)
STATEMENTS = ("to_area_status", "from_parent_id", "to_parent_id")


class History:
    """Each year a town may give another a share, and some or all of a county's towns may go to another code.

    `rows` has every true row of area_changes, and `stated` the cells of theirs that the input gives.
    """

    def __init__(self, seed):
        self.name, self.rng = f"history {seed}", random.Random(seed)
        self.people = {f"t{at}": 1000.0 * self.rng.randint(1, 9) for at in range(8)}
        self.parents = {town: f"C{at % 3}" for at, town in enumerate(self.people)} | {"C0": "East", "C1": "East", "C2": "West"}
        self.levels = [["county"], ["county", "region"], ["region"]][seed % 3]
        self.rows, self.retired, self.years = {}, {}, {2011: (dict(self.people), dict(self.parents))}
        for year in YEARS:
            self.redraw(year)
            self.years[year] = (dict(self.people), dict(self.parents))
        self.stated = {(key, column) for key in self.rows for column in STATEMENTS}
        self.lacking = None

    def withhold(self, share):
        """Leaves out that share of the statements, and one county's controls in a sixth of the histories."""
        self.name += f" without {share}"
        self.stated = {cell for cell in sorted(self.stated) if self.rng.random() >= share}
        self.lacking = self.rng.choice(["C0", "C1", "C2"]) if self.rng.random() < 1 / 6 else None
        return self

    def towns(self, county):
        return [town for town in self.people if self.parents[town] == county]

    def annexation(self, year):
        giver, taker = self.rng.sample(list(self.people), 2)
        if self.rng.random() < 0.2:
            taker = f"n{year}"
            self.parents[taker] = self.parents[giver]
        is_whole = (taker not in self.people or len(self.towns(self.parents[giver])) > 2) and self.rng.random() < 0.25
        return [(giver, taker, 1)] if is_whole else [(giver, giver, 0.8), (giver, taker, 0.2)]

    def regrouping(self, year, towns):
        """A county, and the later county of each of its towns."""
        county, other = (self.parents[town] for town in self.rng.sample(towns, 2))
        own = [town for town in towns if self.parents[town] == county]
        target = other if other != county and self.rng.random() < 0.5 else f"N{year}"
        leaving = self.rng.sample(own, self.rng.choice([len(own), (len(own) + 1) // 2]))
        heirs = dict.fromkeys(own, self.rng.choice([county, f"K{year}"])) | dict.fromkeys(leaving, target)
        for heir in heirs.values():
            self.parents.setdefault(heir, self.rng.choice(REGIONS) if self.rng.random() < 0.3 else self.parents[county])
        return county, heirs

    def redraw(self, year):
        kind, eve = self.rng.random(), dict(self.parents)
        moves = self.annexation(year) if kind < 0.65 else []
        unmoved = [(town, town, 1) for town in self.people if town not in [giver for giver, _, _ in moves]]
        county, heirs = self.regrouping(year, list(dict.fromkeys(to for _, to, _ in moves + unmoved))) if kind > 0.45 else (None, {})
        self.parents |= heirs
        people, flows = Counter(), Counter()
        for giver, taker, share in moves + unmoved:
            people[taker] += self.people[giver] * share
            if eve[giver] == county and self.parents[taker] in heirs.values():
                flows[self.parents[taker]] += self.people[giver] * share
        # People round the shares of counties, and the towns must put that right.
        shares = {heir: round(moved / flows.total(), 2) for heir, moved in flows.items()}
        shares |= {heir: 1 - sum(list(shares.values())[1:]) for heir in list(shares)[:1]}
        rows = moves + [(county, heir, share) for heir, share in shares.items()]
        self.people = dict(people)
        for giver, taker, share in rows + unmoved:
            statements = ("existing" if taker in eve else "new", eve[giver], self.parents[taker])
            self.rows[year, giver, taker] = {"share": share} | dict(zip(STATEMENTS, statements, strict=True))
        for town, _, _ in unmoved:
            if self.parents[town] not in heirs.values() or self.parents[town] == county:
                del self.rows[year, town, town]
        for giver in {giver for giver, _, _ in rows} - {taker for _, taker, _ in rows}:
            heirs_parents = {self.parents[taker] for other, taker, _ in rows if other == giver}
            # A retired area is listed only if it lay in another parent than any that took a share of it.
            self.retired[giver] = None if eve[giver] in heirs_parents else eve[giver]

    def answer(self, check, area, day):
        """Fills in the one cell that a question names."""
        if check == "unknown_receiver":
            key = next(key for key in self.rows if key[0] == day.year and key[2] == area != key[1])
            self.stated.add((key, "to_area_status"))
        else:
            key = next((key for key in self.rows if key[:2] == (day.year, area)), (day.year, area, area))
            self.rows.setdefault(key, {"share": 1, "from_parent_id": self.years[day.year - 1][1][area]})
            self.stated.add((key, "from_parent_id"))

    def add_to(self, inputs):
        counties = {self.parents[town] for town in self.people}
        listed = {"S": None} | dict.fromkeys(REGIONS, "S") | {area: self.parents[area] for area in [*sorted(counties), *self.people]}
        listed |= {area: parent for area, parent in sorted(self.retired.items()) if parent}
        # Each region keeps a county that never changes, so that none is left empty.
        steady = {f"{region} county": region for region in REGIONS}
        places = Places(inputs, self.name, "arizona_sdo", C2010, C2020, listed | steady)
        for key, row in self.rows.items():
            year, giver, taker = key
            cells = {column: row[column] for column in STATEMENTS if (key, column) in self.stated}
            if giver != taker or row["share"] < 1 or "from_parent_id" in cells or "to_parent_id" in cells:
                cells |= {"from_area_id": giver, "to_area_id": taker}
                cells = {column: places.id(text) if column.endswith("_id") else text for column, text in cells.items()}
                places.add("area_changes", None, None, effective_date=july(year), share=row["share"], **cells)
        for year in CONTROLLED:
            people, parents = self.years[year]
            totals = {"county": Counter(), "region": Counter(dict.fromkeys(REGIONS, 1000))}
            for town, figure in people.items():
                totals["county"][parents[town]] += round(figure)
                totals["region"][parents[parents[town]]] += round(figure)
            for area, figure in (item for level in self.levels for item in totals[level].items() if item[0] != self.lacking):
                places.add("control_totals", area, july(year), population=figure)
        counts = [("census_counts", C2010, 2011), ("census_counts", C2020, 2019), ("postcensal_estimates", C2020, 2019)]
        for table, day, year in counts + [("postcensal_estimates", july(year), year) for year in CONTROLLED]:
            for area, figure in (self.years[year][0] | dict.fromkeys(steady, 1000)).items():
                places.add(table, area, day, population=round(figure))
