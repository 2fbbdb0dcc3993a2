"""Gathers what the report shows. Each area's detail is a JSON text of its own, parsed only when it is chosen."""

from typing import Any

from popest.marts import Marts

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
select study_id, area_id, areas.area_name, areas.level, parent.area_name as parent_name,
    json_object(
        'steps', coalesce(steps, []), 'published', coalesce(published, []), 'pyramid', coalesce(pyramid, []),
        'ranges', coalesce(ranges, [])
    )::varchar as detail
from marts.dim_areas as areas
left join steps using (study_id, area_id)
left join published using (study_id, area_id)
left join ranges using (study_id, area_id)
left join pyramid using (study_id, area_id)
left join (select study_id as parent_study, area_id as parent_area, area_name from marts.dim_areas) as parent
    on areas.study_id = parent_study and coalesce(areas.parent_id, areas.within_area_id) = parent_area
order by study_id, areas.sort_order
"""


def gather(marts: Marts) -> dict[str, Any]:
    studies = {
        study["study_id"]: study | {"areas": [], "errors": []}
        for study in marts.rows("select study_id, method, start_date, end_date from marts.dim_studies order by study_id")
    }
    for area in marts.rows(_DETAIL.format(ranges=marts.ranges())):
        studies[area.pop("study_id")]["areas"].append(area)
    for error in marts.rows(
        "select study_id, area_id, measure, postcensal, census, percent_error from marts.closure_errors "
        "where is_leaf and percent_error != 0 "
        "qualify row_number() over (partition by study_id, measure order by abs(percent_error) desc, area_id) <= 10 "
        "order by abs(percent_error) desc, area_id"
    ):
        studies[error.pop("study_id")]["errors"].append(error)
    shown = ("study_id", "area_id", "check_name", "problem", "remedy", "review_reason")
    warnings = marts.warnings()
    return {
        "build": marts.build,
        "labels": marts.rows(f"{_LABELS} order by label"),
        "studies": list(studies.values()),
        "warnings": warnings and [{name: warning[name] for name in shown} for warning in warnings],
    }
