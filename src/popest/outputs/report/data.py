"""Gathers what the report shows: a small index, and packs of JSON that the page unpacks only when it needs them."""

import json
from collections.abc import Iterator
from typing import Any

from popest.outputs.marts import Marts, Record
from popest.outputs.report.across_studies import heirs, linked_query, shapes
from popest.outputs.report.overview import accuracy, figures_query
from popest.project import definitions

_LABELS = """
select *, row_number() over (order by step_number, step, measure, rule, is_postcensal) - 1 as label
from (select distinct step_number, step, measure, rule, is_postcensal from marts.estimate_steps where step_number < 100)
"""
_PACKS = "select area_id, (row_number() over (order by area_id) - 1) // 100 as pack from (select distinct area_id from marts.dim_areas)"
_AREAS = f"""
select study_id, to_json(list(json_object(
    'area_id', area_id, 'area_name', area_name, 'level', coalesce(level, 'depth ' || depth),
    'parent_id', coalesce(parent_id, within_area_id), 'is_overlapping', geography is not null, 'pack', pack,
    'figures', coalesce(figures, json_object())
) order by sort_order))::varchar
from marts.dim_areas
join ({_PACKS}) using (area_id)
left join ({{figures}}) using (study_id, area_id)
group by study_id
"""
_DETAIL = f"""
with labels as ({_LABELS}),
-- A step's dates and its values stand apart, since the runs that steps have in common then pack small.
steps as (
    select study_id, area_id, list(json_array(label, dates, figures) order by label) as steps
    from (
        select study_id, area_id, label, list(estimate_date order by estimate_date) as dates,
            list(round(value, case when abs(value) < 100 then 4 else 2 end) order by estimate_date) as figures
        from marts.estimate_steps join labels using (step_number, step, measure, rule, is_postcensal)
        group by all
    )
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
),
details as (
    select area_id, list(json_array(study_id, json_object(
        'steps', coalesce(steps, []), 'published', coalesce(published, []), 'pyramid', coalesce(pyramid, []),
        'ranges', coalesce(ranges, []), 'changes', coalesce(changes, [])
    ))) as studies
    from marts.dim_areas
    left join steps using (study_id, area_id)
    left join published using (study_id, area_id)
    left join ranges using (study_id, area_id)
    left join changes using (study_id, area_id)
    left join pyramid using (study_id, area_id)
    group by area_id
)
select pack, '[' || string_agg(json_array(area_id, linked, studies), ',') || ']'
from details join ({_PACKS}) using (area_id) left join ({{linked}}) using (area_id)
group by pack
"""
_SHOWN = (
    "study_id",
    "area_id",
    "check_name",
    "problem",
    "remedy",
    "is_reviewed",
    "review_reason",
    "source_file",
    "source_line",
    "table_name",
)


def _studies(marts: Marts) -> list[Record]:
    """A database before format 4 does not say which are postcensal."""
    is_postcensal = "is_postcensal" if marts.has("estimate_review") else f"study_id in (select study_id from {marts.changes()})"
    return marts.rows(f"""
        select study_id, method, area_id, start_date, end_date, closure, size, row_number() over (order by study_id) as pack,
            {is_postcensal} as is_postcensal
        from marts.dim_studies join (select study_id, count(*) as size from marts.dim_areas group by all) using (study_id)
        order by study_id""")


def _review(marts: Marts, study_id: str) -> list[Record] | None:
    query = (
        "select area_id, reason, cause, people, detail from marts.estimate_review where study_id = ? order by people desc, area_id, reason"
    )
    return marts.rows(query, [study_id]) if marts.has("estimate_review") else None


def index(marts: Marts) -> dict[str, Any]:
    levels, has_warnings = accuracy(marts), marts.warnings() is not None
    return {
        "build": marts.build,
        "enough_errors": definitions().enough_errors(),
        "causes": definitions().causes(),
        "measures": definitions().measures(),
        "ledger_measures": list(definitions().ledger_measures()),
        "labels": marts.rows(f"{_LABELS} order by label"),
        "studies": [study | {"accuracy": [row for row in levels if row["study_id"] == study["study_id"]]} for study in _studies(marts)],
        "has_warnings": has_warnings,
        "first_ids": [row["area_id"] for row in marts.rows(f"select min(area_id) as area_id from ({_PACKS}) group by pack order by pack")],
        "heirs": heirs(marts),
    }


def packs(marts: Marts) -> Iterator[tuple[str, str]]:
    """Each study's areas and warnings; the outlines; and for every hundred areas, their detail in all studies."""
    warnings = marts.warnings()
    areas = dict(marts.connection.execute(_AREAS.format(figures=figures_query(marts))).fetchall())
    for study in _studies(marts):
        own = [{name: row[name] for name in _SHOWN} for row in warnings or () if row["study_id"] in (None, study["study_id"])]
        review = json.dumps(_review(marts, study["study_id"]))
        yield f"study-{study['pack']}", f'{{"areas":{areas[study["study_id"]]},"warnings":{json.dumps(own)},"review":{review}}}'
    if warnings is not None and (outlines := shapes(marts)) is not None:  # like the warnings, they are the latest input's
        yield "shapes", json.dumps(outlines)
    amounts = ", ".join(f"round({column}, 2)" for column in definitions().ledger_measures().values())
    query = _DETAIL.format(ranges=marts.ranges(), changes=marts.changes(), amounts=amounts, linked=linked_query(marts))
    for pack, text in iter(marts.connection.execute(query).fetchone, None):
        yield f"areas-{pack}", text
