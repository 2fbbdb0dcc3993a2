{{ config(enabled=popest.runs('components'), tags='components') }}

-- Step 3. What each control adds to each leaf, which later years keep. One on the census day holds
-- in that day's row alone.
{% call popest.rebase_in_turn(
    supplied_controls=ref('int_popest__supplied_controls'),
    ancestors=ref('int_popest__ancestors'),
    measure='population'
) %}
select study_id, area_id, estimate_date, census_date as counted_on, value
from {{ ref('int_popest__components_2_uncontrolled') }}
where estimate_date > census_date and year_number is not null
{% endcall %}
