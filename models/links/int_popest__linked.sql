{{ config(enabled=popest.has_input()) }}

-- Each area's figures in order of time, with the steps and breaks where the study changes.
with judged as (
    select * from {{ ref('int_popest__yielding_figures') }}
),

pairs as (
    select * from {{ ref('int_popest__study_pairs') }}
),

timed as (
    select
        *,
        lag(study_id) over history as previous_study_id,
        lead(study_id) over history as next_study_id
    from judged
    window history as (partition by area_id, yields_to is null order by estimate_date, study_id)
),

neighbours as (
    select
        study_id, bool_or(standing = 'follows') as follows,
        bool_or(standing = 'followed') as is_followed
    from pairs
    where other_id in (
            select study_id from judged
            where yields_to is null
        )
    group by study_id
)

select
    timed.study_id, timed.area_id, timed.estimate_date, timed.area_name, timed.level,
    timed.parent_id, timed.is_leaf, timed.yields_to, timed.is_tied,
    coalesce(timed.would_not_add_up, timed.lost_to is null and timed.yields_to is not null)
        as would_not_add_up,
    {% for measure in popest.measures() %}
    timed.{{ measure }},
    {% endfor %}
    nullif(timed.previous_study_id, timed.study_id) as previous_study_id,
    timed.population - earlier.population as base_change,
    case
        when timed.next_study_id is null and neighbours.is_followed then 'ends'
        when timed.previous_study_id is null and neighbours.follows then 'begins'
    end as series_break
from timed
left join neighbours on timed.study_id = neighbours.study_id
left join judged as earlier
    on nullif(timed.previous_study_id, timed.study_id) = earlier.study_id
        and timed.area_id = earlier.area_id and timed.estimate_date = earlier.estimate_date
