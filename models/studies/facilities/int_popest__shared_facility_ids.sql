{{ config(enabled=popest.reads('facility_counts')) }}

-- An id such as "jail" names a facility in each of two areas if they report it on the same day, or
-- by turns in most of their years. One that only leaves an area and comes back is one facility.
with peopled as (
    select distinct study_id, facility_id, kind, geography, supplied_area_id, report_date
    from {{ ref('int_popest__facility_rows') }}
    where population > 0 and area_id is not null
),

stays as (
    select
        study_id, facility_id, kind, geography, supplied_area_id,
        min(report_date) as first_date, max(report_date) as last_date,
        count(distinct extract(year from report_date)) as years
    from peopled
    group by study_id, facility_id, kind, geography, supplied_area_id
),

years as (
    select distinct
        study_id, facility_id, kind, geography, supplied_area_id,
        extract(year from report_date) as report_year
    from peopled
),

common_years as (
    select
        years.study_id, years.facility_id, years.kind, years.geography, years.supplied_area_id,
        other.supplied_area_id as other_id, count(*) as years
    from years
    inner join years as other
        on years.study_id = other.study_id and years.facility_id = other.facility_id
            and years.kind = other.kind and years.geography = other.geography
            and years.report_year = other.report_year
    group by
        years.study_id, years.facility_id, years.kind, years.geography, years.supplied_area_id,
        other.supplied_area_id
)

select study_id, facility_id, kind, geography
from peopled
group by study_id, facility_id, kind, geography, report_date
having count(*) > 1
union
select stays.study_id, stays.facility_id, stays.kind, stays.geography
from stays
inner join stays as other
    on stays.study_id = other.study_id and stays.facility_id = other.facility_id
        and stays.kind = other.kind and stays.geography = other.geography
inner join common_years
    on stays.study_id = common_years.study_id and stays.facility_id = common_years.facility_id
        and stays.kind = common_years.kind and stays.geography = common_years.geography
        and stays.supplied_area_id = common_years.supplied_area_id
        and other.supplied_area_id = common_years.other_id
where stays.supplied_area_id != other.supplied_area_id
    and stays.first_date <= other.last_date and stays.last_date >= other.first_date
    and 2 * common_years.years > greatest(stays.years, other.years)
