{{ config(enabled=popest.reads('cohorts')) }}

-- What ages by cohort need of the two censuses.
with slices as (
    select * from {{ ref('int_popest__cohort_slices') }}
),

studies as (
    select
        studies.study_id, studies.start_date,
        coalesce(bool_or(slices.is_opening), false) as has_opening,
        coalesce(bool_or(not slices.is_opening), false) as has_earlier
    from {{ ref('int_popest__studies') }} as studies
    left join slices on studies.study_id = slices.study_id
    where studies.cells = 'cohorts'
    group by studies.study_id, studies.start_date
),

-- Each five years begins a group, up to an open one at 50 or above.
groupings as (
    select
        study_id, coalesce(max(age), 0) as oldest,
        count(distinct case when age % 5 = 0 then age end) as fifths, count(distinct age) as ages
    from {{ ref('int_popest__cells') }}
    where study_id in (select study_id from slices)
    group by study_id
),

-- An area that had nobody at the opening census has no ages to give.
lacking as (
    select areas.study_id, areas.area_id, areas.census_date, areas.has_rows
    from {{ ref('int_popest__cohort_areas') }} as areas
    inner join studies on areas.study_id = studies.study_id
    left join {{ ref('int_popest__census') }} as census
        on areas.study_id = census.study_id and areas.area_id = census.area_id
            and areas.census_date = census.census_date and census.measure = 'population'
    where studies.has_earlier and coalesce(census.adjusted > 0, true)
        and not (areas.has_rows and exists (
            select 1 from slices
            inner join {{ ref('int_popest__ancestors') }} as lineage
                on slices.study_id = lineage.study_id and slices.area_id = lineage.area_id
            where slices.study_id = areas.study_id and lineage.ancestor_id = areas.area_id
                and not slices.is_opening
        ))
)

select {{ popest.issue(
    severity='error', check='missing_census', table='census_characteristics', area=none,
    kind='gap', cause='whole_study',
    problem="Ages by cohort need two censuses, and there are no ages for the one "
        "{case when has_opening then 'ten years before that ' else '' end}that the study starts "
        "from on {start_date}.",
    remedy='Add them to census_characteristics, by sex and five-year group or single year.'
) }}
from studies
where not (has_opening and has_earlier)
union all
select {{ popest.issue(
    severity='error', check='missing_age_group', table='census_characteristics', area=none,
    problem='The age groups that the inputs have in common cannot be followed for ten years.',
    remedy='Give both censuses, and any controls, by five-year group or single year, up to an open '
        'group at 50 or above.'
) }}
from groupings
where oldest < 50 or ages != oldest + 1 and fifths != oldest / 5e0 + 1
union all
select {{ popest.issue(
    severity='question', check='missing_rows', table='census_characteristics', kind='gap',
    cause='no_cohorts',
    problem="{area_id} has no ages at the census {case when has_rows then 'before that ' else '' "
        "end}of {census_date}, so it takes the {case when has_rows then 'ratios' else 'shares' "
        "end} of its parent.",
    remedy='Add them, or a row in area_changes if its boundaries changed.'
) }}
from lacking
