{{ config(enabled=popest.runs('census_bureau') and popest.reads('cells'), tags='census_bureau') }}

with top_types as (
    select study_id, area_id, estimate_date, residence, sum(value) as control
    from {{ ref('int_popest__census_bureau_top_cells') }}
    where measure = 'group_quarters_population'
    group by study_id, area_id, estimate_date, residence
),

leaves as (
    select study_id, estimate_date, residence, sum(value) as closed
    from {{ ref('int_popest__census_bureau_group_quarters') }}
    where is_leaf
    group by study_id, estimate_date, residence
),

uncarried as (
    select
        top_types.study_id, top_types.area_id, top_types.estimate_date, top_types.residence,
        top_types.control
    from top_types
    inner join leaves
        on top_types.study_id = leaves.study_id and top_types.estimate_date = leaves.estimate_date
    where top_types.control > 0
    group by
        top_types.study_id, top_types.area_id, top_types.estimate_date, top_types.residence,
        top_types.control
    having not bool_or(leaves.residence = top_types.residence and leaves.closed > 0)
)

select {{ popest.issue(
    severity='error', check='uncarried_control', table='control_characteristics',
    date='estimate_date', value='{residence}',
    problem='{area_id} has {#control} people in this type of group quarters on {estimate_date}, '
        'with no one to carry it: no leaf area has any.',
    remedy='Correct the control, or give the type to the area that has it.'
) }}
from uncarried
union all
select {{ popest.issue(
    severity='error', check='uncarried_control', table='postcensal_characteristics',
    date='estimate_date', value='{residence}',
    problem='{area_id} has {#type_total} people in this type of group quarters on {estimate_date}, '
        'but neither census has any, so their characteristics are not known.',
    remedy='Give that type by the same characteristics as the households.'
) }}
from {{ ref('int_popest__census_bureau_closed_types') }}
where type_total > 1e-6 and not was_counted and not has_postcensal_cells
union all
select {{ popest.issue(
    severity='finding', check='fallback', table='census_characteristics', date='min(estimate_date)',
    value='{residence}', cause='unmet_margin',
    problem='From {min(estimate_date)}, {area_id} has people in this type of group quarters, but '
        'no leaf has any. The leaves hold, so it has none.',
    remedy='If the type is meant, give it to the area that has it.'
) }}
from {{ ref('int_popest__census_bureau_top_cells') }}
where rule = 'none in any leaf'
group by study_id, area_id, residence
