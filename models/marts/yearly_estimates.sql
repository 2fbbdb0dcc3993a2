{{ config(enabled=popest.has_input()) }}
{% set levels = range(5) %}
{% set housing = ['housing_units', 'occupied_units'] %}

-- People and housing may be of different days, or of different leaves. Each is chosen by itself.
with linked as (
    select
        given.*, subjects.is_housing,
        cast(extract(year from given.estimate_date) as int) as estimate_year
    from {{ ref('popest', 'linked_estimates') }} as given
    cross join (values (false), (true)) as subjects (is_housing)
),

-- A top area counts on a day only for what it has figures of.
tops as (
    select top_area_id, estimate_date, is_housing
    from linked
    where false
        {% for measure in popest.measures() %}
        or {{ 'is_housing' if measure in housing else 'not is_housing' }} and {{ measure }} >= 0
        {% endfor %}
    group by top_area_id, estimate_date, is_housing
),

known as (
    select linked.*
    from linked
    inner join tops
        on linked.top_area_id = tops.top_area_id and linked.estimate_date = tops.estimate_date
            and linked.is_housing = tops.is_housing
),

inside_others as (
    select distinct area_id, estimate_year, is_housing from known
    where area_id != top_area_id
),

-- A top area that lies inside another on some other date of the year is counted there. So are the
-- Bureau's places of a state, whose parent's id is the state's and a suffix.
open_leaves as (
    select known.* from known
    where known.is_leaf and not exists (
            select 1 from inside_others as others
            where others.estimate_year = known.estimate_year
                and others.is_housing = known.is_housing and others.area_id = known.top_area_id
        ) and not exists (
            select 1 from known as states
            where states.estimate_year = known.estimate_year
                and states.is_housing = known.is_housing
                and states.area_id || '-places' = known.parent_id
        )
),

-- Each top area has one date a year: an estimate if there is one, and the nearest to July 1.
dates as (
    select
        top_area_id, estimate_date, is_housing,
        row_number() over (
            partition by top_area_id, estimate_year, is_housing
            order by
                bool_or(date_kind = 'census') asc,
                {{ popest.nearness('make_date(estimate_year, 7, 1)', 'estimate_date') }} asc
        ) as place
    from open_leaves
    group by top_area_id, estimate_year, estimate_date, is_housing
),

-- A leaf that two top areas have, on different dates, keeps the later.
chosen as (
    select
        open_leaves.*,
        row_number() over (
            partition by open_leaves.area_id, open_leaves.estimate_year, open_leaves.is_housing
            order by open_leaves.estimate_date desc nulls last
        ) as place
    from open_leaves
    inner join dates
        on open_leaves.top_area_id = dates.top_area_id and open_leaves.is_housing = dates.is_housing
            and open_leaves.estimate_date = dates.estimate_date
    where dates.place = 1
),

-- A row is dated by its people, if it has any.
leaves as (
    select
        area_id, estimate_year,
        {% for measure in popest.measures() %}
        max(case when {{ 'not' if measure not in housing }} is_housing then {{ measure }} end)
            as {{ measure }},
        {% endfor %}
        {{ popest.min_by('estimate_date', 'cast(is_housing as int)') }} as estimate_date
    from chosen
    where place = 1
    group by area_id, estimate_year
),

areas as (
    select * from {{ ref('popest', 'linked_estimates') }}
),

lineage as (
    select
        *,
        max(distance) over (partition by area_id, estimate_date) - distance as depth
    from ({{ popest.ancestors('areas', by=['estimate_date']) }}) as above
),

ancestors as (
    select
        {{ popest.by_depth('lineage.depth', 'areas') }},
        lineage.area_id,
        lineage.estimate_date
    from lineage
    inner join areas
        on lineage.ancestor_id = areas.area_id and lineage.estimate_date = areas.estimate_date
    group by lineage.area_id, lineage.estimate_date
)

select
    leaves.area_id,
    areas.area_name,
    areas.level,
    leaves.estimate_year,
    leaves.estimate_date,
    areas.date_kind,
    {% for measure in popest.measures() %}
    leaves.{{ measure }},
    {% endfor %}
    {% for depth in levels %}
    ancestors.depth_{{ depth }}_id,
    ancestors.depth_{{ depth }}_name,
    {% endfor %}
    areas.study_id,
    {{ popest.build_id() }} as build_id
from leaves
inner join areas on leaves.area_id = areas.area_id and leaves.estimate_date = areas.estimate_date
inner join ancestors
    on leaves.area_id = ancestors.area_id and leaves.estimate_date = ancestors.estimate_date
