"""Small invented studies, which the tests of several parts start from."""

from datetime import date

from harness import C2000, C2010, C2020, Inputs, july

HH, GQ = "household_population", "group_quarters_population"
MID, NOW = july(2005), july(2023)
TWO = {"T": None, "a": "T", "b": "T"}
RING, OPENING, HALFWAY, CLOSING = 12, date(1980, 4, 1), date(1985, 4, 1), date(1990, 4, 1)


def flat(add, area, people, days=(C2000, MID, C2010)):
    for day in days:
        if day.month == 4:
            add("census_counts", area, day, population=people)
        if day != C2000:
            add("postcensal_estimates", area, day, population=people)


def change(add, day, source, **shares):
    for target, share in shares.items():
        add("area_changes", effective_date=day, from_area_id=source, to_area_id=target, share=share)


def housing_study(inputs, study, areas=TWO, counted="ab", **settings):
    """Arizona's housing unit method, on areas of 1,000 people in households and 500 in group quarters."""
    add = inputs.study(study, "arizona_oeo", areas, C2020, NOW, housing_weight=1, **settings)
    for area in counted:
        add("census_counts", area, C2020, housing_units=400, **{HH: 1000, GQ: 500})
        add("postcensal_estimates", area, july(2022), **{HH: 1000, GQ: 500})
        add("housing_changes", area, july(2021), kind="completion", units=0)
    return add


def on(built, study, day, column="population"):
    return {area: value for (area, when), value in built.estimates(study, column).items() if when == day}


def ring():
    """Each area shares one age with the next. Halfway, every cell is 10.5, and a spare unit must pass through neighbours."""
    inputs = Inputs()
    add = inputs.study(
        "ring", "census_bureau", {"R": None} | {f"R{at:02}": "R" for at in range(RING)}, OPENING, CLOSING, closure="additive"
    )
    for at in range(RING):
        for age in range(RING):
            is_filled = age in (at, (at + 1) % RING)
            for table, day, people in (
                ("census", OPENING, 10),
                ("census", CLOSING, 11),
                ("postcensal", HALFWAY, 10),
                ("postcensal", CLOSING, 10),
            ):
                add(f"{table}_characteristics", f"R{at:02}", day, age=age, population=people * is_filled)
    return inputs


class Places:
    """A study of its own areas, since an exported row serves every study that has its area."""

    def __init__(self, inputs, study, method, start, end, parents=None, **settings):
        self.study, parents = study, parents or {"T": None, "a": "T", "b": "T"}
        named = {self.id(area): parent and self.id(parent) for area, parent in parents.items()}
        self._add = inputs.study(study, method, named, start, end, **settings)

    def id(self, area):
        return f"{self.study}:{area}"

    def add(self, table, area, day, **row):
        self._add(table, area and self.id(area), day, **row)

    def export(self, area, day, **row):
        self.add("postcensal_estimates", area, day, **{"study_id": f"{self.study} before", "method": "arizona_oeo"} | row)

    def move(self, day, source, target, share, **stated):
        for area, row in ((target, {"share": share} | stated), (source, {"share": 1 - share})):
            self._add("area_changes", effective_date=day, from_area_id=self.id(source), to_area_id=self.id(area), **row)
