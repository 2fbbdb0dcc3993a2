{% set table = ['study_id', 'area_id', 'estimate_date'] %}

with totals as (
    select
        totals.*,
        max_by(totals.rounded, totals.estimate_date) over (partition by totals.study_id, totals.area_id)
        >= studies.place_threshold as is_large
    from {{ ref('int_popest__totals') }} as totals
    inner join ({{ popest.studies_of('alaska_dolwd') }}) as studies on totals.study_id = studies.study_id
    where totals.measure = 'population'
),

cells as (
    select
        cells.*, totals.unrounded as total, totals.rounded as whole_total,
        max(case when cells.estimate_date = cells.start_date then cells.applicants end)
            over (partition by cells.study_id, cells.area_id, cells.cell_id) as census_applicants
    from {{ ref('int_popest__alaska_dolwd_cell_applicants') }} as cells
    inner join totals on {{ popest.same(table, 'cells', 'totals') }}
    where cells.is_borough or totals.is_large
),

initial_estimates as (
    select *, {{ popest.census_ratio('census', 'census_applicants', 'applicants') }} as initial_estimate
    from cells
),

controlled as (
    select *, {{ popest.scale_to('initial_estimate', 'total', table) }} as unrounded
    from initial_estimates
)

select
    {{ popest.listed(table) }}cell_id, unrounded, rounded,
    case
        when census_applicants = 0 and census > 0 then 'held: no applicants in the census year'
        else 'census ratio'
    end as rule,
    initial_estimate, applicants, indicator, is_borough
from ({{ popest.largest_remainder('controlled', 'unrounded', 'whole_total', ['cell_id'], table) }}) as rounded_cells
