{{ config(enabled=popest.reads('facility_counts') or popest.is_declared('has_fiscal_years')) }}

-- The days on which a postcensal series may fall: in each year of a study, its estimate day and the
-- anniversary of its end.
with years as (
    select
        studies.study_id,
        {{ popest.add_months('studies.end_date', '-12 * years_back.id') }} as anniversary,
        make_date(
            cast(extract(year from studies.end_date) - years_back.id as int),
            days.estimate_month, days.estimate_day
        ) as usual_day
    from {{ ref('int_popest__studies') }} as studies
    inner join {{ ref('int_popest__estimate_days') }} as days on studies.study_id = days.study_id
    cross join {{ popest.numbers_below(101) }} as years_back (id)
    where extract(year from studies.end_date) - years_back.id
        >= extract(year from studies.start_date)
)

select study_id, anniversary as estimate_date, true as is_anniversary from years
union all
select study_id, usual_day as estimate_date, false as is_anniversary from years
