{{ config(enabled=popest.has_input()) }}

-- Each date on which a study does not simply prevail over another that has some of its areas.
with dates as (
    select distinct study_id, estimate_date from {{ ref('int_popest__latest_figures') }}
),

contests as (
    select pairs.*, own.estimate_date
    from {{ ref('int_popest__study_pairs') }} as pairs
    inner join dates as own on pairs.study_id = own.study_id
    inner join dates as other
        on pairs.other_id = other.study_id and own.estimate_date = other.estimate_date
    where pairs.standing in ('followed', 'outranked', 'tied')
)

-- A tie is settled for nobody. It matters unless another study has the whole date anyway.
select
    study_id, estimate_date, other_id, standing, holds_other, other_top_id,
    min(case when standing = 'tied' then other_id end) over its_date as tied_with,
    not bool_or(standing != 'tied' and not holds_other) over its_date as tie_matters
from contests
window its_date as (partition by study_id, estimate_date)
