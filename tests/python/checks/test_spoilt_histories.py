"""A sound history that is spoilt in one way gives the sound figures, or stops and names the place, or moves no further than that explains.

`pytest --capture no` prints how often each happens. POPEST_SEED and POPEST_TRIALS try others, and more.
"""

import csv
import os
from collections import Counter, defaultdict
from random import Random

import pytest
from folders import Read
from spoiling import WAYS, sound, spoil

from popest.project import input_tables

SEED, TRIALS = int(os.environ.get("POPEST_SEED", "1")), int(os.environ.get("POPEST_TRIALS", "140"))


def read_into(tables, history, folder):
    """Adds what the readers make of its files. Returns what they stop it for."""
    found = Read(history.write(folder / history.name))
    stops = [f"{issue.source_file} {issue.problem}" for issue in found.issues if issue.severity != "finding"]
    for table in () if stops else found.reading.queries:
        relation = found.connection.sql(f"from popest_inputs.{table}")
        kept = [name for name in relation.columns if name in input_tables()[table].types]
        tables[history.name, table] = [dict(zip(kept, row, strict=True)) for row in relation.select(*kept).fetchall()]
    return stops


def build(project, popest, tables):
    """Each history's table is a file of its own, so that an issue says whose it is."""
    for (name, table), rows in tables.items():
        (project.folder / "inputs" / table).mkdir(parents=True, exist_ok=True)
        with (project.folder / "inputs" / table / f"{name}.csv").open("w", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)
    project.returncode = popest(project, "build", "inputs", check=False).returncode
    return project


def stops_in(project):
    stops = defaultdict(list)
    for name, text in project.rows("""
        select regexp_extract(concat_ws(' ', study_id, area_id, source_file), 'h[0-9]+'), concat_ws(' ', table_name, value, problem)
        from marts.input_issues where is_question or severity = 'error'"""):
        stops[name].append(text)
    return stops


@pytest.fixture(scope="module")
def outcomes(new_project, popest, tmp_path_factory):
    random, folder, tables, trials, stops = Random(SEED), tmp_path_factory.mktemp("histories"), {}, [], {}
    histories = [sound(random, f"h{at}") for at in range(12)]
    for history in histories:
        assert read_into(tables, history, folder) == []
    for at in range(TRIALS):
        history = random.choice(histories)
        spoilt = spoil(random, history, f"h{len(histories) + at}", WAYS[at % len(WAYS)])
        trials.append((history, spoilt))
        if said := read_into(tables, spoilt.history, folder):
            stops[spoilt.history.name] = said
    # An unknown name in one history may hide a gap in another, so those that stop are taken out until the rest build.
    while (project := build(new_project(), popest, {key: rows for key, rows in tables.items() if key[0] not in stops})).returncode:
        found = stops_in(project)
        assert found and found.keys() <= {spoilt.history.name for _, spoilt in trials}, "a sound history draws no question"
        stops |= found
    figures = defaultdict(dict)
    for study, area, day, people in project.rows("select study_id, area_id, estimate_date, population from marts.population_estimates"):
        figures[study.partition("/")[0]][area.partition("/")[2], day] = people
    return [
        (judge(spoilt, stops.get(spoilt.history.name), figures[history.name], figures[spoilt.history.name]), spoilt)
        for history, spoilt in trials
    ]


def judge(spoilt, stops, right, given):
    if stops:
        places = [spoilt.table, *(f"{spoilt.history.name}/{area}" for area in spoilt.areas)]
        return "stopped" if any(place in text for place in places for text in stops) else f"stopped elsewhere: {stops}"
    if given == right:
        return "sound"
    if lost := right.keys() - given.keys():
        return f"lost {sorted(lost)}"
    furthest = max(abs(given[key] - right[key]) for key in right)
    return "explained" if furthest <= spoilt.explains + 2 else f"off by {furthest}, of which {spoilt.explains:.0f} is explained"


def test_no_spoilt_history_is_published_with_more_than_its_slip(outcomes):
    for way in WAYS:
        print(way, dict(Counter(outcome for outcome, spoilt in outcomes if spoilt.way == way)))
    wrong = [(spoilt.history.name, spoilt.way, spoilt.table, outcome) for outcome, spoilt in outcomes]
    assert [trial for trial in wrong if trial[-1] not in ("sound", "stopped", "explained")] == []
    assert {outcome for outcome, _ in outcomes} == {"sound", "stopped", "explained"}
