{{ config(enabled=popest.reads('moves'), materialized='popest_view') }}

-- How many people a giving area had on the eve of its change, by its least and its greatest figure.
select study_id, effective_date, from_area_id, min(value) as fewest, max(value) as most
from {{ ref('int_popest__crossing_sizes') }}
where measure = 'population' and source != 'published'
group by study_id, effective_date, from_area_id
