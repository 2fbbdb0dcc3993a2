{{ config(enabled=popest.reads('housing')) }}

-- The figures of each leaf's stock: its housing units, and its group quarters if the method counts
-- them.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

declared as (
    {{ popest.declared_measures() }}
),

offered as (
    select
        offered.*, studies.start_date, studies.end_date,
        bool_or(offered.source_series is null and offered.figure_date >= studies.start_date) over (
            partition by offered.study_id, offered.area_id, offered.measure
        ) as has_own
    from {{ ref('int_popest__offered_figures') }} as offered
    inner join studies on offered.study_id = studies.study_id
    inner join declared on studies.method = declared.method and offered.measure = declared.measure
    inner join {{ ref('int_popest__areas') }} as areas
        on offered.study_id = areas.study_id and offered.area_id = areas.area_id
    where offered.is_stock and offered.reason is null
        and offered.figure_date >= {{ popest.add_months('studies.start_date', -12) }}
        and declared.counts != 'unused' and areas.is_leaf
),

-- A user's stock of an area replaces an agency's whole, since the two may count differently.
figures as (
    select
        study_id, area_id, measure, figure_date, start_date, end_date, sum(value * share) as value,
        max(corrections) as corrections, {{ popest.location() }}
    from offered
    where has_own = (source_series is null)
    group by study_id, area_id, measure, figure_date, start_date, end_date
),

in_order as (
    select
        *,
        lag(figure_date) over series as earlier_date,
        lead(figure_date) over series as later_date,
        lead(value) over series as later_value
    from figures
    window series as (partition by study_id, area_id, measure order by figure_date)
)

-- Without a figure for the census day, the stock is interpolated across it. None is needed beyond
-- the first that reaches the study's end.
select
    stock.study_id, stock.area_id, stock.measure, stock.figure_date as given_date,
    stock.value as given_value, greatest(stock.figure_date, stock.start_date) as figure_date,
    case
        when stock.figure_date >= stock.start_date then stock.value
        else {{ popest.interpolate('stock.value', 'stock.later_value', popest.elapsed_share(
            'stock.start_date', 'stock.figure_date', 'stock.later_date'
        )) }}
    end as value,
    census.unadjusted, stock.corrections, stock.source_file, stock.source_line
from in_order as stock
inner join {{ ref('int_popest__census') }} as census
    on stock.study_id = census.study_id and stock.area_id = census.area_id
        and stock.measure = census.measure and stock.start_date = census.census_date
where coalesce(stock.earlier_date < stock.end_date, true)
    and (stock.figure_date >= stock.start_date or stock.later_date > stock.start_date)
