{% set place = ['study_id', 'area_id', 'estimate_date'] %}
{% set cell = place + ['sex', 'age'] %}
{% set in_cell = 'over (partition by ' ~ cell | join(', ') ~ ')' %}

with sources as (
    select * from {{ ref('int_popest__alaska_dolwd_race_sources') }}
    where not is_multiracial
),

given as (
    select
        {{ popest.listed(place) }}
        bool_or(tabulation = 'in_combination') as has_in_combination, bool_or(tabulation = 'bridged') as has_bridged
    from sources
    group by {{ place | join(', ') }}
),

alone as (
    select
        {{ popest.listed(cell) }}race, is_multiracial,
        sum(bureau) as bureau_alone, sum(unrounded) as alone, sum(rounded) as whole_alone,
        sum(sum(bureau)) {{ in_cell }} as bureau_total, max(total) as total,
        sum(sum(case when is_multiracial then unrounded else 0 end)) {{ in_cell }} as multiracial,
        sum(sum(case when is_multiracial then rounded else 0 end)) {{ in_cell }} as whole_multiracial
    from {{ ref('int_popest__alaska_dolwd_race_alone') }}
    group by {{ popest.listed(cell) }}race, is_multiracial
),

paired as (
    select
        alone.*, given.has_in_combination, given.has_bridged,
        coalesce(in_combination.population, 0) as bureau_combined,
        coalesce(bridged.population, 0) as nchs_bridged,
        coalesce(alone.total / nullif(alone.bureau_total, 0), 0) as factor
    from alone
    inner join given on {{ popest.same(place, 'alone', 'given') }}
    {% for tabulation in ['in_combination', 'bridged'] %}
    left join sources as {{ tabulation }}
        on {{ popest.same(cell + ['race'], 'alone', tabulation, nullable=true) }}
            and {{ tabulation }}.tabulation = '{{ tabulation }}'
    {% endfor %}
    where not alone.is_multiracial
),

-- Where the Bureau has nobody of a race, the ratio of Alaska's cell to the Bureau's stands in for the race's own.
combined as (
    select *, bureau_combined * coalesce(alone / nullif(bureau_alone, 0), factor) as initial_combined
    from paired
),

-- The publication prints these two ratios upside down.
bridged as (
    select
        *,
        least(greatest(initial_combined, alone), alone + multiracial) as bounded_combined,
        nchs_bridged * (
            coalesce(alone / nullif(bureau_alone, 0), factor) + coalesce(initial_combined / nullif(bureau_combined, 0), factor)
        ) / 2 as initial_bridged
    from combined
),

-- "Further review": bridging shares the multiracial among the races, in proportion to what each has gained.
gains as (
    select
        *,
        greatest(least(initial_bridged, bounded_combined) - alone, 0) as gain
    from bridged
),

weighted as (
    select
        *,
        case
            when sum(gain) {{ in_cell }} > 1e-9 then gain
            when sum(bounded_combined - alone) {{ in_cell }} > 1e-9 then bounded_combined - alone
            when sum(alone) {{ in_cell }} > 0 then alone
            else 1
        end as weight
    from gains
),

shared_out as (
    select *, {{ popest.scale_to('weight', 'multiracial', cell) }} as assigned
    from weighted
)

select
    {{ popest.listed(cell) }}race, has_in_combination, has_bridged,
    case when has_bridged then greatest(bounded_combined, alone + assigned) else bounded_combined end as in_combination,
    least(
        greatest({{ popest.round_half_up('bounded_combined') }}, whole_alone + rounded),
        whole_alone + whole_multiracial
    ) as whole_in_combination,
    alone + assigned as bridged,
    whole_alone + rounded as whole_bridged
from ({{ popest.largest_remainder('shared_out', 'assigned', 'whole_multiracial', ['race'], cell) }}) as rounded_cells
