"""Judges the columns that are not read, so that none that looks like input is left out quietly."""

import re

from popest.readers.describing.entries import FILE
from popest.readers.layout.columns import Layout
from popest.readers.layout.dates import MONTH, YEAR
from popest.readers.layout.heading_words import figure_columns
from popest.readers.model import Issue, listing, normal
from popest.readers.names import nearest

REMARKS = re.compile(r"note|remark|comment|source|flag|notation|reason|description", re.I)

_DATE_LIKE = re.compile(rf"{YEAR}|\d[/.-]\d|\b({MONTH})\b|(fy|cy|pop|est[a-z]*|')\W?\d\d\b|^\d+\W*$", re.I)
_CODE_LIKE = re.compile(r"(^|_)(id|code|fips|geoid|line|row|no|number|filter|type|level|sumlev|order|state|county)($|_)")
_FIGURE_WORDS = re.compile(r"(^|_)(pop|people|persons|residents|units|dwellings|homes|housing|est(imate|_|$)|count(s?_|s?$))")
_HOUSING_WORDS = re.compile(r"demol|complet|conver|remov|annex|added|built|los[st]|gain|single|multi|mobile|(^|_)(net|new|sf|mf|mh)($|_)")
_LEADING_WORDS = ("study", "kind", "sex", "age", "race", "origin", "residence", "structure", "share", "parent")
_SENSES = {
    "study_id": "scenario variant",
    "kind": "type",
    "share": "percent pct fraction proportion weight",
    "origin": "hispanic",
    "until_date": "end ends expires through",
}
_NAME_IT = f"Head it with a column's name or a date, as in July 1, 2005; or say under columns in {FILE} what it is, or ignore."
_OF_OTHER_TABLES = ("area_name", "parent_id", "parent_name")


def unread_columns(layout: Layout) -> list[int]:
    """None in an export of popest's own, whose other columns are known to be no input."""
    used, headings = layout.read | layout.sheet.hidden_columns | layout.accounted, layout.header.headings
    return [] if "build_id" in headings else [position for position in range(len(headings)) if position not in used]


def judge_near_names(layout: Layout) -> None:
    """A heading that is nearly a column's name is an error. One that only shares a word or a sense with it is a question."""
    absent = [column for column in layout.table.types if column not in layout.given | layout.table.stated]
    for position in unread_columns(layout):
        name, meaning = normal(layout.header.headings[position][:200]), layout.header.meanings[position]
        if not name or name in _OF_OTHER_TABLES or (meaning and meaning.label):
            continue
        words = name.split("_")
        begun = [column for column in absent if (word := column.split("_")[0]) in _LEADING_WORDS and words[0] in (word, f"{word}grp")]
        alike = [column for column in absent if column not in figure_columns(layout.table) and _senses(column) & set(words)]
        near = nearest(name, absent, 0.8) or next(iter(begun), None)
        if likely := near or (None if REMARKS.search(name) else next(iter(alike), None)):
            problem = f"The column {layout.called(position)} is not known, and looks like {likely}."
            remedy = f"Rename it to {likely}, or to something unlike it if it is not meant to be read."
            if near:
                raise layout.refuse("unknown_column", problem, remedy, position)
            layout.notes.append(layout.issue("question", "unknown_column", problem, remedy, value=layout.header.headings[position]))


def _senses(column: str) -> set[str]:
    return {*column.split("_"), *_SENSES.get(column, "").split()} - {"id", "date", "area", "name", "from", "of", "to"}


def note_unread(layout: Layout) -> None:
    headings, meanings = layout.header.headings, layout.header.meanings
    names = [
        heading.replace(", ", " ")[:80]
        for position, heading in enumerate(headings)
        if heading and position not in layout.read and getattr(meanings[position], "left_out", "") != "elsewhere"
        if position not in layout.sheet.hidden_columns or layout.header.below(position)
    ]
    if names:
        remedy = "If one holds figures that you need, give it its documented name."
        layout.notes.append(
            layout.issue("info", "ignored_column", f"These columns are not read: {listing(names)}.", remedy, value=listing(names, 200))
        )


def suspects(layout: Layout) -> dict[int, Issue]:
    """What to say of each unread column, should it turn out to hold a figure."""
    found, is_broken_down = {}, "sex" in layout.table.types
    first, last = min(layout.across, default=0), max(layout.across, default=0)
    words = {word[:5] for column in figure_columns(layout.table) if column not in layout.columns for word in column.split("_")}
    for position in unread_columns(layout):
        heading, meaning = layout.header.headings[position][:200], layout.header.meanings[position]
        if REMARKS.search(heading) or (meaning and (meaning.label or meaning.column)):
            continue
        is_dated = _DATE_LIKE.search(heading) is not None
        is_beside = position > layout.columns.get("area_id", 0) and not _CODE_LIKE.search(normal(heading))
        is_like_input = (meaning and meaning.is_across) or words & {word[:5] for word in normal(heading).split("_")} - {"popul"}
        if layout.across and meaning and meaning.is_total and not is_dated:
            continue
        if layout.across and (is_dated or first < position < last or (not heading and position == last + 1)):
            problem = f"The column {layout.called(position)} holds figures among dates or groups, but its heading is not one."
            found[position] = layout.issue("error", "unknown_column", problem, _NAME_IT, value=layout.header.headings[position] or None)
        elif not layout.across and layout.figures and _could_be_the_figure(layout, position):
            found[position] = unread_figures(layout, position, f" The figures are taken from {layout.called(layout.figures[0])}.")
        elif is_like_input or (is_beside and (layout.across or is_broken_down or not heading)):
            found[position] = unread_figures(layout, position)
    return found


def _could_be_the_figure(layout: Layout, position: int) -> bool:
    """It is headed like figures, or after a kind of housing; or the column that is read may as well be a running number."""
    name, meaning = normal(layout.header.headings[position][:200]), layout.header.meanings[position]
    if (meaning and meaning.left_out) or (not (meaning and meaning.measure) and _CODE_LIKE.search(name)):
        return False
    if "units" in layout.table.types and (_HOUSING_WORDS.search(name) or _FIGURE_WORDS.search(name)):
        return True
    is_vague = layout.assumes_measure and (
        _FIGURE_WORDS.search(name) or _CODE_LIKE.search(normal(layout.header.headings[layout.figures[0]]))
    )
    return bool(is_vague or (meaning and meaning.is_figure and not meaning.is_across))


def unread_figures(layout: Layout, position: int, more: str = "") -> Issue:
    heading = "".join(layout.header.headings[position : position + 1])
    return layout.not_used(f"The column {layout.called(position)} holds figures, and is not read.{more}", _NAME_IT, value=heading or None)
