{{ config(enabled=popest.reads('moves')) }}

-- The figures that a change of boundaries moved, and those that it could not move back.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

moves as (
    select
        study_id, area_id, source, figure_date, effective_date, from_area_id, sized_on,
        case
            when kind = 'cells' then source || '_characteristics'
            else {{ popest.figure_table('source') }}
        end as table_name,
        kind = 'cells' as is_of_cells, population, source_file, source_line
    from {{ ref('int_popest__parent_moves') }}
),

restated as (
    select
        moves.*,
        row_number() over (
            partition by
                moves.study_id, moves.area_id, moves.source, moves.effective_date,
                moves.from_area_id
            order by moves.figure_date desc nulls last, moves.is_of_cells asc
        ) as place
    from moves
    inner join studies on moves.study_id = studies.study_id
    where moves.source != 'published'
        and moves.figure_date between studies.start_date and studies.last_date
),

too_late as (
    select
        figures.study_id, changes.from_area_id as area_id, changes.effective_date,
        {{ popest.location(rows='figures') }}
    from {{ ref('int_popest__completed_figures') }} as figures
    inner join studies on figures.study_id = studies.study_id
    inner join {{ ref('int_popest__area_changes') }} as changes
        on figures.study_id = changes.study_id and figures.supplied_area_id = changes.from_area_id
    where studies.uses_censuses and figures.source != 'published' and figures.area_id is not null
        and figures.figure_date between studies.start_date and studies.end_date
        and changes.from_area_id = changes.to_area_id and changes.share < 1
        and not changes.is_in_force and changes.effective_date <= figures.boundaries_date
    group by figures.study_id, changes.from_area_id, changes.effective_date
)

select {{ popest.issue(
    severity='finding', check='assumed_boundaries', table='{table_name}', date='effective_date',
    located=true, cause='restated',
    problem="A part of {from_area_id} crossed the boundary of {area_id} on {effective_date}, so its "
        "earlier figures move too: that of {figure_date} by {#coalesce(population, 0)} people, "
        "{coalesce('as that part had on ' || sized_on, 'since the size of that "
        "part is not known')}.",
    remedy='If they are on the later boundaries already, give that day as their boundaries_date.'
) }}
from restated
where place = 1
union all
select {{ popest.issue(
    severity='question', check='assumed_boundaries', table='area_changes', date='effective_date',
    located=true, cause='later_boundaries',
    problem='These figures already have the change of {area_id} on {effective_date}, which comes '
        'after the study, and cannot be moved back.',
    remedy='Give figures on the boundaries of the end_date of the study.'
) }}
from too_late
{% if popest.reads('indicators') %}
union all
select {{ popest.issue(
    severity='finding', check='assumed_boundaries', table='indicators', date='effective_date',
    located=true, cause='restated',
    problem='A part of {from_area_id} crossed the boundary of {area_id} on {effective_date}, so its '
        'earlier indicators move too.',
    remedy='If they are on the later boundaries already, give that day as their boundaries_date.'
) }}
from (
    select study_id, area_id, effective_date, from_area_id, {{ popest.location() }}
    from {{ ref('int_popest__indicator_moves') }}
    group by study_id, area_id, effective_date, from_area_id
) as moved
{% endif %}
