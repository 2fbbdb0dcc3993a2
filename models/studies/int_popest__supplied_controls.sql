{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

declared as (
    {{ popest.declared_measures() }}
),

measures as (
    select distinct study_id, measure, has_components from {{ ref('int_popest__series') }}
    union all
    select studies.study_id, declared.measure, false as has_components
    from studies
    inner join declared on studies.method = declared.method
    where declared.is_controllable
),

estimated as (
    select study_id, measure from measures
    union
    select measures.study_id, family.measure
    from measures
    cross join {{ popest.each_measure(['population', 'household_population']) }} as family
    where measures.has_components
),

given as (
    select study_id, area_id, figure_date, measure, value, source_file, source_line
    from {{ ref('int_popest__measures') }}
    where source = 'control'
),

-- Under ages by cohort, controlled cells are a control on their total too.
with_cells as (
    select * from given
    {% if popest.reads('cohorts') %}
    union all
    select
        cells.study_id, cells.area_id, cells.slice_date, 'population', cells.population,
        cells.source_file, cells.source_line
    from {{ ref('int_popest__slice_totals') }} as cells
    inner join studies on cells.study_id = studies.study_id
    left join given
        on cells.study_id = given.study_id and cells.area_id = given.area_id
            and cells.slice_date = given.figure_date and given.measure = 'population'
    where studies.cells = 'cohorts' and cells.source = 'control' and given.area_id is null
    {% endif %}
),

controls as (
    select
        controls.*,
        estimated.measure is not null and studies.controls = 'benched' and not areas.is_overlay
            as is_estimated,
        studies.controls = 'top' and areas.is_top and controls.measure = 'population'
            as is_used_by_method,
        coalesce(studies.nested_controls = 'scaled', false) as is_scalable
    from with_cells as controls
    inner join studies on controls.study_id = studies.study_id
    inner join {{ ref('int_popest__areas') }} as areas
        on controls.study_id = areas.study_id and controls.area_id = areas.area_id
    left join estimated
        on controls.study_id = estimated.study_id and controls.measure = estimated.measure
    where controls.figure_date between studies.start_date and studies.last_date
)

-- A total that is given with its components is controlled through them.
select
    study_id,
    area_id,
    figure_date as estimate_date,
    measure,
    value,
    is_used_by_method,
    is_scalable,
    is_estimated and not (
        measure = 'population'
        and count(case
            when is_estimated and measure in ('household_population', 'group_quarters_population')
                then 1
        end) over (partition by study_id, area_id, figure_date) = 2
    ) as is_applied,
    source_file,
    source_line
from controls
