{{ config(enabled=popest.has_input()) }}

-- Each boundary change that takes a share into a parent from outside it, or out of it.
with crossings as (
    select
        parents.study_id, coalesce(forebears.forebear_id, parents.area_id) as area_id,
        parents.effective_date, parents.from_area_id, parents.share
    from {{ ref('int_popest__parent_shares') }} as parents
    left join {{ ref('int_popest__forebears') }} as forebears
        on parents.study_id = forebears.study_id and parents.area_id = forebears.area_id
            and parents.effective_date = forebears.effective_date and forebears.is_taken
),

-- A parent that has rows of its own for that day is moved by them. Its later ones carry on what it
-- gained or lost, as they do the rest of it.
carried as (
    select
        crossings.study_id, coalesce(moves.to_area_id, crossings.area_id) as area_id,
        crossings.effective_date, crossings.from_area_id,
        crossings.share * coalesce(moves.share, 1) as share
    from crossings
    left join {{ ref('int_popest__area_moves') }} as moves
        on crossings.study_id = moves.study_id and crossings.area_id = moves.area_id
            and crossings.effective_date >= moves.from_date
            and crossings.effective_date < moves.until_date
    where not exists (
            select 1 from {{ ref('int_popest__area_changes') }} as own
            where own.study_id = crossings.study_id
                and own.effective_date = crossings.effective_date
                and crossings.area_id in (own.from_area_id, own.to_area_id)
        )
)

select study_id, area_id, effective_date, from_area_id, sum(share) as share
from carried
group by study_id, area_id, effective_date, from_area_id
having abs(sum(share)) > 1e-9
