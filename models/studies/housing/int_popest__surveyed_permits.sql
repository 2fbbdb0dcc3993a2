{{ config(enabled=popest.reads('housing'), materialized='popest_view') }}

-- The survey's lines as rows of housing, each a calendar year of permits. The survey lists a few
-- offices twice. The checks refuse two such lines if their figures differ.
with permits as (
    select
        *,
        {{ popest.precedence('staged') }} as row_precedence,
        {{ popest.row_key(
            ['survey_year', 'state_code', 'county_code', 'office_code', 'structure']
        ) }} as row_key
    from {{ ref('stg_popest__building_permits') }} as staged
),

lines as (
    select
        shares.study_id, shares.area_id, permits.structure, permits.units * shares.share as units,
        permits.row_key, permits.row_precedence, permits.source_file, permits.source_line,
        permits.source_series, cast(permits.survey_year as int) as survey_year,
        row_number() over (
            partition by shares.study_id, shares.area_id, permits.row_key
            order by permits.study_id nulls last, permits.source_file, permits.source_line
        ) as place
    from permits
    inner join {{ ref('int_popest__permit_shares') }} as shares
        on permits.state_code = shares.state_code and permits.county_code = shares.county_code
            and coalesce(permits.office_code, '') = shares.office_code
            and coalesce(permits.study_id, shares.study_id) = shares.study_id
    where permits.survey_year between 1900 and 2200
)

select
    study_id, area_id, make_date(survey_year, 12, 31) as change_date,
    make_date(survey_year, 1, 1) as period_start, 'permit' as kind, structure, units,
    row_key as record_id, 'building_permits' as table_name, row_key, row_precedence, source_file,
    source_line, source_series
from lines
where place = 1
