{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- With missing_indicator set to parent, the ratio of an area that lacks its indicator in the census
-- year or in this one.
with short_of_cells as (
    select distinct study_id, area_id, estimate_date
    from {{ ref('int_popest__alaska_dolwd_cell_applicants') }}
    where is_borough and applicants is null
),

-- A sum of cells is missing if one of them is.
eligible as (
    select
        areas.*,
        case when short_of_cells.area_id is null or not areas.is_summed then areas.eligible end
            as later
    from {{ ref('int_popest__alaska_dolwd_applicants') }} as areas
    left join short_of_cells
        on areas.study_id = short_of_cells.study_id and areas.area_id = short_of_cells.area_id
            and areas.estimate_date = short_of_cells.estimate_date
    where areas.missing_indicator = 'parent'
),

pairs as (
    select
        study_id, area_id, coalesce(within_area_id, area_id) as lies_in, estimate_date, later,
        max(case when estimate_date = start_date then later end)
            over (partition by study_id, area_id) as earlier
    from eligible
)

{{ popest.parents_ratio(
    'pairs', by=['estimate_date'], ancestors=ref('int_popest__ancestors')
) }}
