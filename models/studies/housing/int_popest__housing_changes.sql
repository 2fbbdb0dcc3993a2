{{ config(enabled=popest.reads('housing')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

-- The survey lists a few offices twice. The checks refuse two such lines if their figures differ.
lines as (
    select
        offices.study_id,
        offices.area_id,
        make_date(cast(permits.survey_year as int), 12, 31) as change_date,
        make_date(cast(permits.survey_year as int), 1, 1) as period_start,
        'permit' as kind,
        permits.structure,
        permits.units,
        permits.source_file,
        permits.source_line,
        permits.source_series,
        row_number() over (
            partition by
                offices.study_id, offices.permit_id, offices.county_code, permits.survey_year,
                permits.structure
            order by permits.study_id nulls last, permits.source_file, permits.source_line
        ) as place
    from {{ ref('stg_popest__building_permits') }} as permits
    inner join {{ ref('int_popest__permit_offices') }} as offices
        on permits.state_code = offices.state_code and permits.county_code = offices.county_code
            and coalesce(permits.office_code, '') = offices.office_code
            and coalesce(permits.study_id, offices.study_id) = offices.study_id
    where offices.area_id is not null and permits.survey_year between 1900 and 2200
),

permits as (
    select * from lines
    where place = 1
),

own as (
    {{ popest.study_rows(
        ref('stg_popest__housing_changes'), date='change_date',
        key=['period_start', 'kind', 'structure'],
        columns=['units']
    ) }}
),

surveyed as (
    {{ popest.study_rows(
        'permits', date='change_date',
        key=['period_start', 'kind', 'structure'],
        columns=['units']
    ) }}
),

-- The user's own permits for an area and year win over the survey's.
changes as (
    select * from own
    union all
    select * from surveyed
    where not exists (
            select 1 from own
            where own.study_id = surveyed.study_id and own.area_id = surveyed.area_id
                and own.kind = 'permit'
                and own.structure = surveyed.structure
                and extract(year from own.change_date) = extract(year from surveyed.change_date)
        )
)

select
    changes.study_id,
    changes.area_id,
    changes.change_date,
    changes.period_start,
    changes.kind,
    changes.structure,
    changes.units * changes.share as units,
    changes.source_file,
    changes.source_line
from changes
inner join studies on changes.study_id = studies.study_id
where studies.reads_housing
