{{ config(enabled=popest.reads('facility_counts')) }}

-- The days on which a postcensal series may fall: in each year of a study, July 1 and the
-- anniversary of its end.
with years as (
    select
        studies.study_id,
        {{ popest.add_months('studies.end_date', '-12 * years_back.id') }} as anniversary,
        make_date(cast(year(studies.end_date) - years_back.id as int), 7, 1) as july
    from {{ ref('int_popest__studies') }} as studies
    cross join range(101) as years_back (id)
    where year(studies.end_date) - years_back.id >= year(studies.start_date)
)

select study_id, anniversary as estimate_date, true as is_anniversary from years
union all
select study_id, july as estimate_date, false as is_anniversary from years
