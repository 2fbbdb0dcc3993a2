"""The workbook of an export: every study and measure, the linked series, and the causes of change."""

from pathlib import Path

from popest.database import literal
from popest.outputs.marts import Marts, printed
from popest.outputs.workbooks.book import STUDY, Book, across, changes, described
from popest.project import definitions

# Each area stands under the parent that it has last.
_LINKED = """
with recursive areas as (
    select area_id, arg_max_null(parent_id, estimate_date) as parent_id, arg_max(is_leaf, estimate_date) as is_leaf,
        string_agg('series ' || series_break, ', ' order by estimate_date) as breaks
    from marts.linked_estimates group by area_id
),
tree as (
    select area_id, 0 as depth, [area_id] as path, not is_leaf and area_id not in (select coalesce(parent_id, '') from areas) as is_apart
    from areas where coalesce(parent_id not in (select area_id from areas), true)
    union all
    select areas.area_id, depth + 1, list_append(path, areas.area_id), false from tree join areas on areas.parent_id = tree.area_id
)
select area_id, area_name, depth, sort_order, estimate_date, {measure} as figure,
    concat_ws(', ', case when is_apart then 'in no sum' end, breaks) as remark
from marts.linked_estimates
join (select *, row_number() over (order by is_apart, path) as sort_order from tree) using (area_id)
join areas using (area_id)
where {measure} is not null
"""


def _sources(marts: Marts) -> str:
    spans = marts.rows(
        "select study_id, min(estimate_date) as first, max(estimate_date) as last from marts.linked_estimates group by 1 order by 2, 1"
    )
    studies = "; ".join(f"{span['study_id']}, {printed(span['first'])} to {printed(span['last'])}" for span in spans)
    return f"From {studies}. Areas stand under their latest parent. A step at a census is not smoothed: see base_change."


def _notes(marts: Marts, contents: list[str]) -> dict[str, list[str]]:
    warnings = marts.warnings()
    return {
        "Population estimates": [
            f"Made with popest on {marts.build['started_at']:%Y-%m-%d}, build {marts.build['build_id']}.",
            "Indented areas add up exactly to the area above them, except those marked as overlapping.",
            "The warnings of this build were replaced by those of a later, refused input."
            if warnings is None
            else f"Warnings: {len(warnings)}, of which {sum(row['is_reviewed'] for row in warnings)} reviewed. See input_issues.",
        ],
        "Tables": contents,
        "Methods and inputs": [
            f"{study['study_id']}: {printed(study['start_date'])} to {printed(study['end_date'])}. "
            + described(study)
            + (f" Closure: {study['closure']}." if study["closure"] else "")
            + f" Inputs: {study['inputs']}."
            for study in marts.studies()
        ],
    }


def write_workbook(marts: Marts, path: Path) -> None:
    book = Book(marts)

    def add_table(name: str, title: str, note: str, rows: str) -> None:
        query, columns = across(marts, rows)
        if columns:
            book.add(name, f"{name}. {title}", note, query, columns)

    for study in marts.studies():
        for measure in definitions().measures():
            title = f"{measure.replace('_', ' ').capitalize()}: {study['study_id']}"
            add_table(
                f"Table {len(book.sheets) + 1}", title, described(study), STUDY.format(measure=measure, study=literal(study["study_id"]))
            )
    for measure in definitions().measures() if marts.has("linked_estimates") else ():
        words = measure.replace("_", " ")
        title = f"One series of {words} for each area, on the latest geography"
        add_table(f"Linked {words.replace(' population', '')}", title, _sources(marts), _LINKED.format(measure=measure))
    for number, study in enumerate(marts.rows(f"select distinct study_id from {marts.changes()} order by 1"), 1):
        book.add(
            f"Change {number}", f"Change {number}. Why the population changed: {study['study_id']}", *changes(marts, study["study_id"])
        )
    book.write(path, _notes(marts, [lines.title for lines in book.sheets.values()]))
