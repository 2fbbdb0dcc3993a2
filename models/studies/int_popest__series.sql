{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
),

declared as (
    {{ popest.declared_measures() }}
),

figures as (
    select
        figures.*,
        figures.source = 'postcensal'
        and figures.figure_date between studies.start_date and studies.last_date
            as is_postcensal,
        figures.source = 'census' and figures.kind != 'special' and studies.uses_censuses
        and figures.figure_date in (studies.start_date, studies.end_date) as is_count
    from {{ ref('int_popest__figures') }} as figures
    inner join studies on figures.study_id = studies.study_id
    inner join areas on figures.study_id = areas.study_id and figures.area_id = areas.area_id
    where areas.is_leaf
),

-- A series of no military at all needs no count of them.
coverage as (
    select
        study_id,
        {% for measure in popest.measures() %}
        bool_or(is_postcensal and {{ measure }} is not null)
        {% if measure == 'military_population' %}
        and (
            bool_or(is_postcensal and {{ measure }} > 0 or is_count and {{ measure }} is not null)
            or not bool_or(is_count)
        )
        {% endif %}
            as {{ measure }},
        {% endfor %}
        not bool_or(
            (is_postcensal or is_count) and population is not null
            and group_quarters_population is null
        ) as components_are_known
    from figures
    group by study_id
),

-- The measures that each study takes from postcensal_estimates.
wanted as (
    select
        studies.study_id,
        declared.measure,
        studies.components = 'always' or coalesce(
            studies.components = 'if_known' and coverage.population
            and coverage.components_are_known, false
        ) as has_components
    from studies
    inner join declared on studies.method = declared.method
    left join coverage on studies.study_id = coverage.study_id
    where declared.series = 'required'
        or declared.series = 'optional'
        and {{ popest.measure_value('coverage', 'declared.measure') }}
        and (
            declared.measure not in ('household_population', 'group_quarters_population')
            or coverage.components_are_known or not coverage.population
        )
),

own_series as (
    select distinct supplied.study_id, supplied.area_id, supplied.measure
    from {{ ref('int_popest__measures') }} as supplied
    inner join studies on supplied.study_id = studies.study_id
    where supplied.source = 'postcensal' and supplied.figure_date > studies.start_date
        and supplied.figure_date <= studies.last_date
),

incorporations as (
    select study_id, area_id, min(census_date) as first_date
    from {{ ref('int_popest__census') }}
    where kind = 'incorporation'
    group by study_id, area_id
)

select
    wanted.study_id,
    areas.area_id,
    wanted.measure,
    wanted.has_components and (
        areas.is_leaf or bool_or(wanted.measure = 'group_quarters_population')
            over (partition by wanted.study_id, areas.area_id)
    ) as has_components,
    areas.is_leaf,
    coalesce(incorporations.first_date, studies.start_date) as first_date
from wanted
inner join studies on wanted.study_id = studies.study_id
inner join areas on wanted.study_id = areas.study_id
left join own_series
    on areas.study_id = own_series.study_id and areas.area_id = own_series.area_id
        and wanted.measure = own_series.measure
left join incorporations
    on areas.study_id = incorporations.study_id and areas.area_id = incorporations.area_id
        and studies.uses_incorporations
where areas.is_leaf or own_series.area_id is not null and (
        studies.parent_series = 'all' or studies.parent_series = 'top' and areas.is_top
    )
