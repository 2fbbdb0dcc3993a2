{{ config(enabled=popest.reads('cohorts')) }}

-- A date's shares lie on the straight line from the census's to those of ten years on, and are
-- scaled to the area's total. Group quarters that the study does not estimate keep their count.
with shares as (
    select * from {{ ref('int_popest__cohort_shares') }}
),

quartered as (
    select
        study_id, area_id,
        sum(case
            when measure = 'group_quarters_population' then opening
            when measure = 'household_population' then 0
        end) as people
    from shares
    group by study_id, area_id
),

totals as (
    select
        totals.study_id, totals.area_id, totals.estimate_date, totals.unrounded, totals.rounded,
        coalesce(quarters.unrounded, least(coalesce(quartered.people, 0), totals.unrounded))
            as quarters,
        coalesce(
            quarters.rounded,
            least({{ popest.round_half_up('coalesce(quartered.people, 0)') }}, totals.rounded)
        ) as whole_quarters
    from {{ ref('int_popest__totals') }} as totals
    inner join quartered
        on totals.study_id = quartered.study_id and totals.area_id = quartered.area_id
    left join {{ ref('int_popest__totals') }} as quarters
        on totals.study_id = quarters.study_id and totals.area_id = quarters.area_id
            and totals.estimate_date = quarters.estimate_date and quartered.people is not null
            and quarters.measure = 'group_quarters_population'
    where totals.measure = 'population'
),

dated as (
    select
        shares.study_id, shares.area_id, totals.estimate_date, shares.measure, shares.cell_id,
        shares.rule,
        greatest({{ popest.interpolate(
            'shares.first_share', 'shares.later_share', popest.elapsed_share(
                'totals.estimate_date', 'shares.census_date',
                popest.add_months('shares.census_date', 120)
            )
        ) }}, 0) as share,
        case shares.measure
            when 'group_quarters_population' then totals.quarters
            else totals.unrounded - totals.quarters
        end as people,
        case shares.measure
            when 'group_quarters_population' then totals.whole_quarters
            else totals.rounded - totals.whole_quarters
        end as total
    from shares
    inner join totals on shares.study_id = totals.study_id and shares.area_id = totals.area_id
),

scaled as (
    select
        *,
        {{ popest.scale_to(
            'share', 'people', by=['study_id', 'area_id', 'estimate_date', 'measure']
        ) }} as unrounded
    from dated
),

rounded_cells as (
    {{ popest.largest_remainder(
        'scaled', value='unrounded', total='total', tie_break=['cell_id'],
        by=['study_id', 'area_id', 'estimate_date', 'measure']
    ) }}
)

select study_id, area_id, estimate_date, measure, cell_id, unrounded, rounded, rule
from rounded_cells
