{{ config(enabled=popest.reads('cells')) }}

with sums as (
    select * from {{ ref('int_popest__slice_totals') }}
),

totals as (
    select study_id, area_id, 'census' as source, census_date as slice_date, adjusted as value
    from {{ ref('int_popest__census') }}
    where measure = 'population'
    union all
    select study_id, area_id, 'control', estimate_date, value
    from {{ ref('int_popest__supplied_controls') }}
    where measure = 'population'
),

disagreements as (
    select
        sums.*, totals.value as total,
        case
            when studies.cells not in ('indicator', 'cohorts') or sums.source = 'control'
                then 'error'
            when {{ popest.is_miss('totals.value', 'sums.population') }} then 'question'
            else 'finding'
        end as gravity
    from sums
    inner join totals
        on sums.study_id = totals.study_id and sums.area_id = totals.area_id
            and sums.source = totals.source and sums.slice_date = totals.slice_date
    inner join {{ ref('int_popest__studies') }} as studies on sums.study_id = studies.study_id
    where abs(sums.population - totals.value) > case when sums.is_split then 3 else 0.01 end
        and not exists (
            select 1 from {{ ref('int_popest__slice_corrections') }} as corrections
            where corrections.study_id = sums.study_id and corrections.area_id = sums.area_id
                and corrections.source = sums.source and corrections.slice_date = sums.slice_date
                and corrections.is_spread
        )
)

select {{ popest.issue(
    severity='{gravity}',
    check="{case gravity when 'error' then 'margins_disagree' else 'figures_disagree' end}",
    table='{source}_characteristics', date='slice_date', located=true,
    kind='mismatch', cause='margins_disagree',
    problem='The characteristics of {area_id} on {slice_date} add up to {#population}, but its '
        '{source} total is {#total}.',
    remedy='Correct one of them. A census adjustment is spread over cells that add up to the count '
        'as it was, if they have people of its kind.'
) }}
from disagreements
