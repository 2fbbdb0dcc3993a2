{% set key = ['study_id', 'area_id', 'estimate_date', 'measure'] %}

with studies as (
    {{ popest.studies_of('census_bureau') }}
),

series as (
    {{ popest.own_rows('int_popest__postcensal') }}
),

type_sums as (
    select
        study_id, area_id, estimate_date, 'group_quarters_population' as measure,
        sum(closed) as closed, sum(value) as value, sum(whole) as whole
    from {{ ref('int_popest__census_bureau_type_totals') }}
    group by study_id, area_id, estimate_date
),

detail_sums as (
    select {{ popest.listed(key) }}sum(value) as value
    from {{ ref('int_popest__census_bureau_top_cells') }}
    group by {{ key | join(', ') }}
),

dates_with_detail as (
    select distinct study_id, estimate_date from detail_sums
),

leaf_dates as (
    select distinct study_id, estimate_date from series
    where is_estimate_date and measure = 'population'
),

-- The top area's figure controls the leaves; on a date that only it has, it is the estimate.
detail as (
    select
        detail_sums.*,
        case when leaf_dates.study_id is null then 'estimate' else 'control' end as role
    from detail_sums
    left join leaf_dates on {{ popest.same(['study_id', 'estimate_date'], 'detail_sums', 'leaf_dates') }}
),

closed as (
    select
        totals.*,
        case
            when totals.is_leaf then case when type_sums.value is null then 'estimate' else 'step' end
            when dates_with_detail.study_id is not null
                and (totals.measure = 'population' or totals.measure in {{ popest.components() }}) then 'step'
            when totals.is_estimate_date then 'control'
            else 'estimate'
        end as role
    from {{ ref('int_popest__census_bureau_totals') }} as totals
    left join type_sums on {{ popest.same(key, 'totals', 'type_sums') }}
    left join dates_with_detail on {{ popest.same(['study_id', 'estimate_date'], 'totals', 'dates_with_detail') }}
)

{{ popest.steps([
    popest.postcensal_step('series'),
    popest.step('closed', 2, 'closed', role='role', warning=popest.fallback_warning()),
    popest.step('type_sums', 3, 'closed by type', 'closed', "'sum of types'"),
    popest.step('type_sums', 4, 'controlled by type', rule="'sum of types'", role="'estimate'", whole='whole'),
    popest.step('detail', 5, 'summed over characteristics', rule="'each cell closed'", role='role'),
]) }}
