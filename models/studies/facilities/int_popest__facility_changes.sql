{{ config(enabled=popest.reads('facility_counts')) }}

-- Each area's change since the census, from its facilities and its annexations. A move is two
-- entries that cancel.
with steps as (
    select * from {{ ref('int_popest__facility_steps') }}
),

moves as (
    select *, case when '' in (from_id, to_id) then 'moved_outside' else 'moved' end as entry
    from {{ ref('int_popest__facility_moves') }}
),

entries as (
    select study_id, area_id, kind, estimate_date, 'change' as entry, counted - carried as value
    from steps
    union all
    select study_id, area_id, kind, estimate_date, 'held_change', reported - counted from steps
    where is_last
    union all
    select study_id, to_id, kind, estimate_date, entry, people from moves
    union all
    select study_id, from_id, kind, estimate_date, entry, -people from moves
    {% if popest.reads('annexations') %}
    union all
    select study_id, area_id, 'group_quarters', estimate_date, 'annexed', people - people_outside
    from {{ ref('int_popest__annexed_quarters') }}
    union all
    select study_id, area_id, 'group_quarters', estimate_date, 'annexed_outside', people_outside
    from {{ ref('int_popest__annexed_quarters') }}
    {% endif %}
)

select
    {% for entry in [
        'change', 'held_change', 'moved', 'moved_outside', 'annexed', 'annexed_outside'
    ] %}
    sum(case when entry = '{{ entry }}' then value else 0 end) as {{ entry }},
    {% endfor %}
    study_id, area_id, kind, estimate_date
from entries
where area_id != ''
group by study_id, area_id, kind, estimate_date
