"""Massachusetts's tracts from 2010 by their change in housing, scaled to the Bureau's counties, against the 2020 census."""

import csv
from datetime import timedelta

import pytest
from harness import C2010, C2020, Inputs, real_data

pytestmark = pytest.mark.slow


def test_the_tracts_of_500_or_more_are_within_the_bar(new_project, popest):
    inputs, project = Inputs(asked=True), new_project()
    with (real_data("us_2010_2020") / "co-est2020.csv").open(encoding="latin-1") as file:
        counties = {"25" + row["COUNTY"].zfill(3): row for row in csv.DictReader(file) if (row["STATE"], int(row["SUMLEV"])) == ("25", 50)}
    with (real_data("tracts") / "ct20_2010xw.csv").open() as file:
        tracts = list(csv.DictReader(file))
    parents = {"25": None} | dict.fromkeys(counties, "25") | {row["ct20_id"]: row["ct20_id"][:5] for row in tracts}
    for study, settings in (("guarded", {}), ("unguarded", {"max_persons_per_unit": 1000000})):
        add = inputs.study(study, "arizona_oeo", parents, C2010, C2020, housing_weight=1, link_priority=0, **settings)
        for row in tracts:
            people, units = round(float(row["pop_2010"])), round(float(row["hu_2010"]))
            add("census_counts", row["ct20_id"], C2010, population=people, housing_units=units)
            add("census_counts", row["ct20_id"], C2020, population=row["pop_2020"])
            change = int(row["hu_2020"]) - units
            kind = "completion" if change >= 0 else "demolition"
            add("housing_changes", row["ct20_id"], C2020, period_start=C2010 + timedelta(1), kind=kind, units=abs(change))
        for county, row in counties.items():
            add("control_totals", county, C2020, population=row["POPESTIMATE042020"])
    inputs.tables["reviewed_warnings"] = [
        {"check_name": "no_group_quarters", "reason": "the file has none"},
        {"check_name": "yearly_jump", "issue_date": C2020, "reason": "the controls of 2020 meet ten years' drift"},
        *({"study_id": "unguarded", "check_name": name, "reason": "it goes astray"} for name in ("yearly_jump", "large_control_move")),
    ]
    popest(project, "build", inputs.write(project.folder / "inputs"))
    scores = project.lookup(
        "select study_id, [count(*), avg(abs(percent_error))] from marts.closure_errors "
        "where is_leaf and measure = 'population' and census >= 500 group by 1"
    )
    assert scores["guarded"][0] == 1592
    assert scores["guarded"][1] <= 5.1
    assert scores["unguarded"][1] > 10
