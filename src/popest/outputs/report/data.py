"""Gathers what the report shows. Each area's detail is a JSON text of its own, parsed only when it is chosen."""

import json
from typing import Any

from popest.outputs.marts import Marts
from popest.outputs.report.across_studies import linked_series, shapes
from popest.outputs.report.overview import accuracy, figures_query
from popest.project import definitions

_LABELS = """
select *, row_number() over (order by step_number, step, measure, rule, is_postcensal) - 1 as label
from (select distinct step_number, step, measure, rule, is_postcensal from marts.estimate_steps)
"""
_DETAIL = f"""
with labels as ({_LABELS}),
steps as (
    select study_id, area_id,
        list(json_array(estimate_date, label, round(value, 4)) order by estimate_date, label) as steps
    from marts.estimate_steps join labels using (step_number, step, measure, rule, is_postcensal)
    group by all
),
published as (
    select study_id, area_id, list(json_array(estimate_date, measure, published) order by estimate_date) as published
    from marts.published_comparison
    group by all
),
ranges as (
    select study_id, area_id,
        list(json_array(estimate_date, round(estimate), round(low), round(high), from_study_id, from_areas) order by estimate_date)
            as ranges
    from {{ranges}}
    group by all
),
changes as (
    select study_id, area_id,
        list(json_array(estimate_date, previous_date, cause, {{amounts}}) order by estimate_date, cause_order) as changes
    from {{changes}}
    group by all
),
pyramid as (
    select study_id, area_id, list(json_array(estimate_date, sex, ages, people) order by estimate_date, sex) as pyramid
    from (
        select study_id, area_id, estimate_date, sex, list(age order by age) as ages, list(people order by age) as people
        from (
            select study_id, area_id, estimate_date, sex, age, sum(population)::bigint as people
            from marts.population_by_characteristic where age is not null group by all
        )
        group by all
    )
    group by all
)
select study_id, area_id, area_name, coalesce(level, 'depth ' || depth) as level, coalesce(parent_id, within_area_id) as parent_id,
    geography is not null as is_overlapping, coalesce(figures::varchar, '{{{{}}}}') as figures,
    json_object(
        'steps', coalesce(steps, []), 'published', coalesce(published, []), 'pyramid', coalesce(pyramid, []),
        'ranges', coalesce(ranges, []), 'changes', coalesce(changes, [])
    )::varchar as detail
from marts.dim_areas as areas
left join steps using (study_id, area_id)
left join published using (study_id, area_id)
left join ranges using (study_id, area_id)
left join changes using (study_id, area_id)
left join pyramid using (study_id, area_id)
left join ({{figures}}) using (study_id, area_id)
order by study_id, areas.sort_order
"""


def gather(marts: Marts) -> dict[str, Any]:
    studies = {
        study["study_id"]: study | {"areas": [], "accuracy": []}
        for study in marts.rows("select study_id, method, area_id, start_date, end_date, closure from marts.dim_studies order by study_id")
    }
    measures = definitions().ledger_measures()
    amounts = ", ".join(f"round({column}, 2)" for column in measures.values())
    for area in marts.rows(_DETAIL.format(ranges=marts.ranges(), changes=marts.changes(), amounts=amounts, figures=figures_query(marts))):
        studies[area.pop("study_id")]["areas"].append(area | {"figures": json.loads(area["figures"])})
    for level in accuracy(marts):
        studies[level.pop("study_id")]["accuracy"].append(level)
    shown = ("study_id", "area_id", "check_name", "problem", "remedy", "is_reviewed", "review_reason")
    warnings = marts.warnings()
    return {
        "build": marts.build,
        "enough_errors": definitions().enough_errors(),
        "causes": definitions().causes(),
        "ledger_measures": list(measures),
        "labels": marts.rows(f"{_LABELS} order by label"),
        "studies": list(studies.values()),
        "linked": linked_series(marts),
        "shapes": None if warnings is None else shapes(marts),  # like the warnings, they are the latest input's
        "warnings": warnings and [{name: warning[name] for name in shown} for warning in warnings],
    }
