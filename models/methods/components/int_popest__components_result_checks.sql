{{ config(enabled=popest.runs('components'), tags='components') }}

-- What was assumed of the figures that a series starts from, or has since changed behind them.
with starts as (
    select * from {{ ref('int_popest__components_2_uncontrolled') }}
    where year_number = 0
),

bases as (
    select bases.*
    from starts
    inner join {{ ref('int_popest__figure_bases') }} as bases
        on starts.study_id = bases.study_id and starts.area_id = bases.area_id
            and starts.estimate_date = bases.figure_date
    where bases.measure = 'population'
),

-- Under controls, each year's export may have rounded its figures by a person.
remade as (
    select
        starts.study_id, starts.area_id, starts.estimate_date, starts.given,
        starts.from_census + coalesce(sum(controls.added), 0) as value,
        1 + count(controls.added) as tolerance
    from starts
    left join {{ ref('int_popest__components_earlier_controls') }} as controls
        on starts.study_id = controls.study_id and starts.area_id = controls.area_id
    where starts.has_every_year and starts.study_id in (
            select study_id from {{ ref('int_popest__supplied_figures') }}
            where source = 'postcensal' and mart_study_id is not null
        )
    group by
        starts.study_id, starts.area_id, starts.estimate_date, starts.given, starts.from_census
)

{{ popest.doubtful_corrections('bases', ref('int_popest__corrections')) }}
union all
select {{ popest.issue(
    severity='question', check='assumed_start', table='indicators', date='estimate_date',
    kind='unused', cause='changed_behind_start',
    problem='The series starts from the {#given} people of {area_id} on {estimate_date}, but the '
        'inputs up to that day now give {#value}. It goes on from the first.',
    remedy='To make the earlier years again, give start_date as series_from in studies.'
) }}
from remade
where abs(value - given) >= tolerance
