{{ config(enabled=popest.reads('moves')) }}

-- The rows that give a code its first share, where neither the user nor an earlier figure says
-- whether it stood before.
with receipts as (
    select *, count(to_area_status) over (partition by study_id, to_area_id) as statements
    from {{ ref('int_popest__area_changes') }}
    where is_first_receipt and is_in_force
)

select
    receipts.study_id, receipts.from_area_id, receipts.to_area_id, receipts.effective_date,
    receipts.source_file, receipts.source_line
from receipts
where receipts.statements = 0 and not exists (
        select 1 from {{ ref('int_popest__neighbour_codes') }} as codes
        where codes.study_id = receipts.study_id and codes.area_id = receipts.to_area_id
            and codes.first_date < receipts.effective_date
    )
