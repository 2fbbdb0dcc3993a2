{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- Each input row that is meant for a study and names one of its areas, or the study itself.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where study_id in (select study_id from {{ ref('int_popest__totals') }})
),

input_rows as (
    select * from {{ ref('int_popest__input_rows') }}
),

codes as (
    select
        study_id, area_id, from_date, until_date,
        {{ popest.max_by('to_area_id', 'share + cast(area_id = to_area_id as int)') }} as closing_id
    from {{ ref('int_popest__crosswalk') }}
    group by study_id, area_id, from_date, until_date
),

-- The codes by which a study finds a row: its area, its other area, or its permit office.
keys as (
    select distinct study_id, area_id as code, area_id from codes
    {% if popest.reads('housing') %}
    union all
    select study_id, concat_ws(chr(31), state_code, county_code, office_code) as code, area_id
    from {{ ref('int_popest__permit_offices') }}
    where area_id is not null
    {% endif %}
),

found as (
    select input_rows.*, keys.study_id as user_id, keys.area_id as found_id
    from input_rows
    inner join keys on input_rows.area_id = keys.code
    union all
    select input_rows.*, keys.study_id as user_id, keys.area_id as found_id
    from input_rows
    inner join keys on input_rows.other_area_id = keys.code
    left join keys as own on keys.study_id = own.study_id and input_rows.area_id = own.code
    where own.code is null
    union all
    select input_rows.*, studies.study_id as user_id, studies.top_id as found_id
    from input_rows
    cross join studies
    where input_rows.table_name = 'reviewed_warnings' and input_rows.area_id is null
    union all
    -- A row that names its study is accounted for whatever its area.
    select input_rows.*, input_rows.study_id as user_id, input_rows.area_id as found_id
    from input_rows
    left join keys on input_rows.study_id = keys.study_id and input_rows.area_id = keys.code
    left join keys as other
        on input_rows.study_id = other.study_id and input_rows.other_area_id = other.code
    where input_rows.study_id is not null and input_rows.area_id is not null
        and keys.code is null and other.code is null
)

select
    found.user_id as study_id, found.table_name, found.source_file, found.source_line,
    found.row_key, found.row_count, found.found_id as supplied_area_id, codes.closing_id as area_id,
    found.row_date, found.other_date, found.kind, found.facility_id, found.mart_study_id,
    found.source_series, {{ popest.precedence('found') }} as precedence,
    {% for measure in popest.measures() %}
    found.has_{{ measure }},
    {% endfor %}
    found.row_date between studies.start_date and studies.last_date as is_in_study
from found
inner join studies on found.user_id = studies.study_id
left join codes
    on found.user_id = codes.study_id and found.found_id = codes.area_id
        and coalesce(found.row_date, studies.end_date) >= codes.from_date
        and coalesce(found.row_date, studies.end_date) < codes.until_date
where {{ popest.serves_or_precedes('found', 'studies') }}
