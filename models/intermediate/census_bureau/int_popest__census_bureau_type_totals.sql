{% set day = ['study_id', 'estimate_date'] %}
{% set type = day + ['residence'] %}

{% set top_types %}
    (
        select {{ popest.listed(day, 'top_cells') }}cells.residence, sum(top_cells.value) as control
        from {{ ref('int_popest__census_bureau_top_cells') }} as top_cells
        inner join {{ ref('int_popest__cells') }} as cells on top_cells.cell_id = cells.cell_id
        where cells.measure = 'group_quarters_population'
        group by {{ popest.listed(day, 'top_cells') }}cells.residence
    )
{% endset %}

{% set leaf_types %}
    (
        select {{ popest.listed(type) }}area_id, sum(value) as closed
        from {{ ref('int_popest__census_bureau_group_quarters') }}
        where is_leaf
        group by {{ popest.listed(type) }}area_id
    )
{% endset %}

{% set uncarried %}
    select top_types.* from {{ top_types }} as top_types
    inner join {{ leaf_types }} as leaves on {{ popest.same(day, 'top_types', 'leaves') }}
    group by {{ popest.listed(type, 'top_types') }}top_types.control
    having top_types.control > 0 and not bool_or(leaves.residence = top_types.residence and leaves.closed > 0)
{% endset %}
{% do popest.refuse_rows(uncarried, 'A type of group quarters has no one to carry it: no leaf area has any.',
    'Correct the characteristics of the top area, or give the type to the area that has it.') %}

-- Each type is controlled on its own. Types lie in few places, and one margin for them all often cannot be met.
with top_types as (
    select *, sum(control) over (partition by {{ day | join(', ') }}) as all_types
    from {{ top_types }} as top_types
),

controlled as (
    select
        leaves.*, whole_types.rounded as whole_control,
        {{ popest.scale_to('leaves.closed', 'whole_types.control', ['leaves.study_id', 'leaves.estimate_date', 'leaves.residence']) }}
            as value
    from {{ leaf_types }} as leaves
    inner join ({{ popest.largest_remainder('top_types', 'control', 'all_types', ['residence'], day) }}) as whole_types
        on {{ popest.same(type, 'leaves', 'whole_types') }}
)

select {{ popest.listed(type) }}area_id, closed, value, rounded as whole
from ({{ popest.largest_remainder('controlled', 'value', 'whole_control', ['area_id'], type) }}) as rounded_types
