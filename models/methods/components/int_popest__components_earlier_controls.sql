{{ config(enabled=popest.runs('components'), tags='components') }}

-- What each control up to the start of a series would have added, had it been made from the census.
{% call popest.rebase_in_turn(
    supplied_controls=ref('int_popest__supplied_controls'),
    ancestors=ref('int_popest__ancestors'),
    measure='population'
) %}
select study_id, area_id, estimate_date, census_date as counted_on, from_census as value
from {{ ref('int_popest__components_2_uncontrolled') }}
where estimate_date > census_date and coalesce(year_number, 0) = 0
{% endcall %}
