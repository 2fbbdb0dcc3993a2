{{ config(enabled=popest.reads('cells')) }}

-- Cells that would be scaled to a total far from their sum, and a category that sums the others.
with by_label as (
    {% for name in ['race', 'origin', 'residence'] %}
    select
        study_id, source, slice_date, is_top, '{{ name }}' as dimension, {{ name }} as label,
        sum(population) as population, {{ popest.location() }}
    from {{ ref('int_popest__cell_labels') }}
    where {{ name }} is not null
    group by study_id, source, slice_date, is_top, {{ name }}
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

halves as (
    select study_id, source, dimension, label, {{ popest.location() }}
    from (
        select
            *,
            abs(2 * population - sum(population) over same_sheet) < 0.5
            and sum(cast(population > 0 as int)) over same_sheet > 2 as is_half
        from by_label
        window same_sheet as (partition by study_id, source, slice_date, is_top, dimension)
    ) as shares
    group by study_id, source, dimension, label
    having bool_and(is_half) and max(population) >= 100
),

totals as (
    select distinct study_id, area_id, source, figure_date
    from {{ ref('int_popest__supplied_figures') }}
    where kind in ('', 'decennial') and measure in ('population', 'household_population')
),

compared as (
    select sums.*, figures.population as total
    from {{ ref('int_popest__slice_totals') }} as sums
    inner join totals
        on sums.study_id = totals.study_id and sums.area_id = totals.area_id
            and sums.source = totals.source and sums.slice_date = totals.figure_date
    inner join {{ ref('int_popest__figures') }} as figures
        on sums.study_id = figures.study_id and sums.area_id = figures.area_id
            and sums.source = figures.source and sums.slice_date = figures.figure_date
    where figures.kind in ('', 'decennial')
),

-- A census or a control must agree exactly, which chk_popest__cell_totals sees to.
far as (
    select * from compared
    where source = 'postcensal' and abs(population - total) > greatest(0.1 * total, 10)
),

-- The totals show whether such a category is a sum, where there are any.
judged as (
    select halves.*, case when doubled.study_id is null then 'question' else 'error' end as gravity
    from halves
    left join (
        select study_id, source, bool_or(population > 1.9 * total) as is_doubled from compared
        group by study_id, source
    ) as doubled on halves.study_id = doubled.study_id and halves.source = doubled.source
    where coalesce(doubled.is_doubled, true)
)

select {{ popest.issue(
    severity='{gravity}', check='totals_among_cells', table='{source}_characteristics', area=none,
    value='{label}', located=true,
    kind="{case gravity when 'error' then 'unread' else 'fault' end}",
    problem='This {dimension} has as many people as all the others together, on every date.',
    remedy='If it is their total, remove its rows or call it Total.'
) }}
from judged
union all
select {{ popest.issue(
    severity='question', check='figures_disagree', table='postcensal_characteristics',
    date='slice_date', located=true, kind='gap', cause='cells_far_from_total',
    problem='The characteristics of {area_id} on {slice_date} add up to {#population}, but its '
        'total is {#total}.',
    remedy='Look for a total among the cells, or a group that is missing. The estimates by '
        'characteristic are scaled to the totals.'
) }}
from far
