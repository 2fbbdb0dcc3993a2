{{ config(enabled=popest.has_input()) }}
{% set levels = range(5) %}

with linked as (
    select *, cast(extract(year from estimate_date) as int) as estimate_year
    from {{ ref('popest', 'linked_estimates') }}
),

-- A top area that lies inside another on some other date of the year is counted there.
inside_others as (
    select distinct area_id, estimate_year from linked
    where area_id != top_area_id
),

-- Each top area has one date a year: an estimate if there is one, and the nearest to July 1.
dates as (
    select
        top_area_id, estimate_date,
        row_number() over (
            partition by top_area_id, estimate_year
            order by
                bool_or(date_kind = 'census') asc,
                {{ popest.nearness('make_date(estimate_year, 7, 1)', 'estimate_date') }} asc
        ) as place
    from linked
    where is_leaf and not exists (
            select 1 from inside_others
            where inside_others.area_id = linked.top_area_id
                and inside_others.estimate_year = linked.estimate_year
        )
    group by top_area_id, estimate_year, estimate_date
),

chosen as (
    select linked.*
    from linked
    inner join dates
        on linked.top_area_id = dates.top_area_id and linked.estimate_date = dates.estimate_date
    where dates.place = 1
),

lineage as (
    select
        *,
        max(distance) over (partition by area_id, estimate_date) - distance as depth
    from ({{ popest.ancestors('chosen', by=['estimate_date']) }}) as above
),

ancestors as (
    select
        {{ popest.by_depth('lineage.depth', 'chosen') }},
        lineage.area_id,
        lineage.estimate_date
    from lineage
    inner join chosen
        on lineage.ancestor_id = chosen.area_id and lineage.estimate_date = chosen.estimate_date
    group by lineage.area_id, lineage.estimate_date
),

-- A leaf that two top areas have, on different dates, keeps the later.
leaves as (
    select
        *,
        row_number() over (
            partition by area_id, estimate_year order by estimate_date desc nulls last
        ) as place
    from chosen
    where is_leaf
)

select
    leaves.area_id,
    leaves.area_name,
    leaves.level,
    leaves.estimate_year,
    leaves.estimate_date,
    leaves.date_kind,
    {% for measure in popest.measures() %}
    leaves.{{ measure }},
    {% endfor %}
    {% for depth in levels %}
    ancestors.depth_{{ depth }}_id,
    ancestors.depth_{{ depth }}_name,
    {% endfor %}
    leaves.study_id,
    {{ popest.build_id() }} as build_id
from leaves
inner join ancestors
    on leaves.area_id = ancestors.area_id and leaves.estimate_date = ancestors.estimate_date
where leaves.place = 1
