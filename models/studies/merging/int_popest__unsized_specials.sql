{{ config(enabled=popest.reads('moves')) }}

-- A parent's special census that would re-base it, from before a share went to a code that may or
-- may not be new. Growth can hide what it lacks, so its size is no evidence that it is whole.
select distinct
    given.study_id, given.to_area_id as area_id, given.table_name, given.kind, given.row_date,
    given.area_id as given_id,
    case
        when given.area_id = receipts.to_area_id then receipts.from_area_id else receipts.to_area_id
    end as lacking_id
from {{ ref('int_popest__merged_rows') }} as given
inner join {{ ref('int_popest__areas') }} as areas
    on given.study_id = areas.study_id and given.to_area_id = areas.area_id
inner join {{ ref('int_popest__merged_pieces') }} as pieces
    on given.study_id = pieces.study_id and given.to_area_id = pieces.to_area_id
inner join {{ ref('int_popest__unsettled_receipts') }} as receipts
    on pieces.study_id = receipts.study_id and pieces.area_id = receipts.to_area_id
        and given.boundaries_date < receipts.effective_date
where given.would_rebase and not areas.is_leaf and not areas.is_overlay
    and not exists (
        select 1 from {{ ref('int_popest__receivers') }} as sized
        where sized.study_id = receipts.study_id and sized.code = receipts.to_area_id
            and not sized.is_doubtful
    )
