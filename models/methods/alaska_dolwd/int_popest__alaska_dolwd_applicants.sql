{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- Each area's indicator for each estimate date; null where it is missing.
with studies as (
    select * from {{ ref('int_popest__studies') }}
    where method = 'alaska_dolwd'
),

areas as (
    select * from {{ ref('int_popest__alaska_dolwd_areas') }}
    where takes_the_ratio
),

supplied as (
    select * from {{ ref('int_popest__indicators') }}
),

-- An indicator belongs to the census or estimate of its calendar year.
yearly as (
    select
        supplied.study_id, supplied.area_id,
        extract(year from supplied.indicator_date) as indicator_year,
        max(case when supplied.indicator = studies.indicator then supplied.value end) as applicants,
        max(case when supplied.indicator = studies.excluded_indicator then supplied.value end)
            as excluded,
        bool_or(supplied.indicator = studies.indicator and supplied.is_summed) as is_summed,
        count(supplied.value)
        > count(distinct case when supplied.value is not null then supplied.indicator end)
            as is_repeated
    from supplied
    inner join studies on supplied.study_id = studies.study_id
    where supplied.indicator in (studies.indicator, studies.excluded_indicator)
        and extract(year from supplied.indicator_date) >= extract(year from studies.start_date)
        and extract(year from supplied.indicator_date) <= extract(year from studies.end_date)
    group by supplied.study_id, supplied.area_id, extract(year from supplied.indicator_date)
),

julys as (
    select study_id, make_date(cast(indicator_year as int), 7, 1) as estimate_date from yearly
),

dates as (
    select julys.study_id, julys.estimate_date
    from julys
    inner join studies on julys.study_id = studies.study_id
    where julys.estimate_date between studies.start_date and studies.end_date
    union
    select study_id, start_date from studies
    union
    select study_id, end_date from studies
    where extract(month from end_date) = 7 and extract(day from end_date) = 1
    union
    -- A closing census is estimated too, to be scored, if its year has the indicator.
    select studies.study_id, studies.end_date
    from studies
    inner join yearly
        on studies.study_id = yearly.study_id
            and extract(year from studies.end_date) = yearly.indicator_year
    left join (select distinct study_id, census_date from {{ ref('int_popest__counts') }}) as counts
        on studies.study_id = counts.study_id and studies.end_date = counts.census_date
    where counts.study_id is not null
        or studies.end_date = {{ popest.add_months('studies.start_date', 120) }}
),

given as (
    select
        areas.study_id,
        areas.area_id,
        areas.is_overlay,
        areas.within_area_id,
        areas.geography,
        dates.estimate_date,
        studies.start_date,
        studies.indicator,
        studies.excluded_indicator,
        studies.missing_indicator,
        areas.population,
        areas.group_quarters_population,
        areas.military_population,
        yearly.applicants,
        yearly.excluded,
        yearly.is_summed,
        yearly.is_repeated,
        -- Only an area with nobody to exclude, at the census or in any year, may go without the
        -- excluded indicator.
        studies.excluded_indicator is not null and (
            areas.group_quarters_population + areas.military_population > 0
            or count(yearly.excluded) over (partition by areas.study_id, areas.area_id) > 0
        ) as needs_excluded
    from areas
    inner join studies on areas.study_id = studies.study_id
    inner join dates on areas.study_id = dates.study_id
    left join yearly
        on areas.study_id = yearly.study_id and areas.area_id = yearly.area_id
            and extract(year from dates.estimate_date) = yearly.indicator_year
)

select
    *, applicants - case when needs_excluded then excluded else 0 end as eligible
from given
