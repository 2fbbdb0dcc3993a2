{{ config(enabled=popest.runs('census_bureau') and popest.reads('cells'), tags='census_bureau') }}

-- Each type of group quarters is scaled to the top area's total of that type, and rounded to it.
-- Types lie in few places, and one margin for them all often cannot be met.
with top_types as (
    select
        study_id, estimate_date, residence,
        sum(value) as control,
        sum(sum(value)) over (partition by study_id, estimate_date) as all_types
    from {{ ref('int_popest__census_bureau_top_cells') }}
    where measure = 'group_quarters_population'
    group by study_id, estimate_date, residence
),

leaves as (
    select study_id, area_id, estimate_date, residence, sum(value) as closed
    from {{ ref('int_popest__census_bureau_group_quarters') }}
    where is_leaf
    group by study_id, area_id, estimate_date, residence
),

whole_types as (
    {{ popest.largest_remainder(
        'top_types', value='control', total='all_types', tie_break=['residence'],
        by=['study_id', 'estimate_date']
    ) }}
),

controlled as (
    select
        leaves.*,
        whole_types.rounded as whole_control,
        {{ popest.scale_to(
            'leaves.closed', 'whole_types.control',
            by=['leaves.study_id', 'leaves.estimate_date', 'leaves.residence']
        ) }} as value
    from leaves
    inner join whole_types
        on leaves.study_id = whole_types.study_id and leaves.residence = whole_types.residence
            and leaves.estimate_date = whole_types.estimate_date
),

rounded_types as (
    {{ popest.largest_remainder(
        'controlled', value='value', total='whole_control', tie_break=['area_id'],
        by=['study_id', 'estimate_date', 'residence']
    ) }}
)

select study_id, area_id, estimate_date, residence, closed, value, rounded as whole
from rounded_types
