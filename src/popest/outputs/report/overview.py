"""The figures of a study's overview: one row for each area and measure, and the accuracy of each level."""

from popest.outputs.marts import Marts, Record
from popest.project import definitions

_FIGURES = """
with finals as (
    select study_id, area_id, measure, estimate_date, value from marts.estimate_steps where step = 'rounded'
),
-- A series that starts from an estimate has changed since that, by its causes.
starts as (
    select study_id, area_id, measure, day as estimate_date, value - coalesce(round(amount), 0) as value
    from (from finals where measure in {measures} qualify estimate_date = min(estimate_date) over (partition by study_id))
    join (select study_id, min(previous_date) as day from {changes} group by all) using (study_id)
    left join (
        select study_id, area_id, estimate_date, measure, sum(amount) as amount
        from (select study_id, area_id, estimate_date, unnest({measures}) as measure, unnest([{amounts}]) as amount from {changes})
        group by all
    ) using (study_id, area_id, estimate_date, measure)
    where day < estimate_date
),
changes as (
    select study_id, area_id, measure, list(estimate_date order by estimate_date) as dates, list(value order by estimate_date) as figures
    from (from finals union all from starts)
    group by all
),
earlier as (
    select study_id, area_id, measure, estimate_date, 'input' as kind, round(arg_max(value, step_number)) as earlier
    from marts.estimate_steps
    where (is_postcensal or step = 'existing series')
        and (study_id, estimate_date) not in (select (study_id, census_date) from marts.closure_errors)
    group by all
    union all
    select study_id, area_id, measure, estimate_date, 'published', published from marts.published_comparison
),
-- Of an area's revisions, the largest in proportion; of equals, the latest.
revisions as (
    select study_id, area_id, measure, kind, estimate_date, round(value - earlier, 2) as difference,
        100 * (value - earlier) / nullif(earlier, 0) as percent
    from finals join earlier using (study_id, area_id, measure, estimate_date)
    qualify row_number() over (
        partition by study_id, area_id, measure, kind
        order by difference != 0 desc, abs(percent) desc nulls last, estimate_date desc
    ) = 1
),
ranges as (
    select study_id, area_id, 'population' as measure, low, high, from_areas, 50 * (high - low) / nullif(estimate, 0) as percent
    from {ranges}
    qualify estimate_date = max(estimate_date) over (partition by study_id, area_id)
)
select study_id, area_id,
    json_group_object(measure, json_object(
        'series', json_array(figures[1], figures[-2], figures[-1], dates[1], dates[-2], dates[-1]),
        'error', case when errors.error is not null then json_array(percent_error, round(error), census) end,
        'revision', case when input.kind is not null then json_array(input.percent, input.difference, input.estimate_date) end,
        'published', case
            when published.kind is not null then json_array(published.percent, published.difference, published.estimate_date)
        end,
        'range', case when low is not null then json_array(ranges.percent, round(low), round(high), from_areas) end
    )) as figures
from changes
left join marts.closure_errors as errors using (study_id, area_id, measure)
left join (from revisions where kind = 'input') as input using (study_id, area_id, measure)
left join (from revisions where kind = 'published') as published using (study_id, area_id, measure)
left join ranges using (study_id, area_id, measure)
group by study_id, area_id
"""


def figures_query(marts: Marts) -> str:
    """Each column of the overview is a list that begins with the percentage by which it is sorted and mapped. The page alone rounds it.

    The changes are made from `series`: the first figure, the last but one and the last, and then their dates.
    """
    ledger = definitions().ledger_measures()
    return _FIGURES.format(ranges=marts.ranges(), changes=marts.changes(), measures=list(ledger), amounts=", ".join(ledger.values()))


def accuracy(marts: Marts) -> list[Record]:
    return marts.rows(
        "select study_id, measure, level, areas, mape, malpe, median_ape, p90_ape from marts.estimate_accuracy "
        "where size_class = 'all' and growth_class = 'all' and mape is not null order by areas desc, level"
    )
