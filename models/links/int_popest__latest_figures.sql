{{ config(enabled=popest.has_input()) }}
{% set whole = 'coalesce(household_population + group_quarters_population, population)' %}

-- Each study's results, carried through the boundary changes of the studies that follow it.
with chain as (
    select * from {{ ref('int_popest__link_chain') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
),

listed as (
    select * from {{ ref('int_popest__listed_areas') }}
),

moves as (
    select * from {{ popest.ref_or_empty('int_popest__later_moves') }}
),

handed_over as (
    select * from {{ popest.ref_or_empty('int_popest__handed_over') }}
),

-- A share that goes to an area outside the study leaves it, for whichever has that area.
destinations as (
    select
        areas.study_id, areas.area_id, areas.parent_id, areas.level, areas.is_leaf,
        coalesce(moves.to_area_id, areas.area_id) as to_area_id,
        coalesce(moves.share, 1) as share, coalesce(moves.share_before, 0) as share_before,
        moves.to_area_id is not null and inside.area_id is null as is_new
    from areas
    inner join chain on areas.study_id = chain.study_id and areas.study_id = chain.other_id
    left join moves on areas.study_id = moves.study_id and areas.area_id = moves.area_id
    left join areas as inside
        on moves.study_id = inside.study_id and moves.to_area_id = inside.area_id
    left join listed on moves.study_id = listed.study_id and moves.to_area_id = listed.area_id
    left join (select distinct from_area_id, area_id from handed_over) as taken
        on moves.area_id = taken.from_area_id and moves.to_area_id = taken.area_id
    where inside.area_id is not null
        or not coalesce(listed.is_present, false) and taken.area_id is null
),

heirs as (
    select
        study_id, area_id, {{ popest.max_by('to_area_id', 'share') }} as heir_id
    from destinations
    group by study_id, area_id
),

-- An area is as the study lists it. One that is new to the study is as a later one does.
described as (
    select
        destinations.study_id, destinations.to_area_id as area_id, destinations.is_leaf,
        listed.area_name, listed.part_of, coalesce(listed.level, destinations.level) as level,
        case
            when destinations.is_new then coalesce(later_parent.heir_id, parent.heir_id)
            else parent.heir_id
        end as parent_id,
        row_number() over (
            partition by destinations.study_id, destinations.to_area_id
            order by
                destinations.area_id = destinations.to_area_id desc nulls last,
                listed.area_id is null asc,
                chain.other_end_date asc, chain.other_id asc, destinations.area_id asc
        ) as place
    from destinations
    inner join chain
        on destinations.study_id = chain.study_id
            and (destinations.is_new or chain.other_id = chain.study_id)
    left join listed
        on chain.other_id = listed.study_id and destinations.to_area_id = listed.area_id
    left join heirs as parent
        on destinations.study_id = parent.study_id and destinations.parent_id = parent.area_id
    left join heirs as later_parent
        on destinations.study_id = later_parent.study_id and listed.parent_id = later_parent.area_id
),

hierarchy as (
    select * from described
    where place = 1
),

-- A listed place counts too, if the study has all of its parts.
wholes as (
    select
        whole.study_id, whole.area_id, whole.area_name, whole.level
    from listed as part
    inner join listed as whole on part.study_id = whole.study_id and part.part_of = whole.area_id
    left join areas as inside on part.study_id = inside.study_id and part.area_id = inside.area_id
    left join hierarchy on whole.study_id = hierarchy.study_id and whole.area_id = hierarchy.area_id
    where part.is_present and hierarchy.area_id is null
    group by whole.study_id, whole.area_id, whole.area_name, whole.level
    having count(inside.area_id) = count(*)
),

sums_of as (
    select study_id, area_id, ancestor_id
    from ({{ popest.ancestors('hierarchy', by=['study_id']) }}) as lineage
    union all
    select hierarchy.study_id, hierarchy.area_id, wholes.area_id as ancestor_id
    from hierarchy
    inner join wholes on hierarchy.study_id = wholes.study_id and hierarchy.part_of = wholes.area_id
),

figures as (
    select study_id, area_id, estimate_date, {{ popest.by_measure('rounded') }}
    from {{ ref('int_popest__totals') }}
    where not is_sum
    group by study_id, area_id, estimate_date
),

pieces as (
    select
        {% for measure in popest.measures() %}
        {{ popest.whole_share('figures.' ~ measure) }} as {{ measure }},
        {% endfor %}
        figures.study_id, destinations.to_area_id as area_id, figures.estimate_date,
        false as is_handed_over
    from figures
    inner join destinations
        on figures.study_id = destinations.study_id and figures.area_id = destinations.area_id
    union all
    select
        {% for measure in popest.measures() %}
        {{ measure }},
        {% endfor %}
        study_id, area_id, estimate_date, true as is_handed_over
    from handed_over
    where not is_lacking
),

-- A measure is known only if the study has it, and any that handed a share over.
sums as (
    select
        {% for measure in popest.measures() %}
        case
            when bool_or(not is_handed_over and {{ measure }} is not null)
                and not bool_or(is_handed_over and {{ measure }} is null)
                then cast(sum({{ whole if loop.first else measure }}) as bigint)
        end as {{ measure }},
        {% endfor %}
        pieces.study_id, sums_of.ancestor_id as area_id, pieces.estimate_date
    from pieces
    inner join sums_of on pieces.study_id = sums_of.study_id and pieces.area_id = sums_of.area_id
    group by pieces.study_id, sums_of.ancestor_id, pieces.estimate_date
)

select
    sums.*,
    coalesce(hierarchy.area_name, wholes.area_name) as area_name,
    coalesce(hierarchy.level, wholes.level) as level,
    hierarchy.parent_id,
    hierarchy.part_of,
    coalesce(hierarchy.is_leaf, false) as is_leaf,
    wholes.area_id is not null as is_whole_place
from sums
left join hierarchy on sums.study_id = hierarchy.study_id and sums.area_id = hierarchy.area_id
left join wholes on sums.study_id = wholes.study_id and sums.area_id = wholes.area_id
