"""Generated histories of towns and counties, whose true geography is known. Each build is right, or asks."""

import random
from collections import Counter

import pytest
from county_histories import CONTROLLED, History
from harness import Inputs, july

SEEDS = range(45)
ANSWERABLE = ("unknown_parent", "unknown_receiver")


def withheld(seeds):
    return [History(seed).withhold(random.Random(seed).choice([0.2, 0.5, 1])) for seed in seeds]


def add_built(inputs):
    for seed in SEEDS:
        History(seed).add_to(inputs)


def add_refused(inputs):
    for history in withheld(SEEDS):
        history.add_to(inputs)


def is_right(project, history):
    """Nobody is born, dies or moves house, so each town has the same people on every date. The input is in whole people.

    The marts of a refused build are not made, so this reads the figures that would have gone into them.
    """
    figures = project.lookup("select area_id, estimate_date, rounded from intermediate.int_popest__totals where study_id = ?", history.name)
    return all(
        abs(figures[f"{history.name}:{town}", july(year)] - people) <= 2 for town, people in history.people.items() for year in CONTROLLED
    )


def outcome(project, history):
    """A county that lacks its control may be asked for that. Nothing else is asked or refused but for a statement."""
    asked = project.questions(history.name).keys()
    if asked & {*ANSWERABLE, "counted_twice", *(("assumed_whole", "unused_control") if history.lacking else ())}:
        return "asks"
    is_refused = project.rows("from marts.input_issues where study_id = ? and severity = 'error'", history.name)
    return "right" if is_right(project, history) and not asked and not is_refused else f"wrong: {history.name}"


@pytest.mark.parametrize("seed", SEEDS)
def test_with_every_statement_each_figure_is_right_and_nothing_is_asked(built, seed):
    assert built.questions(f"history {seed}") == {}
    assert is_right(built, History(seed))


def test_with_statements_withheld_each_is_right_or_asks(refused):
    assert {outcome(refused, history) for history in withheld(SEEDS)} == {"right", "asks"}


@pytest.mark.slow
def test_filling_in_the_cells_that_are_named_leads_to_the_right_figures(new_project):
    project, histories, rounds = new_project(), withheld(range(1000, 1400)), []
    query = f"select study_id, check_name, area_id, issue_date from marts.input_issues where check_name in {ANSWERABLE}"
    while histories and len(rounds) < 12:
        inputs = Inputs(asked=True)
        for history in histories:
            history.add_to(inputs)
        project.build(inputs, check=False, popest_methods="arizona_sdo")
        rounds.append(Counter(outcome(project, history) for history in histories))
        asked = project.rows(query)
        by_name = {history.name: history for history in histories}
        for study, check, area, day in asked:
            by_name[study].answer(check, area.partition(":")[2], day)
        histories = [by_name[study] for study in sorted({study for study, *_ in asked})]
    print(rounds)
    assert [key for outcomes in rounds for key in outcomes if "wrong" in key] == []
    assert (histories, rounds[0]["asks"] > 50) == ([], True)
