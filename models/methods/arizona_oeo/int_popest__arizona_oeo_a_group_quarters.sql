{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Section A. The adjusted base, plus the change in facilities that have a figure at both dates.
with studies as (
    select * from {{ ref('int_popest__arizona_oeo_studies') }}
),

places as (
    select * from {{ ref('int_popest__arizona_oeo_previous') }}
),

counts as (
    select * from {{ ref('int_popest__counts') }}
),

facilities as (
    select * from {{ ref('int_popest__facility_changes') }}
    where kind = 'group_quarters'
),

holds as (
    select * from {{ ref('int_popest__area_overrides') }}
    where setting = 'hold_group_quarters'
),

changes as (
    select
        places.study_id, places.area_id, places.county_id, studies.end_date as estimate_date,
        counts.group_quarters_population as base,
        case when holds.reason is null then coalesce(facilities.change, 0) else 0 end as change,
        coalesce('held at the base: ' || holds.reason, 'base plus change in facilities') as rule,
        case when holds.reason is null then facilities.warning end as warning
    from places
    inner join studies on places.study_id = studies.study_id
    inner join counts
        on places.study_id = counts.study_id and places.area_id = counts.area_id
            and studies.start_date = counts.census_date
    left join facilities
        on places.study_id = facilities.study_id and places.area_id = facilities.area_id
            and studies.end_date = facilities.estimate_date
    left join holds on places.study_id = holds.study_id and places.area_id = holds.area_id
)

select *, greatest(base + change, 0) as value
from changes
