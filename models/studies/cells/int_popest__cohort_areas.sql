{{ config(enabled=popest.reads('cohorts')) }}

-- The areas whose ages are estimated: the lowest that the opening census gives, and any leaf that
-- lies in none of those. The areas above are their sums.
with lowest as (
    select * from {{ ref('int_popest__cohort_slices') }}
    where is_opening and is_lowest
),

covered as (
    select lineage.study_id, lineage.area_id
    from lowest
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on lowest.study_id = lineage.study_id and lowest.area_id = lineage.ancestor_id
)

select study_id, area_id, slice_date as census_date, true as has_rows from lowest
union all
select areas.study_id, areas.area_id, studies.slice_date as census_date, false as has_rows
from {{ ref('int_popest__areas') }} as areas
inner join (select distinct study_id, slice_date from lowest) as studies
    on areas.study_id = studies.study_id
left join covered on areas.study_id = covered.study_id and areas.area_id = covered.area_id
where areas.is_leaf and covered.area_id is null
