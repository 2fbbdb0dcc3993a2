{{ config(enabled=popest.reads('cells'), materialized='popest_view') }}

-- A series that starts from the census cells starts without the corrections that it lacks. This is
-- what that takes from its anchors, and from those of a top area that is the sum of its leaves.
with corrected as (
    select distinct
        slices.study_id, slices.counted_area_id, slices.slice_date, slices.slice_id,
        slices.is_summed, corrections.household_opening, corrections.quarters_opening
    from {{ ref('int_popest__slices') }} as slices
    inner join {{ ref('int_popest__slice_corrections') }} as corrections
        on slices.study_id = corrections.study_id and slices.counted_area_id = corrections.area_id
            and slices.source = corrections.source and slices.slice_date = corrections.slice_date
    where slices.source = 'census'
),

changes as (
    select
        weights.area_key, figures.cell_id, weights.opening_postcensal, weights.closing_postcensal,
        figures.population * case
            when cells.measure = 'group_quarters_population' then own.quarters_opening
            else own.household_opening
        end as change
    from corrected
    inner join {{ ref('int_popest__slice_weights') }} as weights
        on corrected.slice_id = weights.slice_id
    inner join corrected as own
        on corrected.study_id = own.study_id and corrected.counted_area_id = own.counted_area_id
            and corrected.slice_date = own.slice_date and not own.is_summed
    inner join {{ ref('int_popest__cell_figures') }} as figures on own.slice_id = figures.slice_id
    inner join {{ ref('int_popest__cells') }} as cells on figures.cell_id = cells.cell_id
)

select
    area_key,
    cell_id,
    sum(change * opening_postcensal) as opening_postcensal,
    sum(change * closing_postcensal) as closing_postcensal
from changes
group by area_key, cell_id
