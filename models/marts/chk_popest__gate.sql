{{ config(enabled=popest.has_input()) }}

-- Every other mart waits for this model, and it for every calculation, so a failure anywhere
-- leaves the marts as they were.
-- depends_on: {{ ref('popest', 'input_issues') }}
-- depends_on: {{ ref('int_popest__estimate_bases') }}
{% if popest.reads('cells') %}
-- depends_on: {{ ref('int_popest__cell_rules') }}
{% endif %}
{% if popest.is_given('race_shares') %}
-- depends_on: {{ ref('int_popest__races_combined') }}
{% endif %}
{{ popest.gate(ref('chk_popest__issues')) }}
{{ popest.announce_example(ref('int_popest__checked_studies')) }}

with counted as (
    select distinct study_id, census_date from {{ ref('int_popest__census') }}
    where kind = 'decennial'
)

select
    studies.study_id, studies.method, studies.top_id as area_id, studies.start_date,
    studies.end_date, studies.closure,
    opening.census_date as opening_census, closing.census_date as closing_census,
    {{ popest.is_us_census_day('studies.start_date') }}
    or opening.census_date is null as keeps_us_censuses
from {{ ref('int_popest__checked_studies') }} as studies
left join counted as opening
    on studies.study_id = opening.study_id and studies.start_date = opening.census_date
left join counted as closing
    on studies.study_id = closing.study_id and studies.end_date = closing.census_date
