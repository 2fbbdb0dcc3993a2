{{ config(enabled=popest.has_input()) }}

-- Every study's figures, each with the study that it gives way to, if it does.
with figures as (
    select * from {{ ref('int_popest__latest_figures') }}
),

pairs as (
    select * from {{ ref('int_popest__study_pairs') }}
),

dates as (
    select distinct study_id, estimate_date from figures
),

contests as (
    select pairs.*, own.estimate_date
    from pairs
    inner join dates as own on pairs.study_id = own.study_id
    inner join dates as other
        on pairs.other_id = other.study_id and own.estimate_date = other.estimate_date
    where pairs.standing in ('followed', 'outranked', 'tied')
),

-- A tie is settled for nobody. It matters unless another study has the whole date anyway.
ties as (
    select
        study_id, estimate_date, min(case when standing = 'tied' then other_id end) as other_id,
        not bool_or(standing != 'tied' and not holds_other) as matters
    from contests
    group by study_id, estimate_date
    having bool_or(standing = 'tied')
),

-- Spark stores this.
losses as (
    select contests.*
    from contests
    left join ties
        on contests.study_id = ties.study_id and contests.estimate_date = ties.estimate_date
    where ties.study_id is null
),

hierarchy as (
    select distinct study_id, area_id, parent_id from figures
    where study_id in (select study_id from losses)
),

lineage as (
    {{ popest.ancestors('hierarchy', by=['study_id']) }}
),

-- Spark stores this.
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
),

-- Spark stores this.
contested as (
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
),

-- Studies with no area in common may yet give one, as when a piece of each went to a new area.
doubled as (
    select area_id, estimate_date, min(study_id) as first_id, max(study_id) as last_id
    from contested
    where lost_to is null
    group by area_id, estimate_date
    having count(*) > 1
),

-- Spark stores this.
unrivalled as (
    select
        contested.*,
        coalesce(contested.lost_to, nullif(doubled.first_id, contested.study_id), doubled.last_id)
            as rival_id
    from contested
    left join doubled
        on contested.area_id = doubled.area_id and contested.estimate_date = doubled.estimate_date
),

kept as (
    select * from unrivalled
    where rival_id is null and estimate_date in (
            select estimate_date from unrivalled
            where rival_id is not null
        )
),

-- So that every date adds up, an area that is no longer the sum of its parts goes, with all above.
broken as (
    select
        chains.ancestor_id as area_id, chains.estimate_date,
        coalesce(min(rivals.rival_id), min(unsummed.part_study_id)) as other_id
    from ({{ popest.unsummed('kept') }}) as unsummed
    left join (select distinct study_id, estimate_date, rival_id from unrivalled) as rivals
        on unsummed.study_id = rivals.study_id and unsummed.estimate_date = rivals.estimate_date
    inner join ({{ popest.ancestors('kept', by=['estimate_date']) }}) as chains
        on unsummed.area_id = chains.area_id and unsummed.estimate_date = chains.estimate_date
    group by chains.ancestor_id, chains.estimate_date
),

-- Spark stores this.
judged as (
    select unrivalled.*, coalesce(unrivalled.rival_id, broken.other_id) as yields_to
    from unrivalled
    left join broken
        on unrivalled.area_id = broken.area_id and unrivalled.estimate_date = broken.estimate_date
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
left join figures as earlier
    on nullif(timed.previous_study_id, timed.study_id) = earlier.study_id
        and timed.area_id = earlier.area_id and timed.estimate_date = earlier.estimate_date
