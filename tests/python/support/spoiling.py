"""Sound histories of an invented county, and the ways in which a person might spoil one.

A row's `worth` is how many people it moves beyond what the other rows imply, and `weight` how many one unit of its figure does.
"""

import csv
from copy import deepcopy
from dataclasses import dataclass, field
from datetime import date, timedelta

from harness import C2010, C2020, july

WAYS = ("dropped", "doubled", "misdated", "misnamed", "off by a digit", "column renamed", "file renamed")
_HEADINGS = {
    "area_id": ["Place", "geo", "town id"], "population": ["Pop", "Persons", "headcount"], "units": ["Number", "homes", "unit"],
    "group_quarters_population": ["GQ", "gq_pop", "institutional"], "housing_units": ["HU", "homes"], "value": ["Count", "applicants"],
    "parent_id": ["parent", "county"], "kind": ["type", "what"], "period_start": ["from", "start"], "housing_weight": ["weight"],
}  # fmt: skip
_FILES = {"control_totals": "controls", "housing_changes": "completions", "facility_counts": "prisons", "census_adjustments": "cqr"}


@dataclass
class Row:
    cells: dict
    figure: str = ""
    weight: float = 1
    worth: float = 0


@dataclass
class History:
    """Its ids begin with `name`, so that many can share a build."""

    name: str
    tables: dict = field(default_factory=dict)

    def add(self, table, figure="", weight=1, worth=0, **cells):
        self.tables.setdefault(table, []).append(Row(cells, figure, weight, worth))

    def write(self, folder):
        folder.mkdir(parents=True)
        for table, rows in self.tables.items():
            with (folder / f"{table}.csv").open("w", newline="") as file:
                writer = csv.DictWriter(file, list(rows[0].cells) if rows else ["area_id"])
                writer.writeheader()
                for row in rows:
                    writer.writerow({key: f"{self.name}/{cell}" if cell in _IDS else cell for key, cell in row.cells.items()})
        return folder


_PLACES = ("Ash", "Birch", "Cedar", "Rest")
_IDS = {*_PLACES, "County", "s", "jail", "Brich"}


def sound(random, name):
    history, method = History(name), random.choice(["arizona_oeo", "alaska_dolwd", "census_bureau"])
    start, end = (C2010, C2020) if method == "census_bureau" else (C2020, july(2024))
    settings = {"housing_weight": 1} if method == "arizona_oeo" else {}
    history.add("studies", study_id="s", method=method, area_id="County", start_date=start, end_date=end, **settings)
    history.add("areas", area_id="County", parent_id="")
    days = [july(year) for year in range(start.year, end.year + 1) if july(year) <= end]
    totals = dict.fromkeys(days, 0)
    for place in _PLACES:
        history.add("areas", area_id=place, parent_id="County")
        people, growth = random.randint(2_000, 60_000), random.uniform(0.002, 0.02)
        series = {day: round(people * (1 + growth) ** (at + 0.25)) for at, day in enumerate(days)}
        totals = {day: totals[day] + series[day] for day in days}
        {"arizona_oeo": _housing, "alaska_dolwd": _applicants, "census_bureau": _closed}[method](history, place, people, series)
    for day in days:
        control = round(totals[day] * random.uniform(1, 1.01))
        history.add("control_totals", "population", worth=0.02 * control, area_id="County", estimate_date=day, population=control)
    return history


def _housing(history, place, people, series):
    counted = {"population": people, "group_quarters_population": 400, "housing_units": round((people - 400) / 2.5)}
    history.add("census_counts", "population", area_id=place, census_date=C2020, **counted)
    before, first = people, C2020
    for day, now in series.items():
        units = max(round((now - before) / 2.5), 1)
        period = {"period_start": first, "change_date": day - timedelta(1)}
        history.add("housing_changes", "units", 2.6, 2.6 * units, area_id=place, **period, kind="completion", units=units)
        before, first = now, day
    for at, day in enumerate([C2020, *series] if place == "Ash" else []):
        history.add("facility_counts", "population", worth=30, facility_id="jail", area_id=place, report_date=day, population=400 + 5 * at)


def _applicants(history, place, people, series):
    history.add("census_counts", "population", area_id=place, census_date=C2020, population=people, group_quarters_population=0)
    for day, now in series.items():
        cells = {"indicator_date": date(day.year, 3, 31), "indicator": "pfd_applicants", "value": round(now * 0.8)}
        history.add("indicators", "value", 1.4, 0.03 * now, area_id=place, **cells)


def _closed(history, place, people, series):
    closing = round(max(series.values()) * 1.02)
    for day, count in ((C2010, people), (C2020, closing)):
        history.add("census_counts", "population", area_id=place, census_date=day, population=count)
    for day, now in series.items():
        history.add("postcensal_estimates", "population", worth=0.002 * now, area_id=place, estimate_date=day, population=now)


@dataclass
class Spoilt:
    history: History
    way: str
    table: str
    areas: set  # those that the spoilt row names, or did
    explains: float = 0  # by how many people it may move a figure


def spoil(random, history, name, way):
    history = History(name, deepcopy(history.tables))
    tables = [table for table in history.tables if table not in ("studies", "areas")]
    others = {"column renamed": ["studies", "areas"], "file renamed": ["studies", "areas"], "dropped": ["areas"], "doubled": ["areas"]}
    table = random.choice(tables + others.get(way, []))
    rows = history.tables[table]
    row = random.choice(rows)
    spoilt = Spoilt(history, way, table, {row.cells["area_id"]}, row.worth)
    if way == "dropped":
        rows.remove(row)
    elif way == "doubled":
        rows.append(deepcopy(row))
    elif way == "misdated":
        key = random.choice([key for key, cell in row.cells.items() if isinstance(cell, date)])
        day = row.cells[key]
        row.cells[key] = random.choice([day - timedelta(1), *(day.replace(year=day.year + years) for years in (-1, 1, 10))])
    elif way == "misnamed":
        row.cells["area_id"] = random.choice([area for area in (*_PLACES, "County", "Brich") if area not in spoilt.areas])
        spoilt.areas.add(row.cells["area_id"])
        if table == "facility_counts":  # the row now says that its people have moved
            spoilt.explains += row.cells["population"]
    elif way == "off by a digit":
        old = str(row.cells[row.figure])
        at = random.randrange(len(old))
        new = old[:at] + random.choice(["", old[at] * 2, str((int(old[at]) + 1) % 10)]) + old[at + 1 :]
        row.cells[row.figure] = int(new or 0)
        # One ratio may carry it into later years, which have grown by up to a quarter.
        spoilt.explains = 1.25 * row.weight * abs(row.cells[row.figure] - int(old))
    elif way == "column renamed":
        old = random.choice(list(row.cells))
        new = random.choice(_HEADINGS.get(old, [old.replace("_", " ").title(), old[:-1], old.split("_")[-1] + " 2"]))
        for each in rows:
            each.cells = {new if key == old else key: cell for key, cell in each.cells.items()}
        spoilt.explains = 0
    else:
        spoilt.table = random.choice([_FILES.get(table, "data"), f"{table} final", table[:-1], "Sheet1"])
        history.tables[spoilt.table] = history.tables.pop(table)
        spoilt.explains = 0
    return spoilt
