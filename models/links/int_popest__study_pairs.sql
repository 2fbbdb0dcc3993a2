{{ config(enabled=popest.has_input()) }}

-- A study is followed by one that starts in the year of its end or later. Any other two of one area
-- compete, and link_priority says which gives way.
with studies as (
    select
        study_id, top_id as area_id, start_date, end_date, is_implied,
        coalesce(link_priority, 1e10) as priority
    from {{ ref('int_popest__checked_studies') }}
    where coalesce(link_priority, 1) > 0
),

areas as (
    select study_id, area_id, is_top from {{ ref('int_popest__areas') }}
),

pairs as (
    select
        areas.study_id, others.study_id as other_id,
        bool_or(others.is_top and not areas.is_top) as holds_other,
        bool_or(others.is_top or areas.is_top) as shares_a_top
    from areas
    inner join areas as others on areas.area_id = others.area_id
    where areas.study_id != others.study_id
    group by areas.study_id, others.study_id
)

select
    pairs.study_id,
    pairs.other_id,
    case
        when other.start_date > own.start_date
            and extract(year from other.start_date) >= extract(year from own.end_date)
            then 'followed'
        when own.start_date > other.start_date
            and extract(year from own.start_date) >= extract(year from other.end_date)
            then 'follows'
        when own.priority > other.priority then 'outranked'
        when own.priority < other.priority then 'outranks'
        else 'tied'
    end as standing,
    pairs.holds_other,
    pairs.shares_a_top,
    own.is_implied and other.is_implied as is_of_agency,
    other.area_id as other_top_id,
    other.end_date as other_end_date
from pairs
inner join studies as own on pairs.study_id = own.study_id
inner join studies as other on pairs.other_id = other.study_id
