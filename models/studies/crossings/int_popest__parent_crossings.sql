{{ config(enabled=popest.reads('moves')) }}

-- Each boundary change that takes a share into a parent from outside it, or out of it.
select study_id, parent_id as area_id, effective_date, from_area_id, sum(share) as share
from {{ ref('int_popest__carried_shares') }}
where from_reading = '' and to_reading = ''
group by study_id, parent_id, effective_date, from_area_id
having abs(sum(share)) > 1e-9
