"""The other tests' cases, built from the same warehouse tables on DuckDB and on Postgres."""

import importlib.util
import random
from collections import Counter

import pytest
from harness import DATA, MARTS, ROOT, Inputs, real_data, real_folder
from on_postgres import Database, build_both, compared_rows, fill_with_text
from small_studies import ring

from popest.project import input_tables

pytestmark = pytest.mark.slow

TESTS = ROOT / "tests" / "python"
COMPARED = [mart for mart in MARTS if mart not in ("build_status", "input_files")]


def cases_of(path):
    specification = importlib.util.spec_from_file_location(f"cases_of_{path.stem}", path)
    module = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(module)
    return module


def pooled(pool, *others):
    """The studies of every module that adds to a pool, and those of `others` under ids of their own."""
    inputs = Inputs()
    for path in sorted(TESTS.glob("*/test_*.py")):
        if f"\ndef add_{pool}(" in path.read_text():
            getattr(cases_of(path), f"add_{pool}")(inputs)
    for number, other in enumerate(others):
        for table, rows in other.tables.items():
            inputs.tables[table] += [row | {"study_id": f"{number} {row['study_id']}"} for row in rows if "study_id" in row]
    assert len(inputs.tables["studies"]) >= 40
    return inputs


def test_the_calculation_cases_give_the_same_marts(postgres, new_project):
    checks = cases_of(TESTS / "checks" / "test_checks.py")
    database, project, others = Database(postgres), new_project(), checks.doubtful_inputs()
    checks.sound(others, "published")("published_estimates", "a", checks.MID, population=990)
    for done in build_both(database, project, fill_with_text(project, pooled("built", others))):
        assert done.returncode == 0, done.stdout[-3000:]
    rows = {mart: compared_rows(database, project, f"marts.{mart}") for mart in COMPARED}
    assert min(rows.values()) > 0, rows
    assert database.rows("select tablename from pg_tables where tablename ~ '__work_|__dbt_'") == []


def test_generated_histories_give_the_same_marts(postgres, new_project):
    histories = cases_of(TESTS / "methods" / "test_histories.py")
    inputs = histories.packed(case.history.tables for case in histories.generate()[::5])
    database, project = Database(postgres, "C", privileges="connect, create, temporary"), new_project()
    for done in build_both(database, project, fill_with_text(project, inputs), **histories.QUICKER):
        assert done.returncode == 0, done.stdout[-3000:]
    rows = {mart: compared_rows(database, project, f"marts.{mart}") for mart in COMPARED}
    assert min(rows["components_of_change"], rows["population_by_characteristic"], rows["yearly_estimates"]) > 100


@pytest.mark.parametrize("kind", ["inputs", "results"])
def test_the_same_faults_are_refused_in_the_same_words(postgres, new_project, kind):
    checks = cases_of(TESTS / "checks" / "test_checks.py")
    inputs = checks.bad_inputs() if kind == "inputs" else pooled("refused", checks.spoiling_inputs())
    database, project = Database(postgres), new_project()
    for done in build_both(database, project, fill_with_text(project, inputs)):
        assert (done.returncode, "popest refused the input" in done.stdout) == (1, True), done.stdout[-3000:]
    assert compared_rows(database, project, "marts.input_issues") > 30
    assert database.rows("select tablename from pg_tables where schemaname = 'marts'") == [("input_issues",)]
    found = {check for (check,) in database.rows("select check_name from marts.input_issues")}
    assert found >= ({"raking_failed", "uncarried_control"} if kind == "results" else {"duplicate_row"})


def odd_texts():
    """Seeded scraps of numbers, dates, ages and names, of which some can be read and most cannot."""
    rng, inputs = random.Random(27), Inputs()
    numbers = ["1", "12", "234", "0", "007", "9" * 11, "9" * 400, ",", ".", " ", "\xa0", "-", "+", "e", "E3", "%", "(", ")", "nan", "inf"]
    words = ["under ", "85", "5", "+", " to ", "-", "\u2013", " years", " and over", "M", "FEMALE"]
    words += ["É", "I", "ß", "Total", "\u2003", "\\", "'"]
    names = ["ÉVORA", "évora", "Évora city", "IRIS", "iris (1)", "..Iris*", "04013", "4013.0", "04013.10", "00", "0", "\xa0a", "a_b", "A-B"]
    names += ["Évor", "4013.2", "nowhere"]
    add = inputs.study("s", "bench", {"T": None})
    for area, name in (("1", "Évora"), ("2", "Iris"), ("04013", None), ("4013.1", None), ("000", None), ("a", None)):
        add("areas", area, parent_id="T", area_name=name)

    def scrap(parts):
        return "".join(rng.choices(parts, k=rng.randint(1, 3)))

    def day():
        year, month = rng.choice([1900, 2000, 2004, 2010, 2100]), rng.choice([0, 2, 2, 4, 12, 13])
        form = rng.choice(["{y}-{m}-{d}", "{y}{m:02}{d:02}", "{m}/{d}/{y}", "{d} Feb {y}", "APRIL {d}th, {y}", "{y}-{m}-{d}T00:00Z"])
        return form.format(y=year, m=month, d=rng.choice([0, 1, 28, 29, 30, 31, 32]))

    for _ in range(1500):
        add("census_adjustments", rng.choice(names), day(), reason=scrap(words), population=scrap(numbers))
        add("indicators", rng.choice(names), day(), indicator=scrap(words), sex=scrap(words), age=scrap(words), value=scrap(numbers))
        add("area_changes", effective_date=scrap(numbers), from_area_id="a", to_area_id="1", share=scrap(numbers))
    return inputs


def test_text_is_read_or_refused_alike(postgres, new_project):
    database, project = Database(postgres, "tr"), new_project()
    tables = ["census_adjustments", "indicators", "area_changes"]
    selected = ["--select", *(f"+stg_popest__{table}" for table in tables)]
    for done in build_both(database, project, fill_with_text(project, odd_texts()), *selected):
        assert done.returncode == 0, done.stdout[-3000:]
    assert all(compared_rows(database, project, f"staging.stg_popest__{table}") >= 1500 for table in tables)
    read = project.one("select count(area_id), count(indicator_date), count(age), count(value) from staging.stg_popest__indicators")
    assert all(50 < count < 1450 for count in read), read


def test_connecticuts_detail_and_a_table_that_needs_chains_are_the_same_from_typed_tables(postgres, new_project, popest):
    database, read, project = Database(postgres), new_project(), new_project()
    folder = ring().write(read.folder / "inputs")
    popest(read, "build", real_folder(folder, "connecticut_detail") if DATA.exists() else folder)
    project.execute("create schema warehouse")
    tables, kinds = {}, {"date": "date", "count": "bigint", "age": "int", "amount": "double"}
    for name, table in input_tables().items():
        types = {column: kinds.get(kind, "varchar") for column, kind in table.types.items()} | {"source_series": "varchar"}
        if read.one(f"select count(*) from popest_inputs.{name}"):
            given = [column for column, *_ in read.rows(f"describe popest_inputs.{name}") if column in types]
            columns = ", ".join(f"cast({column} as {types[column]}) as {column}" for column in given)
            read.execute(f"copy (select {columns} from popest_inputs.{name}) to '{project.folder}/rows.parquet'")
            project.execute(f"create table warehouse.{name} as from '{project.folder}/rows.parquet'")
            tables[f"popest_{name}"] = f"warehouse.{name}"
    for done in build_both(database, project, tables, env={"DBT_LOG_LEVEL_FILE": "debug"}, popest_methods="census_bureau"):
        assert done.returncode == 0, done.stdout[-3000:]
    for mart in COMPARED:
        compared_rows(database, project, f"marts.{mart}")
    assert "and labels.distance = 2)" in "".join(log.read_text() for log in (project.folder / "postgres" / "target").glob("dbt.log*"))
    real_data("connecticut_detail")
    cells = Counter(database.rows("select area_id from marts.population_by_characteristic where is_leaf and area_id like '09%'"))
    assert len(cells) == 8 and min(cells.values()) >= 2 * 18 * 6 * 2 * 10
