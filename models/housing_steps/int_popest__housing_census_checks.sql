{{ config(enabled=popest.is_declared('follows_housing')) }}

-- What follows when the opening census gives only totals.
with unsplit as (
    select distinct
        unsplit.study_id, figures.figure_date,
        unsplit.study_id in (
            select study_id from {{ ref('int_popest__facility_counts') }}
            union
            select study_id from {{ ref('int_popest__stock_figures') }}
            where measure = 'group_quarters_population' and value > 0
        ) as has_facilities
    from {{ ref('int_popest__unsplit_censuses') }} as unsplit
    inner join {{ ref('int_popest__figures') }} as figures
        on unsplit.study_id = figures.study_id and unsplit.census_date = figures.figure_date
    where figures.source = 'census'
)

select {{ popest.issue(
    severity='question', check='missing_rows', table='census_counts', area=none, date='figure_date',
    cause='no_group_quarters',
    problem='No area has a count of group quarters on {figure_date}, so everyone is taken to be in '
        'households.',
    remedy='Add group_quarters_population, with 0 where there are none. Without it, a place with a '
        'prison or a college gains too many people for each unit.'
) }}
from unsplit
where not has_facilities
union all
select {{ popest.issue(
    severity='error', check='missing_census', table='census_counts', area=none, date='figure_date',
    kind='gap', cause='no_quarters',
    problem='The study has group quarters to follow, but no count of them on {figure_date}.',
    remedy='Add group_quarters_population, with 0 where there are none.'
) }}
from unsplit
where has_facilities
