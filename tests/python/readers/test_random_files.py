"""Seeded properties of the readers: a table reads back from any layout, and a damaged file is read or refused by name."""

import csv
import gzip
import io
import json
import random
import re
import sys
import zipfile
from datetime import date, datetime

import pandas as pd
import pytest
from described_sheet import ENTRY, SHEET
from folders import Page, Raised, Read, write_book
from harness import ROOT, run

from popest.readers.formats.cells import bare

NAMES = ["Ash", "Doña Ulla", "Thorn (part)", "Rest of Varrow", "O'Kirk", "Elm, upper", "Fenn-on-Sea", "St. Gorse"]
TITLES = [
    "Population",
    "Table 4. Estimates for towns, with 2000 counts",
    "Norland Office of Figures",
    '"Final"',
    "City",
    "2009",
    "Draft; not for release",
]
NOTES = ["Source: the office", "* Revised after a challenge.", "Note: figures may not add, because of rounding", "1/ Partly estimated"]
DAYS = [
    lambda day: day, lambda day: day.isoformat(), lambda day: f"July 1, {day.year}", lambda day: f"Estimate\nJuly 1, {day.year}*",
    lambda day: f"POP{day.year}", lambda day: f"{day.year} Population Estimate", lambda day: (day - date(1899, 12, 30)).days,
    lambda day: f"{day.year}-07", lambda day: f"Q3 {day.year}", lambda day: f"Estimated population mid-{day.year}",
]  # fmt: skip


def random_layout(rng, table, days, is_workbook):
    """The rows of a sheet, and its merges."""

    def name(area):
        if is_workbook and rng.random() < 0.2:
            return Raised(area, "1")
        return rng.choice(["", "", ".", "  "]) + area + rng.choice(["", "", "*", " †", "²"])

    def figure(people):
        return rng.choice([people, people, f"{people:,}", f"{people}*", Raised(str(people), "2") if is_workbook else people])

    areas, label = list(dict.fromkeys(area for area, _ in table)), rng.choice(["Place", "City", "Town", "Jurisdiction", "NAME", "area_id"])
    shape, merges = rng.choice(["long", "wide", "wide", "two rows"]), []
    if shape == "long":
        order = rng.sample(range(4), 4)
        head = [[label, rng.choice(["Date", "estimate_date"]), rng.choice(["Population", "Estimate", "Total population"]), "Remarks"]]
        body = [[name(area), day, figure(people), rng.choice(["", "checked twice"])] for (area, day), people in table.items()]
        head, body = ([[row[at] for at in order] for row in rows] for rows in (head, rng.sample(body, len(body))))
    else:
        days, spell = rng.sample(days, len(days)), rng.choice(DAYS)
        head = [[rng.choice([label, label, ""]), *map(spell, days)]]
        if shape == "two rows":
            head = [[label, "Estimate (as of July 1)"], ["", *(day.year for day in days)]]
            merges = [(0, 0, 1, 0), (0, 1, 0, len(days))] if is_workbook and len(days) > 1 and rng.random() < 0.5 else []
        body = [[name(area), *(figure(table[area, day]) for day in days)] for area in areas]
        if rng.random() < 0.5:
            body.insert(
                rng.choice([0, len(body)]),
                [rng.choice(["Total", "State total"]), *(sum(table[area, day] for area in areas) for day in days)],
            )
        if rng.random() < 0.3:
            head[-1].append("Percent change")
            body = [[*row, round(rng.uniform(-5, 5), 1)] for row in body]
    if rng.random() < 0.3:
        body.insert(rng.randrange(len(body)), [])
    titles = [[title] for title in rng.sample(TITLES, rng.randrange(3))] + [[]] * rng.randrange(2)
    margin = rng.randrange(2)
    rows = [[""] * margin + row for row in [*titles, *head, *body, [], *([note] for note in rng.sample(NOTES, rng.randrange(3)))]]
    return rows, [(top + len(titles), left + margin, bottom + len(titles), right + margin) for top, left, bottom, right in merges]


def save(rng, folder, form, rows, merges):
    path = folder / f"{rng.choice(['postcensal_estimates', 'Postcensal Estimates'])}.{form}"
    if form in ("xlsx", "xls", "ods"):
        write_book(path, Data=Page(rows, merges))
        return path
    text = io.StringIO()
    csv.writer(text, delimiter=rng.choice(",;\t|"), lineterminator=rng.choice(["\n", "\r\n"]), quoting=rng.choice([0, 1])).writerows(rows)
    content = text.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))
    if form == "zip":
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("export.csv", content)
    else:
        path.write_bytes(gzip.compress(content) if form == "csv.gz" else content)
    return path


def random_file(rng, folder):
    days = [date(year, 7, 1) for year in range(2001, 2001 + rng.randint(1, 6))]
    # Figures of every size, so that some look like years and some like a spreadsheet's dates.
    table = {
        (area, day): rng.choice([rng.randrange(100), rng.randrange(1990, 2030), rng.randrange(36000, 45000), rng.randrange(10**7)])
        for area in rng.sample(NAMES, rng.randint(1, len(NAMES)))
        for day in days
    }
    form = rng.choice(["csv", "csv", "csv.gz", "zip", "xlsx", "xlsx", "xls", "ods"])
    folder.mkdir(exist_ok=True)
    return table, save(rng, folder, form, *random_layout(rng, table, days, form in ("xlsx", "xls", "ods")))


def as_date(text):
    if period := re.fullmatch(r"(?:q3 |mid-)(\d{4})|(\d{4})-07", text, re.I):  # which staging reads
        return date(int(period[1] or period[2]), 7, 1)
    return datetime.strptime(text, "%B %d, %Y").date() if text[0].isalpha() else date.fromisoformat(text)


def reads_back(seed, folder):
    table, _ = random_file(random.Random(seed), folder)
    found = Read(folder)
    rows = found.rows("postcensal_estimates", "area_id, estimate_date, population")
    assert set(found.said) <= {("question", "assumed_day")}, (seed, found.issues)
    assert sorted(((bare(area), as_date(day)), int(people.replace(",", ""))) for area, day, people in rows) == sorted(table.items()), seed


@pytest.mark.parametrize("first", range(0, 200, 50))
def test_a_table_reads_back_from_a_random_layout(tmp_path, first):
    for seed in range(first, first + 50):
        reads_back(seed, tmp_path / str(seed))


PIECES = [b'"', b",", b"\n", b"\0", b"\xff\xfe", b"9" * 30, b"<", b"XFD1048576", b"-1", b"1e999", b"*", b"{", b": ", b"Total", b"\x1c"]


def damaged(rng, content):
    content = bytearray(content)
    for _ in range(rng.randint(1, 4)):
        at, length = rng.randrange(len(content) + 1), rng.choice([0, 1, 1, 2, 8, 10**6 * (rng.random() < 0.3)])
        start = rng.randrange(len(content) + 1)
        content[at : at + length] = rng.choice([rng.randbytes(min(length, 8)), rng.choice(PIECES), content[start : start + 40], b""])
    return bytes(content)


def damage(rng, path):
    """Mostly within one part of an archive, since a damaged archive gets no further than its checksum."""
    if not zipfile.is_zipfile(path) or rng.random() < 0.2:
        path.write_bytes(damaged(rng, path.read_bytes()))
        return
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    chosen = rng.choice([name for name in parts if "theme" not in name and "docProps" not in name])
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in (parts | {chosen: damaged(rng, parts[chosen])}).items():
            archive.writestr(name, content)


BUREAU = (
    "SUMLEV,STATE,COUNTY,STNAME,CTYNAME,ESTIMATESBASE2010,POPESTIMATE2010\n040,99,000,Norland,Norland,9,9\n050,99,001,Norland,Varrow,9,9\n"
)
PRINTED = "Annual Estimates of the Resident Population for Counties in Norland: 2010\n"
PRINTED += 'Geographic Area,"April 1, 2010",,Estimate\n,Census,Base,2010\n.Varrow,1,2,3\n'
PERMITS = "Survey,State,County,County,,1-unit,,2-units,,3-4 units,,5+ units\n"
PERMITS += f"Date,Code,Code,Name{',Bldgs,Units' * 4}\n2021,99,001,Varrow{',1,2' * 4}\n"


def damaged_folder(seed, folder):
    rng = random.Random(seed)
    _, path = random_file(rng, folder)
    if seed % 3 == 0:
        path.unlink()
        others = {
            "layouts.yml": ENTRY,
            "towns.csv": SHEET,
            "co-est.csv": BUREAU,
            "table.csv": PRINTED,
            "co2021a.txt": PERMITS,
            "control_totals.parquet": "",
        }
        path = folder / rng.choice(list(others))
        for name in ("layouts.yml", "towns.csv") if path.name in ("layouts.yml", "towns.csv") else (path.name,):
            (folder / name).write_text(others[name])
        if path.suffix == ".parquet":
            pd.DataFrame({"area_id": NAMES, "estimate_date": date(2001, 7, 1), "population": 5}).to_parquet(path)
    damage(rng, path)


# Each folder gets a minute, and all of them 6 GB: a crash or a hang ends the process.
READER = """
import json, pathlib, resource, signal, sys
resource.setrlimit(resource.RLIMIT_AS, (6 * 2**30, 6 * 2**30))
from folders import Read
for folder in sorted(pathlib.Path(sys.argv[1]).iterdir()):
    signal.alarm(60)
    found = Read(folder)
    counts = [len(found.rows(table, "*")) for table in found.reading.queries]
    print(json.dumps([folder.name, sum(counts), [[issue.check_name, issue.source_file, issue.problem] for issue in found.issues]]))
"""


def fuzz(seeds, root):
    for seed in seeds:
        damaged_folder(seed, root / str(seed))
    done = run(sys.executable, "-W", "ignore", "-c", READER, root, cwd=ROOT / "tests" / "python" / "support")
    outcomes = [json.loads(line) for line in done.stdout.splitlines()]
    assert len(outcomes) == len(seeds)
    for seed, rows, issues in outcomes:
        names = tuple(path.name for path in (root / seed).iterdir())
        assert rows or issues, seed
        assert all(check == "input_dir" or source.startswith(names) for check, source, _ in issues), (seed, issues)
        # The catch-all is for the libraries. The project's own readers of text foresee everything.
        unforeseen = [
            problem for _, source, problem in issues if "cannot be read (" in problem and source.endswith((".csv", ".txt", ".yml"))
        ]
        assert unforeseen == [], seed
    return outcomes


def test_a_damaged_file_is_read_or_refused_by_name_in_bounded_time_and_memory(tmp_path):
    outcomes = fuzz(range(240), tmp_path)
    assert 40 < sum(rows > 0 for _, rows, _ in outcomes) < 200
