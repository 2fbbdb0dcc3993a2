{{ config(enabled=popest.reads('moves')) }}

-- The figures that a change of boundaries moved, and those that it could not move back.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

amounts as (
    select
        *,
        row_number() over (
            partition by study_id, area_id, source, unsized_id
            order by figure_date desc nulls last, boundaries_date asc
        ) as place
    from {{ ref('int_popest__parent_amounts') }}
    where is_read and source != 'published'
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
    severity='finding', check='assumed_boundaries', table='{table_name}', date='figure_date',
    located=true, cause='restated',
    problem="People have since crossed the boundary of {area_id}, so its earlier {case when source = "
        "'indicator' then 'indicators' else 'figures' end} move too: that of {figure_date} by "
        "{#round(population)} people.",
    remedy='If they are on the later boundaries already, give that day as their boundaries_date.'
) }}
from amounts
where place = 1 and unsized_id is null
union all
select {{ popest.issue(
    severity='question', check='assumed_boundaries', table='{table_name}', date='figure_date',
    located=true, cause='unknown_size',
    problem='People of {@unsized_id} have crossed the boundary of {area_id} since {figure_date}. It '
        'has no figure on the boundaries of that day, so the figure of {area_id} does not move for them.',
    remedy='Give it a count on those boundaries. If this figure is on the later ones, give the day '
        'of the change as its boundaries_date.'
) }}
from amounts
where place = 1 and unsized_id is not null and is_calculated
union all
select {{ popest.issue(
    severity='question', check='assumed_boundaries', table='area_changes', date='effective_date',
    located=true, cause='later_boundaries',
    problem='These figures already have the change of {area_id} on {effective_date}, which comes '
        'after the study, and cannot be moved back.',
    remedy='Give figures on the boundaries of the end_date of the study.'
) }}
from too_late
