"""Invented towns whose people never change, while the towns and their counties are redrawn. It knows where each lay on every day."""

import random
from collections import Counter

from harness import C2010, C2020, july
from small_studies import Places

REGIONS = ("East", "West")
YEARS = range(2012, 2020)


class History:
    """Each year a town may give another a share, and some or all of a county's towns may go to another code."""

    def __init__(self, seed):
        self.rng = random.Random(seed)
        self.people = {f"t{at}": 1000.0 * self.rng.randint(1, 9) for at in range(8)}
        self.parents = {town: f"C{at % 3}" for at, town in enumerate(self.people)} | {"C0": "East", "C1": "East", "C2": "West"}
        self.counted, self.first_parents = dict(self.people), dict(self.parents)
        self.controlled = [["county"], ["county", "region"], ["region"]][seed % 3]
        self.rows, self.retired = [], {}
        for year in YEARS:
            self.redraw(year)
        self.uncontrolled = self.rng.choice(["C0", "C1", "C2"]) if seed % 6 == 0 else None

    def towns(self, county):
        return [town for town in self.people if self.parents[town] == county]

    def annexation(self):
        giver, taker = self.rng.sample(list(self.people), 2)
        is_whole = len(self.towns(self.parents[giver])) > 2 and self.rng.random() < 0.2
        return [(giver, taker, 1)] if is_whole else [(giver, giver, 0.8), (giver, taker, 0.2)]

    def regrouping(self, year, towns):
        """A county, and the later county of each of its towns."""
        county, other = (self.parents[town] for town in self.rng.sample(towns, 2))
        own = [town for town in self.towns(county) if town in towns]
        target = other if other != county and self.rng.random() < 0.5 else f"N{year}"
        leaving = self.rng.sample(own, self.rng.choice([len(own), (len(own) + 1) // 2]))
        heirs = dict.fromkeys(own, self.rng.choice([county, f"K{year}"])) | dict.fromkeys(leaving, target)
        for heir in heirs.values():
            self.parents.setdefault(heir, self.rng.choice(REGIONS) if self.rng.random() < 0.3 else self.parents[county])
        return county, heirs

    def redraw(self, year):
        kind, eve = self.rng.random(), dict(self.parents)
        moves = self.annexation() if kind < 0.65 else []
        unmoved = [(town, town, 1) for town in self.people if town not in [giver for giver, _, _ in moves]]
        county, heirs = self.regrouping(year, list(dict.fromkeys(to for _, to, _ in moves + unmoved))) if kind > 0.45 else (None, {})
        self.parents |= heirs
        people, flows = Counter(), Counter()
        for giver, taker, share in moves + unmoved:
            people[taker] += self.people[giver] * share
            if eve[giver] == county and self.parents[taker] in heirs.values():
                flows[self.parents[taker]] += self.people[giver] * share
        rows = moves + [(county, heir, moved / flows.total()) for heir, moved in flows.items()]
        self.people = dict(people)
        self.rows += [(year, giver, taker, share, eve[giver], self.parents[taker]) for giver, taker, share in rows]
        for giver in {giver for giver, _, _ in rows} - {taker for _, taker, _ in rows}:
            heirs_parents = {self.parents[taker] for other, taker, _ in rows if other == giver}
            # A retired area is listed only if it lay in another parent than any that took a share of it.
            self.retired[giver] = None if eve[giver] in heirs_parents else eve[giver]

    def add_to(self, inputs, study, is_stated):
        counties = {self.parents[town] for town in self.people}
        listed = {"S": None} | dict.fromkeys(REGIONS, "S") | {area: self.parents[area] for area in [*sorted(counties), *self.people]}
        listed |= {area: parent for area, parent in sorted(self.retired.items()) if parent}
        # Each region keeps a county that never changes, so that none is left empty.
        listed |= {f"{region} county": region for region in REGIONS}
        places = Places(inputs, study, "arizona_sdo", C2010, C2020, listed)
        for year, giver, taker, share, *parents in self.rows:
            codes = {"from_area_id": giver, "to_area_id": taker}
            codes |= dict(zip(("from_parent_id", "to_parent_id"), parents, strict=True)) if is_stated else {}
            ids = {column: places.id(code) for column, code in codes.items()}
            status = {"to_area_status": "new" if taker in (f"N{year}", f"K{year}") else "existing"} if is_stated else {}
            places.add("area_changes", None, None, effective_date=july(year), share=share, **ids, **status)
        steady = {f"{region} county": 1000 for region in REGIONS}
        totals = {"county": Counter(), "region": Counter(dict.fromkeys(REGIONS, 1000))}
        for town, people in self.counted.items():
            totals["county"][self.first_parents[town]] += people
            totals["region"][self.first_parents[self.first_parents[town]]] += people
        for level in self.controlled:
            for area, people in totals[level].items():
                if area != self.uncontrolled:
                    places.add("control_totals", area, july(2011), population=people)
        if "county" not in self.controlled:
            for county, people in totals["county"].items():
                places.add("census_counts", county, C2010, population=people)
        for area, people in (self.counted | steady).items():
            places.add("census_counts", area, C2010, population=people)
            places.add("postcensal_estimates", area, july(2011), population=people)
        for area, people in (self.people | steady).items():
            places.add("census_counts", area, C2020, population=round(people))
            places.add("postcensal_estimates", area, C2020, population=round(people))
