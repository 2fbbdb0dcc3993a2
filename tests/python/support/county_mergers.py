"""Invented states in which one county changes in 2016, whose controls drift from their towns as an office's do."""

import random

from harness import C2010, C2020, july
from small_studies import Places

CONTROLLED = (july(2011), july(2014), july(2018))
# R is new in the first, and its figures are whole. In the others it stood beside Q, and one of the two has no early controls.
WHOLE = ("renamed", "restated", "split")
PARTIAL = ("absorbed", "enlarged", "absorbing", "annexing")


class Merger:
    """All or some of Q's towns go to R. No row says whether R is new, and nobody is born, dies or moves house."""

    def __init__(self, seed, kind, drift):
        self.rng, self.kind, self.drift = random.Random(f"{seed} {kind}"), kind, drift
        self.towns = {f"C{at}": self.drawn(2, 6) for at in range(self.rng.randint(1, 8))}
        large, small = self.drawn(3, 6), self.drawn(1, 2, 5.5)
        self.moved, self.own = {"absorbed": (large, small), "enlarged": (large, small)}.get(
            kind, (large, []) if kind in WHOLE else (small, large)
        )
        self.kept = self.drawn(2, 6) if kind in ("split", "enlarged", "annexing") else []
        self.towns |= {"R": self.moved + self.own} | ({"Q": self.kept} if self.kept else {})
        # The share is rounded, as people give it.
        self.share = round(sum(self.moved) / sum(self.moved + self.kept), 2 if kind == "split" else 6)
        self.levels = {county: self.rng.gauss(1, drift) for county in ["Q", *self.towns]}
        early = {county: sum(towns) for county, towns in self.towns.items() if county not in "QR"}
        if kind in ("restated", "absorbing", "annexing"):
            early["R"] = sum(self.own or self.moved)
        else:
            early["Q"] = sum(self.moved + self.kept)
        late = {county: sum(towns) for county, towns in self.towns.items()}
        self.controls = {
            (county, day): round(people * (self.levels[county] + self.rng.gauss(0, drift / 4)))
            for day in CONTROLLED
            for county, people in (early if day < july(2016) else late).items()
        }

    def drawn(self, fewest, most, scale=7.5):
        return [20 + round(self.rng.lognormvariate(scale, 1.3)) for _ in range(self.rng.randint(fewest, most))]

    def add_to(self, inputs, study):
        towns = {f"{county}-{at}": (county, people) for county, own in self.towns.items() for at, people in enumerate(own)}
        parents = {"S": None} | dict.fromkeys(self.towns, "S") | {town: county for town, (county, _) in towns.items()}
        places = Places(inputs, study, "arizona_sdo", C2010, C2020, parents)
        for heir, share in {"R": self.share, "Q": round(1 - self.share, 6)}.items():
            if share:
                ends = {"from_area_id": places.id("Q"), "to_area_id": places.id(heir)}
                places.add("area_changes", None, None, effective_date=july(2016), share=share, **ends)
        for (county, day), people in self.controls.items():
            places.add("control_totals", county, day, population=people)
        for town, (_, people) in towns.items():
            for day in (C2010, C2020):
                places.add("census_counts", town, day, population=people)
            for day in (*CONTROLLED, C2020):
                places.add("postcensal_estimates", town, day, population=people)

    def right(self, day):
        """R's people on an early day. None where it has a control of only a part of itself, which must be refused."""
        if self.kind in WHOLE:
            return self.controls["R", day] if self.kind == "restated" else self.share * self.controls["Q", day]
        return sum(self.towns["R"]) if ("Q", day) in self.controls else None
