{{ config(enabled=popest.has_input()) }}

-- Every other mart waits for this model, and it for every calculation, so a failure anywhere
-- leaves the marts as they were.
-- depends_on: {{ ref('popest', 'input_issues') }}
{% if popest.reads('cells') %}
-- depends_on: {{ ref('int_popest__fitted_cells') }}
{% endif %}
{% if popest.is_given('race_shares') %}
-- depends_on: {{ ref('int_popest__races_combined') }}
{% endif %}
{{ popest.gate(ref('chk_popest__issues')) }}

select study_id, method, area_id, start_date, end_date, closure
from {{ ref('int_popest__checked_studies') }}
