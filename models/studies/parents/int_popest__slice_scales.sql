{{ config(enabled=popest.reads('cells')) }}

-- Rule 4. A parent's cells move in proportion to its total. Those of an indicator, and those that
-- only give shares, may be on any scale, and move in proportion to its leaves.
with slices as (
    select
        study_id, area_id, source, slice_date, min(boundaries_date) as boundaries_date,
        sum(population * share) as population,
        sum(group_quarters_population * share) as group_quarters_population
    from {{ ref('int_popest__offered_slices') }}
    where reason is null and is_first
    group by study_id, area_id, source, slice_date
),

estimated as (
    select distinct study_id, area_id, source, slice_date from {{ ref('int_popest__slices') }}
    where source != 'indicator'
),

amounts as (
    {% if popest.reads('moves') %}
    select * from {{ ref('int_popest__parent_amounts') }}
    {% else %}
    select *, slice_date as figure_date, 1e0 as factor from slices
    where false
    {% endif %}
),

moved as (
    select
        slices.*, amounts.factor, amounts.population as gain,
        amounts.group_quarters_population as quarters_gain,
        estimated.area_id is not null or slices.source = 'published' as is_people,
        coalesce(used.uses_residence, false) and slices.group_quarters_population > 0
        and slices.group_quarters_population < slices.population as has_quarters
    from slices
    inner join amounts
        on {{ popest.same(['study_id', 'area_id', 'source'], 'slices', 'amounts') }}
            and slices.boundaries_date = amounts.boundaries_date
            and slices.slice_date = amounts.figure_date
    left join estimated
        on {{ popest.same(['study_id', 'area_id', 'source', 'slice_date'], 'slices', 'estimated') }}
    left join {{ ref('int_popest__cell_dimensions') }} as used on slices.study_id = used.study_id
    where slices.population > 0
)

select
    study_id, area_id, source, slice_date,
    greatest(case
        when not is_people then factor
        when not has_quarters then 1 + gain / population
        else 1 + (gain - quarters_gain) / (population - group_quarters_population)
    end, 0) as household_factor,
    greatest(case
        when not is_people then factor
        when not has_quarters then 1 + gain / population
        else 1 + quarters_gain / group_quarters_population
    end, 0) as quarters_factor
from moved
