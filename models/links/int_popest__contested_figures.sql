{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- Every study's figures, each with the study that it loses to in a contest, if it does.
with figures as (
    select * from {{ ref('int_popest__latest_figures') }}
),

ties as (
    select distinct study_id, estimate_date, tied_with as other_id, tie_matters as matters
    from {{ ref('int_popest__contests') }}
    where tied_with is not null
),

losses as (
    select * from {{ ref('int_popest__contests') }}
    where tied_with is null
),

hierarchy as (
    select distinct study_id, area_id, parent_id from figures
    where study_id in (select study_id from losses)
),

lineage as (
    {{ popest.ancestors('hierarchy', by=['study_id']) }}
),

shared as (
    select
        losses.study_id, losses.other_id, losses.estimate_date, own.area_id, own.parent_id,
        own.area_id = losses.other_top_id as is_other_top,
        other.is_leaf
        {% for measure in popest.measures()[1:] %}
        and coalesce(own.{{ measure }} = other.{{ measure }}, true)
        {% endfor %}
        and coalesce(own.population = other.population, false) as is_same_leaf
    from losses
    inner join figures as own
        on losses.study_id = own.study_id and losses.estimate_date = own.estimate_date
    inner join figures as other
        on losses.other_id = other.study_id and losses.estimate_date = other.estimate_date
            and own.area_id = other.area_id
),

-- The loser's areas that are, or lie in, one of the winner's.
beneath as (
    select
        shared.study_id, shared.other_id, shared.estimate_date, lineage.area_id,
        min(lineage.distance) > 0 as is_finer, bool_or(shared.is_same_leaf) as adds_up
    from shared
    inner join lineage
        on shared.study_id = lineage.study_id and shared.area_id = lineage.ancestor_id
    group by shared.study_id, shared.other_id, shared.estimate_date, lineage.area_id
),

-- A loser keeps only what divides a leaf of the winner exactly, and what lies around a winner that
-- is inside it.
lost as (
    select
        figures.study_id, figures.area_id, figures.estimate_date, figures.part_of,
        min(losses.other_id) as other_id,
        bool_and(losses.standing = 'outranked' and coalesce(beneath.is_finer, false))
            as would_not_add_up
    from losses
    inner join figures
        on losses.study_id = figures.study_id and losses.estimate_date = figures.estimate_date
    left join beneath
        on losses.study_id = beneath.study_id and losses.other_id = beneath.other_id
            and losses.estimate_date = beneath.estimate_date and figures.area_id = beneath.area_id
    where not coalesce(
            beneath.is_finer and beneath.adds_up, losses.holds_other or figures.is_whole_place
        )
    group by figures.study_id, figures.area_id, figures.estimate_date, figures.part_of
),

lost_wholes as (
    select study_id, part_of as area_id, estimate_date, min(other_id) as other_id from lost
    group by study_id, part_of, estimate_date
),

-- A winner inside a loser takes the place that the loser has for it.
grafts as (
    select other_id as study_id, area_id, estimate_date, min(parent_id) as parent_id from shared
    where is_other_top
    group by other_id, area_id, estimate_date
)

select
    figures.study_id, figures.area_id, figures.estimate_date, figures.area_name, figures.level,
    {% for measure in popest.measures() %}
    figures.{{ measure }},
    {% endfor %}
    coalesce(figures.parent_id, grafts.parent_id) as parent_id, figures.is_leaf,
    coalesce(ties.other_id, lost.other_id, lost_wholes.other_id) as lost_to,
    coalesce(ties.matters, false) as is_tied, lost.would_not_add_up
from figures
left join ties
    on figures.study_id = ties.study_id and figures.estimate_date = ties.estimate_date
left join grafts
    on figures.study_id = grafts.study_id and figures.area_id = grafts.area_id
        and figures.estimate_date = grafts.estimate_date
left join lost
    on figures.study_id = lost.study_id and figures.area_id = lost.area_id
        and figures.estimate_date = lost.estimate_date
left join lost_wholes
    on figures.study_id = lost_wholes.study_id and figures.area_id = lost_wholes.area_id
        and figures.estimate_date = lost_wholes.estimate_date and figures.is_whole_place
