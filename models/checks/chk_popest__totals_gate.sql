{{ popest.gate(ref('chk_popest__totals')) }}

select study_id from {{ ref('int_popest__checked_studies') }}
