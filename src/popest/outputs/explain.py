"""Prints how one figure came about, from estimate_steps, and why it changed."""

import datetime as dt
from itertools import groupby

from popest.errors import PopestError
from popest.outputs.marts import Marts, Record, number
from popest.project import definitions

_COHORT_STEPS = ("share at the census", "cohort ratio", "share ten years on")


def _find_area(marts: Marts, area: str, study: str | None) -> list[Record]:
    in_scope = (
        "select study_id, method, dim_areas.area_id, area_name "
        "from marts.dim_areas join marts.dim_studies using (study_id) where study_id = coalesce(?, study_id)"
    )
    found = marts.rows(f"{in_scope} and dim_areas.area_id = ? order by study_id", [study, area]) or marts.rows(
        f"{in_scope} and lower(area_name) = lower(?) order by study_id", [study, area]
    )
    if not found:
        near = marts.rows(
            f"{in_scope} order by greatest(jaro_winkler_similarity(dim_areas.area_id, ?), "
            "jaro_winkler_similarity(lower(area_name), lower(?))) desc limit 1",
            [study, area, area],
        )
        if not near:
            raise PopestError(f"There is no study {study}. See marts.dim_studies.")
        raise PopestError(f"There is no area {area}. The nearest is {near[0]['area_id']} ({near[0]['area_name']}).")
    ids = sorted({row["area_id"] for row in found})
    if len(ids) > 1:
        raise PopestError(f"More than one area is named {area}. Give one of the ids {', '.join(ids)}.")
    return found


def _line(step: Record, label: str) -> str:
    return f"  {label:<46} {step['measure']:<26} {number(step['value']):>18}  {step['rule']}"


def _range(marts: Marts, place: Record, day: dt.date) -> list[str]:
    query = (
        f"select ranges.*, method from {marts.ranges()} as ranges join marts.dim_studies on from_study_id = dim_studies.study_id "
        "where (ranges.study_id, ranges.area_id, estimate_date) = (?, ?, ?)"
    )
    lines = []
    for row in marts.rows(query, [place["study_id"], place["area_id"], day]):
        high = "or more" if row["high"] is None else f"to {row['high']:,.0f}"
        few = ", which are too few for more than a rough guide" if row["from_areas"] < definitions().enough_errors() else ""
        other = " Those are the errors of another method." if row.get("is_of_other_method") else ""
        source = f"{row['from_study_id']} ({row['method']})"
        lines += [
            "",
            f"  90% range of the postcensal population of {row['estimate']:,.0f}: {row['low']:,.0f} {high}",
            f"  It comes from the errors of closure of {row['from_areas']:,} area(s) in study {source}{few}.{other}",
        ]
    return lines


def _changes(marts: Marts, place: Record, day: dt.date) -> list[str]:
    entries = marts.rows(
        f"select * from {marts.changes()} where (study_id, area_id, estimate_date) = (?, ?, ?) and population_change != 0 "
        "order by cause_order",
        [place["study_id"], place["area_id"], day],
    )
    if not entries:
        return []
    change, causes = sum(entry["population_change"] for entry in entries), definitions().causes()
    return ["", f"  Since {entries[0]['previous_date']} the population changed by {change:+,.0f}:"] + [
        f"  {entry['cause']:<73} {entry['population_change']:>+18,.2f}  {causes[entry['cause']]}" for entry in entries
    ]


def _ages(marts: Marts, place: Record, day: dt.date, steps: list[Record]) -> list[str]:
    """Ages by cohort: each cell's share at the census, its ratio, its share ten years on, and its estimate."""
    worked = {(step["measure"], step["step"]): step["value"] for step in steps if step["step"] in _COHORT_STEPS}
    cells = marts.rows(
        "select concat_ws(' ', sex, age, residence) as cell, population, rule from marts.population_by_characteristic "
        "where (study_id, area_id, estimate_date) = (?, ?, ?) and study_id in "
        "(select study_id from marts.estimate_steps where step = ?) order by residence, sex, age",
        [place["study_id"], place["area_id"], day, _COHORT_STEPS[0]],
    )
    lines = ["", f"  {'Ages by cohort':<34}{''.join(f'{step:>20}' for step in _COHORT_STEPS)}{'estimate':>12}"] if cells else []
    for cell in cells:
        figures = (f"{worked[key]:>20.4f}" if (key := (cell["cell"], step)) in worked else " " * 20 for step in _COHORT_STEPS)
        lines.append(f"  {cell['cell']:<34}{''.join(figures)}{cell['population']:>12,}  {cell['rule']}")
    return lines


def explain(marts: Marts, area: str, day: dt.date, study: str | None) -> str:
    sections, dates = [], set()
    for place in _find_area(marts, area, study):
        steps = marts.rows(
            "select * from marts.estimate_steps where study_id = ? and area_id = ? order by step_number, step, measure",
            [place["study_id"], place["area_id"]],
        )
        made = {step["estimate_date"] for step in steps if step["step"] == "rounded"}
        dates |= made
        if day not in made:
            continue
        on_day = [step for step in steps if step["estimate_date"] == day and step["step"] not in ("census", *_COHORT_STEPS)]
        measures = {step["measure"] for step in on_day}
        anchors = [step for step in steps if step["step"] == "census" and step["measure"] in measures]
        counted = {(step["estimate_date"], step["measure"]) for step in anchors if step["estimate_date"] != day}
        anchors += [step for step in steps if step["is_postcensal"] and (step["estimate_date"], step["measure"]) in counted]
        anchors.sort(key=lambda step: (step["estimate_date"], step["step_number"]))

        name = f"{place['area_name']} ({place['area_id']})" if place["area_name"] else place["area_id"]
        lines = [f"{name} on {day}, in study {place['study_id']} ({place['method']})"]
        for anchor_date, group in groupby(anchors, lambda step: step["estimate_date"]):
            lines += [_line(step, f"{step['step']}, {anchor_date}") for step in group]
        lines += [""] * bool(anchors) + [_line(step, step["step"]) for step in on_day]
        lines += _changes(marts, place, day) + _range(marts, place, day) + _ages(marts, place, day, steps)
        for control in sorted({step["control_area_id"] for step in on_day} - {None, place["area_id"]}):
            lines += ["", f"  The control comes from {control}:"] + [
                _line(step, step["step"])
                for step in marts.rows(
                    "select * from marts.estimate_steps where study_id = ? and area_id = ? and estimate_date = ? "
                    "and step not in ('unrounded', 'rounded') and step_number < 100 order by step_number, step, measure",
                    [place["study_id"], control, day],
                )
            ]
        sections.append("\n".join(lines))
    if not sections:
        raise PopestError(f"{area} has no estimate for {day}. Its dates are {', '.join(map(str, sorted(dates)))}.")
    return "\n\n".join(sections)
