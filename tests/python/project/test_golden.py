"""The marts of the example, the cases and the Bureau's files are as they were frozen in tests/golden.

These say that nothing changed, not that it is right. After a change that is meant, `make golden` freezes them anew, and
their diff shows what it did.
"""

import csv
from collections import Counter

import pytest
from cases import BUILT_CYCLES, CASES, REFUSED, add_cases, add_file_cases, add_refused_cycles, add_sheet_cases
from harness import MARTS, ROOT, Inputs

GOLDEN = ROOT / "tests" / "golden"
FROZEN = [mart for mart in MARTS if mart != "input_files"]  # a workbook's bytes hold the time at which it was written


@pytest.fixture(scope="module")
def cases(new_project, popest):
    project, inputs = new_project(), Inputs()
    add_sheet_cases(inputs)
    add_file_cases(inputs)
    popest(project, "build", add_cases(inputs, CASES.keys() - REFUSED | BUILT_CYCLES).write(project.folder / "inputs"))
    return project


@pytest.fixture(scope="module")
def refused_cases(new_project):
    project = new_project().build(add_refused_cycles(add_cases(Inputs(), REFUSED)), check=False)
    assert project.returncode == 1
    return project


def columns(project, mart):
    """The exact ones and the floats, each by name, so that their order in the mart is free."""
    types = {name: kind for name, kind, *_ in project.rows(f"describe marts.{mart}") if name not in ("build_id", "started_at")}
    keys = [name for name in ("study_id", "area_id", "estimate_date") if name in types]
    exact = keys + sorted(name for name, kind in types.items() if kind != "DOUBLE" and name not in keys)
    return exact, sorted(types.keys() - exact)


def as_text(expressions):
    return ", ".join(f"coalesce(({expression})::text, '')" for expression in expressions)


def frozen(request, path, rows):
    """The rows of a golden file, which under --freeze are first replaced by these."""
    if request.config.getoption("freeze"):
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)
    with path.open(newline="", encoding="utf-8") as file:
        return list(map(tuple, csv.reader(file)))


@pytest.mark.parametrize(
    ("build", "mart"), [*((build, mart) for build in ("example", "cases") for mart in FROZEN), ("refused_cases", "input_issues")]
)
def test_a_mart_is_as_it_was_frozen(request, build, mart):
    project = request.getfixturevalue(build)
    exact, floats = columns(project, mart)
    rows = sorted(project.rows(f"select {as_text(exact + [f'round({name}, 5) + 0' for name in floats])} from marts.{mart}"))
    header, *golden = frozen(request, GOLDEN / build / f"{mart}.csv", [exact + floats, *rows])
    assert list(header) == exact + floats
    now, then = (Counter(row[: len(exact)] for row in side) for side in (rows, golden))
    assert (list(now - then), list(then - now)) == ([], []), "rows that were gained, and lost"
    for new, old in zip(rows, golden, strict=True):
        if new != old:
            figures = [[float(cell) if cell else None for cell in row[len(exact) :]] for row in (new, old)]
            assert figures[0] == pytest.approx(figures[1], abs=1.1e-5), new[: len(exact)]


@pytest.mark.system
def test_the_bureaus_files_give_the_marts_that_were_frozen(request, downloads):
    """Their figures are not ours to publish, so a checksum of each study's text and whole numbers stands for them."""
    digests = [("mart", "study_id", "rows", "checksum")]
    for mart in FROZEN:
        exact, _ = columns(downloads, mart)
        study, checksum = "study_id" if "study_id" in exact else "null", f"sum(md5_number_lower(concat_ws('|', {as_text(exact)})))"
        digests += downloads.rows(f"select '{mart}', {as_text([study, 'count(*)', checksum])} from marts.{mart} group by 2 order by 2")
    assert digests == frozen(request, GOLDEN / "bureau_files.csv", digests)
