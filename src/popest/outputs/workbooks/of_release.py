"""The workbook of a release, fit to publish: only what the chosen studies have, under names that say what it is."""

import re
from collections.abc import Iterator
from itertools import count, pairwise
from pathlib import Path

from popest.database import literal
from popest.outputs.marts import Marts, Record, printed
from popest.outputs.places import places_query
from popest.outputs.workbooks.book import STUDY, Book, Columns, across, changes, described
from popest.project import definitions

Sheet = tuple[str, str, str, Columns]  # its name, a note, its query and its columns

_NAMES = {"group_quarters_population": "Group quarters", "military_population": "Military"}

# A series that starts from an estimate has that figure too, which its first change gives.
_POPULATION = """
with rows as (
    select area_id, estimate_date, population, population_change from marts.population_estimates
    where study_id = {study} and population is not null
),
start as (
    select min(previous_date) as day from marts.components_of_change where study_id = {study}
    having day < (select min(estimate_date) from rows)
)
select area_id, estimate_date, population from rows
union all
select area_id, day, population - population_change from rows, start where estimate_date = (select min(estimate_date) from rows)
"""
_AREAS = """
select area_id, area_name, depth, sort_order, estimate_date, population as figure,
    case when geography is not null then 'overlaps other areas' end as remark
from ({population}) join (from marts.dim_areas where study_id = {study}) using (area_id)
"""
_CITIES = """
select place_id as area_id, place_name as area_name, 1 as depth, dense_rank() over (order by place_name, place_id) as sort_order,
    estimate_date, sum(population)::bigint as figure, case when not bool_and(is_whole) then 'only its part in this study' end as remark
from ({population}) join ({places}) using (area_id)
where study_id = {study} and not is_balance
group by place_id, place_name, estimate_date
"""
_RANKED = """
with changed as (select *, {last} - {before} as change, change / nullif({before}, 0) as growth from ({lines}))
select changed.*,
    case when {last} is not null and count(*) over peers > 1 then rank() over (peers order by {last} desc nulls last) end as size_rank,
    case when growth is not null and count(*) over peers > 1 then rank() over (peers order by growth desc nulls last) end as growth_rank
from changed left join (select area_id, level from marts.dim_areas where study_id = {study} and {has_levels}) using (area_id)
window peers as (partition by coalesce(level, depth::varchar))
"""
_AGES = """
select row_number() over (order by sort_order, sex nulls first) as line, area_id, depth, coalesce(nullif(area_name, ''), area_id) as label,
    coalesce(sex, 'all') as of_sex, sum(population)::bigint as everyone, {groups}
from marts.population_by_characteristic join marts.dim_areas using (study_id, area_id)
where study_id = {study} and estimate_date = '{day}'
group by grouping sets ((sort_order, area_id, depth, area_name), (sort_order, area_id, depth, area_name, sex))
having grouping(sex) = 1 or sex is not null
"""


def _ranked(marts: Marts, study: str, rows: str, has_levels: bool) -> tuple[str, Columns]:
    lines, columns = across(marts, rows)
    if not columns:
        return lines, columns
    last, before = f"on_{len(columns) - 1}", f"on_{len(columns) - 2}" if len(columns) > 1 else "null::bigint"
    ranks = {"size_rank": ("Rank by population", "whole")}
    if before in columns:
        change = {"change": (f"Change since {columns[before][0]}", "change"), "growth": ("Percent change", "percent")}
        ranks = change | ranks | {"growth_rank": ("Rank by percent change", "whole")}
    return _RANKED.format(lines=lines, last=last, before=before, study=study, has_levels=has_levels), columns | ranks


def _ages(marts: Marts, study: str) -> Iterator[Sheet]:
    cells = f"marts.population_by_characteristic where study_id = {study} and age is not null"
    [found] = marts.rows(f"select max(estimate_date) as day, list(distinct age order by age) as ages from {cells}")
    if ages := found["ages"]:
        headings = [f"{age}" if later == age + 1 else f"{age} to {later - 1}" for age, later in pairwise(ages)]
        groups = ", ".join(f"(sum(population) filter (age = {age}))::bigint as age_{age}" for age in ages)
        columns = {"of_sex": ("Sex", "text"), "everyone": ("All ages", "whole")}
        columns |= {f"age_{age}": (heading, "whole") for age, heading in zip(ages, [*headings, f"{ages[-1]} and over"], strict=True)}
        yield "Ages", f"On {printed(found['day'])}.", _AGES.format(groups=groups, study=study, day=found["day"]), columns


def _sheets(marts: Marts, study_id: str) -> Iterator[Sheet]:
    study = literal(study_id)
    population = _POPULATION.format(study=study)
    yield (
        "Population",
        "Each rank is among the areas of the same level.",
        *_ranked(marts, study, _AREAS.format(population=population, study=study), True),
    )
    if marts.rows("select 1 from marts.whole_place_estimates where study_id = ? and parts > 1 limit 1", [study_id]):
        cities = _CITIES.format(population=population, places=places_query(), study=study)
        yield "Whole cities", "A city in several counties is the sum of its parts.", *_ranked(marts, study, cities, False)
    for measure in definitions().measures()[1:]:
        # One that is 0 throughout was never given, and households without group quarters would repeat the population.
        [found] = marts.rows(
            f"select bool_or({measure} != 0) and bool_or({measure} is distinct from population) as is_given "
            f"from marts.population_estimates where study_id = {study}"
        )
        if found["is_given"]:
            yield (
                _NAMES.get(measure, measure.replace("_", " ").capitalize()),
                "",
                *across(marts, STUDY.format(measure=measure, study=study)),
            )
    yield from _ages(marts, study)
    if marts.rows("select 1 from marts.components_of_change where study_id = ? limit 1", [study_id]):
        yield "Causes of change", *changes(marts, study_id)


def _tab(book: Book, name: str, study_id: str) -> str:
    """Excel allows 31 letters, not every sign, and no two names alike."""
    wanted, taken = (
        re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", f"{name} {study_id}".strip()),
        {sheet.name.lower() for sheet in book.book.worksheets()},
    )
    tabs = (wanted[:31] if number == 1 else f"{wanted[:27]} {number}" for number in count(1))
    return next(tab.strip() for tab in tabs if tab.strip().lower() not in taken)


def write_release_workbook(marts: Marts, studies: list[Record], record: Record, path: Path) -> None:
    book, contents, methods = Book(marts), [], []
    issuer = ". ".join(text for text in (record["office"], record["status"] and record["status"][0].upper() + record["status"][1:]) if text)
    for study in studies:
        query = "select coalesce(nullif(area_name, ''), area_id) as name from marts.dim_areas where (study_id, area_id) = (?, ?)"
        [top] = marts.rows(query, [study["study_id"], study["area_id"]])
        subject = f"{top['name']}, {printed(study['start_date'])} to {printed(study['end_date'])}"
        done = described(study) + (f" Closure: {study['closure']}." if study["closure"] else "")
        methods.append(f"{subject} ({study['study_id']}). {done}")
        for name, note, query, columns in _sheets(marts, study["study_id"]):
            if columns:
                tab = _tab(book, name, study["study_id"] * (len(studies) > 1))
                book.add(tab, f"{name}: {subject}", " ".join(filter(None, (issuer and f"{issuer}.", done, note))), query, columns)
                contents.append(f"{tab}: {subject}")
    about = [
        *(f"{label}: {record[key]}" for label, key in (("Issued by", "office"), ("Status", "status")) if record[key]),
        f"Released on {record['released_on']}. Made with popest {record['popest_version']}, build {record['build_id']}.",
        "Indented areas add up exactly to the area above them, except those marked as overlapping.",
    ]
    book.write(path, {f"Population estimates: {record['name']}": about, "How they were made": methods, "Sheets": contents})
