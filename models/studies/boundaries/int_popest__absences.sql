{{ config(enabled=popest.reads('moves')) }}

-- Rule 1. The days on which a code did not stand: before it was new, and from when it gave all of
-- itself away until it next received. One that is not known is taken for new, in doubt.
with changes as (
    select * from {{ ref('int_popest__coded_changes') }}
)

select
    study_id, code, date '1000-01-01' as from_date, effective_date as until_date,
    existed is null as is_doubtful
from {{ ref('int_popest__first_receipts') }}
where not coalesce(existed, false)
union all
select
    study_id, code, min(from_date) as from_date, until_date, false as is_doubtful
from (
    select
        gifts.study_id, gifts.from_area_id as code, gifts.effective_date as from_date,
        coalesce(min(receipts.effective_date), date '9999-12-31') as until_date
    from changes as gifts
    left join changes as receipts
        on gifts.study_id = receipts.study_id and gifts.from_area_id = receipts.to_area_id
            and gifts.effective_date <= receipts.effective_date
    group by gifts.study_id, gifts.from_area_id, gifts.effective_date
) as ends
where until_date > from_date
group by study_id, code, until_date
