{{ config(enabled=popest.has_input()) }}

-- What popest had to assume of the corrections and boundaries that a figure rests on.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

-- A closure needs to know only where the series has no figure of its own for the census day.
assumed as (
    select
        bases.study_id, bases.area_id, bases.measure, min(bases.figure_date) as figure_date,
        min(bases.doubtful) as doubtful
    from {{ ref('int_popest__figure_bases') }} as bases
    inner join studies on bases.study_id = studies.study_id
    inner join {{ ref('int_popest__series') }} as series
        on bases.study_id = series.study_id and bases.area_id = series.area_id
            and bases.measure = series.measure
    where bases.has_undated and bases.doubtful != 0 and series.is_leaf
    group by bases.study_id, bases.area_id, bases.measure, studies.start_date
    having min(bases.figure_date) > studies.start_date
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
    severity='warning', check='assumed_correction', table='census_adjustments', date='figure_date',
    kind='unused',
    problem='The correction of {#doubtful} to the {measure} of {area_id} has no '
        'first_applied_date, so the exported series is taken to have it already.',
    remedy='Give its first_applied_date: one after the series, if that was made without it.'
) }}
from assumed
union all
select {{ popest.issue(
    severity='warning', check='restated', table='{table_name}', date='effective_date', located=true,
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
    severity='warning', check='later_boundaries', table='area_changes', date='effective_date',
    located=true,
    problem='These figures already have the change of {area_id} on {effective_date}, which comes '
        'after the study, and cannot be moved back.',
    remedy='Give figures on the boundaries of the end_date of the study.'
) }}
from too_late
{% if popest.reads('indicators') %}
union all
select {{ popest.issue(
    severity='warning', check='restated', table='indicators', date='effective_date', located=true,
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
