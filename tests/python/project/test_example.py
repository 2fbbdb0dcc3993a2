"""The example build, its data tests, its documentation and its analyses."""

import shutil
import sys
from datetime import date

import duckdb
import numpy as np
import pytest
from harness import C2000, C2010, MARTS, ROOT, run

from popest.project import methods

# For each data test, a change to the marts that it must catch.
FAULTS = {
    "one_row_for_each_figure": "insert into marts.population_estimates from marts.population_estimates where area_id = 'EX-S1'",
    "children_sum_to_parents": "update marts.population_estimates set population = population + 1 where area_id = '04013-mesa'",
    "linked_children_sum_to_parents": "update marts.linked_estimates set population = population + 1 where area_id = 'EX11'",
    "components_sum_to_total": "update marts.population_estimates set household_population = 1 where study_id = 'example_oeo'",
    "causes_sum_to_the_change": "delete from marts.components_of_change where cause = 'correction'",
    "controls_are_met": "update marts.population_estimates set population = 7 where (study_id, area_id) = ('example_mag', 'EX1')",
    "series_pass_through_censuses": "update marts.population_estimates set population = 7 where study_id = 'example_additive'",
    "figures_are_finite_and_not_negative": "update marts.population_estimates set population_unrounded = case area_id "
    "when 'EX1' then 'nan' when 'EX2' then 'inf' else '-1' end::double where study_id = 'example_oeo' and level != 'place'",
    "people_are_conserved": "delete from marts.population_estimates where (study_id, area_id) = ('example_sdo', 'EX23')",
    "cells_sum_to_totals": "delete from marts.population_by_characteristic where area_id = 'EX2-C1' and age = 0",
    "cells_meet_the_top_margin": "update marts.population_by_characteristic set age = 23 - age where area_id = 'EX12' and age in (5, 18)",
    "races_sum_to_age_and_sex": "delete from marts.population_by_race where origin = 'hispanic'",
    "races_lie_within_their_bounds": "update marts.population_by_race set population = 0 where tabulation = 'in_combination'",
}


def test_every_method_runs_with_no_deprecation_or_other_dbt_warning(example, documented):
    assert {method for (method,) in example.rows("select method from marts.population_estimates")} == set(methods())
    assert "WARNING" not in example.output + documented.output


def test_maricopas_april_2000_column(example):
    places = example.rows(
        "select estimate, difference from marts.published_comparison "
        "where study_id = 'maricopa_2000_2010' and is_leaf and estimate_date = ?",
        C2000,
    )
    assert len(places) == 26
    assert max(abs(difference) for _, difference in places) <= 1
    assert sum(estimate for estimate, _ in places) == 3072415


def test_published_cells_are_compared_on_the_grouping_common_to_both(example):
    ours = example.lookup(
        "select sex, sum(population) from marts.population_by_characteristic "
        "where (study_id, area_id, estimate_date) = ('example_bureau', 'EX', date '2005-07-01') group by sex"
    )
    assert example.lookup("select sex, age, difference from marts.published_cell_comparison") == {
        ("female", None): ours["female"] - 58400,
        ("male", None): ours["male"] - 59900,
    }


def open_to_faults(example, project):
    """A copy of the example, in which the cell mart is a table like the others."""
    shutil.copy(example.database, project.database)
    with duckdb.connect(project.database) as connection:
        connection.execute("create table marts.cells as from marts.population_by_characteristic")
        connection.execute("drop view marts.population_by_characteristic; alter table marts.cells rename to population_by_characteristic")
    return project


def test_each_data_test_can_fail(example, new_project):
    project = open_to_faults(example, new_project())
    with duckdb.connect(project.database) as connection:
        for fault in FAULTS.values():
            connection.execute(fault)
    project.dbt("test", "--select", "test_type:singular", check=False)
    results = project.results()
    failures = {result["unique_id"].split(".popest_")[1]: result["failures"] for result in results if result["status"] == "fail"}
    assert failures.keys() == FAULTS.keys() and len(results) == len(FAULTS)
    assert failures["figures_are_finite_and_not_negative"] == 3
    # The lost area, and the one census at which it had people; and both of the study whose figures are all 7.
    assert failures["people_are_conserved"] == 4


def test_each_key_and_relationship_of_the_marts_is_declared_and_can_fail(example, new_project):
    project = open_to_faults(example, new_project())
    marts = [mart for (mart,) in example.rows("select mart from marts.last_build where mart != 'input_files'")]  # seeds are no files
    with duckdb.connect(project.database) as connection:
        for mart in marts:
            connection.execute(f"insert into marts.{mart} from marts.{mart} limit 1")
            connection.execute(f"insert into marts.{mart} select * replace ('only in {mart}' as study_id) from marts.{mart} limit 1")
        # The repeated cell takes another's place, so that its area has as many rows as it should.
        cells, place = "marts.population_by_characteristic", "(study_id, area_id, estimate_date)"
        repeated = f"select {place} from {cells} where rowid = (select max(rowid) - 1 from {cells})"
        connection.execute(f"delete from {cells} where rowid = (select min(rowid) from {cells} where {place} = ({repeated}) and rowid > 0)")
    project.dbt("test", "--select", "test_type:generic", check=False)
    failures = {result["unique_id"].split(".")[2]: result["failures"] for result in project.results()}
    assert set(failures.values()) == {1}
    keyed = set(marts) - {"counted_items", "estimate_review"}  # which are lists
    assert {name for name in failures if name.endswith("_key")} == {f"popest_{mart}_key" for mart in keyed}
    assert {name.split("_in_dim_")[0] for name in failures if "_in_dim_" in name} == {
        f"popest_{mart}" for mart in marts if mart != "dim_studies"
    }


def test_the_cell_marts_tables_and_view_are_replaced_together_or_not_at_all(example, new_project):
    project = new_project()
    shutil.copy(example.database, project.database)
    # The last part cannot be made, when the others have been, of other areas.
    project.execute("update intermediate.int_popest__totals set area_id = 'other'; alter table intermediate.int_popest__cells drop sex")
    assert '"sex"' in project.dbt("run", "--select", "population_by_characteristic", check=False).stdout
    query, parts = "from marts.population_by_characteristic order by all", "from duckdb_tables() where schema_name = 'marts_parts'"
    assert project.rows(query) == example.rows(query) != []
    assert len(project.rows(parts)) == 7

    project.execute("alter table intermediate.int_popest__cells add sex text")
    project.dbt("run", "--select", "population_by_characteristic")
    assert (project.rows(query), len(project.rows(parts))) == ([], 4)


def test_the_cell_mart_opens_in_a_copy_under_any_name(example, tmp_path):
    with duckdb.connect() as connection:
        connection.execute(f"attach '{shutil.copy(example.database, tmp_path / 'copy.duckdb')}' as other (read_only)")
        query = "population_by_characteristic order by all"
        assert connection.execute(f"from other.marts.{query}").fetchall() == example.rows(f"from marts.{query}") != []


def test_accuracy_measures_match_numpy(example):
    q, p = np.array(example.rows("select postcensal, census from marts.closure_errors where study_id = 'example_sdo' and is_leaf")).T
    errors = 100 * (q - p) / p
    expected = [
        len(p), np.abs(errors).mean(), errors.mean(), *np.percentile(np.abs(errors), [50, 90]), 100 * np.abs(q - p).sum() / p.sum(),
        np.sqrt(((q - p) ** 2).mean()), 50 * np.abs(q / q.sum() - p / p.sum()).sum(),
    ]  # fmt: skip
    measures = example.lookup(
        "select size_class, growth_class, [areas, mape, malpe, median_ape, p90_ape, weighted_mape, rmse, dissimilarity] "
        "from marts.estimate_accuracy where (study_id, level) = ('example_sdo', 'place')"
    )
    assert measures["all", "all"] == pytest.approx(expected)
    assert [measures[key][0] for key in (("1: under 1,000", "all"), ("all", "1: decline"), ("all", "4: 25% or more"))] == [1, 1, 3]


def test_change_and_growth_are_by_the_year(example):
    change, yearly, rate = example.estimates("maricopa_2000_2010", "[population_change, annual_change, annual_growth_rate]")[
        "04013", date(2000, 7, 1)
    ]
    assert [change, yearly, rate] == pytest.approx([19782, 19782 * 365 / 91, (3092197 / 3072415) ** (365 / 91) - 1])


def test_the_area_dimension_lists_ancestors(example):
    assert example.one(
        "select depth, depth_0_id, depth_1_name, depth_2_id, depth_3_id from marts.dim_areas "
        "where (study_id, area_id) = ('example_mag', 'EX22')"
    ) == (2, "EX", "Sorrel Reach County", "EX22", None)


def test_every_model_column_and_public_macro_is_described(documented, example):
    for key, table in documented.catalog["nodes"].items():
        node = documented.manifest["nodes"][key]
        assert node["description"], key
        if node["resource_type"] == "model":
            assert {name for name, column in node["columns"].items() if column["description"]} == table["columns"].keys(), key
    page = (ROOT / "docs" / "reference" / "macros.md").read_text()
    public = [macro for macro in documented.manifest["macros"].values() if macro["package_name"] == "popest" and macro["docs"]["show"]]
    assert len(public) >= 20
    for macro in public:
        assert macro["description"] and f"`{macro['name'].removeprefix('test_')}(" in page, macro["name"]
        assert all(argument["description"] and argument["type"] for argument in macro["arguments"])
    assert len(documented.manifest["exposures"]) == 2
    assert "doc.popest.__overview__" in documented.manifest["docs"]
    assert example.one("select count(*) from duckdb_columns() where schema_name = 'marts' and comment is null") == 0


@pytest.mark.parametrize(
    ("analysis", "question", "answer"),
    [
        (
            "methods_side_by_side",
            f"select arizona_sdo, maricopa_mag, spread from a where area_id = 'EX12' and estimate_date = '{C2010}'",
            (8700, 8700, 0),
        ),
        ("fastest_growing_places", "select area_id, year(estimate_date) from a limit 1", ("04013-el-mirage", 2002)),
        (
            "shares_gained_by_revision",
            "select max(abs(total)) < 1e-6, max(most) > 100 from (select sum(gain_per_million_shared) as total, "
            "max(gain_per_million_shared) as most from a group by study_id, estimate_date)",
            (True, True),
        ),
        ("where_the_fallback_was_used", "select list(distinct area_id) from a", ["EX23"]),
        (
            "share_aged_65_and_over",
            "select min(percent_65_and_over) > 12, max(percent_65_and_over) < 18 from a where area_id = 'EX'",
            (True, True),
        ),
    ],
)
def test_each_analysis_answers_its_question(documented, analysis, question, answer):
    query = (documented.folder / "target" / "compiled" / "popest" / "analyses" / f"{analysis}.sql").read_text()
    assert documented.one(f"with a as ({query}) {question}") == answer


@pytest.mark.slow
def test_one_method_builds_alone_by_its_tag(example, new_project):
    project = new_project()
    project.dbt("build", "--select", "+tag:maricopa_mag")
    query = "select area_id, estimate_date, value from intermediate.int_popest__maricopa_mag_results where step = 'merged'"
    assert project.lookup(query) == pytest.approx(example.step("example_mag", "merged"))
    assert "washington_ofm" not in project.output


@pytest.mark.slow
def test_the_database_opens_in_a_duckdb_1_client(example, tmp_path):
    run(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--quiet",
        "--only-binary",
        ":all:",
        "--target",
        tmp_path,
        "duckdb==1.1.3",
        cwd=tmp_path,
    )
    script = (
        "import duckdb, sys; c = duckdb.connect(sys.argv[1], read_only=True);"
        "marts = c.sql(\"select table_name from information_schema.tables where table_schema = 'marts'\").fetchall();"
        "print(duckdb.__version__, sum(len(c.sql(f'from marts.{mart}').fetchall()) >= 0 for mart, in marts),"
        "*c.sql('select is_complete, (select sum(population) from marts.population_estimates) from marts.build_status').fetchone())"
    )
    total = example.one("select sum(population) from marts.population_estimates")
    marts = len(MARTS)
    assert run(sys.executable, "-c", script, example.database, cwd=tmp_path).stdout.split() == [
        "1.1.3",
        str(marts),
        "True",
        str(total),
    ]
