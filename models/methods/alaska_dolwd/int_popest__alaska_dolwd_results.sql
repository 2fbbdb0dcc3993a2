{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- The steps for totals, as estimate_steps lists them.
with studies as (
    select * from {{ ref('int_popest__alaska_dolwd_studies') }}
),

estimates as (
    select
        *,
        'census plus change in facilities'
        || case when is_benched then ', scaled to the control' else '' end as facility_rule
    from {{ ref('int_popest__alaska_dolwd_3_final') }}
),

steps as (
    select
        study_id, area_id, estimate_date,
        1 as step_number, 'initial, less military and group quarters' as step,
        'population' as measure, initial_estimate as value,
        case
            when is_held then 'held: no applicants in the census year'
            else coalesce('census ratio of the others in ' || lender_id, 'census ratio')
        end as rule,
        'step' as role,
        case
            when is_held
                then 'It had people but no applicants in the census year, so its count is held.'
        end as warning
    from {{ ref('int_popest__alaska_dolwd_1_initial') }}
    union all
    select
        study_id, area_id, estimate_date, 2, 'controlled, less military and group quarters',
        'population', value, rule, 'step', null
    from {{ ref('int_popest__alaska_dolwd_2_controlled') }}
    union all
    select
        study_id, area_id, estimate_date, 3, 'group quarters',
        'group_quarters_population', group_quarters_population, facility_rule,
        'estimate', null
    from estimates
    union all
    select
        study_id, area_id, estimate_date, 3, 'military',
        'military_population', military_population, facility_rule,
        'estimate', null
    from estimates
    union all
    select
        study_id, area_id, estimate_date, 3, 'final',
        'population', population, 'plus military and group quarters', 'estimate', null
    from estimates
    union all
    select
        controls.study_id, controls.area_id, controls.estimate_date, 4,
        case when controls.area_id = studies.area_id then 'state total' else 'area total' end,
        'population', controls.value + controls.left_out,
        'control plus military and group quarters', 'control', null
    from {{ ref('int_popest__alaska_dolwd_controls') }} as controls
    inner join studies on controls.study_id = studies.study_id
    union all
    select
        study_id, area_id, estimate_date, 5, 'special area',
        'population', sum(value), 'sum of its parts', 'estimate', null
    from {{ ref('int_popest__alaska_dolwd_special_areas') }}
    group by study_id, area_id, estimate_date
)

select *, cast(null as bigint) as whole
from steps
