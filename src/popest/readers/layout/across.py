"""Settles the date, measure, sex and age of each column of figures that run across."""

import re

from popest.project import definitions
from popest.readers.describing.entries import FILE
from popest.readers.layout.columns import Across, Layout
from popest.readers.layout.dates import MONTHS, YEAR, is_date, settled
from popest.readers.layout.heading_words import Meaning, date_column, figure_columns
from popest.readers.model import listing

_CENSUS_DAY, _ESTIMATE_DAY = "04-01", "07-01"
_BREAKDOWNS = [name for name in definitions().characteristics() if name != "residence"]


def settle_across(layout: Layout, meanings: dict[int, Meaning], has_year_date: bool) -> None:
    """`has_year_date` says that the variable year_date is set, so that SQL can read a bare year."""
    entry, table = layout.entry, layout.table
    day, usual = date_column(table), entry.measure or next(iter(figure_columns(table)), "")
    if entry.years and not any(map(_year, meanings.values())) and day not in layout.columns:
        raise entry.fault(f"{layout.sheet.source} has no dates, across it or in a column.", "Remove years.")
    if meanings:
        meanings = _of_this_table(layout, _in_years(layout, meanings | _totals(layout, meanings)))
    assumed: dict[tuple[str, str], list[str]] = {}
    for position, meaning in meanings.items():
        facts = dict(meaning.facts)
        if meaning.year:
            facts[day], assumption = _day_of(layout, meaning, has_year_date)
            if assumption:
                assumed.setdefault(assumption, []).append(layout.called(position))
        layout.across[position] = each = Across(meaning.measure or usual, facts)
        if layout.header.headings[position] not in facts.values():
            layout.infer(f"The column {layout.called(position)} is read as {', '.join([each.figure, *facts.values()])}.")
    for (severity, read_as), headings in assumed.items():
        problem = f"The year of {listing(headings, 3)} has no day, and is read as {read_as}."
        remedy = f'To confirm or change it, set year_date, such as "04-01", as a variable or in {FILE}.'
        layout.notes.append(layout.as_read(severity, "assumed_day", problem, remedy))
    if day and day not in {*layout.columns, *layout.values} and not any(day in each.facts for each in layout.across.values()):
        _date_from_title(layout, day)
    if layout.across:
        _check_alike(layout)
        _note_measure(layout, meanings)
    for facts in (layout.values, *(each.facts for each in layout.across.values())):
        if day in facts:
            facts[day] = settled(facts[day], entry.year_date, entry.period_anchor, table.has_periods)


def _year(meaning: Meaning) -> int | None:
    found = re.search(YEAR, meaning.year or " ".join(value for name, value in meaning.facts if name.endswith("_date")))
    return int(found[0]) if found else None


def _totals(layout: Layout, meanings: dict[int, Meaning]) -> dict[int, Meaning]:
    """Beside sexes or ages, a column for everyone. It is read, so that they can be checked against it."""
    if any(map(_year, meanings.values())) or not any(name in _BREAKDOWNS for each in meanings.values() for name, _ in each.facts):
        return {}
    totals = {
        position: meaning
        for position, meaning in enumerate(layout.header.meanings)
        if meaning and meaning.is_figure and not meaning.is_across and position not in layout.accounted
        if meaning.is_total or meaning.measure
    }
    own = layout.columns.pop("population", None)
    return totals if own is None else {own: Meaning(is_total=True)}


def _in_years(layout: Layout, meanings: dict[int, Meaning]) -> dict[int, Meaning]:
    years = layout.entry.years
    outside = {position for position, meaning in meanings.items() if years and _year(meaning) and _year(meaning) not in years}
    if len(outside) == len(meanings):
        raise layout.entry.fault(f"No column of {layout.sheet.source} is within the years.", "Correct years.")
    layout.accounted |= outside
    return {position: meaning for position, meaning in meanings.items() if position not in outside}


def _of_this_table(layout: Layout, meanings: dict[int, Meaning]) -> dict[int, Meaning]:
    """A count taken for the postcensal figure of its day would hide the error of closure. Only the first can start a series."""
    years = [year for meaning in meanings.values() if (year := _year(meaning))]
    kept = {}
    for position, meaning in meanings.items():
        year = _year(meaning)
        is_count = layout.table.name.startswith("postcensal") and meaning.role == "census" and year and not year == min(years) < max(years)
        is_estimate = layout.table.name.startswith("census") and meaning.role == "estimate"
        if meaning.is_sent or not (is_count or is_estimate):
            kept[position] = meaning
            continue
        layout.accounted.add(position)
        problem = f"The column {layout.called(position)} is {'a count' if is_count else 'an estimate'}, and is not read into this table."
        remedy = f"Under columns in {FILE}, give it the name of its table, or ignore."
        layout.notes.append(layout.not_used(problem, remedy, value=layout.header.headings[position]))
    return kept


def _day_of(layout: Layout, meaning: Meaning, has_year_date: bool) -> tuple[str, tuple[str, str] | None]:
    """The date of a year, with the severity and words of any assumption. A year that nothing settles is left for SQL to read or refuse."""
    year, day = meaning.year, date_column(layout.table)
    is_decennial = year.endswith("0")
    if layout.table.has_periods:
        return year, None
    if is_decennial and meaning.role in ("census", "base"):
        return f"{year}-{_CENSUS_DAY}", None
    if layout.entry.year_date:
        return f"{year}-{layout.entry.year_date}", None
    if is_decennial and day == "census_date" and (meaning.is_worded or not has_year_date):
        return f"{year}-{_CENSUS_DAY}", None
    if has_year_date:
        return year, None
    months = {month for month, _ in layout.header.title_days()}
    if len(months) == 1:
        month = months.pop()
        return f"{year}-{MONTHS.index(month) + 1:02}-01", ("finding", f"{month} 1, which the title names")
    if meaning.is_worded and day == "estimate_date" and meaning.role != "census":
        return f"{year}-{_ESTIMATE_DAY}", ("question", "July 1, as the Census Bureau dates its estimates")
    return year, None


def _date_from_title(layout: Layout, day: str) -> None:
    dates = {f"{month} 1, {year}" for month, year in layout.header.title_days() if year}
    titles = " ".join(cell for _, cells in layout.header.titles for cell in cells)
    if not dates and day == "census_date" and re.search("census", titles, re.I):
        dates = {f"April 1, {year}" for year in re.findall(YEAR, titles)}
    if len(dates) == 1 and (layout.across or layout.figures):
        layout.values[day] = dates.pop()
        problem = f"No column has the date, so the title's is taken: {layout.values[day]}."
        remedy = f"To confirm or change it, give {day} under values in {FILE}."
        layout.notes.append(layout.as_read("finding", "assumed_day", problem, remedy))


def _check_alike(layout: Layout) -> None:
    """Every column needs what any has, except that one without a sex or age is the total. No two may be the same."""
    names = {name for each in layout.across.values() for name in each.facts}
    seen: dict[tuple[str, ...], int] = {}
    for position, each in layout.across.items():
        for name in sorted(names - each.facts.keys()):
            if name in layout.table.required and name not in layout.values:
                problem = f"The column {layout.called(position)} gives no {name}, as the columns beside it do."
                raise layout.refuse("unknown_column", problem, "Correct its heading, or remove the column.", position)
            each.facts[name] = layout.values.get(name, "Total" if name in _BREAKDOWNS else "")
        key = (each.figure, *(each.facts[name] for name in sorted(names)))
        if key in seen:
            problem = f"The columns {layout.called(seen[key])} and {layout.called(position)} are both {', '.join(key)}."
            raise layout.refuse("repeated_column", problem, "Keep one of them. Tables side by side each need a range.", position)
        seen[key] = position
    for name in [name for name in figure_columns(layout.table) if name in layout.columns]:
        if len(layout.across) > 1 or name in {each.figure for each in layout.across.values()}:
            problem = f"The column {layout.called(layout.columns[name])} has figures, but does not say of which date or group."
            raise layout.refuse("unknown_column", problem, "Put that in its heading, or remove the column.", layout.columns[name])


def _note_measure(layout: Layout, meanings: dict[int, Meaning]) -> None:
    figures = figure_columns(layout.table)
    for text in sorted(layout.header.passed_over):
        layout.infer(f'The upper heading "{text[:80]}" is passed over.')
    if len(figures) == 1 or "measure" in layout.columns or all(meaning.measure for meaning in meanings.values()):
        return
    layout.assumes_measure = True
    if any(is_date(heading) for heading in layout.header.headings):
        layout.infer(f"The columns of dates are read as {layout.entry.measure or figures[0]}.")
