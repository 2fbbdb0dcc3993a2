{{ config(enabled=popest.is_given('ledger')) }}

-- Each figure that the ledger follows, beside the sum of its parts and the base that it rests on.
with sums as (
    select
        study_id, area_id, estimate_date, measure, sum(value) as sum_of_parts,
        sum(case when cause in ('base', 'correction') then value end) as base,
        max(special_census_date) as special_census_date
    from {{ ref('int_popest__ledger_parts') }}
    group by study_id, area_id, estimate_date, measure
),

-- The figures that a series starts from are no result, and may be split. They are rounded here.
components as (
    select *, {{ popest.round_half_up('sum_of_parts') }} as rounded from sums
),

whole as (
    select
        *,
        sum(case when measure = 'household_population' then rounded end) over figure
        + sum(case when measure = 'group_quarters_population' then rounded end) over figure
            as together
    from components
    window figure as (partition by study_id, area_id, estimate_date)
),

every_area as (
    select
        whole.study_id, lineage.ancestor_id as area_id, whole.estimate_date, whole.measure,
        max(lineage.distance) = 0 as has_own_parts,
        sum(whole.sum_of_parts) as sum_of_parts,
        sum(coalesce(case when whole.measure = 'population' then whole.together end, whole.rounded))
            as as_given,
        sum(whole.base) as base,
        case
            when count(whole.special_census_date) = count(*) then min(whole.special_census_date)
        end as special_census_date
    from whole
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on whole.study_id = lineage.study_id and whole.area_id = lineage.area_id
    group by whole.study_id, lineage.ancestor_id, whole.estimate_date, whole.measure
),

figures as (
    select
        every_area.*, totals.unrounded,
        cast(coalesce(totals.rounded, every_area.as_given) as bigint) as rounded
    from every_area
    left join {{ ref('int_popest__totals') }} as totals
        on every_area.study_id = totals.study_id and every_area.area_id = totals.area_id
            and every_area.estimate_date = totals.estimate_date
            and every_area.measure = totals.measure
)

select
    study_id, area_id, estimate_date, measure, has_own_parts, sum_of_parts, unrounded, rounded,
    base, special_census_date,
    lag(estimate_date) over history as previous_date,
    rounded - lag(rounded) over history as change
from figures
window history as (partition by study_id, area_id, measure order by estimate_date)
