{{ config(enabled=popest.is_given('ledger')) }}

-- In a study with a ledger, each area's causes add up to its change exactly, and moves cancel.
with changes as (
    select * from {{ ref('popest', 'components_of_change') }}
),

sums as (
    select study_id, area_id, estimate_date, sum(population_change) as population_change
    from changes
    group by study_id, area_id, estimate_date
)

select estimates.study_id, estimates.area_id, estimates.estimate_date
from {{ ref('popest', 'population_estimates') }} as estimates
left join sums
    on estimates.study_id = sums.study_id and estimates.area_id = sums.area_id
        and estimates.estimate_date = sums.estimate_date
where estimates.study_id in (select study_id from {{ ref('int_popest__ledger_figures') }})
    and coalesce(sums.population_change, 0) != coalesce(estimates.population_change, 0)
union all
select study_id, cause as area_id, estimate_date
from changes
where is_move and is_leaf
group by study_id, cause, estimate_date
having abs(sum(population_change)) > 0.01
