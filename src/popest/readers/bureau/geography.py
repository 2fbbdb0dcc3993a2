"""The Bureau's kinds of area, the states, and the changes to counties."""

import csv
from dataclasses import dataclass, replace
from functools import cache

from popest.project import project_dir

NATION, STATE, COUNTY, PLACE, PART, TOWN = LEVELS = ("nation", "state", "county", "place", "place part", "county subdivision")
US, PUERTO_RICO, BALANCE = "US", "72", "99990"
CHANGES_FILE = "us_county_changes.csv"

STATES = {
    entry[:2]: entry[3:]
    for entry in (  # noqa: SIM905
        "01 Alabama,02 Alaska,04 Arizona,05 Arkansas,06 California,08 Colorado,09 Connecticut,10 Delaware,11 District of Columbia,"
        "12 Florida,13 Georgia,15 Hawaii,16 Idaho,17 Illinois,18 Indiana,19 Iowa,20 Kansas,21 Kentucky,22 Louisiana,23 Maine,"
        "24 Maryland,25 Massachusetts,26 Michigan,27 Minnesota,28 Mississippi,29 Missouri,30 Montana,31 Nebraska,32 Nevada,"
        "33 New Hampshire,34 New Jersey,35 New Mexico,36 New York,37 North Carolina,38 North Dakota,39 Ohio,40 Oklahoma,41 Oregon,"
        "42 Pennsylvania,44 Rhode Island,45 South Carolina,46 South Dakota,47 Tennessee,48 Texas,49 Utah,50 Vermont,51 Virginia,"
        "53 Washington,54 West Virginia,55 Wisconsin,56 Wyoming,72 Puerto Rico"
    ).split(",")
}
THE_NATION = frozenset(STATES) - {PUERTO_RICO}


def family(level: str) -> str:
    """Places and towns each divide the counties in their own way, and have studies of their own."""
    return {PLACE: "places", PART: "places", TOWN: "towns"}.get(level, "")


@dataclass(frozen=True)
class Area:
    """A part's or a town's id is the codes of its state, its county and itself; a place's those of its state and itself."""

    id: str
    name: str
    level: str
    state: str
    state_name: str = ""


@dataclass(frozen=True)
class Change:
    day: str
    old: Area
    new: tuple[Area, ...]
    line: int
    is_merger: bool


@cache
def county_changes() -> list[Change]:
    """Those that carry figures to another code or name, oldest first."""
    changes: dict[tuple[str, str], Change] = {}
    with (project_dir() / "seeds" / "reference" / CHANGES_FILE).open(encoding="utf-8", newline="") as file:
        for line, row in enumerate(csv.DictReader(file), 2):
            old, new = (Area(row[f"{end}_area_id"], row[f"{end}_name"], COUNTY, row[f"{end}_area_id"][:2]) for end in ("from", "to"))
            if row["kind"] != "part":
                known = changes.get((row["effective_date"], old.id), Change(row["effective_date"], old, (), line, row["kind"] == "merged"))
                changes[known.day, old.id] = replace(known, new=(*known.new, new))
    return list(changes.values())
