with studies as (
    select * from {{ ref('int_popest__studies') }}
    where method = 'alaska_dolwd'
),

special_areas as (
    select distinct study_id, special_area_id from ({{ popest.study_table('special_area_parts') }}) as parts
),

areas as (
    select areas.*
    from {{ ref('int_popest__areas') }} as areas
    inner join studies on areas.study_id = studies.study_id
    left join special_areas on areas.study_id = special_areas.study_id and areas.area_id = special_areas.special_area_id
    where areas.is_leaf or areas.is_overlay and special_areas.study_id is null
),

-- An indicator belongs to the census or estimate of its calendar year.
yearly as (
    select
        supplied.study_id, supplied.area_id, year(supplied.indicator_date) as indicator_year,
        max(case when supplied.indicator = studies.indicator then supplied.value end) as applicants,
        max(case when supplied.indicator = studies.excluded_indicator then supplied.value end) as excluded,
        count(*) > count(distinct supplied.indicator) as is_repeated
    from {{ ref('int_popest__indicators') }} as supplied
    inner join studies on supplied.study_id = studies.study_id
    where supplied.indicator in (studies.indicator, studies.excluded_indicator)
        and year(supplied.indicator_date) between year(studies.start_date) and year(studies.end_date)
    group by supplied.study_id, supplied.area_id, year(supplied.indicator_date)
),

dates as (
    select yearly.study_id, make_date(cast(yearly.indicator_year as int), 7, 1) as estimate_date
    from yearly
    inner join studies on yearly.study_id = studies.study_id
    where make_date(cast(yearly.indicator_year as int), 7, 1) between studies.start_date and studies.end_date
    union
    select study_id, start_date from studies
    union
    select study_id, end_date from studies
    where month(end_date) = 7 and day(end_date) = 1
)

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
    base.population,
    coalesce(base.group_quarters_population, 0) as group_quarters_population,
    coalesce(base.military_population, 0) as military_population,
    yearly.applicants,
    yearly.excluded,
    yearly.is_repeated,
    -- Only an area with nobody to exclude, at the census or in any year, may go without the excluded indicator.
    studies.excluded_indicator is not null and (
        coalesce(base.group_quarters_population, 0) + coalesce(base.military_population, 0) > 0
        or count(yearly.excluded) over (partition by areas.study_id, areas.area_id) > 0
    ) as needs_excluded
from areas
inner join studies on areas.study_id = studies.study_id
inner join dates on areas.study_id = dates.study_id
left join ({{ popest.census_base('studies') }}) as base on areas.study_id = base.study_id and areas.area_id = base.area_id
left join yearly
    on areas.study_id = yearly.study_id and areas.area_id = yearly.area_id
        and year(dates.estimate_date) = yearly.indicator_year
