{{ config(enabled=popest.reads('cells')) }}

-- A correction to a total is spread over its cells in proportion: those of the census, and those of
-- a series from before it was applied. Households and group quarters each take their own.
with sums as (
    select
        totals.study_id, totals.area_id, totals.source, totals.slice_date, totals.is_split,
        totals.population as people, totals.group_quarters_population as quartered,
        used.uses_residence
    from {{ ref('int_popest__slice_totals') }} as totals
    inner join {{ ref('int_popest__cell_dimensions') }} as used on totals.study_id = used.study_id
),

bases as (
    select * from {{ ref('int_popest__figure_bases') }}
),

-- `had` is the part of a count's correction that the postcensal series starts with.
amounts as (
    select
        census.study_id, census.area_id, 'census' as source, census.census_date as slice_date,
        census.measure, census.unadjusted, census.adjusted - census.unadjusted as change,
        coalesce(series.last_correction, 0) as had
    from {{ ref('int_popest__census') }} as census
    left join (select distinct study_id, area_id, measure, last_correction from bases) as series
        on census.study_id = series.study_id and census.area_id = series.area_id
            and census.measure = series.measure
    union all
    select
        study_id, area_id, 'postcensal', figure_date, measure, null, last_correction - correction, 0
    from bases
),

-- Census cells that do not add up to the count as it was are left alone: they have it already, or
-- are refused.
parts as (
    select
        case
            when not sums.uses_residence then sums.people
            when kinds.is_quartered then sums.quartered
            else sums.people - sums.quartered
        end as people,
        {% for amount in ['change', 'had'] %}
        case
            when not sums.uses_residence then total.{{ amount }}
            when kinds.is_quartered then coalesce(quarters.{{ amount }}, 0)
            else total.{{ amount }} - coalesce(quarters.{{ amount }}, 0)
        end as {{ amount }},
        {% endfor %}
        sums.study_id, sums.area_id, sums.source, sums.slice_date, kinds.is_quartered
    from sums
    cross join (values (true), (false)) as kinds (is_quartered)
    inner join amounts as total
        on sums.study_id = total.study_id and sums.area_id = total.area_id
            and sums.source = total.source and sums.slice_date = total.slice_date
            and total.measure = 'population'
    left join amounts as quarters
        on sums.study_id = quarters.study_id and sums.area_id = quarters.area_id
            and sums.source = quarters.source and sums.slice_date = quarters.slice_date
            and quarters.measure = 'group_quarters_population'
    where (total.change != 0 or quarters.change != 0) and coalesce(
            abs(sums.people - total.unadjusted) <= case when sums.is_split then 3 else 0.01 end,
            true
        )
)

select
    study_id, area_id, source, slice_date,
    {% for name, condition in [('household', 'not is_quartered'), ('quarters', 'is_quartered')] %}
    coalesce(max(case
        when {{ condition }} then greatest(people + change, 0) / nullif(people, 0)
    end), 1) as {{ name }}_factor,
    coalesce(max(case when {{ condition }} then (had - change) / nullif(people + change, 0) end), 0)
        as {{ name }}_opening,
    {% endfor %}
    bool_and(people > 0 or change = 0) as is_spread
from parts
group by study_id, area_id, source, slice_date
