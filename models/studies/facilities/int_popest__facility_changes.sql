{{ config(enabled=popest.reads('facility_counts')) }}
{% set amounts = [
    'change', 'held_change', 'moved', 'moved_outside', 'annexed', 'annexed_outside',
] %}
{% set marks = ['departures', 'returned', 'guessed', 'left_out', 'annexations'] %}

-- Each area's change since the census, from its facilities and its annexations.
with stays as (
    select * from {{ ref('int_popest__facility_stays') }}
),

moves as (
    select *, from_id = '' or to_id = '' as is_outside from {{ ref('int_popest__facility_moves') }}
),

sides as (
    select study_id, to_id as area_id, kind, estimate_date, is_outside, people from moves
    union all
    select study_id, from_id as area_id, kind, estimate_date, is_outside, -people from moves
),

entries as (
    select study_id, area_id, kind, estimate_date, 'change' as entry, change as value from stays
    union all
    select study_id, area_id, kind, estimate_date, 'held_change', reported - counted from stays
    where is_present
    union all
    select study_id, area_id, kind, estimate_date, 'departures', 1 from stays
    where not is_present or base > 0 and reported = 0
    union all
    select study_id, area_id, kind, estimate_date, 'returned', 1 from stays
    group by study_id, area_id, kind, estimate_date, facility_key
    having count(*) > 1
    union all
    select
        study_id, area_id, kind, estimate_date,
        case when is_outside then 'moved_outside' else 'moved' end, people
    from sides
    union all
    select
        study_id, area_id, kind, estimate_date,
        case when has_both then 'guessed' else 'left_out' end, 1
    from {{ ref('int_popest__facility_readings') }}
    where is_guessed or not has_both
    {% if popest.reads('annexations') %}
    {% for entry, value in [
        ('annexed', 'people - people_outside'), ('annexed_outside', 'people_outside'),
        ('annexations', '1'), ('departures', 'cast(has_facility as int)')
    ] %}
    union all
    select study_id, area_id, 'group_quarters', estimate_date, '{{ entry }}', {{ value }}
    from {{ ref('int_popest__annexed_quarters') }}
    {% endfor %}
    {% endif %}
),

changes as (
    select
        {% for entry in amounts + marks %}
        sum(case when entry = '{{ entry }}' then value else 0 end) as {{ entry }},
        {% endfor %}
        study_id, area_id, kind, estimate_date
    from entries
    where area_id != ''
    group by study_id, area_id, kind, estimate_date
)

select
    changes.study_id,
    changes.area_id,
    changes.kind,
    changes.estimate_date,
    {% for entry in amounts %}
    changes.{{ entry }},
    {% endfor %}
    case
        when
            coalesce(census.adjusted, 0) + changes.change + changes.moved + changes.moved_outside
            + greatest(changes.annexed + changes.annexed_outside, 0) < -1e-6
            then 'Its facilities lost more people than the census counted, so the figure is 0.'
        when changes.annexations > 0 and changes.departures > 0
            then
                'Annexed group quarters are taken to include any facility that moved between the '
                || 'same two areas, and no other.'
        when changes.returned > 0
            then 'A facility is taken to have left and come back. If they are two, give each an id.'
        when changes.left_out > 0
            then 'A facility with a figure at only one of the two dates is left out of the change.'
        when changes.guessed > 0
            then 'A facility of an area that was split is taken to be in this, its largest piece.'
    end as warning
from changes
inner join {{ ref('int_popest__studies') }} as studies on changes.study_id = studies.study_id
left join {{ ref('int_popest__census') }} as census
    on changes.study_id = census.study_id and changes.area_id = census.area_id
        and studies.start_date = census.census_date
        and census.measure = changes.kind || '_population'
