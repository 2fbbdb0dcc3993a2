{{ config(enabled=popest.has_input()) }}

-- A postcensal series belongs to the census that it starts from. Where two studies of an area meet
-- at a census, rows without a study_id are the earlier's up to that date, and then the later's.
-- So they are where such rows run on for over a year after a closing census.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select distinct study_id, area_id from {{ ref('int_popest__wider_crosswalk') }}
    where to_area_id is not null
),

meetings as (
    select distinct earlier.study_id as earlier_id, later.study_id as later_id
    from studies as earlier
    inner join studies as later on earlier.end_date = later.start_date
    inner join crosswalk as earlier_areas on earlier.study_id = earlier_areas.study_id
    inner join crosswalk as later_areas
        on later.study_id = later_areas.study_id and earlier_areas.area_id = later_areas.area_id
    where (earlier.reads_postcensal or earlier.takes_stock)
        and (later.reads_postcensal or later.takes_stock)
        and (earlier.uses_censuses or later.uses_censuses)
),

running_on as (
    select distinct studies.study_id
    from {{ ref('int_popest__input_rows') }} as given
    inner join crosswalk on given.area_id = crosswalk.area_id
    inner join studies on crosswalk.study_id = studies.study_id
    where given.table_name like 'postcensal%' and studies.closure is not null
        and coalesce(given.study_id, given.mart_study_id, given.source_series) is null
        and given.row_date > {{ popest.add_months('studies.end_date', 12) }}
)

select
    study_id,
    case
        when study_id in (select later_id from meetings) then start_date + 1
        else date '1000-01-01'
    end as first_date,
    case
        when study_id in (select earlier_id from meetings) then end_date
        when study_id in (select study_id from running_on) then end_date
        else date '9999-12-31'
    end as last_date,
    case when uses_censuses then start_date else date '1000-01-01' end as first_census,
    case when uses_censuses then end_date - 1 else date '9999-12-31' end as last_census
from studies
