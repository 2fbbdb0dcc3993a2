"""Builds the project in a scratch folder, as a user would, and reads the result."""

import csv
import hashlib
import json
import os
import shutil
import subprocess
import sys
from collections import defaultdict
from datetime import date
from pathlib import Path

import duckdb
import pytest
from forked import run_forked

ROOT = Path(__file__).parents[3]
BIN = Path(sys.executable).parent
DATA = ROOT.parent / "shared" / "data"
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith(("POPEST_", "DBT_"))}
ENVIRONMENT |= {"DBT_LOG_LEVEL_FILE": "none"}  # dbt otherwise spends much of each build on its debug log
MARTS = sorted(path.stem for path in (ROOT / "models" / "marts").glob("*.sql") if "popest__" not in path.stem)
C2000, C2010, C2020 = date(2000, 4, 1), date(2010, 4, 1), date(2020, 4, 1)
QUESTIONS = [
    *("assumed_area", "assumed_boundaries", "assumed_correction", "assumed_day", "assumed_start", "counted_twice", "doubtful_rate"),
    *(
        "figures_disagree",
        "large_control_move",
        "missing_rows",
        "not_used",
        "total_row",
        "unknown_parent",
        "unknown_receiver",
        "yearly_jump",
    ),
]
BROAD = ("assumed_boundaries", "detail_dropped", "fallback", "figures_disagree", "missing_rows", "not_used", "rough_range", "series_break")
NAME = f"coalesce(case when check_name in {BROAD} then cause end, check_name)"


def july(year):
    return date(year, 7, 1)


def close_to(expected):
    return pytest.approx(expected, rel=1e-9, abs=1e-9)


def real_data(name):
    if not (DATA / name).exists():
        pytest.skip(f"the agency files in ../shared/data/{name} are not here")
    return DATA / name


def real_folder(folder, *names):
    """Copies those agency files, and the files of those folders, into one."""
    folder.mkdir(exist_ok=True)
    for path in map(real_data, names):
        for file in path.iterdir() if path.is_dir() else [path]:
            shutil.copyfile(file, folder / file.name)
    return folder


def run(*command, cwd, check=True, env=None):
    """A command with its own environment needs a process of its own."""
    arguments = list(map(str, command))
    if command[0] in (BIN / "dbt", BIN / "popest") and not env:
        done = subprocess.CompletedProcess(arguments, *run_forked(arguments, cwd, ENVIRONMENT))
    else:
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True, "errors": "replace"}
        done = subprocess.run(arguments, cwd=cwd, env=ENVIRONMENT | (env or {}), **pipes)
    assert not check or done.returncode == 0, done.stdout[-3000:]
    return done


def git_copy(folder):
    """The working tree as a repository of its own, to install from."""
    for name in run("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT).stdout.splitlines():
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    run("git", "init", "-q", "-b", "main", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=popest", "-c", "user.email=popest@example.invalid", "commit", "-qm", "Copy", cwd=folder)
    return folder


class Inputs:
    """Input tables for many studies. Each study's rows carry its id, so that all can use the same area ids.

    A study that tries one calculation is bare, and often extreme. So its questions are accepted, unless it is to be `asked`.
    They are still in the mart, where a test can look for them.
    """

    def __init__(self, asked=False):
        self.tables = defaultdict(list)
        if not asked:
            self.tables["reviewed_warnings"] = [{"check_name": name, "reason": "a bare input"} for name in QUESTIONS]

    def study(self, study_id, method, parents, start=C2000, end=C2010, **settings):
        """`parents` maps each area to its parent, the top area first. Returns a function that adds a row."""

        def add(table, area_id=None, day=None, /, **row):
            dated = {
                "census": "census_date",
                "housing": "rate_date" if table == "housing_rates" else "change_date",
                "facility": "report_date",
                "indicators": "indicator_date",
            }.get(table.split("_")[0], "estimate_date")
            keys = {"study_id": study_id, "area_id": area_id, dated: day}
            self.tables[table].append({name: value for name, value in keys.items() if value is not None} | row)

        add("studies", next(iter(parents)), method=method, start_date=start, end_date=end, **settings)
        for area, parent in parents.items():
            add("areas", area, parent_id=parent)
        return add

    def write(self, folder):
        folder.mkdir(parents=True, exist_ok=True)
        for table, rows in self.tables.items():
            with (folder / f"{table}.csv").open("w", newline="", encoding="utf-8") as file:
                writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
                writer.writeheader()
                writer.writerows(rows)
        return folder


class Project:
    """A working folder with its own database. Relative paths keep dbt's saved parse good from one folder to the next."""

    saved_parses = None  # a folder, with one for each set of variables

    def __init__(self, folder):
        self.folder = folder
        self.database = folder / "popest.duckdb"
        self.output = ""

    def command(self, *arguments, variables=None):
        return [
            *(BIN / "dbt", *arguments, "--no-use-colors", "--project-dir", ROOT, "--profiles-dir", ROOT),
            *("--target-path", self.folder / "target", "--log-path", self.folder / "target"),
            *("--vars", json.dumps(variables or {})),
        ]

    def dbt(self, *arguments, variables=None, check=True):
        own = self.folder / "target" / "partial_parse.msgpack"
        saved = self.saved_parses / f"{hashlib.sha256(json.dumps(variables or {}).encode()).hexdigest()}.msgpack"
        own.parent.mkdir(exist_ok=True)
        if saved.exists():
            shutil.copy(saved, own)
        done = run(*self.command(*arguments, variables=variables), cwd=self.folder, check=check)
        if own.exists() and not saved.exists():
            shutil.copy(own, self.folder / "parse").replace(saved)
        self.output = done.stdout
        return done

    def build(self, inputs=None, check=True, **variables):
        if inputs is not None:
            shutil.rmtree(self.folder / "inputs", ignore_errors=True)
            if isinstance(inputs, Inputs):
                inputs.write(self.folder / "inputs")
            else:
                shutil.copytree(inputs, self.folder / "inputs", copy_function=shutil.copyfile)
                (self.folder / "inputs").chmod(0o755)
            variables["input_dir"] = "inputs"
        without_unit_tests = ["--exclude-resource-type", "unit_test"] if variables else []
        self.returncode = self.dbt("build", *without_unit_tests, variables=variables, check=check).returncode
        return self

    def results(self):
        return json.loads((self.folder / "target" / "run_results.json").read_text())["results"]

    def rows(self, query, *parameters):
        with duckdb.connect(self.database, read_only=True) as connection:
            return connection.execute(query, parameters).fetchall()

    def contents(self, schemas="%"):
        """The rows of every table whose schema is like `schemas`."""
        with duckdb.connect(self.database, read_only=True) as connection:
            query = "select table_schema || '.' || table_name from information_schema.tables where table_schema like ?"
            names = connection.execute(query, [schemas]).fetchall()
            return {name: connection.execute(f"from {name} order by all").fetchall() for (name,) in names}

    def names(self):
        return {name for (name,) in self.rows("select table_name from information_schema.tables")}

    def execute(self, statements):
        with duckdb.connect(self.database) as connection:
            connection.execute(statements)

    def one(self, query, *parameters):
        [row] = self.rows(query, *parameters)
        return row[0] if len(row) == 1 else row

    def lookup(self, query, *parameters):
        """The last column by all the others."""
        return {row[0] if len(row) == 2 else row[:-1]: row[-1] for row in self.rows(query, *parameters)}

    def step(self, study, step, measure="population"):
        query = "select area_id, estimate_date, value from marts.estimate_steps where (study_id, step, measure) = (?, ?, ?)"
        return self.lookup(query, study, step, measure)

    def estimates(self, study, column="population"):
        return self.lookup(f"select area_id, estimate_date, {column} from marts.population_estimates where study_id = ?", study)

    def issues(self, study):
        """What is said, by the name of its check; or, where a check has several kinds, by its cause."""
        return self.lookup(
            f"select {NAME}, string_agg(concat_ws(' ', value, problem, remedy), ' ') from marts.input_issues "
            "where study_id is not distinct from ? group by 1",
            study,
        )

    def questions(self, study):
        """What is asked, whether or not it is accepted, by its cause or else its check."""
        return self.lookup(
            "select coalesce(cause, check_name), string_agg(concat_ws(' ', problem, remedy), ' ') from marts.input_issues "
            "where is_question and study_id = ? group by 1",
            study,
        )


def assert_matches(actual, expected, others=()):
    """Every expected figure is there, to 1e-9. So is a row for each key of `others`, whatever its figure, and there are no more."""
    assert expected
    assert actual.keys() == {*expected, *others}
    assert {key: actual[key] for key in expected} == close_to(expected)
